#include "elaborate/boundary/places.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "core/crossing_facts.hpp"
#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/mappings.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/names.hpp"

namespace tenon::elaborate {
namespace {

std::string without_blanks(std::string_view text) {
  const std::size_t begin = std::min(text.find_first_not_of(" \t\n"), text.size());
  return std::string(text.substr(begin, text.find_last_not_of(" \t\n") + 1 - begin));
}

/// Takes the brackets that end `text` off it, and gives what they held.
std::optional<std::string> take_brackets(std::string& text, char opener, char closer) {
  if (!text.ends_with(closer)) return std::nullopt;
  int depth = 0;
  for (std::size_t at = text.size() - 1; at > 0; --at) {
    depth += int(text[at] == closer) - int(text[at] == opener);
    if (depth > 0) continue;
    const std::string inside = without_blanks(text.substr(at + 1, text.size() - at - 2));
    text = without_blanks(text.substr(0, at));
    return inside;
  }
  return std::nullopt;
}

void read_extent(const std::string& extent, core::CPlace& place) {
  const std::string padded = ' ' + extent + ' ';
  const std::size_t of = padded.find(" of ");
  place.length.text = without_blanks(padded.substr(0, of));
  if (of != std::string::npos) place.capacity = without_blanks(padded.substr(of + 3));
  place.is_array = extent.empty() || (of != std::string::npos && place.capacity.empty());
  // Then NULL, which has no room, asks only for the length.
  place.cut = place.capacity == "any";
  if (place.cut) place.capacity = "((size_t)-1)";
}

core::CPlace read_place(const syntax::Literal& written, const core::Crossing& bare) {
  core::CPlace place{.span = written.span, .value = {without_blanks(written.text)}};
  if (bare.is_sequence()) {
    if (const auto extent = take_brackets(place.value.text, '[', ']')) read_extent(*extent, place);
  } else if (bare.form == CrossingForm::function) {
    place.data = take_brackets(place.value.text, '(', ')').value_or("");
  }
  return place;
}

void apply_marker(Elaboration& context, const syntax::SlotMarker& marker,
                  const core::Crossing& bare, core::CPlace& place) {
  using Kind = core::Lifetime::Kind;
  const std::string& word = marker.word.text;
  const auto require = [&](bool holds, const char* need) {
    if (!holds) context.error(marker.word.span, fmt::format("`{}` is only for {}", word, need));
  };
  if (marker.allocator) check_c_text(context, *marker.allocator, CTextKind::phrase);
  if (place.lifetime && is_one_of(word, {"malloc", "static", "until"})) {
    context.error(marker.word.span, "this value has a lifetime already");
  } else if (word == "cut") {
    require(bare.is_sequence(), "a string or a sequence");
    place.cut = true;
  } else if (word == "release") {
    require(bare.form == CrossingForm::handle, "a handle");
    place.releases = true;
  } else if (word == "malloc") {
    place.lifetime = {Kind::allocated, marker.allocator ? marker.allocator->text : "malloc"};
  } else if (word == "static") {
    place.lifetime = {Kind::forever};
  } else if (word == "until") {
    place.lifetime = {Kind::owned, marker.owner.text};
  } else {
    require(false, "a primitive's callback");
  }
}

/// In a member, a number or anything in parentheses is a constant.
bool is_constant_extent(const std::string& text) {
  const bool has_small_letter =
      std::ranges::any_of(text, [](unsigned char letter) { return std::islower(letter) != 0; });
  if (core::is_computed_length(text) && text[0] != '(' && has_small_letter) return false;
  return !text.empty() &&
         (text[0] == '(' || std::isdigit(static_cast<unsigned char>(text[0])) != 0);
}

std::size_t stars_in(const std::string& type) {
  return static_cast<std::size_t>(std::ranges::count(type, '*'));
}

/// How many stars the C type shows that holds the value itself.
std::size_t own_stars(const core::Program& program, core::CrossingId id) {
  const core::Crossing& crossing = program.crossings[id];
  if (crossing.form == CrossingForm::foreign) {
    const auto& type = std::get<core::Constructed>(program.types[program.resolve(crossing.type)]);
    const auto* foreign = std::get_if<core::ForeignType>(&program.tycons[type.tycon].definition);
    return foreign != nullptr ? stars_in(foreign->spelling.text) : 0;
  }
  if (!crossing.element.valid()) {
    return crossing.form == CrossingForm::string ? 1 : stars_in(crossing.spelling.text);
  }
  const bool adds_star = crossing.form == CrossingForm::option
                             ? program.crossings[crossing.element].is_by_value()
                             : crossing.form != CrossingForm::slice;
  return own_stars(program, crossing.element) + (adds_star ? 1 : 0);
}

/// Works out from a prototype's types which of a slot's spots are behind pointers.
class SlotPlacer {
 public:
  SlotPlacer(Elaboration& context, core::CrossingId id, const core::Prototype& prototype,
             SlotRole role)
      : context_(context),
        id_(id),
        crossing_(context.program.crossings[id]),
        bare_(without_option(context.program, id)),
        prototype_(prototype),
        is_result_(role == SlotRole::result) {}

