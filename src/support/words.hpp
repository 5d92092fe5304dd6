#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tenon {

using Words = std::vector<std::string>;

/// Splits at blanks, and honours quotes and backslashes as a shell does. Expands nothing.
Words split_words(std::string_view text);

std::string join_words(const Words& words, std::string_view separator = " ");

/// Adds each of `more` to `words`, after `prefix`.
void append(Words& words, const Words& more, const std::string& prefix = "");

bool contains(const Words& words, std::string_view word);

}  // namespace tenon
