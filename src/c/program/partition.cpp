#include "c/program/partition.hpp"

#include <algorithm>

#include "core/crossing_facts.hpp"

namespace tenon::c {
namespace {

/// In MIL nodes: some seconds of work for a C compiler.
constexpr std::size_t worthwhile_unit_size = 12000;
constexpr std::size_t most_automatic_units = 16;

bool has_code(const core::Template& origin) {
  return std::any_of(origin.code.begin(), origin.code.end(), [](const core::Text& code) {
    return !is_feature_macro(code.text) && !core::is_agreement(code);
  });
}

std::size_t unit_count(const mil::Program& program, const CParts& inventory, std::size_t size,
                       const Options& options) {
  // Every unit needs the types, and code that may define one cannot be repeated.
  for (const core::TemplateId origin : inventory.templates_with_types) {
    if (has_code(program.source.templates[origin])) return 1;
  }
  if (options.units > 0) return options.units;
  return std::clamp<std::size_t>(size / worthwhile_unit_size, 1, most_automatic_units);
}

bool must_be_first(const Mentions& mentions, const mil::Program& program, const Sources& sources) {
  return std::any_of(mentions.primitives.begin(), mentions.primitives.end(), [&](auto id) {
    const core::TemplateId origin = program.source.primitives[id].origin;
    return origin.valid() && !is_repeatable(program.source.templates[origin], sources);
  });
}

}  // namespace

bool is_feature_macro(std::string_view code) {
  const std::vector<Token> tokens = tokenise(code);
  return tokens.size() >= 3 && tokens.size() <= 4 && tokens[0].is("#") && tokens[1].is("define") &&
         tokens[2].text.starts_with('_') && tokens[2].text.ends_with("_SOURCE");
}

bool is_repeatable(const core::Template& origin, const Sources& sources) {
  return !is_users(origin.span, sources) && !has_code(origin);
}

Partition partition(const mil::Program& program, const CParts& inventory, const Sources& sources,
                    const Options& options) {
  std::size_t total = 1;
  for (const mil::Function& function : program.functions) {
    total += inventory.functions[function.id].size;
  }
  Partition result{.efforts = choose_efforts(program)};
  result.units.resize(std::min(unit_count(program, inventory, total, options), total));
  IdMap<mil::FunctionId, std::size_t> unit_of;
  std::size_t placed = 0;
  for (const mil::Function& function : program.functions) {
    const Mentions& mentions = inventory.functions[function.id];
    const std::size_t share = (placed + mentions.size / 2) * result.units.size() / total;
    unit_of[function.id] = must_be_first(mentions, program, sources) ? 0 : share;
    result.units[unit_of[function.id]].push_back(&function);
    placed += mentions.size;
  }
  for (const mil::Function& function : program.functions) {
    for (const mil::FunctionId callee : inventory.functions[function.id].callees) {
      if (unit_of[callee] != unit_of[function.id]) result.is_shared[callee] = true;
    }
  }
  for (const mil::FunctionId root : program.source.roots()) {
    if (unit_of[root] != 0) result.is_shared[root] = true;
  }
  const auto is_empty = [](const auto& unit) { return unit.empty(); };
  result.units.erase(std::remove_if(result.units.begin() + 1, result.units.end(), is_empty),
                     result.units.end());
  return result;
}

}  // namespace tenon::c
