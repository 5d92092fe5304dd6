#include "elaborate/modules/signature_match.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "elaborate/modules/realisation.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/laziness.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

/// A member of the structure, beside its specification.
template <class Meaning>
struct Member {
  /// The long name from the structure that is being matched.
  std::string name;
  const Meaning& specified;
  const Meaning& actual;
};

const char* describe(Status status) {
  if (status == Status::variable) return "value";
  return status == Status::constructor ? "constructor" : "exception";
}

/// Errors come in the order of the signature's text.
template <class Meaning>
auto in_source_order(const NameMap<Meaning>& members) {
  auto entries = members.entries();
  std::stable_sort(entries.begin(), entries.end(), [](const auto* left, const auto* right) {
    return left->meaning.span.begin < right->meaning.span.begin;
  });
  return entries;
}

class Matcher {
 public:
  Matcher(Elaboration& context, const Environment& scope, const Signature& signature,
          const Ascription& ascription)
      : context_(context),
        types_(context.types),
        scope_(scope),
        signature_(signature),
        ascription_(ascription),
        actual_types_(context.types),
        abstract_types_(context.types) {}

  Environment match(const Environment& actual) {
    // Messages name the structure's types as its own text does.
    scope_.types.extend(actual.types);
    scope_.structures.extend(actual.structures);
    realise(signature_.members, actual, "");
    for (const TyconId tycon : signature_.flexible) {
      if (actual_types_.defines(tycon)) continue;
      const TypeFunction unknown{context_.program.tycons[tycon].parameters, types_.error()};
      actual_types_.define(tycon, unknown);
      abstract_types_.define(tycon, unknown);
    }
    return enrich(signature_.members, actual, "");
  }

 private:
  Realisation& visible_types() { return has_hidden_ ? abstract_types_ : actual_types_; }

  bool should_hide(const TypeFunction& function) {
    if (ascription_.hiding != Hiding::phantoms) return ascription_.hiding == Hiding::all;
    if (function.parameters.empty()) return false;
    const std::vector<TypeId> parts = types_.parts(function.body);
    return std::any_of(function.parameters.begin(), function.parameters.end(),
                       [&](TypeId parameter) {
                         return std::find(parts.begin(), parts.end(), parameter) == parts.end();
                       });
  }

  /// Finds what the structure has for each flexible type.
  void realise(const Environment& specified, const Environment& actual, const std::string& prefix) {
    for (const auto* entry : specified.types.entries()) {
      const TyconId tycon = types_.tycon_of(entry->meaning.function);
      const TypeStructure* type = actual.types.find(entry->name);
      if (type == nullptr || !is_flexible(tycon)) continue;
      if (type->function.parameters.size() != types_.facts(tycon).arity) continue;
      // Of several names for one type, the one that introduced it is trusted.
      const std::string name = prefix + entry->name;
      if (actual_types_.defines(tycon) && name != types_.facts(tycon).path) continue;
      actual_types_.define(tycon, type->function);
      const bool hidden = should_hide(type->function);
      abstract_types_.define(tycon, hidden ? hide(tycon, type->function) : type->function);
      has_hidden_ = has_hidden_ || hidden;
    }
    for (const auto* entry : specified.structures.entries()) {
      if (const Structure* inner = actual.structures.find(entry->name)) {
        realise(entry->meaning.members, inner->members, prefix + entry->name + ".");
      }
    }
  }

  /// A new abstract type that stands for `representation`.
  TypeFunction hide(TyconId flexible, const TypeFunction& representation) {
    const TyconFacts& facts = types_.facts(flexible);
    Equality equality = facts.equality;
    // The Basis has array types beside `array` that admit equality whatever their elements.
    if (equality != Equality::never && context_.is_library(ascription_.span)) {
      const std::vector<TypeId> functions(facts.arity, types_.arrow(context_.unit, context_.unit));
      if (admits_equality(types_, types_.apply(representation, functions))) {
        equality = Equality::always;
      }
    }
    const syntax::Name name{facts.path, context_.program.tycons[flexible].span};
    const TyconId tycon = new_tycon(context_, name, representation.parameters, equality);
    context_.program.tycons[tycon].definition = core::Abstract{representation.body};
    types_.facts(tycon).lazy = facts.lazy;
    return types_.function_of(tycon);
  }

