#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "sil/boundary.hpp"
#include "sil/function.hpp"

namespace tenon::sil {

struct MemoryMode;

/// A whole program. Types, constructors and values that nothing mentions are garbage, and may be
/// out of date; only what a function that is not removed reaches has meaning.
class Program {
 public:
  Program();

  Arena<TypeId, Type> types;
  Arena<ConstructorId, Constructor> constructors;
  Arena<ValueId, Value> values;
  Arena<FunctionId, Function> functions;
  /// Holds every intrinsic that the Basis's templates claim, used or not, so passes can add calls.
  Arena<PrimitiveId, Primitive> primitives;
  Arena<CallbackId, Callback> callbacks;
  Arena<core::TemplateId, core::Template> templates;

  /// Evaluates the top-level declarations. No parameters, no results.
  FunctionId main;
  /// In an executable, reports an exception and ends the process. It takes an `exn`, and its code
  /// ends in `Unreachable`. Absent once it is known that no primitive's call is `fatal`.
  FunctionId uncaught;
  /// Absent for an executable.
  std::optional<Component> component;
  Scalar default_int = Scalar::int64;
  /// It was built with `--unchecked`, or uses `Unsafe`, so an index may be out of bounds.
  bool unchecked = false;
  /// One of `memory_modes`; never null.
  const MemoryMode* memory;
  /// The exception of a suspension that forces itself. Present only while there may be suspensions.
  ConstructorId circular;

  // These types keep their ids through every pass, and `bool` keeps both its constructors.
  TypeId unit_type, bool_type, exn_type, string_type, any_type;
  ConstructorId unit_constructor, false_constructor, true_constructor;

  TypeId scalar_type(Scalar scalar) const { return TypeId(static_cast<std::size_t>(scalar)); }
  TypeId ref_type(TypeId contents);
  TypeId array_type(TypeId element);
  TypeId closure_type(std::vector<TypeId> parameters, std::vector<TypeId> results);
  TypeId add_datatype(std::string name);
  ConstructorId add_constructor(TypeId datatype, std::string name, std::vector<Field> fields);

  /// Null if the type is not a datatype.
  Datatype* datatype(TypeId type) { return std::get_if<Datatype>(&types[type]); }
  const Datatype* datatype(TypeId type) const { return std::get_if<Datatype>(&types[type]); }
  /// The constructor of a datatype that has exactly one; absent for any other type.
  ConstructorId sole_constructor(TypeId type) const;

  ValueId add_local(TypeId type, std::string name = {});
  /// A new local with the type and name of `original`.
  ValueId copy_local(ValueId original);
  ValueId add_global(TypeId type, std::string name);

  /// Keeps the low bits of `value` that the type holds.
  ValueId integer_constant(TypeId type, std::int64_t value);
  ValueId real_constant(TypeId type, double value);
  ValueId string_constant(std::string bytes);
  ValueId data_constant(ConstructorId constructor, std::vector<ValueId> fields = {});
  ValueId bool_constant(bool value);
  ValueId closure_constant(FunctionId function);
  ValueId undefined(TypeId type);

  TypeId type_of(ValueId value) const { return values[value].type; }
  std::vector<TypeId> types_of(const std::vector<ValueId>& list) const;
  bool is_local(ValueId value) const { return std::holds_alternative<Local>(values[value].form); }
  /// Known before the program runs: neither a local nor a global.
  bool is_constant(ValueId value) const;

  /// The primitive that implements `intrinsic` where the first operand has this type, or absent.
  PrimitiveId find_intrinsic(Intrinsic intrinsic, TypeId first_operand) const;

  /// The functions that the host calls. No pass changes their signatures or removes them.
  std::vector<FunctionId> roots() const;

 private:
  template <class Key>
  ValueId intern(std::map<Key, ValueId>& table, Key key, Value value);

  IdMap<TypeId, TypeId> ref_types_;
  IdMap<TypeId, TypeId> array_types_;
  std::map<std::pair<std::vector<TypeId>, std::vector<TypeId>>, TypeId> closure_types_;
  std::map<std::pair<TypeId, std::int64_t>, ValueId> numbers_;
  std::map<std::string, ValueId> strings_;
  std::map<std::pair<ConstructorId, std::vector<ValueId>>, ValueId> data_;
  std::map<std::pair<FunctionId, TypeId>, ValueId> closures_;
  std::map<TypeId, ValueId> undefined_;
};

/// Whether the type is a template's and has a finaliser. Its values are then held in boxes.
bool is_finalised(const Program& program, TypeId type);

/// See `Datatype::suspension_state`.
bool is_suspension_state(const Program& program, TypeId type);
/// Whether the program has suspensions that have become refs.
bool has_suspension_states(const Program& program);

}  // namespace tenon::sil
