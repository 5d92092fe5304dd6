#pragma once

#include <memory>
#include <set>

#include "load/library.hpp"
#include "load/path_variables.hpp"
#include "syntax/project_ast.hpp"

namespace tenon::load {

/// What a file sees, or what it declares. The Basis's modules are not listed: they stand behind
/// every scope.
struct Scope {
  elaborate::Environment environment{};
  syntax::Fixities fixities{};
  elaborate::NameMap<std::shared_ptr<const Scope>> bases{};
  /// `basis.mlb` is part of this, so it hides earlier modules that are named as the Basis's are.
  bool includes_basis = false;
};

/// Reads the user's files in order, follows project files, and hands each source to the elaborator
/// with its scope. Once a file cannot be read or parsed, later ones are only parsed, since they
/// would be full of unbound names.
class Loader {
 public:
  Loader(FrontEnd front_end, const Options& options);

  /// Loads a file of the command line.
  void load(const std::string& path);

  /// Throws `Abandoned` if there were errors.
  core::Program finish();

  /// The files for the target's compiler that were named, in order.
  const std::vector<std::string>& foreign_files() const { return foreign_files_; }

  const std::vector<TargetedTemplate>& targeted_templates() const { return templates_.targeted(); }

  bool uses_unchecked_module() const { return library_.unchecked(); }

 private:
  /// A project file that is being evaluated.
  struct Project {
    const syntax::ProjectFile& syntax;
    std::string folder;
    elaborate::Warnings warnings{};
  };

  /// A project file on the way from the command line to the current one.
  struct Inclusion {
    std::string identity;
    std::string path;
    Span mention;
  };

  // Each of these gives what is declared.
  Scope load_file(const std::string& path, Span mention, const Scope& scope,
                  elaborate::Warnings warnings);
  Scope load_program(const std::string& path, Span mention, const Scope& scope,
                     elaborate::Warnings warnings);
  Scope load_template(const std::string& path, Span mention, const Scope& scope);
  Scope load_project(const std::string& path, Span mention);
  Scope load_part_of_basis(std::string_view name, Span mention);
  Scope evaluate(const Project& project, const syntax::ProjectItems& items, Scope scope);
  Scope evaluate(const Project& project, syntax::BasisId basis, const Scope& scope);
  Scope evaluate(const Project& project, const syntax::PathItem& item, const Scope& scope);
  Scope evaluate(const Project& project, const syntax::BasisItem& item, const Scope& scope);
  Scope evaluate(const Project& project, const syntax::LocalItem& item, const Scope& scope);
  Scope evaluate(const Project& project, const syntax::OpenItem& item, const Scope& scope);
  Scope evaluate(const Project& project, const syntax::RenamingItem& item, const Scope& scope);
  Scope evaluate(const Project& project, const syntax::AnnotatedItem& item, const Scope& scope);
  Scope find_basis(const syntax::Name& name, const Scope& scope);
  /// Marks the program as broken, and declares nothing.
  Scope give_up();

  void report_unknown_kind(const std::string& path, Span mention);
  void add_foreign_file(const std::string& path, Span mention);
  std::string find_template(const std::string& folder, const std::string& path) const;
  bool closes_cycle(const Inclusion& inclusion);
  void extend(Scope& scope, const Scope& later);
  elaborate::Environment environment_for(const std::vector<syntax::Mention>& mentions,
                                         const Scope& scope);

  FrontEnd front_end_;
  const Options& options_;
  TemplateReader templates_;
  Library library_;
  PathVariables path_variables_;
  std::vector<std::string> template_folders_;
  /// What the command line's files have declared so far, over the top level of the Basis.
  Scope scope_;
  /// What each project file and template declared, by canonical path.
  std::map<std::string, Scope> loaded_;
  std::vector<Inclusion> inclusions_;
  std::vector<syntax::Mention> export_mentions_;
  std::vector<std::string> foreign_files_;
  /// Their canonical paths.
  std::set<std::string> foreign_identities_;
  bool broken_ = false;
};

}  // namespace tenon::load
