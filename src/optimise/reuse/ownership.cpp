#include "optimise/reuse/ownership.hpp"

#include "optimise/reuse/links.hpp"
#include "optimise/reuse/loans.hpp"
#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

std::vector<bool> only_read(const std::vector<ValueId>& parameters, const std::vector<bool>& kept) {
  std::vector<bool> read;
  read.reserve(parameters.size());
  for (const ValueId parameter : parameters) read.push_back(!kept[parameter.index]);
  return read;
}

}  // namespace

std::vector<CallSite> call_sites(const Function& function) {
  std::vector<CallSite> sites;
  for (const BlockId id : function.block_ids()) {
    const Block& block = function[id];
    int index = 0;
    for (const Statement& statement : block.statements) {
      const auto* call = std::get_if<Call>(&statement.operation);
      if (call != nullptr) sites.push_back({{id, index}, call->function, statement.operands});
      ++index;
    }
    const auto* call = std::get_if<TailCall>(&block.exit.transfer);
    if (call != nullptr) sites.push_back({{id, index}, call->function, block.exit.operands});
  }
  return sites;
}

Ownership::Ownership(const Program& program)
    : program_(program), functions_(reachable_functions(program)) {
  const std::vector<bool> linked = linked_types(program);
  const std::vector<bool> kept = find_kept_values(program);
  for (const FunctionId id : functions_) {
    overlaps_.try_emplace(id, program, program.functions[id], linked);
    results_[id].resize(program.functions[id].results.size());
    find_shared(id, kept);
  }
  do {
    changed_ = false;
    for (const FunctionId id : functions_) spread(id);
  } while (changed_);
}

Parameters Ownership::premise(ValueId value) const {
  if (program_.is_local(value)) return locals_[value];
  const auto& form = program_.values[value].form;
  const auto* data = std::get_if<DataConstant>(&form);
  const bool has_no_cells = data != nullptr ? !has_links(program_.constructors[data->constructor])
                                            : std::holds_alternative<Undefined>(form);
  return has_no_cells ? 0 : never_owned;
}

Parameters Ownership::premise(const CallSite& call, Parameters of_callee) const {
  Parameters needed = of_callee & never_owned;
  for (std::size_t index = 0; index < call.arguments.size(); ++index) {
    if ((of_callee & parameter_at(index)) == 0) continue;
    const ValueId argument = call.arguments[index];
    needed |= lent_.contains({argument, call.position}) ? never_owned : premise(argument);
  }
  return needed;
}

void Ownership::find_shared(FunctionId id, const std::vector<bool>& kept) {
  const Function& function = program_.functions[id];
  const Overlaps& overlaps = overlaps_.at(id);
  std::map<Point, std::vector<bool>> borrowed;
  for (const CallSite& call : call_sites(function)) {
    borrowed[call.position] = only_read(program_.functions[call.callee].parameters(), kept);
  }
  for (const BlockId block_id : function.block_ids()) {
    const Block& block = function[block_id];
    for_each_definition(block, [&](ValueId local) {
      if (!overlaps.follows(local)) locals_[local] = never_owned;
    });
    Point position{block_id, 0};
    for (const Statement& statement : block.statements) {
      hand_on(id, statement.operands, position, borrowed[position]);
      ++position.index;
    }
    if (std::holds_alternative<Match>(block.exit.transfer)) continue;
    if (const auto* jump = std::get_if<Jump>(&block.exit.transfer)) {
      borrowed[position] = only_read(function[jump->target].parameters, kept);
    }
    hand_on(id, block.exit.operands, position, borrowed[position]);
  }
}

/// An operand keeps its ownership only if this is the last use of all its cells, or a loan.
void Ownership::hand_on(FunctionId id, const std::vector<ValueId>& operands, Point position,
                        const std::vector<bool>& borrowed) {
  const Overlaps& overlaps = overlaps_.at(id);
  for (std::size_t index = 0; index < operands.size(); ++index) {
    const ValueId operand = operands[index];
    if (!overlaps.follows(operand)) continue;
    std::vector<ValueId> rivals = overlaps.live_after(operand, position);
    for (std::size_t other = 0; other < operands.size(); ++other) {
      if (other == index || !overlaps.overlap(operand, operands[other])) continue;
      rivals.push_back(operands[other]);
    }
    if (rivals.empty()) continue;
    if (index < borrowed.size() && borrowed[index] && lend(id, operands, index, position)) continue;
    rivals.push_back(operand);
    disown(rivals);
  }
}

