// tenon-bind, which `tenon bind` starts. It is a program of its own so that tenon neither needs
// libclang nor spends time loading it.

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <filesystem>

#include "bind/template.hpp"
#include "driver/console.hpp"
#include "driver/outputs.hpp"
#include "driver/status.hpp"
#include "driver/supervisor.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::driver {
namespace {

namespace fs = std::filesystem;

struct BindOptions {
  std::string header;
  std::string output;
  std::string name;
  Words include_folders;
  Words definitions;
  Words libraries;
};

Words compiler_flags(const BindOptions& options) {
  Words flags;
  for (const std::string& folder : options.include_folders) flags.push_back("-I" + folder);
  for (const std::string& definition : options.definitions) flags.push_back("-D" + definition);
  return flags;
}

/// How the template names the header: as the compiler would find it, or from the template's folder.
std::string include_for(const BindOptions& options) {
  if (!fs::is_regular_file(options.header)) return "<" + options.header + ">";
  const fs::path header = fs::absolute(options.header).lexically_normal();
  for (const std::string_view system : {"/usr/local/include/", "/usr/include/"}) {
    if (header.string().starts_with(system))
      return "<" + header.string().substr(system.size()) + ">";
  }
  const fs::path folder = (fs::current_path() / folder_of(options.output)).lexically_normal();
  return header.lexically_proximate(folder).string();
}

/// The installed library that goes by the header's name, as libz does for zlib.h.
Words guess_libraries(const std::string& stem) {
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
  for (const std::string& name : names) {
    for (const fs::path& folder : folders) {
      if (fs::exists(folder / ("lib" + name + ".so"), absent)) return {name};
    }
  }
  return {};
}

bind::TemplateSettings settings_for(const BindOptions& options) {
  const std::string stem = stem_of(options.header);
  bind::TemplateSettings settings{options.name, include_for(options), options.libraries};
  if (settings.name.empty()) {
    settings.name = stem;
    settings.name.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(stem[0])));
  }
  if (settings.libraries.empty() && settings.include.starts_with('<')) {
    settings.libraries = guess_libraries(stem);
  }
  return settings;
}

void write_output(const BindOptions& options, const bind::Header& header, const std::string& text) {
  if (options.output.empty()) return print_output(text);
  std::string failure;
  supervise([&](os::Temporaries& temporaries) {
    try {
      Outputs outputs(temporaries, {header.path});
      outputs.write(options.output, text);
      outputs.commit();
    } catch (const std::runtime_error& error) {
      failure = error.what();
    }
  });
  if (!failure.empty()) throw Failure(failure);
}

int run_bind(const BindOptions& options) {
  try {
    const bind::Header header = bind::read_header(options.header, compiler_flags(options));
    const bind::Binding binding = bind::write_template(header, settings_for(options));
    write_output(options, header, binding.text);
    for (const bind::Skipped& skipped : binding.skipped) {
      fmt::print(stderr, "skipped {}: {}\n", skipped.name, skipped.reason);
    }
    fmt::print(stderr, "bound {} of {} functions\n", binding.functions_bound,
               header.functions.size());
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
  tenon::driver::BindOptions options;
  CLI::App app("Writes a template from a C header.", "tenon bind");
  app.add_option("HEADER", options.header, "A path, or a name such as zlib.h")->required();
  app.add_option("-o,--output", options.output, "The template (default: standard output)");
  app.add_option("--name", options.name, "The structure's name (default: from the header's)");
  app.add_option("-I", options.include_folders, "A folder of headers")->allow_extra_args(false);
  app.add_option("-D", options.definitions, "Define a C macro")->allow_extra_args(false);
  app.add_option("-l", options.libraries, "A library to link")->allow_extra_args(false);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? tenon::driver::status_success : tenon::driver::status_usage;
  }
  return tenon::driver::run_bind(options);
}
