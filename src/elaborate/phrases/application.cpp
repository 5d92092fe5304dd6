#include "elaborate/phrases/application.hpp"

#include <fmt/core.h>

#include "elaborate/names.hpp"
#include "elaborate/phrases/expression.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

class Application {
 public:
  Application(Elaboration& context, const Environment& scope,
              const syntax::ApplyExpression& written)
      : context_(context), types_(context.types), scope_(scope), written_(written) {}

  TypeId result_type(TypeId function, TypeId argument) {
    if (types_.as<core::Arrow>(function) == nullptr && !become_function(function)) {
      unify(types_, types_.error(), argument, {});
      return types_.error();
    }
    const core::Arrow type = *types_.as<core::Arrow>(function);
    if (pass(type.parameter, argument)) return type.result;
    // What the argument would have told about the result is lost.
    const bool is_open = types_.as<core::Unknown>(type.result) != nullptr;
    return is_open ? types_.error() : type.result;
  }

 private:
  Span span_of(syntax::ExpressionId expression) const { return context_.ast[expression].span; }

  /// The function at the head of a curried call, and how many arguments it has had before.
  std::pair<const syntax::Expression*, std::size_t> callee() const {
    const syntax::Expression* head = &context_.ast[written_.function];
    std::size_t earlier = 0;
    while (const auto* call = std::get_if<syntax::ApplyExpression>(&head->node)) {
      if (call->infix) break;
      head = &context_.ast[call->function];
      ++earlier;
    }
    return {head, earlier};
  }

  std::string callee_name() const {
    const auto& node = callee().first->node;
    if (const auto* named = std::get_if<syntax::NameExpression>(&node)) {
      return backquoted(named->name.text());
    }
    const auto* selector = std::get_if<syntax::SelectorExpression>(&node);
    return selector != nullptr ? backquoted("#" + selector->label.text) : "this function";
  }

  bool become_function(TypeId type) {
    if (types_.resolve(type) == types_.error()) return false;
    const TypeId parameter = types_.unknown(context_.level);
    const TypeId function = types_.arrow(parameter, types_.unknown(context_.level));
    if (!unify(types_, function, type, span_of(written_.function))) return true;
    const std::size_t earlier = callee().second;
    const std::string shown = quoted_type(context_, scope_, type);
    if (earlier > 0) {
      context_.error(span_of(written_.argument), callee_name() + " is given too many arguments")
          .label(span_of(written_.function), fmt::format("this has the type {} already", shown));
    } else {
      Diagnostic& error = context_.error(span_of(written_.function), "this is not a function");
      error.captioned(fmt::format("it has the type {}, but is given an argument", shown));
      label_user_code(context_, error, types_.facts(types_.last_link(type)).origin,
                      shown + " comes from here");
    }
    return false;
  }

  bool pass(TypeId parameter, TypeId argument) {
    const auto* tuple = std::get_if<syntax::TupleExpression>(&context_.ast[written_.argument].node);
    const auto* expected = types_.as<core::RecordType>(parameter);
    const auto* found = types_.as<core::RecordType>(argument);
    if (tuple == nullptr || expected == nullptr || !same_labels(*expected, *found)) {
      return pass_part(parameter, argument, written_.argument, 0);
    }
    for (std::size_t index = 0; index < found->fields.size(); ++index) {
      if (!pass_part(expected->fields[index].type, found->fields[index].type,
                     tuple->elements[index], index + 1)) {
        return false;
      }
    }
    return true;
  }

  /// `position` counts the elements of a tuple from 1, and is 0 for the whole argument.
  bool pass_part(TypeId expected, TypeId found, syntax::ExpressionId part, std::size_t position) {
    const Span span = result_span(context_, part);
    const std::optional<Clash> clash = unify(types_, expected, found, span);
    if (!clash) return true;
    Diagnostic& error = report_clash(
        context_, scope_, *clash, span,
        fmt::format("{} of {} has the wrong type", part_name(position), callee_name()));
    if (position == 0) advise_on_currying(error, expected, found);
    if (callee_name() == "`+`" && is_string(found)) {
      error.help("strings are joined with `^`");
    }
    return false;
  }

  bool is_string(TypeId type) {
    const auto* node = types_.as<core::Constructed>(type);
    return node != nullptr && node->tycon == context_.program.builtins.string;
  }

  std::string part_name(std::size_t position) const {
    if (written_.infix && position > 0) {
      return position == 1 ? "the left operand" : "the right operand";
    }
    const std::size_t earlier = callee().second;
    if (earlier == 0) return position == 0 ? "the argument" : fmt::format("argument {}", position);
    if (position == 0) return fmt::format("argument {}", earlier + 1);
    return fmt::format("part {} of argument {}", position, earlier + 1);
  }

  void advise_on_currying(Diagnostic& error, TypeId expected, TypeId found) {
    const auto* record = types_.as<core::RecordType>(expected);
    const bool wants_tuple = record != nullptr && record->fields.size() > 1 && is_tuple(*record);
    if (wants_tuple && types_.as<core::RecordType>(found) == nullptr) {
      error.help(fmt::format("{} takes its {} together, in parentheses with commas", callee_name(),
                             counted(record->fields.size(), "argument")));
    }
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  const syntax::ApplyExpression& written_;
};

}  // namespace

TypeId application_type(Elaboration& context, const Environment& scope,
                        const syntax::ApplyExpression& written, core::Apply call) {
  const auto& expressions = context.program.expressions;
  return Application(context, scope, written)
      .result_type(expressions[call.function].type, expressions[call.argument].type);
}

}  // namespace tenon::elaborate