/// A loan to a callee ends with the call. One to a block may last too long, and is then refused.
bool Ownership::lend(FunctionId id, const std::vector<ValueId>& operands, std::size_t index,
                     Point position) {
  const Function& function = program_.functions[id];
  if (statement_at(function, position) != nullptr ||
      !std::holds_alternative<Jump>(function[position.block].exit.transfer)) {
    lent_.emplace(operands[index], position);
    return true;
  }
  const std::vector<ValueId> borrowers =
      find_borrowers(program_, function, overlaps_.at(id), position, index);
  disown(borrowers);
  return !borrowers.empty();
}

void Ownership::spread(FunctionId id) {
  const Function& function = program_.functions[id];
  for (std::size_t index = 0; index < function.parameters().size(); ++index) {
    require(locals_[function.parameters()[index]], parameter_at(index));
  }
  for (const BlockId block : function.block_ids()) {
    Point position{block, 0};
    for (const Statement& statement : function[block].statements) {
      spread(statement, position);
      ++position.index;
    }
    spread(id, function[block].exit, position);
  }
}

void Ownership::spread(const Statement& statement, Point position) {
  const std::vector<ValueId>& results = statement.results;
  if (const auto* build = std::get_if<Construct>(&statement.operation)) {
    for (std::size_t index = 0; index < statement.operands.size(); ++index) {
      if (!is_link(program_.constructors[build->constructor], index)) continue;
      require(locals_[results.front()], premise(statement.operands[index]));
    }
  } else if (const auto* call = std::get_if<Call>(&statement.operation)) {
    const CallSite site{position, call->function, statement.operands};
    for (std::size_t index = 0; index < results.size(); ++index) {
      require(locals_[results[index]], premise(site, results_[call->function][index]));
    }
  } else {
    disown(results);
  }
}

void Ownership::spread(FunctionId id, const Exit& exit, Point position) {
  const Function& function = program_.functions[id];
  std::vector<Parameters>& results = results_[id];
  if (const auto* jump = std::get_if<Jump>(&exit.transfer)) {
    for (std::size_t index = 0; index < exit.operands.size(); ++index) {
      require(locals_[function[jump->target].parameters[index]], premise(exit.operands[index]));
    }
  } else if (const auto* match = std::get_if<Match>(&exit.transfer)) {
    spread(function, *match, exit.operands.front());
  } else if (const auto* call = std::get_if<TailCall>(&exit.transfer)) {
    const CallSite site{position, call->function, exit.operands};
    for (std::size_t index = 0; index < results.size(); ++index) {
      require(results[index], premise(site, results_[call->function][index]));
    }
  } else if (std::holds_alternative<Return>(exit.transfer)) {
    for (std::size_t index = 0; index < results.size(); ++index) {
      require(results[index], premise(exit.operands[index]));
    }
  }
}

void Ownership::spread(const Function& function, const Match& match, ValueId subject) {
  // A constant without cells counts as owned, but no arm for a cell is taken for it.
  const Parameters whole = program_.is_local(subject) ? premise(subject) : never_owned;
  for (const MatchArm& arm : match.arms) {
    const std::vector<ValueId>& fields = function[arm.target].parameters;
    for (std::size_t index = 0; index < fields.size(); ++index) {
      const bool follows_link = is_link(program_.constructors[arm.constructor], index);
      require(locals_[fields[index]], follows_link ? whole : never_owned);
    }
  }
}

void Ownership::require(Parameters& premise, Parameters more) {
  if (includes(premise, more) || includes(premise, never_owned)) return;
  premise |= more;
  changed_ = true;
}

void Ownership::disown(const std::vector<ValueId>& values) {
  for (const ValueId value : values) require(locals_[value], never_owned);
}

}  // namespace tenon::optimise
