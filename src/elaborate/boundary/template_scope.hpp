#pragma once

#include <map>
#include <string>

#include "elaborate/boundary/agreement.hpp"
#include "elaborate/boundary/c_signature.hpp"

namespace tenon::elaborate {

/// What the items of one template share.
struct TemplateScope {
  Elaboration& context;
  Environment environment;
  core::TemplateId origin;
  Mappings mappings{context, environment};
  Agreement agreement{context, declared().name + '_'};
  /// The C type of each ML type that the template names, which tells two equal records apart.
  std::map<std::string, std::string> spellings{};
  /// Those that C has not yet given to ML as a function pointer, by name.
  std::map<std::string, const syntax::TemplateCallback*> unmapped_callbacks{};

  core::Template& declared() const { return context.program.templates[origin]; }
  BoundaryScope boundary() { return {context, environment, mappings, origin}; }
};

inline core::Text text_of_literal(const syntax::Literal& literal) {
  return {literal.text, literal.span};
}

}  // namespace tenon::elaborate
