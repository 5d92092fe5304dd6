#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/passes.hpp"
#include "mil/statements.hpp"
#include "mil/structure/placement.hpp"

namespace tenon::mil {
namespace {

/// From this depth on, code stays flat at the price of `Goto`s. Only the smaller side of a branch
/// nests further, which adds at most a logarithm.
constexpr int deepest_nesting = 48;
/// From this depth on, a test that skips much code jumps over it.
constexpr int deepest_pyramid = 8;
/// The rest of a loop's body is indented under an `If` up to this size; past it, `Continue` is
/// used.
constexpr std::size_t largest_indented_rest = 8;

/// The blocks that control can reach from a place in the text without a `Goto`.
struct Surroundings {
  /// By running off the end.
  BlockId next{};
  BlockId on_break{};
  BlockId on_continue{};
  int depth = 0;
};

/// A body being written, and the blocks that have yet to be added to it, last first.
struct Sequence {
  Surroundings outer;
  Body body{};
  std::vector<BlockId> waiting{};

  BlockId next() const { return waiting.empty() ? outer.next : waiting.back(); }
  Surroundings inner() const {
    return {next(), outer.on_break, outer.on_continue, outer.depth + 1};
  }
  bool is_deep() const { return outer.depth >= deepest_nesting; }
  void expect(const std::vector<BlockId>& blocks) {
    waiting.insert(waiting.end(), blocks.rbegin(), blocks.rend());
  }
};

/// One way out of a branch.
struct Side {
  Expression condition;
  Body body{};
};

/// Each `write_` function adds to a sequence, and gives the block to be written straight after, if
/// there is one. So only nesting in the text, and not its length, becomes recursion.
class Structurer {
 public:
  Structurer(const sil::Program& source, FlowGraph& graph, Function& function)
      : source_(source),
        graph_(graph),
        function_(function),
        placement_(graph),
        labels_(graph.blocks.size()),
        reached_(graph.blocks.size()) {}

  void run() {
    Sequence sequence{{}};
    function_.body = complete(sequence, entry_block);
  }

 private:
  Body complete(Sequence& sequence, BlockId block) {
    while (block.valid() || !sequence.waiting.empty()) {
      if (block.valid()) {
        block = placement_.is_loop(block) ? write_loop(sequence, block) : write(sequence, block);
        continue;
      }
      block = sequence.waiting.back();
      sequence.waiting.pop_back();
      if (placement_.is_short(block) && !reached_[block.index]) {
        block = {};
      } else {
        sequence.body.push_back({Label{label_of(block)}});
      }
    }
    return std::move(sequence.body);
  }

  /// The body that takes control to `target`.
  Body arm(Surroundings surroundings, BlockId target, Span span) {
    Sequence sequence{surroundings};
    return complete(sequence, write_jump(sequence, target, span));
  }

  LabelId label_of(BlockId block) {
    LabelId& label = labels_[block.index];
    if (!label.valid()) label = function_.labels.add(label_name(block));
    return label;
  }

  std::string label_name(BlockId id) const {
    if (placement_.is_handler(id)) return "handler";
    if (placement_.is_loop(id)) return "again";
    return graph_[id].exit.kind == ExitKind::leave ? "done" : "next";
  }

  BlockId write_jump(Sequence& sequence, BlockId target, Span span) {
    if (placement_.is_inline(target)) return target;
    if (target == sequence.next()) {
      reached_[target.index] = true;
      return {};
    }
    return write_explicit_jump(sequence, target, span);
  }

  BlockId write_explicit_jump(Sequence& sequence, BlockId target, Span span) {
    if (target == sequence.outer.on_continue) {
      sequence.body.push_back({Continue{}, span});
    } else if (target == sequence.outer.on_break) {
      sequence.body.push_back({Break{}, span});
    } else if (placement_.is_short(target)) {
      const Block& block = graph_[target];
      append(sequence.body, block.statements);
      if (block.exit.kind == ExitKind::leave) return {};
      return write_jump(sequence, block.exit.targets.front(), span);
    } else {
      sequence.body.push_back({Goto{label_of(target)}, span});
    }
    reached_[target.index] = true;
    return {};
  }

  BlockId write_loop(Sequence& sequence, BlockId header) {
    sequence.expect(placement_.after_loop(header));
    // From here on, jumps to the header go back to it.
    if (placement_.is_inline(header)) sequence.body.push_back({Label{label_of(header)}});
    placement_.detach(header);
    if (sequence.is_deep()) return write(sequence, header);
    Sequence inner{{header, sequence.next(), header, sequence.outer.depth + 1}};
    const Span span = graph_[header].exit.span;
    sequence.body.push_back({Loop{.body = complete(inner, write(inner, header))}, span});
    return {};
  }

  BlockId write(Sequence& sequence, BlockId id) {
    Block& block = graph_[id];
    sequence.expect(placement_.after(id));
    append(sequence.body,
           placement_.is_short(id) ? Body(block.statements) : std::move(block.statements));
    switch (block.exit.kind) {
      case ExitKind::leave:
        break;
      case ExitKind::jump:
        return write_jump(sequence, block.exit.targets.front(), block.exit.span);
      case ExitKind::branch:
        return write_branch(sequence, block.exit);
      case ExitKind::choice:
        write_choice(sequence, block.exit);
        break;
      case ExitKind::macro:
        return write_raises(sequence, block.exit);
    }
    return {};
  }

