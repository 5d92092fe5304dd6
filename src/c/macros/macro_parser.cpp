#include <utility>

#include "c/macros/macro.hpp"
#include "c/names/reserved.hpp"
#include "c/tree/print_expression.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;
using Kind = Token::Kind;

/// Keeps recursion shallow. A longer macro is copied as text.
constexpr std::size_t most_tokens = 400;

bool is_surely_type(const MacroToken& token) {
  return is_among(token.text,
                  " void char short int long float double signed unsigned const struct union enum"
                  " size_t tn_int tn_word tn_string tn_int8 tn_int16 tn_int32 tn_int64 tn_word8"
                  " tn_word16 tn_word32 tn_word64 ");
}

/// After a failure it reads no further, and its results mean nothing.
class Parser {
 public:
  explicit Parser(const MacroTokens& tokens)
      : tokens_(tokens), failed_(tokens.size() > most_tokens) {}

  bool succeeded() const { return !failed_ && at_ == tokens_.size(); }

  Block statements() {
    Block block;
    while (!failed_ && at_ < tokens_.size() && !peek().is("}")) append(block, statement());
    return block;
  }

  Expression expression(Precedence lowest = Precedence::assignment) {
    Expression left = unary();
    for (;;) {
      if (lowest <= Precedence::conditional && accept("?")) {
        Expression then = expression();
        expect(":");
        left = {Form::conditional, {}, {left, then, expression(Precedence::conditional)}};
        continue;
      }
      const Precedence level = binary_precedence(peek().text);
      if (level < lowest) return left;
      const bool assigns = level == Precedence::assignment;
      // `T *p = x` would pass for an assignment to a product.
      if (assigns && precedence_of(left) < Precedence::unary) failed_ = true;
      std::string operation = next().text;
      Expression right = expression(assigns ? level : Precedence(static_cast<int>(level) + 1));
      left = binary(std::move(left), std::move(operation), std::move(right));
    }
  }

 private:
  const MacroToken& token_at(std::size_t position) const {
    return failed_ || position >= tokens_.size() ? end_ : tokens_[position];
  }
  const MacroToken& peek() const { return token_at(at_); }
  const MacroToken& next() { return token_at(at_++); }

  bool accept(std::string_view text) {
    if (!peek().is(text)) return false;
    ++at_;
    return true;
  }

  void expect(std::string_view text) {
    if (!accept(text)) failed_ = true;
  }

  Block statement() {
    const Origin origin = peek().origin;
    if (accept(";")) return {};
    if (accept("{")) {
      Block inner = statements();
      expect("}");
      return inner;
    }
    if (accept("if")) {
      expect("(");
      If branch{expression(), {}, {}};
      expect(")");
      branch.then = statement();
      if (accept("else")) branch.otherwise = statement();
      return {Statement{std::move(branch), origin}};
    }
    Expression step = peek().is_raise() ? raise() : expression();
    if (step.form == Form::binary && precedence_of(step) != Precedence::assignment) failed_ = true;
    expect(";");
    return {Statement{Evaluate{std::move(step)}, origin}};
  }

  Expression raise() {
    std::string name = next().text;
    return call(std::move(name), accept("(") ? arguments() : std::vector<Expression>{});
  }

  /// The type between the parentheses here, if they hold one.
  std::optional<std::string> type_in_parentheses() {
    if (!peek().is("(")) return std::nullopt;
    std::size_t close = at_ + 1;
    std::string type;
    for (; token_at(close).kind == Kind::word || token_at(close).is("*"); ++close) {
      if (type.ends_with('*') && !token_at(close).is("*")) return std::nullopt;
      type = declarator(type, token_at(close).text);
    }
    if (type.empty() || type.starts_with('*') || !token_at(close).is(")")) return std::nullopt;
    const MacroToken& after = token_at(close + 1);
    const bool is_type = is_surely_type(token_at(at_ + 1)) || type.ends_with('*') ||
                         after.kind != Kind::punctuation || is_among(after.text, " ( ~ ! ");
    if (!is_type && is_among(after.text, " - + * & ++ -- ")) failed_ = true;
    if (!is_type) return std::nullopt;
    at_ = close + 1;
    return type;
  }

  Expression unary() {
    if (accept("sizeof")) {
      if (auto type = type_in_parentheses()) return call("sizeof", {atom(std::move(*type))});
      return prefix("sizeof", unary());
    }
    if (is_among(peek().text, " - + ! ~ * & ++ -- ")) {
      std::string operation = next().text;
      return prefix(std::move(operation), unary());
    }
    if (auto type = type_in_parentheses()) return {Form::cast, std::move(*type), {unary()}};
    return postfix(primary());
  }

  Expression primary() {
    const MacroToken& token = next();
    if (token.is("(")) {
      Expression inner{Form::parentheses, {}, {expression()}};
      expect(")");
      return inner;
    }
    if (token.kind == Kind::punctuation || token.kind == Kind::comment || token.is_raise() ||
        is_keyword(token.text)) {
      failed_ = true;
    }
    return atom(token.text);
  }

  Expression postfix(Expression operand) {
    for (;;) {
      if (accept("(")) {
        operand = call(std::move(operand), arguments());
      } else if (accept("[")) {
        operand = index(std::move(operand), expression());
        expect("]");
      } else if (peek().is(".") || peek().is("->")) {
        const Form form = next().is(".") ? Form::member : Form::arrow;
        if (peek().kind != Kind::word) failed_ = true;
        operand = {form, next().text, {operand}};
      } else if (peek().is("++") || peek().is("--")) {
        operand = {Form::postfix, next().text, {operand}};
      } else {
        return operand;
      }
    }
  }

  std::vector<Expression> arguments() {
    std::vector<Expression> list;
    if (accept(")")) return list;
    do {
      list.push_back(expression());
    } while (accept(","));
    expect(")");
    return list;
  }

  const MacroTokens& tokens_;
  const MacroToken end_{Kind::punctuation, ""};
  std::size_t at_ = 0;
  bool failed_;
};

}  // namespace

std::optional<Expression> parse_expression(const MacroTokens& tokens) {
  Parser parser(tokens);
  Expression result = parser.expression();
  return parser.succeeded() ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<Block> parse_statements(const MacroTokens& tokens) {
  Parser parser(tokens);
  Block result = parser.statements();
  return parser.succeeded() ? std::optional(std::move(result)) : std::nullopt;
}

}  // namespace tenon::c
