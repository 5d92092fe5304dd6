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

constexpr Pass pipeline[] = {
    {"prune", required, sil::remove_unreachable_functions},
    {"rounding", required, honour_rounding_mode},
    {"group", optional, group_declarations},
    {"split", required, split_huge_functions},

    // Higher order. Closures that are passed inside tuples come to light when arity is raised,
    // and only then can their callees be cloned.
    {"simplify", optional, simplify},
    {"by-name", optional, call_by_name},
    {"arity", optional, raise_arity},
    {"arguments", optional, remove_needless_arguments},
    {"contify", optional, contify},
    {"clone", optional, clone_higher_order_functions},
    {"arguments", optional, remove_needless_arguments},
    {"simplify", optional, simplify},

    // After `flow`, `defunctionalise` finds no closures left.
    {"flow", optional, defunctionalise_by_flow},
    {"defunctionalise", required, defunctionalise},

    // Suspensions become data too. What a computation does is known only now that calls are.
    {"lazy-globals", required, localise_suspensions},
    {"by-name", optional, call_by_name},
    {"ranges", optional, remove_safe_checks_early},
    {"speculate", optional, speculate_cheap_suspensions},
    {"points-to", optional, split_suspension_types},
    {"strictness", optional, exploit_strictness},
    {"points-to", optional, split_suspension_types},
    {"unbox-results", optional, unbox_suspended_results},
    {"no-update", optional, remove_needless_updates},
    {"suspensions", required, lower_suspensions},

    // First order, so every caller is known and any signature may change.
    {"unused", optional, remove_unused_data},
    {"simplify", optional, simplify},
    {"cpr", optional, split_constructed_results},
    {"arity", optional, raise_arity},
    {"arguments", optional, remove_needless_arguments},
    {"contify", optional, contify},
    {"localise", optional, localise_globals},
    {"simplify", optional, simplify},
    {"ranges", optional, remove_safe_checks},
    {"unused", optional, remove_unused_data},
    {"arguments", optional, remove_needless_arguments},
    {"simplify", optional, simplify},

    // The boxes that are left are stored somewhere. Once they are flat, taking them apart at a
    // call never costs an allocation, so signatures get another turn.
    {"flatten", optional, flatten_stored_products},
    {"by-value", optional, hold_small_values},
    {"cpr", optional, split_constructed_results},
    {"arity", optional, raise_arity},
    {"arguments", optional, remove_needless_arguments},
    {"exceptions", optional, narrow_exceptions},
    {"simplify", optional, simplify},
    {"sink", optional, sink_into_branches},
    {"rejoin", optional, rejoin_equal_copies},
    {"uncaught", required, release_uncaught},

    // Inlining and dispatch functions may have made huge ones anew.
    {"split", required, split_huge_functions},

    // These leave mutable fields and irreducible loops, which no other pass expects.
    {"reuse", optional, reuse_dead_cells},
    {"tail-cons", optional, fill_constructors_in_place},
    {"tail-calls", required, remove_tail_call_cycles},
    {"hand-over", required, hand_over_streams},
};

}  // namespace

std::span<const Pass> passes() {
  return pipeline;
}

}  // namespace tenon::optimise
