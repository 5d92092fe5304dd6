#include "c/tree/printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "c/tree/literal.hpp"
#include "c/tree/print_expression.hpp"
#include "c/tree/token.hpp"
#include "c/tree/wrap.hpp"
#include "support/visit.hpp"

namespace tenon::c {
namespace {

std::string print_optional(std::string_view before, const std::optional<Expression>& expression) {
  return expression ? std::string(before) + print(*expression) : "";
}

/// The text of a statement that has no blocks.
std::optional<std::string> simple_text(const Statement& statement) {
  using Text = std::optional<std::string>;
  return match(
      statement.form, [](const Evaluate& step) { return Text(print(step.expression) + ";"); },
      [](const Declare& variable) {
        const std::string value = variable.initialiser
                                      ? " = " + print(*variable.initialiser, Precedence::assignment)
                                      : "";
        return Text(declarator(variable.type, variable.name) + value + ";");
      },
      [](const Return& exit) { return Text("return" + print_optional(" ", exit.value) + ";"); },
      [](const Goto& jump) { return Text("goto " + jump.label + ";"); },
      [](const Break&) { return Text("break;"); },
      [](const Continue&) { return Text("continue;"); }, [](const auto&) { return Text(); });
}

bool starts_with_declaration(const Block& block) {
  return !block.empty() && std::holds_alternative<Declare>(block.front().form);
}

}  // namespace

void Printer::emit(std::string_view text) {
  text_.append(text).push_back('\n');
  ++line_count_;
  if (assumed_) ++assumed_.line;
}

void Printer::mark(Origin origin) {
  if (origin == assumed_) return;
  const Origin target = origin ? origin : Origin{file_name_, line_count_ + 2};
  const bool same_file = origin && assumed_ && origin.file == assumed_.file;
  emit(fmt::format("#line {}{}", target.line, same_file ? "" : " " + quoted(target.file)));
  assumed_ = origin;
}

void Printer::line(std::string_view code, Origin origin) {
  if (!origin) origin = inherited_;
  // A mark may stand neither in a continued line nor among a macro's arguments.
  if (!text_.ends_with("\\\n") && !text_.ends_with(",\n")) mark(origin);
  const std::size_t indent = 2 * depth_;
  if (origin) return emit(std::string(indent, ' ').append(code));
  for (const std::string& part : wrap(code, indent)) emit(part);
}

void Printer::raw(std::string_view text) {
  if (!text.empty()) mark({});
  for (const std::string_view part : lines_of(text)) emit(part);
}

void Printer::separate() {
  if (!text_.empty() && !text_.ends_with("\n\n")) emit("");
}

void Printer::open(std::string_view code, Origin origin) {
  line(code, origin);
  ++depth_;
}

void Printer::close(std::string_view code, Origin origin) {
  --depth_;
  line(code, origin);
}

void Printer::block(const Block& statements) {
  for (const Statement& node : statements) statement(node, &node == &statements.back());
}

void Printer::statement(const Statement& node, bool is_last) {
  if (inherited_ && node.origin) inherited_ = node.origin;
  if (const auto text = simple_text(node)) return line(*text, node.origin);
  match(
      node.form, [&](const If& branch) { conditional(branch, node.origin); },
      [&](const Loop& repetition) { loop(repetition, node.origin); },
      [&](const Switch& selection) { choice(selection, node.origin); },
      [&](const Scope& scope) {
        open("{", node.origin);
        block(scope.body);
        close("}");
      },
      [&](const Label& label) {
        close(label.name + (is_last ? ":;" : ":"));
        ++depth_;
      },
      [&](const Verbatim& text) {
        for (const VerbatimLine& part : text.lines) line(part.text, part.origin);
      },
      [](const auto&) {});
}

void Printer::conditional(const If& branch, Origin origin) {
  const std::string test = "if (" + print(branch.condition) + ")";
  if (branch.otherwise.empty() && branch.then.size() == 1) {
    const Statement& action = branch.then.front();
    const auto text = simple_text(action);
    const bool same_place = !action.origin || action.origin == origin;
    if (text && same_place && !starts_with_declaration(branch.then) &&
        2 * depth_ + test.size() + 1 + text->size() <= line_width) {
      return line(test + " " + *text, origin);
    }
  }
  open(test + " {", origin);
  block(branch.then);
  const Block* rest = &branch.otherwise;
  while (!rest->empty()) {
    const If* next = rest->size() == 1 ? std::get_if<If>(&rest->front().form) : nullptr;
    --depth_;
    open(next ? "} else if (" + print(next->condition) + ") {" : "} else {",
         next ? rest->front().origin : Origin{});
    block(next ? next->then : *rest);
    if (next == nullptr) break;
    rest = &next->otherwise;
  }
  close("}");
}

void Printer::loop(const Loop& node, Origin origin) {
  if (node.condition && !node.start && !node.step) {
    open("while (" + print(*node.condition) + ") {", origin);
  } else {
    open(fmt::format("for ({};{};{}) {{", print_optional("", node.start),
                     print_optional(" ", node.condition), print_optional(" ", node.step)),
         origin);
  }
  block(node.body);
  close("}");
}

void Printer::choice(const Switch& node, Origin origin) {
  open("switch (" + print(node.subject) + ") {", origin);
  for (const Case& arm : node.cases) {
    const bool needs_braces = starts_with_declaration(arm.body);
    std::vector<std::string> labels;
    for (const Expression& value : arm.labels) labels.push_back("case " + print(value) + ":");
    if (arm.is_default) labels.emplace_back("default:");
    std::for_each(labels.begin(), labels.end() - 1, [&](const auto& label) { line(label); });
    open(needs_braces ? labels.back() + " {" : labels.back());
    block(arm.body);
    --depth_;
    if (needs_braces) line("}");
  }
  close("}");
}

void Printer::function(const Function& definition) {
  separate();
  for (const std::string& declaration : definition.declarations) line(declaration);
  separate();
  if (!definition.comment.empty()) raw(comment(definition.comment));
  inherited_ = definition.origin;
  open(definition.specifiers + signature_of(definition) + " {");
  block(definition.body);
  close("}");
  inherited_ = {};
  separate();
}

std::string print_unmarked(const Block& statements, std::string_view line_break) {
  Printer printer("");
  printer.block(statements);
  std::string text;
  for (const std::string_view part : lines_of(printer.text())) {
    if (!part.starts_with("#line")) text.append(text.empty() ? "" : line_break).append(part);
  }
  return text;
}

}  // namespace tenon::c
