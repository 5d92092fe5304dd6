#pragma once

#include "bind/stub/draft.hpp"
#include "bind/stub/names.hpp"

namespace tenon::bind::stub {

/// A set of status codes, each of which becomes an exception.
struct StatusCodes {
  /// Of the C type, or empty for plain integers.
  std::string c_name{};
  std::string success = "0";
  std::vector<CConstant> failures{};
  /// Of its `failure` item. Empty until a function uses it.
  std::string name{};

  /// The code for a failure that has none of its own.
  std::string fallback() const;
  /// The first code that a function's comment names, or else the likeliest for bad input.
  std::string for_bad_input(const std::string& comment) const;
  /// No code can be mistaken for a count.
  bool are_negative() const;
};

/// Finds the header's status codes, and on their first use declares them in the draft.
class Statuses {
 public:
  Statuses(const CHeader& header, MlNames& names, Draft& draft);

  /// The codes that a result of this type would hold. Null if there are none.
  StatusCodes* codes_for(const CType& result);
  /// The name to put after `with`.
  std::string use(StatusCodes& codes);
  /// An exception that carries this ML type.
  std::string exception_with(const std::string& payload);
  /// Whether this enumerator or macro has become an exception, or stands for success.
  bool is_used(const std::string& constant) const { return used_.contains(constant); }

 private:
  void find_integer_codes(const CHeader& header);

  MlNames& names_;
  Draft& draft_;
  /// By the key of the enum. Plain integers have the empty key.
  std::map<std::string, StatusCodes> codes_;
  std::map<std::string, std::string> exceptions_;
  std::set<std::string> used_;
  Labels items_;
};

}  // namespace tenon::bind::stub
