#include "elaborate/boundary/c_signature.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/places.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/boundary/slot_checks.hpp"
#include "elaborate/names.hpp"

namespace tenon::elaborate {
namespace {

TypeId type_of_group(Elaboration& context, const Environment& scope,
                     const syntax::SlotGroup& group) {
  std::vector<TypeId> types;
  std::vector<core::FieldType> fields;
  for (const syntax::TemplateSlot& slot : group.slots) {
    types.push_back(monomorphic_type(context, scope, slot.type));
    fields.push_back({slot.name.text, types.back()});
  }
  if (!group.is_record) return types.size() == 1 ? types.front() : context.types.tuple(types);
  sort_fields(fields);
  return context.types.record(std::move(fields));
}

bool is_returned(const core::Member& slot) {
  return slot.place.value.text == core::returned_hole ||
         slot.place.length.text == core::returned_hole;
}

/// Reports the holes of `text` that name no parameter.
void check_holes(Elaboration& context, const std::string& text, Span span,
                 const core::Prototype& prototype) {
  const std::string rest = without_holes(text, prototype);
  for (std::size_t at = rest.find('`'); at != rest.npos; at = rest.find('`', at + 1)) {
    if (std::string_view(rest).substr(at).starts_with(core::returned_hole)) {
      at += core::returned_hole.size() - 1;
      continue;
    }
    context.error(span, "this text has a hole that names no parameter of the C function")
        .label(prototype.span, "these are its parameters");
    return;
  }
}

/// `until m` is in ML's words. This gives it the place of that parameter.
void find_owner(Elaboration& context, const core::Signature& signature, core::CPlace& place) {
  if (!place.lifetime || place.lifetime->kind != core::Lifetime::Kind::owned) return;
  std::string& owner = place.lifetime->text;
  for (const core::SlotGroup& group : signature.parameters) {
    const auto found = std::ranges::find(group.slots, owner, &core::Member::name);
    if (found == group.slots.end()) continue;
    if (without_option(context.program, found->crossing).form != core::Crossing::Form::handle)
      break;
    owner = (found->place.value.through ? "*" : "") + found->place.value.text;
    return;
  }
  context.error(place.span, backquoted(owner) + " is not a handle among the parameters");
}

class SlotElaborator {
 public:
  SlotElaborator(const BoundaryScope& scope, Caller caller, const core::Signature& signature)
      : scope_(scope), context_(scope.context), caller_(caller), signature_(signature) {}

  core::SlotGroup group(const syntax::SlotGroup& written, SlotRole role, DistinctNames& names) {
    core::SlotGroup group{
        type_of_group(context_, scope_.environment, written), {}, written.is_record};
    for (const syntax::TemplateSlot& each : written.slots) {
      names.add(each.name);
      const TypeId type = monomorphic_type(context_, scope_.environment, each.type);
      if (auto placed = slot(each, type, role)) group.slots.push_back(std::move(*placed));
    }
    return group;
  }

  std::optional<core::Member> slot(const syntax::TemplateSlot& written, TypeId type,
                                   SlotRole role) {
    const core::Prototype& prototype = signature_.prototype;
    if (written.place && !check_c_text(context_, *written.place, CTextKind::place))
      return std::nullopt;
    const core::CrossingId crossing =
        scope_.mappings.find(type, mention_of(written), written.name.span);
    if (!crossing.valid()) return std::nullopt;
    core::Member member{written.name.text,
                        place_of_slot(context_, written, crossing, prototype, role), crossing};
    if (member.place.value.empty()) {
      context_
          .error(written.name.span, "the C function has no place for " + backquoted(member.name))
          .label(prototype.span, "name one of its parameters so, between backquotes");
      return std::nullopt;
    }
    if (written.place) check_holes(context_, written.place->text, written.place->span, prototype);
    find_owner(context_, signature_, member.place);
    check(member, role);
    return member;
  }

 private:
  /// What tells two mappings of one ML type apart.
  std::string mention_of(const syntax::TemplateSlot& written) const {
    const core::PrototypeParameter* parameter = find_hole(signature_.prototype, written.name.text);
    const core::SpelledType& in_c = parameter ? parameter->type : signature_.prototype.result;
    if (!written.type.valid()) return in_c.written;
    return in_c.written + ' ' + source_of(context_, context_.ast[written.type].span);
  }

