#pragma once

#include "optimise/rewrite/editing.hpp"
#include "optimise/simplify/shapes.hpp"
#include "sil/call_graph.hpp"
#include "sil/effects.hpp"

namespace tenon::optimise {

/// What the simplifier's steps know of the whole program during one round.
struct Simplification {
  explicit Simplification(sil::Program& whole)
      : program(whole),
        order(sil::reachable_functions(whole)),
        breaks_cycle(sil::cycle_breakers(whole, order)),
        effects(whole) {}

  sil::Program& program;
  /// The functions, callees first.
  std::vector<sil::FunctionId> order;
  IdMap<sil::FunctionId, bool> breaks_cycle;
  sil::EffectAnalysis effects;
  /// Globals that turned out to be constants, or other globals.
  Substitution global_values;
  /// Globals that were built from globals and constants.
  Shapes global_shapes;
};

}  // namespace tenon::optimise
