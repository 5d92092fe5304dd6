#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/passes.hpp"
#include "mil/statements.hpp"

namespace tenon::mil {
namespace {

/// An early return becomes an `else` where no more statements than this follow it.
constexpr std::size_t longest_else = 3;

/// Calls `visit` with the body and each body inside it, inner ones first.
template <class Visit>
void for_each_nested_body(Body& body, Visit&& visit) {
  for (Statement& statement : body) {
    for_each_body(statement, [&](Body& inner) { for_each_nested_body(inner, visit); });
  }
  visit(body);
}

/// The arm of an `If` that has only that.
IfArm* lone_arm(Statement& statement) {
  auto* chain = statement.as<If>();
  const bool lone = chain != nullptr && chain->arms.size() == 1 && chain->otherwise.empty();
  return lone ? &chain->arms.front() : nullptr;
}

bool only_propagates(Statement& statement) {
  const IfArm* arm = lone_arm(statement);
  return arm != nullptr && arm->condition.is<Pending>() && arm->body.size() == 1 &&
         arm->body.front().is<Propagate>();
}

void remove_unused_labels(Function& function) {
  std::vector<bool> used(function.labels.size());
  for_each_statement(function.body, [&](const Statement& statement) {
    if (const auto* jump = statement.as<Goto>()) used[jump->label.index] = true;
  });
  for_each_nested_body(function.body, [&](Body& body) {
    std::erase_if(body, [&](const Statement& statement) {
      return statement.is<Label>() && !used[statement.as<Label>()->label.index];
    });
  });
}

/// A call that is followed by a return without a value needs no test: the caller makes it.
void remove_tests_before_returns(Body& body) {
  if (body.size() < 2 || !only_propagates(body.end()[-2])) return;
  const auto* exit = body.back().as<Return>();
  if (body.back().is<Propagate>() || (exit != nullptr && !exit->value)) body.erase(body.end() - 2);
}

void remove_final_return(const sil::Program& source, Body& body);

/// `if (c) { a; return; } b;` at the end of a function becomes `if (c) a; else b;`.
void replace_early_return(const sil::Program& source, Body& body) {
  for (std::size_t rest = 0; rest <= longest_else && rest < body.size(); ++rest) {
    const auto guard = body.end() - static_cast<std::ptrdiff_t>(rest) - 1;
    IfArm* arm = lone_arm(*guard);
    if (arm != nullptr && !arm->body.empty() && arm->body.back().is<Return>()) {
      Body& otherwise = guard->as<If>()->otherwise;
      std::move(guard + 1, body.end(), std::back_inserter(otherwise));
      body.erase(guard + 1, body.end());
      remove_final_return(source, arm->body);
      if (!arm->body.empty()) return;
      arm->condition = negation(source, std::move(arm->condition));
      arm->body.swap(otherwise);
      return;
    }
    if (!guard->is<Assign>() && !guard->is<Evaluate>() && !guard->is<Macro>()) return;
  }
}

/// For a body whose end is the end of a function that has no result.
void remove_final_return(const sil::Program& source, Body& body) {
  if (!body.empty() && (body.back().is<Return>() || body.back().is<Propagate>())) body.pop_back();
  if (!body.empty() && only_propagates(body.back())) body.pop_back();
  if (body.empty()) return;
  if (body.back().is<If>() && lone_arm(body.back()) == nullptr) {
    for_each_body(body.back(), [&](Body& arm) { remove_final_return(source, arm); });
  } else {
    replace_early_return(source, body);
  }
}

/// `if (a) { if (b) c; }` becomes `if (a && b) c;` where that is short.
void join_nested_tests(const sil::Program& source, Statement& statement) {
  // As `weight` counts. Past this, two tests are easier to read than one.
  constexpr int heaviest_condition = 16;
  IfArm* outer = lone_arm(statement);
  IfArm* inner = outer != nullptr && outer->body.size() == 1 ? lone_arm(outer->body[0]) : nullptr;
  if (inner == nullptr || inner->condition.is<Pending>() || outer->condition.is<Pending>() ||
      weight(outer->condition) + weight(inner->condition) > heaviest_condition) {
    return;
  }
  outer->condition =
      make(And{}, source.bool_type, std::move(outer->condition), std::move(inner->condition));
  outer->body = Body(std::move(inner->body));
}

void find_condition(const sil::Program& source, Statement& statement) {
  auto* loop = statement.as<Loop>();
  if (loop == nullptr || loop->body.empty()) return;
  IfArm* test = lone_arm(loop->body.front());
  if (test == nullptr || test->body.size() != 1 || !test->body.front().is<Break>()) return;
  loop->condition = negation(source, std::move(test->condition));
  loop->body.erase(loop->body.begin());
}

/// Calls `visit` with each body that ends in a `Continue` of the loop whose body this is.
template <class Visit>
void for_each_continuing_body(Body& body, Visit&& visit) {
  for (Statement& statement : body) {
    if (statement.is<Loop>()) continue;
    for_each_body(statement, [&](Body& inner) { for_each_continuing_body(inner, visit); });
  }
  if (!body.empty() && body.back().is<Continue>()) visit(body);
}

/// Takes the loop's last statement from before each `Continue`, if it stands before them all.
bool take_step_from_continues(Loop& loop) {
  std::size_t followed = 0;
  for_each_continuing_body(loop.body, [&](const Body& body) {
    if (body.size() > 1 && assign_the_same(body.end()[-2], loop.body.back())) ++followed;
  });
  if (followed != continue_count(loop.body)) return false;
  for_each_continuing_body(loop.body, [](Body& body) { body.erase(body.end() - 2); });
  return true;
}

/// Takes into the loop's heading the start and the step of a variable that its condition reads.
bool adopt_counter(Statement& before, Loop& loop) {
  if (!loop.condition || loop.body.size() < 2) return false;
  const VariableId counter = assigned_variable(before);
  if (!counter.valid() || assigned_variable(loop.body.back()) != counter ||
      !reads_variable(*loop.condition, counter) ||
      !reads_variable(loop.body.back().as<Assign>()->value, counter) ||
      !take_step_from_continues(loop)) {
    return false;
  }
  loop.start = std::move(*before.as<Assign>());
  loop.step = std::move(*loop.body.back().as<Assign>());
  loop.body.pop_back();
  return true;
}

void shape_statements(const sil::Program& source, Body& body) {
  remove_tests_before_returns(body);
  Body shaped;
  shaped.reserve(body.size());
  for (Statement& statement : body) {
    join_nested_tests(source, statement);
    find_condition(source, statement);
    auto* loop = statement.as<Loop>();
    if (loop != nullptr && !shaped.empty() && adopt_counter(shaped.back(), *loop))
      shaped.pop_back();
    shaped.push_back(std::move(statement));
  }
  body = std::move(shaped);
}

}  // namespace

void tidy(const sil::Program& source, Function& function) {
  remove_unused_labels(function);
  for_each_nested_body(function.body, [&](Body& body) { shape_statements(source, body); });
  if (!function.result.valid()) remove_final_return(source, function.body);
}

}  // namespace tenon::mil
