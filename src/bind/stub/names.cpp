#include "bind/stub/names.hpp"

#include <algorithm>
#include <cctype>

#include "bind/stub/wording.hpp"
#include "support/files.hpp"
#include "syntax/token.hpp"

namespace tenon::bind::stub {
namespace {

constexpr const char* basis_values =
    "abs app ceil chr concat explode floor foldl foldr getOpt hd ignore implode isSome length map "
    "not null ord print real rev round size str substring tl trunc use valOf vector exnName "
    "exnMessage Bind Chr Div Domain Empty Fail Match Option Overflow Size Span Subscript";
constexpr const char* basis_types =
    "array bool char exn int list option order real string substring unit vector word";

bool is_bindable(const std::string& name) {
  static const Words special =
      split_words("true false nil ref it div mod o before flat inline lazy export");
  return !name.empty() && std::isalpha(static_cast<unsigned char>(name.front())) != 0 &&
         !contains(special, name) && !syntax::kind_spelt(name);
}

std::string claim_first(std::set<std::string>& taken, const Words& candidates) {
  for (const std::string& name : candidates) {
    if (is_bindable(name) && taken.insert(name).second) return name;
  }
  std::string stem = candidates.back();
  if (stem.empty() || std::isalpha(static_cast<unsigned char>(stem.front())) == 0)
    stem.insert(0, "x");
  std::string name = is_bindable(stem) ? stem : stem + '_';
  for (int count = 2; !taken.insert(name).second; ++count) name = stem + std::to_string(count);
  return name;
}

std::string camel_case(Words words, bool is_capitalised) {
  for (std::size_t index = is_capitalised ? 0 : 1; index < words.size(); ++index) {
    char& first = words[index].front();
    first = static_cast<char>(std::toupper(static_cast<unsigned char>(first)));
  }
  return join_words(words, "");
}

/// What most of the functions start with: all before the first `_`, or else the first word.
Words library_prefix(const CHeader& header) {
  std::map<Words, std::size_t> counts;
  for (const CFunction& function : header.functions) {
    const std::size_t underscore = function.name.find('_');
    Words words = words_of(function.name.substr(0, underscore));
    if (underscore == std::string::npos && !words.empty()) words.resize(1);
    ++counts[words];
  }
  for (const auto& [words, count] : counts) {
    if (count > 1 && 2 * count > header.functions.size()) return words;
  }
  return words_of(stem_of(header.path));
}

std::size_t shared_words(const std::vector<Words>& names) {
  std::size_t count = 0;
  const auto goes_on = [&](const Words& words) {
    return words.size() > count + 1 && words[count] == names.front()[count];
  };
  while (names.size() > 1 && std::ranges::all_of(names, goes_on)) ++count;
  return count;
}

/// The abbreviations of `errno.h`, which many libraries borrow.
Words spelt_out(Words words, bool is_like_errno) {
  static const std::map<std::string, std::string> meanings{
      {"einval", "invalid"},   {"inval", "invalid"},    {"enomem", "no memory"},
      {"nomem", "no memory"},  {"enoent", "not found"}, {"enospc", "no space"},
      {"eexist", "exists"},    {"erange", "range"},     {"eagain", "again"},
      {"etrunc", "truncated"}, {"ebusy", "busy"},       {"notfound", "not found"}};
  if (words.size() > 1 && contains({"e", "err", "error"}, words.front()))
    words.erase(words.begin());
  if (words.size() != 1) return words;
  if (const auto found = meanings.find(words.front()); found != meanings.end())
    return split_words(found->second);
  return is_like_errno ? Words{words.front().substr(1)} : words;
}

}  // namespace

std::string Labels::claim(const std::string& c_name) {
  // A slot's name becomes that of a C parameter, so it must not be one of the usual macros.
  const std::string name = camel_case(words_of(c_name), false);
  const bool is_macro = contains({"errno", "stdin", "stdout", "stderr", "unix", "linux"}, name);
  return claim_first(taken_, {is_macro ? name + '_' : name});
}

MlNames::MlNames(const CHeader& header) : prefix_(library_prefix(header)) {
  for (const std::string& name : split_words(basis_values)) values_.insert(name);
  for (const std::string& name : split_words(basis_types)) types_.insert(name);
}

Words MlNames::own_words(const std::string& c_name) const {
  Words words = words_of(c_name);
  if (words.size() > prefix_.size() && std::equal(prefix_.begin(), prefix_.end(), words.begin())) {
    words.erase(words.begin(), words.begin() + std::ssize(prefix_));
  }
  return words;
}

std::string MlNames::value(const std::string& c_name) {
  return claim_first(values_,
                     {camel_case(own_words(c_name), false), camel_case(words_of(c_name), false)});
}

std::string MlNames::type(const std::string& c_name) {
  Words words = words_of(c_name.substr(c_name.rfind(' ') + 1));
  if (words.size() > 1 && contains({"t", "s", "e", "st", "struct"}, words.back())) words.pop_back();
  const std::string whole = join_words(words, "_");
  return claim_first(types_, {join_words(own_words(whole), "_"), whole});
}

std::string MlNames::exact_type(const std::string& c_name) {
  return claim_first(types_, {c_name.substr(c_name.rfind(' ') + 1)});
}

Words MlNames::constructors(const Words& c_names) {
  std::vector<Words> names;
  for (const std::string& name : c_names) names.push_back(own_words(name));
  const auto shared = static_cast<std::ptrdiff_t>(shared_words(names));
  const bool is_like_errno =
      names.size() > 2 && std::ranges::all_of(names, [&](const Words& words) {
        return std::ssize(words) == shared + 1 && words.back().size() > 2 &&
               words.back().starts_with('e');
      });
  Words claimed;
  for (std::size_t index = 0; index < names.size(); ++index) {
    const Words& own = names[index];
    const Words shortest = spelt_out({own.begin() + shared, own.end()}, is_like_errno);
    const std::string whole = camel_case(words_of(c_names[index]), true);
    const bool is_capitalised = !whole.empty() && std::isupper(whole.front()) != 0;
    claimed.push_back(claim_first(values_, {camel_case(shortest, true), camel_case(own, true),
                                            is_capitalised ? whole : 'C' + whole}));
  }
  return claimed;
}

}  // namespace tenon::bind::stub
