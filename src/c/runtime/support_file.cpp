#include "c/runtime/support_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "c/program/files.hpp"
#include "c/runtime/tracers.hpp"
#include "sil/memory/mode.hpp"

namespace tenon::c {
namespace {

bool converts_values(const CEmission& context) {
  const auto& component = context.source.component;
  const auto marshals = [&](mil::PrimitiveId id) { return context.source.primitives[id].marshals; };
  return (component && component->origin.valid()) ||
         std::ranges::any_of(context.inventory.used_primitives, marshals);
}

bool has_reals(const CEmission& context) {
  const auto is_real = [&](const sil::Slot& slot) {
    const auto* scalar = std::get_if<core::Scalar>(&context.source.types[slot.type]);
    return scalar != nullptr && core::is_real(*scalar);
  };
  return std::ranges::any_of(context.inventory.used_primitives, [&](mil::PrimitiveId id) {
    const sil::Primitive& primitive = context.source.primitives[id];
    return std::ranges::any_of(primitive.parameters, is_real) ||
           std::ranges::any_of(primitive.results, is_real);
  });
}

/// The words by which the files call for support code. They are read from the text, the one place
/// that has them all: the C tree holds only functions, with their types and longer macros as text.
Words mentions_in(const std::vector<File>& files, const CEmission& context) {
  Words mentioned{"TN_QUIET", "tn_int"};
  if (context.source.component && context.source.component->origin.valid()) {
    mentioned.emplace("TN_MATCH_HEADER");
  }
  if (converts_values(context)) mentioned.emplace("TN_CONVERTS");
  if (has_reals(context)) mentioned.emplace("TN_NEEDS_IEEE");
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

void add_template_features(const CEmission& context, Requirements& requirements) {
  for (const core::TemplateId id : context.inventory.templates) {
    const core::Template& origin = context.source.templates[id];
    for (const std::vector<core::Text>* texts : {&origin.preamble, &origin.code}) {
      for (const core::Text& code : *texts) {
        if (is_feature_macro(code.text)) requirements.features.insert(code.text);
      }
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

File support_file(const SupportSelection& selection, const CEmission& context) {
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

SupportCode load_for_mode(const mil::Program& program, const Options& options,
                          const sil::MemoryMode& chosen) {
  const sil::Program& source = program.source;
  std::map<std::string_view, bool> switches{
      {"TN_COMPONENT", source.component.has_value()},
      {"TN_SPARES", spares_state(program)},
      {"TN_LAZY", sil::has_suspension_states(source) || program.hides_streams},
      {"TN_INT32", source.default_int == core::Scalar::int32}};
  for (const sil::MemoryMode& mode : sil::memory_modes()) {
    if (!mode.c_switch.empty()) switches[mode.c_switch] = &mode == &chosen;
  }
  return {options.files, options.runtime_folder, switches};
}

}  // namespace

SupportCode load_support_code(const mil::Program& program, const Options& options) {
  return load_for_mode(program, options, *program.source.memory);
}

Requirements add_support_file(const CEmission& context, const SupportCode& support,
                              std::vector<File>& files) {
  // This undoes the support code's pragmas.
  for (File& file : files) {
    if (file.name.ends_with(".c")) file.text += "\nTN_END_OF_FILE\n";
  }
  const Words mentioned = mentions_in(files, context);
  SupportSelection selection = support.select(mentioned);
  // An executable that never allocates has no use for a collector, and is smaller without.
  std::optional<SupportCode> plain;
  if (!context.source.component && !selection.names.contains("tn_alloc_slowly")) {
    plain = load_for_mode(context.program, context.options, sil::lightest_memory_mode());
    selection = plain->select(mentioned);
  }
  put_settings_first(support, selection);
  add_template_features(context, selection.requirements);
  files.push_back(support_file(selection, context));
  return selection.requirements;
}

}  // namespace tenon::c
