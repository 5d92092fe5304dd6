#include "c/boundary/callback.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "c/boundary/boundary.hpp"
#include "c/macros/substitute.hpp"
#include "c/names/reserved.hpp"
#include "c/tree/declare.hpp"

namespace tenon::c {
namespace {

struct Signature {
  MacroTokens result{};
  std::vector<MacroTokens> parameters{};
};

/// Takes `int (void *x)` apart, and `int (*)(void *x)` alike.
Signature split_signature(const MacroTokens& tokens) {
  Signature signature;
  std::size_t at = 0;
  for (; at < tokens.size() && !tokens[at].is("("); ++at) signature.result.push_back(tokens[at]);
  if (at + 1 < tokens.size() && tokens[at + 1].is("*")) at = closing_bracket(tokens, at) + 1;
  const std::size_t close = closing_bracket(tokens, at);
  int depth = 0;
  for (++at; at < close; ++at) {
    depth += nesting_change(tokens[at].text);
    const bool separates = depth == 0 && tokens[at].is(",");
    if (separates || signature.parameters.empty()) signature.parameters.emplace_back();
    if (!separates) signature.parameters.back().push_back(tokens[at]);
  }
  const auto is_void = [](const MacroTokens& list) {
    return list.size() == 1 && list[0].is("void");
  };
  std::erase_if(signature.parameters, is_void);
  return signature;
}

/// The position of a parameter's name, for which a token is added if it has none.
std::size_t name_position(MacroTokens& parameter) {
  const auto is_hole = [](const MacroToken& token) { return token.kind == Token::Kind::hole; };
  auto position = std::find_if(parameter.begin(), parameter.end(), is_hole);
  if (position != parameter.end()) return std::size_t(position - parameter.begin());
  const auto ends_name = [](const MacroToken& token) { return token.is(")") || token.is("["); };
  position = std::find_if(parameter.begin(), parameter.end(), ends_name);
  const auto end = std::size_t(position - parameter.begin());
  const bool follows_type = end >= 2 && !is_among(parameter[end - 2].text, " struct union enum ") &&
                            !(end == 2 && parameter[0].is("const"));
  const MacroToken* last = follows_type ? &parameter[end - 1] : nullptr;
  if (last != nullptr && last->kind == Token::Kind::word && !is_keyword(last->text)) return end - 1;
  const bool follows_star = end > 0 && parameter[end - 1].is("*");
  parameter.insert(position, {Token::Kind::word, "unused", follows_star ? "" : " "});
  return end;
}

std::string closure_type(const CEmission& context, const sil::Callback& callback) {
  const mil::Function& invoke = *context.inventory.functions[callback.invoke].function;
  return context.type(invoke.variables[invoke.parameters.at(0)].type);
}

class TrampolineWriter {
 public:
  TrampolineWriter(CEmission& context, const Trampoline& trampoline)
      : context_(context),
        callback_(context.source.callbacks[trampoline.callback]),
        names_(context.symbols.trampolines.at(trampoline)),
        locals_{context.local_scope(words_to_avoid()), context.local_scope()},
        function_{.comment = context.position(callback_.signature.span),
                  .specifiers = "static ",
                  .name = names_.function,
                  .origin = context.origin(callback_.signature)} {}

  Function write() {
    read_signature();
    InwardCall invocation(context_, locals_);
    invocation.pass_as_it_is(closure());
    for (const sil::Slot& slot : callback_.parameters) {
      const std::optional<Expression> value = value_of(hole(slot.name));
      invocation.pass(slot, value ? *value : context_.bare_zero(slot.type),
                      value_of(hole(slot.name, ".length")));
    }
    add_entry_tests();
    const Expression succeeded = add_call(invocation.make(callback_.invoke));
    Block success;
    const std::vector<Expression> results = invocation.results(callback_.results, success);
    if (function_.result == "void" || results.empty()) {
      function_.body.push_back(evaluate(succeeded));
      for (const Expression& result : results)
        function_.body.push_back(evaluate(call("TN_UNUSED", {result})));
      if (function_.result != "void") function_.body.push_back(failure());
    } else {
      function_.body.push_back(when(negation(succeeded), failure()));
      append(function_.body, std::move(success));
      function_.body.push_back(return_value(results.front()));
    }
    declare_locals(function_, locals_.variables);
    return std::move(function_);
  }

