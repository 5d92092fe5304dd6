#include "mil/pipeline.hpp"

#include "mil/conservative/clearing.hpp"
#include "mil/conservative/restarts.hpp"
#include "mil/conservative/walks.hpp"
#include "mil/data/mentions.hpp"
#include "mil/data/statics.hpp"
#include "mil/graph/translate.hpp"
#include "mil/passes.hpp"
#include "mil/space/streams.hpp"
#include "mil/structure/names.hpp"
#include "sil/call_graph.hpp"
#include "sil/memory/long_walks.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

/// A merged condition may nest into another test, which may then merge in its turn.
constexpr int most_nesting_rounds = 4;

void lay_out(Workspace& work) {
  const sil::Program& source = work.program.source;
  work.context =
      std::make_unique<Lowering>(work.program, sil::reachable_functions(source), work.macros);
  work.retention = std::make_unique<sil::Retention>(source);
  work.long_walkers = sil::find_long_walkers(source, *work.retention);
}

void make_graph(Workspace& work, Draft& draft) {
  const FunctionId id = draft.function.id;
  draft.graph = translate_function(*work.context, id);
  draft.function.result = work.context->result_type(id);
  draft.function.raises = work.context->effects().of(id).raises;
}

void read_states(Workspace& work, Draft& draft) {
  read_states_in_place(*work.context, *work.retention, draft.graph);
}

void keep_walks_apart(Workspace& work, Draft& draft) {
  isolate_walks(*work.context, *work.retention, draft.graph);
}

void build_expressions(Lowering& context, FlowGraph& graph) {
  for (int round = 1;; ++round) {
    join_blocks(graph);
    remove_dead_code(context, graph);
    nest_expressions(context, graph);
    join_blocks(graph);
    if (round == most_nesting_rounds || !merge_conditions(context, graph)) break;
  }
}

void restart_walks(Workspace& work, Draft& draft) {
  draft.function.restarts =
      add_restarts(*work.context, *work.retention, work.long_walkers, draft.graph);
  work.program.hides_streams |= draft.function.restarts;
}

void clear_variables(Workspace& work, Draft& draft) {
  clear_dead_variables(work.program, *work.context, *work.retention, draft.graph);
}

void make_body(Workspace& work, Draft& draft) {
  structure(work.program.source, draft.graph, draft.function);
}

void tidy_body(Workspace& work, Draft& draft) {
  tidy(work.program.source, draft.function);
}

void choose_names(Workspace& work, Draft& draft) {
  distinguish_names(work.program.source, draft.graph, draft.function);
}

void declare_locals(Workspace& work, Draft& draft) {
  declare_variables(*work.context, draft.graph, draft.function);
}

void place_statics(Workspace& work) {
  place_constants(*work.context, work.program);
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

// These three fit a function of the usual kind into the list.

template <auto Rewrite>
void on_graph(Workspace& /*work*/, Draft& draft) {
  Rewrite(draft.graph);
}

template <auto Rewrite>
void with_context(Workspace& work, Draft& draft) {
  Rewrite(*work.context, draft.graph);
}

template <auto Rewrite>
void on_program(Workspace& work) {
  Rewrite(work.program);
}

using enum Form;

constexpr Forms any_graph{flow_graph};
constexpr Forms value_graph{flow_graph, single_assignment};
constexpr Forms fresh_graph{flow_graph, single_assignment, unnested_calls};
constexpr Forms variable_graph{flow_graph, no_block_parameters};

constexpr Pass pipeline[] = {
    {"layout", {.gives = {laid_out}}, lay_out},
    {"flow-graph", {.needs = {laid_out}, .gives = fresh_graph}, make_graph},

    // These look for statements as they were translated, so they come before any is nested.
    {"states", {.needs = fresh_graph}, read_states},
    {"walks", {.needs = fresh_graph}, keep_walks_apart},
    {"join", {.needs = any_graph}, on_graph<join_blocks>},
    {"dead-code", {.needs = value_graph}, with_context<remove_dead_code>},
    {"forward", {.needs = fresh_graph}, on_graph<forward_exits>},
    {"name-parameters", {.needs = value_graph}, on_graph<name_after_arguments>},

    // Nesting brings constants to the places where a C compiler would warn of them.
    {"nest", {.needs = value_graph, .ends = {unnested_calls}}, with_context<build_expressions>},
    {"disguise", {.needs = value_graph}, with_context<hide_suspicious_operands>},
    {"dead-code", {.needs = value_graph}, with_context<remove_dead_code>},

    // From values to variables. Which to clear is known only once it is known which are shared.
    {"coalesce",
     {.needs = value_graph, .gives = {named_variables}, .ends = {single_assignment}},
     with_context<coalesce_variables>},
    {"moves",
     {.needs = {flow_graph, named_variables}, .gives = {no_block_parameters}},
     on_graph<sequence_moves>},
    {"restarts", {.needs = variable_graph}, restart_walks},
    {"clear", {.needs = variable_graph}, clear_variables},
    {"common-tails", {.needs = variable_graph}, on_graph<share_common_tails>},
    {"join", {.needs = any_graph}, on_graph<join_blocks>},

    // From blocks to statements. Only the variables that these still mention are declared.
    {"structure", {.needs = variable_graph, .gives = {structured}, .ends = any_graph}, make_body},
    {"tidy", {.needs = {structured}, .gives = {no_idle_labels}}, tidy_body},
    {"names", {.needs = {structured, named_variables}}, choose_names},
    {"declare", {.needs = {structured, named_variables}, .gives = {declared}}, declare_locals},

    // Functions that nothing calls any more go first, so that their data is not written.
    {"calls", {.needs = {declared}, .gives = {calls_surveyed}}, on_program<survey_calls>},
    {"walk-starts", {.needs = {calls_surveyed}}, on_program<mark_starts_of_walks>},
    {"statics", {.needs = {calls_surveyed}, .gives = {constants_placed}}, place_statics},
    {"pointers",
     {.needs = {constants_placed}, .gives = {represented}},
     on_program<use_representations>},
    {"mil",
     {.needs = {constants_placed, represented}, .gives = {inventoried}},
     on_program<take_inventory>},
};

static_assert(first_unmet_need(pipeline, Forms{}, final_forms).empty());

}  // namespace

std::span<const Pass> passes() {
  return pipeline;
}

}  // namespace tenon::mil
