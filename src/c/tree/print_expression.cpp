#include "c/tree/print_expression.hpp"

#include <utility>

#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

Precedence above(Precedence level) {
  return static_cast<Precedence>(static_cast<int>(level) + 1);
}

bool is_bitwise(Precedence level) {
  return level >= Precedence::bit_or && level <= Precedence::bit_and;
}

bool is_comparison(Precedence level) {
  return level == Precedence::equality || level == Precedence::relation;
}

/// Compilers and readers alike doubt these mixtures, although C's rules settle them.
bool looks_like_a_mistake(Precedence outer, const Expression& operand) {
  const Precedence inner = precedence_of(operand);
  if (operand.is(Form::prefix, "!")) return is_comparison(outer) || is_bitwise(outer);
  if (operand.form != Form::binary) return false;
  if (is_comparison(outer)) return is_comparison(inner);
  if (is_bitwise(outer) || outer == Precedence::shift) return inner != outer;
  return outer == Precedence::logical_or && inner == Precedence::logical_and;
}

class Writer {
 public:
  void write(const Expression& expression, Precedence needed) {
    const bool enclose = precedence_of(expression) < needed;
    if (enclose) text_ += '(';
    write_bare(expression);
    if (enclose) text_ += ')';
  }

  std::string take() { return std::move(text_); }

 private:
  void write_bare(const Expression& node) {
    switch (node.form) {
      case Form::atom:
        text_ += node.text;
        return;
      case Form::prefix:
        return write_prefix(node);
      case Form::cast:
        text_ += "(" + node.text + ")";
        return write(node.operands[0], Precedence::unary);
      case Form::binary:
        return write_binary(node);
      case Form::conditional:
        return write_conditional(node);
      case Form::parentheses:
        text_ += '(';
        write(node.operands[0], Precedence::comma);
        text_ += ')';
        return;
      case Form::braces:
        return write_list('{', node, 0, '}');
      default:
        return write_postfix(node);
    }
  }

  void write_prefix(const Expression& node) {
    const Expression& operand = node.operands[0];
    const bool would_merge = operand.form == Form::prefix && operand.text[0] == node.text[0] &&
                             is_among(node.text, " - + & ");
    text_ += node.text;
    if (node.text == "sizeof" && operand.form != Form::parentheses) text_ += ' ';
    write(operand, would_merge ? Precedence::postfix : Precedence::unary);
  }

  void write_postfix(const Expression& node) {
    write(node.operands[0], Precedence::postfix);
    if (node.form == Form::call) return write_list('(', node, 1, ')');
    if (node.form == Form::index) return write_list('[', node, 1, ']');
    if (node.form == Form::member) text_ += '.';
    if (node.form == Form::arrow) text_ += "->";
    text_ += node.text;
  }

  void write_binary(const Expression& node) {
    const Precedence level = binary_precedence(node.text);
    const bool groups_right = level == Precedence::assignment;
    const bool associative = level == Precedence::logical_and || level == Precedence::logical_or;
    const auto write_operand = [&](const Expression& operand, Precedence needed) {
      write(operand, looks_like_a_mistake(level, operand) ? Precedence::postfix : needed);
    };
    write_operand(node.operands[0], groups_right ? Precedence::unary : level);
    text_ += level == Precedence::comma ? ", " : " " + node.text + " ";
    write_operand(node.operands[1], groups_right || associative ? level : above(level));
  }

  void write_conditional(const Expression& node) {
    const Precedence test = precedence_of(node.operands[0]);
    const bool is_arithmetic = is_bitwise(test) || test > Precedence::relation;
    write(node.operands[0], is_arithmetic ? Precedence::unary : Precedence::logical_or);
    text_ += " ? ";
    write(node.operands[1], Precedence::logical_or);
    text_ += " : ";
    write(node.operands[2], Precedence::conditional);
  }

  void write_list(char open, const Expression& node, std::size_t first, char close) {
    text_ += open;
    for (std::size_t position = first; position < node.operands.size(); ++position) {
      if (position > first) text_ += ", ";
      write(node.operands[position], Precedence::assignment);
    }
    text_ += close;
  }

  std::string text_;
};

}  // namespace

Precedence binary_precedence(std::string_view operation) {
  constexpr std::pair<std::string_view, Precedence> levels[] = {
      {" = += -= *= /= %= &= |= ^= <<= >>= ", Precedence::assignment},
      {" == != ", Precedence::equality},
      {" < <= > >= ", Precedence::relation},
      {" + - ", Precedence::sum},
      {" * / % ", Precedence::product},
      {" && ", Precedence::logical_and},
      {" || ", Precedence::logical_or},
      {" & ", Precedence::bit_and},
      {" | ", Precedence::bit_or},
      {" ^ ", Precedence::bit_xor},
      {" << >> ", Precedence::shift},
      {" , ", Precedence::comma},
  };
  for (const auto& [operations, level] : levels) {
    if (is_among(operation, operations)) return level;
  }
  return Precedence::none;
}

Precedence precedence_of(const Expression& expression) {
  if (expression.form == Form::binary) return binary_precedence(expression.text);
  if (expression.form == Form::conditional) return Precedence::conditional;
  const bool is_unary = expression.form == Form::prefix || expression.form == Form::cast;
  return is_unary ? Precedence::unary : Precedence::postfix;
}

std::string print(const Expression& expression, Precedence needed) {
  Writer writer;
  writer.write(expression, needed);
  return writer.take();
}

}  // namespace tenon::c
