#include <fmt/core.h>

#include <algorithm>

#include "load/annotations.hpp"
#include "load/inputs.hpp"
#include "load/loader.hpp"
#include "support/files.hpp"
#include "support/visit.hpp"
#include "syntax/parse.hpp"

// The part of the loader that evaluates `.mlb` files.
namespace tenon::load {
namespace {

std::string_view keyword_of(syntax::ModuleKind kind) {
  constexpr std::string_view keywords[] = {"structure", "signature", "functor"};
  return keywords[static_cast<int>(kind)];
}

/// Whether a bare path such as `src/my file.sml` has been cut at its blank.
bool is_cut_at_blank(const syntax::Name& path, const Sources& sources) {
  const std::string& text = sources[path.span.file].text;
  return text[path.span.begin] != '"' && text[path.span.end] == ' ' &&
         name_of(path.text).find_first_of(".$") == std::string::npos;
}

}  // namespace

Scope Loader::load_project(const std::string& path, Span mention) {
  const Inclusion inclusion{canonical(path), path, mention};
  if (const auto found = loaded_.find(inclusion.identity); found != loaded_.end()) {
    return found->second;
  }
  if (closes_cycle(inclusion)) return give_up();
  auto& [files, sources, diagnostics, ast, elaborator] = front_end_;
  const std::optional<FileId> file = read_source(path, mention, false, front_end_);
  const auto parsed = file ? syntax::parse_project(sources, *file, diagnostics) : std::nullopt;
  if (!parsed) return loaded_[inclusion.identity] = give_up();

  // It does not see the project that includes it, so its meaning is the same everywhere.
  inclusions_.push_back(inclusion);
  const Scope declared = evaluate({*parsed, folder_of(path)}, parsed->items, scope_);
  inclusions_.pop_back();
  return loaded_[inclusion.identity] = declared;
}

bool Loader::closes_cycle(const Inclusion& inclusion) {
  const auto first = std::find_if(inclusions_.begin(), inclusions_.end(), [&](const auto& open) {
    return open.identity == inclusion.identity;
  });
  if (first == inclusions_.end()) return false;
  std::string cycle;
  for (auto step = first; step != inclusions_.end(); ++step) cycle += step->path + " -> ";
  Diagnostic& error = front_end_.diagnostics.error(
      inclusion.mention, "project files include each other in a cycle: " + cycle + first->path);
  for (auto step = first + 1; step != inclusions_.end(); ++step) {
    error.label(step->mention, "part of the cycle");
  }
  return true;
}

Scope Loader::load_part_of_basis(std::string_view name, Span mention) {
  if (name == "basis.mlb" || name == "basis-2002.mlb" || name == "pervasive.mlb") {
    return {library_.top_level(), syntax::standard_fixities(), {}, true};
  }
  // These offer only modules, which every scope reaches already.
  if (name == "mlton.mlb" || name == "sml-nj.mlb" || name == "unsafe.mlb") return {};
  front_end_.diagnostics.error(mention, fmt::format("the Basis has no project file `{}`", name))
      .note("it has basis.mlb, mlton.mlb, sml-nj.mlb and unsafe.mlb");
  return give_up();
}

Scope Loader::evaluate(const Project& project, const syntax::ProjectItems& items, Scope scope) {
  Scope declared;
  for (const syntax::ProjectItemId id : items) {
    const Scope more = std::visit([&](const auto& item) { return evaluate(project, item, scope); },
                                  project.syntax.item_nodes[id].node);
    extend(scope, more);
    extend(declared, more);
  }
  return declared;
}

Scope Loader::evaluate(const Project& project, syntax::BasisId basis, const Scope& scope) {
  return match(
      project.syntax.basis_nodes[basis].node,
      [&](const syntax::BasicBasis& basic) { return evaluate(project, basic.items, scope); },
      [&](const syntax::NamedBasis& named) { return find_basis(named.name, scope); },
      [&](const syntax::LetBasis& let) {
        Scope inner = scope;
        extend(inner, evaluate(project, let.items, scope));
        return evaluate(project, let.body, inner);
      });
}

Scope Loader::evaluate(const Project& project, const syntax::PathItem& item, const Scope& scope) {
  const std::optional<std::string> path = path_variables_.expand(item.path);
  if (!path) return give_up();
  if (path->find('\0') != std::string::npos) {
    front_end_.diagnostics.error(item.path.span, "a path cannot hold a NUL");
    return give_up();
  }
  if (is_cut_at_blank(item.path, front_end_.sources)) {
    front_end_.diagnostics.error(item.path.span, "this path has no extension")
        .help("write a path that holds a blank in quotes");
    return give_up();
  }
  if (path->starts_with(basis_prefix)) {
    return load_part_of_basis(path->substr(basis_prefix.size()), item.path.span);
  }
  return load_file(find_template(project.folder, *path), item.path.span, scope, project.warnings);
}

Scope Loader::evaluate(const Project& project, const syntax::BasisItem& item, const Scope& scope) {
  Scope declared;
  for (const auto& [name, basis] : item.bindings) {
    if (declared.bases.find(name.text) != nullptr) {
      front_end_.diagnostics.error(name.span, fmt::format("`{}` is bound twice here", name.text));
    }
    declared.bases.bind(name.text, std::make_shared<Scope>(evaluate(project, basis, scope)));
  }
  return declared;
}

Scope Loader::evaluate(const Project& project, const syntax::LocalItem& item, const Scope& scope) {
  Scope inner = scope;
  extend(inner, evaluate(project, item.hidden, scope));
  return evaluate(project, item.body, std::move(inner));
}

Scope Loader::evaluate(const Project&, const syntax::OpenItem& item, const Scope& scope) {
  Scope declared;
  for (const syntax::Name& name : item.bases) extend(declared, find_basis(name, scope));
  return declared;
}

Scope Loader::evaluate(const Project&, const syntax::RenamingItem& item, const Scope& scope) {
  Scope declared;
  if (broken_) return declared;
  for (const auto& [name, original] : item.renamings) {
    if (declared.environment.has_module(item.kind, name.text)) {
      front_end_.diagnostics.error(name.span, fmt::format("`{}` is bound twice here", name.text));
    }
    const elaborate::Environment source = environment_for({{item.kind, original}}, scope);
    if (declared.environment.bind_module(item.kind, name.text, source, original.text)) continue;
    front_end_.diagnostics.error(
        original.span, fmt::format("unbound {} `{}`", keyword_of(item.kind), original.text));
    give_up();
  }
  return declared;
}

Scope Loader::evaluate(const Project& project, const syntax::AnnotatedItem& item,
                       const Scope& scope) {
  Project annotated = project;
  for (const syntax::Literal& annotation : item.annotations) {
    apply_annotation(annotation, annotated.warnings, front_end_.diagnostics);
  }
  return evaluate(annotated, item.body, scope);
}

Scope Loader::find_basis(const syntax::Name& name, const Scope& scope) {
  if (const auto* found = scope.bases.find(name.text)) return **found;
  if (!broken_)
    front_end_.diagnostics.error(name.span, fmt::format("unbound basis `{}`", name.text));
  return give_up();
}

}  // namespace tenon::load
