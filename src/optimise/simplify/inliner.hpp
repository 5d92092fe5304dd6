#pragma once

#include "optimise/simplify/simplification.hpp"

namespace tenon::optimise {

/// A caller that has grown past this takes in no function that `calls_twice`, however small.
inline constexpr std::size_t doubling_limit = 3000;

/// Whether the function has several calls, so that inlining it again and again may double a caller
/// each time.
bool calls_twice(const sil::Function& function);

/// Appends a copy of `callee` that goes on to `continuation`, and returns its entry.
sil::BlockId append_returning_body(sil::Program& program, sil::Function& caller,
                                   sil::FunctionId callee, sil::BlockId continuation);

/// Puts a function's body in place of a call where that lets the simplifier do more. Inlining for
/// speed alone is left to the C compiler, so that the source's functions can be found in the C.
class Inliner {
 public:
  /// Counts the calls as they stand now.
  explicit Inliner(Simplification& context);

  /// Says that the function has been simplified, and so may be inlined as it now is.
  void offer(sil::FunctionId function);
  /// Returns whether any call in the function was replaced.
  bool inline_calls(sil::FunctionId caller);

  bool called_once(sil::FunctionId function) const { return calls_[function] == 1; }
  /// Counts the calls in a copy of the function's body.
  void count_copy_of(sil::FunctionId function);

 private:
  struct Summary {
    bool available = false;
    std::size_t size = 0;
    bool loops = false;
    bool returns_closure = false;
    /// It builds a value just to return it.
    bool builds_result = false;
    /// For each parameter, whether the function branches on it.
    std::vector<bool> tests{};
  };

  /// One function's turn.
  struct Caller {
    sil::FunctionId id;
    std::size_t size;
    KnownShapes shapes;
  };

  bool inline_in_block(Caller& caller, sil::BlockId block);
  bool accept(Caller& caller, sil::FunctionId callee, const std::vector<sil::ValueId>& arguments,
              bool result_tested);
  bool is_worthwhile(const Caller& caller, sil::FunctionId callee,
                     const std::vector<sil::ValueId>& arguments, bool result_tested) const;

  Simplification& context_;
  sil::Program& program_;
  /// Direct calls, with a closure or a root counting as many.
  IdMap<sil::FunctionId, int> calls_;
  IdMap<sil::FunctionId, Summary> summaries_;
  /// The longest chain of calls that has been inlined into each function.
  IdMap<sil::FunctionId, int> depths_;
};

}  // namespace tenon::optimise
