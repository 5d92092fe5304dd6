#include "c/program/expression.hpp"

#include <utility>

#include "backend/orderings.hpp"
#include "c/tree/literal.hpp"
#include "c/tree/print_expression.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::c {
namespace {

using core::Intrinsic;
using core::Scalar;
using Form = Expression::Form;

bool is_constant(const mil::Expression& node) {
  if (node.is<mil::Conditional>()) return true;  // its branches may be
  return node.is<mil::Literal>() || node.is<mil::Zero>();
}

/// In `a + 1` the usual conversions give the constant the type of the other operand.
bool other_operand_gives_type(const sil::Primitive& primitive,
                              const std::vector<mil::Expression>& arguments, std::size_t position) {
  if (!primitive.intrinsic || arguments.size() != 2) return false;
  const bool is_shift = primitive.intrinsic >= Intrinsic::shift_left &&
                        primitive.intrinsic <= Intrinsic::shift_right_exact;
  if (is_shift) return position == 1;
  return is_constant(arguments[position]) && !is_constant(arguments[1 - position]) &&
         arguments[0].type == arguments[1].type;
}

/// Whether the expansion has its result's C type, or one that behaves the same.
bool has_exact_type(const CEmission& context, const Prepared& prepared, const Expression& value) {
  const mil::TypeId type = prepared.primitive.results.front().type;
  if (prepared.primitive.intrinsic || value.form == Form::cast) return true;
  const bool is_ours = !prepared.is_foreign && !prepared.primitive.marshals;
  if (const auto* scalar = std::get_if<Scalar>(&context.source.types[type])) {
    const bool calls_support =
        value.form == Form::call && has_support_prefix(value.operands[0].text);
    return calls_support || (is_ours && *scalar == Scalar::real64);
  }
  return !std::holds_alternative<sil::ForeignType>(context.source.types[type]) ||
         !prepared.is_foreign || context.may_be_struct(type) || is_finalised(context.source, type);
}

/// PrimMemory's macros serve every type.
void bind_element_type(const CEmission& context, mil::TypeId result, Bindings& bindings) {
  const mil::TypeId element = context.element_of(result);
  bindings.values["TN_ELEMENT"] = atom(context.type(element));
  if (context.program.layouts[element].has_pointers || is_finalised(context.source, element))
    return;
  bindings.values["tn_new"] = atom("tn_new_atomic");
  bindings.values["tn_new_array"] = atom("tn_new_atomic_array");
}

}  // namespace

Expression truth_of(Expression value) {
  const Precedence level = precedence_of(value);
  const bool is_truth = level == Precedence::equality || level == Precedence::relation ||
                        level == Precedence::logical_and || level == Precedence::logical_or ||
                        value.is(Form::prefix, "!");
  return is_truth ? value : binary(std::move(value), "!=", atom("0"));
}

Expression owned(CEmission& context, mil::TypeId type, Expression value) {
  context.demands.owned.insert(type);
  return call(context.symbols.types[type].own, {std::move(value)});
}

void bind_parameter(const CEmission& context, const Prepared& prepared, const sil::Slot& slot,
                    std::vector<Expression> values, Bindings& bindings) {
  Expression value = std::move(values.back());
  if (slot.callback.valid()) {
    const Trampoline trampoline = trampoline_for(prepared.primitive, slot);
    bindings.values[hole(slot.name, ".data")] = std::move(value);
    bindings.values[hole(slot.name)] = atom(context.symbols.trampolines.at(trampoline).function);
    return;
  }
  const auto if_present = [&](Expression present, const char* absent) {
    if (values.size() == 1) return present;
    return Expression{Form::conditional, {}, {values.front(), std::move(present), atom(absent)}};
  };
  const std::string length = hole(slot.name, ".length");
  if (prepared.mentions(length))
    bindings.values[length] = if_present(call("tn_length", {value}), "0");
  if (is_finalised(context.source, slot.type)) value = dereference(std::move(value));
  bindings.values[hole(slot.name)] = if_present(std::move(value), "NULL");
}

