#include "ada/program/units.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "ada/boundary/boundary.hpp"
#include "ada/boundary/callback.hpp"
#include "ada/boundary/exports.hpp"
#include "ada/boundary/finalisers.hpp"
#include "ada/program/data.hpp"
#include "ada/program/exceptions.hpp"
#include "ada/program/function.hpp"
#include "ada/program/types.hpp"
#include "ada/text/literal.hpp"
#include "backend/interface.hpp"
#include "backend/state.hpp"

namespace tenon::ada {
namespace {

/// The specification needs the types of the templates that it mentions, but no more of their code.
bool defines_type(const core::Text& code) {
  const Tokens tokens = tokenise(code.text);
  return !tokens.empty() && tokens.front().is_one_of(" type subtype ");
}

class UnitWriter {
 public:
  UnitWriter(AdaEmission& context, const std::vector<std::string>& link_flags)
      : context_(context),
        source_(context.source),
        symbols_(context.symbols),
        link_flags_(link_flags),
        public_(backend::public_templates(source_)) {}

  std::vector<backend::File> write() {
    if (source_.component) return {package_body(), component_specification()};
    return {main_procedure(), package_body(), program_specification()};
  }

 private:
  static Printer start(const std::string& description) {
    Printer printer;
    printer.comment(description + " " + std::string(backend::generated_notice));
    printer.separate();
    return printer;
  }

  static backend::File finish(const std::string& unit, const char* extension, Printer& printer) {
    printer.close("end " + unit + ";");
    return {folded(unit) + extension, printer.text()};
  }

  backend::File main_procedure() const {
    Printer printer = start("The program " + symbols_.unit + ".");
    printer.line("with Tenon;");
    printer.line("with " + symbols_.package + ";");
    printer.separate();
    printer.open("procedure " + symbols_.unit + " is");
    printer.begin();
    printer.line(fmt::format("Tenon.Run ({}.{}'Access);", symbols_.package, symbols_.start));
    return finish(symbols_.unit, ".adb", printer);
  }

  backend::File program_specification() const {
    Printer printer = start("The ML code of " + symbols_.unit + ".");
    printer.open("package " + symbols_.package + " is");
    printer.line("procedure " + symbols_.start + ";");
    return finish(symbols_.package, ".ads", printer);
  }

  /// A unit of the Basis is named only if text in use mentions it, so that comparing large
  /// integers, say, does not need GMP.
  bool is_needed(const core::Text& header) const {
    const std::string last_name = header.text.substr(header.text.rfind('.') + 1);
    return backend::is_users(header.span, context_.sources) ||
           context_.inventory.prefixes.contains(folded(last_name));
  }

  std::vector<std::string> units_of(const std::set<core::TemplateId>& templates) const {
    std::vector<std::string> units;
    for (const core::TemplateId id : templates) {
      for (const core::Text& header : source_.templates[id].headers) {
        if (is_needed(header)) backend::add_once(units, header.text);
      }
    }
    return units;
  }

  void print_code(const std::set<core::TemplateId>& templates, bool in_specification,
                  Printer& printer) const {
    for (const core::TemplateId id : templates) {
      for (const core::Text& code : source_.templates[id].code) {
        if ((public_.contains(id) && defines_type(code)) != in_specification) continue;
        printer.verbatim(code.text);
        printer.separate();
      }
    }
  }

  bool has_unbounded_strings() const {
    const auto has_text_field = [](const sil::Export& exported) {
      return exported.returns_struct &&
             std::any_of(exported.results.begin(), exported.results.end(), is_string);
    };
    const std::vector<sil::Export>& exports = source_.component->exports;
    return !symbols_.visible.optional_string.empty() ||
           std::any_of(exports.begin(), exports.end(), has_text_field);
  }

  void print_public_types(Printer& printer) const {
    const PublicNames& names = symbols_.visible;
    print_code(public_, true, printer);
    declare_public_types(context_, printer);
    std::set<mil::TypeId> types;
    for (const sil::Slot& slot : backend::public_slots(source_)) types.insert(slot.type);
    for (const mil::TypeId type : types) print_foreign_type(context_, type, printer);
    for (const sil::ExportedType& handle : source_.component->types) {
      printer.line("type " + context_.type(handle.type) + " is private;");
    }
    for (const auto& [element, name] : names.arrays) {
      printer.line(fmt::format("type {} is array (Positive range <>) of {};", name,
                               host_type(context_, element)));
    }
    if (names.optional_string.empty()) return;
    printer.separate();
    printer.open("type " + names.optional_string + " (Present : Boolean := False) is record");
    printer.open("case Present is");
    printer.line(fmt::format("when True => Value : {}.Unbounded_String;", unbounded));
    printer.line("when False => null;");
    printer.close("end case;");
    printer.close("end record;");
  }

