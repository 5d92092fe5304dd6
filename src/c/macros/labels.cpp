#include "c/macros/labels.hpp"

#include "backend/boundary.hpp"
#include "c/names/reserved.hpp"

namespace tenon::c {
namespace {

enum class Role {
  label,
  /// A whole argument, or after `&&`: a value, or a label for a C macro or for GNU C.
  doubtful,
  value,
  member,
};

std::string_view text_before(const MacroTokens& tokens, std::size_t at, std::size_t distance = 1) {
  return at >= distance ? std::string_view(tokens[at - distance].text) : ";";
}

bool is_in_conditional(const MacroTokens& tokens, std::size_t at) {
  int open = 0;
  for (std::size_t earlier = 0; earlier < at; ++earlier) {
    if (tokens[earlier].is("?")) ++open;
    if (tokens[earlier].is(":") && open > 0) --open;
  }
  return open > 0;
}

Role role_at(const MacroTokens& tokens, std::size_t at) {
  const std::string_view before = text_before(tokens, at);
  const std::string_view after =
      at + 1 < tokens.size() ? std::string_view(tokens[at + 1].text) : ";";
  if (before == "goto") return Role::label;
  if (is_among(before, " . -> ")) return Role::member;
  if (after == ":" && before != "case" && !is_in_conditional(tokens, at)) return Role::label;
  const bool is_test = before == "(" && is_keyword(text_before(tokens, at, 2));
  const bool stands_alone = is_among(before, " ( , && ") && is_among(after, " ) , ; } ");
  return stands_alone && !is_test ? Role::doubtful : Role::value;
}

void mark_label(MacroTokens& tokens, const std::string& name) {
  std::vector<std::size_t> labels;
  std::vector<std::size_t> doubtful;
  bool names_value = false;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (!tokens[at].is(name)) continue;
    const Role role = role_at(tokens, at);
    if (role == Role::label) labels.push_back(at);
    if (role == Role::doubtful) doubtful.push_back(at);
    if (role == Role::value) names_value = true;
  }
  if (!names_value) labels.insert(labels.end(), doubtful.begin(), doubtful.end());
  for (const std::size_t at : labels) {
    tokens[at].kind = Token::Kind::hole;
    tokens[at].text = label_hole(name);
  }
}

}  // namespace

std::vector<std::string> mark_labels(MacroTokens& tokens) {
  std::vector<std::string> names;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at].kind == Token::Kind::word && text_before(tokens, at) == "goto") {
      backend::add_once(names, tokens[at].text);
    }
  }
  for (const std::string& name : names) mark_label(tokens, name);
  return names;
}

std::string label_hole(const std::string& name) {
  return hole("label " + name);
}

}  // namespace tenon::c
