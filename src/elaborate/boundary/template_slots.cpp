#include "elaborate/boundary/template_slots.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "core/macro.hpp"
#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/keeping.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/boundary/template_types.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

using WrittenSlots = std::vector<syntax::TemplateSlot>;

/// Whether the macro has a hole for the slot: it states no place, or one such as "`x`[of n]".
bool has_own_hole(const syntax::TemplateSlot& written) {
  return !written.place || written.place->text.starts_with(backquoted(written.name.text));
}

class PrimitiveSlots {
 public:
  PrimitiveSlots(TemplateScope& scope, core::Primitive& primitive)
      : scope_(scope), context_(scope.context), primitive_(primitive) {}

  void elaborate(const WrittenSlots& parameters, const WrittenSlots& results) {
    DistinctNames names(context_, "name", "primitive");
    add_all(parameters, SlotRole::parameter, names, primitive_.parameters);
    parameter_count_ = nameable_.parameters.size();
    add_all(results, SlotRole::result, names, primitive_.results);
    convert_all(parameters, SlotRole::parameter, primitive_.parameters);
    convert_all(results, SlotRole::result, primitive_.results);
    settle_keeping(context_, parameters, primitive_);
  }

 private:
  void add_all(const WrittenSlots& written, SlotRole role, DistinctNames& names,
               std::vector<core::Slot>& slots) {
    for (const syntax::TemplateSlot& each : written) {
      names.add(each.name);
      core::Slot slot{each.name.text, elaborate_type(context_, scope_.environment, each.type)};
      const auto* named = std::get_if<syntax::ConstructedType>(&context_.ast[each.type].node);
      if (role == SlotRole::parameter && !primitive_.intrinsic && named != nullptr &&
          context_.types.as<core::Arrow>(slot.type) != nullptr) {
        slot.callback = find_type(context_, scope_.environment, named->constructor)->callback;
      }
      if (!slot.callback.valid() && !each.place)
        nameable_.parameters.push_back({slot.name, slot.name});
      slots.push_back(std::move(slot));
    }
  }

  void convert_all(const WrittenSlots& written, SlotRole role, std::vector<core::Slot>& slots) {
    // The Basis's own templates know how the other types are represented.
    if (primitive_.intrinsic || context_.is_library(primitive_.span)) return;
    for (std::size_t index = 0; index < slots.size(); ++index) {
      const syntax::TemplateSlot& each = written[index];
      core::Slot& slot = slots[index];
      if (slot.callback.valid()) {
        check_callback_slot(each);
      } else if (!needs_conversion(context_, each, slot.type, role)) {
        if (role == SlotRole::result) refuse_keeping(each);
      } else if (scope_.declared().is_ada) {
        refuse_conversion(scope_, each, slot.type, role);
      } else {
        slot.conversion = convert(each, slot.type, role);
      }
    }
  }

  void check_callback_slot(const syntax::TemplateSlot& written) {
    if (written.place) {
      context_.error(written.place->span, "a callback cannot state a place")
          .help("assign its holes in the macro");
    }
    for (const syntax::SlotMarker& marker : written.markers) {
      if (is_about_keeping(marker)) continue;
      context_.error(marker.word.span, backquoted(marker.word.text) + " is not for a callback")
          .help("say how long C keeps it with `scoped` or `per`");
    }
  }

  void refuse_keeping(const syntax::TemplateSlot& written) {
    for (const syntax::SlotMarker& marker : written.markers) {
      if (is_about_keeping(marker)) refuse(marker, "a parameter");
    }
  }

  void refuse(const syntax::SlotMarker& marker, const char* user) {
    context_.error(marker.word.span, fmt::format("`{}` is only for {}", marker.word.text, user));
  }

  /// The text by which `Mappings::find` chooses among C types.
  std::string mention_of(Span type) const {
    std::string mention = source_of(context_, type);
    for (const std::string& word : identifiers_in(mention)) {
      const auto found = scope_.spellings.find(word);
      if (found != scope_.spellings.end()) mention += ' ' + found->second;
    }
    return mention;
  }

  bool names_callback(Span type) const {
    return std::ranges::any_of(identifiers_in(source_of(context_, type)), [&](const auto& word) {
      const TypeStructure* named = scope_.environment.types.find(word);
      return named != nullptr && named->callback.valid();
    });
  }

