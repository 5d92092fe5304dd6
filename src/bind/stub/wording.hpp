#pragma once

#include <initializer_list>
#include <string>

#include "support/words.hpp"

/// What the words of C's names and comments suggest. Case never matters.
namespace tenon::bind::stub {

using Phrases = std::initializer_list<std::string_view>;

/// `XML_ParserFree` has the words `xml`, `parser` and `free`.
Words words_of(std::string_view name);
bool has_word(std::string_view name, Phrases words);

/// Whether the text holds any of the phrases, wherever its lines break.
bool says(std::string_view text, Phrases phrases);
/// Whether a sentence or a `@param` of `comment` has the word `name` and any of the phrases.
bool says_of(std::string_view comment, const std::string& name, Phrases phrases);

bool is_plural(std::string_view name);
bool names_length(std::string_view name);
/// Only of such words as `n` and `len`, so it does not say what it measures.
bool names_only_length(std::string_view name);
bool names_context(std::string_view name);
bool names_output(std::string_view name);
bool names_error(std::string_view name);

/// Of a function's name.
bool names_constructor(std::string_view name);
bool names_destructor(std::string_view name);
bool names_question(std::string_view name);
bool names_measure(std::string_view name);

}  // namespace tenon::bind::stub
