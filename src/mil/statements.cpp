#include "mil/statements.hpp"

#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/traverse.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

/// Counts each `Wanted` that is not inside a statement of one of the `Owners` forms.
template <class Wanted, class... Owners>
std::size_t count_free(const Body& body) {
  std::size_t count = 0;
  for (const Statement& statement : body) {
    if ((statement.is<Owners>() || ...)) continue;
    if (statement.is<Wanted>()) ++count;
    for_each_body(statement,
                  [&](const Body& inner) { count += count_free<Wanted, Owners...>(inner); });
  }
  return count;
}

bool breaks(const Body& body) {
  return count_free<Break, Loop, Switch>(body) > 0;
}

}  // namespace

bool falls_through(const Body& body) {
  if (body.empty()) return true;
  return match(
      body.back().form,
      [](const If& chain) {
        return falls_through(chain.otherwise) ||
               std::any_of(chain.arms.begin(), chain.arms.end(),
                           [](const IfArm& arm) { return falls_through(arm.body); });
      },
      [](const Switch& choice) {
        return std::any_of(choice.cases.begin(), choice.cases.end(),
                           [](const SwitchCase& arm) { return breaks(arm.body); });
      },
      [](const Loop& loop) { return loop.condition || breaks(loop.body); },
      [](const Assign&) { return true; }, [](const Evaluate&) { return true; },
      [](const Macro&) { return true; }, [](const Label&) { return true; },
      [](const auto&) { return false; });
}

std::size_t continue_count(const Body& body) {
  return count_free<Continue, Loop>(body);
}

bool assign_the_same(const Statement& left, const Statement& right) {
  const auto* one = left.as<Assign>();
  const auto* other = right.as<Assign>();
  return one != nullptr && other != nullptr && identical(one->target, other->target) &&
         identical(one->value, other->value);
}

std::size_t statement_count(const Body& body) {
  std::size_t count = 0;
  for_each_statement(body, [&](const Statement&) { ++count; });
  return count;
}

const Restart* restart_in(const Statement& statement) {
  const auto* step = statement.as<Evaluate>();
  return step != nullptr ? step->value.as<Restart>() : nullptr;
}

void append(Body& body, Body more) {
  body.insert(body.end(), std::make_move_iterator(more.begin()),
              std::make_move_iterator(more.end()));
}

}  // namespace tenon::mil
