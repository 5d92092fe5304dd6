#include <algorithm>

#include "optimise/lazy/evaluator.hpp"
#include "optimise/lazy/passes.hpp"
#include "optimise/rewrite/editing.hpp"
#include "sil/call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class Lowering {
 public:
  explicit Lowering(Program& program) : program_(program) {}

  void run() {
    lay_out_types();
    for (const auto& [type, layout] : layouts_) evaluators_[type] = add_evaluator(program_, layout);
    for (const FunctionId id : live_functions(program_)) {
      expand_statements(program_, id, [&](Builder& code, const Statement& statement) {
        return expand(code, statement);
      });
      constants_.apply(program_.functions[id]);
    }
    fill_static_cells();
  }

 private:
  void lay_out_types() {
    const Behaviour behaviour(program_);
    Layouts sizes;
    for (const auto& [type, origin] : behaviour.origins()) {
      const StateLayout& layout = layouts_[type] = lay_out_states(program_, sizes, behaviour, type);
      for (const DelayedState& delayed : layout.delayed)
        delayed_[{type, delayed.computation}] = delayed;
    }
    for (const auto& [type, layout] : layouts_) program_.types[type] = RefType{layout.state};
  }

  bool expand(Builder& code, const Statement& statement) {
    const std::vector<ValueId>& operands = statement.operands;
    if (is<Force>(statement)) {
      force(code, operands.front(), statement.results.front());
    } else if (is<Forward>(statement)) {
      // Nothing else has the second suspension, so its state can move.
      write_ref(program_, code, operands.front(), read_ref(program_, code, operands.back()));
    } else if (is<Suspend>(statement) || is<Evaluated>(statement) || is<Reserve>(statement)) {
      make(code, statement);
    } else {
      return false;
    }
    return true;
  }

  /// The test for a value is inline, and `eval` is called only where there is work to do.
  void force(Builder& code, ValueId suspension, ValueId result) {
    const StateLayout& layout = layouts_.at(program_.type_of(suspension));
    const ValueId state = read_ref(program_, code, suspension);
    Match ready{.otherwise = code.add_block()};
    for (const ConstructorId constructor : layout.values)
      ready.arms.push_back(code.add_arm(constructor));
    code.exit(ready, {state});
    sil::Edges edges{{ready.otherwise}};
    for (const MatchArm& arm : ready.arms) edges.push_back({arm.target});
    code.enter(ready.otherwise);
    code.emit({}, Call{evaluators_[layout.type]}, {suspension});
    code.join(edges);
    read_value(program_, code, layout, suspension, result);
  }

  void make(Builder& code, const Statement& statement) {
    const ValueId result = statement.results.front();
    const StateLayout& layout = layouts_.at(program_.type_of(result));
    ValueId state = program_.data_constant(layout.running);
    if (is<Suspend>(statement)) {
      state = state_of_call(code, delayed_.at({layout.type, deferred_callee(statement)}),
                            statement.operands);
    } else if (is<Evaluated>(statement)) {
      state = state_of_value(program_, code, layout, statement.operands.front());
      if (program_.is_constant(state)) return constants_.add(result, static_cell(layout, state));
    }
    const PrimitiveId create = program_.find_intrinsic(Intrinsic::ref_new, layout.state);
    code.emit({result}, CallPrimitive{create}, {state});
  }

  /// A suspension that has its value never changes, so all the uses of `Nil` can share one.
  ValueId static_cell(const StateLayout& layout, ValueId state) {
    ValueId& cell = cells_[state];
    if (cell.valid()) return cell;
    const ConstructorId constructor =
        std::get<DataConstant>(program_.values[state].form).constructor;
    return cell = program_.values.add(
               {layout.type, "the_" + program_.constructors[constructor].name, Cell{}});
  }

  void fill_static_cells() {
    Builder code(program_, program_.main);
    const std::vector<Statement> rest = std::exchange(code.block().statements, {});
    for (const auto& [state, cell] : cells_) write_ref(program_, code, cell, state);
    code.block().statements.insert(code.block().statements.end(), rest.begin(), rest.end());
  }

  Program& program_;
  std::map<TypeId, StateLayout> layouts_;
  std::map<std::pair<TypeId, FunctionId>, DelayedState> delayed_;
  IdMap<TypeId, FunctionId> evaluators_;
  /// By the constant state that each holds.
  std::map<ValueId, ValueId> cells_;
  Substitution constants_;
};

}  // namespace

void lower_suspensions(Program& program) {
  if (!has_suspensions(program)) return;
  tidy_functions(program);
  Lowering(program).run();
  program.circular = {};
  tidy_functions(program);
}

}  // namespace tenon::optimise
