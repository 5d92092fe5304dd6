#pragma once

#include "elaborate/phrases/pattern.hpp"

/// Functions that may call each other. Inside the group they are not polymorphic.
namespace tenon::elaborate {

struct BoundName {
  std::string name;
  core::VariableId variable;
};

struct FunctionGroup {
  std::vector<core::FunctionBinding> functions{};
  /// `val rec` may give one function several names, or none.
  std::vector<BoundName> names{};
  /// One of the names was a constructor before.
  bool hides_constructor = false;
};

/// `binder` keeps the names of the whole declaration apart.
FunctionGroup infer_functions(Elaboration& context, const Environment& scope,
                              PatternElaborator& binder,
                              const std::vector<syntax::FunctionBinding>& bindings);

FunctionGroup infer_recursive_values(Elaboration& context, const Environment& scope,
                                     PatternElaborator& binder,
                                     const std::vector<syntax::ValueBinding>& bindings);

}  // namespace tenon::elaborate
