#include "ada/program/ada_parts.hpp"

#include <algorithm>

#include "mil/traverse.hpp"

namespace tenon::ada {
namespace {

/// Whether the expression may be a part of something that can be assigned.
bool may_be_mutable(const sil::Program& source, const mil::Expression& value) {
  if (value.is<mil::Field>()) return may_be_mutable(source, value.operands[0]);
  if (value.is<mil::Global>()) {
    return std::holds_alternative<sil::Cell>(source.values[value.as<mil::Global>()->value].form);
  }
  if (value.is<mil::Conditional>()) {
    return may_be_mutable(source, value.operands[1]) || may_be_mutable(source, value.operands[2]);
  }
  const auto* use = value.as<mil::Primitive>();
  return use != nullptr && !source.primitives[use->primitive].pure;
}

void note_sharing(const sil::Program& source, const mil::Expression& node, AdaParts& inventory) {
  if (const auto* cell = node.as<mil::GlobalAddress>()) {
    inventory.aliased_globals.emplace(cell->value, node.type);
  } else if (node.is<mil::Address>() && node.operands[0].is<mil::Field>()) {
    const mil::Field& field = *node.operands[0].as<mil::Field>();
    inventory.aliased_fields.emplace(field.constructor, field.index);
  } else if (const auto* call = node.as<mil::Call>()) {
    for (std::size_t position = 0; position < node.operands.size(); ++position) {
      const mil::Expression& argument = node.operands[position];
      if (inventory.users_types.contains(argument.type) && may_be_mutable(source, argument)) {
        inventory.exposed_parameters.emplace(call->function, position);
      }
    }
  }
}

/// The first identifier of the unit that a template's `header` names, folded.
std::string root_of(const core::Text& header) {
  return folded(header.text.substr(0, header.text.find('.')));
}

void find_users_types(const mil::Program& program, const Sources& sources, AdaParts& inventory) {
  const auto is_found = [&](mil::TypeId type) { return inventory.users_types.contains(type); };
  for (const mil::TypeId type : inventory.types) {
    const auto* foreign = std::get_if<sil::ForeignType>(&program.source.types[type]);
    if (foreign != nullptr && backend::is_users(foreign->definition.spelling.span, sources)) {
      inventory.users_types.insert(type);
    }
  }
  for (const mil::TypeId type : program.types) {
    if (program.layouts[type].shape != mil::Shape::flat) continue;
    const std::vector<mil::TypeId> parts = mil::parts_of(program.source, type);
    if (std::any_of(parts.begin(), parts.end(), is_found)) inventory.users_types.insert(type);
  }
}

void note_names(const mil::Program& program, Macros& macros, const Sources& sources,
                AdaParts& inventory) {
  const sil::Program& source = program.source;
  const auto note_tokens = [&](const Tokens& tokens, const Span& span) {
    add_direct_names(tokens, inventory.template_names);
    add_prefixes(tokens, inventory.prefixes);
    if (backend::is_users(span, sources)) add_declared_names(tokens, inventory.users_names);
  };
  const auto note = [&](const core::Text& text) {
    note_tokens(tokenise_macro(text.text), text.span);
  };
  for (const mil::PrimitiveId id : inventory.used_primitives) {
    note_tokens(macros.reading(source, id).tokens, source.primitives[id].text.span);
  }
  for (const Trampoline& each : inventory.trampolines) {
    const sil::Callback& callback = source.callbacks[each.callback];
    for (const core::Text* text : backend::texts_of(callback)) note(*text);
  }
  for (const mil::TypeId type : inventory.types) {
    const auto* foreign = std::get_if<sil::ForeignType>(&source.types[type]);
    if (foreign == nullptr) continue;
    note(foreign->definition.spelling);
    note(foreign->definition.finaliser);
  }
  for (const core::TemplateId id : inventory.templates) {
    for (const core::Text& code : source.templates[id].code) note(code);
    for (const core::Text& header : source.templates[id].headers) {
      inventory.template_names.insert(root_of(header));
      if (backend::is_users(header.span, sources)) inventory.users_names.insert(root_of(header));
    }
  }
}

}  // namespace

AdaParts take_inventory(const mil::Program& program, Macros& macros, const Sources& sources) {
  const sil::Program& source = program.source;
  AdaParts inventory{backend::take_inventory(program)};
  for (const mil::PrimitiveId id : inventory.used_primitives) {
    const Macros::Reading& macro = macros.reading(source, id);
    inventory.primitives.emplace(id, prepare(source, source.primitives[id], macro, sources));
  }
  find_users_types(program, sources, inventory);
  const auto note = [&](const mil::Expression& node) { note_sharing(source, node, inventory); };
  for (const mil::Function& function : program.functions)
    mil::for_each_node_in(function.body, note);
  for (const mil::Static& object : program.statics) {
    for (const std::vector<mil::Expression>& row : object.rows) {
      for (const mil::Expression& field : row) mil::for_each_node(field, note);
    }
  }
  note_names(program, macros, sources, inventory);
  return inventory;
}

}  // namespace tenon::ada
