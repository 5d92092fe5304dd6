#include "c/boundary/services.hpp"

#include <algorithm>
#include <utility>

#include "c/boundary/boundary.hpp"
#include "c/runtime/tracers.hpp"
#include "c/tree/declare.hpp"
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

Function detail_service(const CEmission& context) {
  Function function{
      .comment = "The same, with what the exception carries. It is worked out on demand.",
      .result = "const char *",
      .name = context.symbols.services.error_detail};
  const Statement plain = return_value(atom("tn_error"));
  const mil::FunctionId id = context.source.component->detail;
  if (!id.valid()) {
    function.body = {plain};
    return function;
  }
  const std::string& writer = context.symbols.functions[id];
  Locals locals{context.local_scope({writer, "setjmp"}), context.local_scope()};
  const Expression frame = locals.add("struct tn_frame", "frame");
  const Expression text = locals.add("const char *", "text");
  const Statement write = assign(text, call(writer, {call("tn_latest_failure")}));
  function.body = {
      when(lacks_failure(), plain), guarded(frame, {evaluate(call("tn_begin_call")), write}),
      when(negation(call("tn_leave_quietly", {address_of(frame)})), plain), return_value(text)};
  declare_locals(function, locals.variables);
  return function;
}

Function length_service(const CEmission& context) {
  const Expression text = atom(context.local_scope().claim("text"));
  return {
      .comment = "The length of a string that ML gave out, which may hold NULs. Not for any other.",
      .result = "size_t",
      .name = context.symbols.services.string_length,
      .parameters = {{"const char *", text.text}},
      .body = {when(binary(text, "==", atom("NULL")), return_value(atom("0"))),
               return_value(call("(size_t)tn_length", {text}))}};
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
  std::vector<Function> services{init_service(context),
                                 error_service(context),
                                 detail_service(context),
                                 object_service(context, "retain", retains),
                                 object_service(context, "release", ""),
                                 reset_service(context)};
  if (!context.symbols.services.string_length.empty()) services.push_back(length_service(context));
  return services;
}

Expression lacks_failure() {
  return binary(call("tn_latest_failure"), "==", atom("NULL"));
}

}  // namespace tenon::c
