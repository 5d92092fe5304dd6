#include "c/macros/macro.hpp"

#include <algorithm>

#include "core/macro.hpp"

namespace tenon::c {
namespace {

using Piece = core::MacroPiece;

bool is_blank(char character) {
  return static_cast<unsigned char>(character) <= ' ';
}

/// The length of the SML escape, other than a gap, whose second character this is.
std::size_t escape_length(char second) {
  if (second >= '0' && second <= '9') return 4;
  if (second == '^') return 3;
  return second == 'u' ? 6 : 2;
}

}  // namespace

std::vector<Origin> origins_of(const core::Text& text, const Sources& sources) {
  std::vector<Origin> origins;
  if (!text.span.file.valid()) return origins;
  const SourceFile& file = sources[text.span.file];
  Origin current{file.path, sources.position(text.span.file, text.span.begin).line};
  const std::size_t end = std::min<std::size_t>(text.span.end, file.text.size());
  for (std::size_t at = text.span.begin + 1; at + 1 < end;) {
    if (file.text[at] != '\\' || !is_blank(file.text[at + 1])) {
      origins.push_back(current);
      at += file.text[at] == '\\' ? escape_length(file.text[at + 1]) : 1;
      continue;
    }
    for (++at; at < end && is_blank(file.text[at]); ++at) {
      if (file.text[at] == '\n') ++current.line;
    }
    ++at;
  }
  origins.resize(text.text.size() + 1, current);
  return origins;
}

MacroTokens tokenise_macro(std::string_view text, const std::vector<Origin>& origins) {
  MacroTokens tokens;
  std::string space;
  const auto add = [&](Token::Kind kind, std::string spelling, std::size_t offset) {
    const Origin origin = offset < origins.size() ? origins[offset] : Origin{};
    tokens.push_back({kind, std::move(spelling), std::move(space), origin});
    space.clear();
  };
  for (const Piece& piece : core::split_macro(text)) {
    if (piece.kind == Piece::Kind::release) {
      add(Token::Kind::word, "tn_release_data", piece.begin);
      continue;
    }
    if (piece.kind != Piece::Kind::text) {
      add(Token::Kind::hole, backend::spelling_of(piece), piece.begin);
      continue;
    }
    std::size_t done = 0;
    for (const Token& token : tokenise(piece.text)) {
      const auto offset = static_cast<std::size_t>(token.text.data() - piece.text.data());
      space += piece.text.substr(done, offset - done);
      add(token.kind, std::string(token.text), piece.begin + offset);
      done = offset + token.text.size();
    }
    space += piece.text.substr(done);
  }
  return tokens;
}

std::size_t closing_bracket(const MacroTokens& tokens, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < tokens.size(); ++at) {
    depth += nesting_change(tokens[at].text);
    if (depth == 0) return at;
  }
  return tokens.size();
}

}  // namespace tenon::c
