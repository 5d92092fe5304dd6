#include "ada/text/phrase.hpp"

#include <fmt/ranges.h>

#include <utility>

namespace tenon::ada {
namespace {

bool is_parenthesised(const Phrase& phrase) {
  return phrase.level == Level::primary && phrase.text.starts_with('(');
}

bool is_conditional(const Phrase& phrase) {
  return is_parenthesised(phrase) && phrase.text.starts_with("(if ");
}

}  // namespace

Phrase untyped(std::string text) {
  return {std::move(text), Level::primary, true};
}

std::string tighter_than(Level level, const Phrase& phrase) {
  return phrase.level > level ? phrase.text : "(" + phrase.text + ")";
}

Phrase applied(const std::string& name, const std::vector<Phrase>& arguments) {
  // Inside `F`, `F.X` would name a local rather than select from a call.
  if (arguments.empty()) return {name, Level::primary};
  if (arguments.size() == 1 && is_conditional(arguments[0]))
    return {name + " " + arguments[0].text};
  std::vector<std::string> texts;
  for (const Phrase& argument : arguments) texts.push_back(argument.text);
  return {fmt::format("{} ({})", name, fmt::join(texts, ", "))};
}

Phrase qualified(const std::string& type, const Phrase& phrase) {
  return {type + "'" + (is_parenthesised(phrase) ? phrase.text : "(" + phrase.text + ")")};
}

Phrase select(const std::string& type, const Phrase& record, const std::string& component) {
  if (!record.object.empty()) {
    return {component == "all" ? record.object : record.object + "." + component};
  }
  const bool is_prefix = record.level == Level::name && !record.needs_type;
  return {(is_prefix ? record : qualified(type, record)).text + "." + component};
}

Phrase access_to(const std::string& object, std::string_view attribute) {
  return {object + "'" + std::string(attribute), Level::primary, true, object};
}

Phrase address_in(const std::string& type, const Phrase& pointer) {
  return {select(type, pointer, "all").text + "'Address"};
}

Phrase aggregate(const std::vector<std::string>& associations) {
  if (associations.empty()) return untyped("(null record)");
  return untyped(fmt::format("({})", fmt::join(associations, ", ")));
}

Phrase compare(const Phrase& left, std::string_view operation, const Phrase& right) {
  return {tighter_than(Level::relation, left) + " " + std::string(operation) + " " +
              tighter_than(Level::relation, right),
          Level::relation};
}

Phrase short_circuit(const Phrase& left, std::string_view joint, const Phrase& right) {
  const auto operand = [&](const Phrase& side) {
    return side.joint == joint ? side.text : tighter_than(Level::logical, side);
  };
  return {.text = operand(left) + " " + std::string(joint) + " " + operand(right),
          .level = Level::logical,
          .joint = joint};
}

Phrase negation(const Phrase& condition) {
  return {"not " + tighter_than(Level::factor, condition), Level::factor};
}

Phrase conditional(const Phrase& condition, const Phrase& when_true, const Phrase& when_false) {
  if (condition.text == "True") return when_true;
  if (condition.text == "False") return when_false;
  const std::string rest = is_conditional(when_false) ? " els" + when_false.text.substr(1)
                                                      : " else " + when_false.text + ")";
  return {"(if " + condition.text + " then " + when_true.text + rest, Level::primary,
          when_true.needs_type || when_false.needs_type};
}

}  // namespace tenon::ada
