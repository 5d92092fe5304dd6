#pragma once

#include "bind/stub/types.hpp"

/// Guesses what the members of a struct mean.
namespace tenon::bind::stub {

struct Member {
  Slot slot;
  std::string comment{};
  /// Its C name, if it points to data.
  std::string pointer{};
};

std::vector<Member> guess_members(Types& types, const CType& record, Notes& notes);

/// The enum of a struct that holds only that and a union. Null for any other struct.
const Declaration* find_tag(const CHeader& header, const CRecord& record);

/// For each enumerator of such a struct's tag, the member that it selects, if any.
std::vector<std::optional<Slot>> guess_alternatives(Types& types, const CRecord& record,
                                                    Notes& notes);

}  // namespace tenon::bind::stub
