#include "specialise/boundary/crossing.hpp"

#include "support/internal_error.hpp"

namespace tenon::specialise {
namespace {

using sil::Passing;

bool is_held_by_value(const MonoTypes& types, MonoId type) {
  return types.definition<core::Scalar>(type) != nullptr ||
         types.definition<core::ForeignType>(type) != nullptr;
}

Passing passing_of(const Specialisation& context, MonoId type) {
  const core::Builtins& builtins = context.source.builtins;
  const MonoTypes& types = context.types;
  if (is_held_by_value(types, type) || types.is(type, builtins.boolean)) return Passing::direct;
  if (types.is(type, builtins.string)) return Passing::string;
  if (types.is(type, builtins.option)) return Passing::optional_string;
  if (types.is(type, builtins.vector)) return Passing::vector;
  ensure(types.is(type, builtins.array), "a type that cannot cross to C was accepted");
  return Passing::array;
}

sil::ConstructorId option_constructor(Specialisation& context, MonoId type, bool present) {
  const core::Builtins& builtins = context.source.builtins;
  return context.layouts.variant(type, present ? builtins.some : builtins.none).constructor;
}

Values split_option(Body& body, MonoId type, sil::ValueId option) {
  sil::Program& target = body.context.target;
  sil::Builder& code = body.code;
  const sil::MatchArm none = code.add_arm(option_constructor(body.context, type, false));
  const sil::MatchArm some = code.add_arm(option_constructor(body.context, type, true));
  code.exit(sil::Match{{none, some}}, {option});
  const sil::ValueId text = code.function()[some.target].parameters.front();
  return code.join({{none.target, {target.bool_constant(false), target.string_constant("")}},
                    {some.target, {target.bool_constant(true), text}}});
}

sil::ValueId make_option(Body& body, MonoId type, sil::ValueId present, sil::ValueId text) {
  sil::Builder& code = body.code;
  Edges some;
  Edges none;
  Edges results;
  code.deliver(present, {&some, &none});
  code.join(some);
  code.deliver(code.construct(option_constructor(body.context, type, true), {text}), {&results});
  code.join(none);
  code.deliver(code.construct(option_constructor(body.context, type, false), {}), {&results});
  return code.join(results).front();
}

}  // namespace

Crossing plain_crossing(Specialisation& context, const std::string& name, MonoId type) {
  const Passing passing = passing_of(context, type);
  const sil::TypeId layout =
      passing == Passing::optional_string ? context.target.string_type : context.layouts.of(type);
  return {type, {name, layout, passing}};
}

sil::ConstructorId add_box(Specialisation& context, const std::string& name, MonoId contents) {
  const sil::TypeId box = context.target.types.add(sil::Datatype{.name = name, .pinned = true});
  return context.target.add_constructor(box, name, {{"value", context.layouts.of(contents)}});
}

void send(Body& body, const Crossing& crossing, sil::ValueId value, Values& sent) {
  if (crossing.slot.passing == Passing::optional_string) {
    for (const sil::ValueId half : split_option(body, crossing.type, value)) sent.push_back(half);
  } else {
    sent.push_back(crossing.box.valid() ? body.code.construct(crossing.box, {value}) : value);
  }
}

Values expect_from_host(Specialisation& context, const Crossing& crossing, Values& all) {
  sil::Program& target = context.target;
  Values locals;
  if (crossing.slot.passing == Passing::optional_string) {
    locals.push_back(target.add_local(target.bool_type, join_words("has", crossing.slot.name)));
  }
  locals.push_back(target.add_local(crossing.slot.type));
  all.insert(all.end(), locals.begin(), locals.end());
  return locals;
}

sil::ValueId receive(Body& body, const Crossing& crossing, const Values& given) {
  if (crossing.slot.passing == Passing::optional_string) {
    return make_option(body, crossing.type, given[0], given[1]);
  }
  return crossing.box.valid() ? body.code.select(given[0], 0) : given[0];
}

std::vector<sil::Slot> slots_of(const Crossings& crossings) {
  std::vector<sil::Slot> slots;
  for (const Crossing& crossing : crossings) slots.push_back(crossing.slot);
  return slots;
}

Values unpack(Body& body, const Operand& operand, std::size_t count) {
  return count == 1 ? Values{body.whole(operand)} : body.fields(operand);
}

Operand pack(MonoId type, Values values) {
  return values.size() == 1 ? Operand{type, values.front()} : Operand{type, {}, std::move(values)};
}

Values send_all(Body& body, const Crossings& crossings, const Operand& operand) {
  const Values values = unpack(body, operand, crossings.size());
  Values sent;
  for (std::size_t index = 0; index < values.size(); ++index) {
    send(body, crossings[index], values[index], sent);
  }
  return sent;
}

Arrival expect_all(Specialisation& context, const Crossings& crossings) {
  Arrival arrival;
  for (const Crossing& crossing : crossings) {
    arrival.by_slot.push_back(expect_from_host(context, crossing, arrival.all));
  }
  return arrival;
}

Operand receive_all(Body& body, const Crossings& crossings, const Arrival& arrival, MonoId type) {
  Values values;
  for (std::size_t index = 0; index < crossings.size(); ++index) {
    values.push_back(receive(body, crossings[index], arrival.by_slot[index]));
  }
  return pack(type, std::move(values));
}

}  // namespace tenon::specialise
