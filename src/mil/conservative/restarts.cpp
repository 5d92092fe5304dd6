#include "mil/conservative/restarts.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "mil/conservative/walks.hpp"
#include "mil/space/space.hpp"
#include "mil/statements.hpp"
#include "sil/memory/mode.hpp"
#include "support/components.hpp"

namespace tenon::mil {
namespace {

// These are values of `Restart::age`.

constexpr int at_once = 0;
/// A recursion cannot afford to restart at every call.
constexpr int age_in_recursion = 1;
/// Well short of what is allocated between two collections, or each would keep all of that.
constexpr int age_in_loop = 16;

using Variables = std::set<VariableId>;

/// Whether the address of a variable goes anywhere but straight to a callee. It would dangle.
bool stores_own_address(const FlowGraph& graph) {
  const auto is_own_address = [](const Expression& node) {
    return node.is<Address>() && node.operands.front().is<Local>();
  };
  std::ptrdiff_t stored = 0;
  const auto count = [&](const Expression& node) {
    if (is_own_address(node)) ++stored;
    if (node.is<Call>()) stored -= std::ranges::count_if(node.operands, is_own_address);
  };
  for (const Block& block : graph.blocks) {
    for_each_block_input(block, [&](const Expression& input) { for_each_node(input, count); });
  }
  return stored > 0;
}

class Restarter {
 public:
  Restarter(const Lowering& context, const sil::Retention& retention,
            const std::vector<bool>& long_walkers, FlowGraph& graph)
      : context_(context),
        retention_(retention),
        long_walkers_(long_walkers),
        graph_(graph),
        successors_(successor_graph(graph)),
        in_loop_(nodes_on_cycles(successors_)),
        live_on_entry_(graph.blocks.size()),
        restarting_(graph.blocks.size()) {}

  bool run() {
    find_live_variables();
    plan_for_calls();
    plan_for_loops();
    for (auto each = ages_.rbegin(); each != ages_.rend(); ++each)
      insert(each->first, each->second);
    return !ages_.empty();
  }

 private:
  /// Before the block's statement that has this index.
  using Place = std::pair<BlockId, std::size_t>;

  /// For each of the block's statements, and then for its exit.
  std::vector<Variables> live_before_steps(BlockId id) const {
    const Block& block = graph_[id];
    Variables live;
    const auto note_reads = [&](const Expression& input) {
      for_each_read(input, [&](VariableId variable) { live.insert(variable); });
    };
    for (const BlockId next : block.exit.targets) {
      live.insert(live_on_entry_[next.index].begin(), live_on_entry_[next.index].end());
    }
    std::ranges::for_each(block.exit.operands, note_reads);
    std::vector<Variables> before(block.statements.size() + 1, live);
    for (std::size_t index = block.statements.size(); index-- > 0;) {
      const Statement& statement = block.statements[index];
      for_each_definition(statement, [&](VariableId variable) { live.erase(variable); });
      for_each_input(statement, note_reads);
      before[index] = live;
    }
    return before;
  }

  void find_live_variables() {
    for (bool changed = true; changed;) {
      changed = false;
      for (std::size_t block = graph_.blocks.size(); block-- > 0;) {
        Variables live = std::move(live_before_steps(BlockId(block)).front());
        changed = changed || live != live_on_entry_[block];
        live_on_entry_[block] = std::move(live);
      }
    }
  }

  bool is_stream(VariableId variable) const {
    const FlowVariable& details = graph_.variables[variable];
    return retention_.retains(details.type) && !details.is_handed &&
           details.storage != Storage::memory;
  }

  /// Whether the statement may leave in the frame a pointer into a stream that no variable names.
  bool soils_frame(const Statement& statement, const Variables& live) const {
    const bool calls =
        allocates(context_, statement) || has_call(statement, [](auto) { return true; });
    bool soils = calls && std::ranges::any_of(live, [&](auto each) { return is_stream(each); });
    for_each_definition(statement, [&](VariableId set) {
      const FlowVariable& details = graph_.variables[set];
      const bool is_flat = context_.layouts()[details.type].shape == Shape::flat;
      soils = soils || (retention_.retains(details.type) && (calls || is_flat));
    });
    return soils;
  }

  /// Absent unless the statement is a call that needs a restart if the frame is soiled.
  std::optional<int> age_for_call(BlockId block, const Statement& statement) const {
    const auto walks_far = [&](FunctionId callee) { return long_walkers_[callee.index]; };
    if (!has_call(statement, walks_far)) return std::nullopt;
    const bool is_handed = has_call(statement, [&](FunctionId callee) {
      return !context_.source().functions[callee].handed.empty();
    });
    const bool recurses = growth_of(context_, graph_, statement).recurses > 0;
    if (!is_handed && (recurses || in_loop_[block.index])) return std::nullopt;
    return recurses ? age_in_recursion : at_once;
  }

