#include "ada/program/data.hpp"

#include <fmt/core.h>

#include "ada/program/expression.hpp"
#include "ada/text/literal.hpp"

namespace tenon::ada {
namespace {

void print_strings(const AdaEmission& context, Printer& printer) {
  for (const mil::ValueId id : context.program.strings) {
    const std::string& bytes = std::get<sil::StringConstant>(context.source.values[id].form).bytes;
    printer.line(fmt::format("{} : aliased {} := ({}, {});", context.symbols.values.at(id),
                             context.support("Text_Cell"), bytes.size(), string_literal(bytes)));
  }
}

void print_globals(const AdaEmission& context, Printer& printer) {
  for (const mil::GlobalVariable& global : context.program.globals) {
    const auto cell = context.inventory.aliased_globals.find(global.value);
    const std::string type = cell == context.inventory.aliased_globals.end()
                                 ? context.type(global.type)
                                 : "aliased " + context.cell_type(cell->second);
    printer.line(context.symbols.values.at(global.value) + " : " + type + ";");
  }
}

std::string row_text(AdaEmission& context, mil::StaticId id,
                     const std::vector<mil::Expression>& row) {
  ExpressionWriter writer(context);
  std::vector<Phrase> fields;
  for (const mil::Expression& field : row) {
    const auto* address = field.as<mil::StaticAddress>();
    const bool is_link = address != nullptr && address->object == id;
    fields.push_back(is_link ? untyped("null") : writer.write(field));
  }
  return writer.record(context.program.statics[id].constructor, fields).text;
}

void print_static(AdaEmission& context, mil::StaticId id, Printer& printer) {
  const mil::Static& object = context.program.statics[id];
  const TypeNames& type =
      context.symbols.types[context.source.constructors[object.constructor].type];
  const std::string& name = context.symbols.statics[id];
  if (type.kinds.empty() && object.rows.front().empty()) {
    return printer.line(fmt::format("{} : aliased {};", name, type.cell));
  }
  if (object.rows.size() == 1) {
    return printer.line(fmt::format("{} : aliased {} := {};", name, type.cell,
                                    row_text(context, id, object.rows.front())));
  }
  const std::string& kind = context.symbols.constructors[object.constructor].enumerator;
  printer.open(fmt::format("{} : array (1 .. {}) of aliased {}{} := (", name, object.rows.size(),
                           type.cell, type.kinds.empty() ? "" : " (" + kind + ")"));
  for (const std::vector<mil::Expression>& row : object.rows) {
    printer.line(row_text(context, id, row) + (&row == &object.rows.back() ? ");" : ","));
  }
  printer.close();
}

}  // namespace

void print_data(AdaEmission& context, Printer& printer) {
  print_strings(context, printer);
  printer.separate();
  print_globals(context, printer);
  printer.separate();
  for (const mil::StaticId id : context.program.statics.ids()) print_static(context, id, printer);
}

void print_links(const AdaEmission& context, Printer& printer) {
  NameScope scope = context.local_scope();
  const std::string row = scope.claim("row");
  for (const mil::StaticId id : context.program.statics.ids()) {
    const mil::Static& object = context.program.statics[id];
    if (object.rows.size() == 1) continue;
    const std::uint32_t last = context.program.layouts[object.constructor].fields.back();
    printer.open(fmt::format("for {} in 1 .. {} loop", row, object.rows.size() - 1));
    printer.line(fmt::format("{0} ({1}).{2} := {0} ({1} + 1)'Access;", context.symbols.statics[id],
                             row, context.symbols.constructors[object.constructor].fields[last]));
    printer.close("end loop;");
  }
}

void print_zeroes(const AdaEmission& context, Printer& printer) {
  for (const mil::TypeId type : context.demands.zeroes) {
    printer.line(context.symbols.types[type].zero + " : " + context.bare_type(type) + ";");
  }
}

}  // namespace tenon::ada
