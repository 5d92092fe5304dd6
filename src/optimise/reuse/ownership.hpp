#pragma once

#include <cstdint>
#include <map>
#include <set>

#include "optimise/reuse/overlaps.hpp"

namespace tenon::optimise {

/// A set of one function's parameters, with a bit for each position.
using Parameters = std::uint64_t;
/// Stands for a parameter that no caller ever owns.
inline constexpr Parameters never_owned = Parameters{1} << 63U;

/// The set of one parameter. Those that have no bit are never owned.
constexpr Parameters parameter_at(std::size_t position) {
  return position < 63 ? Parameters{1} << position : never_owned;
}

constexpr bool includes(Parameters whole, Parameters part) {
  return (part & ~whole) == 0;
}

/// A call or a tail call.
struct CallSite {
  sil::Point position;
  sil::FunctionId callee;
  const std::vector<sil::ValueId>& arguments;
};

std::vector<CallSite> call_sites(const sil::Function& function);

/// A value is owned if nothing else points to any of its cells. This finds, for each local of a
/// first-order program, the parameters of its function that must be owned for it to be.
///
/// What is stored anywhere but in a link is never owned again.
class Ownership {
 public:
  /// The functions' blocks must stand in reverse postorder.
  explicit Ownership(const sil::Program& program);

  /// Callees first.
  const std::vector<sil::FunctionId>& functions() const { return functions_; }
  const Overlaps& overlaps(sil::FunctionId function) const { return overlaps_.at(function); }

  Parameters premise(sil::ValueId value) const;
  /// What the caller must own for the callee to own these of its parameters.
  Parameters premise(const CallSite& call, Parameters of_callee) const;

 private:
  void find_shared(sil::FunctionId id, const std::vector<bool>& kept);
  void hand_on(sil::FunctionId id, const std::vector<sil::ValueId>& operands, sil::Point position,
               const std::vector<bool>& borrowed);
  bool lend(sil::FunctionId id, const std::vector<sil::ValueId>& operands, std::size_t index,
            sil::Point position);

  void spread(sil::FunctionId id);
  void spread(const sil::Statement& statement, sil::Point position);
  void spread(sil::FunctionId id, const sil::Exit& exit, sil::Point position);
  void spread(const sil::Function& function, const sil::Match& match, sil::ValueId subject);
  void require(Parameters& premise, Parameters more);
  void disown(const std::vector<sil::ValueId>& values);

  const sil::Program& program_;
  std::vector<sil::FunctionId> functions_;
  std::map<sil::FunctionId, Overlaps> overlaps_;
  IdMap<sil::ValueId, Parameters> locals_;
  IdMap<sil::FunctionId, std::vector<Parameters>> results_;
  /// The arguments that the caller goes on using, of callees that only borrow them.
  std::set<std::pair<sil::ValueId, sil::Point>> lent_;
  bool changed_ = false;
};

}  // namespace tenon::optimise
