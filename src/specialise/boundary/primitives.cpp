#include "specialise/boundary/primitives.hpp"

#include "specialise/boundary/crossing.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/equality.hpp"
#include "specialise/terms/exceptions.hpp"

namespace tenon::specialise {
namespace {

using core::Intrinsic;
using Crossings = std::vector<Crossing>;

Crossings crossings_of(Specialisation& context, const std::vector<core::Slot>& slots);

std::vector<sil::Slot> slots_of(const Crossings& crossings) {
  std::vector<sil::Slot> slots;
  for (const Crossing& crossing : crossings) slots.push_back(crossing.slot);
  return slots;
}

/// One value stands for itself, and any other number of them for a tuple.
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

/// The locals in which a list of slots arrives.
struct Arrival {
  Values all{};
  std::vector<Values> by_slot{};
};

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

sil::CallbackId import_callback(Specialisation& context, const core::Callback& declared,
                                MonoId arrow, sil::ConstructorId box) {
  sil::Program& target = context.target;
  const Crossings parameters = crossings_of(context, declared.parameters);
  const Crossings results = crossings_of(context, declared.results);
  const sil::ValueId boxed = target.add_local(target.constructors[box].type, "closure");
  Arrival arrival = expect_all(context, parameters);
  arrival.all.insert(arrival.all.begin(), boxed);
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    target.values[arrival.by_slot[index].back()].name = parameters[index].slot.name;
  }

  const sil::Function heading{.name = "invoke_" + declared.name, .span = declared.span};
  Body body{context, context.top_level, sil::Builder(target, heading, arrival.all)};
  const Term closure{arrow, body.code.select(boxed, 0)};
  const Operand argument = receive_all(body, parameters, arrival, context.types[arrow].parts[0]);
  const Values sent = send_all(body, results, apply(body, closure, argument));
  body.code.function().results = target.types_of(sent);
  body.code.exit(sil::Return{}, sent);
  return target.callbacks.add({declared.name, declared.origin, slots_of(parameters),
                               slots_of(results), declared.signature, body.code.id(),
                               declared.texts});
}

Crossing callback_crossing(Specialisation& context, const core::Slot& slot) {
  const MonoId arrow = context.closed_type(slot.type);
  auto& [box, callback] = context.callbacks[slot.callback];
  if (!box.valid()) {
    const core::Callback& declared = context.source.callbacks[slot.callback];
    box = add_box(context, declared.name + "_closure", arrow);
    callback = import_callback(context, declared, arrow, box);
  }
  const sil::TypeId layout = context.target.constructors[box].type;
  return {arrow, {slot.name, layout, sil::Passing::direct, callback, slot.keeping}, box};
}

Crossings crossings_of(Specialisation& context, const std::vector<core::Slot>& slots) {
  Crossings crossings;
  for (const core::Slot& slot : slots) {
    crossings.push_back(slot.callback.valid()
                            ? callback_crossing(context, slot)
                            : plain_crossing(context, slot.name, context.closed_type(slot.type)));
  }
  return crossings;
}

std::vector<sil::Slot> intrinsic_slots(Specialisation& context,
                                       const std::vector<core::Slot>& declared) {
  Substitution polymorphic{.unbound = context.types.any()};
  std::vector<sil::Slot> slots;
  for (const core::Slot& slot : declared) {
    const MonoId type = context.types.instantiate(slot.type, polymorphic);
    slots.push_back({slot.name, context.layouts.of(type)});
  }
  return slots;
}

sil::PrimitiveId import_primitive(Specialisation& context, const core::Primitive& declared,
                                  std::vector<sil::Slot> parameters,
                                  std::vector<sil::Slot> results) {
  sil::Primitive primitive{.name = declared.name,
                           .span = declared.span,
                           .origin = declared.origin,
                           .constant = declared.constant,
                           .parameters = std::move(parameters),
                           .results = std::move(results),
                           .pure = declared.pure,
                           .intrinsic = declared.intrinsic,
                           .text = declared.text};
  for (const core::RaisedException& raised : declared.raises) {
    const sil::ConstructorId constructor =
        find_exception(context, context.top_level, raised.exception).constructor;
    context.target.constructors[constructor].pinned = true;
    primitive.raises.push_back({raised.name, constructor});
  }
  return context.target.primitives.add(std::move(primitive));
}

bool reads_exception(Intrinsic intrinsic) {
  return intrinsic == Intrinsic::exception_name || intrinsic == Intrinsic::exception_text;
}

/// What stands for a checked operation under `--unchecked`; absent where nothing changes.
std::optional<Intrinsic> unchecked_form(const Specialisation& context, Intrinsic intrinsic,
                                        MonoId result) {
  const auto* scalar = context.types.definition<core::Scalar>(result);
  if (!context.options.unchecked || scalar == nullptr || !core::is_int(*scalar)) return {};
  if (intrinsic == Intrinsic::add) return Intrinsic::add_wrapping;
  if (intrinsic == Intrinsic::subtract) return Intrinsic::subtract_wrapping;
  if (intrinsic == Intrinsic::multiply) return Intrinsic::multiply_wrapping;
  if (intrinsic == Intrinsic::negate) return Intrinsic::negate_wrapping;
  return {};
}

void apply_intrinsic(Body& body, core::PrimitiveId id, const Operand& argument, MonoId result,
                     Destination destination) {
  Specialisation& context = body.context;
  sil::Builder& code = body.code;
  const core::Primitive& declared = context.source.primitives[id];
  const Intrinsic intrinsic = *declared.intrinsic;
  if (unchecked_form(context, intrinsic, result)) {
    return apply_operator(body, intrinsic, argument, result, destination);
  }
  if (context.options.unchecked && intrinsic == Intrinsic::in_bounds) {
    return code.deliver(context.target.bool_constant(true), destination);
  }
  const Values operands = unpack(body, argument, declared.parameters.size());
  if (intrinsic == Intrinsic::retype) return code.deliver(operands.front(), destination);
  if (reads_exception(intrinsic)) {
    return code.call(exception_reader(context, intrinsic), operands, destination);
  }
  const sil::CallPrimitive call{context.primitives[id]};
  if (declared.results.empty()) {
    code.emit({}, call, operands);
    return code.deliver(body.unit(), destination);
  }
  code.deliver(code.compute(context.layouts.of(result), call, operands), destination);
}

}  // namespace

