#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

/// The part of C89 that tenon writes.
namespace tenon::c {

/// Where `#line` marks say that a piece of C comes from. Absent when `line` is zero.
struct Origin {
  std::string_view file{};
  std::uint32_t line = 0;

  explicit operator bool() const { return line != 0; }
  friend bool operator==(const Origin&, const Origin&) = default;
};

struct Expression {
  enum class Form : std::uint8_t {
    atom,         // `text` is a name, a type or a literal without a sign
    prefix,       // `text` is the operator
    postfix,      // `text` is `++` or `--`
    cast,         // `text` is the type
    binary,       // `text` is the operator, which may be an assignment or the comma
    conditional,  // three operands
    call,         // the function, then the arguments
    member,       // `text` is the field of a struct
    arrow,        // `text` is the field of what a pointer points to
    index,        // the array and the index
    parentheses,  // kept even where precedence does not need them
    braces,       // an initialiser
  };

  Form form = Form::atom;
  std::string text{};
  std::vector<Expression> operands{};

  bool is(Form wanted, std::string_view spelling) const {
    return form == wanted && text == spelling;
  }
};

Expression atom(std::string text);
Expression prefix(std::string operation, Expression operand);
Expression binary(Expression left, std::string operation, Expression right);
Expression call(Expression function, std::vector<Expression> arguments);
Expression call(std::string function, std::vector<Expression> arguments = {});
Expression braces(std::vector<Expression> items);
Expression index(Expression array, Expression position);
// These fold with their operand: `*&x` is `x`, `(*p).f` is `p->f`, and `!(a == b)` is `a != b`.
Expression dereference(Expression pointer);
Expression address_of(Expression object);
Expression member(Expression object, std::string field);
Expression negation(Expression condition);

/// A name with its type, as in `const char *text`.
std::string declarator(std::string_view type, std::string_view name);

struct Statement;
using Block = std::vector<Statement>;

struct Evaluate {
  Expression expression;
};

struct Declare {
  std::string type;
  std::string name;
  std::optional<Expression> initialiser{};
};

struct If {
  Expression condition;
  Block then;
  Block otherwise;
};

struct Case {
  std::vector<Expression> labels{};
  bool is_default = false;
  Block body;
};

struct Switch {
  Expression subject;
  std::vector<Case> cases{};
};

struct Loop {
  std::optional<Expression> start{};
  /// Without a condition the loop is endless.
  std::optional<Expression> condition{};
  std::optional<Expression> step{};
  Block body;
};

struct Scope {
  Block body;
};

struct Return {
  std::optional<Expression> value{};
};

struct Goto {
  std::string label;
};

struct Label {
  std::string name;
};

struct Break {};

struct Continue {};

struct VerbatimLine {
  std::string text;
  Origin origin{};
};

/// Whole statements from a template, or a comment.
struct Verbatim {
  std::vector<VerbatimLine> lines;
};

struct Statement {
  std::variant<Evaluate, Declare, If, Switch, Loop, Scope, Return, Goto, Label, Break, Continue,
               Verbatim>
      form;
  Origin origin{};
};

Statement evaluate(Expression expression);
Statement assign(Expression target, Expression value);
Statement return_value(Expression value);
Statement when(Expression condition, Statement action);
void append(Block& block, Block more);

/// The blocks directly inside a statement, and the expressions that belong to it alone.
std::vector<Block*> blocks_of(Statement& statement);
std::vector<Expression*> expressions_of(Statement& statement);

/// Whether control can run off the end of the block, as far as its last statement shows.
bool falls_through(const Block& block);

struct Variable {
  std::string type;
  std::string name;
};

struct Function {
  std::string comment{};
  /// What precedes the result type, such as `static `.
  std::string specifiers{};
  std::string result{};
  std::string name{};
  std::vector<Variable> parameters{};
  Block body{};
  Origin origin{};
  /// Lines at file level that must come before it.
  std::vector<std::string> declarations{};
};

/// `int f(int x)`, without specifiers.
std::string signature_of(const Function& function);

}  // namespace tenon::c
