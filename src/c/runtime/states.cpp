#include "c/runtime/states.hpp"

#include "sil/memory/mode.hpp"

namespace tenon::c {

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

Function write_state_setter(CEmission& context, mil::ConstructorId id) {
  const sil::Constructor& constructor = context.source.constructors[id];
  const ConstructorNames& names = context.symbols.constructors[id];
  Function setter{"", "TN_INLINE ", "void", names.setter};
  NameScope scope = context.local_scope();
  const Expression self = atom(scope.claim("self"));
  setter.parameters.push_back({pointer_to(context.type(constructor.type)), self.text});
  if (context.source.memory->conservative &&
      context.program.layouts[constructor.type].has_pointers) {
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
