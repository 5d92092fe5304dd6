#pragma once

#include <memory>
#include <string>

#include "elaborate/name_map.hpp"
#include "syntax/name.hpp"

namespace tenon::elaborate {

struct Value;
struct TypeStructure;
struct Structure;
struct Signature;
struct Functor;

/// What names mean: the Definition's environments and bases in one. A copy takes constant time.
struct Environment {
  NameMap<Value> values{};
  NameMap<TypeStructure> types{};
  NameMap<Structure> structures{};
  NameMap<Signature> signatures{};
  NameMap<Functor> functors{};
  /// An error that has been reported left some names out, so a missing one is no news.
  bool incomplete = false;

  /// Adds the bindings of `later`, which hide those of the same name. Takes time in proportion to
  /// the size of the smaller environment.
  void extend(const Environment& later);

  bool has_module(syntax::ModuleKind kind, const std::string& name) const;

  /// Binds `name` to the module that `source` calls `original`. False if there is none.
  bool bind_module(syntax::ModuleKind kind, const std::string& name, const Environment& source,
                   const std::string& original);
};

}  // namespace tenon::elaborate
