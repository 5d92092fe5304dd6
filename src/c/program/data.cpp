#include "c/program/data.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "c/program/expression.hpp"
#include "c/tree/literal.hpp"
#include "c/tree/print_expression.hpp"
#include "c/tree/wrap.hpp"

namespace tenon::c {
namespace {

/// Goes a line at a time, since a tree of all the characters would be a hundred times their size.
void print_long_string(const std::string& name, const std::string& bytes, Printer& printer) {
  printer.open(fmt::format("static struct {{ tn_int64 length; char text[{}]; }} {} = {{{}, {{",
                           bytes.size() + 1, name, bytes.size()));
  constexpr std::size_t widest_character = sizeof "'\\377',";
  std::string row;
  for (const char byte : bytes) {
    if (row.size() + widest_character + 2 > line_width) printer.line(std::exchange(row, {}));
    if (!row.empty()) row += ' ';
    row.append(character_literal(static_cast<unsigned char>(byte)).text).push_back(',');
  }
  printer.line(row);
  printer.close("}};");
}

Expression record_initialiser(CEmission& context, mil::ConstructorId id,
                              const std::vector<mil::Expression>& fields);

Expression initialiser(CEmission& context, const mil::Expression& value) {
  if (const auto* record = value.as<mil::Construct>()) {
    return record_initialiser(context, record->constructor, value.operands);
  }
  if (value.is<mil::Zero>() && context.may_be_struct(value.type)) return atom("TN_ZEROES");
  return ExpressionWriter(context).write(value);
}

Expression record_initialiser(CEmission& context, mil::ConstructorId id,
                              const std::vector<mil::Expression>& fields) {
  const mil::RecordLayout& layout = context.program.layouts[id];
  const ConstructorNames& names = context.symbols.constructors[id];
  std::vector<Expression> items;
  if (context.program.layouts[context.source.constructors[id].type].tagged) {
    items.push_back(names.record.empty() ? atom(names.enumerator)
                                         : braces({atom(names.enumerator)}));
  }
  for (const std::uint32_t field : layout.storage_order) {
    const auto position = std::lower_bound(layout.fields.begin(), layout.fields.end(), field);
    items.push_back(initialiser(context, fields.at(std::size_t(position - layout.fields.begin()))));
  }
  if (items.empty()) items.push_back(atom("0"));
  return braces(std::move(items));
}

std::string static_declarator(const CEmission& context, mil::StaticId id) {
  const mil::Static& object = context.program.statics[id];
  const std::string size = object.rows.size() > 1 ? fmt::format("[{}]", object.rows.size()) : "";
  return fmt::format("struct {} {}{}", context.record(object.constructor),
                     context.symbols.statics[id], size);
}

}  // namespace

void print_strings(const CEmission& context, Printer& printer) {
  printer.separate();
  for (const mil::ValueId id : context.program.strings) {
    if (!context.demands.strings.contains(id)) continue;
    const std::string& name = context.symbols.values.at(id);
    const std::string& bytes = std::get<sil::StringConstant>(context.source.values[id].form).bytes;
    if (bytes.size() > longest_string_literal) {
      print_long_string(name, bytes, printer);
    } else {
      printer.line(print(call("TN_STRING", {atom(name), string_literal(bytes)})) + ";");
    }
  }
  printer.separate();
}

void print_globals(const CEmission& context, Printer& printer) {
  const std::string linkage = context.partition.is_split() ? "TN_SHARED " : "static ";
  printer.separate();
  for (const mil::GlobalVariable& global : context.program.globals) {
    const std::string& name = context.symbols.values.at(global.value);
    printer.line(linkage + declarator(context.type(global.type), name) + ";");
  }
  printer.separate();
}

void print_statics(CEmission& context, Printer& printer) {
  const std::string linkage = context.partition.is_split() ? "" : "static ";
  for (const mil::StaticId id : context.program.statics.ids()) {
    const mil::Static& object = context.program.statics[id];
    const std::string start = linkage + static_declarator(context, id) + " = ";
    const auto text_of = [&](const std::vector<mil::Expression>& row) {
      return print(record_initialiser(context, object.constructor, row));
    };
    if (object.rows.size() == 1) {
      printer.line(start + text_of(object.rows.front()) + ";");
      continue;
    }
    printer.open(start + "{");
    for (const auto& row : object.rows) printer.line(text_of(row) + ",");
    printer.close("};");
  }
}

void print_static_declarations(const CEmission& context, Printer& printer) {
  printer.separate();
  for (const mil::StaticId id : context.program.statics.ids()) {
    printer.line("TN_HIDDEN extern " + static_declarator(context, id) + ";");
  }
  printer.separate();
}

}  // namespace tenon::c
