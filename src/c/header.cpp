#include "c/header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "backend/interface.hpp"
#include "c/exports.hpp"
#include "c/literal.hpp"
#include "c/services.hpp"
#include "c/template_code.hpp"

namespace tenon::c {
namespace {

constexpr std::string_view wide_types = R"(/* ML's 64-bit int and word. */
#ifndef TENON_WIDE_TYPES
#define TENON_WIDE_TYPES
#if LONG_MAX > 0x7FFFFFFF
typedef long tenon_int64;
typedef unsigned long tenon_word64;
#elif defined __GNUC__
__extension__ typedef long long tenon_int64;
__extension__ typedef unsigned long long tenon_word64;
#else
typedef long long tenon_int64;
typedef unsigned long long tenon_word64;
#endif
#endif
)";

bool uses_wide_types(const Context& context) {
  const std::vector<sil::Slot> slots = backend::public_slots(context.source);
  return std::any_of(slots.begin(), slots.end(), [&](const sil::Slot& slot) {
    return slot.type == context.source.scalar_type(core::Scalar::int64) ||
           slot.type == context.source.scalar_type(core::Scalar::word64);
  });
}

/// Starts an include guard, which `#endif` is to close.
void print_guard(std::string name, Printer& printer) {
  for (char& letter : name)
    letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  printer.raw(fmt::format("#ifndef {0}\n#define {0}", name));
}

void print_prototype(const Function& function, Printer& printer) {
  if (!function.comment.empty()) {
    printer.separate();
    printer.raw(comment(function.comment));
  }
  printer.line(signature_of(function) + ";");
}

void print_export(const Context& context, const sil::Export& exported, Printer& printer) {
  printer.separate();
  if (exported.returns_struct) {
    printer.open("typedef struct {");
    for (const Variable& field : result_fields(context, exported))
      printer.line(declarator(field.type, field.name) + ";");
    printer.close("} " + exported.c_name + "_result;");
  }
  print_prototype(declare_export(context, exported), printer);
}

void print_public_types(const Context& context, Printer& printer) {
  for (const core::TemplateId id : backend::public_templates(context.source)) {
    const core::Template& origin = context.source.templates[id];
    print_includes(context, origin, printer);
    Printer types("");
    print_code(context, origin, CodePart::types, types);
    if (types.text().empty()) continue;
    print_guard("TENON_TEMPLATE_" + identifier_for(origin.name), printer);
    print_code(context, origin, CodePart::types, printer);
    printer.raw("#endif");
  }
  printer.separate();
  if (uses_wide_types(context)) printer.raw(wide_types);
  printer.separate();
  for (const sil::ExportedType& handle : context.source.component->types) {
    printer.line(fmt::format("typedef struct {} *{};", context.symbols.types[handle.type].record,
                             handle.c_name));
  }
}

}  // namespace

void print_header(const Context& context, Printer& printer) {
  print_guard("TENON_" + context.symbols.prefix + "_H", printer);
  printer.separate();
  if (uses_wide_types(context)) printer.raw("#include <limits.h>");
  printer.raw("#include <stddef.h>\n\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
  print_public_types(context, printer);
  for (const sil::Export& exported : context.source.component->exports)
    print_export(context, exported, printer);
  for (const Function& service : write_services(context)) print_prototype(service, printer);
  printer.raw("\n#ifdef __cplusplus\n}\n#endif\n\n#endif");
}

}  // namespace tenon::c
