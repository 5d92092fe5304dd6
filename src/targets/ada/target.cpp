#include "targets/ada/target.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ada/emit.hpp"
#include "ada/macros/reader.hpp"
#include "ada/text/names.hpp"
#include "mil/program.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/ada/files.hpp"
#include "targets/ada/gnat.hpp"
#include "targets/ada/support.hpp"
#include "targets/c/target.hpp"

namespace tenon::targets {
namespace {

/// Whether the output has a unit whose files have this stem, or names one in a with-clause.
bool mentions_unit(const backend::Output& output, const std::string& stem) {
  const auto is_that = [&](const std::string& unit) { return stem_of_unit(unit) == stem; };
  return std::any_of(output.files.begin(), output.files.end(), [&](const backend::File& file) {
    const Words units = read_heading(file.text).names;
    return stem_of(file.name) == stem || std::any_of(units.begin(), units.end(), is_that);
  });
}

/// GNAT takes a main procedure from a file of any name, but it looks for a package by name.
void name_as_asked(const std::string& path, bool is_component, backend::Output& output) {
  std::string& name = output.files.front().name;
  const std::string asked = name_of(path);
  if (name == asked) return;
  if (is_component || mentions_unit(output, stem_of(asked))) {
    throw Failure(
        fmt::format("`{}` is no name for this program under GNAT; call it `{}`", asked, name));
  }
  name = asked;
}

class AdaEmitter final : public compile::Emitter {
 public:
  explicit AdaEmitter(compile::Session& session) : session_(session) {}

  mil::MacroReader& macros() override { return macros_; }

  /// The first file is an executable's main procedure, or the body of a component's package.
  backend::Output emit(const mil::Program& program, const std::string& name) override {
    const bool is_component = program.source.component.has_value();
    const bool is_emitted = session_.options.command == compile::Command::emit;
    // Where nobody sees the name, it had better be one that the user's units do not have.
    const ada::Options options{.name = is_component || is_emitted ? name : "tenon_main"};
    backend::Output output =
        ada::emit(program, macros_, session_.sources, options, session_.diagnostics);
    if (session_.diagnostics.has_errors()) throw Abandoned{};
    add_ada_support(session_, is_component, output);
    if (is_emitted) name_as_asked(session_.options.output, is_component, output);
    return output;
  }

 private:
  compile::Session& session_;
  ada::Macros macros_;
};

class AdaTarget final : public compile::Target {
 public:
  load::Language language() const override { return {"ada", "Ada", {".adb", ".ads"}}; }
  std::string output_extension() const override { return ".adb"; }

  /// An export clause is valid for every target or for none. An Ada name is made from its C name.
  elaborate::NameRules name_rules() const override {
    elaborate::NameRules rules = c_target().name_rules();
    rules.ada_name = [](std::string_view name) {
      const auto is_forbidden = [](const std::string&) { return false; };
      return ada::NameScope(is_forbidden, ada::public_identifier_for).claim(name);
    };
    return rules;
  }

  void check_options(const compile::Options& options) const override {
    if (options.line_directives || options.units > 0) {
      throw UsageError("`--line-directives` and `--units` are only for C");
    }
    if (options.product != compile::Product::executable) {
      throw UsageError(fmt::format(
          "`{}` names a library, and only C is built into one; for Ada, use `tenon emit`",
          options.output));
    }
  }

  void check_inputs(compile::Session& session, const core::Program& program) const override {
    check_ada_headers(session, program);
  }

  std::unique_ptr<compile::Emitter> emitter(compile::Session& session) const override {
    return std::make_unique<AdaEmitter>(session);
  }

  std::string advice_on_missing_main(const compile::Session& session) const override {
    if (!find_ada_main(session).empty()) return "";
    return "add the Ada main procedure's `.adb` file to the command";
  }

  void build(compile::Session& session, os::Temporaries& temporaries,
             const compile::Translation& translation, const compile::BuildFlags& flags,
             const std::string& path) const override {
    make_with_gnat(session, temporaries, translation, flags, path);
  }
};

}  // namespace

const compile::Target& ada_target() {
  static const AdaTarget target;
  return target;
}

}  // namespace tenon::targets
