#include "driver/stub_command.hpp"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <filesystem>

#include "bind/stub/reader.hpp"
#include "bind/stub/stub.hpp"
#include "driver/console.hpp"
#include "driver/outputs.hpp"
#include "driver/status.hpp"
#include "driver/supervisor.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::driver {
namespace {

struct StubOptions {
  std::string header;
  std::string output;
  Words include_folders;
  Words definitions;
  bool force = false;
};

/// How the clause names the header: as the system's, or by a path from the clause's own folder.
std::string stub_include(const StubOptions& options, const std::string& found) {
  namespace fs = std::filesystem;
  const fs::path header = fs::path(canonical(within(".", folder_of(found)))) / name_of(found);
  for (const std::string_view system : {"/usr/local/include/", "/usr/include/"}) {
    if (!header.string().starts_with(system)) continue;
    const bool is_path = fs::is_regular_file(options.header);
    if (is_path || options.include_folders.empty()) {
      return '<' + (is_path ? header.string().substr(system.size()) : options.header) + '>';
    }
  }
  const fs::path folder = canonical(within(".", folder_of(options.output)));
  // Two trees that share only the root are unlikely to move together.
  const bool is_near =
      std::distance(
          folder.begin(),
          std::mismatch(folder.begin(), folder.end(), header.begin(), header.end()).first) > 1;
  return is_near ? header.lexically_proximate(folder) : header;
}

/// The user fills a stub in, so only an empty file or the same text may be replaced unasked.
void refuse_to_lose_edits(const StubOptions& options, const std::string& text) {
  if (options.force || !std::filesystem::is_regular_file(options.output)) return;
  const std::optional<std::string> earlier = read_file(options.output);
  if (earlier == "" || earlier == text) return;
  throw Failure(fmt::format("`{}` exists, and may hold your work; add --force to replace it",
                            options.output));
}

void save_stub(const StubOptions& options, const std::string& header, const std::string& text) {
  if (options.output.empty()) return print_output(text);
  std::string failure;
  supervise([&](os::Temporaries& temporaries) {
    try {
      Outputs outputs(temporaries, {header});
      outputs.write(options.output, text);
      refuse_to_lose_edits(options, text);
      outputs.commit();
    } catch (const std::runtime_error& error) {
      failure = error.what();
    }
  });
  if (!failure.empty()) throw Failure(failure);
}

void make_stub(const StubOptions& options) {
  Words flags;
  append(flags, options.include_folders, "-I");
  append(flags, options.definitions, "-D");
  const bind::stub::CHeader header = bind::stub::read_declarations(options.header, flags);
  if (header.functions.empty() && header.variables.empty()) {
    throw Failure(fmt::format("`{}` declares no function or variable{}", options.header,
                              header.defined.empty() ? "" : " that it does not also define"));
  }
  const bind::stub::Stub stub =
      bind::stub::write_stub(header, stub_include(options, header.path), options.definitions);
  save_stub(options, header.path, stub.text);
  for (const std::string& omission : stub.omissions)
    fmt::print(stderr, "left out of {}\n", omission);
  fmt::print(stderr, "functions: {}, variables: {}, guesses to check: {}\n",
             header.functions.size(), header.variables.size(), stub.guesses);
}

}  // namespace

int run_stub(int argc, char** argv) {
  StubOptions options;
  CLI::App app("Writes ML that implements a C header, with bodies to fill in.", "tenon stub");
  app.add_option("HEADER", options.header, "A path, or a name such as zlib.h")->required();
  app.add_option("-o,--output", options.output, "The .rml file (default: standard output)");
  app.add_flag("-f,--force", options.force, "Replace the output, even if it has been edited");
  app.add_option("-I", options.include_folders, "A folder of headers")->allow_extra_args(false);
  app.add_option("-D", options.definitions, "Define a C macro")->allow_extra_args(false);
  try {
    app.parse(argc, argv);
    std::erase(options.include_folders, "");
    std::erase(options.definitions, "");
    make_stub(options);
    return status_success;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? status_success : status_usage;
  } catch (const std::runtime_error& error) {
    fmt::print(stderr, "tenon: error: {}\n", error.what());
    return status_failure;
  }
}

}  // namespace tenon::driver
