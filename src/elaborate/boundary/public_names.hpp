#pragma once

#include <set>
#include <string>
#include <string_view>

#include "elaborate/options.hpp"

namespace tenon::elaborate {

/// Makes up names for a generated interface. They give way to those that the user chose.
class PublicNames {
 public:
  explicit PublicNames(NameRules rules) : rules_(rules) {}

  void reserve(const std::string& name) { taken_.insert(key(name)); }
  /// `hint` if that is free, and otherwise `hint_ml`, `hint_ml2` and so on.
  std::string claim(const std::string& hint);
  /// The same, and for C in capitals.
  std::string claim_enumerator(const std::string& hint);

  /// A name from above as the host's language has it.
  std::string spelled(const std::string& name) const;
  /// The member for a label. `others` are those that its struct already has.
  std::string member(const std::string& label, std::set<std::string>& others) const;
  /// Two names clash if their keys are equal.
  std::string key(const std::string& name) const;

 private:
  bool is_free(const std::string& name) const;

  NameRules rules_;
  std::set<std::string> taken_;
};

/// `ParseError` becomes `parse_error`, and `Int32.int list` becomes `int32_int_list`. A symbolic
/// name becomes empty.
std::string in_snake_case(std::string_view text);

/// What the names that derive from a type's start with: `point`, for `point_t`.
std::string stem_of_type(const std::string& name);

}  // namespace tenon::elaborate
