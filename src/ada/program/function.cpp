#include "ada/program/function.hpp"

#include <fmt/ranges.h>

#include <utility>

#include "ada/macros/expansion.hpp"
#include "ada/program/exceptions.hpp"
#include "ada/program/jumps.hpp"
#include "ada/program/variables.hpp"
#include "backend/calls.hpp"
#include "mil/traverse.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::ada {
namespace {

/// The library-level names that the function needs to see, and the names in its macros.
Words names_to_avoid(const AdaEmission& context, const mil::Function& function) {
  const backend::Mentions& mentions = context.inventory.functions[function.id];
  Words names;
  for (const mil::FunctionId id : mentions.callees)
    names.insert(folded(context.symbols.functions[id]));
  for (const mil::ValueId id : mentions.globals)
    names.insert(folded(context.symbols.values.at(id)));
  for (const mil::PrimitiveId id : mentions.primitives) {
    const Words& more = context.inventory.primitives.at(id).names;
    names.insert(more.begin(), more.end());
  }
  return names;
}

bool may_have_effect(const mil::Expression& value) {
  bool found = false;
  mil::for_each_node(value, [&](const mil::Expression& node) {
    found = found || node.is<mil::Call>() || node.is<mil::Primitive>() || node.is<mil::Caught>();
  });
  return found;
}

class BodyWriter {
 public:
  BodyWriter(AdaEmission& context, const mil::Function& function)
      : context_(context),
        function_(restrict_jumps(function)),
        expressions_(context),
        code_(context.local_scope(names_to_avoid(context, function))),
        printer_(code_.body) {}

  /// If there are `declarations`, the function is declared there first.
  void print(Printer* declarations, Printer& bodies) {
    const std::string& name = context_.symbols.functions[function_.id];
    const std::string profile =
        heading(name, declare_variables(context_, function_, expressions_, code_),
                function_.result.valid() ? context_.type(function_.result) : "");
    add_body(function_.body);
    // Ada wants a function to have a return statement, even one that is never reached.
    if (function_.result.valid() && !has_return_) propagate();

    const std::string first = profile + (is_uncaught() ? " with No_Return, No_Inline" : "");
    if (declarations != nullptr) declarations->line(first + ";");
    code_.print(context_.position(context_.source.functions[function_.id].span),
                declarations != nullptr ? profile : first, name, bodies);
  }

 private:
  bool is_uncaught() const { return function_.id == context_.source.uncaught; }

  std::string text_of(const mil::Expression& node) { return expressions_.write(node).text; }

  const std::string& label(mil::LabelId id) {
    if (labels_[id].empty()) labels_[id] = code_.names.claim(function_.labels[id]);
    return labels_[id];
  }

  void add_body(const mil::Body& body) {
    for (const mil::Statement& statement : body) {
      if (backend::is_needless_exit(context_.source, body, statement)) continue;
      add(statement);
      if (backend::ends_with_recursion(context_.inventory, function_, body, statement)) {
        code_.run(applied(context_.support("Keep"), {{"System.Null_Address"}}));
      }
    }
  }

  void add(const mil::Statement& statement) {
    match(
        statement.form,
        [&](const mil::Assign& step) {
          code_.assign(expressions_.write(step.target), expressions_.write(step.value));
        },
        [&](const mil::Evaluate& step) { discard(step.value); },
        [&](const mil::Macro& macro) {
          const auto write_body = [this](const mil::Body& inner) { add_body(inner); };
          expand(macro, {context_, function_, expressions_, code_, write_body});
        },
        [&](const mil::If& chain) { add_if(chain); },
        [&](const mil::Switch& choice) { add_case(choice); },
        [&](const mil::Loop& loop) {
          printer_.open(loop.condition ? "while " + text_of(*loop.condition) + " loop" : "loop");
          add_body(loop.body);
          printer_.close("end loop;");
        },
        [&](const mil::Break&) { printer_.line("exit;"); },
        [&](const mil::Continue&) { throw InternalError("Ada has no `continue`"); },
        [&](const mil::Label& place) { printer_.label(label(place.label)); },
        [&](const mil::Goto& jump) { printer_.line("goto " + label(jump.label) + ";"); },
        [&](const mil::Return& exit) {
          exit.value ? add_return(expressions_.write(*exit.value)) : propagate();
        },
        [&](const mil::Raise& raise) {
          set_pending(context_, expressions_.write(raise.exception), code_);
          propagate();
        },
        [&](const mil::Propagate&) { propagate(); });
  }

