#include "c/program/types.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "c/boundary/boundary.hpp"

namespace tenon::c {
namespace {

using mil::Shape;

/// Whether a struct that is held by value may come back from a call in registers that it does not
/// fill. See `TN_PADDED` in the support code.
bool may_have_odd_size(const CEmission& context, const mil::TypeLayout& layout) {
  constexpr std::size_t two_registers = 16;
  if (layout.shape != Shape::flat) return false;
  for (const mil::ConstructorId id : layout.records) {
    for (const sil::Field& field : context.source.constructors[id].fields) {
      // The layout only guesses the size of a template's type.
      const bool is_foreign =
          std::holds_alternative<sil::ForeignType>(context.source.types[field.type]);
      if (is_foreign && !context.is_pointer(field.type)) return true;
    }
  }
  return layout.extent.size < two_registers && !std::has_single_bit(layout.extent.size);
}

class TypePrinter {
 public:
  TypePrinter(const CEmission& context, Printer& printer)
      : context_(context), layouts_(context.program.layouts), printer_(printer) {}

  void print() {
    printer_.separate();
    for (const mil::TypeId type : context_.inventory.types) declare(type);
    for (const auto& [type, primitive] : context_.inventory.host_functions) {
      const std::string pointer =
          host_function(context_, primitive, context_.symbols.types[type].name, Audience::program);
      printer_.line("typedef " + pointer + ";");
    }
    for (const Shape shape : {Shape::enumeration, Shape::flat, Shape::boxed}) {
      for (const mil::TypeId type : context_.inventory.types) {
        if (layouts_[type].shape == shape) define(type);
      }
    }
    printer_.separate();
  }

 private:
  bool is_handle(mil::TypeId type) const {
    const auto& component = context_.source.component;
    return component && std::any_of(component->types.begin(), component->types.end(),
                                    [&](const auto& handle) { return handle.type == type; });
  }

  void declare(mil::TypeId type) {
    const TypeNames& names = context_.symbols.types[type];
    if (names.name.empty() || is_handle(type) || context_.inventory.host_functions.contains(type))
      return;
    if (const auto* foreign = std::get_if<sil::ForeignType>(&context_.source.types[type])) {
      const core::Text& spelling = foreign->definition.spelling;
      printer_.line("typedef " + declarator(spelling.text, names.name) + ";",
                    context_.origin(spelling));
    } else if (!names.record.empty()) {
      const char* star = layouts_[type].shape == Shape::boxed ? "*" : "";
      printer_.line(fmt::format("typedef struct {} {}{};", names.record, star, names.name));
    }
  }

  std::string enumerators(mil::TypeId type) const {
    std::string list;
    for (const mil::ConstructorId id : context_.source.datatype(type)->constructors) {
      list += (list.empty() ? "" : ", ") + context_.symbols.constructors[id].enumerator;
    }
    return list.empty() ? context_.symbols.types[type].tags + "_none" : list;
  }

  void define(mil::TypeId type) {
    const TypeNames& names = context_.symbols.types[type];
    const mil::TypeLayout& layout = layouts_[type];
    printer_.separate();
    if (layout.shape == Shape::enumeration) {
      return printer_.line(fmt::format("typedef enum {{ {} }} {};", enumerators(type), names.name));
    }
    if (layout.tagged)
      printer_.line(fmt::format("enum {} {{ {} }};", names.tags, enumerators(type)));
    const char* padding = may_have_odd_size(context_, layout) ? "TN_PADDED " : "";
    printer_.open(fmt::format("struct {}{} {{", padding, names.record));
    if (layout.tagged) printer_.line("enum " + names.tags + " tag;");
    const bool has_headers = layout.tagged && layout.shape == Shape::boxed;
    if (!has_headers) contents(layout);
    printer_.close("};");
    if (!has_headers) return;
    for (const mil::ConstructorId id : layout.records) {
      if (layouts_[id].fields.empty()) continue;
      printer_.open("struct " + context_.record(id) + " {");
      printer_.line("struct " + names.record + " header;");
      fields(id);
      printer_.close("};");
    }
  }

  void contents(const mil::TypeLayout& layout) {
    if (layout.records.size() > 1) return overlapping_records(layout);
    if (!layout.records.empty()) fields(layout.records.front());
    const bool has_fields =
        !layout.records.empty() && !layouts_[layout.records.front()].fields.empty();
    if (!has_fields && !layout.tagged) printer_.line("tn_unit nothing;");
  }

  void overlapping_records(const mil::TypeLayout& layout) {
    printer_.open("union {");
    for (const mil::ConstructorId id : layout.records) {
      printer_.open("struct {");
      fields(id);
      printer_.close("} " + context_.symbols.constructors[id].enumerator + ";");
    }
    printer_.close("} as;");
  }

  void fields(mil::ConstructorId id) {
    for (const std::uint32_t field : layouts_[id].storage_order) {
      const std::string type = context_.type(context_.source.constructors[id].fields[field].type);
      printer_.line(declarator(type, context_.symbols.constructors[id].fields[field]) + ";");
    }
  }

  const CEmission& context_;
  const mil::Layouts& layouts_;
  Printer& printer_;
};

/// Declares `object`, with its tag if it has one. Gives the struct whose fields are to be set.
Expression start_record(const CEmission& context, mil::ConstructorId id, const std::string& object,
                        Block& body) {
  const mil::TypeId type = context.source.constructors[id].type;
  const mil::TypeLayout& layout = context.program.layouts[type];
  const ConstructorNames& names = context.symbols.constructors[id];
  if (layout.shape == Shape::flat) {
    Declare variable{context.type(type), object};
    if (layout.tagged) variable.initialiser = braces({atom(names.enumerator)});
    body.push_back({std::move(variable)});
    if (layout.records.size() <= 1) return atom(object);
    return member(member(atom(object), "as"), names.enumerator);
  }
  const std::string record = "struct " + context.record(id);
  const char* allocator = context.program.layouts[id].has_pointers ? "tn_new" : "tn_new_atomic";
  body.push_back({Declare{pointer_to(record), object, call(allocator, {atom(record)})}});
  const Expression contents = dereference(atom(object));
  if (layout.tagged) {
    const Expression header = names.record.empty() ? contents : member(contents, "header");
    body.push_back(assign(member(header, "tag"), atom(names.enumerator)));
  }
  return contents;
}

}  // namespace

void print_types(const CEmission& context, Printer& printer) {
  TypePrinter(context, printer).print();
}

Function write_maker(CEmission& context, mil::ConstructorId id) {
  const sil::Constructor& constructor = context.source.constructors[id];
  const ConstructorNames& names = context.symbols.constructors[id];
  const std::vector<std::uint32_t>& stored = context.program.layouts[id].fields;
  Function maker{"", "TN_INLINE ", context.type(constructor.type), names.maker};
  NameScope scope = context.local_scope();
  for (const std::uint32_t field : stored) {
    const std::string type = context.type(constructor.fields[field].type);
    maker.parameters.push_back({type, scope.claim(names.fields[field])});
  }
  const std::string object = scope.claim(context.is_pointer(constructor.type) ? "cell" : "record");
  const Expression contents = start_record(context, id, object, maker.body);
  for (std::size_t position = 0; position < stored.size(); ++position) {
    maker.body.push_back(assign(member(contents, names.fields[stored[position]]),
                                atom(maker.parameters[position].name)));
  }
  const bool has_header = !names.record.empty();
  maker.body.push_back(
      return_value(has_header ? address_of(member(contents, "header")) : atom(object)));
  return maker;
}

}  // namespace tenon::c
