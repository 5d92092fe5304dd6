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

/// How long the target may use a closure or a handle that a primitive gives it.
struct Keeping {
  enum class Kind {
    /// The slot is neither.
    none,
    until_released,
    /// For the primitive's call.
    scoped,
    /// Until the primitive is next called with the same `keys`.
    until_replaced,
  };

  Kind kind = Kind::none;
  /// Names of other parameters.
  std::vector<std::string> keys{};

  bool outlasts_call() const { return kind != Kind::none && kind != Kind::scoped; }
};

/// What a callback says beside its signature. Each text may name the signature's parameters.
struct CallbackTexts {
  /// The expression for the closure. Empty if the closure waits in a variable instead.
  Text data{};
  /// Statements, and then the value to return. Without a value, that is zero.
  Text success{};
  Text failure{};
};

/// A type that the target language defines.
struct ForeignType {
  TemplateId origin{};
  Text spelling{};
  /// Empty where the type has no finaliser.
  Text finaliser{};
};

}  // namespace tenon::core
