#include "driver/usage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "mil/pipeline.hpp"
#include "optimise/pipeline.hpp"
#include "os/environment.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/targets.hpp"

namespace tenon::driver {
namespace {

constexpr std::pair<std::string_view, Command> commands[] = {
    {"run", Command::run},
    {"build", Command::build},
    {"emit", Command::emit},
    {"check", Command::check},
};

Words pass_names(bool optional_only) {
  Words names;
  const auto add = [&](const auto& pass) {
    if ((pass.optional || !optional_only) && !contains(names, pass.name)) {
      names.emplace_back(pass.name);
    }
  };
  std::ranges::for_each(optimise::passes(), add);
  std::ranges::for_each(mil::passes(), add);
  return names;
}

void check_stage_names(const Options& options) {
  for (const std::string& name : options.skipped_passes) {
    if (contains(pass_names(true), name)) continue;
    const char* fault = contains(pass_names(false), name) ? "is needed to reach C" : "is no pass";
    throw UsageError(fmt::format("`{}` {}; the optional passes are {}", name, fault,
                                 join_words(pass_names(true), ", ")));
  }
  Words stages{"core", "sil", "specialise"};
  append(stages, pass_names(false));
  stages.emplace_back("all");
  for (const std::string& name : options.dumps) {
    if (contains(stages, name)) continue;
    throw UsageError(
        fmt::format("`{}` is no stage; choose from {}", name, join_words(stages, ", ")));
  }
}

void check_inputs(const Options& options) {
  if (options.inputs.empty()) throw UsageError("no input files");
  if (contains(options.inputs, "")) throw UsageError("an argument or an option's value is empty");
  const load::Languages languages = compile::languages_of(targets::all());
  const auto is_foreign = [&](const std::string& path) {
    return load::kind_of(path, languages) == load::FileKind::foreign;
  };
  if (std::all_of(options.inputs.begin(), options.inputs.end(), is_foreign)) {
    throw UsageError("no Standard ML among the input files");
  }
}

void check_output(const Options& options, const compile::Target& target) {
  const std::string extension = target.output_extension();
  const std::string advice = fmt::format("`emit` needs `-o DIR/NAME{}`", extension);
  const bool writes = options.command == Command::build || options.command == Command::emit;
  if (writes && options.output.empty()) {
    throw UsageError(options.command == Command::build ? "`build` needs `-o EXE`" : advice);
  }
  if (!writes && !(options.output.empty() && options.depfile.empty())) {
    throw UsageError("only `build` and `emit` take `-o` and `--depfile`");
  }
  if (options.command == Command::emit && !name_of(options.output).ends_with(extension)) {
    throw UsageError(
        fmt::format("{}, and `{}` does not end in `{}`", advice, options.output, extension));
  }
  if (options.command == Command::emit && name_of(options.output) == extension) {
    throw UsageError(fmt::format("{}, and `{}` has no NAME", advice, options.output));
  }
  if (options.command != Command::run && !options.program_arguments.empty()) {
    throw UsageError("only `run` takes arguments after `--`");
  }
  if (options.command != Command::run && !options.interpret.empty()) {
    throw UsageError("only `run` takes `--interpret`");
  }
}

void check_target(const Options& options, const compile::Target& target) {
  target.check_options(options);
  if (&target != targets::all().front() && !options.interpret.empty()) {
    throw UsageError(
        fmt::format("`--interpret` has no target, so leave out `--target={}`", options.target));
  }
}

/// `libx.so.1.2` without its version.
std::string_view without_version(std::string_view name) {
  const std::size_t end = name.find_last_not_of("0123456789.") + 1;
  const bool is_version = name.substr(end).starts_with('.') && !name.ends_with('.');
  return is_version ? name.substr(0, end) : name;
}

/// The output's name decides, unless `--cflags` already tells the compiler what to make.
compile::Product product_of(const Options& options) {
  const auto is_given = [&](const char* flag) {
    return contains(options.compiler_flags, flag) || contains(options.compiler, flag);
  };
  if (options.command != Command::build || is_given("-shared") || is_given("-c") || is_given("-r"))
    return compile::Product::executable;
  if (without_version(options.output).ends_with(".so")) return compile::Product::shared_library;
  return options.output.ends_with(".a") ? compile::Product::archive : compile::Product::executable;
}

/// Makes `-l m` into `-lm`, because flags are sorted a word at a time into compiling and linking.
Words attach_values(const Words& flags) {
  Words attached;
  for (const std::string& flag : flags) {
    const bool is_awaited =
        !attached.empty() && contains({"-I", "-D", "-L", "-l"}, attached.back());
    if (is_awaited && !flag.empty() && !flag.starts_with('-')) {
      attached.back() += flag;
    } else {
      attached.push_back(flag);
    }
  }
  return attached;
}

}  // namespace

void take_command(const Words& words, Options& options) {
  for (const auto& [name, command] : commands) {
    if (words.empty() || words.front() != name) continue;
    options.command = command;
    options.inputs.assign(words.begin() + 1, words.end());
    return;
  }
  const std::string fault = words.empty() ? "no command" : "`" + words.front() + "` is no command";
  throw UsageError(fault + "; start with run, build, emit, check, bind or stub");
}

std::size_t read_count(const std::string& option, const std::string& text) {
  constexpr std::size_t largest = 1000;
  std::size_t count = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, count).ptr == end && count >= 1 && count <= largest) {
    return count;
  }
  throw UsageError(fmt::format("{} takes a number from 1 to {}, not `{}`", option, largest, text));
}

void complete_and_check(Options& options) {
  check_inputs(options);
  const compile::Target& target = compile::find_target(targets::all(), options.target);
  check_output(options, target);
  options.product = product_of(options);
  check_target(options, target);
  check_stage_names(options);
  // A bare `-I` would make the compiler take the next argument as its value.
  for (Words* values : {&options.include_folders, &options.definitions, &options.library_folders,
                        &options.libraries}) {
    std::erase(*values, "");
  }
  options.compiler_flags = attach_values(options.compiler_flags);
  if (options.compiler.empty()) options.compiler = split_words(os::environment_value("CC"));
  if (options.compiler.empty()) options.compiler = {"cc"};
}

void list_passes() {
  for (const std::string& name : pass_names(false)) fmt::print("{}\n", name);
}

}  // namespace tenon::driver
