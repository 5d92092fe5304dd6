#include "ada/program/types.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "ada/boundary/boundary.hpp"
#include "backend/interface.hpp"

namespace tenon::ada {
namespace {

/// Whether the collector must look inside what a pointer of this type designates.
bool designates_pointers(const AdaEmission& context, mil::TypeId type) {
  const mil::Layouts& layouts = context.program.layouts;
  const mil::TypeId element = backend::element_of(context.source, type);
  if (element.valid()) return layouts[element].has_pointers;
  const auto& records = layouts[type].records;
  return is_finalised(context.source, type) ||
         std::any_of(records.begin(), records.end(),
                     [&](mil::ConstructorId id) { return layouts[id].has_pointers; });
}

class TypeDeclarer {
 public:
  TypeDeclarer(const AdaEmission& context, Printer& printer)
      : context_(context),
        source_(context.source),
        layouts_(context.program.layouts),
        names_(context.symbols.types),
        printer_(printer) {
    for (const sil::Slot& slot : backend::public_slots(source_)) public_.insert(slot.type);
    if (!source_.component) return;
    for (const sil::ExportedType& handle : source_.component->types) public_.insert(handle.type);
  }

  /// Pointers come first, to incomplete records, so that any type may then mention any other.
  void print() {
    const std::vector<mil::TypeId>& types = context_.inventory.types;
    for (const mil::TypeId type : types) declare_foreign(type);
    for (const auto& [type, primitive] : context_.inventory.host_functions) {
      printer_.line(fmt::format("type {} is access {};", names_[type].name,
                                host_profile(context_, primitive)));
      printer_.line(
          fmt::format("function {} is new Tenon.Kept ({});", names_[type].own, names_[type].name));
    }
    printer_.separate();
    for (const mil::TypeId type : types) declare_enumeration(type);
    printer_.separate();
    for (const mil::TypeId type : types) {
      const bool is_boxed = layouts_[type].shape == mil::Shape::boxed && !public_.contains(type);
      if (is_boxed || is_finalised(source_, type)) print_pointer_type(context_, type, printer_);
    }
    for (const mil::TypeId type : context_.symbols.containers) {
      print_pointer_type(context_, type, printer_);
    }
    for (const mil::TypeId type : types) {
      if (layouts_[type].shape == mil::Shape::flat) define_flat(type);
    }
    for (const mil::TypeId type : types) {
      if (layouts_[type].shape == mil::Shape::boxed) define_boxed(type);
      if (is_finalised(source_, type)) define_cell(type, "", "Contents : " + names_[type].bare);
    }
    for (const mil::TypeId type : context_.symbols.containers) define_container(type);
    printer_.separate();
  }

 private:
  bool is_users(mil::TypeId type) const { return context_.inventory.users_types.contains(type); }

  void declare_foreign(mil::TypeId type) {
    const auto* foreign = std::get_if<sil::ForeignType>(&source_.types[type]);
    if (foreign == nullptr || !foreign->definition.origin.valid()) return;
    if (!public_.contains(type)) print_foreign_type(context_, type, printer_);
    if (!names_[type].declares_bare) printer_.line("use type " + names_[type].bare + ";");
  }

  void declare_enumeration(mil::TypeId type) {
    const bool is_enumeration = layouts_[type].shape == mil::Shape::enumeration;
    const std::string& name = is_enumeration ? names_[type].name : names_[type].kinds;
    if (name.empty()) return;
    std::vector<std::string> literals;
    for (const mil::ConstructorId id : source_.datatype(type)->constructors) {
      literals.push_back(context_.symbols.constructors[id].enumerator);
    }
    printer_.line(fmt::format("type {} is ({});", name, fmt::join(literals, ", ")));
  }

  void define_boxed(mil::TypeId type) {
    const TypeNames& names = names_[type];
    printer_.separate();
    if (!names.kinds.empty()) return define_variants(type, names.cell, "");
    printer_.open("type " + names.cell + " is record");
    for (const mil::ConstructorId id : layouts_[type].records) define_fields(id);
    printer_.close("end record;");
  }

