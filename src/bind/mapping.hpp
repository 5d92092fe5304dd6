#pragma once

#include <optional>

#include "bind/hints.hpp"
#include "bind/text.hpp"

namespace tenon::bind {

/// How values of one C type appear in ML.
struct Mapped {
  std::string ml;
  /// The C type that macros see for `ml`.
  std::string c;
  /// The header's type, where the two need a cast between them.
  std::string declared{};
  /// The header's type, where it is an integer that may not hold an ML value.
  std::string range{};
  /// On some target, it has values that ML's type lacks.
  bool is_wide = false;

  std::string to_c(const std::string& value) const;
  std::string to_ml(const std::string& value) const;
};

/// Chooses ML types for a header's C types. Each choice is absent where there is none.
class Mapping {
 public:
  /// `prefix` starts the C names that the template itself defines.
  Mapping(const Header& header, const Hints& hints, std::string prefix);

  /// The value as it is: a pointer to a struct is a handle, and any other a `pointer`.
  std::optional<Mapped> plain(const Type& type) const;
  /// As `plain`, but a `const char *` is copied into a string.
  std::optional<Mapped> received(const Type& type) const;
  /// As `received`, and a pointer to elements is a vector or, if they may change, an array.
  std::optional<Mapped> passed(const Type& type) const;
  /// An unsigned integer as a `Word64.word`.
  static Mapped word(const Type& type);
  /// Why a function or a callback of this type cannot be bound; empty if it can.
  std::string obstacle_to(const Type& function) const;

  /// A C condition: the header's type cannot hold this ML value. Empty if it always can.
  std::string misfit_in_c(const Mapped& mapped, const std::string& value) const;
  /// The same for the other direction. `value` may be evaluated more than once.
  std::string misfit_in_ml(const Mapped& mapped, const std::string& value) const;

  /// The ML types of a record and of a pointer to it. Only one that C can copy has the first.
  const std::string& value_name(std::size_t record) const { return value_names_[record]; }
  const std::string& handle_name(std::size_t record) const { return handle_names_[record]; }
  /// The type of a pointer that ML may own. Empty if the hints give it none.
  std::string owner_name(std::size_t record) const;
  std::string claim_type(std::string wanted) { return names_.claim(std::move(wanted)); }

  /// The C name of something that the template itself defines.
  std::string own(const std::string& name) const { return prefix_ + name; }
  const Hints& hints() const { return hints_; }

 private:
  Mapped number(const Type& type) const;
  Mapped pointer(const Type& type) const;
  std::optional<std::string> element(const Type& type) const;

  const Header& header_;
  const Hints& hints_;
  std::string prefix_;
  Names names_;
  std::vector<std::string> value_names_;
  std::vector<std::string> handle_names_;
  std::map<std::size_t, std::string> owner_names_;
};

}  // namespace tenon::bind
