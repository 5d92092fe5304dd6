#include "mil/print.hpp"

#include <fmt/core.h>

#include "mil/pipeline.hpp"
#include "sil/print.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

class Printer {
 public:
  explicit Printer(const Program& program) : program_(program), source_(program.source) {}

  std::string run(Forms forms) {
    const bool listed = forms.has(Form::inventoried);
    for (const TypeId type : listed ? program_.types : program_.layouts.order()) print_layout(type);
    for (const GlobalVariable& global : program_.globals) {
      line(fmt::format("global {} : {}", global_name(global.value), type_name(global.type)));
    }
    for (const StaticId id : program_.statics.ids()) {
      line(fmt::format("static {}", static_name(id)));
      for (const auto& row : program_.statics[id].rows) {
        line(fmt::format("  {}({})", name_of(program_.statics[id].constructor), list(row)));
      }
    }
    for (const Function& function : program_.functions) print(function);
    return std::move(text_);
  }

  std::string run(const Draft& draft, Forms forms) {
    if (!forms.has(Form::declared)) graph_ = &draft.graph;
    print(draft.function);
    if (forms.has(Form::flow_graph)) {
      for (const BlockId block : draft.graph.block_ids()) print(block, draft.graph[block]);
    }
    return std::move(text_);
  }

 private:
  void line(const std::string& text) {
    text_.append(2 * depth_, ' ');
    text_ += text + '\n';
  }

  static std::string numbered(const std::string& name, std::uint32_t index) {
    return fmt::format("{}.{}", name, index);
  }
  const std::string& name_of(ConstructorId id) const { return source_.constructors[id].name; }
  std::string name_of(FunctionId id) const {
    return numbered(source_.functions[id].name, id.index);
  }
  std::string name_of(LabelId id) const { return numbered(function_->labels[id], id.index); }
  std::string name_of(VariableId id) const {
    if (graph_ == nullptr) return numbered(function_->variables[id].name, id.index);
    const FlowVariable& variable = graph_->variables[id];
    return numbered(variable.name.empty() ? variable.hint : variable.name, id.index);
  }
  std::string global_name(ValueId id) const { return numbered(source_.values[id].name, id.index); }
  std::string static_name(StaticId id) const {
    return numbered(program_.statics[id].name, id.index);
  }
  std::string type_name(TypeId type) const { return sil::print(source_, type); }

  std::string field_name(ConstructorId constructor, std::uint32_t index) const {
    const std::string& name = source_.constructors[constructor].fields[index].name;
    return name.empty() ? std::to_string(index + 1) : name;
  }

  void print_layout(TypeId type) {
    constexpr const char* shapes[] = {"primitive", "unit", "truth", "enumeration", "flat", "boxed"};
    const TypeLayout& layout = program_.layouts[type];
    if (layout.shape == Shape::primitive) return;
    line(fmt::format("type {} : {}{}", type_name(type), shapes[static_cast<int>(layout.shape)],
                     layout.tagged ? ", tagged" : ""));
    for (const ConstructorId constructor : source_.datatype(type)->constructors) {
      std::string text = "  " + name_of(constructor);
      if (constructor == layout.null) text += " = null";
      for (const std::uint32_t index : program_.layouts[constructor].storage_order) {
        text += fmt::format(" ({} : {})", field_name(constructor, index),
                            type_name(source_.constructors[constructor].fields[index].type));
      }
      line(text);
    }
  }

  std::string list(const std::vector<Expression>& expressions) const {
    std::string text;
    for (const Expression& each : expressions) text += (text.empty() ? "" : ", ") + show(each);
    return text;
  }

  std::string show(const Expression& node) const {
    const auto operand = [&](std::size_t index) { return show(node.operands[index]); };
    const auto call = [&](const std::string& name) {
      return name + "(" + list(node.operands) + ")";
    };
    const auto infix = [&](const char* symbol) {
      return fmt::format("({} {} {})", operand(0), symbol, operand(1));
    };
    return match(
        node.form, [](const Zero&) { return std::string("zero"); },
        [&](const Local& local) { return name_of(local.variable); },
        [&](const Global& global) { return global_name(global.value); },
        [&](const GlobalAddress& global) { return "&" + global_name(global.value); },
        [&](const Address&) { return "&" + operand(0); },
        [&](const Literal& literal) { return sil::print(source_, literal.value); },
        [&](const Enumerator& value) { return name_of(value.constructor); },
        [&](const StaticAddress& address) {
          return fmt::format("&{}[{}]", static_name(address.object), address.row);
        },
        [&](const Construct& construct) { return call("new " + name_of(construct.constructor)); },
        [&](const Field& field) {
          return operand(0) + "->" + field_name(field.constructor, field.index);
        },
        [&](const Tag&) { return call("tag"); },
        [&](const Call& target) { return call(name_of(target.function)); },
        [&](const Primitive& target) { return call(source_.primitives[target.primitive].name); },
        [&](const Equal& equal) { return infix(equal.negated ? "!=" : "=="); },
        [&](const Not&) { return "not " + operand(0); }, [&](const And&) { return infix("and"); },
        [&](const Or&) { return infix("or"); },
        [&](const Conditional&) {
          return fmt::format("({} ? {} : {})", operand(0), operand(1), operand(2));
        },
        [](const Pending&) { return std::string("pending"); },
        [](const Caught&) { return std::string("caught"); },
        [&](const Restart& restart) {
          return call(fmt::format("restart at age {} ", restart.age));
        });
  }

