#include "backend/used_parts.hpp"

#include "mil/traverse.hpp"

namespace tenon::backend {
namespace {

Mentions mentions_of(const mil::Function& function) {
  Mentions mentions{&function};
  mil::for_each_statement(function.body, [&](const mil::Statement& statement) {
    ++mentions.size;
    if (const auto* macro = statement.as<mil::Macro>())
      mentions.primitives.insert(macro->primitive);
  });
  mil::for_each_node_in(function.body, [&](const mil::Expression& node) {
    ++mentions.size;
    if (const auto* call = node.as<mil::Call>()) mentions.callees.insert(call->function);
    if (const auto* use = node.as<mil::Primitive>()) mentions.primitives.insert(use->primitive);
    if (const auto* global = node.as<mil::Global>()) mentions.globals.insert(global->value);
    if (const auto* cell = node.as<mil::GlobalAddress>()) mentions.globals.insert(cell->value);
  });
  return mentions;
}

class Taker {
 public:
  explicit Taker(const mil::Program& program) : program_(program) {}

  UsedParts take() {
    for (const mil::TypeId type : program_.types) add_type(type);
    for (const mil::Function& function : program_.functions) {
      const Mentions& mentions = inventory_.functions[function.id] = mentions_of(function);
      for (const mil::PrimitiveId primitive : mentions.primitives) add_primitive(primitive);
    }
    if (program_.source.component) add_component(*program_.source.component);
    return std::move(inventory_);
  }

 private:
  void add_type(mil::TypeId type) {
    if (!seen_types_.insert(type).second) return;
    const auto* foreign = std::get_if<sil::ForeignType>(&program_.source.types[type]);
    if (foreign != nullptr && foreign->definition.origin.valid()) {
      inventory_.templates.insert(foreign->definition.origin);
      inventory_.templates_with_types.insert(foreign->definition.origin);
    }
    inventory_.types.push_back(type);
  }

  void add_slots(const std::vector<sil::Slot>& slots) {
    for (const sil::Slot& slot : slots) {
      if (std::holds_alternative<sil::ForeignType>(program_.source.types[slot.type])) {
        add_type(slot.type);
      }
    }
  }

  void add_host_function(mil::PrimitiveId id) {
    const sil::Primitive& primitive = program_.source.primitives[id];
    inventory_.host_functions.emplace(primitive.parameters.at(0).type, id);
    add_slots(primitive.parameters);
    add_slots(primitive.results);
  }

  void add_primitive(mil::PrimitiveId id) {
    if (!inventory_.used_primitives.insert(id).second) return;
    const sil::Primitive& primitive = program_.source.primitives[id];
    if (primitive.calls_host) return add_host_function(id);
    if (primitive.origin.valid()) inventory_.templates.insert(primitive.origin);
    add_slots(primitive.parameters);
    add_slots(primitive.results);
    for (const sil::Slot& slot : primitive.parameters) {
      if (!slot.callback.valid()) continue;
      const sil::Callback& callback = program_.source.callbacks[slot.callback];
      inventory_.trampolines.insert(trampoline_for(primitive, slot));
      inventory_.templates.insert(callback.origin);
      add_slots(callback.parameters);
      add_slots(callback.results);
    }
  }

  void add_component(const sil::Component& component) {
    if (component.origin.valid()) inventory_.templates.insert(component.origin);
    for (const sil::ExportedType& exported : component.types) add_type(exported.type);
    for (const sil::Export& exported : component.exports) {
      add_slots(exported.results);
      for (const sil::ExportParameter& parameter : exported.parameters) {
        add_slots({parameter.slot});
        if (parameter.host_call.valid()) add_host_function(parameter.host_call);
      }
    }
  }

  const mil::Program& program_;
  UsedParts inventory_;
  std::set<mil::TypeId> seen_types_;
};

}  // namespace

Trampoline trampoline_for(const sil::Primitive& primitive, const sil::Slot& parameter) {
  Trampoline trampoline{parameter.callback, 0};
  for (const sil::Slot& earlier : primitive.parameters) {
    if (earlier.name == parameter.name) break;
    if (earlier.callback == parameter.callback) ++trampoline.ordinal;
  }
  return trampoline;
}

UsedParts take_inventory(const mil::Program& program) {
  return Taker(program).take();
}

}  // namespace tenon::backend
