#pragma once

#include <set>

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

using CrossingForm = core::Crossing::Form;

/// Who makes a value, and so what may be in it.
enum class Flow { into_ml, out_of_ml };

/// The C types that a template or an export clause gives to ML types, and how any type that is
/// made of those crosses. Each function reports what is wrong.
class Mappings {
 public:
  /// `scope` is only for naming types in messages.
  Mappings(Elaboration& context, const Environment& scope) : context_(context), scope_(scope) {}

  /// Declares how a type crosses. `name` is what a prototype or a slot calls it by, which picks it
  /// from among several for the same ML type. Its parts may be filled in later, so that types can
  /// mention each other.
  core::CrossingId declare(core::Crossing crossing, const std::string& name);

  /// For a template: a type that has no other crossing takes one that an earlier template gave it.
  void inherit() { inherited_ = context_.program.crossings.size(); }

  /// Absent if the type cannot cross. `mention` is the text around it, in ML and in C.
  core::CrossingId find(TypeId type, const std::string& mention, Span span);

  /// A struct's member, or a constructor's argument.
  std::optional<core::Member> member(const syntax::TemplateSlot& written, TypeId type);

  /// Checks that a value can go this way, to or from its place.
  void check(const core::Member& member, Flow flow);

 private:
  struct Declared {
    std::string name;
    core::CrossingId crossing;
  };

  core::CrossingId find_declared(TypeId type, const std::string& mention);
  std::optional<core::Crossing::Form> built_in_form(const core::Constructed& type) const;
  core::CrossingId find_inherited(TypeId type);
  void refuse(TypeId type, Span span);
  void check_element(const core::Crossing& container, Span span);
  void check_parts(core::CrossingId id, Flow flow, Span span);

  Elaboration& context_;
  const Environment& scope_;
  std::vector<Declared> declared_;
  /// How many crossings there were when the template began.
  std::optional<std::size_t> inherited_;
  std::set<std::pair<core::CrossingId, Flow>> checked_;
};

/// What an option holds, or else the crossing itself.
const core::Crossing& without_option(const core::Program& program, core::CrossingId id);

}  // namespace tenon::elaborate
