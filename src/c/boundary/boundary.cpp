#include "c/boundary/boundary.hpp"

#include <utility>

#include "c/program/expression.hpp"

namespace tenon::c {
namespace {

std::string host_type(const CEmission& context, mil::TypeId type) {
  const sil::Type& definition = context.source.types[type];
  const auto* scalar = std::get_if<core::Scalar>(&definition);
  if (scalar != nullptr && *scalar != core::Scalar::intinf) return core::name_in_header(*scalar);
  const auto* foreign = std::get_if<sil::ForeignType>(&definition);
  return foreign != nullptr ? foreign->definition.spelling.text : context.bare_type(type);
}

}  // namespace

std::string outer_type(const CEmission& context, const sil::Slot& slot, Audience audience) {
  const auto spell = [&](mil::TypeId type) {
    return audience == Audience::host ? host_type(context, type) : context.bare_type(type);
  };
  if (is_string(slot)) return "const char *";
  if (!is_sequence(slot)) return spell(slot.type);
  const std::string element = spell(context.element_of(slot.type));
  if (slot.passing == sil::Passing::array) return pointer_to(element);
  return pointer_to(element.ends_with('*') ? element + "const" : "const " + element);
}

std::string host_function(const CEmission& context, mil::PrimitiveId id, const std::string& name,
                          Audience audience) {
  const sil::Primitive& primitive = context.source.primitives[id];
  Function function{.result = "void", .name = "(*" + name + ")", .parameters = {{"void *", ""}}};
  if (!primitive.results.empty())
    function.result = outer_type(context, primitive.results[0], audience);
  for (std::size_t position = 2; position < primitive.parameters.size(); ++position) {
    function.parameters.push_back(
        {outer_type(context, primitive.parameters[position], audience), ""});
    if (is_sequence(primitive.parameters[position])) function.parameters.push_back({"size_t", ""});
  }
  return signature_of(function);
}

void InwardCall::pass(const sil::Slot& slot, Expression value, std::optional<Expression> length) {
  if (slot.passing == sil::Passing::optional_string)
    pass_as_it_is(binary(value, "!=", atom("NULL")));
  if (is_string(slot)) {
    value = length ? call("tn_string_up_to", {value, *length}) : call("tn_string_from_c", {value});
  } else if (is_sequence(slot)) {
    const Expression count = length.value_or(atom("0"));
    const mil::TypeId element = context_.element_of(slot.type);
    const Expression items = value;
    value = element == context_.source.bool_type
                ? call("tn_truths_from", {items, count})
                : call("tn_array_from", {atom(context_.type(element)), items, count});
    if (slot.passing == sil::Passing::array) {
      const Expression copy = locals_.add(context_.type(slot.type), items.text + "_copy");
      before_.push_back(assign(copy, std::exchange(value, copy)));
      after_.push_back(evaluate(call("tn_copy_back", {copy, items, count})));
    }
  } else if (slot.type == context_.source.bool_type) {
    value = truth_of(std::move(value));
  } else if (is_finalised(context_.source, slot.type)) {
    context_.demands.borrowed.insert(slot.type);
    value = call(context_.symbols.types[slot.type].borrow, {std::move(value)});
  }
  pass_as_it_is(std::move(value));
}

Block InwardCall::make(mil::FunctionId function) {
  function_ = function;
  const mil::TypeId type = context_.inventory.functions[function].function->result;
  Expression invocation = call(context_.symbols.functions[function], std::move(arguments_));
  Block block = std::move(before_);
  if (type.valid()) result_ = locals_.add(context_.type(type), "result");
  block.push_back(type.valid() ? assign(result_, std::move(invocation))
                               : evaluate(std::move(invocation)));
  append(block, std::move(after_));
  return block;
}

Expression InwardCall::result(std::size_t position) const {
  if (context_.source.functions[function_].results.size() == 1) return result_;
  const mil::TypeId record = context_.inventory.functions[function_].function->result;
  return ExpressionWriter(context_).field(result_, context_.source.sole_constructor(record),
                                          static_cast<std::uint32_t>(position));
}

std::vector<Expression> InwardCall::results(const std::vector<sil::Slot>& slots,
                                            Block& success) const {
  std::vector<Expression> values;
  std::size_t next = 0;
  for (const sil::Slot& slot : slots) {
    Expression value = result(next++);
    if (slot.passing == sil::Passing::optional_string) {
      value = {Expression::Form::conditional, {}, {value, result(next++), atom("NULL")}};
    } else if (is_finalised(context_.source, slot.type)) {
      // C now holds the bare value, which the collector cannot follow, so it is C's to dispose of.
      success.push_back(evaluate(call("tn_retain", {value})));
      value = dereference(std::move(value));
    }
    values.push_back(std::move(value));
  }
  return values;
}

Statement guarded(const Expression& frame, Block body) {
  const Expression buffer = member(dereference(call("tn_enter", {address_of(frame)})), "on_fault");
  return {If{binary(call("setjmp", {buffer}), "==", atom("0")), std::move(body), {}}};
}

Expression fails_to_start(const CEmission& context) {
  return binary(negation(call("tn_ready")), "&&",
                binary(call(context.symbols.services.init), "!=", atom("0")));
}

}  // namespace tenon::c
