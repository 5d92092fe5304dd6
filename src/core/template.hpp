#pragma once

#include <string>
#include <vector>

#include "support/id.hpp"
#include "support/source.hpp"

/// The parts of a template that no pass looks into. They travel unchanged to the back end.
namespace tenon::core {

using TemplateId = Id<struct TemplateTag>;

/// Target text, and the string literal that it came from.
struct Text {
  std::string text{};
  Span span{};
};

struct Template {
  std::string name;
  Span span{};
  std::vector<Text> headers{};
  std::vector<Text> links{};
  std::vector<Text> packages{};
  std::vector<Text> code{};
  /// An export clause's `code` that stands before its headers, to configure them.
  std::vector<Text> preamble{};
  /// It says `target ada`.
  bool is_ada = false;

  /// The language of its text, as a message names it.
  const char* language() const { return is_ada ? "Ada" : "C"; }
};

/// A type that the target language defines.
struct ForeignType {
  TemplateId origin{};
  Text spelling{};
  /// Empty where the type has no finaliser.
  Text finaliser{};
};

}  // namespace tenon::core
