#pragma once

#include <map>
#include <vector>

#include "sil/lifetime.hpp"

namespace tenon::optimise {

/// Which of one function's locals have cells in common because a match took one from another.
/// The function's blocks must stand in reverse postorder.
class Overlaps {
 public:
  Overlaps(const sil::Program& program, const sil::Function& function,
           const std::vector<bool>& linked);
  Overlaps(const Overlaps&) = delete;
  Overlaps& operator=(const Overlaps&) = delete;

  /// False for a value that is no local of a linked type, or is one of too many that overlap.
  bool follows(sil::ValueId value) const;
  const sil::Lifetime& lifetime(sil::ValueId value) const { return locals_.at(value).lifetime; }

  /// Whether `part` is reached from `whole` by one link or more.
  bool is_inside(sil::ValueId part, sil::ValueId whole) const;
  bool overlap(sil::ValueId left, sil::ValueId right) const;
  /// The locals that overlap `value`, itself included.
  std::vector<sil::ValueId> overlapping(sil::ValueId value) const;
  /// Those of them that may be used after `position`.
  std::vector<sil::ValueId> live_after(sil::ValueId value, sil::Point position) const;

 private:
  struct Local {
    sil::Lifetime lifetime;
    /// The outermost value that it was taken from, or itself.
    sil::ValueId root;
    /// The arm and the local of each link that leads here from the root.
    std::vector<std::pair<sil::BlockId, sil::ValueId>> path{};
  };

  void note_links(sil::ValueId subject, const sil::MatchArm& arm);

  const sil::Program& program_;
  const sil::Function& function_;
  const sil::ControlEdges edges_;
  std::map<sil::ValueId, Local> locals_;
  /// For each root, itself and the locals that were taken from it.
  std::map<sil::ValueId, std::vector<sil::ValueId>> families_;
};

}  // namespace tenon::optimise
