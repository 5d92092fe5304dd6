#pragma once

#include "elaborate/boundary/template_scope.hpp"

namespace tenon::elaborate {

/// A template's `callback`, which C calls. If it converts any value, or names an exception, it is
/// described as an export with a prototype is.
core::Callback elaborate_callback(TemplateScope& scope, const syntax::TemplateCallback& written);

}  // namespace tenon::elaborate
