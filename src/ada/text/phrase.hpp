#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Ada expressions, each kept as its text and what its surroundings must know about it.
namespace tenon::ada {

/// How tightly an expression binds. Only a `name` may have a selector, an index or an attribute.
enum class Level { logical, relation, adding, multiplying, factor, primary, name };

struct Phrase {
  std::string text{};
  Level level = Level::name;
  /// It takes its type from its surroundings, as a literal, an aggregate or an allocator does.
  bool needs_type = false;
  /// Set for `X'Access`: that `X`.
  std::string object{};
  /// Set for a chain of `and then` or of `or else`: that operator.
  std::string_view joint{};
};

/// A literal, `null`, an allocator, or something in parentheses, whose type is not evident.
Phrase untyped(std::string text);

/// The text, in parentheses unless it binds more tightly than `level`.
std::string tighter_than(Level level, const Phrase& phrase);

/// A call, a conversion or an indexed component.
Phrase applied(const std::string& name, const std::vector<Phrase>& arguments);

/// `TYPE'(…)`.
Phrase qualified(const std::string& type, const Phrase& phrase);

/// A component of a record, or of what a pointer designates. `type` is that of `record`.
Phrase select(const std::string& type, const Phrase& record, const std::string& component);

/// `object'Access`, or with another such attribute.
Phrase access_to(const std::string& object, std::string_view attribute = "Access");

/// The address of what a pointer designates.
Phrase address_in(const std::string& type, const Phrase& pointer);

/// Each association is `NAME => VALUE`.
Phrase aggregate(const std::vector<std::string>& associations);

Phrase compare(const Phrase& left, std::string_view operation, const Phrase& right);

/// `joint` is `and then` or `or else`, and outlives the result.
Phrase short_circuit(const Phrase& left, std::string_view joint, const Phrase& right);

Phrase negation(const Phrase& condition);

Phrase conditional(const Phrase& condition, const Phrase& when_true, const Phrase& when_false);

}  // namespace tenon::ada
