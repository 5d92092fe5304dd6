#include "elaborate/boundary/public_names.hpp"

#include <algorithm>
#include <cctype>

namespace tenon::elaborate {
namespace {

std::string in_capitals(std::string text) {
  for (char& letter : text) {
    letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  }
  return text;
}

/// The component's name is not known yet, so any prefix may turn out to be that.
bool may_be_service(const std::string& name) {
  constexpr std::string_view endings[] = {"_init", "_error", "_retain", "_release", "_reset"};
  const bool is_accessor =
      name.find("_get_") != std::string::npos || name.find("_make_") != std::string::npos;
  return !is_accessor &&
         std::ranges::any_of(endings, [&](auto ending) { return name.ends_with(ending); });
}

}  // namespace

std::string PublicNames::spelled(const std::string& name) const {
  return rules_.ada_name != nullptr ? rules_.ada_name(name) : name;
}

std::string PublicNames::key(const std::string& name) const {
  return rules_.ada_name != nullptr ? in_capitals(spelled(name)) : name;
}

bool PublicNames::is_free(const std::string& name) const {
  return !taken_.contains(key(name)) && !rules_.is_keyword(name) && !rules_.is_in_library(name) &&
         !may_be_service(name);
}

std::string PublicNames::claim(const std::string& hint) {
  const bool is_in_capitals = hint == in_capitals(hint);
  const std::string wanted = rules_.is_reserved(hint) ? "ml_" + hint : hint;
  const std::string second = wanted + (is_in_capitals ? "_ML" : "_ml");
  std::string name = is_free(wanted) ? wanted : second;
  for (int number = 2; !is_free(name); ++number) name = second + std::to_string(number);
  reserve(name);
  return name;
}

std::string PublicNames::claim_enumerator(const std::string& hint) {
  return claim(rules_.ada_name != nullptr ? hint : in_capitals(hint));
}

std::string PublicNames::member(const std::string& label, std::set<std::string>& others) const {
  const bool is_ada = rules_.ada_name != nullptr;
  std::string name = label;
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
  if (name.empty() || name[0] == '_' || rules_.is_reserved(name)) name = "field" + name;
  if (std::isdigit(static_cast<unsigned char>(name[0])) != 0)
    name.insert(0, is_ada ? "field" : "_");
  if (!is_ada && (rules_.is_keyword(name) || rules_.may_be_macro(name))) name += '_';
  const std::string first = name;
  for (int number = 2; !others.insert(key(name)).second; ++number) {
    name = first + std::to_string(number);
  }
  return spelled(name);
}

std::string in_snake_case(std::string_view text) {
  std::string words;
  bool follows_small = false;
  for (const char each : text) {
    const auto letter = static_cast<unsigned char>(each);
    const bool is_part = std::isalnum(letter) != 0;
    const bool ends_word = !is_part || (follows_small && std::isupper(letter) != 0);
    if (ends_word && !words.empty() && !words.ends_with('_')) words += '_';
    if (is_part) words += static_cast<char>(std::tolower(letter));
    follows_small = std::islower(letter) != 0;
  }
  if (words.ends_with('_')) words.pop_back();
  return words;
}

std::string stem_of_type(const std::string& name) {
  return name.size() > 2 && name.ends_with("_t") ? name.substr(0, name.size() - 2) : name;
}

}  // namespace tenon::elaborate
