#pragma once

#include <optional>
#include <string>
#include <vector>

#include "c/program/c_emission.hpp"
#include "c/tree/locals.hpp"

/// How values cross when C calls ML, through an export or a callback.
namespace tenon::c {

/// `NAME.h` must do without the support code's types.
enum class Audience { program, host };

/// The C type that a slot has outside ML. A vector or array has a length besides.
std::string outer_type(const CEmission& context, const sil::Slot& slot, Audience audience);

/// Declares `name` as a pointer to the function of the host's that `primitive` calls.
std::string host_function(const CEmission& context, mil::PrimitiveId primitive,
                          const std::string& name, Audience audience);

/// A call from C to an ML function, put together an argument at a time.
class InwardCall {
 public:
  InwardCall(CEmission& context, Locals& locals) : context_(context), locals_(locals) {}

  void pass_as_it_is(Expression value) { arguments_.push_back(std::move(value)); }
  void pass(const sil::Slot& slot, Expression value, std::optional<Expression> length);

  /// The statements that make the call. Its result, if any, is then in `result()`.
  Block make(mil::FunctionId function);

  /// What C gets for each of the function's result slots. `success` receives what must be done
  /// before it gets them.
  std::vector<Expression> results(const std::vector<sil::Slot>& slots, Block& success) const;

 private:
  Expression result(std::size_t position) const;

  CEmission& context_;
  Locals& locals_;
  std::vector<Expression> arguments_;
  Block before_;
  Block after_;
  mil::FunctionId function_;
  Expression result_;
};

/// `if (setjmp(...) == 0) { body }`, on a new local `frame`.
Statement guarded(const Expression& frame, Block body);

/// True if the component cannot be used on this thread, as when its initialisation failed.
Expression fails_to_start(const CEmission& context);

}  // namespace tenon::c
