#include "elaborate/modules/functor_agreement.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

/// Whether one type in a functor's signature could give both of two applications' types. Where
/// that is hard to tell, it could.
class ResultComparison {
 public:
  ResultComparison(Types& types, const FunctorApplication& first, const FunctorApplication& second)
      : types_(types), first_(first), second_(second) {}

  bool explains(TypeId one, TypeId other) {
    if (is_own(first_, one) || is_own(second_, other)) return true;
    if (in_arguments(first_.argument, second_.argument, one, other)) return true;
    return all_children(one, other, &ResultComparison::explains);
  }

 private:
  /// True of a type that the application made.
  bool is_own(const FunctorApplication& application, TypeId type) {
    const auto* node = types_.as<core::Constructed>(type);
    return node != nullptr && node->tycon.index >= application.first_tycon &&
           node->tycon.index < application.end_tycon;
  }

  bool may_equal(TypeId one, TypeId other) {
    return all_children(one, other, &ResultComparison::may_equal);
  }

  bool in_arguments(const Environment& first, const Environment& second, TypeId one, TypeId other) {
    for (const auto* entry : first.types.entries()) {
      const TypeFunction& left = entry->meaning.function;
      const TypeFunction& right = second.types.find(entry->name)->function;
      if (!left.parameters.empty()) return true;
      if (may_equal(left.body, one) && may_equal(right.body, other)) return true;
    }
    for (const auto* entry : first.structures.entries()) {
      const Environment& peer = second.structures.find(entry->name)->members;
      if (in_arguments(entry->meaning.members, peer, one, other)) return true;
    }
    return false;
  }

  bool all_children(TypeId one, TypeId other, bool (ResultComparison::*holds)(TypeId, TypeId)) {
    types_.size().spend();
    const auto is_open = [&](TypeId type) {
      return types_.as<core::Unknown>(type) != nullptr ||
             types_.as<core::Parameter>(type) != nullptr;
    };
    if (is_open(one) || is_open(other)) return true;
    const auto pairs = types_.pair_children(one, other);
    return pairs && std::all_of(pairs->begin(), pairs->end(), [&](const auto& pair) {
             return (this->*holds)(pair.first, pair.second);
           });
  }

  Types& types_;
  const FunctorApplication& first_;
  const FunctorApplication& second_;
};

}  // namespace

std::vector<std::string> undetermined_values(Elaboration& context, const Environment& result) {
  std::vector<std::string> names;
  for (const auto* entry : result.values.entries()) {
    if (context.types.has_unknown(entry->meaning.type)) names.push_back(entry->name);
  }
  return names;
}

void check_applications_agree(Elaboration& context, const Environment& scope) {
  std::unordered_map<const FunctorFindings*, const FunctorApplication*> firsts;
  for (const FunctorApplication& later : context.open_applications) {
    const FunctorApplication& first = *firsts.emplace(later.findings.get(), &later).first->second;
    for (const std::string& name : later.findings->undetermined) {
      const TypeId one = first.result.values.find(name)->type;
      const TypeId other = later.result.values.find(name)->type;
      if (ResultComparison(context.types, first, later).explains(one, other)) continue;
      context
          .error(later.span,
                 fmt::format("two applications of this functor disagree on the type of `{}`", name))
          .captioned("here it has the type " + quoted_type(context, scope, other))
          .label(first.span, "here it has the type " + quoted_type(context, scope, one))
          .note(
              "the value is not polymorphic, so its type may only vary with the functor's "
              "argument");
    }
  }
}

}  // namespace tenon::elaborate
