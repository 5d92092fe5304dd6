#include "c/boundary/entries.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "c/boundary/boundary.hpp"
#include "c/macros/substitute.hpp"
#include "c/tree/declare.hpp"
#include "c/tree/literal.hpp"
#include "c/tree/print_expression.hpp"
#include "core/crossing_facts.hpp"

namespace tenon::c {
namespace {

Function heading_of(const CEmission& context, const core::Prototype& prototype) {
  Function function{.specifiers = prototype.is_static ? "static " : "",
                    .result = prototype.result.written,
                    .name = prototype.name,
                    .origin = context.origin(core::Text{"", prototype.span})};
  for (const core::PrototypeParameter& parameter : prototype.parameters) {
    function.parameters.push_back({parameter.type.written, parameter.name});
  }
  if (prototype.is_variadic) function.parameters.push_back({"...", ""});
  return function;
}

Words words_of(const CEmission& context, const sil::Entry& entry) {
  Words words{context.symbols.functions[entry.function], "setjmp"};
  for (const auto& parameter : entry.prototype.parameters) words.insert(parameter.name);
  if (!entry.failure) return words;
  for (const std::string* text : {&entry.failure->statements, &entry.failure->value}) {
    for (const std::string_view word : words_in(*text)) words.emplace(word);
  }
  return words;
}

class EntryWriter {
 public:
  EntryWriter(CEmission& context, const sil::Entry& entry)
      : context_(context),
        entry_(entry),
        function_(heading_of(context, entry.prototype)),
        locals_{context.local_scope(words_of(context, entry)), context.local_scope()} {}

  Function write() {
    function_.body.push_back({If{fails_to_start(context_), failure(), {}}});
    Expression invocation = call(context_.symbols.functions[entry_.function], arguments());
    const mil::Function& callee = *context_.inventory.functions[entry_.function].function;
    const bool is_guarded = context_.inventory.needs_guard[entry_.function];
    if (!callee.result.valid()) {
      add_call(evaluate(std::move(invocation)), is_guarded, callee.raises);
    } else if (is_guarded || callee.raises) {
      const Expression result = locals_.add(context_.type(callee.result), "result");
      add_call(assign(result, std::move(invocation)), is_guarded, callee.raises);
      function_.body.push_back(return_value(result));
    } else {
      function_.body.push_back(return_value(std::move(invocation)));
    }
    // The `...` is no variable that could go unused.
    if (entry_.prototype.is_variadic) function_.parameters.pop_back();
    declare_locals(function_, locals_.variables);
    if (entry_.prototype.is_variadic) function_.parameters.push_back({"...", ""});
    return std::move(function_);
  }

 private:
  std::vector<Expression> arguments() {
    std::vector<Expression> passed;
    for (std::size_t index = 0; index < entry_.is_passed.size(); ++index) {
      if (entry_.is_passed[index]) passed.push_back(atom(entry_.prototype.parameters[index].name));
    }
    if (!entry_.lends) return passed;
    loan_ = locals_.add("int *volatile", "loan");
    function_.body.push_back(assign(*loan_, atom("NULL")));
    passed.push_back(address_of(*loan_));
    return passed;
  }

  void add_call(Statement invocation, bool is_guarded, bool raises) {
    Block& body = function_.body;
    if (!is_guarded) {
      body.push_back(std::move(invocation));
      if (!raises) return;
      Block report{evaluate(call("tn_report"))};
      append(report, failure());
      return body.push_back({If{call("tn_raised"), std::move(report), {}}});
    }
    const Expression frame = locals_.add("struct tn_frame", "frame");
    body.push_back(guarded(frame, {evaluate(call("tn_begin_call")), std::move(invocation)}));
    if (loan_) body.push_back(evaluate(call("tn_end_loan", {*loan_})));
    const Expression succeeded = call("tn_leave", {address_of(frame)});
    if (entry_.prototype.result.is_void() && !entry_.failure)
      return body.push_back(evaluate(succeeded));
    body.push_back({If{negation(succeeded), failure(), {}}});
  }

