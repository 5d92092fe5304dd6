#pragma once

#include "elaborate/boundary/template_scope.hpp"

/// A template's structs, enums, tagged unions and handles.
namespace tenon::elaborate {

bool is_mapping(const syntax::TemplateItem& item);

/// Elaborates neighbouring items of that kind, whose C types may mention each other. Returns the ML
/// types and constructors that they declare, which are in `scope` too by then.
Environment elaborate_mappings(TemplateScope& scope,
                               const std::vector<const syntax::TemplateItem*>& items);

/// Makes each callback that a type names the type of a function pointer that ML can call.
void map_callbacks_in(TemplateScope& scope, syntax::TypeId type);

}  // namespace tenon::elaborate