  std::string show(const Assign& assignment) const {
    return show(assignment.target) + " = " + show(assignment.value);
  }

  void print(const Function& function) {
    function_ = &function;
    line("");
    line(fmt::format("function {}{}{}{}{}", name_of(function.id),
                     function.result.valid() ? " : " + type_name(function.result) : "",
                     function.raises ? ", raises" : "", function.allocates ? ", allocates" : "",
                     function.recursive ? ", recursive" : ""));
    for (const VariableId id : function.variables.ids()) {
      line(fmt::format("  {} {} : {}",
                       id.index < function.parameters.size() ? "parameter" : "local", name_of(id),
                       type_name(function.variables[id].type)));
    }
    print(function.body);
  }

  void print(BlockId id, const Block& block) {
    std::string parameters;
    for (const VariableId parameter : block.parameters) {
      parameters += fmt::format("{}{} : {}", parameters.empty() ? "" : ", ", name_of(parameter),
                                type_name(graph_->variables[parameter].type));
    }
    print(fmt::format("L{}({}):", id.index, parameters), block.statements);
    ++depth_;
    print(block.exit);
    --depth_;
  }

  void print(const Exit& exit) {
    constexpr const char* kinds[] = {"leave", "jump", "branch", "choice", "macro"};
    if (exit.kind == ExitKind::leave) return;
    std::string text =
        fmt::format("{} ({}) to", kinds[static_cast<int>(exit.kind)], list(exit.operands));
    for (std::size_t index = 0; index < exit.targets.size(); ++index) {
      text += fmt::format(" L{}", exit.targets[index].index);
      if (index < exit.cases.size()) text += " [" + list(exit.cases[index]) + "]";
    }
    line(text);
  }

  void print(const Body& body) {
    ++depth_;
    for (const Statement& statement : body) {
      match(statement.form, [&](const auto& form) { print(form); });
    }
    --depth_;
  }

  void print(const std::string& heading, const Body& body) {
    line(heading);
    print(body);
  }

  void print(const Assign& assignment) { line(show(assignment)); }
  void print(const Evaluate& evaluation) { line(show(evaluation.value)); }
  void print(const Break&) { line("break"); }
  void print(const Continue&) { line("continue"); }
  void print(const Label& label) { line(name_of(label.label) + ":"); }
  void print(const Goto& jump) { line("goto " + name_of(jump.label)); }
  void print(const Return& exit) { line(exit.value ? "return " + show(*exit.value) : "return"); }
  void print(const Raise& raise) { line("raise " + show(raise.exception)); }
  void print(const Propagate&) { line("propagate"); }

  void print(const Macro& macro) {
    const sil::Primitive& primitive = source_.primitives[macro.primitive];
    std::string results;
    for (const VariableId result : macro.results) results += name_of(result) + " ";
    line(fmt::format("{}<- {}({})", results, primitive.name, list(macro.arguments)));
    for (std::size_t index = 0; index < macro.raises.size(); ++index) {
      const Continuation& continuation = macro.raises[index];
      const bool carries = continuation.argument.valid();
      print(fmt::format("on {}{}", primitive.raises[index].name,
                        carries ? " " + name_of(continuation.argument) : ""),
            continuation.body);
    }
  }

  void print(const If& chain) {
    for (const IfArm& arm : chain.arms) {
      print((&arm == &chain.arms.front() ? "if " : "else if ") + show(arm.condition), arm.body);
    }
    if (!chain.otherwise.empty()) print("else", chain.otherwise);
  }

  void print(const Switch& choice) {
    line("switch " + show(choice.subject));
    for (const SwitchCase& arm : choice.cases) {
      print(fmt::format("{} {}", arm.is_default ? "default" : "case", list(arm.values)), arm.body);
    }
  }

  void print(const Loop& loop) {
    std::string heading = "loop";
    if (loop.start) heading += " from " + show(*loop.start);
    if (loop.condition) heading += " while " + show(*loop.condition);
    if (loop.step) heading += " step " + show(*loop.step);
    print(heading, loop.body);
  }

  const Program& program_;
  const sil::Program& source_;
  const Function* function_ = nullptr;
  /// Has the function's variables until they are declared.
  const FlowGraph* graph_ = nullptr;
  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string print(const Program& program, Forms forms) {
  return Printer(program).run(forms);
}

std::string print(const Program& program, const Draft& draft, Forms forms) {
  return Printer(program).run(draft, forms);
}

}  // namespace tenon::mil