  /// GNAT copies a variant record in a loop, up to the size that its discriminant gives. So a type
  /// that is passed by value has variants only if it needs them, and then inside a plain record.
  void define_flat(mil::TypeId type) {
    const TypeNames& names = names_[type];
    printer_.separate();
    if (!names.variant.empty())
      define_variants(type, names.variant, " := " + names.kinds + "'First");
    printer_.open("type " + names.name + " is record");
    if (!names.variant.empty()) {
      printer_.line("Choice : " + names.variant + ";");
    } else {
      if (!names.kinds.empty()) printer_.line(names.discriminant + " : " + names.kinds + ";");
      define_fields(layouts_[type].records.front());
    }
    printer_.close(is_users(type) ? "end record;"
                                  : "end record with Convention => Ada_Pass_By_Copy;");
  }

  void define_variants(mil::TypeId type, const std::string& name, const std::string& initial) {
    const TypeNames& names = names_[type];
    const std::string start =
        fmt::format("type {} ({} : {}{}) is ", name, names.discriminant, names.kinds, initial);
    if (layouts_[type].records.empty()) return printer_.line(start + "null record;");
    printer_.open(start + "record");
    printer_.open("case " + names.discriminant + " is");
    std::vector<std::string> constants;
    for (const mil::ConstructorId id : source_.datatype(type)->constructors) {
      const std::string& enumerator = context_.symbols.constructors[id].enumerator;
      if (layouts_[id].fields.empty()) {
        constants.push_back(enumerator);
        continue;
      }
      printer_.open("when " + enumerator + " =>");
      define_fields(id);
      printer_.close();
    }
    if (!constants.empty()) {
      printer_.line(fmt::format("when {} => null;", fmt::join(constants, " | ")));
    }
    printer_.close("end case;");
    printer_.close("end record;");
  }

  void define_fields(mil::ConstructorId id) {
    for (const std::uint32_t index : layouts_[id].storage_order) {
      const bool is_aliased = context_.inventory.aliased_fields.contains({id, index});
      printer_.line(fmt::format("{} : {}{};", context_.symbols.constructors[id].fields[index],
                                is_aliased ? "aliased " : "",
                                context_.type(source_.constructors[id].fields[index].type)));
    }
  }

  void define_cell(mil::TypeId type, const std::string& discriminant, const std::string& field) {
    printer_.separate();
    printer_.open("type " + names_[type].cell + discriminant + " is record");
    printer_.line(field + ";");
    printer_.close("end record;");
  }

  void define_container(mil::TypeId type) {
    const TypeNames& names = names_[type];
    const mil::TypeId element_type = backend::element_of(source_, type);
    const std::string element = context_.type(element_type);
    if (names.cell.empty()) return;
    if (names.items.empty()) return define_cell(type, "", "Contents : " + element);
    printer_.separate();
    printer_.line(fmt::format("type {} is array ({} range <>) of {}{};", names.items,
                              context_.support("Int"), element,
                              is_users(element_type) ? "" : " with Suppress_Initialization"));
    define_cell(type, " (Length : " + context_.support("Array_Length") + ")",
                "Items : " + names.items + " (1 .. Length)");
  }

  const AdaEmission& context_;
  const sil::Program& source_;
  const mil::Layouts& layouts_;
  const IdMap<mil::TypeId, TypeNames>& names_;
  Printer& printer_;
  std::set<mil::TypeId> public_;
};

}  // namespace

void print_foreign_type(const AdaEmission& context, mil::TypeId type, Printer& printer) {
  const TypeNames& names = context.symbols.types[type];
  if (!names.declares_bare) return;
  const std::string& spelling =
      std::get<sil::ForeignType>(context.source.types[type]).definition.spelling.text;
  const Tokens tokens = tokenise(spelling);
  const bool is_subtype = !tokens.empty() && is_direct_name(tokens, 0);
  printer.verbatim(
      fmt::format("{} {} is {};", is_subtype ? "subtype" : "type", names.bare, spelling));
}

void print_pointer_type(const AdaEmission& context, mil::TypeId type, Printer& printer) {
  const TypeNames& names = context.symbols.types[type];
  const char* pool = designates_pointers(context, type) ? "Heap" : "Atomic_Heap";
  if (!names.cell.empty()) printer.line("type " + names.cell + ";");
  printer.line(fmt::format("type {} is access all {} with Simple_Storage_Pool => Tenon.{};",
                           names.name, context.cell_type(type), pool));
}

void print_types(const AdaEmission& context, Printer& printer) {
  TypeDeclarer(context, printer).print();
}

}  // namespace tenon::ada
