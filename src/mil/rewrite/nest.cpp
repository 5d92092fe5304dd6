#include <algorithm>
#include <optional>

#include "mil/expressions.hpp"
#include "mil/graph/effects.hpp"
#include "mil/graph/loops.hpp"
#include "mil/passes.hpp"
#include "mil/space/space.hpp"

namespace tenon::mil {
namespace {

/// An expression grows up to this weight, apart from fields, which are read in place regardless.
constexpr int heaviest_expression = 12;
/// The limit for a record without a name, since nested constructors read as one piece of data.
constexpr int heaviest_data = 24;
/// A definition that the source names keeps its variable if it is heavier than this.
constexpr int heaviest_named = 6;
/// A longer chain than `a->b->c->d` is hard to read, so a variable breaks it.
constexpr int longest_field_path = 3;
/// A field that is used more often keeps its variable, rather than repeat its path at each use.
constexpr int most_field_copies = 3;

using sil::Hazards;

/// The place where an expression will be evaluated.
struct Place {
  BlockId block{};
  /// The innermost loop around it.
  BlockId loop{};
  /// Counts the effects that a definition would pass on its way here, or be unordered with, as if
  /// it stood at the start of the block. Growth is counted from the start of the function.
  Hazards passed{};
  Freedom freedom = Freedom::any;
  /// The target converts what stands here to its proper type, as it does in an assignment.
  bool converts = true;
  /// How many fields are selected from it in a row.
  int path = 0;
  /// The index of the weight of the whole expression that it is part of.
  std::size_t whole = 0;
};

/// All the uses of one variable. Of several, `place` has what they have in common.
struct Uses {
  int count = 0;
  Place place{};
  /// They are in loops of which neither is inside the other.
  bool scattered = false;
  /// The one that comes last.
  Place last{};
};

/// A template's expression may have whatever type the target gives it, until it is assigned.
bool has_exact_type(Lowering& context, const Expression& value) {
  const auto* call = value.as<Primitive>();
  return call == nullptr || value.type == context.source().bool_type ||
         context.usage(call->primitive).has_exact_type;
}

/// The length of the path if the value is a field of a field ... of an atom, and otherwise zero.
int field_path(const Expression& value) {
  int length = 0;
  const Expression* node = &value;
  for (; node->is<Field>(); node = &node->operands.front()) ++length;
  return is_atom(*node) ? length : 0;
}

/// Decides backwards, so that a definition meets its uses where they will finally be, and then
/// substitutes forwards.
class Nester {
 public:
  Nester(Lowering& context, FlowGraph& graph)
      : context_(context),
        graph_(graph),
        loops_(graph),
        growth_before_(growth_before_blocks(context, graph)),
        uses_(graph.variables.size()),
        nested_(graph.variables.size()),
        values_(graph.variables.size()) {}

  void run() {
    find_regions();
    for (std::size_t index = graph_.blocks.size(); index-- > 0;) decide(BlockId(index));
    for (Block& block : graph_.blocks) substitute(block);
  }

 private:
  /// A region is a tree of blocks in which each runs at most once for each run of its parent.
  void find_regions() {
    const std::vector<int> predecessors = count_predecessors(graph_);
    for (const BlockId block : graph_.block_ids()) {
      const bool continues = predecessors[block.index] == 1;
      regions_.push_back(continues ? regions_[loops_.dominators().parent(block).index] : block);
    }
  }

  void decide(BlockId id) {
    const Block& block = graph_[id];
    std::vector<Hazards> before{growth_before_[id.index]};
    for (const Statement& statement : block.statements) {
      before.push_back(before.back() + hazards_of(statement));
    }
    Place place{id, loops_.innermost(id), before.back()};
    note_roots(block.exit.operands, place, {});
    for (std::size_t index = block.statements.size(); index-- > 0;) {
      const Statement& statement = block.statements[index];
      if (try_to_nest(statement, id, before[index + 1], before[index])) continue;
      place.passed = before[index];
      if (const auto* macro = statement.as<Macro>()) {
        note_roots(macro->arguments, place, macro->primitive);
      } else {
        for_each_input(statement, [&](const Expression& input) { note_root(input, place); });
      }
    }
  }

  bool try_to_nest(const Statement& statement, BlockId block, Hazards after, Hazards before) {
    const VariableId variable = assigned_variable(statement);
    if (!variable.valid() || graph_.variables[variable].storage != Storage::value) return false;
    const Expression& value = statement.as<Assign>()->value;
    Uses& uses = uses_[variable.index];
    if (uses.count == 0 || !may_nest(variable, value, block, after)) return false;
    nested_[variable.index] = true;
    if (!value.is<Field>()) weights_[uses.place.whole] += weight(value);
    Place place = uses.place;
    // Operands come before their operator, so they do not pass this statement.
    place.passed = place.passed - (after - before);
    note(value, place, uses.count, uses.scattered);
    return true;
  }

  bool may_nest(VariableId variable, const Expression& value, BlockId block, Hazards after) const {
    const Uses& uses = uses_[variable.index];
    const Place& place = uses.place;
    const sil::Effects effects = effects_of(context_, graph_, value);
    const bool pure = effects == sil::Effects{};
    if (pure && is_atom(value)) return true;
    const sil::Hold hold =
        is_alive_anyway(value, uses) ? sil::Hold::little : hold_of(context_, graph_, value);
    if (!sil::may_put_off(effects, hold, place.passed - after)) return false;
    if (const int path = field_path(value); pure && path > 0) {
      return uses.count <= most_field_copies && place.path + path <= longest_field_path &&
             !uses.scattered && loops_.encloses(place.loop, loops_.innermost(block));
    }
    if (uses.count > 1 || effects.raises || !fits(variable, value)) return false;
    if (pure) return regions_[place.block.index] == regions_[block.index];
    return place.freedom == Freedom::any && place.block == block;
  }

