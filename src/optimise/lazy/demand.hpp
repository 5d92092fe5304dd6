#pragma once

#include <set>

#include "optimise/lazy/behaviour.hpp"
#include "sil/lifetime.hpp"

namespace tenon::optimise {

/// Strictness analysis: finds the suspensions that may be forced as soon as they are defined.
///
/// Every path must force such a one, and no program may be able to tell that its computation has
/// moved ahead of the code on the way there. The blocks must stand in reverse postorder.
class Demand {
 public:
  explicit Demand(const sil::Program& program);

  /// Of a parameter of a function or of a block.
  bool is_strict(sil::ValueId parameter) const { return strict_.contains(parameter); }
  /// Of a local that is defined at `definition`.
  bool is_demanded(sil::FunctionId function, sil::ValueId suspension, sil::Point definition) const;

 private:
  struct TypeFacts {
    Conduct conduct;
    bool ends = false;
    /// The functions whose result is that of a computation of the type.
    std::set<sil::FunctionId> finishers{};
  };

  enum class Verdict { forced, passes, fails };
  class Search;

  bool may_move_before(const TypeFacts& type, const sil::Statement& statement) const;

  const sil::Program& program_;
  const Behaviour behaviour_;
  std::map<sil::TypeId, TypeFacts> types_;
  std::set<sil::ValueId> strict_;
};

}  // namespace tenon::optimise