Expression expand_expression(CEmission& context, const Prepared& prepared,
                             const Bindings& bindings) {
  Expression value =
      prepared.expression
          ? substitute(*prepared.expression, bindings)
          : Expression{Form::parentheses,
                       {},
                       {atom(substitute_inline(prepared.expression_tokens, bindings))}};
  if (prepared.primitive.intrinsic) return value;
  const mil::TypeId type = prepared.primitive.results.front().type;
  if (type == context.source.bool_type) return truth_of(std::move(value));
  return is_finalised(context.source, type) ? owned(context, type, std::move(value)) : value;
}

std::vector<Expression> ExpressionWriter::write_all(const std::vector<mil::Expression>& nodes) {
  std::vector<Expression> written;
  written.reserve(nodes.size() + 1);
  for (const mil::Expression& node : nodes) written.push_back(write(node));
  return written;
}

Expression ExpressionWriter::write(const mil::Expression& node, Typing typing) {
  const Symbols& symbols = context_.symbols;
  const auto operand = [&](std::size_t position) { return write(node.operands[position]); };
  const auto both = [&](const char* operation, Typing operand_typing) {
    Expression left = write(node.operands[0], operand_typing);
    const bool is_literal = node.operands[1].is<mil::Literal>();
    return binary(std::move(left), operation,
                  write(node.operands[1], is_literal ? Typing::converted : operand_typing));
  };
  return match(
      node.form,
      [&](const mil::Zero&) {
        const auto* scalar = std::get_if<Scalar>(&context_.source.types[node.type]);
        if (scalar != nullptr && core::is_real(*scalar)) return real_literal(*scalar, 0);
        if (scalar == nullptr || *scalar == Scalar::intinf) return context_.zero(node.type);
        return integer_literal(*scalar, 0, typing == Typing::exact);
      },
      [&](const mil::Local& local) { return atom(variables[local.variable]); },
      [&](const mil::Global& global) { return atom(symbols.values.at(global.value)); },
      [&](const mil::GlobalAddress& cell) {
        return address_of(atom(symbols.values.at(cell.value)));
      },
      [&](const mil::Address&) { return address_of(operand(0)); },
      [&](const mil::Literal& constant) { return literal(constant.value, typing); },
      [&](const mil::Enumerator& tag) { return enumerator(tag.constructor); },
      [&](const mil::StaticAddress& address) { return static_address(address); },
      [&](const mil::Construct& record) { return construct(record.constructor, node); },
      [&](const mil::Field& part) { return field(operand(0), part.constructor, part.index); },
      [&](const mil::Tag&) {
        const bool is_boxed = context_.is_pointer(node.operands[0].type);
        return member(is_boxed ? dereference(operand(0)) : operand(0), "tag");
      },
      [&](const mil::Call& use) {
        return call(symbols.functions[use.function], write_all(node.operands));
      },
      [&](const mil::Primitive& use) { return primitive(use.primitive, node, typing); },
      [&](const mil::Equal& test) { return both(test.negated ? "!=" : "==", Typing::exact); },
      [&](const mil::Not&) { return opposite(node.operands[0]); },
      [&](const mil::And&) { return both("&&", Typing::converted); },
      [&](const mil::Or&) { return both("||", Typing::converted); },
      [&](const mil::Conditional&) {
        const auto branch = [&](const mil::Expression& value) {
          return write(value, value.is<mil::Primitive>() ? Typing::exact : typing);
        };
        return Expression{Form::conditional,
                          {},
                          {operand(0), branch(node.operands[1]), branch(node.operands[2])}};
      },
      [&](const mil::Pending&) { return call("tn_raised"); },
      [&](const mil::Caught&) { return call("tn_catch"); },
      [](const mil::Restart&) -> Expression { throw InternalError("a restart has no value"); });
}

Expression ExpressionWriter::literal(mil::ValueId id, Typing typing) {
  const sil::Value& value = context_.source.values[id];
  if (std::holds_alternative<sil::StringConstant>(value.form)) {
    context_.demands.strings.insert(id);
    return member(atom(context_.symbols.values.at(id)), "text");
  }
  const Scalar scalar = std::get<Scalar>(context_.source.types[value.type]);
  if (const auto* real = std::get_if<sil::RealConstant>(&value.form)) {
    return real_literal(scalar, real->value);
  }
  const std::int64_t number = std::get<sil::IntegerConstant>(value.form).value;
  return integer_literal(scalar, number, typing == Typing::exact);
}

Expression ExpressionWriter::enumerator(mil::ConstructorId constructor) const {
  if (constructor == context_.source.true_constructor) return atom("1");
  if (constructor == context_.source.false_constructor) return atom("0");
  return atom(context_.symbols.constructors[constructor].enumerator);
}

