#include "optimise/signatures/unboxing_plan.hpp"

#include <algorithm>

namespace tenon::optimise {

namespace {

/// A record that is mostly passed on as it is travels more cheaply as one pointer.
constexpr std::size_t passed_on_field_limit = 4;
/// A wider record always stays whole, since each field would be copied at each call or jump.
constexpr std::size_t field_limit = 32;

bool is_narrow_enough(const TuplePlace& place) {
  if (place.fields > field_limit) return false;
  if (!place.crosses_calls || place.fields <= passed_on_field_limit) return true;
  const auto fresh = std::count_if(place.arrivals.begin(), place.arrivals.end(),
                                   [](Arrival each) { return each.built || each.handed_over; });
  return 2 * static_cast<std::size_t>(fresh) >= place.arrivals.size();
}

/// The places that `pending` leads to, where `neighbours` appends a place's next ones.
template <class Neighbours>
IdMap<PlaceId, bool> spread(std::vector<PlaceId> pending, Neighbours neighbours) {
  IdMap<PlaceId, bool> reached;
  while (!pending.empty()) {
    const PlaceId place = pending.back();
    pending.pop_back();
    if (!place.valid() || std::exchange(reached[place], true)) continue;
    neighbours(place, pending);
  }
  return reached;
}

}  // namespace

/// Starts from all the candidates, and gives up on one after another.
UnboxingPlan::UnboxingPlan(TupleFlow flow) : flow_(std::move(flow)) {
  choose_candidates();
  find_nested();
  for (bool changed = true; changed;) {
    changed = false;
    for (const PlaceId place : flow_.places.ids()) {
      Verdict& verdict = verdicts_[place];
      if (!verdict.unboxed) continue;
      if (verdict.exclusive && !is_exclusive(flow_.places[place])) {
        verdict.exclusive = false;
        changed = true;
      }
      verdict.unboxed = may_stay_unboxed(place);
      changed |= !verdict.unboxed;
    }
  }
}

void UnboxingPlan::choose_candidates() {
  std::vector<PlaceId> builders;
  std::vector<PlaceId> readers;
  for (const PlaceId id : flow_.places.ids()) {
    const std::vector<Arrival>& arrivals = flow_.places[id].arrivals;
    if (std::any_of(arrivals.begin(), arrivals.end(), [](Arrival each) { return each.built; })) {
      builders.push_back(id);
    }
    if (flow_.places[id].fields_read) readers.push_back(id);
  }
  const auto fed = spread(builders, [&](PlaceId place, std::vector<PlaceId>& next) {
    for (const Departure departure : flow_.places[place].departures) next.push_back(departure.to);
  });
  const auto read = spread(readers, [&](PlaceId place, std::vector<PlaceId>& next) {
    for (const Arrival arrival : flow_.places[place].arrivals) next.push_back(arrival.from);
  });
  for (const PlaceId id : flow_.places.ids()) {
    verdicts_[id].unboxed = fed[id] && read[id] && is_narrow_enough(flow_.places[id]);
  }
}

void UnboxingPlan::find_nested() {
  std::vector<PlaceId> receivers;
  for (const PlaceId id : flow_.places.ids()) {
    const std::vector<Arrival>& arrivals = flow_.places[id].arrivals;
    if (std::any_of(arrivals.begin(), arrivals.end(), [](Arrival each) { return each.nested; })) {
      receivers.push_back(id);
    }
  }
  nested_ = spread(receivers, [&](PlaceId place, std::vector<PlaceId>& next) {
    if (!unboxed(place)) return;
    for (const Departure departure : flow_.places[place].departures) next.push_back(departure.to);
  });
}

bool UnboxingPlan::is_exclusive(const TuplePlace& place) const {
  return std::all_of(place.arrivals.begin(), place.arrivals.end(), [&](Arrival arrival) {
    const bool passed_on = unboxed(arrival.from) && verdicts_[arrival.from].exclusive;
    return arrival.handed_over && (arrival.built || passed_on);
  });
}

bool UnboxingPlan::may_stay_unboxed(PlaceId id) const {
  const TuplePlace& place = flow_.places[id];
  const auto is_unboxed = [&](PlaceId partner) { return unboxed(partner); };
  if (!std::all_of(place.partners.begin(), place.partners.end(), is_unboxed)) return false;
  if (verdicts_[id].exclusive) return true;
  const bool saves = std::any_of(place.arrivals.begin(), place.arrivals.end(), [&](Arrival each) {
    return each.handed_over && (each.built || (each.from != id && unboxed(each.from)));
  });
  return std::all_of(place.departures.begin(), place.departures.end(), [&](Departure each) {
    return unboxed(each.to) || (each.after_loop && saves && !nested_[id]);
  });
}

bool UnboxingPlan::empty() const {
  for (const PlaceId place : flow_.places.ids()) {
    if (unboxed(place)) return false;
  }
  return true;
}

bool UnboxingPlan::rebuilds_late(sil::ValueId parameter) const {
  const std::vector<Departure>& departures = flow_.places[flow_.place_of(parameter)].departures;
  const auto needed_late = [](Departure each) { return each.after_loop; };
  const auto needed_early = [&](Departure each) { return !unboxed(each.to) && !each.after_loop; };
  return std::any_of(departures.begin(), departures.end(), needed_late) &&
         std::none_of(departures.begin(), departures.end(), needed_early);
}

}  // namespace tenon::optimise
