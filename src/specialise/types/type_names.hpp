#pragma once

#include <string>
#include <vector>

#include "specialise/types/mono_types.hpp"

namespace tenon::specialise {

/// Short hints for C names: `int_list`, `point`, `int_real_pair`.
class TypeNames {
 public:
  TypeNames(const core::Program& source, const MonoTypes& types) : source_(source), types_(types) {}

  const std::string& of(MonoId type);
  /// The names of as many of the types as fit in a short name.
  std::string of(const std::vector<MonoId>& types);

 private:
  std::string compose(MonoId type);
  std::string record_name(const Mono& record);
  std::string tycon_name(MonoId type) const;

  const core::Program& source_;
  const MonoTypes& types_;
  IdMap<MonoId, std::string> names_;
};

/// `first_second`, or whichever of the two is not empty.
std::string join_words(const std::string& first, const std::string& second);

}  // namespace tenon::specialise
