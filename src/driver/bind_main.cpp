// tenon-bind, which `tenon bind` starts. It is a program of its own so that tenon neither needs
// libclang nor spends time loading it.

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <filesystem>

#include "bind/template.hpp"
#include "driver/console.hpp"
#include "driver/outputs.hpp"
#include "driver/status.hpp"
#include "driver/stub_command.hpp"
#include "driver/supervisor.hpp"
#include "os/environment.hpp"
#include "os/process.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::driver {
namespace {

namespace fs = std::filesystem;

struct BindOptions {
  Words headers;
  Words hint_files;
  std::string output;
  std::string name;
  Words include_folders;
  Words definitions;
  Words libraries;
  Words packages;
};

/// Runs `work` with temporaries, and throws here what it throws.
void with_temporaries(const std::function<void(os::Temporaries&)>& work) {
  std::string failure;
  supervise([&](os::Temporaries& temporaries) {
    try {
      work(temporaries);
    } catch (const std::runtime_error& error) {
      failure = error.what();
    }
  });
  if (!failure.empty()) throw Failure(failure);
}

Words package_flags(const Words& packages) {
  const std::string chosen = os::environment_value("PKG_CONFIG");
  Words command{chosen.empty() ? "pkg-config" : chosen, "--cflags", "--"};
  append(command, packages);
  os::Outcome outcome;
  with_temporaries([&](os::Temporaries& temporaries) {
    os::Processes processes(temporaries, temporaries.scratch_folder());
    processes.start(command);
    outcome = processes.wait();
  });
  if (outcome.failure.empty()) return split_words(outcome.output);
  throw Failure(fmt::format("pkg-config cannot supply `{}`", join_words(packages)));
}

Words compiler_flags(const BindOptions& options) {
  Words flags;
  append(flags, options.include_folders, "-I");
  append(flags, options.definitions, "-D");
  if (!options.packages.empty()) append(flags, package_flags(options.packages));
  return flags;
}

/// How the template names the header: as the compiler would find it, or from the template's folder.
std::string include_for(const std::string& name, const std::string& output) {
  if (!fs::is_regular_file(name)) return "<" + name + ">";
  const fs::path header = fs::absolute(name).lexically_normal();
  for (const std::string_view system : {"/usr/local/include/", "/usr/include/"}) {
    if (header.string().starts_with(system))
      return "<" + header.string().substr(system.size()) + ">";
  }
  const fs::path folder = (fs::current_path() / folder_of(output)).lexically_normal();
  return header.lexically_proximate(folder).string();
}

/// The installed library that goes by the header's name, as libz does for zlib.h, or by its
/// folder's.
Words guess_libraries(const std::string& include) {
  const fs::path header = include.substr(1, include.size() - 2);
  const std::string stem = stem_of(header.string());
  std::vector<fs::path> folders{"/usr/local/lib", "/usr/lib", "/usr/lib64"};
  std::error_code absent;
  for (const fs::directory_entry& entry : fs::directory_iterator("/usr/lib", absent)) {
    if (entry.path().filename().string().find("-linux-") != std::string::npos) {
      folders.push_back(entry.path());
    }
  }
  Words names{stem};
  if (stem.size() > 3 && stem.ends_with("lib")) names.push_back(stem.substr(0, stem.size() - 3));
  if (stem.starts_with("lib")) names.push_back(stem.substr(3));
  if (header.has_parent_path()) names.push_back(header.parent_path().filename().string());
  for (const std::string& name : names) {
    for (const fs::path& folder : folders) {
      if (fs::exists(folder / ("lib" + name + ".so"), absent)) return {name};
    }
  }
  return {};
}

bind::TemplateSettings settings_for(const BindOptions& options) {
  bind::TemplateSettings settings{
      .name = options.name, .libraries = options.libraries, .packages = options.packages};
  if (settings.name.empty()) {
    settings.name = stem_of(options.headers.front());
    settings.name[0] =
        static_cast<char>(std::toupper(static_cast<unsigned char>(settings.name[0])));
  }
  for (const std::string& header : options.headers) {
    const std::string include = include_for(header, options.output);
    settings.includes.push_back(include);
    if (!options.libraries.empty() || !options.packages.empty() || include[0] != '<') continue;
    for (const std::string& library : guess_libraries(include)) {
      if (std::ranges::count(settings.libraries, library) == 0)
        settings.libraries.push_back(library);
    }
  }
  for (std::string definition : options.definitions) {
    const std::string macro = definition.substr(0, definition.find('='));
    if (!macro.starts_with('_') || !macro.ends_with("_SOURCE")) continue;
    if (macro != definition) definition[macro.size()] = ' ';
    settings.features.push_back(definition);
  }
  return settings;
}

void write_output(const BindOptions& options, const bind::Header& header, const std::string& text) {
  if (options.output.empty()) return print_output(text);
  Words inputs = header.paths;
  append(inputs, options.hint_files);
  with_temporaries([&](os::Temporaries& temporaries) {
    Outputs outputs(temporaries, inputs);
    outputs.write(options.output, text);
    outputs.commit();
  });
}

void report(const bind::Binding& binding, const bind::Header& header) {
  for (const bind::Skipped& skipped : binding.remarks.skipped) {
    fmt::print(stderr, "skipped {}: {}\n", skipped.name, skipped.reason);
  }
  for (const std::string& warning : binding.remarks.warnings) {
    fmt::print(stderr, "warning: {}\n", warning);
  }
  fmt::print(stderr, "bound {} of {} functions\n", binding.functions_bound,
             header.functions.size());
}

int run_bind(const BindOptions& options) {
  try {
    const bind::HintFile written = bind::read_hint_files(options.hint_files);
    const bind::Input input{options.headers, compiler_flags(options)};
    const bind::Header header = bind::read_headers(input, written.prototypes);
    const bind::Hints hints = bind::resolve_hints(written, header, input);
    const bind::Binding binding = bind::write_template(header, hints, settings_for(options));
    write_output(options, header, binding.text);
    report(binding, header);
    return status_success;
  } catch (const bind::HeaderError& error) {
    fmt::print(stderr, "{}\n", error.what());
  } catch (const std::runtime_error& error) {
    fmt::print(stderr, "tenon: error: {}\n", error.what());
  }
  return status_failure;
}

}  // namespace
}  // namespace tenon::driver

int main(int argc, char** argv) {
  if (argc > 0 && std::string_view(argv[0]) == "stub") return tenon::driver::run_stub(argc, argv);
  tenon::driver::BindOptions options;
  CLI::App app("Writes a template from C headers.", "tenon bind");
  app.add_option("HEADER", options.headers, "Paths, or names such as zlib.h")->required();
  app.add_option("--hints", options.hint_files, "A file that says what the headers do not")
      ->allow_extra_args(false);
  app.add_option("-o,--output", options.output, "The template (default: standard output)");
  app.add_option("--name", options.name, "The structure's name (default: from the header's)");
  app.add_option("-I", options.include_folders, "A folder of headers")->allow_extra_args(false);
  app.add_option("-D", options.definitions, "Define a C macro")->allow_extra_args(false);
  app.add_option("-l", options.libraries, "A library to link")->allow_extra_args(false);
  app.add_option("--package", options.packages, "A library that pkg-config knows")
      ->allow_extra_args(false);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? tenon::driver::status_success : tenon::driver::status_usage;
  }
  return tenon::driver::run_bind(options);
}
