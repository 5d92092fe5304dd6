#pragma once

#include <set>

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Checks that each C value suits its ML type, where C would convert it in silence. What the
/// spelling of a type shows is reported at once. The rest becomes lines of C, which the C compiler
/// refuses at the clause's line:
///
///     TN_AGREES(board_length_must_be_an_integer, tn_is_integer(tn_a(board).length));
class Agreement {
 public:
  /// `prefix` starts each claim's name, where a program has several sets of them.
  explicit Agreement(Elaboration& context, std::string prefix = {})
      : context_(context), prefix_(std::move(prefix)) {}

  /// A type or a callback that the clause declares.
  void check_mapping(core::CrossingId id);
  void check_signature(const core::Signature& signature);
  void check_slot(const core::Member& slot, const core::Prototype& prototype);
  void check_variable(const core::ExportedVariable& variable);

  const std::vector<core::Text>& lines() const { return lines_; }

 private:
  /// A C expression, and its type if a prototype spells that.
  struct InC {
    std::string text;
    std::string type{};
  };
  struct Need;

  static InC pointee(const InC& pointer);
  void check_members(const core::Crossing& crossing, const std::string& name);
  void check_place(const core::Member& member, InC value, InC length);
  void check_value(const InC& value, core::CrossingId id);
  void check_elements(const InC& items, const core::Crossing& sequence);
  void check_handle(const InC& value, const core::Crossing& handle);
  bool require(const InC& value, const Need& need);
  void assert_in_c(const std::string& claim, const std::string& condition);

  Elaboration& context_;
  std::string prefix_;
  /// What is being checked: in ML's words, as a part of a C name, and where it is written.
  std::string label_;
  std::string subject_;
  Span span_;
  std::set<std::string> conditions_;
  std::set<std::string> names_;
  std::vector<core::Text> lines_;
};

}  // namespace tenon::elaborate
