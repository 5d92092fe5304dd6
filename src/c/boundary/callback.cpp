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

/// Where the value starts that follows an outcome's statements.
std::size_t start_of_value(const MacroTokens& tokens) {
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    depth += nesting_change(tokens[at].text);
    if (depth == 0 && is_among(tokens[at].text, " ; } ")) start = at + 1;
  }
  return start;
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
    const Expression succeeded = add_call(make_call(invocation));
    Block success;
    const std::vector<Expression> results = invocation.results(callback_.results, success);
    if (function_.result == "void" || results.empty()) {
      end_without_result(succeeded, results);
    } else {
      fail_if(negation(succeeded));
      append(function_.body, std::move(success));
      function_.body.push_back(return_value(results.front()));
    }
    declare_locals(function_, locals_.variables);
    return std::move(function_);
  }

 private:
  Words words_to_avoid() const {
    Words words{context_.symbols.functions[callback_.invoke], "setjmp"};
    const core::CallbackTexts& texts = callback_.texts;
    for (const core::Text* text :
         {&callback_.signature, &texts.data, &texts.success, &texts.failure}) {
      std::string before;
      for (const MacroToken& token : tokenise_macro(text->text)) {
        if (!selects(std::exchange(before, token.text))) words.insert(token.text);
      }
    }
    return words;
  }

  static bool selects(std::string_view token) { return token == "." || token == "->"; }

  /// The text may name a parameter with or without backquotes.
  std::string with_parameters(MacroTokens tokens) const {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (at > 0 && selects(tokens[at - 1].text)) continue;
      std::optional<Expression> name = value_of(tokens[at].text);
      if (!name) name = value_of(hole(tokens[at].text));
      if (name) tokens[at].text = name->text;
    }
    return substitute_inline(tokens, {});
  }

  /// Whether the closure is not simply one of the parameters.
  bool finds_data() const {
    return has_data(callback_) && tokenise_macro(callback_.texts.data.text).size() > 1;
  }

  Expression data() const {
    const Expression found = atom(with_parameters(tokenise_macro(callback_.texts.data.text)));
    return finds_data() ? Expression{Expression::Form::parentheses, {}, {found}} : found;
  }

  Expression closure() const {
    if (!has_data(callback_)) return atom(names_.closure);
    return call("TN_TYPED", {atom(closure_type(context_, callback_)), data()});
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

  Expression zero() {
    const bool is_struct =
        !callback_.results.empty() && context_.may_be_struct(callback_.results[0].type);
    return is_struct ? context_.bare_zero(callback_.results[0].type) : atom("0");
  }

  /// The outcome's statements, and the `return`.
  Block ending(const core::Text& outcome) {
    const bool is_void = function_.result == "void";
    const Origin origin = outcome.text.empty() ? Origin{} : context_.origin(outcome);
    const MacroTokens tokens = tokenise_macro(outcome.text);
    const auto value =
        tokens.begin() + std::ptrdiff_t(is_void ? tokens.size() : start_of_value(tokens));
    Block block;
    if (std::string text = with_parameters({tokens.begin(), value}); !text.empty()) {
      if (!text.ends_with(';') && !text.ends_with('}')) text += ';';
      block.push_back({Verbatim{{{std::move(text), origin}}}});
    }
    const std::string returned = with_parameters({value, tokens.end()});
    block.push_back(is_void ? Statement{Return{}}
                            : return_value(returned.empty() ? zero() : atom(returned)));
    block.back().origin = origin;
    return block;
  }

  void fail_if(Expression condition) {
    function_.body.push_back({If{std::move(condition), ending(callback_.texts.failure), {}}});
  }

  void end_without_result(const Expression& succeeded, const std::vector<Expression>& results) {
    if (callback_.texts.failure.text.empty() && callback_.texts.success.text.empty()) {
      function_.body.push_back(evaluate(succeeded));
    } else {
      fail_if(negation(succeeded));
    }
    for (const Expression& result : results) {
      function_.body.push_back(evaluate(call("TN_UNUSED", {result})));
    }
    append(function_.body, ending(callback_.texts.success));
    if (function_.result == "void") function_.body.pop_back();
  }

  void add_entry_tests() {
    Expression cannot_run = call("tn_callback_failed");
    if (!has_data(callback_) || finds_data()) {
      const Expression pointer = finds_data() ? data() : closure();
      cannot_run = binary(std::move(cannot_run), "||", binary(pointer, "==", atom("NULL")));
    }
    fail_if(std::move(cannot_run));
    // Without data, it runs only inside a primitive, and so on a thread that is ready.
    if (context_.source.component && has_data(callback_)) fail_if(fails_to_start(context_));
  }

  Block make_call(InwardCall& invocation) {
    if (callback_.lends) {
      loan_ = locals_.add("int *volatile", "loan");
      function_.body.push_back(assign(*loan_, atom("NULL")));
      invocation.pass_as_it_is(address_of(*loan_));
    }
    return invocation.make(callback_.invoke);
  }

  void end_loan() {
    if (loan_) function_.body.push_back(evaluate(call("tn_end_loan", {*loan_})));
  }

  /// Gives the expression that ends the call, and tells whether it succeeded.
  Expression add_call(Block statements) {
    if (!context_.source.component) {
      append(function_.body, std::move(statements));
      end_loan();
      return call("tn_leave_callback");
    }
    const Expression frame = locals_.add("struct tn_frame", "frame");
    const char* check = has_data(callback_) ? "tn_begin_call" : "tn_check_stack";
    statements.insert(statements.begin(), evaluate(call(check)));
    append(function_.body, keeping_closure(guarded(frame, std::move(statements))));
    end_loan();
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
  std::optional<Expression> loan_;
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
