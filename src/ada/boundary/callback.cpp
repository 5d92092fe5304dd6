#include "ada/boundary/callback.hpp"

#include <fmt/core.h>

#include "ada/boundary/boundary.hpp"
#include "ada/macros/substitute.hpp"

namespace tenon::ada {
namespace {

class CallbackWriter {
 public:
  CallbackWriter(AdaEmission& context, const Trampoline& trampoline)
      : context_(context),
        callback_(context.source.callbacks[trampoline.callback]),
        names_(context.symbols.trampolines.at(trampoline)),
        exceptions_(context.exceptions()),
        has_data_(backend::has_data(callback_)),
        tokens_(tokenise_macro(callback_.signature.text)),
        aspects_(find_outermost(tokens_, " with ; ")),
        code_(context.local_scope(names_to_avoid())) {
    const mil::Function& invoke = context.function(callback_.invoke);
    closure_type_ = invoke.variables[invoke.parameters.at(0)].type;
    for (const Token& token : tokens_) {
      if (token.kind != Token::Kind::hole || holes_.values.contains(token.text)) continue;
      holes_.values[token.text] = {{code_.names.claim(token.text)}};
    }
    result_type_ = text(find_outermost(tokens_, " return ") + 1, aspects_);
  }

  void print(Printer& declarations, Printer& bodies) {
    const std::string parameters = text(1, aspects_);
    const std::string profile = folded(tokens_[0].text) + " " + names_.subprogram +
                                (parameters.empty() ? "" : " " + parameters);
    const std::string aspects = text(aspects_, find_outermost(tokens_, " ; "));
    declarations.line(profile + (aspects.empty() ? "" : " " + aspects) + ";");
    declare_closure(declarations);
    add_statements();
    code_.print(context_.position(callback_.signature.span), profile, names_.subprogram, bodies);
  }

 private:
  Words names_to_avoid() const {
    Words names{folded(context_.symbols.functions[callback_.invoke])};
    add_direct_names(tokens_, names);
    const core::CallbackTexts& texts = callback_.texts;
    for (const core::Text* each : {&texts.data, &texts.success, &texts.failure}) {
      add_direct_names(tokenise_macro(each->text), names);
    }
    return names;
  }

  std::string text(std::size_t begin, std::size_t end) const {
    return substitute(tokens_, begin, end, holes_).text;
  }

  Phrase filled(const core::Text& written) const {
    const Tokens tokens = tokenise_macro(written.text);
    return substitute(tokens, 0, tokens.size(), holes_);
  }

  void declare_closure(Printer& printer) const {
    if (has_data_) {
      printer.line(fmt::format("package {} is new System.Address_To_Access_Conversions ({});",
                               names_.closure, context_.cell_type(closure_type_)));
    } else {
      printer.line(fmt::format("{} : {} := null{};", names_.closure, context_.type(closure_type_),
                               context_.per_thread_aspect()));
    }
  }

  Phrase closure() const {
    if (!has_data_) return {names_.closure};
    const Phrase data = filled(callback_.texts.data);
    return applied(context_.type(closure_type_), {applied(names_.closure + ".To_Pointer", {data})});
  }

  void pass(const sil::Slot& slot, InwardCall& call) const {
    Phrase value = holes_.values.at(hole(slot.name)).value;
    const auto length = holes_.values.find(hole(slot.name, ".length"));
    if (length != holes_.values.end()) {
      value.text = fmt::format("{0} ({0}'First .. {0}'First + {1} - 1)", value.text,
                               length->second.value.text);
    }
    if (slot.passing == sil::Passing::optional_string) {
      call.pass_as_it_is({value.text + " /= null"});
      call.pass_as_it_is(conditional({value.text + " /= null"},
                                     {context_.support("To_Text") + " (" + value.text + ".all)"},
                                     untyped("null")));
    } else {
      call.pass(slot,
                context_.is_number(slot.type) ? applied(context_.type(slot.type), {value}) : value);
    }
  }

