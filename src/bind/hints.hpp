#pragma once

#include <map>
#include <optional>
#include <set>

#include "bind/reader.hpp"

namespace tenon::bind {

/// How a closure reaches a callback, and when it is released. The places are parameters'.
struct ClosureHints {
  bool scoped = false;
  bool once = false;
  std::optional<std::size_t> per{};
  std::optional<std::size_t> until{};
  /// The `void *` that carries the closure.
  std::optional<std::size_t> via{};
  /// An expression over the callback's parameters. It gives what `via` carried, or else `per`.
  std::string from{};
  std::string fails{};
};

/// What the hints say of one parameter, or of a result.
struct SlotHints {
  bool out = false;
  bool inout = false;
  bool text = false;
  bool optional = false;
  bool array = false;
  bool pointer = false;
  bool word = false;
  bool taken = false;
  /// C that stands for the parameter.
  std::string value{};
  /// The function that frees what C gives.
  std::string free{};
  /// The parameter that holds this one's length.
  std::optional<std::size_t> length_in{};
  /// Or else an expression over the parameters, for the length of text that C gives.
  std::string length{};
  ClosureHints closure{};
};

struct FunctionHints {
  std::vector<SlotHints> parameters{};
  SlotHints result{};
};

/// Hints that have been checked against the headers.
struct Hints {
  std::map<std::string, FunctionHints> functions{};
  /// The typedefs that are `Word64.word` in ML.
  std::set<std::string> word_types{};
  /// For each record that ML may own, the function that frees one.
  std::map<std::size_t, std::string> owned{};

  /// Has an entry for each parameter, hinted or not. Closures are routed where the types show how.
  FunctionHints of(const Declaration& function) const;
};

/// Throws `HeaderError` with a located message for each hint that does not suit its subject.
Hints resolve_hints(const HintFile& file, const Header& header, const Input& input);

}  // namespace tenon::bind