  Block failure() {
    const core::Outcome outcome = entry_.failure.value_or(core::Outcome());
    const Origin origin = context_.origin(core::Text{"", outcome.span});
    Block block;
    if (!outcome.statements.empty()) {
      const bool is_ended = outcome.statements.ends_with(';') || outcome.statements.ends_with('}');
      block.push_back({Verbatim{{{outcome.statements + (is_ended ? "" : ";"), origin}}}});
    }
    const mil::TypeId type = context_.inventory.functions[entry_.function].function->result;
    if (!type.valid()) {
      block.push_back({Return{}});
    } else {
      block.push_back(
          return_value(entry_.failure ? atom(outcome.value) : context_.bare_zero(type)));
      block.back().origin = origin;
    }
    return block;
  }

  CEmission& context_;
  const sil::Entry& entry_;
  Function function_;
  Locals locals_;
  std::optional<Expression> loan_;
};

Function write_releaser(const CEmission& context, const core::Releaser& releaser) {
  const char* release = context.source.component->has_owners ? "tn_release_owner" : "tn_release";
  return {.comment = context.position(releaser.name.span),
          .result = "void",
          .name = releaser.name.text,
          .parameters = {{releaser.handle_type, "handle"}},
          .body = {evaluate(call(release, {atom("handle")}))},
          .origin = context.origin(releaser.name)};
}

std::string definition_of_variable(const sil::ExportedVariable& variable) {
  const std::string& name = variable.name.text;
  if (const auto& value = variable.initialiser) {
    return declarator(variable.type, name) + " = " +
           (value->is_string ? print(string_literal(value->text)) : value->text);
  }
  const std::string type = core::writable_type(variable.type);
  if (type == variable.type) return declarator(type, name);
  return fmt::format("extern {0};\n{1} TN_LINKED_AS({2})", declarator(variable.type, name),
                     declarator(type, core::writable_name(name)), name);
}

Function write_loader(const CEmission& context) {
  return {.comment = "Gives the exported variables their values before the host can read them.",
          .specifiers = "TN_AT_LOAD TN_INLINE ",
          .result = "void",
          .name = context.symbols.prefix + "_ml_load",
          .body = {evaluate(call(context.symbols.services.init))}};
}

}  // namespace

std::vector<Function> write_header_functions(CEmission& context) {
  const sil::Component& component = *context.source.component;
  std::vector<Function> functions;
  for (const core::Releaser& releaser : component.releasers) {
    functions.push_back(write_releaser(context, releaser));
  }
  for (const sil::Entry& entry : component.entries) {
    functions.push_back(EntryWriter(context, entry).write());
    functions.back().comment = context.position(entry.prototype.span) + ": " + entry.description;
  }
  const auto is_computed = [](const sil::ExportedVariable& each) { return !each.initialiser; };
  if (std::ranges::any_of(component.variables, is_computed))
    functions.push_back(write_loader(context));
  return functions;
}

void print_header_definitions(const CEmission& context, Printer& printer) {
  if (!context.source.component) return;
  printer.separate();
  const std::vector<sil::ExportedVariable>& variables = context.source.component->variables;
  const bool is_shared = context.partition.is_split() && !variables.empty();
  if (is_shared) printer.raw("#ifdef TN_FIRST_UNIT");
  for (const sil::ExportedVariable& variable : variables) {
    const std::string text = definition_of_variable(variable) + ';';
    for (const std::string_view line : lines_of(text))
      printer.line(line, context.origin(variable.name));
  }
  if (is_shared) printer.raw("#endif");
  for (const sil::Entry& entry : context.source.component->entries) {
    if (!entry.prototype.is_static) continue;
    const Function heading = heading_of(context, entry.prototype);
    printer.line(heading.specifiers + signature_of(heading) + ";", heading.origin);
  }
  printer.separate();
}

}  // namespace tenon::c