  void check(const core::Member& member, SlotRole role) {
    const bool is_parameter = role == SlotRole::parameter;
    const core::CPlace& place = member.place;
    scope_.mappings.check(member,
                          is_parameter == (caller_ == Caller::c) ? Flow::into_ml : Flow::out_of_ml);
    if (is_parameter && is_returned(member)) {
      context_.error(place.span, "a parameter cannot be what the function returns");
    } else if (is_returned(member) && signature_.prototype.result.is_void()) {
      context_.error(place.span, "the C function has no place for " + backquoted(member.name))
          .label(signature_.prototype.span, "it returns `void`, and no hole has this name");
    } else if (caller_ == Caller::ml && !is_parameter && !place.capacity.empty()) {
      context_.error(place.span, "a result of C's cannot have a capacity")
          .help("pass an array as a parameter, for C to fill");
    } else {
      check_slot(context_, member, signature_.prototype, caller_, role);
    }
  }

  const BoundaryScope& scope_;
  Elaboration& context_;
  const Caller caller_;
  const core::Signature& signature_;
};

void check_every_hole_is_used(Elaboration& context, const WrittenSignature& written,
                              const core::Prototype& prototype, std::vector<std::string> known) {
  const auto add = [&](const syntax::SlotGroup& group) {
    for (const syntax::TemplateSlot& slot : group.slots) known.push_back(slot.name.text);
  };
  std::ranges::for_each(written.parameters, add);
  add(written.results);
  for (const core::PrototypeParameter& parameter : prototype.parameters) {
    std::string name = parameter.hole;
    for (const std::string_view suffix : {".length", ".capacity", ".data"}) {
      if (name.ends_with(suffix)) name.resize(name.size() - suffix.size());
    }
    if (name.empty() || std::ranges::find(known, name) != known.end()) continue;
    suggest(context.error(prototype.span, backquoted(name) + " is not a parameter or a result"),
            name, {known.begin(), known.end()});
  }
}

/// Where the last statement ends. The braces of a compound literal end none.
std::size_t end_of_statements(const std::string& text) {
  std::size_t end = 0;
  std::size_t position = 0;
  bool follows_statement = false;
  for (const std::string& token : split_tokens(text)) {
    position += token.size();
    if (is_blank(token)) continue;
    follows_statement = token == ";" || (token == "}" && follows_statement);
    if (follows_statement) end = position;
  }
  return end;
}

/// `"errno = EINVAL; -1"`. Where no value is wanted, it has only statements.
core::Outcome read_outcome(Elaboration& context, const syntax::Literal& written,
                           const core::Prototype& prototype, bool is_value_known = false) {
  if (!check_c_text(context, written, CTextKind::statements)) return {};
  check_holes(context, written.text, written.span, prototype);
  const std::vector<std::string> words = identifiers_in(written.text);
  if (std::ranges::find(words, "return") != words.end()) {
    context.error(written.span, "this text cannot say `return`")
        .help("end it with the value: \"errno = EINVAL; -1\"");
  }
  const std::string text = with_holes(written.text, prototype);
  if (prototype.result.is_void() || is_value_known) return {written.span, text};
  const std::size_t split = end_of_statements(text);
  const std::size_t start = text.find_first_not_of(" \t\n", split);
  if (start != text.npos) return {written.span, text.substr(0, split), text.substr(start)};
  context.error(written.span, "this text must end with the value to return")
      .label(prototype.span, "this function returns one");
  return {};
}

std::optional<core::FailureArm> elaborate_arm(const BoundaryScope& scope,
                                              const syntax::FailureArm& written,
                                              const core::Signature& signature) {
  Elaboration& context = scope.context;
  const Value* value = find_value(context, scope.environment, *written.exception, "exception");
  if (value == nullptr) return std::nullopt;
  const auto* exception = std::get_if<core::ExceptionId>(&value->referent);
  const std::string name = backquoted(written.exception->text());
  if (exception == nullptr) {
    context.error(written.exception->span, name + " is not an exception");
    return std::nullopt;
  }
  core::FailureArm arm{*exception};
  const auto* constructor = context.types.as<core::Arrow>(value->type);
  if (written.payload && constructor == nullptr) {
    context.error(written.payload->name.span, "the exception " + name + " carries nothing");
  } else if (written.payload && (written.payload->place ||
                                 find_hole(signature.prototype, written.payload->name.text))) {
    // Arms are shared, so a function that has no hole for the payload goes without it.
    arm.payload = SlotElaborator(scope, Caller::c, signature)
                      .slot(*written.payload, constructor->parameter, SlotRole::result);
  }
  const bool is_value_known = arm.payload && is_returned(*arm.payload);
  arm.outcome = read_outcome(context, written.value, signature.prototype, is_value_known);
  return arm;
}

}  // namespace

TypeId type_of_signature(Elaboration& context, const Environment& scope,
                         const WrittenSignature& written) {
  TypeId type = type_of_group(context, scope, written.results);
  for (auto group = written.parameters.rbegin(); group != written.parameters.rend(); ++group) {
    type = context.types.arrow(type_of_group(context, scope, *group), type);
  }
  return type;
}

std::optional<core::Signature> elaborate_signature(const BoundaryScope& scope,
                                                   const WrittenSignature& written, Caller caller,
                                                   const std::vector<std::string>& further_holes) {
  Elaboration& context = scope.context;
  const std::size_t earlier_errors = context.diagnostics.error_count();
  std::optional<core::Prototype> prototype = read_prototype(context, written.prototype);
  if (!prototype) return std::nullopt;
  check_every_hole_is_used(context, written, *prototype, further_holes);
  if (context.diagnostics.error_count() > earlier_errors) return std::nullopt;

  core::Signature signature{scope.origin, std::move(*prototype)};
  SlotElaborator elaborator(scope, caller, signature);
  // A result may have a parameter's name: that one goes in and comes out again.
  DistinctNames parameters(context, "parameter", "function");
  DistinctNames results(context, "result", "function");
  for (const syntax::SlotGroup& group : written.parameters) {
    signature.parameters.push_back(elaborator.group(group, SlotRole::parameter, parameters));
  }
  signature.results = elaborator.group(written.results, SlotRole::result, results);
  if (std::ranges::count_if(signature.results.slots, is_returned) > 1) {
    context.error(written.prototype.span, "this function has no holes for its results")
        .note("it can return only one of them");
  }
  if (context.diagnostics.error_count() > earlier_errors) return std::nullopt;
  return signature;
}

std::vector<std::string> payload_names(const std::vector<const syntax::Outcomes*>& outcomes) {
  std::vector<std::string> names;
  for (const syntax::Outcomes* each : outcomes) {
    for (const syntax::FailureArm& arm : each->arms) {
      if (arm.payload) names.push_back(arm.payload->name.text);
    }
  }
  return names;
}

core::Outcomes elaborate_outcomes(const BoundaryScope& scope,
                                  const std::vector<const syntax::Outcomes*>& written,
                                  const core::Signature& signature) {
  const core::Prototype& prototype = signature.prototype;
  const bool needs_value =
      !prototype.result.is_void() && std::ranges::none_of(signature.results.slots, is_returned);
  core::Outcomes outcomes;
  for (const syntax::Outcomes* each : written) {
    const bool is_wanted = needs_value || prototype.result.is_void();
    if (each->success && !outcomes.success && is_wanted) {
      outcomes.success = read_outcome(scope.context, *each->success, prototype);
    }
    for (const syntax::FailureArm& arm : each->arms) {
      if (outcomes.otherwise) break;
      if (!arm.exception) {
        outcomes.otherwise = read_outcome(scope.context, arm.value, prototype);
      } else if (auto named = elaborate_arm(scope, arm, signature)) {
        outcomes.arms.push_back(std::move(*named));
      }
    }
  }
  if (needs_value && !outcomes.success) {
    scope.context.error(prototype.span, "nothing says what this function returns")
        .help("add a result that has no hole, or the value for success: returns \"0\"");
  }
  if (outcomes.otherwise) {
    outcomes.otherwise->statements = without_holes(outcomes.otherwise->statements, prototype);
    outcomes.otherwise->value = without_holes(outcomes.otherwise->value, prototype);
  }
  return outcomes;
}

}  // namespace tenon::elaborate
