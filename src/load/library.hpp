#pragma once

#include <map>

#include "load/template_reader.hpp"
#include "syntax/fixity.hpp"

namespace tenon::load {

/// The Basis Library. A module lives in a file of its own name, and is read and elaborated when a
/// file first mentions it. An error in the Basis throws `Abandoned`.
class Library {
 public:
  Library(FrontEnd front_end, TemplateReader& templates, const std::string& data_folder,
          bool int32);

  /// The values, types and exceptions of the top level, as a user's file sees them.
  const elaborate::Environment& top_level() const { return top_level_; }

  /// Adds to `scope` each public module among `mentions` that it does not bind.
  void supply(const std::vector<syntax::Mention>& mentions, elaborate::Environment& scope);

  /// Gives back to the Basis those names of its modules that `scope` has bound.
  void reclaim_names(elaborate::Environment& scope);

  /// Whether a module that says `unchecked` has been loaded.
  bool unchecked() const { return unchecked_; }

  /// Gives the elaborator what values need in order to cross as C's own types.
  void supply_marshal();
  /// The same for the structures that a component's generated functions call.
  void supply_helpers();

 private:
  using Key = std::pair<syntax::ModuleKind, std::string>;

  struct Module {
    std::string path{};
    /// Only other files of the Basis see it.
    bool internal = false;
    bool loading = false;
    std::optional<elaborate::Environment> declared{};
  };

  void index(const std::string& folder, bool int32);
  void load_prelude(const std::string& data_folder);
  const elaborate::Environment& load(Module& module, Span mention = {});
  elaborate::Environment load_file(const std::string& path);
  elaborate::Environment scope_for(FileId file, const std::vector<syntax::Mention>& mentions);

  FrontEnd front_end_;
  TemplateReader& templates_;
  const syntax::Fixities fixities_ = syntax::standard_fixities();
  std::map<Key, Module> modules_;
  /// What every file of the Basis sees.
  elaborate::Environment prelude_;
  elaborate::Environment top_level_;
  bool unchecked_ = false;
};

}  // namespace tenon::load