  /// The specified member of this name; reports it if the structure lacks it.
  template <class Meaning>
  const Meaning* find(const Environment& actual, NameMap<Meaning> Environment::*space,
                      const typename NameMap<Meaning>::Entry& entry, const std::string& prefix,
                      const char* kind) {
    const Meaning* found = (actual.*space).find(entry.name);
    if (found != nullptr || actual.incomplete || excused_.contains(prefix + entry.name))
      return found;
    Diagnostic& error = context_.error(
        ascription_.span,
        fmt::format("{} lacks the {} `{}{}`", ascription_.subject, kind, prefix, entry.name));
    label_user_code(context_, error, entry.meaning.span, "the signature specifies it here");
    suggest(error, entry.name, names_in(actual.*space));
    if (!error.advice.empty())
      error.advice.replace(0, error.advice.find('`'), "is it misspelt as ");
    return nullptr;
  }

  Environment enrich(const Environment& specified, const Environment& actual,
                     const std::string& prefix) {
    Environment seen{.incomplete = specified.incomplete};
    for (const auto* entry : in_source_order(specified.types)) {
      if (match_type(*entry, actual, prefix)) continue;
      for (const auto* constructor : entry->meaning.constructors.entries()) {
        excused_.insert(prefix + constructor->name);
      }
    }
    for (const auto* entry : in_source_order(specified.structures)) {
      const Structure* inner = find(actual, &Environment::structures, *entry, prefix, "structure");
      const Environment members =
          inner != nullptr ? inner->members : Environment{.incomplete = true};
      seen.structures.bind(entry->name,
                           {enrich(entry->meaning.members, members, prefix + entry->name + "."),
                            entry->meaning.span});
    }
    for (const auto* entry : in_source_order(specified.values)) {
      seen.values.bind(entry->name, see_value(*entry, actual, prefix));
    }
    for (const auto* entry : specified.types.entries()) {
      TypeStructure type{visible_types()(entry->meaning.function), {}, entry->meaning.span};
      for (const auto* constructor : entry->meaning.constructors.entries()) {
        type.constructors.bind(constructor->name, *seen.values.find(constructor->name));
      }
      seen.types.bind(entry->name, std::move(type));
    }
    return seen;
  }

  bool match_type(const NameMap<TypeStructure>::Entry& entry, const Environment& actual,
                  const std::string& prefix) {
    const bool is_forced = is_forced_type(context_, entry.meaning);
    // The lazy datatype's other name has the error.
    if (is_forced && actual.types.find(entry.name) == nullptr) return false;
    const TypeStructure* type = find(actual, &Environment::types, entry, prefix, "type");
    if (type == nullptr) return false;
    const std::string name = is_forced ? declared_type_name(entry.name) : entry.name;
    const Member<TypeStructure> member{prefix + name, entry.meaning, *type};
    const bool is_lazy = actual.types.find(forced_type_name(entry.name)) != nullptr;
    return check_laziness(member, is_lazy) && check_type(member);
  }

  bool is_flexible(TyconId tycon) const {
    return std::binary_search(signature_.flexible.begin(), signature_.flexible.end(), tycon);
  }

  /// `is_lazy` tells of the structure's type.
  bool check_laziness(const Member<TypeStructure>& member, bool is_lazy) {
    const TypeStructure& specified = member.specified;
    if (!is_lazy && is_lazy_datatype(context_, specified) &&
        is_flexible(lazy_datatype_of(context_, specified.function.body)->tycon)) {
      return refuse(member, "type", "it should be a lazy datatype");
    }
    if (is_lazy && member.actual.constructors.empty() && !specified.constructors.empty()) {
      return refuse(member, "datatype", "it is lazy, and its specification is not");
    }
    return true;
  }

  Value see_value(const NameMap<Value>::Entry& entry, const Environment& actual,
                  const std::string& prefix) {
    Value seen = entry.meaning;
    seen.type = visible_types()(seen.type);
    const Value* value = find(actual, &Environment::values, entry, prefix, describe(seen.status));
    const std::string name = prefix + entry.name;
    if (value != nullptr && !excused_.contains(name) &&
        check_value({name, entry.meaning, *value})) {
      seen.referent = value->referent;
    }
    return seen;
  }

  /// The place of the member where the user wrote it, and else that of the ascription.
  template <class Meaning>
  Span place_of(const Member<Meaning>& member) const {
    return context_.is_library(member.actual.span) ? ascription_.span : member.actual.span;
  }

