#pragma once

#include <string>
#include <string_view>

#include "backend/names.hpp"

namespace tenon::ada {

// The tests take folded names.
bool is_reserved(std::string_view name);
/// A reserved word, or a name of Ada's own that generated code may need to see.
bool is_predefined(std::string_view name);
/// A name in package `Tenon` that tenon writes where no template does.
bool is_support_name(std::string_view name);

/// Any ML name in Ada's style: `foldLeft` is `Fold_Left`.
std::string identifier_for(std::string_view hint);

/// The same for a name that Ada code of the user's mentions, so that it changes only in case if
/// it can: `foldLeft` is `FoldLeft`.
std::string public_identifier_for(std::string_view hint);

/// Hands out Ada identifiers, which never are predefined.
class NameScope : public backend::NameScope {
 public:
  using Speller = std::string (*)(std::string_view hint);

  explicit NameScope(Test is_forbidden, Speller speller = identifier_for);

  /// Without a qualifier, a predefined name such as `end` becomes `The_End`.
  std::string claim(std::string_view hint, std::string_view qualifier = {});
};

}  // namespace tenon::ada