void import_intrinsics(Specialisation& context) {
  context.target.templates = context.source.templates;
  for (const core::PrimitiveId id : context.source.primitives.ids()) {
    const core::Primitive& declared = context.source.primitives[id];
    if (!declared.intrinsic) continue;
    if (declared.intrinsic == Intrinsic::retype || reads_exception(*declared.intrinsic)) continue;
    std::vector<sil::Slot> parameters = intrinsic_slots(context, declared.parameters);
    context.primitives[id] = import_primitive(context, declared, std::move(parameters),
                                              intrinsic_slots(context, declared.results));
  }
}

void apply_primitive(Body& body, core::PrimitiveId primitive, const Operand& argument,
                     MonoId result, Destination destination) {
  Specialisation& context = body.context;
  const core::Primitive& declared = context.source.primitives[primitive];
  if (declared.intrinsic) return apply_intrinsic(body, primitive, argument, result, destination);

  const Crossings parameters = crossings_of(context, declared.parameters);
  const Crossings results = crossings_of(context, declared.results);
  sil::PrimitiveId& imported = context.primitives[primitive];
  if (!imported.valid()) {
    imported = import_primitive(context, declared, slots_of(parameters), slots_of(results));
  }
  Values operands = send_all(body, parameters, argument);
  const Arrival arrival = expect_all(context, results);
  body.code.emit(arrival.all, sil::CallPrimitive{imported}, std::move(operands));
  body.code.deliver(body.whole(receive_all(body, results, arrival, result)), destination);
}

void apply_operator(Body& body, Intrinsic intrinsic, const Operand& argument, MonoId result,
                    Destination destination) {
  Specialisation& context = body.context;
  const Mono& parameter = context.types[argument.type];
  const bool is_binary = intrinsic != Intrinsic::ref_new && parameter.kind == Mono::Kind::record;
  const Values operands = unpack(body, argument, is_binary ? 2 : 1);
  if (intrinsic == Intrinsic::equal) {
    return compare(body, parameter.parts[0], operands[0], operands[1], destination);
  }
  intrinsic = unchecked_form(context, intrinsic, result).value_or(intrinsic);
  body.code.deliver(body.code.intrinsic(context.layouts.of(result), intrinsic, operands),
                    destination);
}

}  // namespace tenon::specialise
