#pragma once

#include "specialise/boundary/snippet.hpp"

namespace tenon::specialise {

/// A parameter or a result of an export, whose type the generated interface declares. It crosses
/// as the host's own value, and is converted as its `core::Crossing` says.
class PublicValue {
 public:
  PublicValue(Specialisation& context, core::CrossingId id, const std::string& name, Span span);

  /// One, or for a sequence a pointer and a count.
  std::vector<sil::Slot> slots() const;
  /// `given` has a value for each slot.
  sil::ValueId receive(Body& body, const Values& given) const;
  sil::ValueId send(Body& body, sil::ValueId value) const;

 private:
  bool is_ada() const { return context_.source.templates[origin_].is_ada; }

  Specialisation& context_;
  const core::TemplateId origin_;
  const core::Crossing& crossing_;
  core::Member member_;
};

}  // namespace tenon::specialise
