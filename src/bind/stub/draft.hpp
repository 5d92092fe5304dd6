#pragma once

#include "bind/stub/declarations.hpp"

/// The stub's text, before it is put in order.
namespace tenon::bind::stub {

/// What the reader is told about one item.
struct Notes {
  Words guesses{};
  /// What the item does not carry between C and ML.
  Words omissions{};
};

/// One declaration of the header's, in the export clause and in ML. Either text may be empty.
struct Item {
  std::string c_name{};
  /// The header's own.
  std::string comment{};
  Notes notes{};
  std::string clause{};
  std::string ml{};
};

/// In ML, each list may refer to those before it.
struct Draft {
  /// The system headers that the items' C needs.
  Words includes{};
  /// Enums and handles.
  std::vector<Item> plain_types{};
  /// Tagged unions and linked structs, as one group of datatypes.
  std::vector<Item> recursive_types{};
  /// Structs and function pointers.
  std::vector<Item> abbreviations{};
  std::vector<Item> failures{};
  std::vector<Item> values{};
};

}  // namespace tenon::bind::stub