  /// Ada has no statement that calls a function, so each type has a local for unwanted results.
  void discard(const mil::Expression& value) {
    if (!may_have_effect(value)) return;
    const auto* call = value.as<mil::Call>();
    const mil::TypeId type =
        call != nullptr ? context_.function(call->function).result : value.type;
    if (!type.valid()) return code_.run(expressions_.write(value));
    const auto [local, is_new] = ignored_.try_emplace(type);
    if (is_new) local->second = code_.add("ignored", context_.type(type));
    code_.assign(local->second, expressions_.write(value));
  }

  void add_return(const Phrase& value) {
    printer_.line("return " + value.text + ";");
    has_return_ = true;
  }

  void propagate() {
    if (function_.result.valid()) return add_return(context_.zero(function_.result));
    printer_.line(is_uncaught() ? "Tenon.Process.Finish (1);" : "return;");
  }

  void add_if(const mil::If& chain) {
    const mil::IfArm& first = chain.arms.front();
    if (chain.arms.size() == 1 && chain.otherwise.empty() && first.body.size() == 1 &&
        first.body.front().is<mil::Break>()) {
      return printer_.line("exit when " + text_of(first.condition) + ";");
    }
    for (const mil::IfArm& arm : chain.arms) {
      const std::string test = "if " + text_of(arm.condition) + " then";
      &arm == &first ? printer_.open(test) : printer_.next("els" + test);
      add_body(arm.body);
    }
    if (!chain.otherwise.empty()) printer_.next("else");
    add_body(chain.otherwise);
    printer_.close("end if;");
  }

  bool lists_every_constructor(const mil::Switch& choice) const {
    const sil::Datatype* data = context_.source.datatype(choice.subject.type);
    std::size_t count = 0;
    for (const mil::SwitchCase& arm : choice.cases) count += arm.values.size();
    return data != nullptr && count == data->constructors.size() &&
           !choice.cases.back().values.empty();
  }

  /// A choice must lie in the subtype of the subject, and a primitive's may be narrow.
  Phrase subject_of(const mil::Switch& choice) {
    const mil::Expression& subject = choice.subject;
    if (!subject.is<mil::Primitive>()) return expressions_.write_typed(subject);
    return qualified(context_.type(subject.type), expressions_.write(subject));
  }

  void add_case(const mil::Switch& choice) {
    const bool is_exhaustive = lists_every_constructor(choice);
    printer_.open("case " + subject_of(choice).text + " is");
    for (const mil::SwitchCase& arm : choice.cases) {
      std::vector<std::string> choices;
      for (const mil::Expression& value : arm.values) choices.push_back(text_of(value));
      if (arm.is_default && !is_exhaustive) choices = {"others"};
      printer_.open(fmt::format("when {} =>", fmt::join(choices, " | ")));
      add_body(arm.body);
      printer_.close();
    }
    printer_.close("end case;");
  }

  AdaEmission& context_;
  const mil::Function function_;
  ExpressionWriter expressions_;
  Subprogram code_;
  Printer& printer_;
  IdMap<mil::LabelId, std::string> labels_;
  std::map<mil::TypeId, Phrase> ignored_;
  bool has_return_ = false;
};

}  // namespace

void print_functions(AdaEmission& context, Printer& printer) {
  const std::vector<mil::Function>& functions = context.program.functions;
  IdMap<mil::FunctionId, bool> is_called;
  Printer bodies(printer.depth());
  printer.separate();
  for (const mil::Function& function : functions) {
    BodyWriter(context, function).print(is_called[function.id] ? &printer : nullptr, bodies);
    for (const mil::FunctionId id : context.inventory.functions[function.id].callees) {
      is_called[id] = true;
    }
  }
  printer.separate();
  printer.append(bodies);
  printer.separate();
}

}  // namespace tenon::ada
