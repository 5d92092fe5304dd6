#include "elaborate/names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <numeric>

namespace tenon::elaborate {
namespace {

bool same_letter(char left, char right) {
  return std::tolower(static_cast<unsigned char>(left)) ==
         std::tolower(static_cast<unsigned char>(right));
}

/// The insertions, deletions, replacements and swaps between two names, ignoring case.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> earlier(to.size() + 1);
  std::vector<std::size_t> previous(to.size() + 1);
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t down = 1; down <= from.size(); ++down) {
    earlier.swap(previous);
    previous.swap(row);
    row[0] = down;
    for (std::size_t across = 1; across <= to.size(); ++across) {
      const std::size_t replacement = same_letter(from[down - 1], to[across - 1]) ? 0 : 1;
      row[across] =
          std::min({previous[across] + 1, row[across - 1] + 1, previous[across - 1] + replacement});
      const bool swapped = down > 1 && across > 1 && from[down - 1] == to[across - 2] &&
                           from[down - 2] == to[across - 1];
      if (swapped) row[across] = std::min(row[across], earlier[across - 2] + 1);
    }
  }
  return row.back();
}

template <class Meaning>
std::optional<syntax::ModuleKind> module_kind() {
  if (std::is_same_v<Meaning, Structure>) return syntax::ModuleKind::structure;
  if (std::is_same_v<Meaning, Signature>) return syntax::ModuleKind::signature;
  if (std::is_same_v<Meaning, Functor>) return syntax::ModuleKind::functor;
  return std::nullopt;
}

/// Advises `List.name` where a structure in scope has the very name.
template <class Meaning>
void suggest_qualified(Diagnostic& diagnostic, const Environment& scope,
                       NameMap<Meaning> Environment::*space, const std::string& name) {
  for (const auto* structure : scope.structures.entries()) {
    if ((structure->meaning.members.*space).find(name) != nullptr) {
      diagnostic.help(fmt::format("did you mean `{}.{}`?", structure->name, name));
      return;
    }
  }
}

/// `owner` is the long name of the structure that `scope` belongs to, if any.
template <class Meaning>
const Meaning* find_in(Elaboration& context, const Environment& scope,
                       NameMap<Meaning> Environment::*space, const syntax::Name& name,
                       std::string_view kind, const std::string& owner = {}) {
  // A search for suggestions reads the whole scope, so only the first errors get one.
  constexpr std::size_t errors_with_suggestions = 100;
  const Meaning* meaning = (scope.*space).find(name.text);
  if (meaning != nullptr || scope.incomplete) return meaning;
  Diagnostic& error = context.error(
      name.span, owner.empty() ? fmt::format("unbound {} `{}`", kind, name.text)
                               : fmt::format("`{}` has no {} `{}`", owner, kind, name.text));
  if (context.diagnostics.error_count() > errors_with_suggestions) return nullptr;
  std::vector<std::string_view> candidates = names_in(scope.*space);
  if (const auto module = module_kind<Meaning>(); module && owner.empty()) {
    const std::vector<std::string>& unloaded = context.basis_modules[*module];
    candidates.insert(candidates.end(), unloaded.begin(), unloaded.end());
  }
  suggest(error, name.text, candidates);
  if (error.advice.empty()) suggest_qualified(error, scope, space, name.text);
  return nullptr;
}

template <class Meaning>
const Meaning* find_long(Elaboration& context, const Environment& scope,
                         NameMap<Meaning> Environment::*space, const syntax::LongName& name,
                         std::string_view kind) {
  const Environment* inner = &scope;
  std::string owner;
  for (const syntax::Name& qualifier : name.qualifiers) {
    const Structure* structure =
        find_in(context, *inner, &Environment::structures, qualifier, "structure", owner);
    if (structure == nullptr) return nullptr;
    inner = &structure->members;
    owner += owner.empty() ? qualifier.text : "." + qualifier.text;
  }
  return find_in(context, *inner, space, name.name, kind, owner);
}

}  // namespace

const Value* find_value(Elaboration& context, const Environment& scope,
                        const syntax::LongName& name, std::string_view kind) {
  return find_long(context, scope, &Environment::values, name, kind);
}

const TypeStructure* find_type(Elaboration& context, const Environment& scope,
                               const syntax::LongName& name) {
  return find_long(context, scope, &Environment::types, name, "type");
}

const Structure* find_structure(Elaboration& context, const Environment& scope,
                                const syntax::LongName& name) {
  return find_long(context, scope, &Environment::structures, name, "structure");
}

const Signature* find_signature(Elaboration& context, const Environment& scope,
                                const syntax::Name& name) {
  return find_in(context, scope, &Environment::signatures, name, "signature");
}

const Functor* find_functor(Elaboration& context, const Environment& scope,
                            const syntax::Name& name) {
  return find_in(context, scope, &Environment::functors, name, "functor");
}

const Value* peek_value(const Environment& scope, const syntax::LongName& name) {
  const Environment* inner = &scope;
  for (const syntax::Name& qualifier : name.qualifiers) {
    const Structure* structure = inner->structures.find(qualifier.text);
    if (structure == nullptr) return nullptr;
    inner = &structure->members;
  }
  return inner->values.find(name.name.text);
}

void suggest(Diagnostic& diagnostic, std::string_view name,
             const std::vector<std::string_view>& candidates) {
  constexpr std::size_t longest_name = 100;
  if (name.size() > longest_name) return;
  // One slip is allowed for every three characters.
  std::size_t limit = name.size() / 3 + 1;
  for (const std::string_view candidate : candidates) {
    if (candidate.size() >= name.size() + limit || candidate == name) continue;
    if (const std::size_t distance = edit_distance(name, candidate); distance < limit) {
      limit = distance;
      diagnostic.help(fmt::format("did you mean `{}`?", candidate));
    }
  }
}

bool DistinctNames::add(const syntax::Name& name) {
  const auto [first, is_new] = seen_.emplace(name.text, name.span);
  if (!is_new) {
    context_
        .error(name.span,
               fmt::format("the {} `{}` occurs twice in this {}", kind_, name.text, phrase_))
        .label(first->second, "it first occurs here");
  }
  return is_new;
}

bool check_bindable(Elaboration& context, const syntax::Name& name, Status status) {
  const std::string& text = name.text;
  if (text == "it" && status != Status::variable) {
    context.error(name.span, "`it` cannot be the name of a constructor");
    return false;
  }
  for (const std::string_view fixed : {"true", "false", "nil", "::", "ref", "="}) {
    if (text != fixed) continue;
    context.error(name.span, fmt::format("`{}` cannot be given a new meaning", text));
    return false;
  }
  return true;
}

std::string qualified(const Elaboration& context, const std::string& name) {
  std::string path;
  for (const std::string& structure : context.structure_path) path += structure + ".";
  return path + name;
}

std::string backquoted(std::string_view text) {
  return fmt::format("`{}`", text);
}

std::string counted(std::size_t count, std::string_view noun) {
  if (count == 0) return fmt::format("no {}s", noun);
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

void label_user_code(const Elaboration& context, Diagnostic& diagnostic, Span place,
                     std::string text) {
  if (!context.is_library(place) && place != diagnostic.span) {
    diagnostic.label(place, std::move(text));
  }
}

}  // namespace tenon::elaborate
