#include "bind/stub/survey.hpp"

#include <algorithm>

#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

using Usages = std::map<std::string, Usage>;

void note_given_out(Usages& usages, const CType& type) {
  if (!type.is(Kind::pointer)) return;
  Usage& usage = usages[type.inner->key];
  usage.is_given_out = true;
  if (usage.alias.empty()) usage.alias = type.alias;
}

void note_parameter(Usages& usages, const CType& type) {
  if (!type.is_address()) return;
  const CType& pointee = *type.inner;
  if (!pointee.is_const) {
    usages[pointee.key].is_changed = true;
    note_given_out(usages, pointee);
  }
  for (const Declaration& passed : pointee.parameters) {
    if (passed.type.is_address()) usages[passed.type.inner->key].is_passed_to_callback = true;
  }
}

}  // namespace

bool destroys_its_argument(const CFunction& function) {
  const std::vector<Declaration>& parameters = function.type.parameters;
  if (parameters.size() != 1 || !parameters.front().type.is(Kind::pointer)) return false;
  if (!names_destructor(function.name) || parameters.front().type.points_to(Kind::function))
    return false;
  // `list_free` and `free_list` do, but `list_delete_first` and `list_free_count` do not.
  const CType& type = parameters.front().type;
  const std::string last = words_of(function.name).back();
  return names_destructor(last) || contains({"v2", "ex", "r", "w"}, last) ||
         says(type.alias + ' ' + type.inner->name, {last}) || type.points_to(Kind::character);
}

Usages survey(const CHeader& header) {
  Usages usages;
  for (const CFunction& function : header.functions) {
    note_given_out(usages, *function.type.inner);
    const std::vector<Declaration>& parameters = function.type.parameters;
    for (const Declaration& parameter : parameters) note_parameter(usages, parameter.type);
    if (parameters.empty() || !parameters.front().type.is(Kind::pointer)) continue;
    Usage& usage = usages[parameters.front().type.inner->key];
    ++usage.methods;
    if (!destroys_its_argument(function)) continue;
    usage.is_destroyed = true;
    if (function.type.inner->is(Kind::nothing)) usage.has_destructor = true;
  }
  usages.erase("");
  return usages;
}

}  // namespace tenon::bind::stub
