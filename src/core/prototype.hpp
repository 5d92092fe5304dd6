#pragma once

#include <string>
#include <vector>

#include "core/template.hpp"

namespace tenon::core {

/// A C type, with what its spelling shows. A typedef hides the rest.
struct SpelledType {
  /// As in a declaration, without the name: `const char *const`, `uint8_t[16]`.
  std::string written{};
  /// That of a variable which can be given the value: `const char *`, `uint8_t *`.
  std::string assignable{};
  /// The same for what it points to. Empty if no `*` or `[]` shows, or it points to a function.
  std::string pointee{};
  bool points_to_const = false;
  /// The `16` of `uint8_t[16]`.
  std::string bound{};

  bool is_void() const { return assignable == "void"; }
};

struct PrototypeParameter {
  /// Its name in the C. One is made up for a hole, and for a parameter that has none.
  std::string name;
  /// What stands between the backquotes, such as `x.length`. Empty if it is no hole.
  std::string hole{};
  SpelledType type{};
};

/// A C function's heading, with holes for the names of some parameters.
struct Prototype {
  Span span{};
  /// Empty in a callback's signature.
  std::string name{};
  bool is_static = false;
  SpelledType result{};
  std::vector<PrototypeParameter> parameters{};
  bool is_variadic = false;
};

/// C statements, and then the value that a function returns. Either may be empty.
struct Outcome {
  Span span{};
  std::string statements{};
  std::string value{};
};

/// The function that `freed` names.
struct Releaser {
  Text name;
  std::string handle_type;
};

/// A variable's first value: the bytes of a string, or else C text.
struct Initialiser {
  std::string text;
  bool is_string = false;
};

}  // namespace tenon::core
