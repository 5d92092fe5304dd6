#include "specialise/boundary/exports.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "specialise/boundary/export_types.hpp"
#include "specialise/boundary/header_exports.hpp"
#include "specialise/boundary/parameter_names.hpp"
#include "specialise/boundary/public_values.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/exceptions.hpp"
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

/// Gives an export its outcomes, and the function that picks one for an exception.
void add_outcomes(Specialisation& context, const core::Outcomes& outcomes, sil::Export& exported) {
  exported.success = outcomes.success;
  exported.otherwise = outcomes.otherwise;
  if (outcomes.arms.empty()) return;
  sil::Program& target = context.target;
  const sil::TypeId number = target.scalar_type(core::Scalar::int32);
  const sil::ValueId exception = target.add_local(target.exn_type, "exception");
  sil::Builder code(target,
                    {.name = exported.c_name + "_arm", .span = exported.span, .results = {number}},
                    {exception});
  sil::Match match;
  for (const core::FailureArm& arm : outcomes.arms) {
    const sil::ConstructorId raised =
        find_exception(context, context.top_level, arm.exception).constructor;
    if (std::ranges::count(match.arms, raised, &sil::MatchArm::constructor) > 0) continue;
    code.enter(match.arms.emplace_back(code.add_arm(raised)).target);
    exported.arms.push_back(arm.outcome);
    code.deliver(target.integer_constant(number, std::ssize(exported.arms)), {});
  }
  code.enter(match.otherwise = code.add_block());
  code.deliver(target.integer_constant(number, 0), {});
  code.enter(sil::entry_block);
  code.exit(std::move(match), {exception});
  exported.choose_arm = code.id();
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
    const core::ExpressionId lambda = lambda_of(term);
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
    return {
        .c_name = declared_.c_name,
        .span = declared_.span,
        .description = declared_.comment.value_or(description_of(context_.sources, declared_.span)),
        .parameters = std::move(parameters_),
        .results = std::move(results.slots),
        .returns_struct = is_struct,
        .function = body_.code.id(),
        .reads_failure = declared_.reads_failure};
  }

 private:
  /// The clauses that name the parameters, if they are known.
  core::ExpressionId lambda_of(const Term& term) const {
    if (KnownFunction* const* known = std::get_if<KnownFunction*>(&term.form))
      return (*known)->lambda;
    const auto& form = context_.source.expressions[declared_.value].form;
    return std::holds_alternative<core::Lambda>(form) ? declared_.value : core::ExpressionId();
  }

  PublicValue public_value(core::TypeId type, const std::string& name) const {
    return {context_, types_.converted(type), name, declared_.span};
  }

  sil::ValueId take_converted(const PublicValue& value) {
    Values given;
    for (const sil::Slot& slot : value.slots()) {
      parameters_.push_back({slot});
      given.push_back(locals_.emplace_back(target_.add_local(slot.type, slot.name)));
    }
    return value.receive(body_, given);
  }

  /// Adds the parameters for an argument.
  Operand take(core::TypeId type, const ParameterNames& names) {
    const MonoId mono = context_.closed_type(type);
    if (declared_.reads_failure) {
      return {mono, locals_.emplace_back(target_.add_local(target_.exn_type, "exception"))};
    }
    if (types_.converted(type).valid()) {
      return {mono, take_converted(public_value(type, names.name()))};
    }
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
    if (types_.converted(type).valid()) {
      const PublicValue value = public_value(type, name);
      outgoing.slots.push_back(value.slots().front());
      return outgoing.values.push_back(value.send(body, operand.value));
    }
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
    if (types_.converted(result).valid()) {
      const PublicValue value = public_value(result, "result");
      target_.primitives[call].results = value.slots();
      const Values given{target_.add_local(value.slots().front().type, "result")};
      host.code.emit(given, sil::CallPrimitive{call}, std::move(arguments.values));
      host.code.deliver(value.receive(host, given), {});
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
    add_outcomes(context, declared.outcomes, component.exports.back());
  }
  component.public_types = clause.public_types;
  translate_header_exports(context, clause, component);
  return component;
}

}  // namespace tenon::specialise
