#include "driver/command_line.hpp"

#include <CLI/CLI.hpp>
#include <cstring>

#include "driver/usage.hpp"
#include "driver/version.hpp"
#include "support/failure.hpp"
#include "targets/targets.hpp"

namespace tenon::driver {
namespace {

constexpr const char* synopsis = R"(Translates Standard ML to readable ANSI C, or to Ada.

Usage: tenon run   FILE... [-- ARG...]     translate, compile and run
       tenon build FILE... -o EXE          translate and compile
       tenon build FILE... -o LIB.so|.a    the same for a library, with its header
       tenon emit  FILE... -o DIR/NAME.c   translate only (NAME.adb for Ada)
       tenon check FILE...                 parse and type-check
       tenon bind  HEADER [-o FILE.tmpl]   write a template from a C header
       tenon stub  HEADER [-o FILE.rml]    write ML that implements a C header, to fill in

A FILE is Standard ML (.sml .sig .fun .rml), a template (.tmpl), a project (.mlb),
or something for the target's compiler (.c .adb .ads .o .a).)";

Words target_names() {
  Words names;
  for (const compile::Target* target : targets::all()) names.push_back(target->language().name);
  return names;
}

class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_usage(const CLI::App*, std::string) const override { return ""; }
  std::string make_positionals(const CLI::App*) const override { return ""; }
  /// CLI11 would show the value that a flag has by default.
  std::string make_option_name(const CLI::Option* option, bool positional) const override {
    if (option->check_lname("interpret")) return "--interpret[=PASS|all]";
    return CLI::Formatter::make_option_name(option, positional);
  }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_items_expected_max() == 0 ? "" : " " + option->get_option_text();
  }
};

class CommandLine {
 public:
  CommandLine() : app_(synopsis, "tenon") {
    app_.formatter(std::make_shared<HelpFormatter>());
    app_.get_formatter()->column_width(30);
    app_.set_version_flag("--version", std::string("tenon ") + version,
                          "Print the version and exit");
    app_.add_option("words", words_);
    value("-o,--output", "FILE", options_.output, "What `build` or `emit` writes");
    add_language_options();
    add_output_options();
    add_compiler_options();
    add_inspection_options();
  }

