#include "specialise/boundary/handles.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/read.hpp"

namespace tenon::specialise {

std::string give_handle(Body& body, Snippet& snippet, const core::Member& member,
                        sil::ValueId value, const core::Lifetime& lifetime) {
  using Kind = core::Lifetime::Kind;
  Specialisation& context = body.context;
  const sil::ValueId made = body.code.construct(handle_box(context, member.crossing), {value});
  const std::string box = snippet.pass(member.name + "_box", made);
  const std::string size = "sizeof *" + box;
  const bool is_noted = context.has_owners && is_given_back(context.source, member.crossing);
  const auto kind = member.crossing.index;
  if (lifetime.kind == Kind::call) {
    return is_noted ? fmt::format("tn_noted_handle({}, {}, {})", kind, box, size) : box;
  }
  std::string handle = box;
  if (lifetime.kind == Kind::forever || lifetime.kind == Kind::owned) {
    const std::string owner = lifetime.kind == Kind::owned ? lifetime.text : "NULL";
    handle = fmt::format("tn_owned_handle({}, {}, {})", owner, box, size);
  } else if (context.has_owners) {
    handle = fmt::format("tn_new_owner({}, {})", box, size);
  } else {
    snippet.acquire(fmt::format("tn_retain({});", box));
  }
  return is_noted ? fmt::format("tn_note_handle({}, {}, {})", kind, handle, size) : handle;
}

bool is_given_back(const core::Program& source, core::CrossingId id) {
  const auto holds_handle = [&](const core::Member& slot) {
    return core::has_part(source, slot.crossing, [&](core::CrossingId part) { return part == id; });
  };
  const auto passes_handle = [&](const core::Crossing& function) {
    return function.signature.valid() &&
           std::ranges::any_of(source.signatures[function.signature].parameters.front().slots,
                               holds_handle);
  };
  return source.crossings[id].form == core::Crossing::Form::handle &&
         std::any_of(source.crossings.begin(), source.crossings.end(), passes_handle);
}

}  // namespace tenon::specialise
