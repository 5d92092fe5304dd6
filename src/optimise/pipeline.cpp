#include "optimise/pipeline.hpp"

#include "optimise/calls/tail_calls.hpp"
#include "optimise/calls/tail_cons.hpp"
#include "optimise/closures/defunctionalise.hpp"
#include "optimise/control/contify.hpp"
#include "optimise/control/group.hpp"
#include "optimise/control/localise.hpp"
#include "optimise/control/ranges.hpp"
#include "optimise/control/sink.hpp"
#include "optimise/data/by_value.hpp"
#include "optimise/data/rejoin.hpp"
#include "optimise/data/unused.hpp"
#include "optimise/exceptions/exceptions.hpp"
#include "optimise/lazy/passes.hpp"
#include "optimise/reuse/reuse.hpp"
#include "optimise/rounding.hpp"
#include "optimise/signatures/arguments.hpp"
#include "optimise/signatures/arity.hpp"
#include "optimise/signatures/cpr.hpp"
#include "optimise/simplify/simplify.hpp"
#include "optimise/split/split.hpp"
#include "sil/call_graph.hpp"

namespace tenon::optimise {
namespace {

constexpr bool required = false;
constexpr bool optional = true;

using enum sil::Form;
using SilContract = Contract<sil::Form>;

// What a pass accepts, if it leaves the program in the form in which it finds it.
constexpr SilContract any_program{};
constexpr SilContract higher_order{.needs = {immutable_fields}};
constexpr SilContract lazy{.needs = {immutable_fields, first_order}};
constexpr SilContract plain{.needs = {immutable_fields, first_order, eager}};

// The passes that change the form.
constexpr SilContract removes_closures{.needs = higher_order.needs, .gives = {first_order}};
constexpr SilContract removes_suspensions{.needs = lazy.needs, .gives = {eager}};
constexpr SilContract starts_mutation{.needs = plain.needs, .ends = {immutable_fields}};
constexpr SilContract mutates{.needs = {first_order, eager}, .ends = {immutable_fields}};
constexpr SilContract removes_tail_cycles{.needs = {first_order, eager}, .gives = {no_tail_cycles}};

constexpr Pass pipeline[] = {
    {"prune", required, any_program, sil::remove_unreachable_functions},
    {"rounding", required, higher_order, honour_rounding_mode},
    {"group", optional, higher_order, group_declarations},
    {"split", required, higher_order, split_huge_functions},

    // Higher order. Closures that are passed inside tuples come to light when arity is raised,
    // and only then can their callees be cloned.
    {"simplify", optional, higher_order, simplify},
    {"by-name", optional, higher_order, call_by_name},
    {"arity", optional, higher_order, raise_arity},
    {"arguments", optional, higher_order, remove_needless_arguments},
    {"contify", optional, higher_order, contify},
    {"clone", optional, higher_order, clone_higher_order_functions},
    {"arguments", optional, higher_order, remove_needless_arguments},
    {"simplify", optional, higher_order, simplify},

    // After `flow`, `defunctionalise` finds no closures left.
    {"flow", optional, removes_closures, defunctionalise_by_flow},
    {"defunctionalise", required, removes_closures, defunctionalise},

    // Suspensions become data too. What a computation does is known only now that calls are.
    // `by-name` sees only locals, so globals become locals first. Then the passes that remove
    // suspensions outright leave fewer for the rest. Only what cannot fail may be speculated, so
    // `ranges` drops needless checks before that.
    {"lazy-globals", required, lazy, localise_suspensions},
    {"by-name", optional, higher_order, call_by_name},
    {"ranges", optional, lazy, remove_safe_checks_early},
    {"speculate", optional, lazy, speculate_cheap_suspensions},

    // `strictness` asks what a force may do, and a finer type has fewer computations to answer for.
    // It then removes flows, so the types can be split further.
    {"points-to", optional, lazy, split_suspension_types},
    {"strictness", optional, lazy, exploit_strictness},
    {"points-to", optional, lazy, split_suspension_types},

    // These choose a representation for each type, so they wait for the finest types. The last
    // takes whatever the others have left.
    {"unbox-results", optional, lazy, unbox_suspended_results},
    {"no-update", optional, lazy, remove_needless_updates},
    {"suspensions", required, removes_suspensions, lower_suspensions},

    // First order, so every caller is known and any signature may change.
    {"unused", optional, plain, remove_unused_data},
    {"simplify", optional, higher_order, simplify},
    {"cpr", optional, plain, split_constructed_results},
    {"arity", optional, higher_order, raise_arity},
    {"arguments", optional, higher_order, remove_needless_arguments},
    {"contify", optional, higher_order, contify},
    {"localise", optional, plain, localise_globals},
    {"simplify", optional, higher_order, simplify},
    {"ranges", optional, plain, remove_safe_checks},
    {"unused", optional, plain, remove_unused_data},
    {"arguments", optional, higher_order, remove_needless_arguments},
    {"simplify", optional, higher_order, simplify},

    // The boxes that are left are stored somewhere. Once they are flat, taking them apart at a
    // call never costs an allocation, so signatures get another turn.
    {"flatten", optional, plain, flatten_stored_products},
    {"by-value", optional, plain, hold_small_values},
    {"cpr", optional, plain, split_constructed_results},
    {"arity", optional, higher_order, raise_arity},
    {"arguments", optional, higher_order, remove_needless_arguments},
    {"exceptions", optional, plain, narrow_exceptions},
    {"simplify", optional, higher_order, simplify},
    {"sink", optional, plain, sink_into_branches},
    {"rejoin", optional, plain, rejoin_equal_copies},
    {"uncaught", required, plain, release_uncaught},

    // Inlining and dispatch functions may have made huge ones anew.
    {"split", required, higher_order, split_huge_functions},

    // These leave mutable fields and irreducible loops, which no other pass expects.
    {"reuse", optional, starts_mutation, reuse_dead_cells},
    {"tail-cons", optional, mutates, fill_constructors_in_place},
    {"tail-calls", required, removes_tail_cycles, remove_tail_call_cycles},
    {"hand-over", required, mutates, hand_over_streams},
};

static_assert(first_unmet_need(pipeline, sil::specialised_forms, sil::final_forms).empty());

}  // namespace

std::span<const Pass> passes() {
  return pipeline;
}

}  // namespace tenon::optimise
