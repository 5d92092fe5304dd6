#pragma once

#include <unordered_map>
#include <vector>

#include "sil/program.hpp"

namespace tenon::optimise {

using PlaceId = Id<struct TuplePlaceTag>;

/// One way in which a tuple reaches a place.
struct Arrival {
  /// The place that it comes from, if any.
  PlaceId from{};
  /// It is a constant, or the sender built it.
  bool built = false;
  /// It is no constant, and the sender has no other use for the whole tuple.
  bool handed_over = false;
  /// The sender read it from another tuple.
  bool nested = false;
};

/// One use of a place's tuple other than reading a field.
struct Departure {
  /// The place that it goes to; absent where it is stored or otherwise needed whole.
  PlaceId to{};
  /// The place is a loop's parameter, and this use comes once, after the loop has ended.
  bool after_loop = false;
};

/// A parameter or a result whose type is a product, and all of whose senders are known.
struct TuplePlace {
  std::size_t fields = 0;
  /// A function's, rather than a jump point's.
  bool crosses_calls = false;
  bool fields_read = false;
  std::vector<Arrival> arrivals{};
  std::vector<Departure> departures{};
  /// For a result, the same result of the next function round its cycle of tail calls.
  std::vector<PlaceId> partners{};
};

/// How tuples and records move between parameters and results.
struct TupleFlow {
  Arena<PlaceId, TuplePlace> places;
  /// For parameters, and for the results of calls, which share the place of their function's.
  std::unordered_map<sil::ValueId, PlaceId> of_values;
  std::unordered_map<sil::FunctionId, std::vector<PlaceId>> of_results;

  /// These give an absent id where there is no place.
  PlaceId place_of(sil::ValueId value) const;
  PlaceId place_of(sil::FunctionId function, std::size_t result) const;
};

/// The flow between one function's jump points. Its blocks must stand in reverse postorder.
TupleFlow trace_tuples(const sil::Program& program, sil::FunctionId function);

/// The flow in the whole program, through calls as well.
TupleFlow trace_tuples(const sil::Program& program);

}  // namespace tenon::optimise
