#pragma once

#include <map>
#include <string>
#include <vector>

#include "load/front_end.hpp"
#include "load/options.hpp"
#include "load/pragmas.hpp"

namespace tenon::load {

/// Reads and parses templates, and remembers which name a target.
///
/// The Basis's templates hold C. For another target, their text is replaced from a folder such as
/// `templates/ada`. A file there has the name of the template that it serves, or of the `family`
/// that the template declares, and gives text but no types:
///
///     template PrimIntNN
///       target ada
///       val addExact = "`r` := `a` + `b`;"
///     end
///
/// `NN` in the text stands for the declared width. What has no text there keeps its C.
class TemplateReader {
 public:
  TemplateReader(FrontEnd front_end, const Options& options)
      : front_end_(front_end), options_(options) {}

  /// Gives nothing if it has reported an error.
  std::optional<syntax::TemplateFile> read_users(const std::string& path, Span mention) {
    return read(path, mention, false);
  }

  /// An error throws `Abandoned`.
  syntax::TemplateFile read_basis(const std::string& path);

  const std::vector<TargetedTemplate>& targeted() const { return targeted_; }

 private:
  std::optional<syntax::TemplateFile> read(const std::string& path, Span mention, bool library);
  void substitute_texts(syntax::Template& basis, const Pragmas& pragmas);
  /// Null if there is no such file.
  const syntax::Template* find_texts(const std::string& name);

  FrontEnd front_end_;
  const Options& options_;
  std::map<std::string, syntax::Template> texts_;
  std::vector<TargetedTemplate> targeted_;
};

}  // namespace tenon::load
