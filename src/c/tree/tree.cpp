#include "c/tree/tree.hpp"

#include <algorithm>
#include <utility>

#include "support/visit.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

/// Moves the operands in: an initialiser list would copy whole trees.
template <class... Operands>
Expression node(Form form, std::string text, Operands... operands) {
  Expression result{form, std::move(text)};
  result.operands.reserve(sizeof...(operands));
  (result.operands.push_back(std::move(operands)), ...);
  return result;
}

template <class... Optionals>
std::vector<Expression*> pointers_to(Optionals&... expressions) {
  std::vector<Expression*> pointers;
  ((expressions ? pointers.push_back(&*expressions) : void()), ...);
  return pointers;
}

}  // namespace

Expression atom(std::string text) {
  return {Form::atom, std::move(text)};
}

Expression prefix(std::string operation, Expression operand) {
  return node(Form::prefix, std::move(operation), std::move(operand));
}

Expression binary(Expression left, std::string operation, Expression right) {
  return node(Form::binary, std::move(operation), std::move(left), std::move(right));
}

Expression call(Expression function, std::vector<Expression> arguments) {
  arguments.insert(arguments.begin(), std::move(function));
  return {Form::call, {}, std::move(arguments)};
}

Expression call(std::string function, std::vector<Expression> arguments) {
  return call(atom(std::move(function)), std::move(arguments));
}

Expression braces(std::vector<Expression> items) {
  return {Form::braces, {}, std::move(items)};
}

Expression index(Expression array, Expression position) {
  return node(Form::index, {}, std::move(array), std::move(position));
}

Expression dereference(Expression pointer) {
  if (pointer.is(Form::prefix, "&")) return std::move(pointer.operands[0]);
  return prefix("*", std::move(pointer));
}

Expression address_of(Expression object) {
  if (object.is(Form::prefix, "*")) return std::move(object.operands[0]);
  return prefix("&", std::move(object));
}

Expression member(Expression object, std::string field) {
  if (object.is(Form::prefix, "*")) {
    return node(Form::arrow, std::move(field), std::move(object.operands[0]));
  }
  return node(Form::member, std::move(field), std::move(object));
}

Expression negation(Expression condition) {
  if (condition.is(Form::prefix, "!")) return std::move(condition.operands[0]);
  if (condition.is(Form::binary, "==") || condition.is(Form::binary, "!=")) {
    condition.text = condition.text == "==" ? "!=" : "==";
    return condition;
  }
  return prefix("!", std::move(condition));
}

std::string declarator(std::string_view type, std::string_view name) {
  // The name of a pointer to a function, or of an array, goes inside its type.
  const std::size_t inside = std::min(type.find(')'), type.find('['));
  if (inside != type.npos) {
    return declarator(type.substr(0, inside), name).append(type.substr(inside));
  }
  std::string text(type);
  if (!type.empty() && !type.ends_with('*') && !name.empty()) text += ' ';
  return text.append(name);
}

Statement evaluate(Expression expression) {
  return {Evaluate{std::move(expression)}};
}

Statement assign(Expression target, Expression value) {
  return evaluate(binary(std::move(target), "=", std::move(value)));
}

Statement return_value(Expression value) {
  return {Return{std::move(value)}};
}

Statement when(Expression condition, Statement action) {
  If branch{std::move(condition), {}, {}};
  branch.then.push_back(std::move(action));
  return {std::move(branch)};
}

void append(Block& block, Block more) {
  for (Statement& statement : more) block.push_back(std::move(statement));
}

std::vector<Block*> blocks_of(Statement& statement) {
  using Blocks = std::vector<Block*>;
  return match(
      statement.form,
      [](If& branch) {
        return Blocks{&branch.then, &branch.otherwise};
      },
      [](Loop& loop) { return Blocks{&loop.body}; },
      [](Scope& scope) { return Blocks{&scope.body}; },
      [](Switch& choice) {
        Blocks blocks;
        for (Case& arm : choice.cases) blocks.push_back(&arm.body);
        return blocks;
      },
      [](auto&) { return Blocks{}; });
}

std::vector<Expression*> expressions_of(Statement& statement) {
  using Expressions = std::vector<Expression*>;
  return match(
      statement.form, [](Evaluate& step) { return Expressions{&step.expression}; },
      [](Declare& declaration) { return pointers_to(declaration.initialiser); },
      [](If& branch) { return Expressions{&branch.condition}; },
      [](Switch& choice) { return Expressions{&choice.subject}; },
      [](Loop& loop) { return pointers_to(loop.start, loop.condition, loop.step); },
      [](Return& exit) { return pointers_to(exit.value); }, [](auto&) { return Expressions{}; });
}

bool falls_through(const Block& block) {
  if (block.empty()) return true;
  return match(
      block.back().form, [](const Return&) { return false; }, [](const Goto&) { return false; },
      [](const Break&) { return false; }, [](const Continue&) { return false; },
      [](const Scope& scope) { return falls_through(scope.body); },
      [](const If& branch) {
        return falls_through(branch.then) || falls_through(branch.otherwise);
      },
      [](const auto&) { return true; });
}

std::string signature_of(const Function& function) {
  std::string parameters;
  for (const Variable& parameter : function.parameters) {
    if (!parameters.empty()) parameters += ", ";
    parameters += declarator(parameter.type, parameter.name);
  }
  if (parameters.empty()) parameters = "void";
  return declarator(function.result, function.name + "(" + parameters + ")");
}

}  // namespace tenon::c
