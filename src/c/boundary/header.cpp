#include "c/boundary/header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "backend/interface.hpp"
#include "c/boundary/exports.hpp"
#include "c/boundary/services.hpp"
#include "c/macros/template_code.hpp"
#include "c/tree/literal.hpp"
#include "c/tree/token.hpp"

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

/// The object-like macros with small letters in the headers of ISO C, POSIX and Windows.
constexpr std::string_view lower_case_macros =
    " math_errhandling st_atime st_ctime st_mtime sa_handler sa_sigaction si_addr si_band si_pid"
    " si_status si_uid si_value si_fd si_int si_ptr h_addr h_errno s6_addr d_fileno ifr_name"
    " ifr_addr sched_priority sigev_notify_function ut_name ut_time L_tmpnam P_tmpdir small ";

/// A host may include any header before ours. By custom a macro is in capitals, and `I` is the
/// only standard one of a single letter.
bool may_be_hosts_macro(const std::string& name) {
  const auto is_small = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  if (std::ranges::any_of(name, is_small)) return is_among(name, lower_case_macros);
  return name == "I" || (name.size() > 1 && name.front() != '_');
}

bool uses_wide_types(const CEmission& context) {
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

std::string spare_name(std::string name, const std::vector<Variable>& neighbours) {
  while (std::ranges::find(neighbours, name, &Variable::name) != neighbours.end()) name += '_';
  return name;
}

void print_prototype(Function function, Printer& printer) {
  for (Variable& parameter : function.parameters) {
    if (may_be_hosts_macro(parameter.name))
      parameter.name = spare_name(parameter.name, function.parameters);
  }
  if (!function.comment.empty()) {
    printer.separate();
    printer.raw(comment(function.comment));
  }
  printer.line(signature_of(function) + ";");
}

/// Hosts use the field by its name, so it gets another only where that name is a macro.
void print_field(const Variable& field, const std::vector<Variable>& fields, Printer& printer) {
  const std::string declaration = declarator(field.type, field.name) + ";";
  if (!may_be_hosts_macro(field.name)) return printer.line(declaration);
  printer.raw("#ifdef " + field.name);
  printer.line(declarator(field.type, spare_name(field.name, fields)) + ";");
  printer.raw("#else");
  printer.line(declaration);
  printer.raw("#endif");
}

void print_export(const CEmission& context, const sil::Export& exported, Printer& printer) {
  printer.separate();
  if (exported.returns_struct) {
    printer.open("typedef struct {");
    const std::vector<Variable> fields = result_fields(context, exported);
    for (const Variable& field : fields) print_field(field, fields, printer);
    printer.close("} " + exported.c_name + "_result;");
  }
  print_prototype(declare_export(context, exported), printer);
}

void print_public_types(const CEmission& context, Printer& printer) {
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

void print_header(const CEmission& context, Printer& printer) {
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
