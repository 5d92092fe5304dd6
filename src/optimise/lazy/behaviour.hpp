#pragma once

#include <optional>

#include "optimise/exceptions/catchable.hpp"
#include "optimise/exceptions/raised.hpp"
#include "optimise/lazy/sites.hpp"
#include "sil/effects.hpp"

namespace tenon::optimise {

/// What running some code may do.
struct Conduct {
  sil::Effects effects;
  ExceptionSet raised;

  /// It neither sees nor changes mutable state.
  bool pure() const { return !effects.reads && !effects.writes; }
};

/// What a suspension has to do when its computation raises an exception.
enum class Failure {
  /// Nothing: it raises none, or the program ends.
  ignore,
  /// Keep the exception, since computing again would only raise it again.
  remember,
  /// Go back to how it was, so it must keep its free variables while it runs.
  restart,
};

/// What forcing the suspensions of each type may do, in a first-order program.
///
/// The usual analyses find that out on a model of the program, in which forcing a suspension is a
/// call of a function that calls all the computations of its type.
class Behaviour {
 public:
  explicit Behaviour(const sil::Program& program);
  Behaviour(const Behaviour&) = delete;

  const std::map<sil::TypeId, Origins>& origins() const { return origins_; }

  Conduct of(const sil::Statement& statement) const;
  Conduct of_forcing(sil::TypeId type) const;
  /// Whether a suspension of the type may be forced while it is running.
  bool may_reenter(sil::TypeId type) const;
  /// Whether forcing one is sure to return or to raise an exception.
  bool always_ends(sil::TypeId type) const;
  Failure on_failure(sil::TypeId type) const;

 private:
  void build_model();
  void raise_on_reentry();
  bool ends(sil::FunctionId computation, sil::TypeId type) const;

  const sil::Program& program_;
  const std::map<sil::TypeId, Origins> origins_;
  sil::Program model_;
  IdMap<sil::TypeId, sil::FunctionId> evaluators_;
  IdMap<sil::TypeId, bool> reentered_;
  /// By function index.
  std::vector<bool> reaches_handler_;
  std::vector<bool> reaches_overrun_;
  std::vector<bool> runs_at_exit_;
  std::optional<sil::EffectAnalysis> effects_;
  std::optional<RaisedExceptions> raised_;
  std::optional<CatchableExceptions> catchable_;
};

}  // namespace tenon::optimise
