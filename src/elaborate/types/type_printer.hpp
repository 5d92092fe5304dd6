#pragma once

#include <unordered_map>
#include <unordered_set>

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Writes the types of one message, with the names that they have in the user's scope.
class TypePrinter {
 public:
  /// `subjects` are the types that will be shown. Unknowns get names that none of them uses.
  TypePrinter(Elaboration& context, const Environment& scope, const std::vector<TypeId>& subjects);

  std::string show(TypeId type);
  /// For a sentence: the type between backquotes, or the classes that an overloaded one is from.
  std::string describe(TypeId type);
  /// Stresses the parts that cannot be unified with those of `other`, and every `culprit`.
  std::string contrast(TypeId type, TypeId other, TypeId culprit = {});
  /// Adds what the names leave open: overloading, and different types of one name.
  void explain(Diagnostic& diagnostic);

 private:
  enum class Precedence { arrow, tuple, application };

  std::string write(TypeId type, TypeId other, Precedence place);
  std::string write_form(TypeId type, TypeId other, Precedence place);
  std::string write_unknown(TypeId type, TypeId other);
  std::string write_constructed(const core::Constructed& node, TypeId other);
  std::string write_tuple(const core::RecordType& record, TypeId other);
  std::string write_fields(const std::vector<core::FieldType>& fields, TypeId other);
  const std::vector<core::FieldType>* fields_of(TypeId type);
  bool heads_differ(TypeId type, TypeId other);
  bool may_become(TypeId unknown, TypeId type);
  const std::string& variable_name(TypeId type);
  const std::string& tycon_name(TyconId tycon);
  std::string find_tycon_name(TyconId tycon);
  bool names_tycon(std::string_view path, TyconId tycon);

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  TypeId culprit_{};
  bool stressing_ = false;
  /// How many more nodes the current type may show.
  std::size_t budget_ = 0;
  std::unordered_set<std::string> taken_names_;
  std::size_t invented_names_ = 0;
  std::unordered_map<TypeId, std::string> variable_names_;
  std::unordered_map<TyconId, std::string> tycon_names_;
  std::vector<TypeId> shown_variables_;
  std::vector<TyconId> shown_tycons_;
};

/// One type between backquotes.
std::string quoted_type(Elaboration& context, const Environment& scope, TypeId type);

}  // namespace tenon::elaborate
