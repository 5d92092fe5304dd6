#include "c/boundary/header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "backend/interface.hpp"
#include "c/boundary/boundary.hpp"
#include "c/boundary/exports.hpp"
#include "c/boundary/services.hpp"
#include "c/macros/template_code.hpp"
#include "c/names/reserved.hpp"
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

bool uses_wide_types(const CEmission& context) {
  const auto is_wide = [](std::string_view spelling) {
    return std::ranges::any_of(words_in(spelling), [](std::string_view word) {
      return is_among(word, " tenon_int64 tenon_word64 ");
    });
  };
  for (const core::PublicType& type : context.source.component->public_types.declarations) {
    if (std::ranges::any_of(type.members, is_wide, &core::PublicMember::type)) return true;
  }
  return std::ranges::any_of(backend::public_slots(context.source), [&](const sil::Slot& slot) {
    return is_wide(outer_type(context, {"", slot.type}, Audience::host));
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
  if (exported.returns_struct) {
    printer.separate();
    printer.open("typedef struct {");
    const std::vector<Variable> fields = result_fields(context, exported);
    for (const Variable& field : fields) print_field(field, fields, printer);
    printer.close("} " + exported.c_name + "_result;");
  }
  print_prototype(declare_export(context, exported), printer);
}

void print_enumerators(const core::PublicType& type, Printer& printer) {
  printer.open("typedef enum " + type.name + " {");
  for (const core::PublicMember& each : type.members) {
    printer.line(each.name + (&each == &type.members.back() ? "" : ","));
  }
  printer.close("} " + type.name + ";");
}

void print_members(const CEmission& context, const core::PublicType& type, Printer& printer) {
  std::vector<Variable> fields;
  for (const core::PublicMember& member : type.members)
    fields.push_back({member.type, member.name});
  spell_out_hidden_types(context, fields);
  printer.open("typedef struct " + type.name + " {");
  for (const Variable& field : fields) printer.line(declarator(field.type, field.name) + ";");
  printer.close("} " + type.name + ";");
}

void print_declaration(const CEmission& context, const core::PublicType& type, Printer& printer) {
  using Kind = core::PublicType::Kind;
  printer.separate();
  if (!type.description.empty()) printer.raw(comment(type.description));
  if (type.kind == Kind::enumeration) return print_enumerators(type, printer);
  if (type.kind == Kind::structure) return print_members(context, type, printer);
  printer.line(fmt::format("typedef struct {} *{};", type.tag, type.name));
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
  for (const core::PublicType& type : context.source.component->public_types.declarations) {
    print_declaration(context, type, printer);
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
