#include "optimise/reuse/links.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/memory/retention.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class KeptValues {
 public:
  explicit KeptValues(const Program& program)
      : program_(program), sources_(program.values.size()) {}

  std::vector<bool> run() {
    for (const Function& function : program_.functions) {
      for (const Block& block : function.blocks) scan(function, block);
    }
    return reachable_from(sources_, std::move(kept_));
  }

 private:
  void scan(const Function& function, const Block& block) {
    for_each_call(block, [&](FunctionId callee, const std::vector<ValueId>& arguments) {
      pass(arguments, program_.functions[callee].parameters());
    });
    for (const Statement& statement : block.statements) {
      if (!std::holds_alternative<Call>(statement.operation)) keep(statement.operands);
    }
    const Exit& exit = block.exit;
    if (const auto* jump = std::get_if<Jump>(&exit.transfer)) {
      pass(exit.operands, function[jump->target].parameters);
    } else if (const auto* match = std::get_if<Match>(&exit.transfer)) {
      for (const MatchArm& arm : match->arms) take_apart(exit.operands.front(), function, arm);
    } else if (!std::holds_alternative<TailCall>(exit.transfer)) {
      keep(exit.operands);
    }
  }

  void pass(const std::vector<ValueId>& arguments, const std::vector<ValueId>& parameters) {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      sources_[parameters[index].index].push_back(arguments[index].index);
    }
  }

  void take_apart(ValueId subject, const Function& function, const MatchArm& arm) {
    const std::vector<ValueId>& fields = function[arm.target].parameters;
    for (std::size_t index = 0; index < fields.size(); ++index) {
      if (is_link(program_.constructors[arm.constructor], index)) {
        sources_[fields[index].index].push_back(subject.index);
      }
    }
  }

  void keep(const std::vector<ValueId>& values) {
    for (const ValueId value : values) kept_.push_back(value.index);
  }

  const Program& program_;
  /// From each value to those whose cells it may have.
  Graph sources_;
  std::vector<std::uint32_t> kept_;
};

}  // namespace

std::vector<bool> linked_types(const Program& program) {
  const Retention retention(program);
  const auto is_cell = [&](ConstructorId id) { return has_links(program.constructors[id]); };
  std::vector<bool> linked(program.types.size());
  for (const TypeId type : program.types.ids()) {
    const Datatype* data = program.datatype(type);
    // A cell that waits to be used again would keep a stream alive.
    if (data == nullptr || type == program.exn_type || retention.retains(type)) continue;
    linked[type.index] = std::any_of(data->constructors.begin(), data->constructors.end(), is_cell);
  }
  return linked;
}

bool is_link(const Constructor& constructor, std::size_t field) {
  return constructor.fields[field].type == constructor.type;
}

bool has_links(const Constructor& constructor) {
  return std::any_of(constructor.fields.begin(), constructor.fields.end(),
                     [&](const Field& field) { return field.type == constructor.type; });
}

std::vector<bool> find_kept_values(const Program& program) {
  return KeptValues(program).run();
}

}  // namespace tenon::optimise
