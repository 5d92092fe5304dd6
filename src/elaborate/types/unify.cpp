#include "elaborate/types/unify.hpp"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

using Kind = Clash::Kind;

/// Restricts the unknowns of a type so that it admits equality, or finds a part that cannot.
class EqualitySearch {
 public:
  enum class Trust { nothing, generic_parameters, sealed_types };

  EqualitySearch(Types& types, Trust trust) : types_(types), trust_(trust) {}

  std::optional<TypeId> obstacle_in(TypeId type) {
    reach(type);
    while (!waiting_.empty()) {
      const TypeId part = waiting_.back();
      waiting_.pop_back();
      if (!admits(types_.resolve(part))) return part;
    }
    return std::nullopt;
  }

 private:
  void reach(TypeId type) {
    if (seen_.insert(types_.resolve(type)).second) waiting_.push_back(type);
  }

  bool admits(TypeId type) {
    TypeFacts& facts = types_.facts(type);
    return match(
        types_.program().types[type], [&](const core::Unknown&) { return restrict(facts); },
        [&](const core::Parameter&) {
          return facts.equality ||
                 (trust_ == Trust::generic_parameters && facts.level == generic_level);
        },
        [&](const core::Constructed& node) {
          const TyconFacts& tycon = types_.facts(node.tycon);
          if (tycon.equality == Equality::by_arguments) {
            for (std::size_t index = 0; index < tycon.arity; ++index) reach(node.arguments[index]);
          }
          return tycon.equality != Equality::never &&
                 (!tycon.sealed || trust_ == Trust::sealed_types);
        },
        [&](const core::RecordType& node) {
          for (const core::FieldType& field : node.fields) reach(field.type);
          return true;
        },
        [](const auto&) { return false; });
  }

  bool restrict(TypeFacts& unknown) {
    if (unknown.overloading == real_class) return false;
    unknown.overloading &= static_cast<Overloading>(~real_class);
    unknown.insider = trust_ == Trust::sealed_types && (unknown.insider || !unknown.equality);
    unknown.equality = true;
    if (unknown.flexible.valid()) {
      for (const core::FieldType& field : types_.facts(unknown.flexible).fields) reach(field.type);
    }
    return true;
  }

  Types& types_;
  Trust trust_;
  std::vector<TypeId> waiting_;
  std::unordered_set<TypeId> seen_;
};

class Unifier {
 public:
  Unifier(Types& types, Span site) : types_(types), site_(site) {}

  std::optional<Clash> clash;

  void unify(TypeId expected, TypeId found) {
    const TypeId left = types_.resolve(expected);
    const TypeId right = types_.resolve(found);
    if (left == right) return;
    const auto outer = std::exchange(current_, {expected, found});
    if (left == types_.error() || right == types_.error()) {
      spread_error(left == types_.error() ? right : left);
    } else if (is_unknown(left) && is_unknown(right)) {
      merge(std::min(left, right), std::max(left, right));
    } else if (is_unknown(left)) {
      solve(left, found);
    } else if (is_unknown(right)) {
      solve(right, expected);
    } else if (const auto children = types_.pair_children(left, right)) {
      if (is_new_pair(left, right)) {
        for (const auto& [one, other] : *children) unify(one, other);
      }
    } else {
      fail(Kind::different);
    }
    current_ = outer;
  }

 private:
  bool is_unknown(TypeId type) { return types_.as<core::Unknown>(type) != nullptr; }

  /// A type with shared parts is exponentially larger as a tree. Small ones are not worth a table.
  bool is_new_pair(TypeId left, TypeId right) {
    constexpr std::size_t small_type = 64;
    return ++steps_ <= small_type || compared_.emplace(left, right).second;
  }

  bool fail(Kind kind, TypeId culprit = {}) {
    if (!clash) clash = Clash{kind, {}, {}, current_.first, current_.second, culprit};
    return false;
  }

  void link(TypeId unknown, TypeId target) { types_.program().types[unknown] = core::Link{target}; }

  /// What met an error is as doubtful as the error, and must not cause another.
  void spread_error(TypeId type) {
    for (const TypeId part : types_.parts(type)) {
      if (is_unknown(part) && part != types_.error()) link(part, types_.error());
    }
  }

  /// Checks that `type` may be part of what `unknown` stands for, and confines its own unknowns
  /// to the same scope.
  bool absorb(TypeId unknown, TypeId type) {
    const TypeFacts& limits = types_.facts(unknown);
    for (const TypeId part : types_.parts(type)) {
      if (part == unknown) return fail(Kind::circular, unknown);
      TypeFacts& facts = types_.facts(part);
      if (is_unknown(part)) {
        facts.level = std::min(facts.level, limits.level);
        facts.horizon = std::min(facts.horizon, limits.horizon);
      } else if (const auto* node = types_.as<core::Constructed>(part)) {
        if (node->tycon.index >= limits.horizon && !types_.facts(node->tycon).predefined) {
          return fail(Kind::escaping_tycon, part);
        }
      } else if (std::min(facts.level, matching_level) > limits.level) {
        return fail(Kind::escaping_variable, part);
      }
    }
    if (!limits.equality) return true;
    using Trust = EqualitySearch::Trust;
    const std::optional<TypeId> obstacle =
        EqualitySearch(types_, limits.insider ? Trust::sealed_types : Trust::nothing)
            .obstacle_in(type);
    return !obstacle || fail(Kind::no_equality, *obstacle);
  }

