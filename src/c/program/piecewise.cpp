#include "c/program/piecewise.hpp"

#include <algorithm>

#include "mil/space/streams.hpp"
#include "mil/traverse.hpp"

namespace tenon::c {
namespace {

class PiecewiseWriter {
 public:
  PiecewiseWriter(CEmission& context, ExpressionWriter& expressions)
      : context_(context), expressions_(expressions) {}

  std::optional<Block> write(const mil::Assign& assignment) {
    const auto* target = assignment.target.as<mil::Local>();
    if (target == nullptr || !suits(assignment.value, target->variable)) return std::nullopt;
    const Expression variable = expressions_.write(assignment.target);
    block_.push_back(evaluate(call("tn_wipe", {address_of(variable)})));
    store(variable, assignment.value);
    return std::move(block_);
  }

  std::optional<Block> write(const mil::Macro& macro) {
    const auto intrinsic = context_.source.primitives[macro.primitive].intrinsic;
    if (mil::writes_state(context_.program, macro)) return std::nullopt;
    if (intrinsic == sil::Intrinsic::ref_new) return make_ref(macro.results[0], macro.arguments[0]);
    if (intrinsic == sil::Intrinsic::ref_set)
      return set_ref(macro.arguments[0], macro.arguments[1]);
    return std::nullopt;
  }

 private:
  std::optional<Block> make_ref(mil::VariableId result, const mil::Expression& contents) {
    if (!suits(contents, result)) return std::nullopt;
    const Expression ref = atom(expressions_.variables[result]);
    block_.push_back(assign(ref, call("tn_new", {atom(context_.type(contents.type))})));
    store(dereference(ref), contents);
    return std::move(block_);
  }

  /// The contents must not depend on what the ref holds, as that is wiped first.
  std::optional<Block> set_ref(const mil::Expression& target, const mil::Expression& contents) {
    if (!target.is<mil::Local>() || !builds_union(contents) || !only_gathers_variables(contents)) {
      return std::nullopt;
    }
    const Expression ref = expressions_.write(target);
    block_.push_back(evaluate(call("tn_wipe", {ref})));
    store(dereference(ref), contents);
    return std::move(block_);
  }

  bool only_gathers_variables(const mil::Expression& value) const {
    if (!is_flat_record(value)) return value.is<mil::Local>() || value.is<mil::Literal>();
    return std::ranges::all_of(value.operands,
                               [&](const auto& part) { return only_gathers_variables(part); });
  }

  const mil::TypeLayout& layout_of(const mil::Expression& value) const {
    return context_.program.layouts[value.type];
  }

  bool is_flat_record(const mil::Expression& value) const {
    return value.is<mil::Construct>() && layout_of(value).shape == mil::Shape::flat;
  }

  bool builds_union(const mil::Expression& value) const {
    if (!is_flat_record(value) || !layout_of(value).has_pointers) return false;
    return (layout_of(value).records.size() > 1 && !value.operands.empty()) ||
           std::ranges::any_of(value.operands,
                               [&](const auto& part) { return builds_union(part); });
  }

  bool suits(const mil::Expression& value, mil::VariableId target) const {
    bool reads_target = false;
    mil::for_each_node(value, [&](const mil::Expression& node) {
      reads_target |= node.is<mil::Local>() && node.as<mil::Local>()->variable == target;
    });
    return builds_union(value) && !reads_target;
  }

  void store(const Expression& place, const mil::Expression& value) {
    if (!is_flat_record(value)) return block_.push_back(assign(place, expressions_.write(value)));
    const mil::ConstructorId id = value.as<mil::Construct>()->constructor;
    if (layout_of(value).tagged) {
      const Expression tag = atom(context_.symbols.constructors[id].enumerator);
      block_.push_back(assign(member(place, "tag"), tag));
    }
    const std::vector<std::uint32_t>& fields = context_.program.layouts[id].fields;
    for (std::size_t position = 0; position < value.operands.size(); ++position) {
      store(expressions_.field(place, id, fields[position]), value.operands[position]);
    }
  }

  CEmission& context_;
  ExpressionWriter& expressions_;
  Block block_;
};

}  // namespace

bool needs_clean_stack(const mil::Statement& statement) {
  bool found = false;
  mil::for_each_expression(statement, [&](const mil::Expression& whole) {
    mil::for_each_node(whole, [&](const mil::Expression& node) {
      found = found || (node.is<mil::Call>() && node.as<mil::Call>()->needs_clean_stack);
    });
  });
  return found;
}

bool needs_clean_stack(const mil::Function& function) {
  bool found = false;
  mil::for_each_statement(function.body, [&](const mil::Statement& statement) {
    found = found || needs_clean_stack(statement);
  });
  return found;
}

std::optional<Block> store_piecewise(const mil::Statement& statement, CEmission& context,
                                     ExpressionWriter& expressions) {
  PiecewiseWriter writer(context, expressions);
  if (const auto* assignment = statement.as<mil::Assign>()) return writer.write(*assignment);
  if (const auto* macro = statement.as<mil::Macro>()) return writer.write(*macro);
  return std::nullopt;
}

}  // namespace tenon::c
