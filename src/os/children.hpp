#pragma once

#include <set>

namespace tenon::os {

/// The processes that tenon starts, and those that they leave behind. They stay in tenon's process
/// group, so that whatever stops or kills the group reaches them too.
class Children {
 public:
  /// From now on, a descendant whose parent ends becomes a child of this process.
  void adopt_orphans();
  /// Asks each to end, kills those that do not, and waits for all of them.
  void end_all();

 private:
  bool adopting_ = false;
  /// Those of the program that became tenon by `exec`. They are not ours to end.
  std::set<int> inherited_;
};

}  // namespace tenon::os
