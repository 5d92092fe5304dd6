#include "specialise/boundary/exports.hpp"

#include <cctype>
#include <utility>

#include "specialise/boundary/export_types.hpp"
#include "specialise/boundary/header_exports.hpp"
#include "specialise/boundary/parameter_names.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

/// Values on their way to the host, and their slots.
struct Outgoing {
  std::vector<sil::Slot> slots{};
  Values values{};
};

/// The declaration's own words on one line, without the keyword and the C name.
std::string description_of(const Sources& sources, Span span) {
  if (!span.file.valid()) return "";
  std::string text;
  for (const char letter : sources[span.file].text.substr(span.begin, span.end - span.begin)) {
    const bool is_space = std::isspace(static_cast<unsigned char>(letter)) != 0;
    if (!is_space || !text.ends_with(' ')) text += is_space ? ' ' : letter;
  }
  if (text.starts_with("val ")) text.erase(0, 4);
  if (text.ends_with('"')) text.resize(text.rfind('"', text.size() - 2));
  if (text.ends_with(' ')) text.pop_back();
  return text;
}

class Wrapper {
 public:
  Wrapper(Specialisation& context, const ExportTypes& types, const core::ExportedValue& declared)
      : context_(context),
        target_(context.target),
        types_(types),
        declared_(declared),
        body_{context, context.top_level,
              sil::Builder(target_, {.name = declared.c_name, .span = declared.span}, {})} {}

  sil::Export run() {
    core::TypeId type = context_.source.expressions[declared_.value].type;
    Term term = resolve(body_, declared_.value);
    KnownFunction* const* known = std::get_if<KnownFunction*>(&term.form);
    const core::ExpressionId lambda = known != nullptr ? (*known)->lambda : core::ExpressionId();
    for (std::size_t position = 0; const auto* arrow = types_.as<core::Arrow>(type); ++position) {
      const Operand argument = take(arrow->parameter, {context_.source, lambda, position});
      const Operand result = apply(body_, term, argument);
      term = {result.type, result.value};
      type = arrow->result;
    }
    Outgoing results;
    give(body_, type, {term.type, as_value(body_, term)}, "", true, results);
    body_.code.exit(sil::Return{}, results.values);
    body_.code.function().results = target_.types_of(results.values);
    body_.code.function()[sil::entry_block].parameters = locals_;

    const bool is_struct = types_.as<core::RecordType>(type) != nullptr && !results.slots.empty();
    return {.c_name = declared_.c_name,
            .span = declared_.span,
            .description = description_of(context_.sources, declared_.span),
            .parameters = std::move(parameters_),
            .results = std::move(results.slots),
            .returns_struct = is_struct,
            .function = body_.code.id()};
  }

 private:
  /// Adds the parameters for an argument.
  Operand take(core::TypeId type, const ParameterNames& names) {
    const MonoId mono = context_.closed_type(type);
    if (const auto* record = types_.as<core::RecordType>(type)) {
      Values fields;
      for (const core::FieldType& field : record->fields) {
        fields.push_back(body_.whole(take(field.type, names.field(field.label))));
      }
      return {mono, {}, std::move(fields)};
    }
    if (types_.as<core::Arrow>(type) != nullptr) return {mono, take_function(type, names.name())};
    Crossing crossing = types_.crossing(type, names.name());
    if (crossing.slot.name.empty() && !context_.types[mono].parts.empty()) {
      const std::string& type_name = context_.names.of(mono);
      crossing.slot.name = type_name.substr(type_name.rfind('_') + 1);  // `list`, of `int_list`
    }
    parameters_.push_back({crossing.slot});
    const Values given = expect_from_host(context_, crossing, locals_);
    target_.values[given.back()].name = crossing.slot.name;
    return {mono, receive(body_, crossing, given)};
  }

