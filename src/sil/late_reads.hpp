#pragma once

#include <vector>

#include "sil/effects.hpp"
#include "support/components.hpp"

/// When a value may be computed later than the source computes it.
namespace tenon::sil {

/// What a pointer keeps alive, from the least to the most.
enum class Hold {
  /// No more than a few objects.
  little,
  /// Data of any size, but all of it there before the function's recursion began. However many
  /// frames hold it, there is one copy.
  inherited,
  /// Data of any size, which may be different in each frame.
  fresh,
  /// The same, where the recursion has itself had a whole list, tree or array made.
  built,
};

/// Counts of what a stretch of code does. Unlike flags, they can be subtracted.
struct Hazards {
  int reads = 0;
  int writes = 0;
  int raises = 0;
  /// Loops and calls that may allocate without bound, apart from those below.
  int grows = 0;
  /// Calls that allocate, and may come back to the function that makes them.
  int recurses = 0;

  static Hazards of(const Effects& effects);
  /// Makes `grows` and `recurses` at least those of `other`.
  void cover_growth(const Hazards& other);

  friend Hazards operator+(Hazards left, const Hazards& right);
  friend Hazards operator-(Hazards left, const Hazards& right);
};

/// The rule for moving a read, or any other computation that raises nothing, past other code.
/// `hold` is what its operands keep alive that its result does not.
///
/// 1. It must give the same value. So it passes no write if it reads what may change, as the fields
///    of a cell that `reuse` overwrites do, and if it writes it passes no other effect.
/// 2. It must not keep alive what the source has finished with. So it passes nothing that may
///    allocate without bound, unless it holds little. One that holds inherited data may still pass
///    the function's own recursion, as in `Node (insert left, key, right)`.
///
/// `sink`, MIL's `nest`, and `reuse`, whose spare cells wait in the same way, all ask here. Nothing
/// else puts a read off past a statement: `tail-cons` and common subexpressions only bring forward
/// what cannot change, and MIL's other passes move expressions over tests and copies alone.
bool may_put_off(const Effects& effects, Hold hold, const Hazards& passed);

/// For each block, the most `grows` and `recurses` on any path to its start. Between a point and
/// one that it dominates, the difference is zero only if no path passes any. The blocks must be in
/// reverse postorder. `within` and `allocates` tell what each one does.
std::vector<Hazards> growth_before_blocks(const Graph& successors,
                                          const std::vector<Hazards>& within,
                                          const std::vector<bool>& allocates);

/// The facts about a first-order program that `may_put_off` needs.
class SpaceAnalysis {
 public:
  explicit SpaceAnalysis(const Program& program);

  /// Whether a value may lead to any amount of memory.
  bool is_unbounded(TypeId type) const;
  /// Whether a record may, other than through this field.
  bool holds_more_than(ConstructorId constructor, std::size_t field) const;
  Hold hold_of(ValueId value) const;

  bool allocates(FunctionId function) const { return allocates_[function.index]; }
  bool allocates(const Primitive& primitive) const;
  bool allocates(const Statement& statement) const;

  /// Only `grows` and `recurses` are counted.
  Hazards growth_of_call(FunctionId caller, FunctionId callee) const;
  Hazards growth_of(FunctionId function, const Statement& statement) const;

 private:
  void find_unbounded_types();
  void survey_functions();
  void find_holds();
  /// Adds edges to `flow` from the arguments of recursive calls to their parameters.
  void link_recursive_calls(Graph& flow) const;
  /// Adds edges from an array to what is taken out of it, and to a call's result that may be it.
  void link_arrays(Graph& flow) const;
  bool allocates_in_loop(const Function& function) const;
  bool makes_array(const Statement& statement) const;
  Hold hold_of_results(FunctionId function, const Statement& statement, bool accumulates) const;

  const Program& program_;
  // By type index.
  std::vector<bool> unbounded_;
  // By function index. Functions have the same `recursion_` if each may call the other.
  std::vector<std::size_t> recursion_;
  std::vector<bool> allocates_;
  std::vector<bool> grows_;
  std::vector<bool> makes_arrays_;
  // By value index.
  std::vector<bool> fresh_;
  std::vector<bool> built_;
};

}  // namespace tenon::sil
