#include "ada/boundary/finalisers.hpp"

#include <fmt/core.h>

#include "ada/macros/substitute.hpp"
#include "ada/text/subprogram.hpp"

namespace tenon::ada {
namespace {

void print_finaliser(const AdaEmission& context, mil::TypeId type, Printer& printer) {
  const TypeNames& names = context.symbols.types[type];
  const core::Text& text =
      std::get<sil::ForeignType>(context.source.types[type]).definition.finaliser;
  Subprogram code(context.local_scope(context.inventory.template_names));
  const std::vector<Variable> parameters{{code.names.claim("object"), "System.Address"},
                                         {code.names.claim("unused"), "System.Address"}};
  const Phrase box =
      code.add("box", fmt::format("{} with Import, Address => {}", names.cell, parameters[0].name));
  const Bindings bindings{{{hole("self"), {select(names.cell, box, "Contents"), names.bare}}}};
  print_statements(tokenise_statements(text.text), bindings, code.body);

  const std::string profile = heading(names.finalise, parameters, "");
  printer.separate();
  printer.line(profile + " with Convention => C;");
  code.print(context.position(text.span), profile, names.finalise, printer);
}

void print_owner(const AdaEmission& context, mil::TypeId type, Printer& printer) {
  const TypeNames& names = context.symbols.types[type];
  Subprogram code(context.local_scope());
  const Phrase value{code.names.claim("value")};
  const Phrase box =
      code.add("box", "constant " + names.name + " := " + borrowed(context, type, value).text);
  code.run(applied(context.support("Finalise_Later"),
                   {address_in(names.name, box), access_to(names.finalise)}));
  code.body.line("return " + box.text + ";");
  code.print("", heading(names.own, {{value.text, names.bare}}, names.name), names.own, printer);
}

}  // namespace

Phrase owned(AdaEmission& context, mil::TypeId type, const Phrase& value) {
  context.demands.owned.insert(type);
  return applied(context.symbols.types[type].own, {value});
}

Phrase borrowed(const AdaEmission& context, mil::TypeId type, const Phrase& value) {
  return untyped(fmt::format("new {}'(Contents => {})", context.cell_type(type), value.text));
}

void print_finalisers(const AdaEmission& context, Printer& printer) {
  for (const mil::TypeId type : context.demands.owned) {
    print_finaliser(context, type, printer);
    print_owner(context, type, printer);
  }
}

}  // namespace tenon::ada
