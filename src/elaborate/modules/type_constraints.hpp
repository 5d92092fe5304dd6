#pragma once

#include "elaborate/elaboration.hpp"
#include "elaborate/modules/realisation.hpp"

namespace tenon::elaborate {

/// `where type` and `sharing` on the members of a signature (the Definition's rules 64 and 78).
class TypeConstraints {
 public:
  /// Adds to `constraints`. Only tycons from `first_tycon` on belong to this signature.
  TypeConstraints(Elaboration& context, Realisation& constraints, const Environment& members,
                  std::size_t first_tycon)
      : context_(context),
        types_(context.types),
        constraints_(constraints),
        members_(members),
        first_tycon_(first_tycon) {}

  void define(const Environment& scope, const syntax::WhereSignature& node);
  void share(const Environment& scope, const syntax::SharingSpecification& node);

 private:
  /// A type or a structure that a constraint names, perhaps by naming a structure around it.
  template <class Meaning>
  struct Named {
    const Meaning* meaning;
    std::string name;
    Span span;
  };

  TyconId flexible_tycon(const Environment& scope, const Named<TypeStructure>& type,
                         const char* action);
  bool is_specified_here(const Environment& scope, const syntax::LongName& name, bool is_type);
  void share_types(const Environment& scope, const std::vector<Named<TypeStructure>>& types);
  void share_structures(const Environment& scope, const std::vector<Named<Structure>>& structures);
  void identify(TyconId kept, TyconId dropped);

  Elaboration& context_;
  Types& types_;
  Realisation& constraints_;
  const Environment& members_;
  std::size_t first_tycon_;
};

}  // namespace tenon::elaborate
