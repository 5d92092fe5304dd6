#pragma once

#include <string_view>
#include <vector>

#include "support/source.hpp"
#include "support/words.hpp"

namespace tenon::load {

/// What loading needs to know about a target.
struct Language {
  /// As in `--target=ada`, in a template's `target ada`, and in the folder `templates/ada`.
  std::string name;
  /// As in messages.
  std::string title;
  /// Of the source files that only this target's compiler takes, in lower case.
  Words extensions{};
};

/// The first is the default: the language of the Basis's templates, and of any that names none.
using Languages = std::vector<Language>;

/// Null if there is none.
const Language* find_language(const Languages& languages, std::string_view name);

enum class FileKind { program, extended_program, template_file, project, foreign, unknown };

/// Goes by the extension, in either case. Only C files, objects, libraries and the source files of
/// `languages` are foreign.
FileKind kind_of(const std::string& path, const Languages& languages = {});

/// The only language whose compiler takes this file. Null if there is no such language.
const Language* language_of_file(const std::string& path, const Languages& languages);

/// Where a template stands that has a `target` line.
struct TargetedTemplate {
  Span span;
  const Language* language;
};

}  // namespace tenon::load
