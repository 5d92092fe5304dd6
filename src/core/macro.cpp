#include "core/macro.hpp"

#include <algorithm>
#include <utility>

namespace tenon::core {
namespace {

using Kind = MacroPiece::Kind;

std::string trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return std::string(text);
}

MacroPiece classify_hole(const std::string& hole) {
  constexpr std::string_view raise = "raise ";
  if (hole.starts_with(raise)) return {Kind::raise, trimmed(hole.substr(raise.size()))};
  constexpr std::pair<std::string_view, Kind> suffixes[] = {
      {".length", Kind::length}, {".data", Kind::data}, {".release", Kind::release}};
  for (const auto& [suffix, kind] : suffixes) {
    if (hole.ends_with(suffix)) return {kind, hole.substr(0, hole.size() - suffix.size())};
  }
  return {Kind::value, hole};
}

MacroPiece piece_at(std::string_view macro, std::size_t begin) {
  if (macro[begin] != '`') {
    const std::size_t end = std::min(macro.find('`', begin), macro.size());
    return {Kind::text, std::string(macro.substr(begin, end - begin)), begin, end};
  }
  const std::size_t close = macro.find('`', begin + 1);
  if (close == std::string_view::npos) return {Kind::unclosed, "", begin, macro.size()};
  if (close == begin + 1) return {Kind::text, "`", begin, close + 1};
  MacroPiece hole = classify_hole(trimmed(macro.substr(begin + 1, close - begin - 1)));
  hole.begin = begin;
  hole.end = close + 1;
  return hole;
}

}  // namespace

std::vector<MacroPiece> split_macro(std::string_view macro) {
  std::vector<MacroPiece> pieces;
  for (std::size_t position = 0; position < macro.size(); position = pieces.back().end) {
    MacroPiece piece = piece_at(macro, position);
    if (piece.kind == Kind::text && !pieces.empty() && pieces.back().kind == Kind::text) {
      pieces.back().text += piece.text;
      pieces.back().end = piece.end;
    } else {
      pieces.push_back(std::move(piece));
    }
  }
  return pieces;
}

bool has_hole(std::string_view macro, MacroPiece::Kind kind, std::string_view name) {
  return std::ranges::any_of(split_macro(macro), [&](const MacroPiece& piece) {
    return piece.kind == kind && piece.text == name;
  });
}

}  // namespace tenon::core