  std::optional<core::Member> convert(const syntax::TemplateSlot& written, TypeId type,
                                      SlotRole role) {
    const Span span = context_.ast[written.type].span;
    if (role == SlotRole::result) {
      map_callbacks_in(scope_, written.type);
    } else if (names_callback(span)) {
      context_.error(span, "a callback can be given to C only as a parameter of its own")
          .help("where C also accepts NULL, write a second primitive that passes that");
      return std::nullopt;
    }
    const core::CrossingId crossing = scope_.mappings.find(type, mention_of(span), span);
    if (!crossing.valid()) return std::nullopt;
    core::Member member{written.name.text, place_of(written, crossing), crossing};
    const core::Crossing& bare = without_option(context_.program, crossing);
    if (written.place) fill_place(written, role, member.place);
    if (has_own_hole(written)) use_own_holes(bare, member);
    for (const syntax::SlotMarker& marker : written.markers) check_marker(marker, role, member);
    if (written.place && has_own_hole(written)) check_own_extent(member);
    scope_.mappings.check(member, role == SlotRole::result ? Flow::into_ml : Flow::out_of_ml);
    return member;
  }

  /// A slot's place is written as a member's is, and has most of its markers.
  core::CPlace place_of(const syntax::TemplateSlot& written, core::CrossingId crossing) {
    syntax::TemplateSlot member{{"value", written.name.span}, written.type, written.place};
    for (const syntax::SlotMarker& marker : written.markers) {
      const std::string& word = marker.word.text;
      if (word == "cut" || word == "malloc" || word == "static") member.markers.push_back(marker);
    }
    core::CPlace place = place_as_stated(context_, member, crossing);
    if (written.place && check_c_text(context_, *written.place, CTextKind::place) &&
        place.value.empty()) {
      context_.error(place.span, "this string must say where the value is");
    }
    return place;
  }

  /// "`x`[n]" is room for so many, as "`x`[of n]" is.
  static void read_own_extent(const std::string& name, core::CPlace& place) {
    if (std::exchange(place.value.text, "") != backquoted(name)) {
      place.capacity = place.length.text = "";
    } else if (place.capacity.empty() && !place.is_array && !core::ends_in_null(place)) {
      place.capacity = std::exchange(place.length.text, "");
    }
  }

  void check_own_extent(const core::Member& member) {
    const bool is_optional =
        context_.program.crossings[member.crossing].form == CrossingForm::option;
    if (core::ends_in_null(member.place) || (!member.place.capacity.empty() && !is_optional))
      return;
    context_.error(member.place.span, "after a slot's own hole comes the extent of a sequence")
        .help(fmt::format("write \"`{0}`[of COUNT]\", or \"`{0}`[NULL]\"", member.name));
  }

  void fill_place(const syntax::TemplateSlot& written, SlotRole role, core::CPlace& place) {
    if (has_own_hole(written)) read_own_extent(written.name.text, place);
    const bool is_early = role == SlotRole::parameter;
    fill_holes(place.value.text, place.span, is_early);
    fill_holes(place.length.text, place.span, is_early);
    fill_holes(place.data, place.span, is_early);
    fill_holes(place.capacity, place.span, is_early || has_own_hole(written));
    // ML supplies no pointer here: it writes where the one that is there points.
    if (is_early) place.value.through = std::exchange(place.indirect, false);
  }

  /// `is_early`: the text is evaluated before the macro, so it cannot name a result.
  void fill_holes(std::string& text, Span span, bool is_early) {
    text = with_holes(text, nameable_);
    const auto begin = nameable_.parameters.begin();
    const auto end =
        is_early ? begin + std::ptrdiff_t(parameter_count_) : nameable_.parameters.end();
    for (const core::MacroPiece& piece : core::split_macro(text)) {
      using Kind = core::MacroPiece::Kind;
      if (piece.kind == Kind::text) continue;
      const bool is_known =
          std::ranges::count(begin, end, piece.text, &core::PrototypeParameter::name) > 0;
      if (piece.kind == Kind::value && is_known) continue;
      context_
          .error(span, fmt::format("this place cannot name {}",
                                   text.substr(piece.begin, piece.end - piece.begin)))
          .note(is_early ? "it can name the parameters that are no callbacks and state no place"
                         : "it can name the slots that are no callbacks and state no place");
    }
  }

