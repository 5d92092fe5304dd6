#include <optional>

#include "core/intrinsic_forms.hpp"
#include "mil/expressions.hpp"
#include "mil/graph/effects.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

using sil::Intrinsic;

bool is_ordering(Intrinsic intrinsic) {
  return intrinsic >= Intrinsic::less && intrinsic <= Intrinsic::greater_equal;
}

bool divides(Intrinsic intrinsic) {
  using enum Intrinsic;
  const Intrinsic plain = core::plain_form(intrinsic);
  return plain == div || plain == mod || plain == quot || plain == rem || plain == divide;
}

/// Whether no value of the type is above `value`, or none is below it.
bool is_extreme(sil::Scalar scalar, std::int64_t value, bool highest) {
  const std::uint64_t all = UINT64_MAX >> (64 - core::bit_width(scalar));
  const std::uint64_t most = core::is_int(scalar) ? all >> 1 : all;
  const std::uint64_t least = core::is_int(scalar) ? ~most : 0;
  return static_cast<std::uint64_t>(value) == (highest ? most : least);
}

class Disguiser {
 public:
  Disguiser(const Lowering& context, FlowGraph& graph)
      : context_(context), source_(context.source()), graph_(graph) {}

  void rewrite(Block& block) {
    const auto rewrite_input = [&](Expression& input) {
      for_each_node(input, [&](Expression& node) { rewrite(node); });
    };
    for (Statement& statement : block.statements) {
      span_ = statement.span;
      for_each_input(statement, rewrite_input);
      if (auto* assignment = statement.as<Assign>()) rewrite(assignment->target);
      if (auto* macro = statement.as<Macro>()) hide_arguments(macro->primitive, macro->arguments);
      statements_.push_back(std::move(statement));
    }
    span_ = block.exit.span;
    for (Expression& operand : block.exit.operands) rewrite_input(operand);
    const bool tests = block.exit.kind == ExitKind::branch || block.exit.kind == ExitKind::choice;
    if (tests) hide_if_constant(block.exit.operands.front());
    block.statements = std::exchange(statements_, {});
  }

 private:
  void rewrite(Expression& node) {
    if (const auto outcome = self_comparison(node)) {
      node = truth(source_, *outcome);
    } else if (node.is<Field>() || node.is<Tag>()) {
      hide_if_constant(node.operands.front());
    } else if (node.is<Equal>()) {
      if (!node.operands.front().is<Literal>() || !is_scalar(node.operands.front().type)) {
        hide_if_constant(node.operands.front());
      }
    } else if (const auto* call = node.as<Primitive>()) {
      hide_arguments(call->primitive, node.operands);
    }
  }

  bool is_scalar(TypeId type) const {
    return std::holds_alternative<sil::Scalar>(source_.types[type]);
  }

  /// The outcome, if the node compares a value other than a real with itself.
  std::optional<bool> self_comparison(const Expression& node) const {
    if (node.operands.size() != 2 || !identical(node.operands[0], node.operands[1])) return {};
    const sil::Effects effects = effects_of(context_, graph_, node.operands[0]);
    if (!effects.removable() || effects.creates) return {};
    if (const auto* equal = node.as<Equal>()) return !equal->negated;
    const auto* call = node.as<Primitive>();
    const auto* scalar = std::get_if<sil::Scalar>(&source_.types[node.operands[0].type]);
    if (call == nullptr || (scalar != nullptr && core::is_real(*scalar))) return {};
    const auto intrinsic = source_.primitives[call->primitive].intrinsic;
    if (intrinsic == Intrinsic::less || intrinsic == Intrinsic::greater) return false;
    if (intrinsic == Intrinsic::identical || (intrinsic && is_ordering(*intrinsic))) return true;
    return {};
  }

  void hide_arguments(PrimitiveId primitive, std::vector<Expression>& arguments) {
    const auto intrinsic = source_.primitives[primitive].intrinsic;
    for (std::size_t index = 0; intrinsic && index < arguments.size(); ++index) {
      if (is_suspicious(*intrinsic, index, arguments[index])) hide_if_constant(arguments[index]);
    }
  }

  bool is_suspicious(Intrinsic intrinsic, std::size_t index, const Expression& argument) const {
    if (intrinsic == Intrinsic::identical) return true;
    if (argument.is<Zero>()) {
      const bool is_stored = intrinsic == Intrinsic::ref_new || intrinsic == Intrinsic::ref_clear ||
                             (intrinsic == Intrinsic::ref_set && index == 1) ||
                             (intrinsic == Intrinsic::array_set && index == 2);
      return !is_stored;
    }
    const auto* literal = argument.as<Literal>();
    if (literal == nullptr) return false;
    const auto* integer = std::get_if<sil::IntegerConstant>(&source_.values[literal->value].form);
    if (integer == nullptr) return false;
    if (divides(intrinsic)) return index == 1 && integer->value == 0;
    if (!is_ordering(intrinsic)) return false;
    // `x < least` and `x >= least` ask nothing, and nor do `x > most` and `x <= most`.
    const bool strict_below = intrinsic == Intrinsic::less || intrinsic == Intrinsic::greater_equal;
    return is_extreme(std::get<sil::Scalar>(source_.types[argument.type]), integer->value,
                      strict_below == (index == 0));
  }

  void hide_if_constant(Expression& operand) {
    if (!is_constant(operand)) return;
    const VariableId variable =
        graph_.variables.add({operand.type, "", "known", Storage::variable});
    statements_.push_back(
        graph_.assignment(variable, std::exchange(operand, graph_.read(variable)), span_));
  }

  const Lowering& context_;
  const sil::Program& source_;
  FlowGraph& graph_;
  Body statements_;
  Span span_;
};

}  // namespace

void hide_suspicious_operands(const Lowering& context, FlowGraph& graph) {
  Disguiser disguiser(context, graph);
  for (Block& block : graph.blocks) disguiser.rewrite(block);
}

}  // namespace tenon::mil
