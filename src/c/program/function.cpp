#include "c/program/function.hpp"

#include <algorithm>
#include <utility>

#include "backend/calls.hpp"
#include "c/macros/expansion.hpp"
#include "c/program/piecewise.hpp"
#include "c/program/stages.hpp"
#include "c/tree/declare.hpp"
#include "c/tree/idioms.hpp"
#include "mil/statements.hpp"
#include "mil/traverse.hpp"
#include "support/visit.hpp"

namespace tenon::c {
namespace {

using Form = Expression::Form;

/// The file-level names that the function needs to see, and the words of its macros.
Words words_to_avoid(const CEmission& context, const mil::Function& function) {
  const Mentions& mentions = context.inventory.functions[function.id];
  Words words;
  for (const mil::FunctionId callee : mentions.callees)
    words.insert(context.symbols.functions[callee]);
  for (const mil::ValueId global : mentions.globals)
    words.insert(context.symbols.values.at(global));
  Words expanded;
  for (const mil::PrimitiveId primitive : mentions.primitives) {
    for (const std::string& word : context.inventory.primitives.at(primitive).words) {
      context.host.add_with_expansion(word, expanded);
    }
  }
  words.merge(expanded);
  return words;
}

/// A C compiler keeps little in registers where there is a `setjmp`, so a function that is called
/// under a guard stays out of its caller.
std::string specifiers_of(const CEmission& context, const mil::Function& function) {
  const std::string linkage = context.partition.is_shared[function.id] ? "TN_HIDDEN " : "static ";
  if (function.id == context.source.uncaught) return linkage + "TN_FATAL ";
  const Effort effort = context.partition.efforts[function.id];
  if (effort == Effort::least) return linkage + "TN_UNOPTIMISED ";
  const bool stays_out = effort == Effort::apart || context.inventory.is_guarded[function.id];
  return stays_out ? linkage + "TN_NOINLINE " : linkage;
}

std::string result_of(const CEmission& context, const mil::Function& function) {
  return function.result.valid() ? context.type(function.result) : "void";
}

class FunctionWriter {
 public:
  FunctionWriter(CEmission& context, const mil::Function& function)
      : context_(context),
        function_(function),
        keeps_frame_clean_(needs_clean_stack(function)),
        expressions_(context),
        locals_{
            context.local_scope(words_to_avoid(context, function)),
            NameScope([&context](const auto& name) { return context.host.is_unusable(name); })} {}

  std::vector<Function> write() {
    const Span& span = context_.source.functions[function_.id].span;
    Function result{context_.position(span), specifiers_of(context_, function_),
                    result_of(context_, function_), context_.symbols.functions[function_.id]};
    result.origin = context_.origin(span);
    name_variables(result);
    if (function_.restarts) stages_.emplace(context_, function_, expressions_, locals_);
    if (function_.recursive && context_.source.component) {
      result.body.push_back(evaluate(call("tn_check_stack")));
    }
    append(result.body, body(function_.body));
    if (is_uncaught()) result.body.push_back(evaluate(call("tn_unreachable")));
    use_idioms(result.body);
    std::vector<Function> written;
    if (stages_) written.push_back(stages_->split(result));
    declare_locals(result, locals_.variables);
    written.push_back(std::move(result));
    return written;
  }

 private:
  void name_variables(Function& result) {
    for (const mil::VariableId id : function_.parameters) {
      const mil::Variable& variable = function_.variables[id];
      expressions_.variables[id] = locals_.names.claim(variable.name);
      result.parameters.push_back({context_.type(variable.type), expressions_.variables[id]});
    }
    for (const mil::VariableId id : function_.variables.ids()) {
      if (!expressions_.variables[id].empty()) continue;
      const mil::Variable& variable = function_.variables[id];
      const std::string type =
          declarator(context_.type(variable.type), variable.is_volatile ? "volatile" : "");
      expressions_.variables[id] = locals_.add(type, variable.name).text;
    }
    for (const mil::LabelId id : function_.labels.ids()) {
      labels_[id] = locals_.labels.claim(function_.labels[id]);
    }
  }

  Block body(const mil::Body& statements) {
    Block block;
    for (const mil::Statement& statement : statements) {
      const std::size_t first = block.size();
      if (needs_clean_stack(statement) || statement.starts_walk) {
        block.push_back(
            evaluate(call(function_.recursive ? "tn_clear_stack_if_grown" : "tn_clear_stack")));
      }
      if (!backend::is_needless_exit(context_.source, statements, statement)) add(statement, block);
      if (backend::ends_with_recursion(context_.inventory, function_, statements, statement))
        block.push_back(evaluate(call("tn_keep_frame")));
      for (std::size_t position = first; position < block.size(); ++position) {
        if (!block[position].origin) block[position].origin = context_.origin(statement.span);
      }
    }
    return block;
  }

  bool is_uncaught() const { return function_.id == context_.source.uncaught; }

