#include "load/languages.hpp"

#include <filesystem>

#include "backend/names.hpp"

namespace tenon::load {
namespace {

std::string extension_of(const std::string& path) {
  return backend::folded(std::filesystem::path(path).extension().string());
}

}  // namespace

const Language* find_language(const Languages& languages, std::string_view name) {
  for (const Language& language : languages) {
    if (language.name == name) return &language;
  }
  return nullptr;
}

FileKind kind_of(const std::string& path, const Languages& languages) {
  const std::string extension = extension_of(path);
  if (contains({".sml", ".sig", ".fun"}, extension)) return FileKind::program;
  if (extension == ".rml") return FileKind::extended_program;
  if (extension == ".tmpl") return FileKind::template_file;
  if (extension == ".mlb") return FileKind::project;
  const bool is_foreign = contains({".c", ".o", ".a", ".so"}, extension) ||
                          language_of_file(path, languages) != nullptr;
  return is_foreign ? FileKind::foreign : FileKind::unknown;
}

const Language* language_of_file(const std::string& path, const Languages& languages) {
  for (const Language& language : languages) {
    if (contains(language.extensions, extension_of(path))) return &language;
  }
  return nullptr;
}

}  // namespace tenon::load
