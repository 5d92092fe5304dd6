#pragma once

#include <optional>

#include "backend/output.hpp"
#include "compile/options.hpp"
#include "load/languages.hpp"

namespace tenon::core {
struct Program;
}
namespace tenon::mil {
struct Program;
}
namespace tenon::os {
struct Temporaries;
}

namespace tenon::compile {

struct Session;

struct Translation {
  /// The stem of the generated files.
  std::string name;
  backend::Output output;
  /// The export clause, if there is one.
  std::optional<Span> exports;
};

struct BuildFlags {
  Words compile{};
  Words link{};
};

/// An output language: all that differs between one and another, from options to executable.
/// A method reports a fault that has a place to the session's diagnostics, and throws any other.
class Target {
 public:
  virtual ~Target() = default;

  virtual load::Language language() const = 0;
  /// Of the file that `emit` is asked for, such as `.c`.
  virtual std::string output_extension() const = 0;

  /// Throws `UsageError` for an option that means nothing here.
  virtual void check_options(const Options& /*options*/) const {}
  /// Checks the templates and files that are in this language, whichever target is chosen.
  virtual void check_inputs(Session& session, const core::Program& program) const = 0;
  /// The stem of the generated files of a program that is called `stem`.
  virtual std::string settle_name(Session& /*session*/, const core::Program& /*program*/,
                                  const std::string& stem) const {
    return stem;
  }

  /// Writes the program and its support code.
  virtual backend::Output emit(Session& session, const mil::Program& program,
                               const std::string& name) const = 0;

  /// How to supply the main program that a component needs. Empty if the inputs may have one.
  virtual std::string advice_on_missing_main(const Session& session) const = 0;
  /// Has the language's compiler make `executable` of the translation and the foreign files.
  virtual void build(Session& session, os::Temporaries& temporaries, const Translation& translation,
                     const BuildFlags& flags, const std::string& executable) const = 0;
};

/// The first is the default.
using Targets = std::vector<const Target*>;

load::Languages languages_of(const Targets& targets);

/// Throws `UsageError` if none has this name.
const Target& find_target(const Targets& targets, const std::string& name);

}  // namespace tenon::compile
