#pragma once

#include <unordered_map>

#include "elaborate/meanings.hpp"

namespace tenon::elaborate {

/// A substitution of type functions for tycons (the Definition's section 5.2). A definition may
/// mention other tycons that are defined here, but not in a circle.
class Realisation {
 public:
  explicit Realisation(Types& types) : types_(types) {}

  void define(TyconId tycon, TypeFunction function);
  bool defines(TyconId tycon) const { return definitions_.contains(tycon); }
  bool empty() const { return definitions_.empty(); }

  TypeId operator()(TypeId type);
  TypeFunction operator()(const TypeFunction& function);
  /// Applies to a signature's members. Each exception becomes a new one, since two structures
  /// with the same signature need not share theirs.
  Environment operator()(const Environment& members);

 private:
  NameMap<Value> realise_values(const NameMap<Value>& values);

  Types& types_;
  std::unordered_map<TyconId, TypeFunction> definitions_;
  std::unordered_map<TypeId, TypeId> results_;
};

}  // namespace tenon::elaborate
