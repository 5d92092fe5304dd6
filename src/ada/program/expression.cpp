#include "ada/program/expression.hpp"

#include <algorithm>
#include <utility>

#include "ada/text/literal.hpp"
#include "backend/orderings.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::ada {
namespace {

/// Whether Ada might take the expression for a literal of any type, and compute with it exactly.
bool may_be_static(const AdaEmission& context, const mil::Expression& node) {
  if (node.is<mil::Conditional>()) {
    return may_be_static(context, node.operands[1]) && may_be_static(context, node.operands[2]);
  }
  if (const auto* use = node.as<mil::Primitive>()) {
    return node.operands.empty() || context.inventory.primitives.at(use->primitive).is_foreign;
  }
  return node.is<mil::Literal>() || node.is<mil::Zero>();
}

/// An index to which the text could not add even a little.
bool is_huge(const sil::Program& source, const mil::Expression& node) {
  constexpr std::int64_t limit = 1 << 29;
  const auto* literal = node.as<mil::Literal>();
  const auto* integer = literal != nullptr
                            ? std::get_if<sil::IntegerConstant>(&source.values[literal->value].form)
                            : nullptr;
  return integer != nullptr && (integer->value > limit || integer->value < -limit);
}

bool is_ref(const sil::Program& source, mil::TypeId type) {
  return std::holds_alternative<sil::RefType>(source.types[type]);
}

}  // namespace

std::vector<Phrase> ExpressionWriter::write_all(const std::vector<mil::Expression>& nodes) {
  std::vector<Phrase> written;
  for (const mil::Expression& node : nodes) written.push_back(write(node));
  return written;
}

Phrase ExpressionWriter::write(const mil::Expression& node) {
  const Symbols& symbols = context_.symbols;
  const auto operand = [&](std::size_t position) { return write(node.operands[position]); };
  return match(
      node.form, [&](const mil::Zero&) { return context_.zero(node.type); },
      [&](const mil::Local& local) { return Phrase{variables[local.variable]}; },
      [&](const mil::Global& variable) { return global(variable.value); },
      [&](const mil::GlobalAddress& cell) { return access_to(symbols.values.at(cell.value)); },
      [&](const mil::Address&) { return address(node.operands[0]); },
      [&](const mil::Literal& constant) { return literal(constant.value); },
      [&](const mil::Enumerator& tag) { return enumerator(tag.constructor); },
      [&](const mil::StaticAddress& place) { return static_address(place); },
      [&](const mil::Construct& made) { return construct(made.constructor, node); },
      [&](const mil::Field& part) { return field(operand(0), part.constructor, part.index); },
      [&](const mil::Tag&) {
        const mil::TypeId type = node.operands[0].type;
        return component(operand(0), type, symbols.types[type].discriminant);
      },
      [&](const mil::Call& use) {
        return applied(symbols.functions[use.function], write_all(node.operands));
      },
      [&](const mil::Primitive& use) {
        return primitive(context_.inventory.primitives.at(use.primitive), node);
      },
      [&](const mil::Equal&) { return equality(node); },
      [&](const mil::Not&) { return opposite(node.operands[0]); },
      [&](const mil::And&) { return short_circuit(operand(0), "and then", operand(1)); },
      [&](const mil::Or&) { return short_circuit(operand(0), "or else", operand(1)); },
      [&](const mil::Conditional&) { return conditional(operand(0), operand(1), operand(2)); },
      [&](const mil::Pending&) { return Phrase{context_.exceptions().raised}; },
      [&](const mil::Caught&) { return Phrase{context_.exceptions().caught}; },
      [](const mil::Restart&) -> Phrase { throw InternalError("Ada has no restarts"); });
}

Phrase ExpressionWriter::write_typed(const mil::Expression& node) {
  const Phrase value = write(node);
  return value.needs_type ? qualified(context_.type(node.type), value) : value;
}

Phrase ExpressionWriter::global(mil::ValueId value) const {
  const std::string& name = context_.symbols.values.at(value);
  const auto cell = context_.inventory.aliased_globals.find(value);
  if (cell == context_.inventory.aliased_globals.end()) return {name};
  return select({}, access_to(name), context_.contents(cell->second));
}

