#include "support/file_system.hpp"

#include <cerrno>
#include <cstring>
#include <set>

#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon {

std::string FileSystem::read_needed(const std::string& path) const {
  FileContents contents = read(path);
  if (!contents.bytes) throw Failure("cannot read `" + path + "`: " + contents.failure);
  return std::move(*contents.bytes);
}

FileContents Disk::read(const std::string& path) const {
  FileContents contents{read_file(path)};
  if (!contents.bytes) contents.failure = last_error();
  return contents;
}

bool Disk::exists(const std::string& path) const {
  return tenon::exists(path);
}

std::vector<std::string> Disk::files_under(const std::string& folder) const {
  return tenon::files_under(folder);
}

void MemoryFiles::put(const std::string& path, std::string bytes) {
  files_[canonical(path)] = std::move(bytes);
}

FileContents MemoryFiles::read(const std::string& path) const {
  if (const auto found = files_.find(canonical(path)); found != files_.end()) {
    return {found->second};
  }
  return beneath_ != nullptr ? beneath_->read(path) : FileContents{{}, std::strerror(ENOENT)};
}

bool MemoryFiles::exists(const std::string& path) const {
  return files_.contains(canonical(path)) || (beneath_ != nullptr && beneath_->exists(path));
}

std::vector<std::string> MemoryFiles::files_under(const std::string& folder) const {
  std::set<std::string> paths;
  if (beneath_ != nullptr) {
    for (const std::string& path : beneath_->files_under(folder)) paths.insert(path);
  }
  const std::string start = canonical(folder) + '/';
  for (const auto& [path, bytes] : files_) {
    if (path.starts_with(start)) paths.insert(folder + '/' + path.substr(start.size()));
  }
  return {paths.begin(), paths.end()};
}

}  // namespace tenon
