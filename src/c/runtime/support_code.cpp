#include "c/runtime/support_code.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "c/names/scan.hpp"
#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using Lines = std::vector<std::string_view>;
using Switches = std::map<std::string_view, bool>;

std::optional<bool> decided_condition(std::string_view line, const Switches& switches) {
  if (!line.starts_with("#if ")) return std::nullopt;
  const bool negated = line.starts_with("#if !");
  const auto found = switches.find(line.substr(negated ? 5 : 4));
  if (found == switches.end()) return std::nullopt;
  return found->second != negated;
}

Lines decide_switches(const Lines& lines, const Switches& switches) {
  Lines kept;
  // For each open `#if`, whether the current branch is taken; absent if the compiler decides.
  std::vector<std::optional<bool>> open;
  for (const std::string_view line : lines) {
    if (line.starts_with("#if")) open.push_back(decided_condition(line, switches));
    const bool decided = !open.empty() && open.back().has_value();
    const bool is_else = line.starts_with("#else");
    const bool is_end = line.starts_with("#endif");
    if (decided && is_else) open.back() = !*open.back();
    const bool vanishes = decided && (line.starts_with("#if") || is_else || is_end);
    if (!vanishes && std::find(open.begin(), open.end(), false) == open.end()) kept.push_back(line);
    if (is_end && !open.empty()) open.pop_back();
  }
  return kept;
}

int conditional_change(std::string_view line) {
  if (line.starts_with("#if")) return 1;
  return line.starts_with("#endif") ? -1 : 0;
}

std::vector<Lines> paragraphs_of(const Lines& lines) {
  std::vector<Lines> paragraphs(1);
  std::string text;
  int conditionals = 0;
  const auto is_complete = [&] {
    int depth = conditionals;
    for (const Token& token : tokenise(text)) {
      depth += nesting_change(token.text);
      if (token.text.starts_with("/*") && !token.text.ends_with("*/")) return false;
    }
    return depth == 0;
  };
  for (const std::string_view line : lines) {
    if (line.empty() && is_complete()) {
      if (!text.empty()) paragraphs.emplace_back();
      text.clear();
      continue;
    }
    conditionals += conditional_change(line);
    paragraphs.back().push_back(line);
    text.append(line).push_back('\n');
  }
  return paragraphs;
}

/// Takes the line if it is one of those that are written once.
bool collect(std::string_view line, Requirements& requirements) {
  if (line.starts_with("/* link: ")) {
    requirements.libraries.emplace(line.substr(9, line.find(' ', 9) - 9));
  } else if (line.starts_with("#include <")) {
    requirements.includes.emplace(line.substr(9, line.find('>') - 8));
  } else if (line.starts_with("#define ") && !has_support_prefix(line.substr(8))) {
    requirements.features.emplace(line);
  } else {
    return false;
  }
  return true;
}

std::vector<std::string> files_in(const FileSystem& files, const std::string& folder) {
  std::vector<std::string> paths = files.files_under(folder);
  std::erase_if(paths, [&](const std::string& path) {
    return !path.ends_with(".h") || path.find('/', folder.size() + 1) != path.npos;
  });
  if (paths.empty()) throw std::runtime_error("cannot find the C support code in " + folder);
  return paths;
}

/// The name of the mutable variable that a line declares at file level, if it does.
std::optional<std::string_view> variable_in(std::string_view line) {
  if (!line.starts_with("static ") || line.find(';') == line.npos) return std::nullopt;
  if (line.find('=') != line.npos && line.find("const ") != line.npos) return std::nullopt;
  const Scan scan = scan_declarations(line);
  if (scan.names.empty()) return std::nullopt;
  const std::string_view name = scan.names.front();
  if (*(name.data() + name.size()) == '(') return std::nullopt;
  return name;
}

}  // namespace

std::string includes_of(const Requirements& requirements) {
  std::string text;
  for (const std::string& header : requirements.includes) text += "#include " + header + "\n";
  return text;
}