  /// Returns whether the frame is soiled at the end of the block.
  bool plan_for_calls(BlockId id, bool soiled) {
    const std::vector<Variables> live = live_before_steps(id);
    const Body& statements = graph_[id].statements;
    for (std::size_t index = 0; index < statements.size(); ++index) {
      const std::optional<int> age = age_for_call(id, statements[index]);
      if (age && soiled) plan({id, index}, *age);
      soiled = (soiled && age != at_once) || soils_frame(statements[index], live[index]);
    }
    return soiled;
  }

  void plan_for_calls() {
    std::vector<bool> soiled(graph_.blocks.size());
    for (bool changed = true; changed;) {
      changed = false;
      for (const BlockId block : graph_.block_ids()) {
        if (!plan_for_calls(block, soiled[block.index])) continue;
        for (const std::uint32_t next : successors_[block.index]) {
          changed = changed || !soiled[next];
          soiled[next] = true;
        }
      }
    }
  }

  /// Inner loops come first, as a restart in one may serve those around it.
  void plan_for_loops() {
    const Graph sources = reversed(successors_);
    std::vector<bool> walking;
    for (const BlockId block : graph_.block_ids()) walking.push_back(walks_in(block));
    for (std::uint32_t header = successors_.size(); header-- > 0;) {
      const auto jumps_back = [&](std::uint32_t source) { return source >= header; };
      if (std::ranges::none_of(sources[header], jumps_back)) continue;
      const Graph edges = edges_without_restart(header);
      if (!nodes_on_cycles_through(edges, walking)[header]) continue;
      const BlockId body = after_test(BlockId(header), reachable_from(reversed(edges), {header}));
      plan({sources[body.index].size() == 1 ? body : BlockId(header), 0}, age_in_loop);
    }
  }

  /// Whether the block may lengthen a stream while the frame has one.
  bool walks_in(BlockId id) const {
    const Body& statements = graph_[id].statements;
    const std::vector<Variables> live = live_before_steps(id);
    for (std::size_t index = 0; index < statements.size(); ++index) {
      const auto retains = [&](auto each) {
        return retention_.retains(graph_.variables[each].type);
      };
      if (lengthens_stream(retention_, statements[index]) &&
          (std::ranges::any_of(live[index], retains) || soils_frame(statements[index], {}))) {
        return true;
      }
    }
    return false;
  }

  /// The edges that leave the blocks from `first` on, unless those restart.
  Graph edges_without_restart(std::uint32_t first) const {
    Graph edges(successors_.size());
    for (std::size_t block = first; block < edges.size(); ++block) {
      if (!restarting_[block]) edges[block] = successors_[block];
    }
    return edges;
  }

  /// Where the loop's body starts. A restart before the test would spoil a `while`.
  BlockId after_test(BlockId header, const std::vector<bool>& in_loop) const {
    std::vector<BlockId> inside = graph_[header].exit.targets;
    std::erase_if(inside, [&](BlockId target) { return !in_loop[target.index]; });
    return graph_[header].statements.empty() && inside.size() == 1 ? inside.front() : header;
  }

  void plan(Place place, int age) {
    ages_.emplace(place, age);
    restarting_[place.first.index] = true;
  }

  void insert(Place place, int age) {
    const auto [id, index] = place;
    const std::vector<Variables> live = live_before_steps(id);
    Expression restart{Restart{age}};
    for (const VariableId variable : live[index]) restart.operands.push_back(graph_.read(variable));
    Body& statements = graph_[id].statements;
    const Span span = index < statements.size() ? statements[index].span : graph_[id].exit.span;
    statements.insert(statements.begin() + static_cast<std::ptrdiff_t>(index),
                      {Evaluate{std::move(restart)}, span});
  }

  const Lowering& context_;
  const sil::Retention& retention_;
  const std::vector<bool>& long_walkers_;
  FlowGraph& graph_;
  const Graph successors_;
  // By block index.
  const std::vector<bool> in_loop_;
  std::vector<Variables> live_on_entry_;
  std::vector<bool> restarting_;

  std::map<Place, int> ages_;
};

}  // namespace

bool add_restarts(const Lowering& context, const sil::Retention& retention,
                  const std::vector<bool>& long_walkers, FlowGraph& graph) {
  if (!context.source().memory->conservative || !context.target_renews_frames()) return false;
  if (!long_walkers[graph.function.index] || graph.function == context.source().uncaught ||
      stores_own_address(graph)) {
    return false;
  }
  return Restarter(context, retention, long_walkers, graph).run();
}

}  // namespace tenon::mil
