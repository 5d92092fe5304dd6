#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

/// An arena's reset spares what ML can still reach. Objects have no headers, so each type that
/// the component's state may hold gets a function that shows the runtime its size and pointers:
///
///     static void tn_trace_string_list(const void *object) {
///       string_list self = TN_TYPED(string_list, object);
///       tn_spare(self, sizeof(*self));
///       tn_spare_array(self->head, sizeof(*self->head));
///       tn_reach(self->tail, tn_trace_string_list);
///     }
namespace tenon::c {

/// Whether the program is a component in an arena, and has state for a reset to spare.
bool spares_state(const mil::Program& program);

/// Prints nothing unless `spares_state`.
void print_tracers(CEmission& context, Printer& printer);

/// The call that does an arena's reset.
Expression reset_arena(const CEmission& context);

/// The call that keeps a closure alive once C has it as a callback's `data`.
Expression retain_closure(const CEmission& context, Expression closure, mil::TypeId type);

}  // namespace tenon::c