/// MIL never lets the address of a local outlive it.
Phrase ExpressionWriter::address(const mil::Expression& place) {
  const auto* local = place.as<mil::Local>();
  if (local == nullptr) return access_to(write(place).text);
  return access_to(objects[local->variable], "Unchecked_Access");
}

Phrase ExpressionWriter::literal(mil::ValueId id) const {
  const sil::Value& value = context_.source.values[id];
  if (std::holds_alternative<sil::StringConstant>(value.form)) {
    return access_to(context_.symbols.values.at(id));
  }
  const auto scalar = std::get<core::Scalar>(context_.source.types[value.type]);
  if (const auto* real = std::get_if<sil::RealConstant>(&value.form)) {
    return real_literal(scalar, real->value, context_.support("Real_From_Bits"));
  }
  return integer_literal(scalar, std::get<sil::IntegerConstant>(value.form).value);
}

Phrase ExpressionWriter::enumerator(mil::ConstructorId constructor) const {
  if (constructor == context_.source.true_constructor) return {"True"};
  if (constructor == context_.source.false_constructor) return {"False"};
  return {context_.symbols.constructors[constructor].enumerator};
}

Phrase ExpressionWriter::static_address(const mil::StaticAddress& address) const {
  const std::string& name = context_.symbols.statics[address.object];
  if (context_.program.statics[address.object].rows.size() == 1) return access_to(name);
  return access_to(name + " (" + std::to_string(address.row + 1) + ")");
}

Phrase ExpressionWriter::record(mil::ConstructorId constructor, std::vector<Phrase> fields) {
  const mil::TypeId id = context_.source.constructors[constructor].type;
  const mil::TypeLayout& layout = context_.program.layouts[id];
  const TypeNames& type = context_.symbols.types[id];
  std::vector<std::string> associations;
  if (!type.kinds.empty()) {
    associations.push_back(type.discriminant + " => " +
                           context_.symbols.constructors[constructor].enumerator);
  }
  // Without variants, a constant has the components of the other constructor.
  if (layout.shape == mil::Shape::flat && type.variant.empty())
    constructor = layout.records.front();
  const std::vector<std::uint32_t>& stored = context_.program.layouts[constructor].fields;
  for (std::size_t position = 0; position < stored.size(); ++position) {
    const sil::Field& field = context_.source.constructors[constructor].fields[stored[position]];
    if (position == fields.size()) fields.push_back(context_.zero(field.type));
    associations.push_back(context_.symbols.constructors[constructor].fields[stored[position]] +
                           " => " + fields[position].text);
  }
  const Phrase contents = aggregate(associations);
  return type.variant.empty() ? contents : aggregate({"Choice => " + contents.text});
}

Phrase ExpressionWriter::component(const Phrase& record, mil::TypeId type,
                                   const std::string& name) const {
  const bool is_in_variant = !context_.symbols.types[type].variant.empty();
  return select(context_.type(type), record, is_in_variant ? "Choice." + name : name);
}

Phrase ExpressionWriter::construct(mil::ConstructorId constructor, const mil::Expression& node) {
  Phrase contents = record(constructor, write_all(node.operands));
  if (context_.program.layouts[node.type].shape != mil::Shape::boxed) return contents;
  return untyped("new " + qualified(context_.cell_type(node.type), contents).text);
}

Phrase ExpressionWriter::field(const Phrase& record, mil::ConstructorId constructor,
                               std::uint32_t index) const {
  return component(record, context_.source.constructors[constructor].type,
                   context_.symbols.constructors[constructor].fields.at(index));
}

Phrase ExpressionWriter::equality(const mil::Expression& node) {
  Phrase left = write(node.operands[0]);
  const Phrase right = write(node.operands[1]);
  if (left.needs_type && right.needs_type) {
    left = qualified(context_.type(node.operands[0].type), left);
  }
  return compare(left, node.as<mil::Equal>()->negated ? "/=" : "=", right);
}

Phrase ExpressionWriter::opposite(const mil::Expression& condition) {
  const Phrase test = write(condition);
  const bool can_turn = backend::may_turn_round(context_.source, condition);
  return (can_turn ? opposite_ordering(test) : std::nullopt).value_or(negation(test));
}

