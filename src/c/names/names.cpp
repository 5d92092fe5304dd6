#include "c/names/names.hpp"

#include <utility>

#include "c/tree/token.hpp"

namespace tenon::c {

std::string identifier_for(std::string_view hint) {
  std::string name = backend::plain_name(hint);
  const bool starts_with_digit = name[0] >= '0' && name[0] <= '9';
  return starts_with_digit || has_support_prefix(name + "_") ? "ml_" + name : name;
}

NameScope::NameScope(Test is_forbidden)
    : backend::NameScope({.identifier_for = identifier_for, .allows_final_underscore = true},
                         std::move(is_forbidden)) {}

}  // namespace tenon::c
