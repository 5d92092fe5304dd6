#pragma once

#include <map>
#include <optional>
#include <vector>

#include "mil/primitive_usage.hpp"
#include "mil/program.hpp"
#include "sil/effects.hpp"
#include "sil/late_reads.hpp"

namespace tenon::mil {

/// What the lowering of every function shares: facts about the whole program.
class Lowering {
 public:
  /// Lays out the types that `functions` and the boundary mention.
  Lowering(Program& program, const std::vector<FunctionId>& functions, MacroReader& macros);

  const sil::Program& source() const { return program_.source; }
  const Layouts& layouts() const { return program_.layouts; }
  const sil::EffectAnalysis& effects() const { return effects_; }
  const sil::SpaceAnalysis& space() const { return space_; }
  const PrimitiveUsage& usage(PrimitiveId primitive);
  /// See `MacroReader::split_by_result`.
  const std::vector<PrimitiveId>& parts_of_primitive(PrimitiveId primitive);
  /// See `MacroReader::renews_frames`.
  bool target_renews_frames() const { return macros_.renews_frames(); }

  TypeId type_of(ValueId value) const;
  bool is_unit(ValueId value) const { return layouts().is_unit(source().type_of(value)); }
  /// The host calls it, so its signature stays as SIL has it.
  bool is_root(FunctionId function) const { return roots_[function]; }
  /// Absent if the function gives nothing back.
  TypeId result_type(FunctionId function) const { return results_[function]; }
  /// The record that holds the function's results, or absent if it needs none.
  ConstructorId result_record(FunctionId function) const { return records_[function]; }

  /// A value that is not a SIL local.
  Expression nonlocal(ValueId value) const;
  Expression integer(TypeId type, std::int64_t value);
  /// `fields` has an expression for each SIL field.
  Expression construct(ConstructorId constructor, std::vector<Expression> fields) const;
  Expression field(ConstructorId constructor, std::uint32_t index, Expression record) const;

 private:
  void choose_result(FunctionId function);
  Expression constant_constructor(ConstructorId constructor) const;

  Program& program_;
  MacroReader& macros_;
  sil::EffectAnalysis effects_;
  sil::SpaceAnalysis space_;
  IdMap<PrimitiveId, std::optional<PrimitiveUsage>> usages_;
  IdMap<PrimitiveId, std::optional<std::vector<PrimitiveId>>> parts_;
  IdMap<FunctionId, bool> roots_;
  IdMap<FunctionId, TypeId> results_;
  IdMap<FunctionId, ConstructorId> records_;
  std::map<std::vector<TypeId>, ConstructorId> records_by_types_;
};

/// The types of the values that cross the boundary in exports and callbacks.
std::vector<TypeId> boundary_types(const sil::Program& program);

/// The types of a primitive's parameters and results, or none if they are an intrinsic's.
std::vector<TypeId> slot_types(const sil::Primitive& primitive);

}  // namespace tenon::mil
