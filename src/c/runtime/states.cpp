#include "c/runtime/states.hpp"

#include <algorithm>

#include "mil/traverse.hpp"

namespace tenon::c {
namespace {

bool is_suspension(const CEmission& context, mil::TypeId type) {
  const auto* ref = std::get_if<sil::RefType>(&context.source.types[type]);
  return ref != nullptr && sil::is_suspension_state(context.source, ref->contents);
}

/// Whether the function is handed a stream, so that its caller has cleared the stack already.
bool is_handed_stream(const CEmission& context, const mil::Function& function) {
  return std::any_of(function.body.begin(), function.body.end(), [&](const mil::Statement& step) {
    const auto* macro = step.as<mil::Macro>();
    return macro != nullptr &&
           context.source.primitives[macro->primitive].intrinsic == sil::Intrinsic::ref_clear &&
           !macro->arguments.front().is<mil::Address>();
  });
}

}  // namespace

bool writes_state(const mil::Macro& macro, const CEmission& context) {
  const auto intrinsic = context.source.primitives[macro.primitive].intrinsic;
  if (intrinsic != sil::Intrinsic::ref_new && intrinsic != sil::Intrinsic::ref_set) return false;
  const mil::Expression& state = macro.arguments.back();
  return state.is<mil::Construct>() && context.source.datatype(state.type)->suspension_state &&
         context.program.layouts[state.type].tagged;
}

/// The fields are read after the allocation, or the C compiler would save copies of them across it.
Block write_state(const mil::Macro& macro, const Site& site) {
  CEmission& context = site.context;
  const mil::Expression& state = macro.arguments.back();
  Block block;
  std::vector<Expression> arguments;
  if (macro.results.empty()) {
    arguments.push_back(site.expressions.write(macro.arguments.front()));
  } else {
    const bool is_scanned = context.program.layouts[state.type].has_pointers;
    arguments.push_back(atom(site.expressions.variables[macro.results.front()]));
    block.push_back(assign(arguments.front(), call(is_scanned ? "tn_new" : "tn_new_atomic",
                                                   {atom(context.type(state.type))})));
  }
  for (const mil::Expression& field : state.operands) {
    arguments.push_back(site.expressions.write(field));
  }
  const mil::ConstructorId id = state.as<mil::Construct>()->constructor;
  context.demands.state_setters.insert(id);
  block.push_back(evaluate(call(context.symbols.constructors[id].setter, std::move(arguments))));
  return block;
}

bool starts_walk(const mil::Statement& statement, const mil::Function& function,
                 const CEmission& context) {
  if (function.recursive || context.demands.state_setters.empty()) return false;
  const auto* loop = statement.as<mil::Loop>();
  if (loop != nullptr && is_handed_stream(context, function)) return false;
  const auto is_walked = [&](const mil::Expression& argument) {
    return loop != nullptr ? is_suspension(context, argument.type) : argument.is<mil::Address>();
  };
  bool found = false;
  const auto note = [&](const mil::Expression& node) {
    found = found || (node.is<mil::Call>() &&
                      std::any_of(node.operands.begin(), node.operands.end(), is_walked));
  };
  if (loop != nullptr) mil::for_each_node_in(loop->body, note);
  mil::for_each_expression(statement, [&](const auto& input) { mil::for_each_node(input, note); });
  return found;
}

Function write_state_setter(CEmission& context, mil::ConstructorId id) {
  const sil::Constructor& constructor = context.source.constructors[id];
  const ConstructorNames& names = context.symbols.constructors[id];
  Function setter{"", "TN_INLINE ", "void", names.setter};
  NameScope scope = context.local_scope();
  const Expression self = atom(scope.claim("self"));
  setter.parameters.push_back({pointer_to(context.type(constructor.type)), self.text});
  if (context.program.layouts[constructor.type].has_pointers) {
    setter.body.push_back(evaluate(call("tn_wipe", {self})));
  }
  setter.body.push_back(assign(member(dereference(self), "tag"), atom(names.enumerator)));
  for (const std::uint32_t field : context.program.layouts[id].fields) {
    const std::string value = scope.claim(names.fields[field]);
    setter.parameters.push_back({context.type(constructor.fields[field].type), value});
    setter.body.push_back(
        assign(ExpressionWriter(context).field(dereference(self), id, field), atom(value)));
  }
  return setter;
}

}  // namespace tenon::c