  bool has_right_form(const TypeFacts& unknown, TypeId type) {
    if (unknown.overloading != not_overloaded) {
      const auto* node = types_.as<core::Constructed>(type);
      if (node == nullptr) return false;
      // Equality has taken the reals out of the set, and has the better explanation.
      const Overloading excluded = unknown.equality ? real_class : not_overloaded;
      return (types_.facts(node->tycon).overloading & (unknown.overloading | excluded)) != 0;
    }
    if (!unknown.flexible.valid()) return true;
    const auto* record = types_.as<core::RecordType>(type);
    if (record == nullptr) return false;
    for (const core::FieldType& field : types_.facts(unknown.flexible).fields) {
      if (!field_type(record->fields, field.label).valid()) return false;
    }
    return give_shape(types_.family_of(unknown.flexible), type);
  }

  bool give_shape(FlexibleId family, TypeId record) {
    TypeId& shape = types_.facts(family).shape;
    if (!shape.valid()) shape = record;
    return same_labels(*types_.as<core::RecordType>(shape), *types_.as<core::RecordType>(record));
  }

  /// `type` is not an unknown.
  void solve(TypeId unknown, TypeId type) {
    TypeFacts& facts = types_.facts(unknown);
    if (!has_right_form(facts, type)) {
      fail(Kind::different);
      return;
    }
    if (!absorb(unknown, type)) return;
    if (facts.flexible.valid()) {
      const bool known_fields_expected = types_.resolve(current_.first) == unknown;
      const auto& fields = types_.as<core::RecordType>(type)->fields;
      for (const core::FieldType& field : types_.facts(facts.flexible).fields) {
        unify_in_order(field.type, field_type(fields, field.label), known_fields_expected);
      }
      if (clash) return;
    }
    facts.origin = site_;
    link(unknown, types_.last_link(type));
  }

  void unify_in_order(TypeId one, TypeId other, bool first_is_expected) {
    unify(first_is_expected ? one : other, first_is_expected ? other : one);
  }

  static bool are_compatible(const TypeFacts& one, const TypeFacts& other) {
    if (one.overloading == not_overloaded) {
      return other.overloading == not_overloaded || !one.flexible.valid();
    }
    if (other.overloading == not_overloaded) return !other.flexible.valid();
    return (one.overloading & other.overloading) != 0;
  }

  /// Makes two unknowns one. The older stays, which keeps chains of links short.
  void merge(TypeId older, TypeId newer) {
    if (!are_compatible(types_.facts(older), types_.facts(newer))) {
      fail(Kind::different);
      return;
    }
    if (!absorb(older, newer) || !absorb(newer, older)) return;
    TypeFacts& kept = types_.facts(older);
    const TypeFacts& dropped = types_.facts(newer);
    if (dropped.overloading != not_overloaded) {
      const Overloading both = kept.overloading == not_overloaded
                                   ? dropped.overloading
                                   : kept.overloading & dropped.overloading;
      if (both != kept.overloading) kept.origin = dropped.origin;
      kept.overloading = both;
    }
    if (dropped.flexible.valid() && kept.flexible.valid()) {
      merge_records(kept.flexible, dropped.flexible, types_.resolve(current_.first) == older);
      if (clash) return;
    } else if (dropped.flexible.valid()) {
      kept.flexible = dropped.flexible;
      kept.origin = dropped.origin;
      types_.facts(kept.flexible).type = older;
    }
    link(newer, older);
  }

  void merge_records(FlexibleId kept, FlexibleId dropped, bool kept_is_expected) {
    std::vector<core::FieldType>& fields = types_.facts(kept).fields;
    for (const core::FieldType& field : types_.facts(dropped).fields) {
      if (const TypeId known = field_type(fields, field.label); known.valid()) {
        unify_in_order(known, field.type, kept_is_expected);
      } else {
        fields.push_back(field);
        sort_fields(fields);
      }
    }
    const FlexibleId head = types_.family_of(kept);
    const FlexibleId other = types_.family_of(dropped);
    if (head == other) return;
    types_.facts(other).parent = head;
    const TypeId shape = types_.facts(other).shape;
    if (shape.valid() && !give_shape(head, shape)) fail(Kind::different);
  }

  Types& types_;
  Span site_;
  std::size_t steps_ = 0;
  std::set<std::pair<TypeId, TypeId>> compared_;
  /// The expected and the found type that are being unified.
  std::pair<TypeId, TypeId> current_;
};

}  // namespace

std::optional<Clash> unify(Types& types, TypeId expected, TypeId found, Span site) {
  Unifier unifier(types, site);
  unifier.unify(expected, found);
  if (unifier.clash) {
    unifier.clash->expected = expected;
    unifier.clash->found = found;
  }
  return unifier.clash;
}

bool admits_equality(Types& types, TypeId type) {
  return !EqualitySearch(types, EqualitySearch::Trust::generic_parameters).obstacle_in(type);
}

}  // namespace tenon::elaborate
