#include "optimise/lazy/sharing.hpp"

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/lifetime.hpp"
#include "sil/live_types.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Lists the types that are shared for a reason of their own, rather than as part of another.
class SharingSurvey {
 public:
  explicit SharingSurvey(const Program& program)
      : program_(program), holders_(types_holding_suspensions(program)) {}

  std::vector<std::uint32_t> run() {
    for (const TypeId type : live_types(program_)) {
      const Datatype* data = program_.datatype(type);
      const bool is_container = data == nullptr && !is_suspension(program_, type);
      if (is_container || (data != nullptr && data->pinned)) share(type);
    }
    share(program_.exn_type);
    for (const FunctionId id : live_functions(program_)) survey(program_.functions[id]);
    return std::move(shared_);
  }

 private:
  void share(TypeId type) { shared_.push_back(type.index); }

  void survey(const Function& function) {
    for (const Block& block : function.blocks) {
      for_each_operand(block, [&](ValueId operand) {
        const Value& value = program_.values[operand];
        if (std::holds_alternative<Global>(value.form)) share(value.type);
      });
    }
    const std::map<ValueId, Mentions> locals = find_mentions(program_, function, holders_);
    if (locals.empty()) return;
    const ControlEdges edges(function);
    for (const auto& [local, mentions] : locals) {
      const TypeId type = program_.type_of(local);
      if (program_.sole_constructor(type).valid()) {
        survey_fields(function, edges, type, mentions);
      } else if (!Lifetime(edges, mentions).is_used_once()) {
        share(type);
      }
    }
  }

  /// To select one field of a product is no use of the others.
  void survey_fields(const Function& function, const ControlEdges& edges, TypeId product,
                     const Mentions& mentions) {
    const std::vector<TypeId> fields = parts_of(program_, product);
    for (std::uint32_t field = 0; field < fields.size(); ++field) {
      if (!holders_[fields[field].index]) continue;
      Mentions of_field = mentions;
      std::erase_if(of_field.uses, [&](Point use) {
        const Statement* statement = statement_at(function, use);
        return statement != nullptr && is<Select>(*statement) &&
               std::get<Select>(statement->operation).field != field;
      });
      if (!Lifetime(edges, std::move(of_field)).is_used_once()) share(fields[field]);
    }
  }

  const Program& program_;
  const std::vector<bool> holders_;
  std::vector<std::uint32_t> shared_;
};

}  // namespace

/// What is shared shares its parts. A shared suspension does not share what it has captured,
/// unless its computation can run again after an exception.
std::vector<bool> find_shared_types(const Program& program, const Behaviour& behaviour) {
  std::vector<std::uint32_t> shared = SharingSurvey(program).run();
  Graph consequences = type_graph(program, [](TypeId) { return true; });
  for (const auto& [type, origin] : behaviour.origins()) {
    if (origin.reserved) shared.push_back(type.index);
    if (behaviour.on_failure(type) != Failure::restart) continue;
    for (const FunctionId computation : origin.computations) {
      for (const Field& field : captured_fields(program, computation)) {
        consequences[type.index].push_back(field.type.index);
      }
    }
  }
  return reachable_from(consequences, std::move(shared));
}

}  // namespace tenon::optimise