  template <class Meaning>
  std::string complaint(const Member<Meaning>& member, const char* kind) const {
    return fmt::format("the {} `{}` of {} does not match its specification", kind, member.name,
                       ascription_.subject);
  }

  /// Returns false, as a check that has failed does.
  template <class Meaning>
  bool cite(Diagnostic& error, const Member<Meaning>& member) {
    label_user_code(context_, error, member.specified.span, "the signature specifies it here");
    const Span use = ascription_.span;
    const Span specified = member.specified.span;
    if (specified.file != use.file || specified.begin < use.begin || specified.end > use.end) {
      label_user_code(context_, error, use, "the signature is applied here");
    }
    return false;
  }

  template <class Meaning>
  bool refuse(const Member<Meaning>& member, const char* kind, std::string reason) {
    Diagnostic& error = context_.error(place_of(member), complaint(member, kind));
    return cite(error.captioned(std::move(reason)), member);
  }

  template <class Meaning>
  bool agree(const Member<Meaning>& member, const char* kind, TypeId expected, TypeId found) {
    const std::optional<Clash> clash = unify(types_, expected, found, member.specified.span);
    return !clash ||
           cite(report_clash(context_, scope_, *clash, place_of(member), complaint(member, kind)),
                member);
  }

  bool check_type(const Member<TypeStructure>& member) {
    const TypeFunction& specified = member.specified.function;
    const TypeFunction& actual = member.actual.function;
    if (types_.resolve(actual.body) == types_.error()) return false;
    if (actual.parameters.size() != specified.parameters.size()) {
      return refuse(
          member, "type",
          fmt::format("it takes {}, and should take {}",
                      counted(actual.parameters.size(), "argument"), specified.parameters.size()));
    }
    if (!check_constructors(member)) return false;
    if (!agree(member, "type", actual_types_(specified.body),
               types_.apply(actual, specified.parameters))) {
      return false;
    }
    // A datatype's equality follows from its constructors, unless sharing demands more.
    const TyconId tycon = types_.tycon_of(specified);
    if (!tycon.valid() || types_.facts(tycon).equality == Equality::never) return true;
    if (types_.facts(tycon).sealed) return true;
    return admits_equality(types_, actual.body) ||
           refuse(member, "type",
                  fmt::format("it should admit equality, and {} does not",
                              quoted_type(context_, scope_, actual.body)));
  }

  /// The types of the constructors are checked with the values.
  bool check_constructors(const Member<TypeStructure>& member) {
    const NameMap<Value>& specified = member.specified.constructors;
    const NameMap<Value>& actual = member.actual.constructors;
    if (specified.empty()) return true;
    if (actual.empty()) return refuse(member, "type", "it should be a datatype");
    for (const std::string_view name : names_in(specified)) {
      if (actual.find(name) != nullptr) continue;
      return refuse(member, "datatype", "it lacks the constructor " + backquoted(name));
    }
    for (const std::string_view name : names_in(actual)) {
      if (specified.find(name) != nullptr) continue;
      return refuse(member, "datatype", "the signature has no constructor " + backquoted(name));
    }
    return true;
  }

  /// The specified type's variables stay rigid, so the actual type must be at least as general.
  bool check_value(const Member<Value>& member) {
    const Value& actual = member.actual;
    const Status status = member.specified.status;
    if (status != Status::variable && status != actual.status) {
      return refuse(
          member, describe(actual.status),
          status == Status::exception ? "it should be an exception" : "it should be a constructor");
    }
    const TypeId instance = actual.polymorphic
                                ? types_.instantiate(actual.type, matching_level, actual.span)
                                : actual.type;
    return agree(member, describe(actual.status), actual_types_(member.specified.type), instance);
  }

  Elaboration& context_;
  Types& types_;
  Environment scope_;
  const Signature& signature_;
  const Ascription& ascription_;
  Realisation actual_types_;
  /// The same, but with a new tycon for each type that is hidden.
  Realisation abstract_types_;
  bool has_hidden_ = false;
  /// The constructors of datatypes that have had their error.
  std::unordered_set<std::string> excused_;
};

}  // namespace

Environment match_signature(Elaboration& context, const Environment& scope,
                            const Environment& members, const Signature& signature,
                            const Ascription& ascription) {
  return Matcher(context, scope, signature, ascription).match(members);
}

}  // namespace tenon::elaborate
