#include "elaborate/boundary/keeping.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/names.hpp"

namespace tenon::elaborate {
namespace {

using KeepingKind = core::Keeping::Kind;

/// Whether C gets a pointer to a box of ML's for this parameter.
bool is_boxed(const core::Program& program, const core::Slot& slot) {
  if (slot.callback.valid()) return !program.callbacks[slot.callback].texts.data.text.empty();
  return slot.conversion && slot.conversion->place.value.empty() &&
         !slot.conversion->place.lifetime &&
         program.crossings[slot.conversion->crossing].form == core::Crossing::Form::handle;
}

void add_key(Elaboration& context, const syntax::Name& name, const core::Primitive& primitive,
             core::Keeping& keeping) {
  const auto key = std::ranges::find(primitive.parameters, name.text, &core::Slot::name);
  if (key == primitive.parameters.end()) {
    context.error(name.span, backquoted(name.text) + " is not a parameter");
    return;
  }
  const Crossing crossing = crossing_of(context, key->type);
  if (key->conversion || (crossing != Crossing::direct && crossing != Crossing::string)) {
    context.error(name.span, backquoted(name.text) + " cannot tell one call from another")
        .help("name a parameter that is a scalar, a string or a template's type");
  }
  keeping.kind = KeepingKind::until_replaced;
  keeping.keys.push_back(name.text);
}

void apply_keeping(Elaboration& context, const syntax::SlotMarker& marker,
                   const core::Primitive& primitive, core::Slot& slot) {
  const auto& [word, span] = marker.word;
  const bool is_scoped = word == "scoped";
  core::Keeping& keeping = slot.keeping;
  if (keeping.kind == KeepingKind::none) {
    // A closure that has no `data` is scoped by nature.
    if (is_scoped && slot.callback.valid()) return;
    if (is_scoped && slot.conversion && !slot.conversion->place.lifetime) {
      slot.conversion->place.lifetime = {core::Lifetime::Kind::call};
      return;
    }
    context.error(span,
                  fmt::format("`{}` is only for a callback that has `data`, or a handle", word));
  } else if (keeping.kind == (is_scoped ? KeepingKind::until_replaced : KeepingKind::scoped)) {
    context.error(span, "a parameter cannot be marked both `scoped` and `per`");
  } else if (is_scoped) {
    keeping.kind = KeepingKind::scoped;
  } else if (context.program.templates[primitive.origin].is_ada) {
    context.error(span, "`per` has no meaning in Ada")
        .help("leave it out to keep the closure for ever, or mark the parameter `scoped`");
  } else {
    add_key(context, marker.owner, primitive, keeping);
  }
}

}  // namespace

bool is_about_keeping(const syntax::SlotMarker& marker) {
  return marker.word.text == "scoped" || marker.word.text == "per";
}

void settle_keeping(Elaboration& context, const std::vector<syntax::TemplateSlot>& written,
                    core::Primitive& primitive) {
  for (std::size_t index = 0; index < written.size(); ++index) {
    core::Slot& slot = primitive.parameters[index];
    if (is_boxed(context.program, slot)) slot.keeping.kind = KeepingKind::until_released;
    for (const syntax::SlotMarker& marker : written[index].markers) {
      if (is_about_keeping(marker)) apply_keeping(context, marker, primitive, slot);
    }
  }
}

}  // namespace tenon::elaborate