  backend::File component_specification() const {
    const std::vector<sil::ExportedType>& handles = source_.component->types;
    Printer printer = start("The Ada interface of " + symbols_.unit + ".");
    printer.line("pragma Warnings (Off);");
    if (has_unbounded_strings()) printer.line(fmt::format("with {};", unbounded));
    printer.line("with Interfaces;");
    for (const std::string& unit : units_of(public_)) printer.line("with " + unit + ";");
    if (!handles.empty()) printer.line("private with Tenon;");
    printer.separate();
    printer.open("package " + symbols_.package + " with Elaborate_Body is");
    printer.separate();
    printer.comment("An ML exception that escapes is raised as this, with its message.");
    printer.line(symbols_.visible.error + " : exception;");
    printer.separate();
    print_public_types(printer);
    declare_exports(context_, printer);
    printer.separate();
    if (!handles.empty()) printer.next("private");
    for (const sil::ExportedType& handle : handles) {
      print_pointer_type(context_, handle.type, printer);
      printer.line("pragma No_Heap_Finalization (" + context_.type(handle.type) + ");");
    }
    return finish(symbols_.package, ".ads", printer);
  }

  void print_context_clause(Printer& printer) const {
    printer.line("pragma Suppress (All_Checks);");
    printer.line("pragma Warnings (Off);");
    printer.separate();
    std::vector<std::string> units = units_of(context_.inventory.templates);
    if (source_.uncaught.valid()) backend::add_once(units, "Tenon.Process");
    if (!context_.inventory.host_functions.empty()) backend::add_once(units, "Tenon.Kept");
    if (!context_.inventory.trampolines.empty()) {
      backend::add_once(units, "System.Address_To_Access_Conversions");
    }
    printer.line("with Interfaces; use Interfaces;");
    printer.line("with System;");
    printer.line("with Tenon; use Tenon;");
    std::sort(units.begin(), units.end());
    for (const std::string& unit : units) printer.line("with " + unit + ";");
    if (source_.component) {
      // Its top level runs as it is elaborated.
      units.insert(units.begin(), "Tenon");
      printer.line(fmt::format("pragma Elaborate_All ({});", fmt::join(units, ", ")));
    }
    printer.separate();
  }

  void add_top_level(Printer& printer) {
    printer.line(context_.support("Enter") + ";");
    print_links(context_, printer);
    printer.line(symbols_.functions[source_.main] + ";");
    if (!source_.component) return;
    printer.open("if " + context_.exceptions().raised + " then");
    printer.line(context_.exceptions().report + ";");
    printer.close("end if;");
    for (const mil::GlobalVariable& global : backend::changing_globals(context_.program)) {
      printer.line(
          fmt::format("Tenon.Watch ({0}'Address, {0}'Size);", symbols_.values.at(global.value)));
    }
    printer.line(context_.support("Mark") + ";");
  }

  /// What the functions call for is known only once they are written.
  backend::File package_body() {
    Printer data(1);
    Printer functions(1);
    Printer trampolines(1);
    print_data(context_, data);
    print_trampolines(context_, functions, trampolines);
    print_functions(context_, functions);
    if (source_.component) print_error_report(context_, functions);
    functions.append(trampolines);
    if (source_.component) {
      print_exports(context_, functions);
      functions.separate();
      functions.begin();
      add_top_level(functions);
    } else {
      Subprogram code(context_.local_scope());
      add_top_level(code.body);
      code.print("", "procedure " + symbols_.start, symbols_.start, functions);
    }

    Printer printer = start("The ML code of " + symbols_.unit + ".");
    print_context_clause(printer);
    printer.open("package body " + symbols_.package + " is");
    printer.separate();
    printer.line("pragma Discard_Names;");
    for (const std::string& flag : link_flags_) {
      printer.line("pragma Linker_Options (" + string_literal(flag) + ");");
    }
    printer.separate();
    print_code(context_.inventory.templates, false, printer);
    print_types(context_, printer);
    print_zeroes(context_, printer);
    printer.separate();
    printer.append(data);
    print_exception_support(context_, printer);
    print_finalisers(context_, printer);
    printer.separate();
    printer.append(functions);
    if (!source_.component) printer.separate();
    return finish(symbols_.package, ".adb", printer);
  }

  AdaEmission& context_;
  const sil::Program& source_;
  const Symbols& symbols_;
  const std::vector<std::string>& link_flags_;
  const std::set<core::TemplateId> public_;
};

}  // namespace

std::vector<backend::File> write_units(AdaEmission& context,
                                       const std::vector<std::string>& link_flags) {
  return UnitWriter(context, link_flags).write();
}

}  // namespace tenon::ada
