#include "compile/target.hpp"

#include "support/failure.hpp"

namespace tenon::compile {

load::Languages languages_of(const Targets& targets) {
  load::Languages languages;
  for (const Target* target : targets) languages.push_back(target->language());
  return languages;
}

const Target& find_target(const Targets& targets, const std::string& name) {
  for (const Target* target : targets) {
    if (target->language().name == name) return *target;
  }
  throw UsageError("there is no target `" + name + "`");
}

}  // namespace tenon::compile
