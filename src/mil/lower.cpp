#include "mil/lower.hpp"

#include "mil/data/mentions.hpp"
#include "mil/data/statics.hpp"
#include "mil/graph/translate.hpp"
#include "mil/passes.hpp"
#include "mil/space/clearing.hpp"
#include "mil/space/streams.hpp"
#include "mil/structure/names.hpp"
#include "sil/call_graph.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

/// A merged condition may nest into another test, which may then merge in its turn.
constexpr int most_nesting_rounds = 4;

void build_expressions(Lowering& context, FlowGraph& graph) {
  join_blocks(graph);
  remove_dead_code(context, graph);
  forward_exits(graph);
  name_after_arguments(graph);
  for (int round = 1;; ++round) {
    join_blocks(graph);
    remove_dead_code(context, graph);
    nest_expressions(context, graph);
    join_blocks(graph);
    if (round == most_nesting_rounds || !merge_conditions(context, graph)) break;
  }
  hide_suspicious_operands(context, graph);
  remove_dead_code(context, graph);
}

Function lower_function(Program& program, Lowering& context, const sil::Retention& retention,
                        FunctionId id) {
  FlowGraph graph = translate_function(context, id);
  read_states_in_place(context, retention, graph);
  if (retention.walks(id)) isolate_walks(retention, graph);
  build_expressions(context, graph);
  coalesce_variables(context, graph);
  sequence_moves(graph);
  clear_dead_variables(program, context, retention, graph);
  share_common_tails(graph);
  join_blocks(graph);

  Function function{
      .id = id, .result = context.result_type(id), .raises = context.effects().of(id).raises};
  structure(context.source(), graph, function);
  tidy(context.source(), function);
  distinguish_names(context.source(), graph, function);
  declare_variables(context, graph, function);
  return function;
}

/// Makes the definitions of types mention pointers in the place of the options that they stand for.
void use_representations(Program& program) {
  const auto replace = [&](TypeId& type) { type = program.layouts.representation(type); };
  for (const TypeId type : program.layouts.order()) {
    match(
        program.source.types[type],
        [&](const sil::Datatype& data) {
          for (const ConstructorId constructor : data.constructors) {
            for (auto& field : program.source.constructors[constructor].fields) replace(field.type);
          }
        },
        [&](sil::RefType& ref) { replace(ref.contents); },
        [&](sil::ArrayType& array) { replace(array.element); }, [](const auto&) {});
  }
}

}  // namespace

Program lower(sil::Program source) {
  Program program{std::move(source)};
  const std::vector<FunctionId> functions = sil::reachable_functions(program.source);
  Lowering context(program, functions);
  const sil::Retention retention(program.source);
  for (const FunctionId function : functions) {
    program.functions.push_back(lower_function(program, context, retention, function));
    program.source.functions[function].blocks = std::vector<sil::Block>();
  }
  survey_calls(program);
  place_constants(context, program);
  use_representations(program);
  take_inventory(program);
  return program;
}

}  // namespace tenon::mil
