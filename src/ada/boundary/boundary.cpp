#include "ada/boundary/boundary.hpp"

#include <fmt/core.h>

#include "ada/boundary/finalisers.hpp"
#include "ada/program/expression.hpp"
#include "backend/hints.hpp"

namespace tenon::ada {

std::string host_type(const AdaEmission& context, mil::TypeId type) {
  constexpr const char* scalars[] = {"Short_Short_Integer",
                                     "Short_Integer",
                                     "Integer",
                                     "Long_Long_Integer",
                                     "Interfaces.Unsigned_8",
                                     "Interfaces.Unsigned_16",
                                     "Interfaces.Unsigned_32",
                                     "Interfaces.Unsigned_64",
                                     "Float",
                                     "Long_Float",
                                     "Character"};
  const core::Scalar* scalar = context.plain_scalar(type);
  return scalar != nullptr ? scalars[static_cast<int>(*scalar)] : context.bare_type(type);
}

std::string host_type(const AdaEmission& context, const sil::Slot& slot) {
  const PublicNames& names = context.symbols.visible;
  if (slot.passing == sil::Passing::optional_string) return names.optional_string;
  if (slot.type == context.source.string_type) return "String";
  if (is_sequence(slot)) return names.arrays.at(backend::element_of(context.source, slot.type));
  return host_type(context, slot.type);
}

std::string host_parameter(const AdaEmission& context, const sil::Slot& slot) {
  return (slot.passing == sil::Passing::array ? "in out " : "") + host_type(context, slot);
}

std::string host_profile(const AdaEmission& context, mil::PrimitiveId id) {
  const sil::Primitive& primitive = context.source.primitives[id];
  NameScope scope = context.local_scope();
  std::vector<Variable> parameters;
  for (std::size_t position = 2; position < primitive.parameters.size(); ++position) {
    const sil::Slot& slot = primitive.parameters[position];
    parameters.push_back({scope.claim(backend::hint_for_parameter(context.program, slot)),
                          host_parameter(context, slot)});
  }
  return heading("", parameters,
                 primitive.results.empty() ? "" : host_type(context, primitive.results.front()));
}

Phrase to_host(const AdaEmission& context, const sil::Slot& slot, Values& values) {
  const std::string type = context.type(slot.type);
  Phrase value = values.take();
  if (slot.passing == sil::Passing::optional_string) {
    const Phrase text = select(type, values.take(), "Items");
    const Phrase present = untyped(fmt::format(
        "(Present => True, Value => {}.To_Unbounded_String (String ({})))", unbounded, text.text));
    return conditional(value, present, untyped("(Present => False)"));
  }
  if (slot.passing != sil::Passing::direct) {
    return applied(host_type(context, slot), {select(type, value, "Items")});
  }
  return is_finalised(context.source, slot.type) ? select(type, value, "Contents") : value;
}

std::vector<Phrase> from_host(const AdaEmission& context, const sil::Slot& slot,
                              const Phrase& value) {
  const std::string to_text = context.support("To_Text");
  if (slot.passing == sil::Passing::optional_string) {
    const Phrase is_present{value.text + ".Present"};
    const Phrase text{fmt::format("{}.To_String ({}.Value)", unbounded, value.text)};
    return {is_present, conditional(is_present, applied(to_text, {text}), untyped("null"))};
  }
  if (is_string(slot)) return {applied(to_text, {value})};
  return {is_finalised(context.source, slot.type) ? borrowed(context, slot.type, value) : value};
}

void InwardCall::pass(const sil::Slot& slot, const Phrase& value) {
  if (!is_sequence(slot)) {
    for (Phrase& part : from_host(context_, slot, value)) pass_as_it_is(std::move(part));
    return;
  }
  const std::string name = value.text.substr(0, value.text.find(' '));
  const Phrase copy = code_.add(name + "_copy", context_.type(slot.type));
  code_.assign(copy,
               {fmt::format("new {} ({}'Length)", context_.cell_type(slot.type), value.text)});
  // A loop suits any array type that the host may have.
  const std::string index = code_.names.claim("index");
  const std::string own = fmt::format("{0}.Items ({1} ({2} - {3}'First) + 1)", copy.text,
                                      context_.support("Int"), index, name);
  const std::string hosts = fmt::format("{} ({})", name, index);
  const std::string start = fmt::format("for {} in {}'Range loop", index, value.text);
  code_.body.open(start);
  code_.assign({own}, {hosts});
  code_.body.close("end loop;");
  if (slot.passing == sil::Passing::array) after_.emplace_back(start, hosts + " := " + own + ";");
  pass_as_it_is(copy);
}

Values InwardCall::make(mil::FunctionId function) {
  const mil::TypeId type = context_.function(function).result;
  const Phrase call = applied(context_.symbols.functions[function], arguments_);
  const Phrase whole = type.valid() ? code_.add("result", context_.type(type)) : Phrase{};
  type.valid() ? code_.assign(whole, call) : code_.run(call);
  for (const auto& [start, statement] : after_) {
    code_.body.open(start);
    code_.body.line(statement);
    code_.body.close("end loop;");
  }
  const std::size_t count = context_.source.functions[function].results.size();
  if (count == 1) return Values({whole});
  std::vector<Phrase> parts;
  for (std::uint32_t index = 0; index < count; ++index) {
    const mil::ConstructorId record = context_.source.sole_constructor(type);
    parts.push_back(ExpressionWriter(context_).field(whole, record, index));
  }
  return Values(std::move(parts));
}

Phrase InwardCall::result(const sil::Slot& slot, Values& values) {
  // The host now holds the bare value, which the collector cannot follow, so must dispose of it.
  if (is_finalised(context_.source, slot.type)) {
    const Phrase address = address_in(context_.type(slot.type), values.next());
    code_.run(applied(context_.support("Retain"), {address}));
  }
  return to_host(context_, slot, values);
}

void enter_component(const AdaEmission& context, Subprogram& code) {
  for (const mil::PrimitiveId id : context.inventory.used_primitives) {
    if (context.source.primitives[id].intrinsic == sil::Intrinsic::ref_guard)
      code.add("guards", "Tenon.Guards.Call");
  }
  code.run({context.support("Enter")});
}

}  // namespace tenon::ada
