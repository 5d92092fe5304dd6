#pragma once

#include <memory>
#include <optional>

#include "backend/output.hpp"
#include "compile/options.hpp"
#include "elaborate/options.hpp"
#include "load/languages.hpp"

namespace tenon::core {
struct Program;
}
namespace tenon::mil {
class MacroReader;
struct Program;
}  // namespace tenon::mil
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

/// A target's back end, for one program. It reads the macros for MIL, and keeps them for `emit`.
class Emitter {
 public:
  virtual ~Emitter() = default;

  virtual mil::MacroReader& macros() = 0;
  /// Writes a program that was lowered with `macros`, and its support code.
  virtual backend::Output emit(const mil::Program& program, const std::string& name) = 0;
};

/// An output language: all that differs between one and another, from options to executable.
/// A method reports a fault that has a place to the session's diagnostics, and throws any other.
class Target {
 public:
  virtual ~Target() = default;

  virtual load::Language language() const = 0;
  /// Of the file that `emit` is asked for, such as `.c`.
  virtual std::string output_extension() const = 0;

  /// The names that an export may not have.
  virtual elaborate::NameRules name_rules() const = 0;

  /// Throws `UsageError` for an option that means nothing here.
  virtual void check_options(const Options& /*options*/) const {}
  /// Checks the templates and files that are in this language, whichever target is chosen.
  virtual void check_inputs(Session& session, const core::Program& program) const = 0;
  /// The stem of the generated files of a program that is called `stem`.
  virtual std::string settle_name(Session& /*session*/, const core::Program& /*program*/,
                                  const std::string& stem) const {
    return stem;
  }

  virtual std::unique_ptr<Emitter> emitter(Session& session) const = 0;

  /// How to supply the main program that a component needs. Empty if the inputs may have one.
  virtual std::string advice_on_missing_main(const Session& session) const = 0;
  /// Has the language's compiler make the options' product, at `path`, of the translation and the
  /// foreign files.
  virtual void build(Session& session, os::Temporaries& temporaries, const Translation& translation,
                     const BuildFlags& flags, const std::string& path) const = 0;
  /// The files of a translation that a library's users need.
  virtual std::vector<backend::File> interface_of(const Translation& /*translation*/) const {
    return {};
  }
};

/// The first is the default.
using Targets = std::vector<const Target*>;

load::Languages languages_of(const Targets& targets);

/// Throws `UsageError` if none has this name.
const Target& find_target(const Targets& targets, const std::string& name);

}  // namespace tenon::compile
