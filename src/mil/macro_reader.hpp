#pragma once

#include <vector>

#include "sil/program.hpp"

/// A primitive's macro is text in the target's language, which MIL cannot read. The target reads
/// it, and this is all that MIL learns.
namespace tenon::mil {

/// What a macro does with one parameter or result.
struct SlotFacts {
  /// How many holes name it.
  int mentions = 0;
  /// The text evaluates each of those holes before it does anything else, and whatever happens.
  bool is_always_first = true;
  /// It must be a variable of its own, as when the text may assign to it or to a member of it.
  bool needs_variable = false;
  bool address_is_taken = false;
};

struct MacroFacts {
  /// The text is a constant, or only assigns one expression to the one result.
  bool is_expression = false;
  /// That expression plainly calls nothing and sets nothing.
  bool only_reads = false;
  /// It has the result's type as it stands, without the conversion that an assignment makes.
  bool has_exact_type = false;
  /// It evaluates no hole twice, as it might through a macro of the target's own.
  bool evaluates_holes_once = false;
  /// No parameter is mentioned after the first statement that mentions a result.
  bool reads_first = false;
  /// One for each slot of the primitive.
  std::vector<SlotFacts> parameters{};
  std::vector<SlotFacts> results{};
};

/// Each target has one. An object serves one program.
class MacroReader {
 public:
  virtual ~MacroReader() = default;

  virtual const MacroFacts& facts(const sil::Program& program, sil::PrimitiveId primitive) = 0;

  /// If a pure primitive's text only assigns an expression to each of its several results, adds a
  /// primitive for each of them. Otherwise, gives none. Each may then be moved or dropped by
  /// itself, so none may call or set anything: that could leave something for a later one to read.
  virtual std::vector<sil::PrimitiveId> split_by_result(sil::Program& program,
                                                        sil::PrimitiveId primitive) = 0;

  /// Whether the target can write a `Restart`, and clears the registers along with the stack.
  virtual bool renews_frames() const { return false; }
};

}  // namespace tenon::mil