  /// Sends a value to the host. A record goes field by field.
  void give(Body& body, core::TypeId type, const Operand& operand, const std::string& name,
            bool is_result, Outgoing& outgoing) {
    const auto* record = types_.as<core::RecordType>(type);
    if (record == nullptr) {
      const Crossing crossing = types_.crossing(type, name);
      outgoing.slots.push_back(crossing.slot);
      return send(body, crossing, operand.value, outgoing.values);
    }
    for (std::size_t index = 0; index < record->fields.size(); ++index) {
      const auto& [label, field_type] = record->fields[index];
      const std::string positional = is_result ? name + "_" + label : name;
      const std::string field_name =
          core::is_numeric_label(label) ? positional : join_words(name, label);
      give(body, field_type, body.field(operand, index), field_name, is_result, outgoing);
    }
  }

  sil::ValueId add_foreign_parameter(const std::string& name, const std::string& type_name,
                                     const std::string& spelling) {
    const sil::TypeId type = target_.types.add(sil::ForeignType{type_name, {{}, {spelling}}});
    return locals_.emplace_back(target_.add_local(type, name));
  }

  /// A closure that calls the host's function once it has all its curried arguments.
  sil::ValueId take_function(core::TypeId type, std::string name) {
    if (name.empty()) name = "function";
    const std::string full_name = join_words(declared_.c_name, name);
    const sil::ValueId pointer = add_foreign_parameter(name, full_name, "");
    const sil::ValueId data = add_foreign_parameter(name + "_data", "host_data", "void *");
    Outgoing arguments{{{name, target_.type_of(pointer)}, {"data", target_.type_of(data)}},
                       {pointer, data}};

    const sil::Function heading{.name = "call_" + name, .span = declared_.span};
    Body host{context_, context_.top_level,
              add_function(context_, heading, context_.closed_type(type))};
    const sil::ValueId closure = body_.code.make_closure(host.code.id());
    for (;;) {
      const auto [parameter, result] = *types_.as<core::Arrow>(type);
      const Operand argument{context_.closed_type(parameter), host.code.function().parameters()[0]};
      give(host, parameter, argument, "", false, arguments);
      type = result;
      if (types_.as<core::Arrow>(type) == nullptr) break;
      const sil::Builder next = add_function(context_, heading, context_.closed_type(type));
      host.code.deliver(host.code.make_closure(next.id()), {});
      host.code = next;
    }
    const sil::PrimitiveId call = call_host(host, full_name, std::move(arguments), type);
    parameters_.push_back({{name, target_.type_of(pointer)}, call});
    return closure;
  }

  sil::PrimitiveId call_host(Body& host, const std::string& name, Outgoing arguments,
                             core::TypeId result) {
    const sil::PrimitiveId call = target_.primitives.add(
        {.name = name, .span = declared_.span, .calls_host = true, .parameters = arguments.slots});
    const auto* record = types_.as<core::RecordType>(result);
    if (record != nullptr && record->fields.empty()) {
      host.code.emit({}, sil::CallPrimitive{call}, std::move(arguments.values));
      host.code.deliver(host.unit(), {});
      return call;
    }
    const Crossing crossing = types_.crossing(result, "result");
    target_.primitives[call].results = {crossing.slot};
    Values given;
    expect_from_host(context_, crossing, given);
    host.code.emit(given, sil::CallPrimitive{call}, std::move(arguments.values));
    host.code.deliver(receive(host, crossing, given), {});
    return call;
  }

  Specialisation& context_;
  sil::Program& target_;
  const ExportTypes& types_;
  const core::ExportedValue& declared_;
  Body body_;
  std::vector<sil::ExportParameter> parameters_;
  Values locals_;
};

}  // namespace

sil::Component translate_exports(Specialisation& context, const core::ExportClause& clause) {
  const ExportTypes types(context, clause);
  sil::Component component{types.exported()};
  for (const core::ExportedValue& declared : clause.values) {
    component.exports.push_back(Wrapper(context, types, declared).run());
  }
  translate_header_exports(context, clause, component);
  return component;
}

}  // namespace tenon::specialise
