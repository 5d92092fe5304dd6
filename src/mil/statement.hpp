#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "mil/expression.hpp"

/// MIL's statements. They nest to a bounded depth, so recursion over them is safe.
namespace tenon::mil {

using LabelId = Id<struct LabelTag>;

struct Statement;
/// A member of this type has no initialiser, which would need `Statement` to be complete.
using Body = std::vector<Statement>;

/// `target` is a `Local`, a `Global` or a `Field`.
struct Assign {
  Expression target;
  Expression value;
};

/// Evaluates and discards. This also marks a variable that nothing else reads as used.
struct Evaluate {
  Expression value;
};

/// What stands for a macro's `raise NAME`.
struct Continuation {
  /// To be given the exception's argument before `body` runs. Absent if it takes none.
  VariableId argument{};
  /// Ends in `Raise` or `Goto`, and has no `Label`, `Break` or `Continue`, so it may be copied
  /// to any place in the macro's text.
  Body body;
};

/// A primitive whose text is statements, or that calls the host.
struct Macro {
  PrimitiveId primitive;
  /// One for each SIL argument. Any that the text mentions twice is cheap and has no effect.
  std::vector<Expression> arguments{};
  /// One for each SIL result. Only an intrinsic's may also occur in `arguments`.
  std::vector<VariableId> results{};
  /// One for each of `sil::Primitive::raises`.
  std::vector<Continuation> raises{};
};

struct IfArm {
  Expression condition;
  Body body;
  Span span{};
};

/// A chain of `if`, `else if` and, unless `otherwise` is empty, `else`.
struct If {
  std::vector<IfArm> arms;
  Body otherwise;
};

struct SwitchCase {
  /// Each is a `Literal` or an `Enumerator`.
  std::vector<Expression> values{};
  /// Set in the last case, which may have `values` too.
  bool is_default = false;
  /// Control never runs off its end: there is a `Break` where one is needed.
  Body body;
};

struct Switch {
  Expression subject;
  std::vector<SwitchCase> cases;
};

/// Runs `start`, and then `body` and `step` for as long as `condition` holds, or for ever.
struct Loop {
  std::optional<Expression> condition{};
  Body body;
  std::optional<Assign> start{};
  std::optional<Assign> step{};
};

/// Leaves the innermost `Loop` or `Switch`.
struct Break {};

/// Goes on to the `step` of the innermost `Loop`.
struct Continue {};

/// Some `Goto` names every label.
struct Label {
  LabelId label;
};

struct Goto {
  LabelId label;
};

/// In a function that has no result, there is no `value`.
struct Return {
  std::optional<Expression> value{};
};

/// Makes the exception pending, and then does as `Propagate`.
struct Raise {
  Expression exception;
};

/// Returns a value, if the function has a result, that the caller will not look at.
struct Propagate {};

struct Statement {
  std::variant<Assign, Evaluate, Macro, If, Switch, Loop, Break, Continue, Label, Goto, Return,
               Raise, Propagate>
      form;
  Span span{};
  /// It may start a long walk over a stream, so what earlier calls have left on the stack should
  /// be cleared first. See also `Call::needs_clean_stack`.
  bool starts_walk = false;

  template <class Form>
  bool is() const {
    return std::holds_alternative<Form>(form);
  }
  /// Null if the statement has another form.
  template <class Form>
  const Form* as() const {
    return std::get_if<Form>(&form);
  }
  template <class Form>
  Form* as() {
    return std::get_if<Form>(&form);
  }
};

}  // namespace tenon::mil
