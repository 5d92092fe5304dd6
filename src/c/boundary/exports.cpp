#include "c/boundary/exports.hpp"

#include <algorithm>
#include <utility>

#include "backend/hints.hpp"
#include "c/boundary/boundary.hpp"
#include "c/boundary/entries.hpp"
#include "c/boundary/services.hpp"
#include "c/tree/declare.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

NameScope scope_of(const CEmission& context, const sil::Export& exported) {
  return context.local_scope({context.symbols.functions[exported.function], "setjmp"});
}

/// `result = f(x); return result;` becomes `return f(x);`.
void return_directly(Block& body) {
  if (body.size() < 2) return;
  auto* exit = std::get_if<Return>(&body.back().form);
  auto* step = std::get_if<Evaluate>(&body[body.size() - 2].form);
  if (exit == nullptr || !exit->value || step == nullptr ||
      !step->expression.is(Form::binary, "=") ||
      !exit->value->is(Form::atom, step->expression.operands[0].text)) {
    return;
  }
  exit->value = std::move(step->expression.operands[1]);
  body.erase(body.end() - 2);
}

class ExportWriter {
 public:
  ExportWriter(CEmission& context, const sil::Export& exported)
      : context_(context),
        exported_(exported),
        mentions_(context.inventory.functions[exported.function]),
        function_(declare_export(context, exported)),
        locals_{scope_of(context, exported), context.local_scope()} {}

  Function write() {
    for (const Variable& parameter : function_.parameters) locals_.names.reserve(parameter.name);
    if (exported_.returns_struct) {
      record_ = atom(locals_.names.claim("fields"));
      zero_ = atom(locals_.names.claim("zeroes"));
      function_.body.push_back({Declare{"static " + function_.result, zero_.text}});
      function_.body.push_back({Declare{function_.result, record_.text}});
    }
    function_.body.push_back(when(fails_to_start(context_), failure()));
    InwardCall invocation(context_, locals_);
    pass_arguments(invocation);
    add_call(invocation.make(exported_.function));
    add_return(invocation.results(exported_.results, function_.body));
    return_directly(function_.body);
    declare_locals(function_, locals_.variables);
    return std::move(function_);
  }

 private:
  void pass_arguments(InwardCall& invocation) {
    auto next = function_.parameters.begin();
    for (const sil::ExportParameter& parameter : exported_.parameters) {
      Expression value = atom((next++)->name);
      if (parameter.host_call.valid()) {
        invocation.pass_as_it_is(std::move(value));
        invocation.pass_as_it_is(atom((next++)->name));
      } else if (is_sequence(parameter.slot)) {
        invocation.pass(parameter.slot, std::move(value), atom((next++)->name));
      } else {
        invocation.pass(parameter.slot, std::move(value), std::nullopt);
      }
    }
  }

  bool needs_guard() const {
    const auto is_copied = [&](const sil::ExportParameter& parameter) {
      return parameter.slot.passing != sil::Passing::direct ||
             is_finalised(context_.source, parameter.slot.type);
    };
    return context_.inventory.needs_guard[exported_.function] ||
           std::any_of(exported_.parameters.begin(), exported_.parameters.end(), is_copied);
  }

  void add_call(Block statements) {
    if (needs_guard()) {
      const Expression frame = locals_.add("struct tn_frame", "frame");
      statements.insert(statements.begin(), evaluate(call("tn_begin_call")));
      function_.body.push_back(guarded(frame, std::move(statements)));
      const Expression succeeded = call("tn_leave", {address_of(frame)});
      function_.body.push_back(exported_.results.empty() ? evaluate(succeeded)
                                                         : when(negation(succeeded), failure()));
      return;
    }
    append(function_.body, std::move(statements));
    if (!mentions_.function->raises) return;
    If report{call("tn_raised"), {evaluate(call("tn_report"))}, {}};
    if (!exported_.results.empty()) report.then.push_back(failure());
    function_.body.push_back({std::move(report)});
  }

