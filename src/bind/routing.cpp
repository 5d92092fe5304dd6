#include "bind/routing.hpp"

#include <algorithm>

#include "bind/c_text.hpp"

namespace tenon::bind {
namespace {

/// The position of the one parameter that passes the test.
std::optional<std::size_t> only(const std::vector<Parameter>& parameters, const auto& test) {
  if (std::ranges::count_if(parameters, test) != 1) return std::nullopt;
  return static_cast<std::size_t>(std::ranges::find_if(parameters, test) - parameters.begin());
}

std::optional<std::size_t> namesake(const std::vector<Parameter>& inner, const Parameter& outer) {
  return only(inner, [&](const Parameter& each) {
    return !outer.name.empty() && each.name == outer.name && each.type->kind == outer.type->kind;
  });
}

/// A function's one `void *`, if its one callback evidently gets that first. In
/// `(void *item, void *user)`, only the names tell.
std::optional<std::size_t> evident_context(const std::vector<Parameter>& parameters,
                                           const std::vector<Parameter>& inner) {
  const auto context = only(parameters, is_context);
  if (!context || !only(parameters, is_callback)) return std::nullopt;
  if (inner.empty() || !is_context(inner.front())) return std::nullopt;
  const auto named = namesake(inner, parameters[*context]);
  return named && *named > 0 && is_context(inner[*named]) ? std::nullopt : context;
}

/// The callback's parameter in which a key comes back: one of its name or its type, or else the
/// first, since a library may pass a handle as its base struct.
std::optional<std::size_t> returning_key(const std::vector<Parameter>& inner,
                                         const Parameter& key) {
  if (const auto named = namesake(inner, key)) return named;
  const auto alike = only(inner, [&](const Parameter& each) {
    return unqualified(*each.type) == unqualified(*key.type);
  });
  if (alike || inner.empty()) return alike;
  const bool are_handles =
      points_to(*key.type, Type::Kind::record) && points_to(*inner[0].type, Type::Kind::record);
  return are_handles ? std::optional<std::size_t>(0) : std::nullopt;
}

}  // namespace

void route_closure(const std::vector<Parameter>& parameters, std::size_t callback,
                   std::vector<SlotHints>& hints) {
  ClosureHints& closure = hints[callback].closure;
  const std::vector<Parameter> inner = inner_parameters(parameters[callback]);
  const auto context = evident_context(parameters, inner);
  std::optional<std::size_t> from;
  if (closure.via) {
    from = namesake(inner, parameters[*closure.via]);
    if (!from) from = only(inner, is_context);
  } else if (context && !hints[*context].pointer && hints[*context].value.empty()) {
    closure.via = context;
    from = 0;
  } else if (closure.per) {
    from = returning_key(inner, parameters[*closure.per]);
  }
  if (from && closure.from.empty()) closure.from = positional_name(*from);
}

}  // namespace tenon::bind
