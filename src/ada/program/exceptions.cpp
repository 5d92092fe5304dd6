#include "ada/program/exceptions.hpp"

#include <fmt/core.h>

namespace tenon::ada {
namespace {

void print_catch(const AdaEmission& context, const std::string& type, Printer& printer) {
  const ExceptionNames& names = context.symbols.exceptions;
  Subprogram code(context.local_scope());
  const Phrase taken = code.add("taken", "constant " + type + " := " + names.pending);
  code.assign({names.pending}, untyped("null"));
  if (context.source.component)
    code.run(applied(context.support("Release"), {address_in(type, taken)}));
  code.body.line("return " + taken.text + ";");
  code.print("", heading(names.caught, {}, type), names.caught, printer);
}

/// The collector does not look in a thread's own variables, so a component retains an exception
/// for as long as it is pending or deferred.
void print_set(const AdaEmission& context, const std::string& type, Printer& printer) {
  const ExceptionNames& names = context.symbols.exceptions;
  Subprogram code(context.local_scope());
  const Phrase item{code.names.claim("item")};
  code.run(applied(context.support("Retain"), {address_in(type, item)}));
  code.assign({names.pending}, item);
  code.print("", heading(names.set, {{item.text, type}}, ""), names.set, printer);
}

void print_deferral(const AdaEmission& context, const std::string& type, Printer& printer) {
  const ExceptionNames& names = context.symbols.exceptions;
  printer.comment("A callback's exception waits here until the running primitive returns.");
  printer.line(
      fmt::format("{} : {} := null{};", names.deferred, type, context.per_thread_aspect()));
  if (context.source.component) {
    printer.line(fmt::format("{} : Integer := 0{};", names.waiting, context.per_thread_aspect()));
  }
  Subprogram code(context.local_scope());
  code.assign({names.pending}, {names.deferred});
  code.assign({names.deferred}, untyped("null"));
  code.print("", heading(names.resume, {}, ""), names.resume, printer);
}

}  // namespace

void set_pending(AdaEmission& context, const Phrase& exception, Subprogram& code) {
  const ExceptionNames& names = context.exceptions();
  if (context.source.component) {
    code.run(applied(names.set, {exception}));
  } else {
    code.assign({names.pending}, exception);
  }
}

void print_exception_support(const AdaEmission& context, Printer& printer) {
  if (!context.demands.exceptions) return;
  const ExceptionNames& names = context.symbols.exceptions;
  const std::string type = context.type(context.source.exn_type);
  printer.separate();
  printer.comment("The ML exception that is on its way to a handler, if any.");
  printer.line(fmt::format("{} : {} := null{};", names.pending, type, context.per_thread_aspect()));
  printer.line(fmt::format("function {} return Boolean is ({} ({} /= null)) with Inline_Always;",
                           names.raised, context.support("Unlikely"), names.pending));
  print_catch(context, type, printer);
  if (context.source.component) print_set(context, type, printer);
  if (!context.inventory.trampolines.empty()) print_deferral(context, type, printer);
}

void print_error_report(AdaEmission& context, Printer& printer) {
  const ExceptionNames& names = context.exceptions();
  const std::string& describe = context.symbols.functions[context.source.component->describe];
  Subprogram code(context.local_scope({folded(describe)}));
  const Phrase message = code.add("message", "constant " + context.support("Text") +
                                                 " := " + applied(describe, {{names.caught}}).text);
  code.body.line(
      fmt::format("raise {} with String ({}.Items);", context.symbols.visible.error, message.text));
  code.print("", heading(names.report, {}, "") + " with No_Return", names.report, printer);
}

}  // namespace tenon::ada
