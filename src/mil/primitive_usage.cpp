#include "mil/primitive_usage.hpp"

#include <algorithm>

namespace tenon::mil {
namespace {

bool is_kept(const sil::Slot& slot) {
  return slot.keeping.kind != core::Keeping::Kind::none;
}

bool is_key(const sil::Primitive& primitive, const sil::Slot& slot) {
  return std::ranges::any_of(primitive.parameters, [&](const sil::Slot& other) {
    return std::ranges::count(other.keeping.keys, slot.name) > 0;
  });
}

/// `evaluates_once`: the macro is an expression that evaluates no hole twice.
Freedom freedom_of(const sil::Primitive& primitive, const sil::Slot& slot, const SlotFacts& facts,
                   bool evaluates_once) {
  if (primitive.calls_host || slot.callback.valid()) return Freedom::cheap;
  if (!primitive.intrinsic && facts.needs_variable) return Freedom::copy;
  if (is_kept(slot) || is_key(primitive, slot)) return Freedom::cheap;
  if (facts.mentions == 0) return Freedom::unused;
  if (facts.mentions > 1 || slot.passing == sil::Passing::optional_string) return Freedom::cheap;
  // Other text may loop, or hand its argument to a macro of the target's that evaluates it twice.
  if (!primitive.intrinsic) return evaluates_once ? Freedom::pure : Freedom::cheap;
  return facts.is_always_first ? Freedom::any : Freedom::pure;
}

bool may_call_back(const sil::Program& program, const sil::Primitive& primitive) {
  if (primitive.intrinsic || primitive.marshals) return false;
  const auto is_callback = [](const sil::Slot& slot) { return slot.callback.valid(); };
  return std::any_of(primitive.parameters.begin(), primitive.parameters.end(), is_callback) ||
         (!primitive.pure && !primitive.constant && program.callbacks.size() > 0);
}

/// A value that has a finaliser takes statements to put in its cell, and to keep alive.
bool has_finaliser(const sil::Program& program, const std::vector<sil::Slot>& slots) {
  return std::any_of(slots.begin(), slots.end(),
                     [&](const sil::Slot& slot) { return sil::is_finalised(program, slot.type); });
}

/// So does an argument's memory, if another thread may collect it while the target's code has it.
bool lends_memory(const sil::Program& program, const sil::Primitive& primitive) {
  const auto is_lent = [](const sil::Slot& slot) { return slot.passing != sil::Passing::direct; };
  return program.component && !primitive.intrinsic && !primitive.pure &&
         std::any_of(primitive.parameters.begin(), primitive.parameters.end(), is_lent);
}

std::size_t value_count(const sil::Slot& slot) {
  return slot.passing == sil::Passing::optional_string ? 2 : 1;
}

}  // namespace

PrimitiveUsage usage_of(const sil::Program& program, const sil::Primitive& primitive,
                        const MacroFacts& facts) {
  PrimitiveUsage usage{.may_call_back = may_call_back(program, primitive)};
  usage.has_exact_type = primitive.intrinsic || facts.has_exact_type;
  usage.reads_first = primitive.intrinsic && facts.reads_first;
  usage.is_expression =
      facts.is_expression && !usage.may_call_back && !lends_memory(program, primitive) &&
      std::ranges::none_of(primitive.parameters, is_kept) &&
      !has_finaliser(program, primitive.parameters) && !has_finaliser(program, primitive.results);
  const bool evaluates_once = usage.is_expression && facts.evaluates_holes_once;
  for (std::size_t index = 0; index < primitive.parameters.size(); ++index) {
    const sil::Slot& slot = primitive.parameters[index];
    usage.arguments.insert(usage.arguments.end(), value_count(slot),
                           freedom_of(primitive, slot, facts.parameters[index], evaluates_once));
  }
  for (std::size_t index = 0; index < primitive.results.size(); ++index) {
    const sil::Slot& slot = primitive.results[index];
    const bool escapes =
        facts.results[index].address_is_taken && slot.passing == sil::Passing::direct;
    usage.result_escapes.insert(usage.result_escapes.end(), value_count(slot), escapes);
  }
  return usage;
}

}  // namespace tenon::mil
