#include "c/program/helpers.hpp"

#include <utility>

#include "c/program/expression.hpp"
#include "c/program/types.hpp"
#include "c/runtime/states.hpp"
#include "c/tree/declare.hpp"

namespace tenon::c {
namespace {

NameScope scope_around(const CEmission& context, const MacroTokens& tokens) {
  Words words;
  for (const MacroToken& token : tokens) context.host.add_with_expansion(token.text, words);
  return context.local_scope(std::move(words));
}

Function write_borrow(const CEmission& context, mil::TypeId type) {
  NameScope scope = context.local_scope();
  const std::string value = scope.claim("value");
  const std::string box = scope.claim("box");
  const std::string bare = context.bare_type(type);
  return {.specifiers = "static ",
          .result = context.type(type),
          .name = context.symbols.types[type].borrow,
          .parameters = {{bare, value}},
          .body = {{Declare{context.type(type), box, call("tn_new", {atom(bare)})}},
                   assign(dereference(atom(box)), atom(value)),
                   return_value(atom(box))}};
}

Function write_finaliser(const CEmission& context, mil::TypeId type) {
  const core::Text& text =
      std::get<sil::ForeignType>(context.source.types[type]).definition.finaliser;
  const MacroTokens tokens = context.tokenise(text);
  NameScope scope = scope_around(context, tokens);
  const std::string box = scope.claim("box");
  const std::string self = scope.claim("self");
  Function finaliser{context.position(text.span),
                     "static ",
                     "void",
                     context.symbols.types[type].finalise,
                     {{"void *", box}, {"void *", scope.claim("unused")}}};
  const Bindings bindings{{{"`self`", dereference(atom(self))}}};
  if (text.text.find("`self`") != std::string::npos) {
    const Expression typed = call("TN_TYPED", {atom(context.type(type)), atom(box)});
    finaliser.body.push_back({Declare{context.type(type), self, typed}});
  }
  if (const std::optional<Block> statements = parse_statements(tokens)) {
    append(finaliser.body, substitute(*statements, bindings));
  } else {
    finaliser.body.push_back({Scope{{{substitute(tokens, bindings)}}}});
  }
  declare_locals(finaliser, {});
  return finaliser;
}

Function write_own(const CEmission& context, mil::TypeId type) {
  const TypeNames& names = context.symbols.types[type];
  Function own = write_borrow(context, type);
  own.name = names.own;
  const Expression box = atom(std::get<Declare>(own.body.front().form).name);
  own.body.insert(own.body.end() - 1,
                  evaluate(call("tn_finalise_later", {box, atom(names.finalise)})));
  return own;
}

Function write_outlined(CEmission& context, mil::PrimitiveId id) {
  const Prepared& prepared = context.inventory.primitives.at(id);
  const sil::Primitive& primitive = prepared.primitive;
  Function function{context.position(primitive.span), "TN_INLINE ",
                    context.type(primitive.results.front().type), context.symbols.outlined.at(id)};
  NameScope scope = scope_around(context, prepared.tokens);
  Bindings bindings;
  for (const sil::Slot& slot : primitive.parameters) {
    std::vector<Expression> values;
    const auto add = [&](mil::TypeId type, const std::string& hint) {
      function.parameters.push_back({context.type(type), scope.claim(hint)});
      values.push_back(atom(function.parameters.back().name));
    };
    if (slot.passing == sil::Passing::optional_string)
      add(context.source.bool_type, "has_" + slot.name);
    add(slot.type, slot.name);
    bind_parameter(context, prepared, slot, std::move(values), bindings);
  }
  function.body.push_back(return_value(expand_expression(context, prepared, bindings)));
  function.body.back().origin = prepared.expression_tokens.front().origin;
  declare_locals(function, {});
  return function;
}

}  // namespace

void print_template_helpers(CEmission& context, Printer& printer) {
  std::vector<Function> outlined;
  for (const mil::PrimitiveId id : context.demands.outlined)
    outlined.push_back(write_outlined(context, id));
  for (const mil::TypeId type : context.demands.borrowed)
    printer.function(write_borrow(context, type));
  for (const mil::TypeId type : context.demands.owned) {
    printer.function(write_finaliser(context, type));
    printer.function(write_own(context, type));
  }
  for (const Function& function : outlined) printer.function(function);
}

void print_type_helpers(CEmission& context, Printer& printer) {
  printer.separate();
  for (const mil::TypeId type : context.demands.zeroes) {
    printer.line("static " + declarator(context.bare_type(type), context.symbols.types[type].zero) +
                 ";");
  }
  for (const mil::ConstructorId id : context.demands.makers)
    printer.function(write_maker(context, id));
  for (const mil::ConstructorId id : context.demands.state_setters) {
    printer.function(write_state_setter(context, id));
  }
  printer.separate();
}

}  // namespace tenon::c
