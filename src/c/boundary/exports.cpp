#include "c/boundary/exports.hpp"

#include <algorithm>
#include <utility>

#include "backend/hints.hpp"
#include "c/boundary/boundary.hpp"
#include "c/boundary/entries.hpp"
#include "c/boundary/services.hpp"
#include "c/tree/declare.hpp"
#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

NameScope scope_of(const CEmission& context, const sil::Export& exported) {
  Words avoided{context.symbols.functions[exported.function], "setjmp"};
  if (exported.choose_arm.valid()) avoided.insert(context.symbols.functions[exported.choose_arm]);
  return context.local_scope(std::move(avoided));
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
    InwardCall invocation(context_, locals_);
    if (exported_.reads_failure) {
      function_.body.push_back(when(lacks_failure(), zeroes()));
      invocation.pass_as_it_is(call("tn_latest_failure"));
    } else {
      function_.body.push_back({If{fails_to_start(context_), ending(exported_.otherwise), {}}});
    }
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
           (exported_.reads_failure && mentions_.function->raises) ||
           std::any_of(exported_.parameters.begin(), exported_.parameters.end(), is_copied);
  }

  void add_call(Block statements) {
    if (needs_guard()) {
      const Expression frame = locals_.add("struct tn_frame", "frame");
      statements.insert(statements.begin(), evaluate(call("tn_begin_call")));
      function_.body.push_back(guarded(frame, std::move(statements)));
      const Expression succeeded =
          call(exported_.reads_failure ? "tn_leave_quietly" : "tn_leave", {address_of(frame)});
      if (ends_alike()) return function_.body.push_back(evaluate(succeeded));
      return function_.body.push_back({If{negation(succeeded), failure(), {}}});
    }
    append(function_.body, std::move(statements));
    if (!mentions_.function->raises) return mention_arms();
    If report{call("tn_raised"), {evaluate(call("tn_report"))}, {}};
    if (!ends_alike()) append(report.then, failure());
    function_.body.push_back({std::move(report)});
  }

  /// Whether nothing is left to do after the call, however it ended.
  bool ends_alike() const {
    return exported_.results.empty() && !exported_.success && !exported_.otherwise &&
           exported_.arms.empty();
  }

  /// A call that cannot raise leaves that function unused.
  void mention_arms() {
    if (!exported_.choose_arm.valid()) return;
    const Expression chooser = atom(context_.symbols.functions[exported_.choose_arm]);
    function_.body.push_back(evaluate(call("TN_UNUSED", {chooser})));
  }

  void add_return(const std::vector<Expression>& values) {
    if (exported_.success) return append(function_.body, ending(exported_.success));
    if (values.empty()) return;
    if (!exported_.returns_struct) return function_.body.push_back(return_value(values.front()));
    const std::vector<Variable> fields = result_fields(context_, exported_);
    for (std::size_t position = 0; position < fields.size(); ++position) {
      function_.body.push_back(assign(member(record_, fields[position].name), values[position]));
    }
    function_.body.push_back(return_value(record_));
  }

  Statement zeroes() {
    if (exported_.results.empty())
      return exported_.success ? return_value(atom("0")) : Statement{Return{}};
    return return_value(exported_.returns_struct ? zero_
                                                 : context_.bare_zero(exported_.results[0].type));
  }

  /// The outcome's statements, and its `return`.
  Block ending(const std::optional<core::Outcome>& outcome) {
    if (!outcome) return {zeroes()};
    const Origin origin = context_.origin(core::Text{"", outcome->span});
    const std::string& statements = outcome->statements;
    Block block;
    if (!statements.empty()) {
      const bool is_ended = statements.ends_with(';') || statements.ends_with('}');
      block.push_back({Verbatim{{{statements + (is_ended ? "" : ";"), origin}}}});
    }
    block.push_back(outcome->value.empty() ? zeroes() : return_value(atom(outcome->value)));
    block.back().origin = origin;
    return block;
  }

  Block failure() {
    if (exported_.arms.empty()) return ending(exported_.otherwise);
    Switch choice{
        call(context_.symbols.functions[exported_.choose_arm], {call("tn_latest_failure")})};
    for (const core::Outcome& arm : exported_.arms) {
      choice.cases.push_back({{atom(std::to_string(choice.cases.size() + 1))}, false, ending(arm)});
    }
    Block block{
        {If{binary(call("tn_latest_failure"), "!=", atom("NULL")), {{std::move(choice)}}, {}}}};
    append(block, ending(exported_.otherwise));
    return block;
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

/// A type of the header's, without its typedef. Empty if it has no type of this name.
std::string by_its_tag(const CEmission& context, const std::string& name) {
  using Kind = core::PublicType::Kind;
  const sil::Component& component = *context.source.component;
  for (const sil::ExportedType& handle : component.types) {
    if (handle.c_name == name) return "struct " + context.symbols.types[handle.type].record + " *";
  }
  for (const core::PublicType& type : component.public_types.declarations) {
    if (type.name != name) continue;
    if (type.kind == Kind::handle) return "struct " + type.tag + " *";
    return (type.kind == Kind::enumeration ? "enum " : "struct ") + name;
  }
  return "";
}

}  // namespace

void spell_out_hidden_types(const CEmission& context, std::vector<Variable>& fields) {
  for (const Variable& hider : fields) {
    const std::string tagged = by_its_tag(context, hider.name);
    if (tagged.empty()) continue;
    for (Variable& field : fields) {
      if (field.type == hider.name) field.type = tagged;
      if (field.type != "const " + hider.name + " *") continue;
      field.type = tagged.ends_with('*') ? tagged + "const *" : "const " + tagged + " *";
    }
  }
}

Function declare_export(const CEmission& context, const sil::Export& exported) {
  Function function{.comment = exported.description, .result = "void", .name = exported.c_name};
  if (exported.returns_struct) {
    function.result = exported.c_name + "_result";
  } else if (!exported.results.empty()) {
    function.result = outer_type(context, exported.results.front(), Audience::host);
  } else if (exported.success) {
    function.result = "int";
  }
  if (exported.otherwise && !exported.otherwise->value.empty()) {
    function.comment += "; on failure, ";
    for (const core::Outcome& arm : exported.arms) function.comment += arm.value + " or ";
    function.comment += exported.otherwise->value;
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
  spell_out_hidden_types(context, fields);
  return fields;
}

std::vector<Function> write_entry_points(CEmission& context) {
  if (!context.source.component) return {write_main(context)};
  std::vector<Function> functions = write_services(context);
  for (Function& service : functions) service.comment.clear();
  for (const sil::Export& exported : context.source.component->exports) {
    Function& function = functions.emplace_back(ExportWriter(context, exported).write());
    function.comment =
        context.position(exported.span) + (function.comment.empty() ? "" : ": ") + function.comment;
    function.origin = context.origin(exported.span);
  }
  for (Function& function : write_header_functions(context))
    functions.push_back(std::move(function));
  return functions;
}

}  // namespace tenon::c