  /// Takes a length or a context from a further hole, where the macro has one.
  void use_own_holes(const core::Crossing& bare, core::Member& member) const {
    const auto has = [&](core::MacroPiece::Kind kind) {
      return core::has_hole(primitive_.text.text, kind, member.name);
    };
    core::CPlace& place = member.place;
    place.value.text.clear();
    if (bare.is_sequence() && !core::ends_in_null(place) && has(core::MacroPiece::Kind::length)) {
      place.length.text = backquoted(member.name + ".length");
    } else if (bare.form == CrossingForm::function && has(core::MacroPiece::Kind::data)) {
      place.data = backquoted(member.name + ".data");
    }
  }

  void check_marker(const syntax::SlotMarker& marker, SlotRole role, core::Member& member) {
    const std::string& word = marker.word.text;
    const core::Crossing& crossing = context_.program.crossings[member.crossing];
    const core::Crossing& bare = without_option(context_.program, member.crossing);
    core::CPlace& place = member.place;
    const bool is_copied = !place.capacity.empty() || place.is_array;
    if (word == "until") {
      refuse(marker, "an export");
    } else if (word == "release") {
      place.releases = true;
      if (role != SlotRole::result || bare.form != CrossingForm::handle)
        refuse(marker, "a result that is a handle");
    } else if (role == SlotRole::result && word != "malloc") {
      refuse(marker, "a parameter");
    } else if (word == "cut") {
      if (!is_copied) refuse(marker, "a place that has a capacity");
    } else if (role == SlotRole::result) {
      const bool is_block = bare.is_sequence()
                                ? bare.form != CrossingForm::buffer && !is_copied
                                : bare.is_by_value() && (&bare != &crossing || place.indirect);
      if (!is_block || primitive_.constant) refuse(marker, "a pointer to what ML copies");
      if (!marker.allocator) place.lifetime->text = "free";
    } else if (!is_about_keeping(marker) &&
               (crossing.form == CrossingForm::scalar || crossing.form == CrossingForm::foreign)) {
      refuse(marker, "a value that has pointers");
    }
  }

  TemplateScope& scope_;
  Elaboration& context_;
  core::Primitive& primitive_;
  /// The slots that a place may name, as if they were a C function's parameters.
  core::Prototype nameable_;
  /// How many of those are the primitive's parameters.
  std::size_t parameter_count_ = 0;
};

}  // namespace

bool needs_conversion(Elaboration& context, const syntax::TemplateSlot& written, TypeId type,
                      SlotRole role) {
  if (has_error(context, type)) return false;
  const Crossing crossing = crossing_of(context, type);
  return crossing == Crossing::impossible ||
         (crossing == Crossing::sequence && role == SlotRole::result) || written.place ||
         !std::ranges::all_of(written.markers, is_about_keeping);
}

void refuse_conversion(TemplateScope& scope, const syntax::TemplateSlot& written, TypeId type,
                       SlotRole role) {
  Elaboration& context = scope.context;
  const Span span = context.ast[written.type].span;
  const std::string shown = quoted_type(context, scope.environment, type);
  const Crossing crossing = crossing_of(context, type);
  if (crossing == Crossing::sequence && role == SlotRole::result) {
    context.error(span, fmt::format("the type {} can cross to Ada only as a parameter", shown))
        .help("take an array as a parameter, and fill it in");
  } else if (crossing != Crossing::impossible) {
    context.error(written.name.span, "this slot's place or marker has a meaning only in C");
  } else {
    Diagnostic& error = context.error(span, fmt::format("the type {} cannot cross to Ada", shown));
    if (context.types.as<core::Arrow>(type) != nullptr) {
      error.help("a function can only be a primitive's parameter, with a `callback` as its type");
    } else if (context.types.as<core::RecordType>(type) != nullptr) {
      error.help("give each part its own name and type, and write `()` for none");
    } else {
      error.help("use scalars, strings, a template's types, or vectors and arrays of scalars");
    }
  }
}

void elaborate_primitive_slots(TemplateScope& scope, const WrittenSlots& parameters,
                               const WrittenSlots& results, core::Primitive& primitive) {
  PrimitiveSlots(scope, primitive).elaborate(parameters, results);
}

}  // namespace tenon::elaborate