/// Of the Basis's operands, one that is neither static nor short of a type is enough to anchor the
/// rest. A user's text may do anything with each.
Phrase ExpressionWriter::argument(const Prepared& prepared, const sil::Slot& slot,
                                  const mil::Expression& node, bool& lacks_anchor) {
  Phrase value = write(node);
  const bool is_computed = prepared.computed_holes.contains(hole(slot.name));
  if (is_computed && context_.plain_scalar(node.type) != nullptr && may_be_static(context_, node)) {
    const bool is_index = prepared.primitive.intrinsic >= core::Intrinsic::array_new;
    if (prepared.is_foreign || std::exchange(lacks_anchor, false) ||
        (is_index && is_huge(context_.source, node))) {
      return applied(context_.support("Dynamic"), {qualified(context_.type(node.type), value)});
    }
  }
  const bool may_be_ambiguous = prepared.is_foreign && value.needs_type && value.object.empty() &&
                                (is_computed || value.level != Level::name);
  return may_be_ambiguous ? qualified(context_.type(node.type), value) : value;
}

void ExpressionWriter::bind_parameter(const Prepared& prepared, const sil::Slot& slot,
                                      Binding binding, const std::optional<Phrase>& is_present,
                                      Bindings& bindings) const {
  Phrase& value = binding.value;
  if (slot.callback.valid()) {
    const Trampoline trampoline = backend::trampoline_for(prepared.primitive, slot);
    bindings.values[hole(slot.name, ".data")] = {address_in(binding.type, value)};
    bindings.values[hole(slot.name)] = {
        access_to(context_.symbols.trampolines.at(trampoline).subprogram)};
    return;
  }
  if (is_string(slot) || is_sequence(slot)) {
    const Phrase length = select(binding.type, value, "Length");
    bindings.values[hole(slot.name, ".length")] = {
        is_present ? conditional(*is_present, length, untyped("0")) : length};
  }
  if (is_present) value = conditional(*is_present, value, untyped("null"));
  bindings.values[hole(slot.name)] = std::move(binding);
}

Bindings ExpressionWriter::bind(const Prepared& prepared,
                                const std::vector<mil::Expression>& arguments, mil::TypeId result) {
  const sil::Program& source = context_.source;
  const std::optional<core::Intrinsic> intrinsic = prepared.primitive.intrinsic;
  bool lacks_anchor = std::all_of(arguments.begin(), arguments.end(), [&](const auto& node) {
    return context_.plain_scalar(node.type) != nullptr && may_be_static(context_, node);
  });
  Bindings bindings;
  auto next = arguments.begin();
  for (const sil::Slot& slot : prepared.primitive.parameters) {
    std::optional<Phrase> is_present;
    if (slot.passing == sil::Passing::optional_string) is_present = write(*next++);
    const mil::Expression& node = *next++;
    Binding binding{argument(prepared, slot, node, lacks_anchor), context_.type(node.type)};
    if (is_finalised(source, node.type) &&
        (!intrinsic || intrinsic == core::Intrinsic::identical)) {
      binding = {select(binding.type, binding.value, "Contents"), context_.bare_type(node.type)};
    }
    bind_parameter(prepared, slot, std::move(binding), is_present, bindings);
  }
  if (prepared.is_foreign) return bindings;

  const bool allocates = prepared.mentions(cell_hole);
  if (allocates) bindings.values[cell_hole] = {{context_.cell_type(result)}};
  const mil::TypeId cell = allocates || arguments.empty() ? result : arguments.front().type;
  if (cell.valid() && is_ref(source, cell))
    bindings.values[contents_hole] = {{context_.contents(cell)}};
  for (const std::string& name : prepared.names) {
    if (context_.symbols.hiding.contains(name) && !is_predefined(name)) {
      bindings.values[name] = {{context_.support(public_identifier_for(name))}};
    }
  }
  return bindings;
}

Phrase ExpressionWriter::primitive(const Prepared& prepared, const mil::Expression& node) {
  const Tokens& tokens = prepared.tokens;
  Phrase value = substitute(tokens, 2, tokens.size() - 1, bind(prepared, node.operands, node.type));
  if (prepared.is_foreign && prepared.primitive.constant && context_.is_number(node.type)) {
    return applied(context_.type(node.type), {value});
  }
  value.needs_type = value.needs_type || may_be_static(context_, node);
  return value;
}

}  // namespace tenon::ada
