#pragma once

#include <memory>
#include <unordered_set>
#include <variant>

#include "elaborate/environment.hpp"
#include "elaborate/types/types.hpp"

namespace tenon::syntax {
struct DatatypeBinding;
struct FunctorBinding;
}  // namespace tenon::syntax

/// What an environment maps names to. Each span is that of the name where it was bound.
namespace tenon::elaborate {

enum class Status { variable, constructor, exception };

/// What a use of a value becomes in Core. A signature's `val` has nothing behind it.
using Referent = std::variant<std::monostate, core::VariableId, core::ConstructorId,
                              core::ExceptionId, core::PrimitiveId, core::Intrinsic>;

struct Value {
  TypeId type{};
  /// False where `type` is known to have nothing generic in it.
  bool polymorphic = false;
  Status status = Status::variable;
  Referent referent{};
  Span span{};
};

struct TypeStructure {
  TypeFunction function{};
  NameMap<Value> constructors{};
  Span span{};
  /// Set for the name of a template's callback.
  core::CallbackId callback{};
};

struct Structure {
  Environment members{};
  Span span{};
};

struct Signature {
  /// The tycons that each structure with this signature defines in its own way, in order of id.
  std::vector<TyconId> flexible{};
  Environment members{};
};

/// What checking a functor's body against an arbitrary argument has shown.
struct FunctorFindings {
  bool faulty = false;
  /// The body's datatypes that admit no equality for that argument, and so for none.
  std::unordered_set<const syntax::DatatypeBinding*> without_equality{};
  /// The values of the result whose types are left open.
  std::vector<std::string> undetermined{};
};

/// A functor's body is elaborated anew at each application, in the scope of its declaration.
struct Functor {
  const syntax::FunctorBinding* binding = nullptr;
  Environment scope{};
  Signature parameter{};
  std::shared_ptr<FunctorFindings> findings = std::make_shared<FunctorFindings>();
};

}  // namespace tenon::elaborate
