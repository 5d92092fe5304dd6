#include "bind/stub/siblings.hpp"

#include <algorithm>

#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

bool is_size_type(const CType& type) {
  return says(type.alias, {"size", "len"});
}

bool is_counter(const CType& type) {
  return type.is(Kind::pointer) && type.inner->is(Kind::integer) && !type.inner->is_const &&
         type.inner->size > 1;
}

bool names_position(const std::string& name) {
  return has_word(name, {"offset", "off", "index", "idx", "i", "pos", "position", "start", "at",
                         "from", "line", "id", "align", "alignment", "seed"});
}

/// Text ends in NUL, so it has a length only if the name clearly says so.
bool measures_text(const std::string& length, const std::string& text) {
  const Words words = words_of(length);
  const bool is_label =
      has_word(text, {"path", "file", "filename", "name", "mode", "format", "fmt"});
  if (words.size() != 1) return has_word(length, {"buf", "buffer", "byte", "bytes"});
  return says(length, {"len"}) || (!is_label && names_length(length) && length != "count");
}

}  // namespace

bool is_untyped_pointer(const CType& type) {
  return type.is(Kind::pointer) && type.inner->is(Kind::nothing) && !type.inner->is_const &&
         type.inner->key.empty();
}

std::optional<std::size_t> context_parameter(const CType& function) {
  std::optional<std::size_t> found;
  const std::vector<Declaration>& all = function.parameters;
  for (std::size_t index = 0; index < all.size(); ++index) {
    if (!is_untyped_pointer(all[index].type)) continue;
    if (names_context(all[index].name)) return index;
    if (has_word(all[index].name, {"item", "element", "key", "value", "block", "mem"})) continue;
    const bool is_buffer = index + 1 < all.size() && is_size_type(all[index + 1].type);
    if (!is_buffer && (!found || index + 1 == all.size())) found = index;
  }
  return found;
}

/// As `src_len` is after `src`, `nitems` after `items`, and `avail_in` after `next_in`.
bool Siblings::is_named_after(Index length, Index items) const {
  const std::string& name = all_[length].name;
  const Words stems = words_of(all_[items].name);
  if (stems.empty()) return false;
  std::string stem = stems.back();
  if (contains({'n' + stem, "num" + stem}, join_words(words_of(name), ""))) return true;
  if (name == "argc") return stem == "argv";
  if (is_plural(stem) && stem.ends_with('s')) stem.pop_back();
  const auto has_stem = [&](const std::string& word) {
    return word == stem || (word.starts_with(stem) && (stem.size() > 2 || word == stem + "len"));
  };
  return names_length(name) && std::ranges::any_of(words_of(name), has_stem);
}

bool Siblings::may_measure(Index length, Index items) const {
  const Declaration& number = all_[length];
  const CType& type = is_counter(number.type) ? *number.type.inner : number.type;
  const CType& element = *all_[items].type.inner;
  if (number.name.empty()) {
    if (element.is(Kind::pointer)) return length < items;
    return length > items && (is_size_type(type) || element.is(Kind::nothing) || element.is_byte());
  }
  if (element.is(Kind::character)) return measures_text(number.name, all_[items].name);
  return names_length(number.name) ||
         (length > items && is_size_type(type) && !names_position(number.name));
}

/// One that is named after the items, else the next, else the one before.
template <class Test>
std::optional<Siblings::Index> Siblings::take_nearest(Index items, Test has_right_type) {
  const auto is_free = [&](Index index) {
    return index < size() && index != items && !is_taken(index) && has_right_type(all_[index].type);
  };
  const auto belongs_elsewhere = [&](Index length) {
    for (Index other = 0; other < size(); ++other) {
      const bool is_sequence = all_[other].type.is_address() && !is_counter(all_[other].type);
      if (other != items && is_sequence && is_named_after(length, other)) return true;
    }
    return false;
  };
  std::optional<Index> found;
  for (Index index = 0; index < size() && !found; ++index) {
    if (is_free(index) && is_named_after(index, items)) found = index;
  }
  for (const Index index : {items + 1, items - 1}) {
    if (!found && is_free(index) && may_measure(index, items) && !belongs_elsewhere(index)) {
      found = index;
    }
  }
  if (found) take(*found);
  return found;
}

std::optional<Siblings::Index> Siblings::take_length(Index items) {
  return take_nearest(items, [](const CType& type) { return type.is(Kind::integer); });
}

std::optional<Siblings::Index> Siblings::take_count_in_use(Index array) {
  const std::optional<Index> count = Siblings(*this).take_length(array);
  if (!count || !(is_named_after(*count, array) || names_only_length(all_[*count].name)))
    return std::nullopt;
  take(*count);
  return count;
}

std::optional<Siblings::Index> Siblings::take_shared_length(Index items) {
  const auto is_alike = [&](Index index) {
    if (index >= size() || !all_[index].type.is_address()) return false;
    const CType& element = *all_[index].type.inner;
    const bool is_plain =
        element.is(Kind::integer) || element.is(Kind::real) || element.is(Kind::nothing);
    const std::string& name = all_[index].name;
    return is_plain && element.key.empty() && element.name == all_[items].type.inner->name &&
           !names_length(name) && !names_context(name) &&
           !has_word(name, {"key", "iv", "nonce", "salt", "tag"});
  };
  Index end = items;
  while (is_alike(end)) ++end;
  const bool is_shared = end > items + 1 || (end > items && is_alike(items - 1));
  if (!is_shared || end == size() || !all_[end].type.is(Kind::integer) ||
      !names_only_length(all_[end].name))
    return std::nullopt;
  take(end);
  return end;
}

std::optional<Siblings::Index> Siblings::take_counter(std::optional<Index> items) {
  if (items) {
    if (const std::optional<Index> near = take_nearest(*items, is_counter)) return near;
  }
  for (Index index = items.value_or(0); index < size(); ++index) {
    const Declaration& each = all_[index];
    if (is_taken(index) || !is_counter(each.type)) continue;
    const bool follows_buffer = items && index == *items + 2 && is_taken(index - 1);
    const bool is_length = names_length(each.name) || is_size_type(*each.type.inner);
    if (!is_length || names_position(each.name) || (items && !follows_buffer)) continue;
    take(index);
    return index;
  }
  return std::nullopt;
}

std::optional<Siblings::Index> Siblings::take_context(Index function) {
  const auto is_free = [&](Index index) {
    if (index >= size() || is_taken(index) || !is_untyped_pointer(all_[index].type)) return false;
    const bool has_length = index + 1 < size() && all_[index + 1].type.is(Kind::integer) &&
                            may_measure(index + 1, index);
    return names_context(all_[index].name) || !has_length;
  };
  std::vector<Index> candidates{function + 1, function - 1};
  for (Index index = 0; index < size(); ++index) {
    if (index > function || names_context(all_[index].name)) candidates.push_back(index);
  }
  const auto found = std::ranges::find_if(candidates, is_free);
  if (found != candidates.end()) take(*(context_ = *found));
  return context_;
}

}  // namespace tenon::bind::stub
