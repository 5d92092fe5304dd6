#pragma once

#include <map>
#include <utility>
#include <vector>

#include "sil/program.hpp"
#include "specialise/types/mono_types.hpp"
#include "specialise/types/type_names.hpp"

namespace tenon::specialise {

/// One constructor of one instance of a datatype.
struct Variant {
  sil::ConstructorId constructor;
  /// Absent for a constant.
  MonoId argument{};
  /// The argument is a record whose fields are the constructor's own.
  bool spread = false;
};

/// Gives monomorphic types their SIL types.
///
/// A datatype gets its constructors only when one of them is used. A datatype that is not regular
/// has infinitely many instances, of which a program uses a few.
class Layouts {
 public:
  Layouts(const core::Program& source, MonoTypes& types, TypeNames& names, sil::Program& target)
      : source_(source), types_(types), names_(names), target_(target) {}

  sil::TypeId of(MonoId type);
  void assume(MonoId opaque, sil::TypeId layout) { layouts_[opaque] = layout; }
  sil::ConstructorId record_constructor(MonoId type) { return target_.sole_constructor(of(type)); }
  const Variant& variant(MonoId type, core::ConstructorId constructor);
  /// The types of the fields of a variant's SIL constructor.
  std::vector<MonoId> field_types(const Variant& variant) const;

 private:
  sil::TypeId lay_out(MonoId type);
  sil::TypeId lay_out_constructed(MonoId type);
  std::vector<sil::Field> record_fields(MonoId record);
  Variant add_variant(MonoId type, core::ConstructorId id, Substitution& substitution);

  const core::Program& source_;
  MonoTypes& types_;
  TypeNames& names_;
  sil::Program& target_;
  IdMap<MonoId, sil::TypeId> layouts_;
  std::map<std::pair<MonoId, core::ConstructorId>, Variant> variants_;
};

}  // namespace tenon::specialise