  /// Whether the value is a field of a variable that is still needed where the field is used.
  bool is_alive_anyway(const Expression& value, const Uses& uses) const {
    if (!value.is<Field>() || !value.operands.front().is<Local>() || uses.count != 1) return false;
    const Uses& of_record = uses_[variable_of(value.operands.front()).index];
    const Hazards between = of_record.last.passed - uses.place.passed;
    return of_record.count > 0 && of_record.last.block == uses.place.block && between.grows >= 0 &&
           between.recurses >= 0;
  }

  bool fits(VariableId variable, const Expression& value) const {
    const Place& place = uses_[variable.index].place;
    if (place.freedom < Freedom::pure) return false;
    if (!place.converts && !has_exact_type(context_, value)) return false;
    const int added = weight(value);
    if (weights_[place.whole] == 0) return true;
    const bool named = !graph_.variables[variable].name.empty();
    if (value.is<Conditional>() || (named && added > heaviest_named)) return false;
    const bool is_data = !named && value.is<Construct>();
    return weights_[place.whole] + added <= (is_data ? heaviest_data : heaviest_expression);
  }

  /// Of a statement or an expression.
  template <class Code>
  Hazards hazards_of(const Code& code) const {
    return Hazards::of(effects_of(context_, graph_, code)) + growth_of(context_, graph_, code);
  }

  Hazards hazards_of(const std::vector<Expression>& expressions) const {
    Hazards total;
    for (const Expression& expression : expressions) total = total + hazards_of(expression);
    return total;
  }

  void note_root(const Expression& expression, Place place, int surroundings = 0) {
    place.whole = weights_.size();
    weights_.push_back(surroundings + weight(expression));
    note(expression, place, 1, false);
  }

  /// The operands of an exit, or the arguments of the macro `primitive`.
  void note_roots(const std::vector<Expression>& roots, Place place, PrimitiveId primitive) {
    // The macro's own text shares the line, which leaves less room for each argument.
    constexpr int weight_of_macro = 4;
    const Hazards all = place.passed + hazards_of(roots);
    for (std::size_t index = 0; index < roots.size(); ++index) {
      place.passed = all - hazards_of(roots[index]);
      if (primitive.valid()) {
        place.freedom = context_.usage(primitive).arguments[index];
        place.converts = false;
      }
      note_root(roots[index], place, primitive.valid() ? weight_of_macro : 0);
    }
  }

  Freedom freedom_of(const Expression& parent, std::size_t operand) {
    if (const auto* call = parent.as<Primitive>()) {
      return context_.usage(call->primitive).arguments[operand];
    }
    const bool lazy = parent.is<And>() || parent.is<Or>() || parent.is<Conditional>();
    return lazy && operand > 0 ? Freedom::pure : Freedom::any;
  }

  void note(const Expression& expression, const Place& place, int count, bool scattered) {
    if (expression.is<Local>()) return add_use(variable_of(expression), {count, place, scattered});
    const Hazards all = place.passed + hazards_of(expression.operands);
    for (std::size_t index = 0; index < expression.operands.size(); ++index) {
      Place inner = place;
      inner.passed = all - hazards_of(expression.operands[index]);
      inner.freedom = std::min(place.freedom, freedom_of(expression, index));
      inner.converts = expression.is<Call>() || expression.is<Construct>();
      inner.path = expression.is<Field>() ? place.path + 1 : 0;
      note(expression.operands[index], inner, count, scattered);
    }
  }

  void add_use(VariableId variable, const Uses& added) {
    Uses& uses = uses_[variable.index];
    if (uses.count == 0) {
      uses = added;
      uses.last = added.place;
      return;
    }
    uses.count += added.count;
    uses.place.passed.cover_growth(added.place.passed);
    uses.place.path = std::max(uses.place.path, added.place.path);
    uses.scattered = uses.scattered || added.scattered;
    if (loops_.encloses(uses.place.loop, added.place.loop)) {
      uses.place.loop = added.place.loop;
    } else if (!loops_.encloses(added.place.loop, uses.place.loop)) {
      uses.scattered = true;
    }
  }

  void substitute(Block& block) {
    const auto replace = [&](Expression& node) {
      const VariableId variable = variable_of(node);
      if (!variable.valid() || !nested_[variable.index]) return;
      Expression& value = values_[variable.index];
      node = uses_[variable.index].count == 1 ? std::move(value) : Expression(value);
    };
    const auto replace_in = [&](Expression& input) { for_each_node(input, replace); };
    Body kept;
    for (Statement& statement : block.statements) {
      for_each_input(statement, replace_in);
      const VariableId variable = assigned_variable(statement);
      if (variable.valid() && nested_[variable.index]) {
        values_[variable.index] = std::move(statement.as<Assign>()->value);
        pass_name_on(variable, variable_of(values_[variable.index]));
      } else {
        kept.push_back(std::move(statement));
      }
    }
    block.statements = std::move(kept);
    for (Expression& operand : block.exit.operands) replace_in(operand);
  }

  void pass_name_on(VariableId copy, VariableId original) {
    if (!original.valid() || !graph_.variables[original].name.empty()) return;
    graph_.variables[original].name = graph_.variables[copy].name;
  }

  Lowering& context_;
  FlowGraph& graph_;
  Loops loops_;
  std::vector<Hazards> growth_before_;
  std::vector<BlockId> regions_;
  std::vector<Uses> uses_;
  std::vector<int> weights_;
  std::vector<bool> nested_;
  std::vector<Expression> values_;
};

}  // namespace

void nest_expressions(Lowering& context, FlowGraph& graph) {
  Nester(context, graph).run();
}

}  // namespace tenon::mil