Expression ExpressionWriter::static_address(const mil::StaticAddress& address) const {
  const mil::Static& object = context_.program.statics[address.object];
  Expression record = atom(context_.symbols.statics[address.object]);
  const bool has_header = !context_.symbols.constructors[object.constructor].record.empty();
  if (object.rows.size() > 1) {
    if (address.row == 0 && !has_header) return record;
    record = index(std::move(record), atom(std::to_string(address.row)));
  }
  return address_of(has_header ? member(std::move(record), "header") : record);
}

Expression ExpressionWriter::construct(mil::ConstructorId constructor,
                                       const mil::Expression& node) {
  context_.demands.makers.insert(constructor);
  return call(context_.symbols.constructors[constructor].maker, write_all(node.operands));
}

Expression ExpressionWriter::field(Expression record, mil::ConstructorId constructor,
                                   std::uint32_t index) const {
  const ConstructorNames& names = context_.symbols.constructors[constructor];
  const mil::TypeLayout& layout =
      context_.program.layouts[context_.source.constructors[constructor].type];
  if (!names.record.empty()) record = call("TN_AS", {atom(names.record), std::move(record)});
  if (layout.shape == mil::Shape::boxed) {
    record = dereference(std::move(record));
  } else if (layout.records.size() > 1) {
    record = member(member(std::move(record), "as"), names.enumerator);
  }
  return member(std::move(record), names.fields.at(index));
}

/// An ordering can be turned round, unless a NaN may be involved.
Expression ExpressionWriter::opposite(const mil::Expression& condition) {
  Expression test = write(condition);
  if (precedence_of(test) != Precedence::relation ||
      !backend::may_turn_round(context_.source, condition)) {
    return negation(std::move(test));
  }
  test.text = backend::opposite_ordering(test.text);
  return test;
}

Bindings ExpressionWriter::bind(const Prepared& prepared,
                                const std::vector<mil::Expression>& arguments, mil::TypeId result) {
  const sil::Primitive& definition = prepared.primitive;
  Bindings bindings;
  std::size_t next = 0;
  for (const sil::Slot& slot : definition.parameters) {
    // To write the blank, which the text ignores, would declare zeroes that nothing uses.
    if (definition.intrinsic == Intrinsic::ref_clear && next > 0) break;
    std::vector<Expression> values;
    if (slot.passing == sil::Passing::optional_string)
      values.push_back(write(arguments.at(next++)));
    const bool converted = definition.calls_host ||
                           prepared.converted_holes.contains(hole(slot.name)) ||
                           other_operand_gives_type(definition, arguments, next);
    const mil::Expression& argument = arguments.at(next++);
    values.push_back(write(argument, converted ? Typing::converted : Typing::exact));
    if (definition.intrinsic == Intrinsic::identical &&
        is_finalised(context_.source, argument.type)) {
      values.back() = dereference(std::move(values.back()));
    }
    // A macro may subscript or dereference the pointer, even where that is never run.
    if (!converted && argument.is<mil::Zero>() && values.back().text == "NULL" &&
        values.size() == 1) {
      values.back() = {Form::cast, context_.type(argument.type), {atom("NULL")}};
    }
    bind_parameter(context_, prepared, slot, std::move(values), bindings);
  }
  if (prepared.words.contains("TN_ELEMENT")) bind_element_type(context_, result, bindings);
  if (prepared.words.contains("TN_RESULT"))
    bindings.values["TN_RESULT"] = atom(context_.type(result));
  return bindings;
}

Expression ExpressionWriter::primitive(mil::PrimitiveId id, const mil::Expression& node,
                                       Typing typing) {
  const auto outlined = context_.symbols.outlined.find(id);
  if (outlined != context_.symbols.outlined.end()) {
    context_.demands.outlined.insert(id);
    return call(outlined->second, write_all(node.operands));
  }
  const Prepared& prepared = context_.inventory.primitives.at(id);
  Expression value =
      expand_expression(context_, prepared, bind(prepared, node.operands, node.type));
  if (typing == Typing::converted || has_exact_type(context_, prepared, value)) return value;
  return {Form::cast, context_.type(node.type), {std::move(value)}};
}

}  // namespace tenon::c
