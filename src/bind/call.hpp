#pragma once

#include "bind/callback.hpp"
#include "bind/statements.hpp"

namespace tenon::bind {

/// Builds one primitive that calls a C function. Each parameter is dealt with by one method, in
/// their order, which is also that of ML's parameters and results.
class Call {
 public:
  Call(const Mapping& mapping, const Declaration& function);

  /// What the primitive calls the parameter at `place`.
  const std::string& name_at(std::size_t place) const { return names_[place]; }

  /// ML passes the value.
  void pass(std::size_t place, const Mapped& mapped);
  /// The same for a vector or an array of `long`s, which C may hold in fewer bits.
  void pass_longs(std::size_t place, const Mapped& mapped);
  void pass_owned(std::size_t place, bool is_taken);
  void pass_closure(std::size_t place, const Callback& callback, const ClosureHints& hints);
  /// The parameter at `place` is the length of that at `sequence`.
  void pass_length(std::size_t place, std::size_t sequence);
  /// C gets an expression over the other parameters.
  void pass_fixed(std::size_t place, const std::string& expression);
  /// C gets the address of a variable, which starts as zero or else as a value from ML.
  void pass_variable(std::size_t place, const std::optional<Mapped>& initial);

  /// ML gets the function's result, or with `place` the variable that was passed there.
  void give(std::optional<std::size_t> place, const Mapped& mapped);
  void give_text(std::optional<std::size_t> place, const SlotHints& hints);
  void give_owned(std::optional<std::size_t> place, bool owns);

  /// Raises `Overflow` if a callback has met a number that does not fit.
  void check_callbacks() { checks_callbacks_ = true; }

  std::string write(const std::string& name) const;

 private:
  struct Given {
    /// The C variable that holds it, and the hole of its result.
    std::string variable;
    std::string hole;
  };

  const Type& type_at(std::size_t place) const { return *parameters_[place].type; }
  std::string local(std::size_t place) const;
  std::string take(std::size_t place, const std::string& ml_type);
  std::string take_checked(std::size_t place, const Mapped& mapped);
  Given add_result(std::optional<std::size_t> place, const std::string& ml_type);
  void keep_closure(std::size_t place, const Callback& callback, const ClosureHints& hints);
  std::vector<std::string> arguments() const;
  void copy_longs(Statements& macro) const;

  const Mapping& mapping_;
  const Declaration& function_;
  const std::vector<Parameter>& parameters_;
  Names ml_names_;
  std::vector<std::string> names_;
  std::vector<std::string> slots_;
  std::vector<std::string> results_;
  std::vector<std::string> arguments_;
  /// Expressions of the hints, by the place of the parameter that they stand for.
  std::map<std::size_t, std::string> fixed_;
  /// The places of the copied `long`s.
  std::vector<std::size_t> longs_;
  /// The closures that are kept under a key, whose argument may not be known yet.
  struct Keyed {
    std::string slot;
    std::string variable;
    std::size_t key;
  };
  std::vector<Keyed> keyed_;
  /// The result's conversion, where the call can stand inside it.
  std::optional<Mapped> direct_;
  bool checks_callbacks_ = false;
  // The macro's parts, in their order. The call stands after the second.
  Statements checks_;
  Statements preparation_;
  Statements clean_up_;
  Statements conversions_;
};

}  // namespace tenon::bind
