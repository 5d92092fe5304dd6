#include "specialise/boundary/outward_call.hpp"

#include <fmt/ranges.h>

#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

bool stands_for_itself(const core::SlotGroup& group) {
  return group.slots.size() == 1 && !group.is_record;
}

std::size_t position_in_group(const Mono& type, const core::SlotGroup& group, std::size_t index) {
  return group.is_record ? type.position_of(group.slots[index].name) : index;
}

/// Calls a C function. Each of its parameters becomes a variable, to which the places then refer.
class OutwardCall {
 public:
  OutwardCall(Body& body, Marshalling& marshalling, const core::Signature& signature)
      : body_(body),
        context_(body.context),
        marshalling_(marshalling),
        signature_(signature),
        snippet_(body, marshalling, signature.prototype.span) {}

  sil::ValueId call(const std::string& function, const std::string& data, const Operand& argument) {
    const core::Prototype& prototype = signature_.prototype;
    std::vector<std::string> arguments;
    for (const core::PrototypeParameter& parameter : prototype.parameters) {
      const bool is_typed = parameter.type.pointee != "void";
      const std::string context = is_typed ? "tn_any(" + data + ')' : data;
      arguments.push_back(parameter.hole == "data" ? context : add_variable(parameter));
    }
    const core::SlotGroup& group = signature_.parameters.front();
    const Values values = unpack_group(body_, group, argument);
    for (std::size_t index = 0; index < values.size(); ++index) {
      add_write(body_, marshalling_, snippet_, in_variables(group.slots[index]), values[index],
                {core::Lifetime::Kind::call});
    }
    snippet_.commit(fmt::format("{}{}({});", keep_result(), function, fmt::join(arguments, ", ")));
    snippet_.mark_foreign();
    snippet_.emit();

    Values results;
    for (const core::Member& slot : signature_.results.slots) {
      results.push_back(read_from_c(body_, marshalling_, in_variables(slot)));
    }
    return body_.whole(pack_group(context_, signature_.results, results));
  }

 private:
  /// How a group uses a parameter: the first of its spots that names it.
  static std::pair<const core::Member*, const core::Spot*> use_of(const core::SlotGroup& group,
                                                                  const std::string& hole) {
    for (const core::Member& slot : group.slots) {
      for (const core::Spot* spot : {&slot.place.value, &slot.place.length}) {
        if (spot->text == hole) return {&slot, spot};
      }
    }
    return {};
  }

  /// Gives the argument. A parameter that no slot fills is zero.
  std::string add_variable(const core::PrototypeParameter& parameter) {
    const std::string hole = '`' + parameter.name + '`';
    const auto in = use_of(signature_.parameters.front(), hole);
    const auto out = use_of(signature_.results, hole);
    const auto [slot, spot] = out.first != nullptr ? out : in;
    if (slot == nullptr) return "0";
    std::string type = spot->through ? spot->pointee : parameter.type.assignable;
    if (type.empty() || type == "void") type = natural_type(context_, slot->crossing);
    const std::string& variable = variables_[hole] =
        out.first != nullptr
            ? snippet_.result(parameter.name, c_type(context_, signature_.origin, type))
            : snippet_.local(type, parameter.name);
    if (!spot->through) return variable;
    snippet_.check(fmt::format("tn_wipe(&{});", variable));
    return '&' + variable;
  }

  std::string keep_result() {
    const std::string hole(core::returned_hole);
    if (use_of(signature_.results, hole).first == nullptr) return "";
    const std::string& type = signature_.prototype.result.assignable;
    variables_[hole] = snippet_.result("result", c_type(context_, signature_.origin, type));
    return variables_[hole] + " = ";
  }

  core::Member in_variables(core::Member slot) const {
    for (core::Spot* spot : {&slot.place.value, &slot.place.length}) {
      const auto found = variables_.find(spot->text);
      if (found != variables_.end()) *spot = {found->second};
    }
    // The bound of an array parameter tells C what to expect, and is no room to copy to.
    slot.place.capacity.clear();
    return slot;
  }

  Body& body_;
  Specialisation& context_;
  Marshalling& marshalling_;
  const core::Signature& signature_;
  Snippet snippet_;
  /// By the hole of the parameter that each stands for.
  std::map<std::string, std::string> variables_;
};

}  // namespace

sil::ValueId closure_for_c_function(Body& body, Marshalling& marshalling,
                                    const core::Member& member) {
  Specialisation& context = body.context;
  const core::Crossing& crossing = context.source.crossings[member.crossing];
  const core::Signature& signature = context.source.signatures[crossing.signature];
  const core::CPlace& place = member.place;
  // The closure may outlive the call, and with it the struct that the place is in.
  Marshalling own{signature.origin};
  const auto capture = [&](const std::string& name, const std::string& text,
                           const std::string& type) {
    return own.holes.add(
        name,
        evaluate_in_c(body, marshalling, {text, place.span},
                      c_type(context, signature.origin, type, signature.prototype.span), name));
  };
  const std::string function =
      capture(member.name, place.value.text, pointer_type(signature.prototype));
  const bool is_untyped = spelling_of(body, marshalling, place.data) == "void *";
  const std::string pointer = is_untyped ? place.data : "(void *)" + as_operand(place.data);
  const std::string data =
      place.data.empty() ? "NULL" : capture(member.name + "_data", pointer, "void *");

  const MonoId arrow = context.closed_type(crossing.type);
  const sil::Function heading{.name = "call_" + member.name, .span = signature.prototype.span};
  Body inner{context, context.top_level, add_function(context, heading, arrow)};
  const sil::ValueId closure = body.code.make_closure(inner.code.id());
  const Operand argument{context.types[arrow].parts[0], inner.code.function().parameters()[0]};
  inner.code.deliver(OutwardCall(inner, own, signature).call(function, data, argument), {});
  return closure;
}

std::string pointer_type(const core::Prototype& prototype) {
  std::vector<std::string> types;
  for (const auto& parameter : prototype.parameters) types.push_back(parameter.type.assignable);
  if (prototype.is_variadic) types.emplace_back("...");
  if (types.empty()) types.emplace_back("void");
  return fmt::format("{} (*)({})", prototype.result.assignable, fmt::join(types, ", "));
}

Values unpack_group(Body& body, const core::SlotGroup& group, const Operand& whole) {
  if (stands_for_itself(group)) return {body.whole(whole)};
  Values values;
  for (std::size_t index = 0; index < group.slots.size(); ++index) {
    const std::size_t position = position_in_group(body.context.types[whole.type], group, index);
    values.push_back(body.field(whole, position).value);
  }
  return values;
}

Operand pack_group(Specialisation& context, const core::SlotGroup& group, const Values& values) {
  const MonoId type = context.closed_type(group.type);
  if (stands_for_itself(group)) return {type, values.front()};
  Values fields(values.size());
  for (std::size_t index = 0; index < values.size(); ++index) {
    fields[position_in_group(context.types[type], group, index)] = values[index];
  }
  return {type, {}, std::move(fields)};
}

}  // namespace tenon::specialise