  /// Writes the smaller side first. If that ends in a jump, the larger one needs no `else`.
  BlockId write_branch(Sequence& sequence, Exit& exit) {
    const auto bulk = [&](BlockId target) {
      return std::pair(placement_.size(target), target == sequence.next());
    };
    const bool swapped = bulk(exit.targets[1]) < bulk(exit.targets[0]);
    const BlockId larger = exit.targets[swapped ? 0 : 1];
    Side first{exit.operands[0], arm(sequence.inner(), exit.targets[swapped ? 1 : 0], exit.span)};
    Side second{negation(source_, exit.operands[0])};
    if (swapped) std::swap(first.condition, second.condition);

    if (should_jump_over(sequence, exit, first.body, larger) && falls_through(first.body)) {
      const Surroundings apart{{}, sequence.outer.on_break, sequence.outer.on_continue};
      append(first.body, arm(apart, sequence.next(), exit.span));
    }
    if (!falls_through(first.body)) {
      add_if(sequence, std::move(first), {}, exit.span);
      return write_jump(sequence, larger, exit.span);
    }
    second.body = arm(sequence.inner(), larger, exit.span);
    if (swapped) std::swap(first, second);
    add_alternatives(sequence, std::move(first), std::move(second), exit.span);
    return {};
  }

  /// Whether a jump at the end of the smaller side reads better than indenting the larger one.
  bool should_jump_over(const Sequence& sequence, const Exit& exit, const Body& smaller,
                        BlockId larger) const {
    if (sequence.is_deep()) return true;
    if (statement_count(smaller) > 2) return false;
    if (exit.operands[0].is<Pending>()) {
      return placement_.is_handler(sequence.next()) && placement_.size(larger) > 2;
    }
    return placement_.size(larger) > largest_indented_rest &&
           (sequence.next() == sequence.outer.on_continue ||
            placement_.is_handler(sequence.next()) || sequence.outer.depth >= deepest_pyramid);
  }

  static bool is_chain(const Body& body) {
    return body.size() == 1 && body.front().is<If>() &&
           falls_through(body.front().as<If>()->arms[0].body);
  }

  static void add_alternatives(Sequence& sequence, Side first, Side second, Span span) {
    const auto claim_to_lead = [](const Side& side) {
      return std::tuple(!falls_through(side.body), !side.body.empty(), !is_chain(side.body),
                        -negation_count(side.condition));
    };
    if (claim_to_lead(second) > claim_to_lead(first)) std::swap(first, second);
    if (falls_through(first.body)) {
      return add_if(sequence, std::move(first), std::move(second.body), span);
    }
    add_if(sequence, std::move(first), {}, span);
    append(sequence.body, std::move(second.body));
  }

  static void add_if(Sequence& sequence, Side side, Body otherwise, Span span) {
    If chain;
    chain.arms.push_back({std::move(side.condition), std::move(side.body), span});
    if (is_chain(otherwise)) {
      If& rest = *otherwise.front().as<If>();
      std::move(rest.arms.begin(), rest.arms.end(), std::back_inserter(chain.arms));
      chain.otherwise = std::move(rest.otherwise);
    } else {
      chain.otherwise = std::move(otherwise);
    }
    sequence.body.push_back({std::move(chain), span});
  }

  /// Gives an inline block a label, and a place later in the sequence.
  void postpone(Sequence& sequence, BlockId block) {
    if (!placement_.is_inline(block)) return;
    placement_.detach(block);
    sequence.waiting.push_back(block);
  }

  void write_choice(Sequence& sequence, Exit& exit) {
    if (sequence.is_deep()) {
      for (const BlockId target : exit.targets) postpone(sequence, target);
    }
    Surroundings inner = sequence.inner();
    inner.on_break = inner.next;
    Switch choice{std::move(exit.operands[0]), {}};
    for (std::size_t index = 0; index < exit.targets.size(); ++index) {
      Body body = arm(inner, exit.targets[index], exit.span);
      if (falls_through(body)) body.push_back({Break{}, exit.span});
      const bool is_last = index + 1 == exit.targets.size();
      choice.cases.push_back({std::move(exit.cases[index]), is_last, std::move(body)});
    }
    sequence.body.push_back({std::move(choice), exit.span});
  }

  /// What stands for a raise is inside the macro's text, so it can only be short and jump away.
  BlockId write_raises(Sequence& sequence, const Exit& exit) {
    const std::size_t position = sequence.body.size() - 1;
    for (std::size_t index = 1; index < exit.targets.size(); ++index) {
      const BlockId target = exit.targets[index];
      if (!placement_.is_short(target)) postpone(sequence, target);
      Body body = arm({.depth = sequence.outer.depth + 1}, target, exit.span);
      sequence.body[position].as<Macro>()->raises[index - 1].body = std::move(body);
    }
    return write_jump(sequence, exit.targets.front(), exit.span);
  }

  const sil::Program& source_;
  FlowGraph& graph_;
  Function& function_;
  Placement placement_;
  std::vector<LabelId> labels_;
  /// Some jump leads to the block's own place, rather than to a copy.
  std::vector<bool> reached_;
};

}  // namespace

void structure(const sil::Program& source, FlowGraph& graph, Function& function) {
  Structurer(source, graph, function).run();
}

}  // namespace tenon::mil
