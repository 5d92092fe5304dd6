#include "c/boundary/services.hpp"

#include <algorithm>
#include <utility>

#include "c/runtime/tracers.hpp"
#include "sil/memory/mode.hpp"

namespace tenon::c {
namespace {

Function init_service(const CEmission& context) {
  const Symbols& symbols = context.symbols;
  const Expression top_level = atom(symbols.functions[context.source.main]);
  const Expression describe = atom(symbols.functions[context.source.component->describe]);
  const auto is_foreign = [](const auto& entry) { return entry.second.is_foreign; };
  const bool calls_host = std::ranges::any_of(context.inventory.primitives, is_foreign);
  const char* initialise = calls_host ? "tn_initialise_reentrant" : "tn_initialise";
  return {.comment =
              "Runs the top-level declarations, once; 0 on success. The first call of an export "
              "does too.",
          .result = "int",
          .name = symbols.services.init,
          .body = {return_value(call(initialise, {top_level, describe}))}};
}

Function error_service(const CEmission& context) {
  return {
      .comment = "Why this thread's latest call failed and returned zeroes, or NULL if it did not.",
      .result = "const char *",
      .name = context.symbols.services.error,
      .body = {return_value(atom("tn_error"))}};
}

/// `NAME_VERB`, which hands its object to `tn_VERB`.
Function object_service(const CEmission& context, const std::string& verb, std::string comment) {
  const std::string object = context.local_scope().claim("object");
  return {
      .comment = std::move(comment),
      .result = "void",
      .name = verb == "retain" ? context.symbols.services.retain : context.symbols.services.release,
      .parameters = {{"const void *", object}},
      .body = {evaluate(call("tn_" + verb, {atom(object)}))}};
}

Function reset_service(const CEmission& context) {
  const sil::MemoryMode& memory = *context.source.memory;
  Function reset{.comment = std::string(memory.reset_comment),
                 .result = "void",
                 .name = context.symbols.services.reset};
  if (spares_state(context.program))
    reset.comment = "Frees all that ML can no longer reach. No call may be in progress.";
  if (memory.frees_on_reset) reset.body.push_back(evaluate(reset_arena(context)));
  return reset;
}

}  // namespace

std::vector<Function> write_services(const CEmission& context) {
  const char* retains =
      "Keeps a handle or string alive in memory from malloc, until as many calls release it.";
  return {init_service(context), error_service(context), object_service(context, "retain", retains),
          object_service(context, "release", ""), reset_service(context)};
}

}  // namespace tenon::c
