#pragma once

#include <map>

#include "bind/clang.hpp"
#include "bind/header.hpp"

namespace tenon::bind {

/// Turns libclang's types into ours, and lists the records that they mention.
class TypeReader {
 public:
  explicit TypeReader(std::vector<Record>& records) : records_(records) {}

  /// A record goes by its first typedef, if it has one.
  void note_typedef(CXCursor declaration);
  /// The record's place in the list, to which it is added if it is new.
  std::size_t record_of(CXCursor declaration);
  /// Valid for as long as the unit that first mentioned the record.
  CXCursor declaration_of(std::size_t record) const { return declarations_[record]; }

  std::shared_ptr<const Type> read(CXType type);
  /// An array or a function becomes a pointer, as it does in a parameter or an expression.
  std::shared_ptr<const Type> read_decayed(CXType type);

 private:
  void read_function(CXType function, Type& type);
  void read_record(CXType record, Type& type);

  std::vector<Record>& records_;
  std::vector<CXCursor> declarations_;
  // Both go by libclang's unique name for the record.
  std::map<std::string, std::size_t> places_;
  std::map<std::string, std::string> typedefs_;
};

/// What an array holds, with its typedefs.
CXType element_of(CXType array);

}  // namespace tenon::bind