  core::CPlace place(const syntax::TemplateSlot& written) {
    core::CPlace place = written.place ? from_text(*written.place) : from_holes(written.name);
    for (const syntax::SlotMarker& marker : written.markers) {
      apply_marker(context_, marker, bare_, place);
    }
    if (place.lifetime && place.lifetime->kind == core::Lifetime::Kind::allocated) {
      place.lifetime->text = with_holes(place.lifetime->text, prototype_);
    }
    if (place.value.empty()) return place;
    settle_extent(place);
    settle_value(place);
    return place;
  }

 private:
  core::CPlace from_text(const syntax::Literal& text) const {
    core::CPlace place = read_place(text, bare_);
    for (std::string* part :
         {&place.value.text, &place.length.text, &place.capacity, &place.data}) {
      *part = with_holes(*part, prototype_);
    }
    return place;
  }

  core::CPlace from_holes(const syntax::Name& name) const {
    const auto text_for = [&](const char* suffix, bool is_allowed) -> std::string {
      const core::PrototypeParameter* parameter = find_hole(prototype_, name.text + suffix);
      if (parameter == nullptr) return "";
      if (!is_allowed) {
        context_.error(prototype_.span, fmt::format("`{}` has no `{}`", name.text, suffix + 1));
      }
      return '`' + parameter->name + '`';
    };
    core::CPlace place{.span = name.span,
                       .value = {text_for("", true)},
                       .length = {text_for(".length", bare_.is_sequence())},
                       .capacity = text_for(".capacity", bare_.is_sequence()),
                       .data = text_for(".data", bare_.form == CrossingForm::function)};
    if (place.value.empty() && is_result_) place.value.text = core::returned_hole;
    return place;
  }

  /// The type of the parameter, or of the function's result, that is all of `text`.
  const core::SpelledType* type_of(const std::string& text) const {
    if (text == core::returned_hole) return &prototype_.result;
    for (const core::PrototypeParameter& parameter : prototype_.parameters) {
      if (text == '`' + parameter.name + '`') return &parameter.type;
    }
    return nullptr;
  }

  /// `*p`, where `p` is a parameter.
  bool take_star(core::Spot& spot) const {
    if (!spot.text.starts_with('*')) return false;
    const std::string pointer = without_blanks(spot.text.substr(1));
    const core::SpelledType* type = type_of(pointer);
    if (type != nullptr) spot = {pointer, true, type->pointee};
    return type != nullptr;
  }

  void settle_extent(core::CPlace& place) const {
    core::Spot& length = place.length;
    if (core::ends_in_null(place)) return;
    const core::SpelledType* type = type_of(length.text);
    if (!take_star(length) && type != nullptr && !type->pointee.empty()) {
      length = {length.text, true, type->pointee};
    }
    const core::SpelledType* items = type_of(place.value.text);
    if (!bare_.is_sequence() || items == nullptr || !place.capacity.empty()) return;
    if (length.empty()) place.capacity = items->bound;
    if (!is_result_ || length.empty() || is_pointer_to_value(*items)) return;
    if (place.value.text == core::returned_hole || length.text == core::returned_hole) return;
    // The caller says how much room there is where the length will go, or by value.
    place.capacity = length.through ? '*' + length.text : std::exchange(length.text, "");
  }

