#pragma once

#include <map>

#include "optimise/simplify/inliner.hpp"

namespace tenon::optimise {

/// Copies a higher-order function for each lambda that is passed to it, within a budget. The copy
/// takes what the closure captured instead of the closure:
///
///     map (fn x => x + n) xs
///
/// becomes `map' n xs`, in which the addition is made in place.
class Cloner {
 public:
  explicit Cloner(const sil::Program& program);

  /// Redirects the function's calls to copies, and appends those that are new to `created`.
  /// Returns whether any call changed.
  bool clone_callees(Simplification& context, Inliner& inliner, sil::FunctionId caller,
                     std::vector<sil::FunctionId>& created);

 private:
  /// A function, one of its parameters, and the closures' function and number of captured values.
  using Request = std::tuple<sil::FunctionId, std::size_t, sil::FunctionId, std::size_t>;

  bool afford(const sil::Program& program, const Inliner& inliner, sil::FunctionId caller,
              sil::FunctionId callee);

  std::map<Request, sil::FunctionId> clones_;
  /// How many copyings led to each function.
  IdMap<sil::FunctionId, int> generations_;
  std::size_t budget_;
};

}  // namespace tenon::optimise
