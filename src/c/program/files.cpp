#include "c/program/files.hpp"

#include <fmt/core.h>

#include <utility>

#include "backend/interface.hpp"
#include "c/boundary/callback.hpp"
#include "c/boundary/entries.hpp"
#include "c/boundary/exports.hpp"
#include "c/boundary/header.hpp"
#include "c/macros/template_code.hpp"
#include "c/program/data.hpp"
#include "c/program/function.hpp"
#include "c/program/helpers.hpp"
#include "c/program/types.hpp"
#include "c/runtime/tracers.hpp"
#include "c/tree/literal.hpp"

namespace tenon::c {
namespace {

/// The functions are written first, because they decide which helpers and strings must precede
/// them.
class FileWriter {
 public:
  explicit FileWriter(CEmission& context)
      : context_(context),
        name_(context.options.name),
        public_(backend::public_templates(context.source)) {}

  std::vector<File> write() {
    std::vector<File> files(context_.partition.units.size());
    for (std::size_t unit = 1; unit < files.size(); ++unit) files[unit] = later_unit(unit);
    files[0] = first_unit();
    if (context_.partition.is_split()) files.push_back(shared_header());
    if (context_.source.component) {
      Printer printer =
          start(context_.symbols.services.header, "The C interface of " + name_ + ".");
      print_header(context_, printer);
      files.push_back(finish(printer));
    }
    return files;
  }

 private:
  static Printer start(const std::string& file_name, const std::string& description) {
    Printer printer(file_name);
    printer.raw(banner(description));
    return printer;
  }

  static File finish(const Printer& printer) {
    std::string text = printer.text();
    if (text.ends_with("\n\n")) text.pop_back();
    return {printer.file_name(), std::move(text)};
  }

  void include(const std::string& suffix, Printer& printer) const {
    printer.raw(include_directive('"' + name_ + suffix + '"'));
  }

  std::vector<Function> functions_of(std::size_t unit) {
    std::vector<Function> functions;
    for (const mil::Function* function : context_.partition.units[unit]) {
      for (Function& each : write_function(context_, *function)) {
        functions.push_back(std::move(each));
      }
    }
    return functions;
  }

  File later_unit(std::size_t unit) {
    Printer printer = start(fmt::format("{}_{}.c", name_, unit + 1),
                            fmt::format("Part {} of {}.", unit + 1, name_));
    include("_internal.h", printer);
    print_prototypes(unit, printer);
    for (const Function& function : functions_of(unit)) printer.function(function);
    return finish(printer);
  }

  File first_unit() {
    std::vector<Function> functions = functions_of(0);
    std::vector<Function> trampolines;
    for (const Trampoline& trampoline : context_.inventory.trampolines) {
      trampolines.push_back(write_trampoline(context_, trampoline));
    }
    const std::vector<Function> entry_points = write_entry_points(context_);
    Printer statics("");
    print_statics(context_, statics);

    Printer printer = start(name_ + ".c", "The program " + name_ + ".");
    if (context_.partition.is_split()) {
      printer.raw("#define TN_FIRST_UNIT");
      include("_internal.h", printer);
      print_templates(false, printer);
    } else {
      print_declarations(printer);
    }
    printer.raw(statics.text());
    if (!context_.partition.is_split()) print_type_helpers(context_, printer);
    print_template_helpers(context_, printer);
    print_tracers(context_, printer);
    print_prototypes(0, printer);
    print_callback_declarations(trampolines, printer);
    for (const Function& function : functions) printer.function(function);
    for (const Function& function : trampolines) printer.function(function);
    for (const Function& function : entry_points) printer.function(function);
    return finish(printer);
  }

  File shared_header() {
    Printer printer = start(name_ + "_internal.h", "What the parts of " + name_ + " share.");
    print_declarations(printer);
    print_static_declarations(context_, printer);
    print_type_helpers(context_, printer);
    for (const mil::Function& function : context_.program.functions) {
      if (context_.partition.is_shared[function.id]) printer.line(prototype_of(context_, function));
    }
    return finish(printer);
  }

  void print_declarations(Printer& printer) {
    include("_runtime.h", printer);
    if (context_.source.component) {
      printer.raw(include_directive('"' + context_.symbols.services.header + '"'));
    }
    print_templates(true, printer);
    print_types(context_, printer);
    print_strings(context_, printer);
    print_globals(context_, printer);
  }

  bool is_in_every_unit(core::TemplateId id) const {
    return !context_.partition.is_split() || context_.inventory.templates_with_types.contains(id) ||
           is_repeatable(context_.source.templates[id], context_.sources);
  }

  void print_templates(bool in_every_unit, Printer& printer) const {
    std::vector<core::TemplateId> chosen;
    for (const core::TemplateId id : context_.inventory.templates) {
      if (is_in_every_unit(id) == in_every_unit) chosen.push_back(id);
    }
    printer.separate();
    for (const core::TemplateId id : chosen) {
      if (!public_.contains(id)) print_includes(context_, context_.source.templates[id], printer);
    }
    for (const core::TemplateId id : chosen) {
      if (context_.source.component && context_.source.component->origin == id) {
        print_header_definitions(context_, printer);
      }
      printer.separate();
      const CodePart part = public_.contains(id) ? CodePart::rest : CodePart::all;
      print_code(context_, context_.source.templates[id], part, printer);
    }
    printer.separate();
  }

  /// Only a function that is called before its definition needs one.
  void print_prototypes(std::size_t unit, Printer& printer) const {
    printer.separate();
    IdMap<mil::FunctionId, bool> is_declared;
    for (const mil::Function* function : context_.partition.units[unit]) {
      is_declared[function->id] = true;
      for (const mil::FunctionId callee : context_.inventory.functions[function->id].callees) {
        if (context_.partition.is_shared[callee] || std::exchange(is_declared[callee], true))
          continue;
        printer.line(prototype_of(context_, *context_.inventory.functions[callee].function));
      }
    }
  }

  void print_callback_declarations(const std::vector<Function>& trampolines,
                                   Printer& printer) const {
    for (const Function& function : trampolines) {
      printer.line(function.specifiers + signature_of(function) + ";", function.origin);
    }
    for (const Trampoline& trampoline : context_.inventory.trampolines) {
      const std::string variable = waiting_closure(context_, trampoline);
      if (!variable.empty()) printer.line(variable);
    }
  }

  CEmission& context_;
  const std::string& name_;
  const std::set<core::TemplateId> public_;
};

}  // namespace

std::string banner(const std::string& description) {
  return comment(fmt::format("{} {}", description, backend::generated_notice)) + "\n\n";
}

std::vector<File> write_program_files(CEmission& context) {
  return FileWriter(context).write();
}

}  // namespace tenon::c
