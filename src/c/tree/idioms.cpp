#include "c/tree/idioms.hpp"

#include <algorithm>
#include <utility>

#include "c/tree/print_expression.hpp"
#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

/// Whether both name the same object, without calling or changing anything.
bool is_same_place(const Expression& one, const Expression& other) {
  const bool is_place = one.form == Form::atom || one.form == Form::member ||
                        one.form == Form::arrow || one.form == Form::index ||
                        one.is(Form::prefix, "*");
  return is_place && one.is(other.form, other.text) &&
         std::equal(one.operands.begin(), one.operands.end(), other.operands.begin(),
                    other.operands.end(), is_same_place);
}

void compound(Expression& step) {
  if (!step.is(Form::binary, "=")) return;
  Expression& value = step.operands[1];
  if (value.form != Form::binary || !is_among(value.text, " + - * / % & | ^ << >> ") ||
      !is_same_place(step.operands[0], value.operands[0])) {
    return;
  }
  Expression amount = std::move(value.operands[1]);
  if (amount.is(Form::atom, "1") && is_among(value.text, " + - ")) {
    const Form form = step.operands[0].form == Form::prefix ? Form::prefix : Form::postfix;
    step = Expression{form, value.text + value.text, {step.operands[0]}};
    return;
  }
  step.text = value.text + "=";
  value = std::move(amount);
}

/// A printable character is its own code, whether or not `char` is signed.
bool is_code_of_printable(const Expression& value) {
  if (value.form != Form::call || !value.operands[0].is(Form::atom, "tn_ord")) return false;
  const Expression& character = value.operands.back();
  return character.form == Form::atom && character.text.size() == 3 &&
         character.text.starts_with('\'');
}

void compare_with_characters(Expression& expression) {
  const bool is_ordering = precedence_of(expression) == Precedence::relation;
  for (Expression& operand : expression.operands) {
    if (is_ordering && is_code_of_printable(operand)) {
      operand = atom(operand.operands.back().text);
    } else {
      compare_with_characters(operand);
    }
  }
}

const Expression* assignment_in(const Statement& statement) {
  const auto* step = std::get_if<Evaluate>(&statement.form);
  return step != nullptr && step->expression.is(Form::binary, "=") ? &step->expression : nullptr;
}

/// The variable that a `TN_UNUSED` statement names.
const Expression* unused_in(const Statement& statement) {
  const auto* step = std::get_if<Evaluate>(&statement.form);
  const bool is_mark = step != nullptr && step->expression.form == Form::call &&
                       step->expression.operands[0].text == "TN_UNUSED";
  return is_mark ? &step->expression.operands[1] : nullptr;
}

/// Whether both assignments copy a field of the same struct, one to `unused` and one elsewhere.
bool is_needless(const Expression* copy, const Expression* neighbour, const Expression& unused) {
  const auto copies_field = [](const Expression* step) {
    return step != nullptr && step->operands[0].form == Form::atom &&
           step->operands[1].form == Form::member;
  };
  return copies_field(copy) && copies_field(neighbour) &&
         is_same_place(copy->operands[0], unused) &&
         !is_same_place(neighbour->operands[0], unused) &&
         is_same_place(copy->operands[1].operands[0], neighbour->operands[1].operands[0]);
}

/// A macro that takes a struct apart gives every field, wanted or not. Returns whether the copy to
/// `unused` was among the last of `block`, and has gone.
bool drop_copy(Block& block, const Expression& unused) {
  for (std::size_t end = block.size(); end >= 2 && assignment_in(block[end - 1]) != nullptr;
       --end) {
    const Expression* later = assignment_in(block[end - 1]);
    const Expression* earlier = assignment_in(block[end - 2]);
    const bool is_later = is_needless(later, earlier, unused);
    if (is_later || is_needless(earlier, later, unused)) {
      block.erase(block.begin() + static_cast<std::ptrdiff_t>(end - (is_later ? 1 : 2)));
      return true;
    }
    const bool is_sibling =
        earlier != nullptr && later->operands[1].form == Form::member &&
        earlier->operands[1].form == Form::member &&
        is_same_place(later->operands[1].operands[0], earlier->operands[1].operands[0]);
    if (!is_sibling) break;
  }
  return false;
}

}  // namespace

void use_idioms(Block& block) {
  Block result;
  result.reserve(block.size());
  for (Statement& statement : block) {
    const Expression* unused = unused_in(statement);
    if (unused != nullptr && drop_copy(result, *unused)) continue;
    for (Block* inner : blocks_of(statement)) use_idioms(*inner);
    for (Expression* part : expressions_of(statement)) compare_with_characters(*part);
    if (auto* step = std::get_if<Evaluate>(&statement.form)) compound(step->expression);
    if (auto* loop = std::get_if<Loop>(&statement.form); loop != nullptr && loop->step) {
      compound(*loop->step);
    }
    result.push_back(std::move(statement));
  }
  block = std::move(result);
}

}  // namespace tenon::c