  std::optional<Options> read(const Words& arguments) {
    try {
      app_.parse(Words(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::Success& answer) {
      app_.exit(answer);
      return std::nullopt;
    } catch (const CLI::ParseError& error) {
      throw UsageError(error.what());
    }
    if (list_passes_) {
      list_passes();
      return std::nullopt;
    }
    take_command(words_, options_);
    return std::move(options_);
  }

 private:
  using Handler = std::function<void(const std::string&)>;

  void add_language_options() {
    group_ = "Language";
    choice("--int", {"64", "32"}, "The width of `int` and `word`",
           [this](const std::string& width) { options_.int32 = width == "32"; });
    flag("--unchecked", options_.unchecked, "Leave out overflow and bounds checks");
    list("--mlb-path-var", "NAME=PATH", options_.path_variables, "Define $(NAME) for .mlb files");
    list("--mlb-path-map", "FILE", options_.path_maps, "Read lines of `NAME PATH` that do so");
  }

  void add_output_options() {
    group_ = "Translation";
    choice("-O", {"0", "1", "2", "3"}, "-O0 runs only the passes needed to reach C",
           [this](const std::string& level) { options_.optimise = level != "0"; });
    list("--no-pass", "NAME", options_.skipped_passes, "Skip an optional pass");
    memory_choice();
    choice("--target", target_names(), "The output language; Ada is compiled by GNAT",
           [this](const std::string& language) { options_.target = language; });
    flag("--line-directives", options_.line_directives, "Let debuggers show ML lines");
    count("--units", options_.units, "Write the program as N C files");
    value("--depfile", "FILE", options_.depfile, "Write a Make rule that lists the inputs");
  }

  void add_compiler_options() {
    group_ = "C compiler and GNAT";
    each("--cc", "CMD", "The C compiler (default: $CC, then cc)",
         [this](const std::string& command) { options_.compiler = split_words(command); });
    each("--cflags", "FLAGS", "More flags, after the default -O2",
         [this](const std::string& flags) { append(options_.compiler_flags, split_words(flags)); });
    list("-I", "DIR", options_.include_folders, "A folder of headers, Ada units and templates");
    list("-D", "NAME[=VALUE]", options_.definitions, "Define a C macro");
    list("-L", "DIR", options_.library_folders, "A folder of libraries");
    list("-l", "NAME", options_.libraries, "Link a library");
    count("-j,--jobs", options_.jobs, "Compile N files at once (default: all processors)");
  }

  void add_inspection_options() {
    group_ = "Inspection";
    flag("--list-passes", list_passes_, "Print the names of the passes and exit");
    list("--dump", "STAGE", options_.dumps, "Print the program after core, sil, a pass or mil");
    flag("--verify", options_.verify, "Type-check the program after every pass");
    app_.add_flag("--interpret{last}", options_.interpret,
                  "Run it uncompiled, after the last pass, PASS or each")
        ->group(group_);
    choice("--report", {"json"}, "Print files, link flags, exports and times",
           [this](const std::string&) { options_.report = true; });
    choice("--diagnostics", {"text", "json"}, "The form of errors and warnings",
           [this](const std::string& form) { options_.json_diagnostics = form == "json"; });
    choice("--color", {"auto", "always", "never"}, "Colour in errors and warnings",
           [this](const std::string& when) {
             options_.colour = when == "auto" ? std::nullopt : std::optional(when == "always");
           });
  }

  /// An option that takes one value, and may be given any number of times.
  CLI::Option* each(const char* names, const std::string& placeholder, const char* help,
                    const Handler& handle) {
    const auto handle_all = [handle](const Words& values) {
      for (const std::string& given : values) handle(given);
    };
    return app_.add_option_function<Words>(names, handle_all, help)
        ->allow_extra_args(false)
        ->option_text(placeholder)
        ->group(group_);
  }

  void value(const char* names, const char* placeholder, std::string& target, const char* help) {
    each(names, placeholder, help, [&target](const std::string& given) { target = given; });
  }

  void list(const char* names, const char* placeholder, Words& target, const char* help) {
    each(names, placeholder, help,
         [&target](const std::string& given) { target.push_back(given); });
  }

  void memory_choice() {
    Words names;
    Words summaries;
    for (const sil::MemoryMode& mode : sil::memory_modes()) {
      names.emplace_back(mode.name);
      summaries.emplace_back(mode.summary);
    }
    choice("--memory", names, join_words(summaries, ", or ").c_str(),
           [this](const std::string& name) { options_.memory = sil::find_memory_mode(name); });
  }

  void choice(const char* name, const Words& choices, const char* help, const Handler& handle) {
    each(name, join_words(choices, "|"), help, [=](const std::string& given) {
      if (!contains(choices, given)) {
        throw UsageError(std::string(name) + " takes " + join_words(choices, " or ") + ", not `" +
                         given + "`");
      }
      handle(given);
    });
  }

  void count(const char* names, std::size_t& target, const char* help) {
    const std::string long_name = std::strstr(names, "--");
    each(names, "N", help,
         [long_name, &target](const std::string& given) { target = read_count(long_name, given); });
  }

  void flag(const char* name, bool& target, const char* help) {
    app_.add_flag_callback(
            name, [&target] { target = true; }, help)
        ->group(group_);
  }

  CLI::App app_;
  const char* group_ = "Options";
  Options options_;
  Words words_;
  bool list_passes_ = false;
};

/// CLI11 would take the argument after `--cflags=` as its value.
Words separate_empty_values(const Words& arguments) {
  Words separated;
  for (const std::string& argument : arguments) {
    if (argument.starts_with("--") && argument.find('=') == argument.size() - 1) {
      append(separated, {argument.substr(0, argument.size() - 1), ""});
    } else {
      separated.push_back(argument);
    }
  }
  return separated;
}

}  // namespace

std::optional<Options> read_command_line(Words arguments) {
  const auto dashes = std::find(arguments.begin(), arguments.end(), "--");
  const Words program_arguments(dashes == arguments.end() ? dashes : dashes + 1, arguments.end());
  arguments.erase(dashes, arguments.end());
  std::optional<Options> options = CommandLine().read(separate_empty_values(arguments));
  if (options) {
    options->program_arguments = program_arguments;
    complete_and_check(*options);
  }
  return options;
}

}  // namespace tenon::driver