  void add_return(const std::vector<Expression>& values) {
    if (values.empty()) return;
    if (!exported_.returns_struct) return function_.body.push_back(return_value(values.front()));
    const std::vector<Variable> fields = result_fields(context_, exported_);
    for (std::size_t position = 0; position < fields.size(); ++position) {
      function_.body.push_back(assign(member(record_, fields[position].name), values[position]));
    }
    function_.body.push_back(return_value(record_));
  }

  Statement failure() {
    if (exported_.results.empty()) return {Return{}};
    return return_value(exported_.returns_struct ? zero_
                                                 : context_.bare_zero(exported_.results[0].type));
  }

  CEmission& context_;
  const sil::Export& exported_;
  const Mentions& mentions_;
  Function function_;
  Locals locals_;
  /// For a struct result: the variable that is filled in, and one that holds zeroes.
  Expression record_;
  Expression zero_;
};

Function write_main(const CEmission& context) {
  const std::string& top_level = context.symbols.functions[context.source.main];
  return {.result = "int",
          .name = "main",
          .parameters = {{"int", "argc"}, {"char **", "argv"}},
          .body = {return_value(call("tn_run", {atom("argc"), atom("argv"), atom(top_level)}))}};
}

/// C++ does not let a struct use one word for a member and for a type.
void spell_out_hidden_handles(const CEmission& context, std::vector<Variable>& fields) {
  for (const sil::ExportedType& handle : context.source.component->types) {
    const auto hides = [&](const Variable& field) { return field.name == handle.c_name; };
    if (std::none_of(fields.begin(), fields.end(), hides)) continue;
    for (Variable& field : fields) {
      if (field.type != handle.c_name) continue;
      field.type = pointer_to("struct " + context.symbols.types[handle.type].record);
    }
  }
}

}  // namespace

Function declare_export(const CEmission& context, const sil::Export& exported) {
  Function function{.comment = exported.description, .result = "void", .name = exported.c_name};
  if (exported.returns_struct) {
    function.result = exported.c_name + "_result";
  } else if (!exported.results.empty()) {
    function.result = outer_type(context, exported.results.front(), Audience::host);
  }
  NameScope scope = scope_of(context, exported);
  for (const auto& [slot, host_call] : exported.parameters) {
    const std::string name = scope.claim(backend::hint_for_parameter(context.program, slot));
    if (host_call.valid()) {
      function.parameters.push_back({host_function(context, host_call, "", Audience::host), name});
      function.parameters.push_back({"void *", scope.claim(name + "_data")});
      continue;
    }
    function.parameters.push_back({outer_type(context, slot, Audience::host), name});
    if (is_sequence(slot)) function.parameters.push_back({"size_t", scope.claim(name + "_length")});
  }
  return function;
}

std::vector<Variable> result_fields(const CEmission& context, const sil::Export& exported) {
  NameScope scope([&](const std::string& name) { return context.host.is_unusable(name); });
  std::vector<Variable> fields;
  for (const sil::Slot& slot : exported.results) {
    const bool is_valid = std::all_of(slot.name.begin(), slot.name.end(), is_word_character) &&
                          !context.host.is_unusable(slot.name) && !scope.contains(slot.name);
    if (is_valid) scope.reserve(slot.name);
    fields.push_back(
        {outer_type(context, slot, Audience::host), is_valid ? slot.name : scope.claim(slot.name)});
  }
  spell_out_hidden_handles(context, fields);
  return fields;
}

std::vector<Function> write_entry_points(CEmission& context) {
  if (!context.source.component) return {write_main(context)};
  std::vector<Function> functions = write_services(context);
  for (Function& service : functions) service.comment.clear();
  for (const sil::Export& exported : context.source.component->exports) {
    Function& function = functions.emplace_back(ExportWriter(context, exported).write());
    function.comment = context.position(exported.span) + ": " + function.comment;
    function.origin = context.origin(exported.span);
  }
  for (Function& function : write_header_functions(context))
    functions.push_back(std::move(function));
  return functions;
}

}  // namespace tenon::c
