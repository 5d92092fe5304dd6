#include "ada/macros/primitive.hpp"

#include <algorithm>

namespace tenon::ada {
namespace {

/// Whether the hole is all of a stored value, or of an argument that cannot be a conversion's.
bool is_only_passed(const Prepared& prepared, std::size_t at) {
  const Tokens& tokens = prepared.tokens;
  if (at < 2 || at + 1 == tokens.size()) return false;
  const std::string around = tokens[at - 1].text + tokens[at + 1].text;
  if (around != "()") return is_among(around, " :=; (, ,, ,) =>, =>) ");
  // The Basis converts only to types that have simple names.
  return !prepared.is_foreign && at >= 3 && tokens[at - 3].is_one_of(" . new ");
}

bool is_label(const Tokens& tokens, std::size_t at) {
  if (at > 0 && tokens[at - 1].text == "<<") return true;
  return at + 2 < tokens.size() && tokens[at + 1].text == ":" &&
         tokens[at + 2].is_one_of(" loop for while declare begin ");
}

}  // namespace

bool Prepared::mentions(std::string_view spelling) const {
  return std::any_of(tokens.begin(), tokens.end(),
                     [&](const Token& token) { return token.text == spelling; });
}

Prepared prepare(const sil::Program& program, const sil::Primitive& primitive,
                 const Macros::Reading& macro, const Sources& sources) {
  Prepared prepared{primitive,
                    primitive.calls_host || backend::is_users(primitive.text.span, sources),
                    mil::usage_of(program, primitive, macro.facts), macro.tokens};
  Tokens& tokens = prepared.tokens;
  for (Token& token : tokens) {
    if (prepared.is_foreign || !is_among(token.text, " TN_CELL TN_CONTENTS ")) continue;
    token = {Token::Kind::hole, hole(token.text), token.space};
  }
  add_direct_names(tokens, prepared.names);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at].kind == Token::Kind::hole && !is_only_passed(prepared, at)) {
      prepared.computed_holes.insert(tokens[at].text);
    } else if (is_direct_name(tokens, at) && is_label(tokens, at)) {
      prepared.labels.insert(folded(tokens[at].text));
    }
  }
  return prepared;
}

}  // namespace tenon::ada
