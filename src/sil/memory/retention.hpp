#pragma once

#include <vector>

#include "sil/program.hpp"

namespace tenon::sil {

/// Where a stale pointer may cost more than the object that it points to.
///
/// A stream grows at its end as it is walked, so a copy of its head that is left in a C frame keeps
/// all of it from a conservative collector, and a read that is put off does so in any memory mode.
/// See `find_stream_states` for what counts as one.
class Retention {
 public:
  explicit Retention(const Program& program);

  /// False if the program has no stream that is updated.
  bool applies() const { return applies_; }
  /// By type index, whether a value may lead to such a stream.
  const std::vector<bool>& retaining_types() const { return retaining_; }
  bool retains(TypeId type) const {
    return type.index < retaining_.size() && retaining_[type.index];
  }

  /// Whether the type is what a stream's refs hold.
  bool is_state(TypeId type) const { return type.index < streams_.size() && streams_[type.index]; }
  /// Whether a primitive's call may lengthen a stream.
  bool overwrites_state(PrimitiveId primitive, TypeId first_operand) const;
  /// Whether a statement's may. This leaves out the filling of a new array.
  bool overwrites_state(const Statement& statement) const;
  /// Whether a function's may.
  bool updates(FunctionId function) const { return applies_ && updates_[function.index]; }
  /// Whether it may do so any number of times.
  bool walks(FunctionId function) const { return applies_ && walks_[function.index]; }
  /// By block index, whether the block may lengthen a stream.
  std::vector<bool> updating_blocks(const Function& function) const;
  /// By block index, whether the block is in a loop that may.
  std::vector<bool> walking_blocks(const Function& function) const;

 private:
  bool overwrites_state(const Block& block) const;

  const Program& program_;
  std::vector<bool> streams_;
  bool applies_;
  std::vector<bool> retaining_;
  std::vector<bool> updates_;
  std::vector<bool> walks_;
};

}  // namespace tenon::sil