  void add(const mil::Statement& statement, Block& block) {
    if (mil::restart_in(statement) != nullptr) {
      return append(block, stages_->restart(statement.as<mil::Evaluate>()->value, propagate()));
    }
    if (keeps_frame_clean_) {
      std::optional<Block> stores = store_piecewise(statement, context_, expressions_);
      if (stores) return append(block, std::move(*stores));
    }
    match(
        statement.form,
        [&](const mil::Assign& step) { block.push_back(evaluate(assignment(step))); },
        [&](const mil::Evaluate& step) { block.push_back(discard(step.value)); },
        [&](const mil::Macro& macro) {
          const auto write_body = [this](const mil::Body& inner) { return body(inner); };
          append(block, expand(macro, {context_, function_, expressions_, locals_, write_body}));
        },
        [&](const mil::If& chain) { append(block, conditional(chain)); },
        [&](const mil::Switch& choice) { block.push_back({selection(choice)}); },
        [&](const mil::Loop& repetition) { block.push_back({loop(repetition)}); },
        [&](const mil::Break&) { block.push_back({Break{}}); },
        [&](const mil::Continue&) { block.push_back({Continue{}}); },
        [&](const mil::Label& place) { block.push_back({Label{labels_[place.label]}}); },
        [&](const mil::Goto& jump) { block.push_back({Goto{labels_[jump.label]}}); },
        [&](const mil::Return& exit) {
          block.push_back(exit.value ? return_value(expressions_.write(*exit.value)) : propagate());
        },
        [&](const mil::Raise& raise) { add_raise(raise, block); },
        [&](const mil::Propagate&) { block.push_back(propagate()); });
  }

  Expression assignment(const mil::Assign& step) {
    Expression target = expressions_.write(step.target);
    return binary(std::move(target), "=", expressions_.write(step.value));
  }

  Statement discard(const mil::Expression& value) {
    Expression written = expressions_.write(value);
    if (value.is<mil::Call>() || value.is<mil::Caught>()) return evaluate(std::move(written));
    const bool is_plain_call = written.form == Form::call && value.is<mil::Primitive>();
    // A cast to `void` does not excuse ignoring a result that a header marks as important.
    if (is_plain_call && !context_.may_be_struct(value.type))
      written = prefix("!", std::move(written));
    return evaluate(call("TN_UNUSED", {std::move(written)}));
  }

  Statement propagate() {
    if (is_uncaught()) return evaluate(call("tn_exit", {atom("1")}));
    return function_.result.valid() ? return_value(context_.zero(function_.result))
                                    : Statement{Return{}};
  }

  /// Where the result is a number or a pointer, the two steps fit one statement.
  void add_raise(const mil::Raise& raise, Block& block) {
    Expression exception = expressions_.write(raise.exception);
    const mil::TypeId type = function_.result;
    if (type.valid() && !context_.may_be_struct(type) &&
        context_.program.layouts[type].shape != mil::Shape::enumeration &&
        !std::holds_alternative<sil::ForeignType>(context_.source.types[type])) {
      const char* raiser = context_.is_pointer(type) ? "tn_raise_null" : "tn_raise";
      block.push_back(return_value(call(raiser, {std::move(exception)})));
      return;
    }
    block.push_back(evaluate(call("tn_raise", {std::move(exception)})));
    block.push_back(propagate());
  }

  Block conditional(const mil::If& chain) {
    Block rest = body(chain.otherwise);
    for (auto arm = chain.arms.rbegin(); arm != chain.arms.rend(); ++arm) {
      If branch{expressions_.write(arm->condition), body(arm->body), std::move(rest)};
      rest = {};
      rest.push_back({std::move(branch), context_.origin(arm->span)});
    }
    return rest;
  }

  Switch selection(const mil::Switch& choice) {
    Switch result{expressions_.write(choice.subject, Typing::exact)};
    for (const mil::SwitchCase& arm : choice.cases) {
      Case written{.is_default = arm.is_default, .body = body(arm.body)};
      for (const mil::Expression& value : arm.values)
        written.labels.push_back(expressions_.write(value));
      result.cases.push_back(std::move(written));
    }
    return result;
  }

  Loop loop(const mil::Loop& repetition) {
    Loop result;
    if (repetition.start) result.start = assignment(*repetition.start);
    if (repetition.condition) result.condition = expressions_.write(*repetition.condition);
    if (repetition.step) result.step = assignment(*repetition.step);
    result.body = body(repetition.body);
    return result;
  }

  CEmission& context_;
  const mil::Function& function_;
  const bool keeps_frame_clean_;
  ExpressionWriter expressions_;
  Locals locals_;
  IdMap<mil::LabelId, std::string> labels_;
  std::optional<StageWriter> stages_;
};

}  // namespace

std::vector<Function> write_function(CEmission& context, const mil::Function& function) {
  return FunctionWriter(context, function).write();
}

std::string prototype_of(const CEmission& context, const mil::Function& function) {
  Function declared{.result = result_of(context, function),
                    .name = context.symbols.functions[function.id]};
  for (const mil::VariableId id : function.parameters) {
    declared.parameters.push_back({context.type(function.variables[id].type), ""});
  }
  return specifiers_of(context, function) + signature_of(declared) + ";";
}

}  // namespace tenon::c
