#include "ada/program/jumps.hpp"

#include <set>
#include <utility>
#include <vector>

#include "mil/statements.hpp"
#include "mil/traverse.hpp"

namespace tenon::ada {
namespace {

/// Finds the compound statements that some `Goto` enters from outside, or from another arm.
class EntryFinder {
 public:
  std::set<const mil::Statement*> find(const mil::Body& body) {
    visit(body, 0, nullptr);
    std::set<const mil::Statement*> entered;
    for (const auto& [label, from] : jumps_) {
      for (std::size_t at = labels_[label]; from < at || from >= bodies_[at].end;
           at = bodies_[at].parent) {
        entered.insert(bodies_[at].owner);
      }
    }
    return entered;
  }

 private:
  /// Numbered so that those inside a body follow it, up to its `end`.
  struct NestedBody {
    std::size_t parent;
    const mil::Statement* owner;
    std::size_t end = 0;
  };

  void visit(const mil::Body& body, std::size_t parent, const mil::Statement* owner) {
    const std::size_t self = bodies_.size();
    bodies_.push_back({parent, owner});
    for (const mil::Statement& statement : body) {
      if (const auto* place = statement.as<mil::Label>()) labels_[place->label] = self;
      if (const auto* jump = statement.as<mil::Goto>()) jumps_.emplace_back(jump->label, self);
      mil::for_each_body(statement,
                         [&](const mil::Body& inner) { visit(inner, self, &statement); });
    }
    bodies_[self].end = bodies_.size();
  }

  std::vector<NestedBody> bodies_;
  IdMap<mil::LabelId, std::size_t> labels_;
  std::vector<std::pair<mil::LabelId, std::size_t>> jumps_;
};

/// A place that gets a label only if something jumps to it.
struct Landing {
  const char* hint;
  mil::LabelId label{};
};

/// Where `Break` and `Continue` lead. A `Break` without a landing stays as it is.
struct Landings {
  Landing* on_break = nullptr;
  Landing* on_continue = nullptr;
};

class JumpRewriter {
 public:
  explicit JumpRewriter(mil::Function& function)
      : function_(function), entered_(EntryFinder().find(function.body)) {}

  void rewrite(mil::Body& body, Landings landings) {
    mil::Body result;
    for (mil::Statement& statement : body) add(statement, landings, result);
    body = std::move(result);
  }

 private:
  mil::Statement jump_to(Landing& landing) {
    if (!landing.label.valid()) landing.label = function_.labels.add(landing.hint);
    return {mil::Goto{landing.label}};
  }

  static void land(const Landing& landing, mil::Body& body) {
    if (landing.label.valid()) body.push_back({mil::Label{landing.label}});
  }

  void add(mil::Statement& statement, Landings landings, mil::Body& result) {
    if (statement.is<mil::Continue>()) {
      result.push_back(jump_to(*landings.on_continue));
    } else if (statement.is<mil::Break>() && landings.on_break != nullptr) {
      result.push_back(jump_to(*landings.on_break));
    } else if (statement.is<mil::Loop>()) {
      add_loop(statement, result);
    } else {
      add_with_arms(statement, landings, result);
    }
  }

  void add_with_arms(mil::Statement& statement, Landings landings, mil::Body& result) {
    const bool is_switch = statement.is<mil::Switch>();
    const bool is_entered = entered_.contains(&statement);
    Landing end{"next"};
    if (is_switch) landings.on_break = &end;
    mil::Body lifted;
    mil::for_each_body(statement, [&](mil::Body& arm) {
      if (is_switch && arm.back().is<mil::Break>()) arm.pop_back();
      rewrite(arm, landings);
      if (!is_entered) return;
      Landing start{"branch"};
      mil::Body contents = std::exchange(arm, {jump_to(start)});
      land(start, lifted);
      mil::append(lifted, std::move(contents));
      lifted.push_back(jump_to(end));
    });
    result.push_back(std::move(statement));
    mil::append(result, std::move(lifted));
    land(end, result);
  }

  void add_loop(mil::Statement& statement, mil::Body& result) {
    mil::Loop& loop = *statement.as<mil::Loop>();
    const bool is_entered = entered_.contains(&statement);
    Landing end{"after_loop"};
    Landing step{"continue"};
    if (!loop.body.empty() && loop.body.back().is<mil::Continue>()) loop.body.pop_back();
    rewrite(loop.body, {is_entered ? &end : nullptr, &step});
    land(step, loop.body);
    if (loop.step) loop.body.push_back({*std::exchange(loop.step, std::nullopt)});
    if (loop.start) result.push_back({*std::exchange(loop.start, std::nullopt)});
    if (!is_entered) return result.push_back(std::move(statement));

    Landing top{"again"};
    loop.body.push_back(jump_to(top));
    land(top, result);
    if (loop.condition) {
      const mil::Expression fails{mil::Not{}, loop.condition->type, {*loop.condition}};
      result.push_back({mil::If{{{fails, {jump_to(end)}}}, {}}});
    }
    mil::append(result, std::move(loop.body));
    land(end, result);
  }

  mil::Function& function_;
  /// By the addresses that they have until their own turn comes.
  const std::set<const mil::Statement*> entered_;
};

}  // namespace

mil::Function restrict_jumps(const mil::Function& function) {
  mil::Function result = function;
  JumpRewriter(result).rewrite(result.body, {});
  return result;
}

}  // namespace tenon::ada