SupportCode::SupportCode(const FileSystem& files, const std::string& folder,
                         const Switches& switches) {
  for (const std::string& path : files_in(files, folder)) {
    const std::string text = files.read_needed(path);
    add_file(decide_switches(lines_of(text), switches));
  }
}

void SupportCode::add_file(const Lines& lines) {
  const std::size_t first = definitions_.size();
  for (const Lines& paragraph : paragraphs_of(lines)) add_paragraph(paragraph);
  std::vector<std::size_t> preambles;
  for (std::size_t position = first; position < definitions_.size(); ++position) {
    Definition& definition = definitions_[position];
    if (!definition.names.empty()) {
      definition.preambles = preambles;
      continue;
    }
    preambles.push_back(position);
    if (words_in(definition.text).empty()) definition.text.clear();
  }
}

void SupportCode::add_paragraph(const Lines& lines) {
  Definition definition;
  int conditionals = 0;
  for (const std::string_view line : lines) {
    conditionals += conditional_change(line);
    if (conditionals == 0 && collect(line, definition.requirements)) continue;
    definition.text.append(line).push_back('\n');
  }
  Scan scan = scan_declarations(definition.text);
  for (const MacroDefinition& macro : scan.macros) scan.names.push_back(macro.name);
  for (const std::string_view name : scan.names) {
    if (!has_support_prefix(name) || !definition.names.emplace(name).second) continue;
    definers_.emplace(name, definitions_.size());
    if (definition.text.find(fmt::format("tn_string {}(", name)) != std::string::npos) {
      string_functions_.emplace(name);
    }
  }
  for (const std::string_view word : words_in(definition.text)) {
    if (has_support_prefix(word)) definition.uses.emplace(word);
  }
  definitions_.push_back(std::move(definition));
}

void SupportCode::visit(std::size_t position, std::vector<bool>& seen,
                        SupportSelection& selection) const {
  if (seen[position]) return;
  seen[position] = true;
  const Definition& definition = definitions_[position];
  for (const std::size_t preamble : definition.preambles) visit(preamble, seen, selection);
  for (const std::string& word : definition.uses) {
    const auto found = definers_.find(word);
    if (found != definers_.end()) visit(found->second, seen, selection);
  }
  if (!definition.text.empty()) selection.definitions.emplace_back(definition.text);
  selection.names.insert(definition.names.begin(), definition.names.end());
  Requirements own = definition.requirements;
  selection.requirements.features.merge(own.features);
  selection.requirements.includes.merge(own.includes);
  selection.requirements.libraries.merge(own.libraries);
}

Words SupportCode::names() const {
  Words all;
  for (const auto& [name, definer] : definers_) all.insert(name);
  return all;
}

SupportSelection SupportCode::select(const Words& mentioned) const {
  SupportSelection selection;
  std::vector<bool> seen(definitions_.size());
  const auto is_wanted = [&](const std::string& name) {
    return mentioned.contains(name) || selection.names.contains(name);
  };
  // A later round finds the definitions that belong to prototypes.
  for (std::size_t count = SIZE_MAX; count != selection.definitions.size();) {
    count = selection.definitions.size();
    for (std::size_t position = 0; position < definitions_.size(); ++position) {
      const Words& names = definitions_[position].names;
      if (std::any_of(names.begin(), names.end(), is_wanted)) visit(position, seen, selection);
    }
  }
  return selection;
}

std::string share_state(std::string_view definition, std::string_view prefix) {
  std::string text;
  for (const std::string_view line : lines_of(definition)) {
    const std::optional<std::string_view> name = variable_in(line);
    if (!name) {
      text.append(line).push_back('\n');
      continue;
    }
    const std::string_view declaration = line.substr(7, line.find(';') - 7);
    const std::size_t equals = declaration.find(" = ");
    text += fmt::format("#define {0} {1}_{0}\nTN_SHARED {2}", *name, prefix,
                        declaration.substr(0, equals));
    if (equals != line.npos)
      text += fmt::format(" TN_INITIALLY({})", declaration.substr(equals + 3));
    text += ";\n";
  }
  return text;
}

}  // namespace tenon::c
