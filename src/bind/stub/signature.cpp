#include "bind/stub/signature.hpp"

#include <fmt/core.h>

#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

/// For a parameter that the header leaves without a name.
std::string name_from_type(const CType& type) {
  if (type.points_to(Kind::function)) return "f";
  if (type.is_address() && type.inner->is_byte()) return "bytes";
  if (type.points_to(Kind::character)) return "text";
  if (type.points_to(Kind::nothing) && type.inner->key.empty()) return "data";
  if (type.is_address() && type.name.empty()) return name_from_type(*type.inner);
  Words words = words_of(type.name);
  std::erase(words, "t");
  if (type.is(Kind::integer) || words.empty()) return "n";
  return type.is(Kind::real) ? "x" : words.back();
}

}  // namespace

Signature::Signature(const CType& function)
    : in_c(function.parameters), function_(function), holes_(in_c.size()) {
  for (const Declaration& parameter : function.parameters) {
    const bool is_named = !parameter.name.empty();
    labels_.push_back(scope_.claim(is_named ? parameter.name : name_from_type(parameter.type)));
    c_names_.push_back(is_named ? parameter.name : fmt::format("arg{}", labels_.size()));
  }
}

std::string Signature::mention(Index index) const {
  return holes_[index].empty() ? c_names_[index] : '`' + holes_[index] + '`';
}

void Signature::add(std::map<Index, Slot>& slots, Index index, const Slot& slot) {
  slots.insert_or_assign(index, slot);
  if (index < in_c.size() && slot.place.empty()) holes_[index] = slot.label;
}

std::string Signature::prototype(const std::string& name) const {
  Words declared;
  for (Index index = 0; index < in_c.size(); ++index) {
    declared.push_back(declare(in_c[index].type, mention(index)));
  }
  return declare_function(function_, name, declared);
}

}  // namespace tenon::bind::stub
