#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {
namespace {

std::string qualifiers_of(const CType& type) {
  return std::string(type.is_const ? "const " : "") + (type.is_volatile ? "volatile " : "");
}

}  // namespace

std::string declare(const CType& type, const std::string& name) {
  if (!type.name.empty() || type.inner == nullptr) {
    return qualifiers_of(type) + type.name + (name.empty() ? "" : " ") + name;
  }
  if (type.is(Kind::array)) {
    return declare(*type.inner,
                   name + '[' + (type.size > 0 ? std::to_string(type.size) : "") + ']');
  }
  if (type.is(Kind::function)) {
    Words parameters;
    for (const Declaration& each : type.parameters) parameters.push_back(declare(each.type));
    return declare_function(type, name, parameters);
  }
  const std::string pointer = '*' + qualifiers_of(type) + name;
  const bool needs_parentheses =
      type.inner->name.empty() && (type.inner->is(Kind::function) || type.inner->is(Kind::array));
  return declare(*type.inner, needs_parentheses ? '(' + pointer + ')' : pointer);
}

std::string declare_function(const CType& function, const std::string& name, Words parameters) {
  // `int f()` is variadic to libclang, and is defined as `int f(void)`.
  if (function.is_variadic && !parameters.empty()) parameters.emplace_back("...");
  const bool is_open = function.is_variadic && name.ends_with(')');
  if (parameters.empty() && !is_open) parameters.emplace_back("void");
  return declare(*function.inner, name + '(' + join_words(parameters, ", ") + ')');
}

}  // namespace tenon::bind::stub
