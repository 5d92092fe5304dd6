#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "mil/macro_reader.hpp"

/// The facts about a macro that follow from its tokens in the same way in every target.
namespace tenon::backend {

/// The text of a macro's tokens, without comments.
using Spellings = std::span<const std::string_view>;

/// What a target's language says about the tokens of a macro.
struct MacroSyntax {
  std::string_view assignment;
  /// Whether what follows this token may be evaluated many times, or never.
  bool (*branches)(std::string_view token);
  // Of the hole at `at`: see `mil::SlotFacts`.
  bool (*needs_variable)(Spellings text, std::size_t at);
  bool (*takes_address)(Spellings text, std::size_t at);
};

/// Empty outside the text.
std::string_view spelling_at(Spellings text, std::size_t at);

bool is_hole(std::string_view token);

/// Whether the token is a word, a number or a hole.
bool is_name_or_number(std::string_view token);

/// The position after the bracket that closes the one at `open`.
std::size_t after_brackets(Spellings text, std::size_t open);

/// The position after any members and their subscripts that start at `at`, as in `.items[i + 1]`.
std::size_t after_members(Spellings text, std::size_t at);

/// The expression for a primitive's one result: all of a constant's text, or what stands between
/// "`r` =" and ";". Absent if the text has another form.
std::optional<Spellings> assigned_expression(const sil::Primitive& primitive, Spellings text,
                                             const MacroSyntax& syntax);

/// The facts about the slots, and `reads_first`.
mil::MacroFacts facts_about_slots(const sil::Primitive& primitive, Spellings text,
                                  const MacroSyntax& syntax);

/// See `mil::MacroFacts::only_reads`.
bool only_reads(Spellings expression);

/// Whether the expression for a `real` result is taken to have that type. One without a
/// parenthesis or a point, such as `1` or a name, may well be an integer.
bool is_plainly_real(const sil::Program& program, const sil::Primitive& primitive,
                     Spellings expression);

/// Cuts the text of a pure primitive into one statement for each of its several results. Gives none
/// if their numbers differ, or if a statement mentions another's result.
std::vector<sil::Primitive> cut_by_result(const sil::Primitive& primitive);

}  // namespace tenon::backend
