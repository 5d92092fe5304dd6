#pragma once

#include "elaborate/boundary/mappings.hpp"

/// Lays an ML function's slots over a C function's prototype. Each function reports what is wrong.
namespace tenon::elaborate {

enum class Caller { c, ml };

struct WrittenSignature {
  const std::vector<syntax::SlotGroup>& parameters;
  const syntax::SlotGroup& results;
  const syntax::Literal& prototype;
};

/// What is in force where a signature is written.
struct BoundaryScope {
  Elaboration& context;
  const Environment& environment;
  Mappings& mappings;
  core::TemplateId origin;
};

/// The ML function's type, which needs no mappings yet.
TypeId type_of_signature(Elaboration& context, const Environment& scope,
                         const WrittenSignature& written);

/// `further_holes` are those that no slot names: a callback's `data`, or exceptions' payloads.
std::optional<core::Signature> elaborate_signature(const BoundaryScope& scope,
                                                   const WrittenSignature& written, Caller caller,
                                                   const std::vector<std::string>& further_holes);

/// The names that arms give to payloads.
std::vector<std::string> payload_names(const std::vector<const syntax::Outcomes*>& outcomes);

/// Joins several sets of outcomes, of which the first take precedence.
core::Outcomes elaborate_outcomes(const BoundaryScope& scope,
                                  const std::vector<const syntax::Outcomes*>& written,
                                  const core::Signature& signature);

}  // namespace tenon::elaborate
