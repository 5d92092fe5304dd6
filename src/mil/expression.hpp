#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "sil/boundary.hpp"

/// MIL's expressions. The operands of a node may be evaluated in any order, except those of `And`,
/// `Or` and `Conditional`. No expression is deep, so recursion over one is safe.
namespace tenon::mil {

using sil::ConstructorId;
using sil::FunctionId;
using sil::PrimitiveId;
using sil::TypeId;
using sil::ValueId;
using VariableId = Id<struct VariableTag>;
using StaticId = Id<struct StaticTag>;

/// A parameter or local variable of the function.
struct Local {
  VariableId variable;
};

/// One of `Program::globals`.
struct Global {
  ValueId value;
};

/// The address of one of `Program::globals`: a ref.
struct GlobalAddress {
  ValueId value;
};

/// Operand: a `Local`, or a `Field` of a boxed record. Its address is a ref.
struct Address {};

/// A SIL integer, real or string constant.
struct Literal {
  ValueId value;
};

/// The null pointer, or a value of any other type that is all zeroes.
struct Zero {};

/// A truth value, a value of an enumeration, or the tag of a tagged type's constructor.
struct Enumerator {
  ConstructorId constructor;
};

/// The address of a record in one of `Program::statics`.
struct StaticAddress {
  StaticId object;
  std::uint32_t row = 0;
};

/// A flat record, or a newly allocated boxed one. Operands: `RecordLayout::fields`, of which a flat
/// type's constant constructor has none.
struct Construct {
  ConstructorId constructor;
};

/// Operand: a flat or boxed record that `constructor` made. `index` counts the SIL fields.
struct Field {
  ConstructorId constructor;
  std::uint32_t index;
  /// The record may be overwritten, so it matters when this is read.
  bool changes = false;
};

/// Operand: a value of a tagged type. Compares with an `Enumerator`.
struct Tag {};

/// Operands: the arguments.
struct Call {
  FunctionId function;
  /// Frames that have returned may have left, where this one will lie, a pointer to much dead data.
  bool needs_clean_stack = false;
};

/// A primitive whose text is one expression: see `MacroFacts`. Operands: its SIL arguments.
struct Primitive {
  PrimitiveId primitive;
};

/// Operands: two pointers, enumerators, or fixed-width ints, words or characters.
struct Equal {
  bool negated = false;
};

struct Not {};
struct And {};
struct Or {};

/// Operands: a condition, the value if it holds, and the value if it does not.
struct Conditional {};

/// Whether an exception is pending.
struct Pending {};

/// The pending exception, which then is pending no more.
struct Caught {};

/// The function goes on in a new frame, on a cleared stack. Operands: a `Local` for each variable
/// that is live. It has no value, and stands only in an `Evaluate` outside any macro.
struct Restart {
  /// Nothing happens until the allocator has fetched memory this often since the frame was made.
  /// After one restart, that count starts at 1.
  int age = 0;
};

struct Expression {
  std::variant<Zero, Local, Global, GlobalAddress, Address, Literal, Enumerator, StaticAddress,
               Construct, Field, Tag, Call, Primitive, Equal, Not, And, Or, Conditional, Pending,
               Caught, Restart>
      form{};
  /// Absent for a call that gives no result. A tag has the type of the value that it is in.
  TypeId type{};
  std::vector<Expression> operands{};

  template <class Form>
  bool is() const {
    return std::holds_alternative<Form>(form);
  }
  /// Null if the expression has another form.
  template <class Form>
  const Form* as() const {
    return std::get_if<Form>(&form);
  }
};

/// Calls `visit` with a reference to each node, operands first.
template <class ExpressionNode, class Visit>
void for_each_node(ExpressionNode& expression, Visit&& visit) {
  for (auto& operand : expression.operands) for_each_node(operand, visit);
  visit(expression);
}

}  // namespace tenon::mil
