#pragma once

#include <string>
#include <vector>

#include "specialise/boundary/crossing.hpp"

namespace tenon::specialise {

/// The types of an `export` clause, and how the types of its values cross to C.
///
/// These are Core's types, since an abstract type may be a handle while its representation is not.
class ExportTypes {
 public:
  ExportTypes(Specialisation& context, const core::ExportClause& clause);

  const std::vector<sil::ExportedType>& exported() const { return exported_; }

  /// Null unless the type has this form and is neither a handle nor converted.
  template <class Form>
  const Form* as(core::TypeId type) const {
    if (find_handle(type) != nullptr || converted(type).valid()) return nullptr;
    return std::get_if<Form>(&context_.source.types[context_.source.resolve(type)]);
  }

  /// Absent unless this place in an export's type has one of the generated interface's own types.
  core::CrossingId converted(core::TypeId type) const;

  /// How any other value that is neither a record nor a function crosses.
  Crossing crossing(core::TypeId type, const std::string& name) const;

 private:
  struct Handle {
    core::TypeId type;
    Crossing crossing;
  };

  Crossing add_handle(const core::ExportedType& declared);
  const Handle* find_handle(core::TypeId type) const;

  Specialisation& context_;
  std::vector<Handle> handles_;
  std::vector<sil::ExportedType> exported_;
};

}  // namespace tenon::specialise