  /// A typedef may hide the star before a struct, but then its name is not the struct's.
  bool is_pointer_to_value(const core::SpelledType& type) const {
    if (!type.pointee.empty()) return stars_in(type.assignable) > own_stars(context_.program, id_);
    if (!core::is_struct(crossing_)) return false;
    const std::vector<std::string> words = identifiers_in(type.assignable);
    const std::vector<std::string> own = identifiers_in(crossing_.spelling.text);
    return words.size() == 1 && !own.empty() && words.back() != own.back();
  }

  void settle_value(core::CPlace& place) const {
    const core::SpelledType* type = type_of(place.value.text);
    if (take_star(place.value) || type == nullptr) return;
    // An optional struct may be behind two pointers, as in `const struct s **`.
    const bool ends_in_const = bare_.is_by_value() && type->pointee.starts_with("const ");
    place.read_only = type->points_to_const || ends_in_const;
    if (place.value.text == core::returned_hole) {
      place.indirect = crossing_.is_by_value() && is_pointer_to_value(*type);
    } else if (!is_result_) {
      if (is_pointer_to_value(*type)) place.value = {place.value.text, true, type->pointee};
    } else if (place.capacity.empty()) {
      require_room(place, *type);
      place.value = {place.value.text, true, type->pointee};
      place.indirect = crossing_.is_by_value() && type->pointee.ends_with('*');
    }
  }

  void require_room(const core::CPlace& place, const core::SpelledType& type) const {
    if (type.pointee.empty() || !bare_.is_sequence() || is_pointer_to_value(type)) return;
    // Only a pointer has a lifetime, so a typedef must be hiding its star.
    if (place.lifetime && place.length.empty()) return;
    context_.error(place.span, "nothing says how much room this result has")
        .help("name the buffer's size with a `.capacity` hole, or in a place: \"out[of size]\"")
        .note(
            "\"out[of any]\" says that the caller promises enough, and \"*out\" that it is a "
            "pointer to be set");
  }

  Elaboration& context_;
  const core::CrossingId id_;
  const core::Crossing& crossing_;
  const core::Crossing& bare_;
  const core::Prototype& prototype_;
  const bool is_result_;
};

}  // namespace

core::CPlace place_as_stated(Elaboration& context, const syntax::TemplateSlot& written,
                             core::CrossingId crossing) {
  const core::Crossing& bare = without_option(context.program, crossing);
  core::CPlace place = written.place
                           ? read_place(*written.place, bare)
                           : core::CPlace{.span = written.name.span, .value = {written.name.text}};
  if (is_constant_extent(place.length.text)) place.capacity = std::exchange(place.length.text, "");
  if (bare.is_by_value() && place.value.text.starts_with('*')) {
    place.value.text = without_blanks(place.value.text.substr(1));
    place.indirect = context.program.crossings[crossing].is_by_value();
  }
  for (const syntax::SlotMarker& marker : written.markers) {
    apply_marker(context, marker, bare, place);
  }
  return place;
}

core::CPlace place_of_member(Elaboration& context, const syntax::TemplateSlot& written,
                             core::CrossingId crossing) {
  core::CPlace place = place_as_stated(context, written, crossing);
  if (written.place && !check_c_text(context, *written.place, CTextKind::phrase)) return place;
  const CTokens tokens = code_tokens(place.value.text);
  if (tokens.empty() || !is_identifier(tokens[0]) ||
      place.value.text.find('\'') != std::string::npos) {
    context.error(place.span, "this is not the name of a struct's member")
        .help(fmt::format("give the C name after the label: {} \"member\"", written.name.text));
  }
  for (const syntax::SlotMarker& marker : written.markers) {
    if (marker.word.text == "until" || marker.word.text == "release") {
      context.error(marker.word.span, backquoted(marker.word.text) + " is only for a slot");
    }
  }
  return place;
}

core::CPlace place_of_slot(Elaboration& context, const syntax::TemplateSlot& written,
                           core::CrossingId crossing, const core::Prototype& prototype,
                           SlotRole role) {
  return SlotPlacer(context, crossing, prototype, role).place(written);
}

const core::PrototypeParameter* find_hole(const core::Prototype& prototype,
                                          const std::string& hole) {
  const auto found = std::ranges::find(prototype.parameters, hole, &core::PrototypeParameter::hole);
  return found != prototype.parameters.end() ? &*found : nullptr;
}

std::string source_of(const Elaboration& context, Span span) {
  return context.sources[span.file].text.substr(span.begin, span.end - span.begin);
}

}  // namespace tenon::elaborate
