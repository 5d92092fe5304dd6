#pragma once

#include <string>
#include <vector>

#include "ada/program/ada_emission.hpp"
#include "ada/text/subprogram.hpp"

/// How values cross between ML and an Ada host, which sees none of the support code's types.
namespace tenon::ada {

inline constexpr const char* unbounded = "Ada.Strings.Unbounded";

/// The host's type for a value that crosses as it is.
std::string host_type(const AdaEmission& context, mil::TypeId type);
std::string host_type(const AdaEmission& context, const sil::Slot& slot);
/// The same, with the mode that a parameter has.
std::string host_parameter(const AdaEmission& context, const sil::Slot& slot);

/// The profile of the subprogram of the host's that `primitive` calls.
std::string host_profile(const AdaEmission& context, mil::PrimitiveId primitive);

/// MIL values that are taken in turn, one or two to a slot.
class Values {
 public:
  explicit Values(std::vector<Phrase> values) : values_(std::move(values)) {}
  const Phrase& take() { return values_.at(next_++); }
  const Phrase& next() const { return values_.at(next_); }

 private:
  std::vector<Phrase> values_;
  std::size_t next_ = 0;
};

/// What the host gets for a slot.
Phrase to_host(const AdaEmission& context, const sil::Slot& slot, Values& values);

/// The MIL values for what the host gives, which is no vector or array.
std::vector<Phrase> from_host(const AdaEmission& context, const sil::Slot& slot,
                              const Phrase& value);

/// A call from the host to an ML function, put together an argument at a time.
class InwardCall {
 public:
  InwardCall(AdaEmission& context, Subprogram& code) : context_(context), code_(code) {}

  void pass_as_it_is(Phrase value) { arguments_.push_back(std::move(value)); }
  void pass(const sil::Slot& slot, const Phrase& value);

  /// Writes the call, and gives its results.
  Values make(mil::FunctionId function);

  /// What the host gets for a result.
  Phrase result(const sil::Slot& slot, Values& values);

 private:
  AdaEmission& context_;
  Subprogram& code_;
  std::vector<Phrase> arguments_;
  /// The heading and the statement of each loop that copies an array back.
  std::vector<std::pair<std::string, std::string>> after_;
};

/// Starts an export or a callback of a component.
void enter_component(const AdaEmission& context, Subprogram& code);

}  // namespace tenon::ada
