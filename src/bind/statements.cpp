#include "bind/statements.hpp"

#include <fmt/format.h>

#include "bind/text.hpp"

namespace tenon::bind {

std::string Statements::declare(const std::string& type, const std::string& name) {
  declarations_.push_back(declarator(type, name) + ";");
  return name;
}

void Statements::when(const std::string& condition, const std::string& statement) {
  if (!condition.empty()) add(fmt::format("if ({}) {}", condition, statement));
}

void Statements::raise_if(const std::string& condition, const std::string& exception) {
  when(condition, hole("raise " + exception) + ";");
}

void Statements::append(const Statements& later) {
  declarations_.insert(declarations_.end(), later.declarations_.begin(), later.declarations_.end());
  lines_.insert(lines_.end(), later.lines_.begin(), later.lines_.end());
}

std::string Statements::text(const std::string& indent) const {
  std::vector<std::string> all = declarations_;
  all.insert(all.end(), lines_.begin(), lines_.end());
  return fmt::format("{}", fmt::join(all, "\n" + indent));
}

std::string hole(const std::string& name) {
  return "`" + name + "`";
}

}  // namespace tenon::bind