  /// A function's outcome is the value to return, and a procedure's is statements.
  std::string ending(const core::Text& outcome) {
    if (outcome.text.empty()) return return_zeroes();
    const std::string stated = filled(outcome).text;
    if (!result_type_.empty()) return "return " + stated + ";";
    return stated + (stated.ends_with(';') ? "" : ";") + " return;";
  }

  std::string failure() { return ending(callback_.texts.failure); }

  std::string return_zeroes() {
    if (result_type_.empty()) return "return;";
    if (callback_.results.empty()) return "return " + result_type_ + "'Val (0);";
    const sil::Slot& slot = callback_.results.front();
    if (is_string(slot))
      return slot.passing == sil::Passing::string ? "return \"\";" : "return null;";
    const Phrase zero = context_.bare_zero(slot.type);
    return "return " + (context_.is_number(slot.type) ? applied(result_type_, {zero}) : zero).text +
           ";";
  }

  Phrase result(InwardCall& call, Values& values) const {
    const sil::Slot& slot = callback_.results.front();
    if (slot.passing == sil::Passing::optional_string) {
      const Phrase is_present = values.take();
      return conditional(is_present, {"new String'(String (" + values.take().text + ".Items))"},
                         untyped("null"));
    }
    const Phrase value = call.result(slot, values);
    return context_.is_number(slot.type) ? applied(result_type_, {value}) : value;
  }

  void add_statements() {
    const std::string has_lapsed = has_data_ ? "" : " or else " + names_.closure + " = null";
    code_.when({exceptions_.deferred + " /= null" + has_lapsed}, failure());
    if (context_.source.component) enter_component(context_, code_);
    InwardCall call(context_, code_);
    call.pass_as_it_is(closure());
    for (const sil::Slot& slot : callback_.parameters) pass(slot, call);
    Values values = call.make(callback_.invoke);

    code_.body.open("if " + exceptions_.raised + " then");
    if (context_.source.component)
      code_.when({exceptions_.waiting + " = 0"}, exceptions_.report + ";");
    code_.assign({exceptions_.deferred}, {exceptions_.pending});
    code_.assign({exceptions_.pending}, untyped("null"));
    code_.body.line(failure());
    code_.body.close("end if;");
    if (result_type_.empty() && callback_.texts.success.text.empty()) return;
    const bool has_result = !callback_.results.empty();
    code_.body.line(has_result ? "return " + result(call, values).text + ";"
                               : ending(callback_.texts.success));
  }

  AdaEmission& context_;
  const sil::Callback& callback_;
  const TrampolineNames& names_;
  const ExceptionNames& exceptions_;
  const bool has_data_;
  const Tokens tokens_;
  /// Where the profile ends.
  const std::size_t aspects_;
  Subprogram code_;
  mil::TypeId closure_type_;
  Bindings holes_;
  /// Empty for a procedure.
  std::string result_type_;
};

}  // namespace

void check_signatures(const AdaEmission& context, Diagnostics& diagnostics) {
  for (const Trampoline& trampoline : context.inventory.trampolines) {
    const sil::Callback& callback = context.source.callbacks[trampoline.callback];
    const Tokens tokens = tokenise_macro(callback.signature.text);
    if (trampoline.ordinal > 0 ||
        (!tokens.empty() && tokens[0].is_one_of(" function procedure "))) {
      continue;
    }
    diagnostics
        .error(callback.signature.span,
               fmt::format("the signature of `{}` is not an Ada profile", callback.name))
        .help("start it with `function` or `procedure`, and leave out the name");
  }
}

void print_trampolines(AdaEmission& context, Printer& declarations, Printer& bodies) {
  declarations.separate();
  for (const Trampoline& trampoline : context.inventory.trampolines) {
    CallbackWriter(context, trampoline).print(declarations, bodies);
  }
}

}  // namespace tenon::ada
