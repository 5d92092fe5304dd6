#include "bind/stub/call.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

bool says_caller_frees(const std::string& comment) {
  return says(comment,
              {"caller free", "caller must free", "caller should free", "must be freed",
               "should be freed", "to be freed", "free()", "free(3)", "free it", "malloc",
               "newly allocated", "caller owns", "owned by the caller", "responsible for"});
}

bool says_callee_keeps(const std::string& comment) {
  return says(comment, {"not free", "n't free", "not be freed", "never free", "static", "for ever",
                        "forever", "valid until", "owned by the lib", "borrowed"});
}

}  // namespace

std::string Call::owner() const {
  for (Signature::Index index = 0; index < signature.in_c.size(); ++index) {
    if (types.is_handle(signature.in_c[index].type)) return signature.label(index);
  }
  return "";
}

std::string Call::lifetime(const std::string& label, const CType& pointer, const MlType& type) {
  const CType& data = pointer.is_address() ? *pointer.inner : pointer;
  const bool has_destructor = types.usage_of(data.key).has_destructor;
  const bool is_kept = says_callee_keeps(function.comment);
  if (types.is_handle(pointer)) {
    const bool finds = has_word(function.name, {"get", "find", "lookup", "first", "last", "next",
                                                "child", "parent", "at", "root"});
    const bool is_never_freed = !owner().empty() && !types.usage_of(data.key).is_destroyed;
    const bool is_part = data.is_const || is_kept ||
                         ((finds || is_never_freed) && !names_constructor(function.name));
    if (!is_part || (owner().empty() && has_destructor && !data.is_const)) return "";
  } else {
    // What is not `const` is the caller's, but a struct does not show that of its members.
    const bool is_callers = pointer.is(Kind::pointer) && !data.is_const;
    if (!is_kept && (says_caller_frees(function.comment) || is_callers ||
                     (has_destructor && type.has_pointers && !data.is_const))) {
      const std::string freed = pointer.is(Kind::pointer) ? label : "what " + label + " points to";
      notes.guesses.push_back("the caller frees " + freed);
      return "malloc";
    }
  }
  if (owner().empty() || says(function.comment, {"static", "for ever", "forever"})) {
    notes.guesses.push_back(fmt::format("what {} points to lasts for ever", label));
    return "static";
  }
  notes.guesses.push_back(fmt::format("what {} points to lasts as long as {}", label, owner()));
  return "until " + owner();
}

bool Call::takes_string() const {
  const auto is_string = [](const auto& entry) { return entry.second.type.name == "string"; };
  return std::ranges::any_of(signature.parameters, is_string);
}

}  // namespace tenon::bind::stub
