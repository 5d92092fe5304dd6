#include "core/crossing_facts.hpp"

#include <cctype>
#include <set>

namespace tenon::core {

bool is_struct(const Crossing& crossing) {
  if (crossing.form != Crossing::Form::variant) return crossing.form == Crossing::Form::record;
  return !crossing.tag_member.empty() ||
         (!crossing.alternatives.empty() && crossing.alternatives.front().argument);
}

bool ends_in_null(const CPlace& place) {
  return place.length.text == "NULL";
}

bool has_part(const Program& program, CrossingId id, const std::function<bool(CrossingId)>& test) {
  std::set<CrossingId> seen;
  std::vector<CrossingId> pending{id};
  while (!pending.empty()) {
    const CrossingId next = pending.back();
    pending.pop_back();
    if (!next.valid() || !seen.insert(next).second) continue;
    if (test(next)) return true;
    const Crossing& crossing = program.crossings[next];
    pending.push_back(crossing.element);
    for (const Member& member : crossing.members) pending.push_back(member.crossing);
    for (const Alternative& alternative : crossing.alternatives) {
      if (alternative.argument) pending.push_back(alternative.argument->crossing);
    }
  }
  return false;
}

bool has_part(const Program& program, CrossingId id, Crossing::Form form) {
  return has_part(program, id,
                  [&](CrossingId part) { return program.crossings[part].form == form; });
}

bool is_computed_length(const std::string& length) {
  for (std::size_t at = 1; at < length.size() && length[at] != '['; ++at) {
    if (length.compare(at, 2, "->") == 0) {
      ++at;
    } else if (std::string_view("*+-/<>").find(length[at]) != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

bool is_agreement(const Text& code) {
  return code.text.starts_with("TN_AGREES(");
}

std::string writable_type(const std::string& type) {
  constexpr std::string_view word = "const";
  const auto is_in_word = [&](std::size_t at) {
    return at < type.size() &&
           (std::isalnum(static_cast<unsigned char>(type[at])) != 0 || type[at] == '_');
  };
  std::size_t at = type.find(word, type.rfind('*') + 1);
  while (at != std::string::npos && (is_in_word(at - 1) || is_in_word(at + word.size()))) {
    at = type.find(word, at + 1);
  }
  if (at == std::string::npos) return type;
  const std::size_t rest = at + word.size();
  return type.substr(0, at) + type.substr(rest + (type[rest] == ' ' ? 1 : 0));
}

std::string writable_name(const std::string& name) {
  return name + "_writable";
}

}  // namespace tenon::core
