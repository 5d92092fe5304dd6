#pragma once

#include "bind/macros.hpp"
#include "bind/type_reader.hpp"

namespace tenon::bind {

struct Members {
  std::vector<Field> fields{};
  /// The names of those that C cannot spell, because a macro has taken them.
  std::vector<std::string> hidden{};
  bool assignable = true;
};

/// All that can be reached in a record. That includes what a macro names, as `st_mtime` does
/// `st_mtim.tv_sec`.
Members read_members(CXType record, TypeReader& types, const std::vector<Macro>& macros);

}  // namespace tenon::bind
