#pragma once

#include "optimise/lazy/behaviour.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "sil/layout.hpp"

namespace tenon::optimise {

/// One computation among the states of a suspension.
struct DelayedState {
  sil::FunctionId computation;
  sil::ConstructorId constructor;
  /// Set where the captured values are so many that they have a record of their own.
  sil::ConstructorId box{};
};

/// A suspension is a ref to a flat datatype of its states, so it is one object that is updated in
/// place. For a stream that `from` and `map` make, that datatype is
///
///     Nil | Cons of int * stream | from of int | map of stream | running
///
/// and, where they are needed, `moved` and `failed`.
struct StateLayout {
  std::string name;
  /// The ref, which has taken the id of the suspension type.
  sil::TypeId type;
  sil::TypeId state{};
  sil::TypeId contents{};
  Failure on_failure = Failure::ignore;
  bool may_reenter = false;

  /// The contents are flat, and each of their constructors has a state, in the same order.
  /// Otherwise one state holds the value.
  bool merged = false;
  std::vector<sil::ConstructorId> values{};
  std::vector<DelayedState> delayed{};
  sil::ConstructorId running{};
  /// Present if a computation may end by forcing a suspension of this type. That one's computation
  /// then runs for the first suspension, to which this state points. Under `Failure::restart` it
  /// also has a ref to the state that it replaced.
  sil::ConstructorId moved{};
  /// Under `Failure::remember` it holds the exception. Under `Failure::restart` it tells those
  /// that have `moved` here to go back.
  sil::ConstructorId failed{};
};

/// Adds the datatype of states. The caller is to make `type` a ref to it.
StateLayout lay_out_states(sil::Program& program, sil::Layouts& sizes, const Behaviour& behaviour,
                           sil::TypeId type);

/// The state of a suspension that has this value.
sil::ValueId state_of_value(sil::Program& program, Builder& code, const StateLayout& layout,
                            sil::ValueId value);

/// Gives the suspension its value, and returns from the function.
void store_value(sil::Program& program, Builder& code, const StateLayout& layout,
                 sil::ValueId suspension, sil::ValueId value);

/// The state of a suspended call.
sil::ValueId state_of_call(Builder& code, const DelayedState& delayed,
                           std::vector<sil::ValueId> arguments);

/// Reads the value of a suspension that has one, and goes on in a new block that has it as
/// `result`.
void read_value(sil::Program& program, Builder& code, const StateLayout& layout,
                sil::ValueId suspension, sil::ValueId result);

}  // namespace tenon::optimise
