#include "optimise/reuse/reuse.hpp"

#include <map>
#include <set>

#include "optimise/reuse/spare_cells.hpp"
#include "optimise/rewrite/editing.hpp"
#include "optimise/simplify/globals.hpp"
#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// A larger function is copied only if there is one call of it, so that the original may go.
constexpr std::size_t largest_copied_function = 150;
/// Each version is a whole copy of the function in the output.
constexpr std::size_t most_versions = 3;
/// A function's premises are sets of its parameters, of which there could be exponentially many.
constexpr std::size_t most_chances = 16;

/// A function, and the parameters that its callers own.
using Version = std::pair<FunctionId, Parameters>;

/// Where cells can be used again, and what each function must own for that.
class Chances {
 public:
  Chances(const Program& program, const Ownership& ownership) {
    const SpaceAnalysis space(program);
    for (const FunctionId id : ownership.functions()) {
      reuses_[id] = find_reuses(program, ownership, space, id);
      for (const Reuse& reuse : reuses_[id]) add(id, ownership.premise(reuse.spare.cell));
    }
    for (bool changed = true; changed;) {
      changed = false;
      for (const FunctionId id : ownership.functions()) {
        for (const CallSite& call : call_sites(program.functions[id])) {
          for (const Parameters chance : premises(call.callee)) {
            changed |= add(id, ownership.premise(call, chance));
          }
        }
      }
    }
  }

  const std::vector<Reuse>& reuses(FunctionId function) const { return reuses_[function]; }
  /// Each is enough for some cell to be used again, in the function or in one that it calls.
  std::set<Parameters> premises(FunctionId function) const { return premises_[function]; }

 private:
  bool add(FunctionId function, Parameters premise) {
    std::set<Parameters>& known = premises_[function];
    if (premise == 0 || includes(premise, never_owned) || known.size() == most_chances)
      return false;
    return known.insert(premise).second;
  }

  IdMap<FunctionId, std::vector<Reuse>> reuses_;
  IdMap<FunctionId, std::set<Parameters>> premises_;
};

FunctionId& callee_at(Function& function, Point position) {
  Block& block = function[position.block];
  if (position.index == std::ssize(block.statements)) {
    return std::get<TailCall>(block.exit.transfer).function;
  }
  return std::get<Call>(block.statements[position.index].operation).function;
}

/// Makes the versions of functions that calls ask for. The originals stay as they are until the
/// end, as the analyses describe them.
class Versions {
 public:
  explicit Versions(Program& program)
      : program_(program), ownership_(program), chances_(program, ownership_) {
    for (const FunctionId id : ownership_.functions()) {
      for (const CallSite& call : call_sites(program.functions[id])) {
        if (call.callee != id) ++calls_[call.callee];
      }
    }
  }

  void run() {
    for (const FunctionId root : program_.roots()) function_for({root, 0});
    std::map<FunctionId, Function> rewritten;
    while (!pending_.empty()) {
      const Version version = pending_.back();
      pending_.pop_back();
      rewritten.emplace(functions_.at(version), rewrite(version));
    }
    for (auto& [id, function] : rewritten) program_.functions[id] = std::move(function);
    remove_unreachable_functions(program_);
    name_copies();
  }

 private:
  bool may_copy(FunctionId id) const {
    const Function& function = program_.functions[id];
    if (copies_[id] == most_versions || sets_globals(function)) return false;
    return calls_[id] == 1 || size_of(function) <= largest_copied_function;
  }

  FunctionId function_for(Version version) {
    const auto [original, owned] = version;
    if (const auto known = functions_.find(version); known != functions_.end())
      return known->second;
    if (owned != 0 && !may_copy(original)) return function_for({original, 0});
    if (owned != 0) ++copies_[original];
    pending_.push_back(version);
    return functions_[version] = owned == 0 ? original : program_.functions.add({});
  }

  /// Of the parameters that the callee owns at this call, those that it can do something with.
  Parameters worth_passing(const CallSite& call, Parameters owned) const {
    Parameters passed = 0;
    for (const Parameters chance : chances_.premises(call.callee)) {
      if (includes(owned, ownership_.premise(call, chance))) passed |= chance;
    }
    return passed;
  }

  Function rewrite(Version version) {
    const auto [id, owned] = version;
    Function function = program_.functions[id];
    std::set<TypeId> overwritten;
    for (const CallSite& call : call_sites(program_.functions[id])) {
      const Parameters passed = worth_passing(call, owned);
      callee_at(function, call.position) = function_for({call.callee, passed});
      for (std::size_t index = 0; index < call.arguments.size(); ++index) {
        if (includes(passed, parameter_at(index))) {
          overwritten.insert(program_.type_of(call.arguments[index]));
        }
      }
    }
    for (const Reuse& reuse : chances_.reuses(id)) {
      if (!includes(owned, ownership_.premise(reuse.spare.cell))) continue;
      rebuild(function, reuse);
      overwritten.insert(program_.type_of(reuse.spare.cell));
    }
    mark_matches(function, overwritten);
    if (owned != 0) rename_locals(program_, function.blocks);
    return function;
  }

  void rebuild(Function& function, const Reuse& reuse) {
    Statement& statement = function[reuse.position.block].statements[reuse.position.index];
    const std::vector<ValueId>& old_fields = function[reuse.spare.arm].parameters;
    for (std::size_t index = 0; index < old_fields.size(); ++index) {
      ValueId& field = statement.operands[index];
      if (field == old_fields[index]) field = program_.undefined(program_.type_of(field));
    }
    program_.datatype(program_.type_of(reuse.spare.cell))->overwritten = true;
    statement.operation = Rebuild{reuse.spare.constructor};
    statement.operands.push_back(reuse.spare.cell);
  }

  /// Goes by type alone. A subject that is not owned may still be part of a value that is: it may
  /// be shared on one path, and overwritten through the whole on another.
  void mark_matches(Function& function, const std::set<TypeId>& overwritten) {
    for (Block& block : function.blocks) {
      auto* match = std::get_if<Match>(&block.exit.transfer);
      if (match == nullptr) continue;
      match->fields_change = overwritten.contains(program_.type_of(block.exit.operands.front()));
    }
  }

  /// The only version of a function keeps its name.
  void name_copies() {
    for (const auto& [version, id] : functions_) {
      const FunctionId original = version.first;
      const bool is_alone = program_.functions[original].removed() && copies_[original] == 1;
      if (id != original && !is_alone) program_.functions[id].name += "_in_place";
    }
  }

  Program& program_;
  const Ownership ownership_;
  const Chances chances_;
  IdMap<FunctionId, int> calls_;
  IdMap<FunctionId, std::size_t> copies_;
  std::map<Version, FunctionId> functions_;
  std::vector<Version> pending_;
};

}  // namespace

void reuse_dead_cells(Program& program) {
  for (const FunctionId id : live_functions(program)) {
    remove_unreachable_blocks(program.functions[id]);
  }
  remove_unreachable_functions(program);
  Versions(program).run();
}

}  // namespace tenon::optimise
