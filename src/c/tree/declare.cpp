#include "c/tree/declare.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

template <class Visit>
void for_each_word(const Expression& expression, const Visit& visit) {
  for (const Expression& operand : expression.operands) for_each_word(operand, visit);
  if (expression.form != Form::atom) return;
  if (std::all_of(expression.text.begin(), expression.text.end(), is_word_character)) {
    return visit(expression.text);
  }
  for (const std::string_view word : words_in(expression.text)) visit(word);
}

/// Takes the leading assignments to variables of this block as their declarations.
Block initialised_declarations(Block& block, std::map<std::string_view, std::string_view>& types) {
  Block declarations;
  for (Statement& statement : block) {
    auto* step = std::get_if<Evaluate>(&statement.form);
    if (step == nullptr || !step->expression.is(Form::binary, "=")) break;
    const Expression& target = step->expression.operands[0];
    Expression& value = step->expression.operands[1];
    const auto variable = types.find(target.text);
    if (target.form != Form::atom || variable == types.end()) break;
    bool is_ready = true;
    for_each_word(value, [&](std::string_view word) { is_ready &= !types.contains(word); });
    if (!is_ready) break;
    declarations.push_back(
        {Declare{std::string(variable->second), target.text, std::move(value)}, statement.origin});
    types.erase(variable);
  }
  block.erase(block.begin(), block.begin() + static_cast<std::ptrdiff_t>(declarations.size()));
  return declarations;
}

void declare_in(Block& block, const std::vector<const Variable*>& variables) {
  std::map<std::string_view, std::string_view> types;
  for (const Variable* variable : variables) types.emplace(variable->name, variable->type);
  Block result = initialised_declarations(block, types);
  std::map<std::string_view, std::size_t> line_of_type;
  for (const Variable* variable : variables) {
    if (!types.contains(variable->name)) continue;
    const auto [line, is_new] = line_of_type.emplace(variable->type, result.size());
    if (is_new || variable->type.find('*') != std::string::npos) {
      result.push_back({Declare{variable->type, variable->name}});
    } else {
      std::get<Declare>(result[line->second].form).name += ", " + variable->name;
    }
  }
  append(result, std::move(block));
  block = std::move(result);
}

class Placement {
 public:
  Placement(Function& function, const std::vector<Variable>& locals) {
    for (const Variable& variable : function.parameters) homes_.emplace(variable.name, nowhere);
    for (const Variable& variable : locals) homes_.emplace(variable.name, nowhere);
    visit(function.body, 0);
    close_blocks_entered_by_goto();
  }

  bool is_mentioned(const Variable& variable) const { return homes_.at(variable.name) != nowhere; }

  void declare(const std::vector<Variable>& locals) {
    for (const Variable& variable : locals) {
      if (!is_mentioned(variable)) continue;
      std::size_t home = homes_.at(variable.name);
      while (scopes_[home].is_closed) home = scopes_[home].parent;
      scopes_[home].variables.push_back(&variable);
    }
    // Inner blocks first, because declaring moves a block's statements.
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
      if (!scope->variables.empty()) declare_in(*scope->block, scope->variables);
    }
  }

 private:
  static constexpr std::size_t nowhere = SIZE_MAX;

  /// Numbered so that a block comes before those inside it.
  struct BlockScope {
    Block* block;
    std::size_t parent;
    bool is_closed = false;
    std::vector<const Variable*> variables{};
  };

  std::size_t common_scope(std::size_t one, std::size_t other) const {
    if (one == nowhere) return other;
    while (one != other) {
      std::size_t& later = one > other ? one : other;
      later = scopes_[later].parent;
    }
    return one;
  }

  void visit(Block& block, std::size_t parent) {
    const std::size_t scope = scopes_.size();
    scopes_.push_back({&block, parent});
    const auto mention = [&](std::string_view word) {
      const auto home = homes_.find(word);
      if (home != homes_.end()) home->second = common_scope(home->second, scope);
    };
    for (Statement& statement : block) {
      for (const Expression* part : expressions_of(statement)) for_each_word(*part, mention);
      if (const auto* text = std::get_if<Verbatim>(&statement.form)) {
        for (const VerbatimLine& line : text->lines) for_each_word(atom(line.text), mention);
      } else if (const auto* label = std::get_if<Label>(&statement.form)) {
        labels_.emplace(label->name, scope);
      } else if (const auto* jump = std::get_if<Goto>(&statement.form)) {
        jumps_.emplace_back(jump->label, scope);
      }
      for (Block* inner : blocks_of(statement)) visit(*inner, scope);
    }
  }

  /// A variable of such a block would lose its value between leaving and coming back.
  void close_blocks_entered_by_goto() {
    for (const auto& [label, from] : jumps_) {
      const std::size_t target = labels_.at(label);
      const std::size_t common = common_scope(from, target);
      for (std::size_t scope = target; scope != common; scope = scopes_[scope].parent) {
        scopes_[scope].is_closed = true;
      }
    }
  }

  std::vector<BlockScope> scopes_;
  std::unordered_map<std::string_view, std::size_t> homes_;
  std::unordered_map<std::string, std::size_t> labels_;
  std::vector<std::pair<std::string, std::size_t>> jumps_;
};

}  // namespace

void declare_locals(Function& function, const std::vector<Variable>& locals) {
  Placement placement(function, locals);
  placement.declare(locals);
  auto position = std::find_if(function.body.begin(), function.body.end(), [](const auto& node) {
    return !std::holds_alternative<Declare>(node.form);
  });
  for (const Variable& parameter : function.parameters) {
    if (placement.is_mentioned(parameter)) continue;
    position = function.body.insert(position, evaluate(call("TN_UNUSED", {atom(parameter.name)})));
    ++position;
  }
}

}  // namespace tenon::c
