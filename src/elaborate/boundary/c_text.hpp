#pragma once

#include <span>

#include "elaborate/elaboration.hpp"

/// The tokens of the C text in a clause's strings.
namespace tenon::elaborate {

using CTokens = std::vector<std::string>;
using CTokenSpan = std::span<const std::string>;

/// Blanks and comments are tokens too, so that the text can be put together again.
CTokens split_tokens(std::string_view text);
CTokens code_tokens(std::string_view text);
std::string spell(CTokenSpan tokens);

bool is_word_letter(char letter);
bool is_identifier(const std::string& token);
bool is_hole(const std::string& token);
/// White space or a comment.
bool is_blank(const std::string& token);
bool is_one_of(const std::string& token, std::initializer_list<std::string_view> words);

int depth_change(const std::string& token);
/// Each gives the size of `tokens` if there is no such token.
std::size_t closer_of(CTokenSpan tokens, std::size_t open);
std::size_t position_in(CTokenSpan tokens, std::string_view token);

/// What a string is to hold. A `phrase` is a type, a name or an expression without holes.
enum class CTextKind { statements, place, phrase };

/// Reports text that would spoil the C around it, such as a bracket that is never closed.
bool check_c_text(Elaboration& context, const syntax::Literal& text, CTextKind kind);

}  // namespace tenon::elaborate
