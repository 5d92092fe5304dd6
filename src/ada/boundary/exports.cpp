#include "ada/boundary/exports.hpp"

#include <fmt/core.h>

#include "ada/boundary/boundary.hpp"
#include "backend/hints.hpp"

namespace tenon::ada {
namespace {

/// An export as the host sees it.
class Interface {
 public:
  Interface(const AdaEmission& context, std::size_t position)
      : exported(context.source.component->exports[position]),
        name(context.symbols.visible.exports[position]),
        record(context.symbols.visible.results[position]),
        code(context.local_scope({folded(context.symbols.functions[exported.function])})) {
    for (const auto& [slot, host_call] : exported.parameters) {
      parameters.push_back({code.names.claim(backend::hint_for_parameter(context.program, slot)),
                            host_call.valid()
                                ? "not null access " + host_profile(context, host_call)
                                : host_parameter(context, slot)});
    }
    if (exported.returns_struct) name_fields(context);
    const bool is_plain = !exported.returns_struct && !exported.results.empty();
    profile =
        heading(name, parameters, is_plain ? host_type(context, exported.results[0]) : record);
  }

  const sil::Export& exported;
  const std::string& name;
  const std::string& record;
  Subprogram code;
  std::vector<Variable> parameters;
  std::vector<Variable> fields;
  std::string profile;

 private:
  /// A component hides only the types of those that follow it.
  void name_fields(const AdaEmission& context) {
    Words types;
    for (const sil::Slot& slot : exported.results) {
      const bool is_text = slot.passing == sil::Passing::string;
      fields.push_back(
          {"", is_text ? std::string(unbounded) + ".Unbounded_String" : host_type(context, slot)});
      add_direct_names(tokenise(fields.back().type), types);
    }
    NameScope scope([&](const std::string& word) { return types.contains(word); },
                    public_identifier_for);
    for (std::size_t at = 0; at < fields.size(); ++at) {
      const std::string& label = exported.results[at].name;
      fields[at].name = scope.claim(label.starts_with('_') ? "field" + label.substr(1) : label);
    }
  }
};

void add_export_result(Interface& interface, InwardCall& call, Values values) {
  const std::vector<sil::Slot>& slots = interface.exported.results;
  if (slots.empty()) return;
  std::vector<std::string> associations;
  for (std::size_t at = 0; at < interface.fields.size(); ++at) {
    Phrase value = call.result(slots[at], values);
    if (slots[at].passing == sil::Passing::string) {
      value = applied(std::string(unbounded) + ".To_Unbounded_String", {value});
    }
    associations.push_back(interface.fields[at].name + " => " + value.text);
  }
  const Phrase result =
      associations.empty() ? call.result(slots[0], values) : aggregate(associations);
  interface.code.body.line("return " + result.text + ";");
}

void print_export(AdaEmission& context, std::size_t position, Printer& printer) {
  Interface interface(context, position);
  const sil::Export& exported = interface.exported;
  Subprogram& code = interface.code;
  enter_component(context, code);
  InwardCall call(context, code);
  for (std::size_t at = 0; at < exported.parameters.size(); ++at) {
    const std::string& name = interface.parameters[at].name;
    if (exported.parameters[at].host_call.valid()) {
      // ML may keep the subprogram, so the host must see to it that it lasts long enough.
      const std::string& keep = context.symbols.types[exported.parameters[at].slot.type].own;
      call.pass_as_it_is(applied(keep, {{name + "'Address"}}));
      call.pass_as_it_is({"System.Null_Address"});
    } else {
      call.pass(exported.parameters[at].slot, {name});
    }
  }
  Values values = call.make(exported.function);
  if (context.function(exported.function).raises) {
    code.when({context.exceptions().raised}, context.exceptions().report + ";");
  }
  add_export_result(interface, call, std::move(values));
  code.print(context.position(exported.span) + ": " + exported.description, interface.profile,
             interface.name, printer);
}

/// A component hides a type of its own name.
std::string member_type(const AdaEmission& context, const core::PublicType& record,
                        const core::PublicMember& member) {
  if (member.scalar) return host_type(context, context.source.scalar_type(*member.scalar));
  const auto hides = [&](const core::PublicMember& each) {
    return folded(each.name) == folded(member.type);
  };
  const bool is_hidden = std::any_of(record.members.begin(), record.members.end(), hides);
  return is_hidden ? "Standard." + context.symbols.package + "." + member.type : member.type;
}

std::string handle_parameter(const AdaEmission& context) {
  return context.local_scope().claim("handle");
}

/// `name` is that of `Retain` or `Release`.
std::string handle_service(const AdaEmission& context, const std::string& name, mil::TypeId type) {
  return heading(name, {{handle_parameter(context), context.type(type)}}, "");
}

void print_handle_service(const AdaEmission& context, const std::string& name, const char* action,
                          mil::TypeId type, Printer& printer) {
  Subprogram code(context.local_scope());
  const std::string handle = handle_parameter(context);
  code.when({handle + " /= null"}, fmt::format("Tenon.{} ({}.all'Address);", action, handle));
  code.print("", handle_service(context, name, type), name, printer);
}

}  // namespace

void declare_public_types(const AdaEmission& context, Printer& printer) {
  for (const core::PublicType& type : context.source.component->public_types.declarations) {
    if (!type.description.empty()) printer.comment(type.description);
    if (type.kind == core::PublicType::Kind::enumeration) {
      std::string literals;
      for (const core::PublicMember& each : type.members) {
        literals += (literals.empty() ? "" : ", ") + each.name;
      }
      printer.line(fmt::format("type {} is ({});", type.name, literals));
    } else {
      printer.open("type " + type.name + " is record");
      for (const core::PublicMember& member : type.members) {
        printer.line(member.name + " : " + member_type(context, type, member) + ";");
      }
      printer.close("end record;");
    }
    printer.separate();
  }
}

void declare_exports(const AdaEmission& context, Printer& printer) {
  const sil::Component& component = *context.source.component;
  const PublicNames& names = context.symbols.visible;
  for (std::size_t position = 0; position < component.exports.size(); ++position) {
    const Interface interface(context, position);
    printer.separate();
    if (interface.exported.returns_struct) {
      printer.open("type " + interface.record + " is record");
      for (const Variable& field : interface.fields)
        printer.line(field.name + " : " + field.type + ";");
      printer.close("end record;");
      printer.separate();
    }
    printer.comment(interface.exported.description);
    printer.line(interface.profile + ";");
  }
  printer.separate();
  if (!component.types.empty()) {
    printer.comment(
        "A handle in Ada's heap stays alive until it is released as often as retained.");
  }
  for (const sil::ExportedType& handle : component.types) {
    printer.line(handle_service(context, names.retain, handle.type) + ";");
    printer.line(handle_service(context, names.release, handle.type) + ";");
  }
  printer.separate();
  printer.comment("With the arena, frees what ML can no longer reach.");
  printer.line(heading(names.reset, {}, "") + ";");
}

void print_exports(AdaEmission& context, Printer& printer) {
  const sil::Component& component = *context.source.component;
  const PublicNames& names = context.symbols.visible;
  for (std::size_t position = 0; position < component.exports.size(); ++position) {
    print_export(context, position, printer);
  }
  for (const sil::ExportedType& handle : component.types) {
    print_handle_service(context, names.retain, "Retain", handle.type, printer);
    print_handle_service(context, names.release, "Release", handle.type, printer);
  }
  printer.line(heading(names.reset, {}, "") + " renames Tenon.Reset;");
}

}  // namespace tenon::ada
