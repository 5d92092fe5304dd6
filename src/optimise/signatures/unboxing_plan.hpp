#pragma once

#include "optimise/signatures/tuple_flow.hpp"

namespace tenon::optimise {

/// Decides which tuples travel as their separate fields, such that allocation does not go up.
///
/// A place is unboxed if a newly built tuple reaches it, its fields are read, and either
///  - nothing needs the tuple whole; or
///  - all that arrives was built for this place alone, so building it here costs the same; or
///  - it is a loop's parameter, and is needed whole only once the loop has ended. That costs an
///    object where the loop takes no step, so it is not done for a tuple inside another as well.
class UnboxingPlan {
 public:
  explicit UnboxingPlan(TupleFlow flow);

  bool empty() const;
  bool unboxes(sil::ValueId parameter) const { return unboxed(flow_.place_of(parameter)); }
  bool unboxes(sil::FunctionId function, std::size_t result) const {
    return unboxed(flow_.place_of(function, result));
  }
  /// Whether the tuple is to be built where it is needed, rather than where its fields arrive.
  bool rebuilds_late(sil::ValueId parameter) const;

 private:
  struct Verdict {
    bool unboxed = false;
    /// All that arrives was built for this place alone.
    bool exclusive = true;
  };

  void choose_candidates();
  void find_nested();
  bool is_exclusive(const TuplePlace& place) const;
  bool may_stay_unboxed(PlaceId id) const;
  bool unboxed(PlaceId place) const { return verdicts_[place].unboxed; }

  TupleFlow flow_;
  IdMap<PlaceId, Verdict> verdicts_;
  /// Whether a tuple that another one holds may arrive as fields.
  IdMap<PlaceId, bool> nested_;
};

}  // namespace tenon::optimise
