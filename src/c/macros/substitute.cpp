#include "c/macros/substitute.hpp"

#include <algorithm>
#include <utility>

#include "c/tree/print_expression.hpp"
#include "c/tree/printer.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

const Expression* raise_in(const Statement& statement) {
  const auto* step = std::get_if<Evaluate>(&statement.form);
  const bool raises = step != nullptr && step->expression.form == Form::call &&
                      step->expression.operands[0].text.starts_with("`raise ");
  return raises ? &step->expression : nullptr;
}

bool is_small_number(const Expression& value) {
  return value.form == Form::atom && value.text.size() <= 4 &&
         value.text.find_first_not_of("0123456789") == std::string::npos;
}

MacroTokens slice(const MacroTokens& tokens, std::size_t begin, std::size_t end) {
  return {tokens.begin() + static_cast<std::ptrdiff_t>(begin),
          tokens.begin() + static_cast<std::ptrdiff_t>(end)};
}

Precedence needed_at(const MacroTokens& tokens, std::size_t at) {
  const std::string_view before = at > 0 ? std::string_view(tokens[at - 1].text) : ";";
  const std::string_view after =
      at + 1 < tokens.size() ? std::string_view(tokens[at + 1].text) : ";";
  const bool stands_alone = is_among(before, " ( [ { , ; = ") && is_among(after, " ) ] } , ; ");
  if (stands_alone) return Precedence::assignment;
  const bool only_follows_star = before == "*" && !is_among(after, " ( [ . -> ++ -- ");
  return only_follows_star ? Precedence::unary : Precedence::postfix;
}

/// Whether the token starts a line where any number of statements may stand.
bool starts_statement_line(const MacroTokens& tokens, std::size_t at) {
  return at > 0 && is_among(tokens[at - 1].text, " ; { } ") &&
         tokens[at].space.find('\n') != std::string::npos &&
         tokens[at].space.find('\\') == std::string::npos;
}

/// The text for the `raise` hole at `at`, which moves to the end of its statement.
std::string raise_text(const MacroTokens& tokens, std::size_t& at, const Bindings& bindings,
                       std::string_view line_break) {
  const std::string& name = tokens[at].text;
  const bool has_room = starts_statement_line(tokens, at);
  std::optional<Expression> argument;
  if (at + 1 < tokens.size() && tokens[at + 1].is("(")) {
    const std::size_t close = closing_bracket(tokens, at + 1);
    if (close > at + 2) argument = atom(substitute_inline(slice(tokens, at + 2, close), bindings));
    at = close;
  }
  if (at + 1 < tokens.size() && tokens[at + 1].is(";")) ++at;
  Block action = bindings.raise(name, std::move(argument));
  const bool is_one_jump = action.size() == 1 && !std::holds_alternative<If>(action[0].form);
  if (!is_one_jump && !has_room) action = {{Scope{std::move(action)}}};
  return print_unmarked(action, line_break);
}

/// What separates statements that are to be added to `line`.
std::string line_break_after(const std::string& line) {
  const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
  return line[indent] == '#' ? " " : "\n" + line.substr(0, indent);
}

std::string replacement(const MacroTokens& tokens, std::size_t& at, const Bindings& bindings,
                        const std::string& line) {
  if (tokens[at].is_raise() && bindings.raise)
    return raise_text(tokens, at, bindings, line_break_after(line));
  const auto value = bindings.values.find(tokens[at].text);
  if (value == bindings.values.end()) return tokens[at].text;
  return print(value->second, needed_at(tokens, at));
}

void write(std::string_view text, Origin origin, Verbatim& result) {
  for (const char character : text) {
    if (character == '\n') {
      result.lines.push_back({"", origin});
    } else {
      result.lines.back().text += character;
    }
  }
}

}  // namespace

Expression substitute(const Expression& pattern, const Bindings& bindings) {
  if (pattern.form == Form::atom) {
    const auto value = bindings.values.find(pattern.text);
    return value == bindings.values.end() ? pattern : value->second;
  }
  Expression result{pattern.form, pattern.text};
  for (const Expression& operand : pattern.operands) {
    result.operands.push_back(substitute(operand, bindings));
  }
  if (result.is(Form::prefix, "*")) return dereference(std::move(result.operands[0]));
  if (result.is(Form::cast, "int") && is_small_number(result.operands[0]))
    return result.operands[0];
  if (result.form == Form::member) return member(std::move(result.operands[0]), result.text);
  return result;
}

Block substitute(const Block& pattern, const Bindings& bindings) {
  Block result;
  for (const Statement& statement : pattern) {
    if (const Expression* raise = raise_in(statement)) {
      std::optional<Expression> argument;
      if (raise->operands.size() > 1) argument = substitute(raise->operands[1], bindings);
      Block action = bindings.raise(raise->operands[0].text, std::move(argument));
      if (!action.empty()) action.front().origin = statement.origin;
      append(result, std::move(action));
    } else if (const auto* branch = std::get_if<If>(&statement.form)) {
      result.push_back(
          {If{substitute(branch->condition, bindings), substitute(branch->then, bindings),
              substitute(branch->otherwise, bindings)},
           statement.origin});
    } else {
      const Expression& step = std::get<Evaluate>(statement.form).expression;
      result.push_back({Evaluate{substitute(step, bindings)}, statement.origin});
    }
  }
  return result;
}

Verbatim substitute(const MacroTokens& tokens, const Bindings& bindings) {
  Verbatim result{{{"", tokens.empty() ? Origin{} : tokens.front().origin}}};
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const MacroToken& token = tokens[at];
    const bool continues_line = token.space.find('\n') == std::string::npos;
    const bool in_directive = result.lines.back().text.find('#') != std::string::npos;
    // A mark may start a new line between statements, where it cannot be in a macro's arguments.
    if (at > 0 && continues_line && !in_directive && is_among(tokens[at - 1].text, " ; { } ") &&
        token.origin != result.lines.back().origin) {
      result.lines.push_back({"", token.origin});
    } else if (at > 0) {
      write(token.space, token.origin, result);
    }
    write(replacement(tokens, at, bindings, result.lines.back().text), token.origin, result);
  }
  return result;
}

std::string substitute_inline(const MacroTokens& tokens, const Bindings& bindings) {
  MacroTokens code = tokens;
  std::erase_if(code, [](const MacroToken& token) { return token.kind == Token::Kind::comment; });
  std::string text;
  for (const VerbatimLine& line : substitute(code, bindings).lines) {
    text.append(text.empty() ? "" : " ").append(line.text);
  }
  return text;
}

}  // namespace tenon::c
