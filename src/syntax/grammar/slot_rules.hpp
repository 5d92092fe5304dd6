#pragma once

#include "syntax/grammar/rules.hpp"

/// The phrases that templates and the `export` clause share.
namespace tenon::syntax::grammar {

template <class Parser, class Attribute = AttributeOf<Parser>>
constexpr auto if_present(const Parser& parser) {
  return maybe(parser->*make<std::optional<Attribute>>);
}

/// Matches as `string` does, but a syntax error does not offer it: it is seldom what is missing.
constexpr auto rare_string = one_of<Literal>(ahead(TokenKind::literal) >> string);

constexpr auto marker_word(std::string_view text) {
  return primitive<Name>([text](State& state, Name& name) {
    return state.next().text == text && take_module_name(state, name);
  });
}

inline SlotMarker mark_owner(const Phrase&, Name word, Name owner) {
  return {std::move(word), std::nullopt, std::move(owner)};
}

constexpr auto slot_marker = one_of<SlotMarker>(
    marker_word("static")->*make<SlotMarker> | marker_word("cut")->*make<SlotMarker> |
    marker_word("release")->*make<SlotMarker> | marker_word("scoped")->*make<SlotMarker> |
    (marker_word("per") >> value_name)->*mark_owner |
    (marker_word("malloc") >> if_present(rare_string))->*make<SlotMarker> |
    (marker_word("until") >> value_name)->*mark_owner);

inline TemplateSlot start_slot(const Phrase&, Name name, std::optional<Literal> place,
                               std::vector<SlotMarker> markers) {
  return {std::move(name), {}, std::move(place), std::move(markers)};
}

inline TemplateSlot finish_slot(const Phrase&, TemplateSlot slot, TypeId slot_type) {
  slot.type = slot_type;
  return slot;
}

constexpr auto slot_called = [](const auto& name) {
  return (name >> if_present(rare_string) >> *slot_marker)->*start_slot;
};

constexpr auto slot = (slot_called(value_name) >> colon >> type)->*finish_slot;
constexpr auto slots = (left_parenthesis >> maybe(slot % comma) >> right_parenthesis)
                           ->*make<std::vector<TemplateSlot>>;

constexpr auto member = (slot_called(label) >> maybe(colon >> type))->*finish_slot;
constexpr auto members =
    (left_brace >> member % comma >> right_brace)->*make<std::vector<TemplateSlot>>;

inline TemplateSlot place_argument(const Phrase&, Literal place, std::vector<SlotMarker> markers,
                                   TypeId argument_type) {
  return {{"value", place.span}, argument_type, std::move(place), std::move(markers)};
}

constexpr auto mapped_argument =
    (of_ >> string >> *slot_marker >> maybe(ahead(TokenKind::colon) >> colon >> type))
        ->*place_argument;

constexpr auto mapped_alternative =
    (long_value_name >> string >> if_present(mapped_argument))->*make<AlternativeMapping>;

constexpr auto alternatives = (left_parenthesis >> mapped_alternative % comma >> right_parenthesis)
                                  ->*make<std::vector<AlternativeMapping>>;

inline FailureArm finish_last_arm(const Phrase& phrase, Literal value) {
  return {.span = phrase.span(), .value = std::move(value)};
}

inline FailureArm finish_arm(const Phrase& phrase, LongName exception,
                             std::optional<TemplateSlot> payload, Literal value) {
  return {phrase.span(), std::move(exception), std::move(payload), std::move(value)};
}

constexpr auto payload = maybe(one_of<std::optional<TemplateSlot>>(
    underscore->*make<std::optional<TemplateSlot>> |
    slot_called(value_name)->*make<std::optional<TemplateSlot>>));

constexpr auto failure_arm =
    one_of<FailureArm>((underscore >> double_arrow >> string)->*finish_last_arm |
                       (long_value_name >> payload >> double_arrow >> string)->*finish_arm);

constexpr auto outcomes =
    (if_present(one_of<Name>(ahead(TokenKind::with) >> with_ >> value_name)) >>
     if_present(one_of<Literal>(word("returns") >> string)) >>
     maybe((ahead(TokenKind::handle) >> handle_ >> failure_arm % bar)
               ->*make<std::vector<FailureArm>>))
        ->*make<Outcomes>;

/// What follows the word `callback`.
constexpr auto callback_declaration =
    (value_name >> slots >> colon >> slots >> equals >> string)->*make<TemplateCallback>;

}  // namespace tenon::syntax::grammar
