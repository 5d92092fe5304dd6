#include "mil/expressions.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

/// Calls `visit` with a reference to each mention of a variable in the body.
template <class Visit>
void for_each_mention(Body& body, Visit visit) {
  for_each_statement(body, [&](Statement& statement) {
    if (statement.is<Macro>()) for_each_definition(statement, visit);
    for_each_expression(statement, [&](Expression& expression) {
      for_each_node(expression, [&](Expression& node) {
        if (auto* local = std::get_if<Local>(&node.form)) visit(local->variable);
      });
    });
  });
}

/// Finds what a compiler would call unused: a parameter, or a macro's result, that nothing reads.
class UnreadMarker {
 public:
  UnreadMarker(Lowering& context, const FlowGraph& graph)
      : context_(context), graph_(graph), read_(graph.variables.size()) {}

  void run(Function& function) {
    for_each_statement(function.body, [&](const Statement& statement) { note_reads(statement); });
    Body body;
    for (const VariableId parameter : function.parameters) mark(parameter, body, {});
    function.body = with_marks(std::move(function.body), std::move(body));
  }

 private:
  void note_reads(const Statement& statement) {
    for_each_input(statement, [&](const Expression& input) {
      for_each_read(input, [&](VariableId variable) { read_[variable.index] = true; });
    });
    const auto* macro = statement.as<Macro>();
    for (std::size_t index = 0; macro != nullptr && index < macro->results.size(); ++index) {
      if (context_.usage(macro->primitive).result_escapes[index] || is_scratch(*macro, index)) {
        read_[macro->results[index].index] = true;
      }
    }
  }

  /// The text that tenon writes for a crossing reads any result that it names twice.
  bool is_scratch(const Macro& macro, std::size_t index) const {
    const sil::Primitive& primitive = context_.source().primitives[macro.primitive];
    if (!primitive.marshals) return false;
    const std::string hole = '`' + primitive.results[index].name + '`';
    return primitive.text.text.find(hole) != primitive.text.text.rfind(hole);
  }

  void mark(VariableId variable, Body& body, Span span) {
    if (!variable.valid() || read_[variable.index]) return;
    read_[variable.index] = true;
    body.push_back({Evaluate{graph_.read(variable)}, span});
  }

  Body with_marks(Body statements, Body marked = {}) {
    for (Statement& statement : statements) {
      Body after;
      if (auto* macro = statement.as<Macro>()) {
        for (const VariableId result : macro->results) mark(result, after, statement.span);
        for (Continuation& continuation : macro->raises) {
          Body first;
          mark(continuation.argument, first, statement.span);
          continuation.body = with_marks(std::move(continuation.body), std::move(first));
        }
      } else {
        for_each_body(statement, [&](Body& inner) { inner = with_marks(std::move(inner)); });
      }
      marked.push_back(std::move(statement));
      std::move(after.begin(), after.end(), std::back_inserter(marked));
    }
    return marked;
  }

  Lowering& context_;
  const FlowGraph& graph_;
  std::vector<bool> read_;
};

}  // namespace

void declare_variables(Lowering& context, const FlowGraph& graph, Function& function) {
  function.parameters = graph[entry_block].parameters;
  UnreadMarker(context, graph).run(function);
  std::vector<VariableId> declared(graph.variables.size());
  const auto declare = [&](VariableId& variable) {
    if (!declared[variable.index].valid()) {
      const FlowVariable& details = graph.variables[variable];
      declared[variable.index] =
          function.variables.add({details.name, details.type, details.is_volatile});
    }
    variable = declared[variable.index];
  };
  for (VariableId& parameter : function.parameters) declare(parameter);
  for_each_mention(function.body, declare);
}

}  // namespace tenon::mil
