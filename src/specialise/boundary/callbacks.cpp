#include "specialise/boundary/callbacks.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "specialise/boundary/inward_call.hpp"

namespace tenon::specialise {
namespace {

sil::Callback plain_callback(Specialisation& context, const core::Callback& declared, MonoId arrow,
                             sil::ValueId boxed) {
  sil::Program& target = context.target;
  const Crossings parameters = crossings_of(context, declared.parameters);
  const Crossings results = crossings_of(context, declared.results);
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
  return {declared.name,      declared.origin, slots_of(parameters), slots_of(results),
          declared.signature, body.code.id(),  declared.texts};
}

/// A signature in which each parameter's name is a hole.
core::Text signature_with_holes(const core::Prototype& prototype) {
  std::vector<std::string> parameters;
  for (const core::PrototypeParameter& parameter : prototype.parameters) {
    std::string text = parameter.type.written;
    const std::size_t inside = std::min(text.find_first_of(")["), text.size());
    const char* gap = text[inside - 1] == '*' ? "" : " ";
    parameters.push_back(text.insert(inside, fmt::format("{}`{}`", gap, parameter.name)));
  }
  if (prototype.is_variadic) parameters.emplace_back("...");
  return {fmt::format("{} ({})", prototype.result.written, fmt::join(parameters, ", ")),
          prototype.span};
}

/// To a back end this is a plain callback too, whose slots are C's own values.
sil::Callback converting_callback(Specialisation& context, const core::Callback& declared,
                                  MonoId arrow, sil::ValueId boxed) {
  const sil::Entry entry = add_inward_call(context, context.source.signatures[declared.conversions],
                                           declared.outcomes, [&](Body& body) {
                                             return Term{arrow, body.code.select(boxed, 0)};
                                           });
  sil::Callback callback{.name = declared.name,
                         .origin = declared.origin,
                         .signature = signature_with_holes(entry.prototype),
                         .invoke = entry.function,
                         .texts = declared.texts,
                         .lends = entry.lends};
  sil::Function& invoke = context.target.functions[entry.function];
  invoke.name = "invoke_" + declared.name;
  Values& parameters = invoke[sil::entry_block].parameters;
  for (std::size_t index = 0; index < entry.is_passed.size(); ++index) {
    if (!entry.is_passed[index]) continue;
    const sil::TypeId type = context.target.type_of(parameters[callback.parameters.size()]);
    callback.parameters.push_back({entry.prototype.parameters[index].name, type});
  }
  for (const sil::TypeId type : invoke.results) callback.results.push_back({"result", type});
  parameters.insert(parameters.begin(), boxed);
  return callback;
}

}  // namespace

Crossing crossing_of_slot(Specialisation& context, const core::Slot& slot) {
  const MonoId type = context.closed_type(slot.type);
  if (!slot.callback.valid()) return plain_crossing(context, slot.name, type);
  sil::Program& target = context.target;
  if (!context.callbacks[slot.callback].first.valid()) {
    const core::Callback& declared = context.source.callbacks[slot.callback];
    const sil::ConstructorId box = add_box(context, declared.name + "_closure", type);
    const sil::ValueId boxed = target.add_local(target.constructors[box].type, "closure");
    const auto write = declared.conversions.valid() ? converting_callback : plain_callback;
    const sil::CallbackId callback = target.callbacks.add(write(context, declared, type, boxed));
    context.callbacks[slot.callback] = {box, callback};
  }
  const auto [box, callback] = context.callbacks[slot.callback];
  const sil::TypeId layout = target.constructors[box].type;
  return {type, {slot.name, layout, sil::Passing::direct, callback, slot.keeping}, box};
}

Crossings crossings_of(Specialisation& context, const std::vector<core::Slot>& slots) {
  Crossings crossings;
  for (const core::Slot& slot : slots) crossings.push_back(crossing_of_slot(context, slot));
  return crossings;
}

}  // namespace tenon::specialise