 private:
  Words words_to_avoid() const {
    Words words{context_.symbols.functions[callback_.invoke], "setjmp"};
    for (const MacroToken& token : tokenise_macro(callback_.signature.text))
      words.insert(token.text);
    return words;
  }

  Expression closure() const {
    if (!has_data(callback_)) return atom(names_.closure);
    return call("TN_TYPED", {atom(closure_type(context_, callback_)), holes_.at("`data`")});
  }

  std::optional<Expression> value_of(const std::string& spelling) const {
    const auto found = holes_.find(spelling);
    return found == holes_.end() ? std::nullopt : std::optional(found->second);
  }

  void read_signature() {
    Signature signature = split_signature(tokenise_macro(callback_.signature.text));
    function_.result = substitute_inline(signature.result, {});
    for (MacroTokens& parameter : signature.parameters) {
      MacroToken& token = parameter[name_position(parameter)];
      const std::string name = locals_.names.claim(token.text);
      holes_[token.text] = atom(name);
      token.text.clear();
      std::string type = substitute_inline(parameter, {});
      while (type.ends_with(' ')) type.pop_back();
      function_.parameters.push_back({std::move(type), name});
    }
  }

  Statement failure() {
    if (function_.result == "void") return {Return{}};
    const bool is_struct =
        !callback_.results.empty() && context_.may_be_struct(callback_.results[0].type);
    return return_value(is_struct ? context_.bare_zero(callback_.results[0].type) : atom("0"));
  }

  void add_entry_tests() {
    Expression cannot_run = call("tn_callback_failed");
    if (!has_data(callback_)) {
      cannot_run =
          binary(std::move(cannot_run), "||", binary(atom(names_.closure), "==", atom("NULL")));
    }
    function_.body.push_back(when(std::move(cannot_run), failure()));
    // Without data, it runs only inside a primitive, and so on a thread that is ready.
    if (!context_.source.component || !has_data(callback_)) return;
    function_.body.push_back(when(fails_to_start(context_), failure()));
  }

  /// Gives the expression that ends the call, and tells whether it succeeded.
  Expression add_call(Block statements) {
    if (!context_.source.component) {
      append(function_.body, std::move(statements));
      return call("tn_leave_callback");
    }
    const Expression frame = locals_.add("struct tn_frame", "frame");
    const char* check = has_data(callback_) ? "tn_begin_call" : "tn_check_stack";
    statements.insert(statements.begin(), evaluate(call(check)));
    append(function_.body, keeping_closure(guarded(frame, std::move(statements))));
    return call("tn_leave_callback", {address_of(frame)});
  }

  /// Another coroutine, or a call that the host jumps out of, may leave its own closure waiting.
  Block keeping_closure(Statement statement) {
    if (has_data(callback_)) return {std::move(statement)};
    const Expression own = locals_.add(closure_type(context_, callback_), "own_closure");
    return {assign(own, closure()), std::move(statement), assign(closure(), own)};
  }

  CEmission& context_;
  const sil::Callback& callback_;
  const TrampolineNames& names_;
  Locals locals_;
  Function function_;
  std::map<std::string, Expression> holes_;
};

}  // namespace

Function write_trampoline(CEmission& context, const Trampoline& trampoline) {
  return TrampolineWriter(context, trampoline).write();
}

std::string waiting_closure(const CEmission& context, const Trampoline& trampoline) {
  const sil::Callback& callback = context.source.callbacks[trampoline.callback];
  if (has_data(callback)) return {};
  const std::string& name = context.symbols.trampolines.at(trampoline).closure;
  return "static TN_THREAD " + declarator(closure_type(context, callback), name) + ";";
}

}  // namespace tenon::c
