// The two passes that take suspensions, or what they compute, off the heap.

#include <algorithm>

#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "optimise/lazy/sharing.hpp"
#include "sil/call_graph.hpp"
#include "sil/layout.hpp"
#include "sil/live_types.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// The most that a result may add to each suspension of its type.
constexpr std::size_t largest_result = 6 * word_size;
/// The most for an unshared suspension, which holds those that it draws from and is never copied.
constexpr std::size_t largest_unshared = 16 * word_size;

/// Makes flat those of the datatypes that are small enough, and that need no pointer to be finite.
void hold_by_value(Program& program, const IdMap<TypeId, bool>& wanted, std::size_t largest) {
  const Graph graph = type_graph(program, [&](TypeId type) {
    return wanted[type] || (program.datatype(type) != nullptr && program.datatype(type)->flat);
  });
  const std::vector<bool> endless = nodes_on_cycles(graph);
  Layouts layouts;
  // Fields come first, so that their sizes are known.
  for (const auto& component : strongly_connected_components(graph)) {
    const TypeId type(component.front());
    if (graph[type.index].empty() && !wanted[type]) continue;
    layouts.include(program, {type});
    Datatype& data = *program.datatype(type);
    const auto fits = [&](ConstructorId id) {
      return layouts.size_of_fields(program, program.constructors[id].fields) <= largest;
    };
    if (!endless[type.index] && std::ranges::all_of(data.constructors, fits)) data.flat = true;
    layouts.update(program, type);
  }
}

/// Turns suspension types into datatypes that are never updated.
class ImmutableSuspensions {
 public:
  explicit ImmutableSuspensions(Program& program) : program_(program) {}

  void add_type(TypeId type, const Origins& origin) {
    const SuspensionType suspension = std::get<SuspensionType>(program_.types[type]);
    program_.types[type] = Datatype{suspension.name};
    chosen_[type] = true;
    const ValueId subject = program_.add_local(type, "suspension");
    Builder code =
        start_function(program_, "eval_" + suspension.name, {subject}, {suspension.contents});
    code.function().top_level = false;
    evaluators_[type] = code.id();
    Match choice;
    const auto add_arm = [&](FunctionId computation, std::string name, std::vector<Field> fields) {
      const ConstructorId constructor =
          program_.add_constructor(type, std::move(name), std::move(fields));
      constructors_[{type, computation}] = constructor;
      choice.arms.push_back(code.add_arm(constructor));
      code.enter(choice.arms.back().target);
      code.exit(computation.valid() ? Transfer(TailCall{computation}) : Return{},
                code.block().parameters);
    };
    for (const FunctionId computation : origin.computations) {
      add_arm(computation, program_.functions[computation].name,
              captured_fields(program_, computation));
    }
    if (origin.evaluated) add_arm({}, "evaluated", {{"value", suspension.contents}});
    code.enter(entry_block);
    if (!choice.arms.empty()) code.exit(std::move(choice), {subject});
  }

  void rewrite() {
    for (Function& function : program_.functions) {
      for (Block& block : function.blocks) rewrite(block);
    }
    hold_by_value(program_, chosen_, largest_unshared);
  }

 private:
  void rewrite(Block& block) {
    const ValueId last = tail_forced(program_, block);
    if (last.valid() && chosen_[program_.type_of(last)]) {
      block.exit = {TailCall{evaluators_[program_.type_of(last)]}, {last}, block.exit.span};
      block.statements.pop_back();
    }
    for (Statement& statement : block.statements) {
      if (is<Force>(statement)) {
        const TypeId type = program_.type_of(statement.operands.front());
        if (chosen_[type]) statement.operation = Call{evaluators_[type]};
      } else if (is<Suspend>(statement) || is<Evaluated>(statement)) {
        const TypeId type = program_.type_of(statement.results.front());
        if (!chosen_[type]) continue;
        statement.operation = Construct{constructors_.at({type, deferred_callee(statement)})};
      }
    }
  }

  Program& program_;
  IdMap<TypeId, bool> chosen_;
  IdMap<TypeId, FunctionId> evaluators_;
  /// The constructor of an `Evaluated` has no function.
  std::map<std::pair<TypeId, FunctionId>, ConstructorId> constructors_;
};

}  // namespace

/// A datatype that other data holds too stays a pointer, unless it is a stream's.
void unbox_suspended_results(Program& program) {
  if (!has_suspensions(program)) return;
  tidy_functions(program);
  IdMap<TypeId, bool> stored;
  for (const TypeId type : live_types(program)) {
    if (is_suspension(program, type)) continue;
    for (const TypeId part : parts_of(program, type)) stored[part] = true;
  }
  const std::vector<bool> recursive = recursive_types(program);
  IdMap<TypeId, bool> wanted;
  for (const auto& [type, origin] : find_origins(program)) {
    const TypeId contents = contents_of(program, type);
    const Datatype* data = program.datatype(contents);
    if (data == nullptr || data->pinned || contents == program.exn_type) continue;
    if (parts_of(program, contents).empty()) continue;
    if (recursive[type.index] || !stored[contents]) wanted[contents] = true;
  }
  hold_by_value(program, wanted, largest_result);
}

void remove_needless_updates(Program& program) {
  if (!has_suspensions(program)) return;
  tidy_functions(program);
  name_captured_values(program);
  const Behaviour behaviour(program);
  const std::vector<bool> shared = find_shared_types(program, behaviour);
  ImmutableSuspensions immutable(program);
  for (const auto& [type, origin] : behaviour.origins()) {
    const bool never_changes = origin.computations.empty() && !origin.reserved;
    if (!shared[type.index] || never_changes) immutable.add_type(type, origin);
  }
  immutable.rewrite();
  tidy_functions(program);
}

}  // namespace tenon::optimise
