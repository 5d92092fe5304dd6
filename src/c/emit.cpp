#include "c/emit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "c/clash.hpp"
#include "c/files.hpp"

namespace tenon::c {
namespace {

using backend::add_once;

std::string includes_of(const Requirements& requirements) {
  std::string text;
  for (const std::string& header : requirements.includes) text += "#include " + header + "\n";
  return text;
}

/// The words of the templates' text that stands outside primitives and `code`.
std::vector<std::string_view> boundary_words(const sil::Program& source,
                                             const Inventory& inventory) {
  std::vector<std::string_view> words;
  const auto add = [&](const core::Text& text) {
    for (const std::string_view word : words_in(text.text)) words.push_back(word);
  };
  for (const mil::TypeId type : inventory.types) {
    if (const auto* foreign = std::get_if<sil::ForeignType>(&source.types[type])) {
      add(foreign->definition.spelling);
      add(foreign->definition.finaliser);
    }
  }
  for (const Trampoline& trampoline : inventory.trampolines)
    add(source.callbacks[trampoline.callback].signature);
  return words;
}

HostNames learn_host_names(const sil::Program& source, const Inventory& inventory,
                           const SupportCode& support, const Sources& sources,
                           const Options& options) {
  HostNames host(options.include_folders);
  // Names come before the C, so this is all the support code that the C might go on to mention.
  Words words{"tn_run", "tn_initialise", "tn_string_from_c", "tn_finalise_later",
              "TN_REAL_INFINITY"};
  for (const auto& [id, prepared] : inventory.primitives)
    words.insert(prepared.words.begin(), prepared.words.end());
  for (const std::string_view word : boundary_words(source, inventory)) words.emplace(word);
  for (const std::string& word : words) host.add_name(word);
  const SupportSelection selection = support.select(words);
  host.add_code(includes_of(selection.requirements));
  for (const std::string_view definition : selection.definitions)
    host.add_code(std::string(definition));
  for (const core::TemplateId id : inventory.templates)
    host.add_template(source.templates[id], sources);
  return host;
}

SupportCode support_code(const sil::Program& source, const Options& options, Memory memory) {
  return {options.runtime_folder,
          {{"TN_COMPONENT", source.component.has_value()},
           {"TN_ARENA", memory == Memory::arena},
           {"TN_LAZY", sil::has_suspension_states(source)},
           {"TN_INT32", source.default_int == core::Scalar::int32}}};
}

/// The words by which the files call for support code.
Words mentions_in(const std::vector<File>& files, const Context& context) {
  Words mentioned{"TN_QUIET", "tn_int"};
  if (context.partition.is_split()) mentioned.insert({"TN_SHARED", "TN_LENIENT"});
  for (const core::TemplateId id : context.inventory.templates) {
    if (is_users(context.source.templates[id].span, context.sources))
      mentioned.emplace("TN_LENIENT");
  }
  for (const File& file : files) {
    for (const std::string_view line : lines_of(file.text)) {
      if (line.find("tn_") == line.npos && line.find("TN_") == line.npos) continue;
      for (const std::string_view word : words_in(line)) mentioned.emplace(word);
    }
  }
  return mentioned;
}

void add_template_features(const Context& context, Requirements& requirements) {
  for (const core::TemplateId id : context.inventory.templates) {
    for (const core::Text& code : context.source.templates[id].code) {
      if (is_feature_macro(code.text)) requirements.features.insert(code.text);
    }
  }
}

/// The pragmas must cover every definition, and those that units share rely on TN_SHARED.
void put_settings_first(const SupportCode& support, SupportSelection& selection) {
  const std::vector<std::string_view> settings =
      support.select({"TN_QUIET", "TN_LENIENT", "TN_SHARED"}).definitions;
  const auto is_setting = [&](std::string_view definition) {
    return std::find(settings.begin(), settings.end(), definition) != settings.end();
  };
  std::stable_partition(selection.definitions.begin(), selection.definitions.end(), is_setting);
}

File support_file(const SupportSelection& selection, const Context& context) {
  std::string text = banner("The support code of " + context.options.name + ".");
  for (const std::string& feature : selection.requirements.features) {
    text += fmt::format("#ifndef {}\n{}\n#endif\n", words_in(feature).at(1), feature);
  }
  text += includes_of(selection.requirements);
  const bool is_split = context.partition.is_split();
  bool follows_one_line = false;
  for (const std::string_view definition : selection.definitions) {
    const bool is_one_line = lines_of(definition).size() == 1;
    if (!std::exchange(follows_one_line, is_one_line) || !is_one_line) text += '\n';
    text += is_split ? share_state(definition, context.symbols.prefix) : std::string(definition);
  }
  return {context.options.name + "_runtime.h", std::move(text)};
}

void add_build_settings(const Context& context, const Requirements& requirements, Output& output) {
  for (const core::TemplateId id : context.inventory.templates) {
    const core::Template& origin = context.source.templates[id];
    backend::add_libraries(origin, output);
    const auto is_local = [](const core::Text& header) { return !header.text.starts_with('<'); };
    if (std::any_of(origin.headers.begin(), origin.headers.end(), is_local) ||
        (!origin.code.empty() && is_users(origin.span, context.sources))) {
      add_once(output.include_folders, folder_of(origin, context.sources));
    }
  }
  for (const std::string& library : requirements.libraries) {
    if (library != "pthread") add_once(output.link_flags, "-l" + library);
  }
  add_once(output.link_flags, "-lm");
  if (requirements.libraries.contains("pthread")) output.link_flags.emplace_back("-pthread");
}

void add_support(const Context& context, const SupportCode& support, Output& output) {
  // This undoes the support code's pragmas.
  for (File& file : output.files) {
    if (file.name.ends_with(".c")) file.text += "\nTN_END_OF_FILE\n";
  }
  const Words mentioned = mentions_in(output.files, context);
  SupportSelection selection = support.select(mentioned);
  // An executable that never allocates has no use for a collector, and is smaller without.
  std::optional<SupportCode> plain;
  if (!context.source.component && !selection.names.contains("tn_alloc_slowly")) {
    plain = support_code(context.source, context.options, Memory::arena);
    selection = plain->select(mentioned);
  }
  put_settings_first(support, selection);
  add_template_features(context, selection.requirements);
  output.files.push_back(support_file(selection, context));
  add_build_settings(context, selection.requirements, output);
}

Output write(const mil::Program& program, const SupportCode& support, const Sources& sources,
             const Options& options) {
  const Inventory inventory = take_inventory(program, sources, support, options);
  const Partition units = partition(program, inventory, sources, options);
  const HostNames host = learn_host_names(program.source, inventory, support, sources, options);
  const Symbols symbols = choose_symbols(program, inventory, units, host, options);
  Context context{program, program.source, sources, options, inventory, units, host, symbols};

  Output output{write_program_files(context)};
  add_support(context, support, output);
  return output;
}

}  // namespace

Output emit(const mil::Program& program, const Sources& sources, const Options& options) {
  const sil::Program& source = program.source;
  const SupportCode support = support_code(source, options, options.memory);
  const Words clashes = find_clashes(source, support, sources, options.include_folders);
  if (clashes.empty()) return write(program, support, sources, options);
  mil::Program disguised = program;
  disguise(disguised.source, clashes, sources);
  Output output = write(disguised, support, sources, options);
  for (File& file : output.files) file.text = resolve_clashes(file.text, clashes);
  return output;
}

}  // namespace tenon::c
