#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/graph/translate.hpp"

namespace tenon::mil {
namespace {

/// Up to this many tests of a suspension's tag read as one condition. More become a `Switch`.
constexpr std::size_t most_state_tests = 3;

/// Where to go if the subject has this value.
struct Case {
  Expression value;
  BlockId target;
};

Expression equality(const Lowering& context, Expression subject, Expression value) {
  const sil::Program& source = context.source();
  if (subject.type != source.bool_type) {
    return make(Equal{}, source.bool_type, std::move(subject), std::move(value));
  }
  return identical(value, truth(source, true)) ? subject : negation(source, subject);
}

void test_in_turn(GraphBuilder& builder, const Expression& subject, std::vector<Case> cases,
                  BlockId otherwise) {
  for (Case& arm : cases) {
    const BlockId rest = builder.graph().add_block();
    builder.branch(equality(builder.context(), subject, std::move(arm.value)), arm.target, rest);
    builder.enter(rest);
  }
  builder.finish(jump_to(otherwise));
}

/// Without `otherwise`, the last case is the default.
void choose(GraphBuilder& builder, Expression subject, std::vector<Case> cases, BlockId otherwise) {
  Exit exit{ExitKind::choice, {subject}};
  if (cases.size() + (otherwise.valid() ? 1 : 0) <= 2) {
    if (!otherwise.valid()) {
      otherwise = cases.back().target;
      cases.pop_back();
    }
    return test_in_turn(builder, subject, std::move(cases), otherwise);
  }
  for (Case& arm : cases) {
    exit.targets.push_back(arm.target);
    exit.cases.push_back({std::move(arm.value)});
  }
  if (otherwise.valid()) {
    exit.targets.push_back(otherwise);
    exit.cases.emplace_back();
  }
  builder.finish(std::move(exit));
}

/// A type without a tag has one record, which is what remains when the constants are ruled out.
void match_addresses(GraphBuilder& builder, const sil::Match& match, TypeId type,
                     const Expression& subject) {
  const Lowering& context = builder.context();
  const auto target_of = [&](ConstructorId constructor) {
    for (const sil::MatchArm& arm : match.arms) {
      if (arm.constructor == constructor) return arm.target;
    }
    return match.otherwise;
  };
  const ConstructorId record = context.layouts()[type].records.front();
  BlockId otherwise = target_of(record);
  if (!otherwise.valid()) otherwise = match.arms.back().target;
  std::vector<Case> cases;
  for (const ConstructorId constructor : context.source().datatype(type)->constructors) {
    const BlockId target = target_of(constructor);
    if (constructor == record || !target.valid() || target == otherwise) continue;
    cases.push_back({context.construct(constructor, {}), target});
  }
  test_in_turn(builder, subject, std::move(cases), otherwise);
}

void match_enumerators(GraphBuilder& builder, const sil::Match& match, TypeId type,
                       Expression subject) {
  std::vector<Case> cases;
  for (const sil::MatchArm& arm : match.arms) {
    cases.push_back({{Enumerator{arm.constructor}, type}, arm.target});
  }
  if (builder.context().layouts()[type].tagged) subject = make(Tag{}, type, std::move(subject));
  // The test of whether a suspension has its value becomes one condition.
  const bool is_state = sil::is_suspension_state(builder.context().source(), type);
  if (is_state && match.otherwise.valid() && cases.size() <= most_state_tests) {
    return test_in_turn(builder, subject, std::move(cases), match.otherwise);
  }
  choose(builder, std::move(subject), std::move(cases), match.otherwise);
}

void read_fields(GraphBuilder& builder, const sil::Function& function, const sil::MatchArm& arm,
                 const Expression& subject, bool fields_change) {
  const Lowering& context = builder.context();
  const std::vector<ValueId>& parameters = function[arm.target].parameters;
  builder.enter(arm.target);
  for (const std::uint32_t index : context.layouts()[arm.constructor].fields) {
    Expression field = context.field(arm.constructor, index, subject);
    if (fields_change) std::get<Field>(field.form).changes = true;
    builder.define(parameters[index], std::move(field),
                   context.source().constructors[arm.constructor].fields[index].name);
  }
}

}  // namespace

void translate_match(GraphBuilder& builder, const sil::Function& function, const sil::Match& match,
                     ValueId subject) {
  const Lowering& context = builder.context();
  const TypeId type = context.source().type_of(subject);
  const TypeLayout& layout = context.layouts()[type];
  const Expression value = builder.operand(subject);
  if (match.arms.empty()) {
    return match.otherwise.valid() ? builder.finish(jump_to(match.otherwise))
                                   : builder.add(Propagate{});
  }
  if (layout.shape == Shape::unit) {
    builder.finish(jump_to(match.arms.front().target));
  } else if (layout.tagged || layout.records.empty()) {
    match_enumerators(builder, match, type, value);
  } else {
    match_addresses(builder, match, type, value);
  }
  for (const sil::MatchArm& arm : match.arms) {
    read_fields(builder, function, arm, value, match.fields_change);
  }
}

void translate_switch(GraphBuilder& builder, const sil::Switch& choice, ValueId subject) {
  Lowering& context = builder.context();
  std::vector<Case> cases;
  for (const sil::SwitchArm& arm : choice.arms) {
    cases.push_back({context.integer(context.type_of(subject), arm.value), arm.target});
  }
  choose(builder, builder.operand(subject), std::move(cases), choice.otherwise);
}

}  // namespace tenon::mil
