#pragma once

#include <map>
#include <string>
#include <vector>

#include "sil/program.hpp"

namespace tenon::optimise {

/// Functions that all reach each other by tail calls, and so have the same results.
struct TailGroup {
  std::vector<sil::FunctionId> members;
  /// The members that have callers besides those tail calls. There is at least one.
  std::vector<sil::FunctionId> entries;
};

/// A function without blocks, named after the group's entries and with its results.
sil::Function function_for_group(const sil::Program& program, const TailGroup& group);

/// Moves the bodies of `members` into `host`, where their tail calls of each other become jumps.
/// Gives the block at which each starts, which takes its parameters.
std::map<sil::FunctionId, sil::BlockId> absorb(sil::Program& program, sil::Function& host,
                                               const std::vector<sil::FunctionId>& members);

}  // namespace tenon::optimise
