#include "c/program/effort.hpp"

#include <set>
#include <vector>

#include "mil/traverse.hpp"

namespace tenon::c {
namespace {

// Sizes are in MIL nodes, of which a line of C has about five.
constexpr std::size_t large_tree = 40'000;
constexpr std::size_t huge_tree = 150'000;
constexpr std::size_t largest_inlined = 500;

struct Facts {
  std::size_t size = 0;
  bool loops = false;
  bool allocates = false;
  /// It makes a call that needs a clean stack.
  bool cleans_stack = false;
  /// A call in a loop, or by the host, counts as several.
  std::size_t calls = 0;
  /// Those that it calls, once for each call.
  std::vector<mil::FunctionId> callees{};
};

constexpr std::size_t several = 2;

/// A tree is a function, those that only it calls and only once, and so on from them. Each member
/// runs at most once in a call of the first.
class Forest {
 public:
  explicit Forest(const mil::Program& program) : main_(program.source.main) {
    for (const mil::FunctionId root : program.source.roots()) facts_[root].calls = several;
    for (const mil::Function& function : program.functions) survey(function);
    for (const mil::Function& function : program.functions) {
      if (facts_[function.id].calls != 1) choose_for(tree_of(function.id));
    }
    keep_loops_out_of_clean_frames(program);
  }

  IdMap<mil::FunctionId, Effort> efforts;

 private:
  static bool jumps_back(const mil::Function& function) {
    std::set<mil::LabelId> passed;
    bool found = false;
    mil::for_each_statement(function.body, [&](const mil::Statement& statement) {
      if (const auto* place = statement.as<mil::Label>()) passed.insert(place->label);
      if (const auto* jump = statement.as<mil::Goto>()) found |= passed.contains(jump->label);
    });
    return found;
  }

  void survey(const mil::Function& function) {
    facts_[function.id].allocates = function.allocates;
    survey(function.body, jumps_back(function), facts_[function.id]);
  }

  void survey(const mil::Body& body, bool in_loop, Facts& facts) {
    for (const mil::Statement& statement : body) {
      const auto* loop = statement.as<mil::Loop>();
      const bool repeats = in_loop || loop != nullptr;
      facts.loops |= repeats;
      mil::for_each_expression(statement, [&](const mil::Expression& whole) {
        const bool starts_loop = loop != nullptr && loop->start && &whole == &loop->start->value;
        survey(whole, starts_loop ? in_loop : repeats, facts);
      });
      mil::for_each_body(statement, [&](const mil::Body& inner) { survey(inner, repeats, facts); });
    }
  }

  void survey(const mil::Expression& whole, bool repeats, Facts& facts) {
    mil::for_each_node(whole, [&](const mil::Expression& node) {
      ++facts.size;
      const auto* call = node.as<mil::Call>();
      if (call == nullptr) return;
      facts_[call->function].calls += repeats ? several : 1;
      facts.callees.push_back(call->function);
      facts.cleans_stack |= call->needs_clean_stack;
    });
  }

  /// Callers come first.
  std::vector<mil::FunctionId> tree_of(mil::FunctionId root) const {
    std::vector<mil::FunctionId> tree{root};
    for (std::size_t next = 0; next < tree.size(); ++next) {
      for (const mil::FunctionId callee : facts_[tree[next]].callees) {
        if (facts_[callee].calls == 1) tree.push_back(callee);
      }
    }
    return tree;
  }

  /// Optimising gains nothing in code that runs once, and little in so much code without a loop
  /// that no cache holds it.
  void choose_for(const std::vector<mil::FunctionId>& tree) {
    std::size_t size = 0;
    for (const mil::FunctionId id : tree) size += facts_[id].size;
    if (size <= large_tree) return;
    keep_apart(tree);
    if (tree.front() != main_ && size <= huge_tree) return;
    for (const mil::FunctionId id : tree) {
      if (!facts_[id].loops) efforts[id] = Effort::least;
    }
  }

  /// From here on, a function's size includes what may be inlined into it.
  void keep_apart(const std::vector<mil::FunctionId>& tree) {
    for (auto id = tree.rbegin(); id != tree.rend(); ++id) {
      Facts& caller = facts_[*id];
      std::size_t inlined = 0;
      for (const mil::FunctionId callee : caller.callees) {
        if (facts_[callee].calls != 1) continue;
        if (inlined + facts_[callee].size > largest_inlined) {
          efforts[callee] = Effort::apart;
        } else {
          inlined += facts_[callee].size;
        }
      }
      caller.size += inlined;
    }
  }

  /// A loop that allocates would leave its variables in each frame of a recursion that it was
  /// inlined into, where nothing clears them.
  void keep_loops_out_of_clean_frames(const mil::Program& program) {
    std::vector<mil::FunctionId> pending;
    for (const mil::Function& function : program.functions) {
      if (function.recursive && facts_[function.id].cleans_stack) pending.push_back(function.id);
    }
    std::set<mil::FunctionId> seen(pending.begin(), pending.end());
    while (!pending.empty()) {
      const mil::FunctionId caller = pending.back();
      pending.pop_back();
      for (const mil::FunctionId callee : facts_[caller].callees) {
        if (callee == caller || !facts_[callee].allocates) continue;
        if (facts_[callee].loops && efforts[callee] == Effort::usual) {
          efforts[callee] = Effort::apart;
        } else if (!facts_[callee].loops && seen.insert(callee).second) {
          pending.push_back(callee);
        }
      }
    }
  }

  mil::FunctionId main_;
  IdMap<mil::FunctionId, Facts> facts_;
};

}  // namespace

IdMap<mil::FunctionId, Effort> choose_efforts(const mil::Program& program) {
  return Forest(program).efforts;
}

}  // namespace tenon::c
