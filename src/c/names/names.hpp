#pragma once

#include <string>
#include <string_view>

#include "backend/names.hpp"

namespace tenon::c {

/// A valid C identifier, of moderate length and not one of the support code's, for any ML name.
std::string identifier_for(std::string_view hint);

/// A scope of C identifiers.
class NameScope : public backend::NameScope {
 public:
  explicit NameScope(Test is_forbidden);
};

}  // namespace tenon::c
