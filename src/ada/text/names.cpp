#include "ada/text/names.hpp"

#include <utility>

#include "backend/text.hpp"

namespace tenon::ada {
namespace {

bool is_small_letter(char character) {
  return character >= 'a' && character <= 'z';
}

bool is_capital_letter(char character) {
  return character >= 'A' && character <= 'Z';
}

}  // namespace

bool is_reserved(std::string_view name) {
  return backend::is_among(
      name,
      " abort abs abstract accept access aliased all and array at begin body case constant declare"
      " delay delta digits do else elsif end entry exception exit for function generic goto if in"
      " interface is limited loop mod new not null of or others out overriding package parallel"
      " pragma private procedure protected raise range record rem renames requeue return reverse"
      " select separate some subtype synchronized tagged task terminate then type until use when"
      " while with xor ");
}

bool is_predefined(std::string_view name) {
  return is_reserved(name) ||
         backend::is_among(name,
                           " ada ascii boolean character false float integer interfaces long_float"
                           " long_long_integer positive short_integer short_short_integer standard"
                           " string system tenon true ");
}

bool is_support_name(std::string_view name) {
  return backend::is_among(
      name,
      " array_length dynamic enter finalise_later int int_inf int8 int16 int32"
      " int64 keep mark nothing real_from_bits real32 real64 release retain text text_cell"
      " text_items to_text unit unlikely word word8 word16 word32 word64 ");
}

std::string public_identifier_for(std::string_view hint) {
  std::string name = backend::plain_name(hint);
  if (name[0] >= '0' && name[0] <= '9') name.insert(0, "ml_");
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool starts_word = at == 0 || name[at - 1] == '_';
    if (starts_word && is_small_letter(name[at]))
      name[at] = static_cast<char>(name[at] - 'a' + 'A');
  }
  return name;
}

std::string identifier_for(std::string_view hint) {
  std::string words;
  for (const char character : hint) {
    if (is_capital_letter(character) && !words.empty() && is_small_letter(words.back())) {
      words += '_';
    }
    words += character;
  }
  return public_identifier_for(words);
}

NameScope::NameScope(Test is_forbidden, Speller speller)
    : backend::NameScope({.identifier_for = speller, .ignores_case = true},
                         [is_forbidden = std::move(is_forbidden)](const std::string& name) {
                           return is_predefined(name) || is_forbidden(name);
                         }) {}

std::string NameScope::claim(std::string_view hint, std::string_view qualifier) {
  const std::string name = backend::folded(backend::plain_name(hint));
  const bool needs_article = qualifier.empty() && (is_predefined(name) || is_support_name(name));
  return backend::NameScope::claim(hint, needs_article ? "the" : qualifier);
}

}  // namespace tenon::ada
