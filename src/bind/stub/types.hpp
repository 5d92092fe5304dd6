#pragma once

#include <set>

#include "bind/stub/draft.hpp"
#include "bind/stub/ml_type.hpp"
#include "bind/stub/names.hpp"
#include "bind/stub/survey.hpp"

namespace tenon::bind::stub {

struct Member;

/// Finds the ML type for a C type, and on its first use declares it in the draft. An absent answer
/// means that no ML type fits.
class Types {
 public:
  Types(const CHeader& header, MlNames& names, Draft& draft);

  /// For a scalar, an enum or a struct that is called `name`.
  std::optional<MlType> value(const CType& type, const std::string& name);
  std::optional<MlType> handle(const CType& pointer);
  /// For one of several in an array. `is_shared`: C may point at ML's own copy.
  std::optional<MlType> element(const CType& type, bool is_shared);
  /// A string, a vector or a list.
  std::optional<MlType> sequence(const CType& element, bool is_shared);
  /// `has_context`: the function's `void *` is its context, which ML does not see.
  std::optional<MlType> callback(const Declaration& pointer, bool has_context);

  /// The pointer points to something of ML's that C never looks into.
  bool is_handle(const CType& pointer) const;
  Usage usage_of(const std::string& key) const;
  /// Whether an enum's constants have become constructors.
  bool has_datatype(const std::string& key) const {
    return known_.contains(key) || tags_.contains(key);
  }
  /// Has the handle's item define this function. False if it already defines one.
  bool free_handle_with(const CType& pointer, const std::string& function);
  /// The members of a struct that point to what ML has given out.
  Words pointer_members(const std::string& key) const;

  const CHeader& header;

 private:
  std::optional<MlType> enumeration(const CType& type);
  std::optional<MlType> record(const CType& type);
  std::optional<MlType> plain_record(const CType& type);
  std::optional<MlType> linked_record(const CType& type);
  std::vector<Member> members_of(const CType& type, Notes& notes);
  std::optional<MlType> tagged_union(const CType& type);

  MlNames& names_;
  Draft& draft_;
  const std::map<std::string, Usage> usages_;
  /// By key. A struct is absent while its members are read.
  std::map<std::string, std::optional<MlType>> known_;
  /// The enums that tag unions.
  std::set<std::string> tags_;
  /// The ML types that structs have so far.
  std::set<std::string> structures_;
  /// Where in the draft each handle is that has no function to free it yet.
  std::map<std::string, std::size_t> unfreed_;
  std::map<std::string, Words> pointer_members_;
};

}  // namespace tenon::bind::stub
