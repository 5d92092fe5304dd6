#include "specialise/boundary/primitives.hpp"

#include "specialise/boundary/callbacks.hpp"
#include "specialise/boundary/converting_primitive.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/equality.hpp"
#include "specialise/terms/exceptions.hpp"

namespace tenon::specialise {
namespace {

using core::Intrinsic;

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
  if (converts(declared)) {
    const sil::FunctionId function = converting_primitive(context, primitive, result);
    return body.code.call(function, unpack(body, argument, declared.parameters.size()),
                          destination);
  }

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
