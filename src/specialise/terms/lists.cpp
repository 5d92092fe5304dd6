#include "specialise/terms/lists.hpp"

#include "specialise/terms/expressions.hpp"

namespace tenon::specialise {
namespace {

/// A list is built from its end, so each element waits in a variable until the last is known.
/// Past this many that are not constants, it is built backwards as they come, and then reversed.
constexpr std::size_t most_waiting = 256;

struct ListConstructors {
  sil::ConstructorId nil;
  sil::ConstructorId cons;
};

ListConstructors constructors_of(Specialisation& context, MonoId type) {
  const core::Builtins& builtins = context.source.builtins;
  return {context.layouts.variant(type, builtins.nil).constructor,
          context.layouts.variant(type, builtins.cons).constructor};
}

sil::ValueId reverse(Body& body, const ListConstructors& list, sil::ValueId backwards) {
  sil::Builder& code = body.code;
  sil::Program& target = body.context.target;
  const sil::ValueId rest = target.add_local(target.type_of(backwards), "rest");
  const sil::ValueId reversed = target.add_local(target.type_of(backwards), "reversed");
  const sil::BlockId loop = code.add_block({rest, reversed});
  code.exit(sil::Jump{loop}, {backwards, code.construct(list.nil, {})});
  const sil::MatchArm done = code.add_arm(list.nil);
  const sil::MatchArm more = code.add_arm(list.cons);
  code.enter(loop);
  code.exit(sil::Match{{done, more}}, {rest});
  code.enter(more.target);
  const Values cell = code.block().parameters;
  code.exit(sil::Jump{loop}, {cell[1], code.construct(list.cons, {cell[0], reversed})});
  code.enter(done.target);
  return reversed;
}

}  // namespace

sil::ValueId evaluate_list(Body& body, core::ExpressionId list) {
  const core::Expression& expression = body.context.source.expressions[list];
  const std::vector<core::ExpressionId>& elements = std::get<core::List>(expression.form).elements;
  Values values;
  for (std::size_t waiting = 0; values.size() < elements.size() && waiting <= most_waiting;) {
    values.push_back(evaluate(body, elements[values.size()]));
    if (body.context.target.is_local(values.back())) ++waiting;
  }
  body.code.locate(expression.span);
  const ListConstructors constructors = constructors_of(body.context, body.type(expression.type));
  sil::ValueId built = body.code.construct(constructors.nil, {});
  if (values.size() == elements.size()) {
    for (auto value = values.rbegin(); value != values.rend(); ++value) {
      built = body.code.construct(constructors.cons, {*value, built});
    }
    return built;
  }
  for (std::size_t index = 0; index < elements.size(); ++index) {
    const sil::ValueId value =
        index < values.size() ? values[index] : evaluate(body, elements[index]);
    built = body.code.construct(constructors.cons, {value, built});
  }
  body.code.locate(expression.span);
  return reverse(body, constructors, built);
}

}  // namespace tenon::specialise
