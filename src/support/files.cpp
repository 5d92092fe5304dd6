#include "support/files.hpp"

#include <strings.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

namespace tenon {

namespace fs = std::filesystem;

bool is_c_file(const std::string& path) {
  return path.ends_with(".c") || path.ends_with(".C");
}

bool is_archive(const std::string& path) {
  return path.ends_with(".a") || path.ends_with(".A");
}

bool write_file(const std::string& path, const std::string& bytes) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) return false;
  const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
  return std::fclose(file) == 0 && written;
}

std::string last_error() {
  return std::strerror(errno);
}

bool exists(const std::string& path) {
  std::error_code error;
  return fs::exists(path, error);
}

bool is_folder(const std::string& path) {
  std::error_code error;
  return fs::is_directory(path, error);
}

std::string canonical(const std::string& path) {
  std::error_code error;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : resolved.string();
}

std::string folder_of(const std::string& path) {
  return fs::path(path).parent_path();
}

std::string name_of(const std::string& path) {
  return fs::path(path).filename();
}

std::string stem_of(const std::string& path) {
  return fs::path(path).stem();
}

std::string within(const std::string& folder, const std::string& path) {
  const fs::path joined = fs::path(folder) / path;
  const fs::path tidy = joined.lexically_normal();
  // Dropping `folder/..` would go wrong where the folder is a symbolic link.
  const bool is_same = tidy == joined || canonical(tidy.string()) == canonical(joined.string());
  return is_same ? tidy : joined;
}

std::string as_operand(const std::string& path) {
  return path.find_first_of("-@=") == 0 ? "./" + path : path;
}

std::string in_other_case(const std::string& path) {
  fs::path found;
  for (const fs::path& step : fs::path(path)) {
    fs::path match = exists((found / step).string()) ? step : "";
    std::error_code error;
    for (const auto& entry : fs::directory_iterator(found.empty() ? "." : found, error)) {
      const fs::path name = entry.path().filename();
      if (match.empty() && strcasecmp(name.c_str(), step.c_str()) == 0) match = name;
    }
    if (match.empty()) return "";
    found /= match;
  }
  return found;
}

std::vector<std::string> files_under(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder, error)) {
    if (!entry.is_directory()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace tenon
