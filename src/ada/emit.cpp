#include "ada/emit.hpp"

#include <fmt/core.h>

#include "ada/boundary/callback.hpp"
#include "ada/program/units.hpp"
#include "backend/interface.hpp"

namespace tenon::ada {
namespace {

/// A component's package would hide, or replace, a unit of the same name.
void check_unit_name(const AdaEmission& context, Diagnostics& diagnostics) {
  for (const core::TemplateId id : context.inventory.templates) {
    for (const core::Text& header : context.source.templates[id].headers) {
      if (!folded(header.text + ".").starts_with(folded(context.symbols.unit + "."))) continue;
      diagnostics
          .error(header.span,
                 fmt::format("the component's own package is also `{}`", context.symbols.unit))
          .help(std::string(backend::renaming_advice));
    }
  }
}

}  // namespace

backend::Output emit(const mil::Program& program, Macros& macros, const Sources& sources,
                     const Options& options, Diagnostics& diagnostics) {
  const AdaParts inventory = take_inventory(program, macros, sources);
  const Symbols symbols = choose_symbols(program, inventory, options.name);
  AdaEmission context{program, program.source, sources, inventory, symbols};
  check_unit_name(context, diagnostics);
  check_signatures(context, diagnostics);
  if (diagnostics.has_errors()) return {};

  backend::Output output;
  for (const core::TemplateId id : inventory.templates) {
    const core::Template& origin = program.source.templates[id];
    backend::add_libraries(origin, output);
    if (!origin.headers.empty() && backend::is_users(origin.span, sources)) {
      backend::add_once(output.include_folders, backend::folder_of(origin, sources));
    }
  }
  output.files = write_units(context, output.link_flags);
  return output;
}

}  // namespace tenon::ada
