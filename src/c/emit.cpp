#include "c/emit.hpp"

#include <algorithm>

#include "c/names/clash.hpp"
#include "c/program/files.hpp"
#include "c/runtime/support_file.hpp"

namespace tenon::c {
namespace {

using backend::add_once;

/// The words of the templates' text that stands outside primitives and `code`.
std::vector<std::string_view> boundary_words(const sil::Program& source, const CParts& inventory) {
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
  for (const Trampoline& trampoline : inventory.trampolines) {
    const sil::Callback& callback = source.callbacks[trampoline.callback];
    for (const core::Text* text : backend::texts_of(callback)) add(*text);
  }
  return words;
}

HostNames learn_host_names(const sil::Program& source, const CParts& inventory,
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

void add_build_settings(const CEmission& context, const Requirements& requirements,
                        Output& output) {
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

Output write(const mil::Program& program, Macros& macros, const SupportCode& support,
             const Sources& sources, const Options& options) {
  const CParts inventory = take_inventory(program, macros, sources, support, options);
  const Partition units = partition(program, inventory, sources, options);
  const HostNames host = learn_host_names(program.source, inventory, support, sources, options);
  const Symbols symbols = choose_symbols(program, inventory, units, host, options);
  CEmission context{program, program.source, sources, options, inventory, units, host, symbols};

  Output output{write_program_files(context)};
  const Requirements requirements = add_support_file(context, support, output.files);
  add_build_settings(context, requirements, output);
  return output;
}

}  // namespace

Output emit(const mil::Program& program, Macros& macros, const Sources& sources,
            const Options& options) {
  const sil::Program& source = program.source;
  const SupportCode support = load_support_code(program, options);
  const Words clashes = find_clashes(source, support, sources, options.include_folders);
  if (clashes.empty()) return write(program, macros, support, sources, options);
  mil::Program disguised = program;
  disguise(disguised.source, clashes, sources);
  // The disguise has changed the macros, so this rare program has them read again.
  Macros disguised_macros(sources);
  Output output = write(disguised, disguised_macros, support, sources, options);
  for (File& file : output.files) file.text = resolve_clashes(file.text, clashes);
  return output;
}

}  // namespace tenon::c
