#pragma once

#include <string>
#include <vector>

#include "c/macros/substitute.hpp"
#include "c/program/c_emission.hpp"

namespace tenon::c {

/// Whether C will convert a value to its ML type where it stands, as in an assignment or a call.
/// Elsewhere a small constant or a C function's result must be given that type first.
enum class Typing { converted, exact };

/// Turns MIL's expressions into C's.
class ExpressionWriter {
 public:
  explicit ExpressionWriter(CEmission& context) : context_(context) {}

  /// The names of the current function's variables.
  IdMap<mil::VariableId, std::string> variables;

  Expression write(const mil::Expression& node, Typing typing = Typing::converted);

  /// The values of the holes of a primitive's parameters.
  Bindings bind(const Prepared& prepared, const std::vector<mil::Expression>& arguments,
                mil::TypeId result);

  Expression field(Expression record, mil::ConstructorId constructor, std::uint32_t index) const;

 private:
  Expression literal(mil::ValueId id, Typing typing);
  Expression enumerator(mil::ConstructorId constructor) const;
  Expression static_address(const mil::StaticAddress& address) const;
  Expression construct(mil::ConstructorId constructor, const mil::Expression& node);
  Expression opposite(const mil::Expression& condition);
  Expression primitive(mil::PrimitiveId id, const mil::Expression& node, Typing typing);
  std::vector<Expression> write_all(const std::vector<mil::Expression>& nodes);

  CEmission& context_;
};

/// Binds the holes of one parameter to the C values of its one or two SIL values.
void bind_parameter(const CEmission& context, const Prepared& prepared, const sil::Slot& slot,
                    std::vector<Expression> values, Bindings& bindings);

/// A primitive's expression with its holes filled, as an ML value: a truth value is 0 or 1, and
/// what has a finaliser is boxed.
Expression expand_expression(CEmission& context, const Prepared& prepared,
                             const Bindings& bindings);

/// 0 or 1, for any value that C takes for false or true.
Expression truth_of(Expression value);

/// A box for a value whose finaliser is now due.
Expression owned(CEmission& context, mil::TypeId type, Expression value);

}  // namespace tenon::c
