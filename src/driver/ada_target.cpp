#include "driver/ada_target.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ada/emit.hpp"
#include "driver/ada_files.hpp"
#include "driver/ada_support.hpp"
#include "driver/failure.hpp"
#include "driver/files.hpp"

namespace tenon::driver {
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

}  // namespace

backend::Output emit_ada(Session& session, const mil::Program& program, const std::string& stem) {
  const bool is_component = program.source.component.has_value();
  const bool is_emitted = session.options.command == Command::emit;
  // Where nobody sees the name, it had better be one that the user's units do not have.
  const ada::Options options{.name = is_component || is_emitted ? stem : "tenon_main"};
  backend::Output output = ada::emit(program, session.sources, options, session.diagnostics);
  if (session.diagnostics.has_errors()) throw Abandoned{};
  add_ada_support(session, is_component, output);
  if (is_emitted) name_as_asked(session.options.output, is_component, output);
  return output;
}

}  // namespace tenon::driver
