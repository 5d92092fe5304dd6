#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/program.hpp"
#include "support/budget.hpp"

namespace tenon::specialise {

using MonoId = Id<struct MonoTag>;

/// An ML type without variables or abstraction. It tells more apart than a SIL type does: arrays
/// and vectors are laid out alike, but are compared differently.
struct Mono {
  enum class Kind { constructed, record, arrow, any };

  Kind kind = Kind::record;
  /// A type constructor's arguments, a record's fields, or a parameter and a result.
  std::vector<MonoId> parts{};
  core::TyconId tycon{};
  std::vector<std::string> labels{};

  std::size_t position_of(const std::string& label) const;
  bool is_tuple() const;
  friend auto operator<=>(const Mono&, const Mono&) = default;
};

/// What type variables stand for. It also remembers every type that it has been applied to.
struct Substitution {
  Substitution* outer = nullptr;
  std::unordered_map<core::TypeId, MonoId> known{};
  /// Set on an outermost substitution to say what unbound variables become, instead of `unit`.
  MonoId unbound{};
};

/// Interns monomorphic types, so that two are equal when their ids are.
class MonoTypes {
 public:
  explicit MonoTypes(const core::Program& source);

  const Mono& operator[](MonoId type) const { return types_[type]; }
  IdRange<MonoId> ids() const { return types_.ids(); }
  MonoId unit() const { return unit_; }
  MonoId constant(core::TyconId tycon) { return intern({Mono::Kind::constructed, {}, tycon}); }
  MonoId constructed(core::TyconId tycon, MonoId argument) {
    return intern({Mono::Kind::constructed, {argument}, tycon});
  }
  MonoId arrow(MonoId parameter, MonoId result) {
    return intern({Mono::Kind::arrow, {parameter, result}});
  }
  MonoId tuple(std::vector<MonoId> parts);
  /// A type that ML cannot look into. `Layouts::assume` says what it is.
  MonoId opaque(const std::string& name) { return intern({Mono::Kind::any, {}, {}, {name}}); }
  /// The type variable of a polymorphic intrinsic.
  MonoId any() { return intern({Mono::Kind::any}); }

  MonoId instantiate(core::TypeId type, Substitution& substitution);
  Substitution bind(const std::vector<core::TypeId>& parameters,
                    const std::vector<MonoId>& arguments) const;
  /// What `parameters` must be for `scheme` to become `instance`: `unit` where anything will do.
  std::vector<MonoId> arguments_for(const std::vector<core::TypeId>& parameters,
                                    core::TypeId scheme, MonoId instance) const;

  bool is(MonoId type, core::TyconId tycon) const { return types_[type].tycon == tycon; }
  /// Null unless the type is constructed, and its type constructor is defined in this way.
  template <class Definition>
  const Definition* definition(MonoId type) const {
    const core::TyconId tycon = types_[type].tycon;
    return tycon.valid() ? std::get_if<Definition>(&source_.tycons[tycon].definition) : nullptr;
  }

 private:
  using Matches = std::unordered_map<core::TypeId, MonoId>;

  MonoId intern(Mono type);
  void check_limits(MonoId added);
  MonoId instantiate_constructed(const core::Constructed& type, Substitution& substitution);
  void match_type(core::TypeId scheme, MonoId instance, Matches& matches) const;
  void match_constructed(const core::Constructed& scheme, MonoId instance, Matches& matches) const;

  const core::Program& source_;
  Arena<MonoId, Mono> types_;
  std::map<Mono, MonoId> ids_;
  IdMap<MonoId, std::size_t> depths_;
  Budget size_;
  MonoId unit_;
};

}  // namespace tenon::specialise
