#include "elaborate/boundary/mappings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/places.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/names.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/unify.hpp"

namespace tenon::elaborate {

const core::Crossing& without_option(const core::Program& program, core::CrossingId id) {
  const core::Crossing& crossing = program.crossings[id];
  return crossing.form == CrossingForm::option ? program.crossings[crossing.element] : crossing;
}

core::CrossingId Mappings::declare(core::Crossing crossing, const std::string& name) {
  const std::vector<std::string> words = identifiers_in(name);
  const core::CrossingId id = context_.program.crossings.add(std::move(crossing));
  declared_.push_back({words.empty() ? "" : words.back(), id});
  return id;
}

core::CrossingId Mappings::find_declared(TypeId type, const std::string& mention) {
  const std::vector<std::string> words = identifiers_in(mention);
  core::CrossingId first;
  for (const auto& [name, id] : declared_) {
    // The types have no unknowns, so unification is a mere comparison.
    if (unify(context_.types, context_.program.crossings[id].type, type, {})) continue;
    if (std::ranges::find(words, name) != words.end()) return id;
    if (!first.valid()) first = id;
  }
  return first;
}

std::optional<CrossingForm> Mappings::built_in_form(const core::Constructed& type) const {
  const core::Program& program = context_.program;
  const core::Builtins& builtins = program.builtins;
  const auto& definition = program.tycons[type.tycon].definition;
  if (const auto* scalar = std::get_if<core::Scalar>(&definition)) {
    return *scalar != core::Scalar::intinf ? std::optional(CrossingForm::scalar) : std::nullopt;
  }
  if (const auto* foreign = std::get_if<core::ForeignType>(&definition)) {
    return foreign->finaliser.text.empty() ? std::optional(CrossingForm::foreign) : std::nullopt;
  }
  const std::pair<TyconId, CrossingForm> forms[] = {
      {builtins.boolean, CrossingForm::scalar},   {builtins.string, CrossingForm::string},
      {builtins.vector, CrossingForm::vector},    {builtins.array, CrossingForm::array},
      {builtins.list, CrossingForm::list},        {builtins.option, CrossingForm::option},
      {program.hooks.slice, CrossingForm::slice}, {program.hooks.buffer, CrossingForm::buffer}};
  for (const auto& [tycon, form] : forms) {
    if (tycon == type.tycon) return form;
  }
  return std::nullopt;
}

core::CrossingId Mappings::find(TypeId type, const std::string& mention, Span span) {
  if (const core::CrossingId declared = find_declared(type, mention); declared.valid()) {
    return declared;
  }
  const auto* node = context_.types.as<core::Constructed>(reveal(context_, type));
  const std::optional<CrossingForm> form = node != nullptr ? built_in_form(*node) : std::nullopt;
  if (!form) {
    const core::CrossingId inherited = find_inherited(type);
    if (!inherited.valid()) refuse(type, span);
    return inherited;
  }
  core::Crossing crossing{*form, type};
  if (!node->arguments.empty()) {
    crossing.element = find(node->arguments.front(), mention, span);
    if (!crossing.element.valid()) return {};
    check_element(crossing, span);
  }
  return context_.program.crossings.add(std::move(crossing));
}

core::CrossingId Mappings::find_inherited(TypeId type) {
  for (std::size_t index = inherited_.value_or(0); index-- > 0;) {
    const core::Crossing& crossing = context_.program.crossings[core::CrossingId(index)];
    if (crossing.spelling.text.empty() || unify(context_.types, crossing.type, type, {})) continue;
    return core::CrossingId(index);
  }
  return {};
}

void Mappings::refuse(TypeId type, Span span) {
  if (context_.types.resolve(type) == context_.types.error()) return;
  const std::string shown = TypePrinter(context_, scope_, {type}).show(type);
  Diagnostic& error = context_.error(span, fmt::format("the type `{}` has no C type", shown));
  if (context_.types.as<core::Arrow>(type) != nullptr) {
    error.help("declare a `callback` of this type, with its C signature");
  } else if (crossing_of(context_, type) == Crossing::direct) {
    error.note("it has a finaliser, so it crosses only where nothing around it is converted");
  } else if (inherited_) {
    error.help(context_.types.as<core::RecordType>(type) != nullptr
                   ? "give it a struct: type NAME = \"C TYPE\" {MEMBER : TYPE, ...}"
                   : fmt::format("make it a handle: type NAME = \"C TYPE *\" holds {}", shown));
  } else if (context_.types.as<core::RecordType>(type) != nullptr) {
    error.help(fmt::format("give it a struct: type {} = \"C TYPE\" {{MEMBER, ...}}", shown));
  } else {
    error.help(fmt::format("make it a handle: type {} = \"C TYPE *\"", shown))
        .help(
            fmt::format("or an enum: datatype {} = \"C TYPE\" (CONSTRUCTOR \"NAME\", ...)", shown));
  }
}

void Mappings::check_element(const core::Crossing& container, Span span) {
  const CrossingForm outer = container.form;
  const CrossingForm inner = context_.program.crossings[container.element].form;
  const core::Crossing& bare = without_option(context_.program, container.element);
  const char* reason = nullptr;
  if (outer == CrossingForm::slice) {
    if (inner != CrossingForm::string && inner != CrossingForm::vector)
      reason = "only a vector's slice can";
  } else if (outer == CrossingForm::option) {
    if (inner == CrossingForm::option) reason = "NULL cannot stand for two things";
  } else if (bare.is_sequence() && bare.form != CrossingForm::string) {
    reason = "its elements have no place for their lengths; put each in a record";
  }
  if (reason == nullptr) return;
  const std::string shown = quoted_type(context_, scope_, container.type);
  context_.error(span, fmt::format("the type {} cannot cross to C", shown)).note(reason);
}

std::optional<core::Member> Mappings::member(const syntax::TemplateSlot& written, TypeId type) {
  const std::string mention =
      written.type.valid() ? source_of(context_, context_.ast[written.type].span) : "";
  const core::CrossingId crossing = find(type, mention, written.name.span);
  if (!crossing.valid()) return std::nullopt;
  return core::Member{written.name.text, place_of_member(context_, written, crossing), crossing};
}

void Mappings::check(const core::Member& member, Flow flow) {
  const core::CPlace& place = member.place;
  const core::Crossing& bare = without_option(context_.program, member.crossing);
  const bool is_measured = !place.length.empty() || !place.capacity.empty() || place.is_array;
  const bool is_text = bare.form == CrossingForm::string ||
                       (bare.form == CrossingForm::slice &&
                        context_.program.crossings[bare.element].form == CrossingForm::string);
  if (flow == Flow::into_ml && bare.is_sequence() && !is_text && !is_measured) {
    context_.error(place.span, backquoted(member.name) + " needs a length")
        .help(fmt::format("name it with the hole `{0}.length`, or in a place: {0} \"{0}[count]\"",
                          member.name));
  }
  const bool is_optional = context_.program.crossings[member.crossing].form == CrossingForm::option;
  if (flow == Flow::out_of_ml && is_optional && (!place.capacity.empty() || place.is_array)) {
    context_.error(place.span, "an option cannot be copied into an array")
        .note("only a pointer can be NULL");
  }
  if (core::ends_in_null(place) &&
      (is_text || !place.capacity.empty() || place.is_array || bare.form == CrossingForm::slice ||
       context_.program.crossings[bare.element].is_by_value())) {
    context_.error(place.span, "only a pointer to pointers can end in NULL");
  }
  check_parts(member.crossing, flow, place.span);
}

void Mappings::check_parts(core::CrossingId id, Flow flow, Span span) {
  if (!checked_.emplace(id, flow).second) return;
  const core::Crossing& crossing = context_.program.crossings[id];
  if (flow == Flow::out_of_ml && crossing.form == CrossingForm::function) {
    context_.error(span, "a function cannot be given to C here")
        .help("pass it to a primitive, as a template's `callback`");
  } else if (flow == Flow::out_of_ml && crossing.form == CrossingForm::buffer) {
    context_.error(span, "a buffer is C's own, and cannot be given to C")
        .help("give a vector, which is copied to the buffer that its place names");
  } else if (crossing.element.valid()) {
    check_parts(crossing.element, flow, span);
  }
  for (const core::Member& member : crossing.members) check(member, flow);
  for (const core::Alternative& alternative : crossing.alternatives) {
    if (alternative.argument) check(*alternative.argument, flow);
  }
}

}  // namespace tenon::elaborate
