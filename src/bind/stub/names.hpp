#pragma once

#include <set>

#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {

/// The names of one function's slots, or of one record's fields.
class Labels {
 public:
  /// `max_fields` becomes `maxFields`.
  std::string claim(const std::string& c_name);

 private:
  std::set<std::string> taken_;
};

/// Top-level names in ML's style. They lose the library's prefix, unless they would then hide a
/// name of the Basis or each other.
class MlNames {
 public:
  explicit MlNames(const CHeader& header);

  std::string value(const std::string& c_name);
  std::string type(const std::string& c_name);
  /// Claims a type's name as C has it, if ML allows that.
  std::string exact_type(const std::string& c_name);
  /// For constructors or exceptions. They also lose the words that all of `c_names` start with.
  Words constructors(const Words& c_names);

  /// The words of a name, after the library's prefix.
  Words own_words(const std::string& c_name) const;

 private:
  Words prefix_;
  std::set<std::string> values_;
  std::set<std::string> types_;
};

}  // namespace tenon::bind::stub
