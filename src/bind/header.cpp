#include "bind/header.hpp"

namespace tenon::bind {

bool points_to(const Type& type, Type::Kind kind) {
  return type.kind == Type::Kind::pointer && type.target->kind == kind;
}

bool is_callback(const Parameter& parameter) {
  return points_to(*parameter.type, Type::Kind::function);
}

bool is_context(const Parameter& parameter) {
  return points_to(*parameter.type, Type::Kind::nothing) && !parameter.type->target->constant;
}

std::string unqualified(const Type& type) {
  constexpr std::string_view before = "const ";
  constexpr std::string_view after = "*const";
  const std::string& spelling = type.spelling;
  if (!type.constant) return spelling;
  if (spelling.ends_with(after)) return spelling.substr(0, spelling.size() - after.size() + 1);
  return spelling.starts_with(before) ? spelling.substr(before.size()) : spelling;
}

std::vector<Parameter> inner_parameters(const Parameter& callback) {
  std::vector<Parameter> parameters = callback.type->target->parameters;
  if (callback.inner_names.size() != parameters.size()) return parameters;
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    parameters[place].name = callback.inner_names[place];
  }
  return parameters;
}

}  // namespace tenon::bind
