#pragma once

#include <functional>
#include <map>
#include <vector>

#include "sil/program.hpp"

namespace tenon::optimise {

/// A set of places (variables, fields, elements, results) between which values of one type flow.
using ClassId = Id<struct ClassTag>;

/// How finely the places of a type are told apart.
enum class Tracking {
  none,     // they have no class
  whole,    // all are in one class
  shallow,  // there are many classes, but all share the classes of their parts
  deep,     // each class has its own parts
};

using TrackingPolicy = IdMap<sil::TypeId, Tracking>;

/// Tracks each live type that is or contains one that `wanted` accepts, as `tracking` says.
TrackingPolicy track_types_around(const sil::Program& program,
                                  const std::function<bool(sil::TypeId)>& wanted,
                                  const std::function<Tracking(sil::TypeId)>& tracking);

/// The same, as deeply as each type can be split into one for each class.
TrackingPolicy track_divisible_types(const sil::Program& program,
                                     const std::function<bool(sil::TypeId)>& wanted);

/// Classes under union-find. A class has a class for each part of its type, numbered as in
/// `sil::parts_of` and made on demand, and uniting two classes unites their parts.
class FlowGraph {
 public:
  FlowGraph(const sil::Program& program, TrackingPolicy policy);

  /// The class of a new place. Absent if the type is not tracked.
  ClassId fresh(sil::TypeId type);
  /// Does nothing if they are absent.
  void unite(ClassId left, ClassId right);
  /// The one id that stands for all that have been united with `id`.
  ClassId find(ClassId id);

  /// Absent if the part's type is not tracked. A tracked type need not have any part that is.
  ClassId part(ClassId whole, std::size_t index);
  ClassId field(ClassId whole, sil::ConstructorId constructor, std::size_t index);

  /// Ends the analysis. A part that nothing has asked for holds no value, and from now on all
  /// such parts of one type share a class, which keeps recursive types finite.
  void seal() { sealed_ = true; }

  bool tracks(sil::TypeId type) const { return policy_[type] != Tracking::none; }
  sil::TypeId type_of(ClassId id) const { return nodes_[id].type; }
  /// As it was when the analysis began.
  sil::TypeId type_of_part(ClassId whole, std::size_t index) const {
    return part_types_[type_of(whole)].at(index);
  }

 private:
  struct Node {
    sil::TypeId type;
    ClassId parent;
    std::map<std::size_t, ClassId> parts{};
  };

  ClassId add(sil::TypeId type);
  ClassId common(sil::TypeId type);

  const TrackingPolicy policy_;
  IdMap<sil::TypeId, std::vector<sil::TypeId>> part_types_;
  IdMap<sil::ConstructorId, std::size_t> first_parts_;
  IdMap<sil::TypeId, ClassId> common_;
  Arena<ClassId, Node> nodes_;
  bool sealed_ = false;
};

}  // namespace tenon::optimise
