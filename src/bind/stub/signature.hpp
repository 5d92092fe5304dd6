#pragma once

#include <functional>

#include "bind/stub/ml_type.hpp"
#include "bind/stub/names.hpp"
#include "bind/stub/siblings.hpp"

namespace tenon::bind::stub {

/// A C function's parameters, and the slots and holes that have been found for them.
class Signature {
 public:
  using Index = Siblings::Index;

  explicit Signature(const CType& function);

  /// The name of a parameter in ML, and the one that a prototype gives it where it has no hole.
  const std::string& label(Index index) const { return labels_[index]; }
  const std::string& c_name(Index index) const { return c_names_[index]; }
  std::string claim_label(const std::string& wanted) { return scope_.claim(wanted); }

  void set_hole(Index index, const std::string& hole) { holes_[index] = hole; }
  /// How the clause's C refers to a parameter.
  std::string mention(Index index) const;

  /// Adds a slot, which has the parameter's hole unless it has a place.
  void add_parameter(Index index, const Slot& slot) { add(parameters, index, slot); }
  void add_result(Index index, const Slot& slot) { add(results, index, slot); }

  /// With its holes. `name` is empty for a callback.
  std::string prototype(const std::string& name) const;

  Siblings in_c;
  /// Each by the index of its parameter. What the function returns comes after those.
  std::map<Index, Slot> parameters;
  std::map<Index, Slot> results;

 private:
  void add(std::map<Index, Slot>& slots, Index index, const Slot& slot);

  CType function_;
  Labels scope_;
  Words labels_;
  Words c_names_;
  Words holes_;
};

/// What `text` gives for each slot.
template <class Text>
Words texts_of(const std::map<Signature::Index, Slot>& slots, Text text) {
  Words texts;
  for (const auto& [index, slot] : slots) texts.push_back(std::invoke(text, slot));
  return texts;
}

}  // namespace tenon::bind::stub
