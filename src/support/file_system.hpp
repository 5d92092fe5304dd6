#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tenon {

struct FileContents {
  std::optional<std::string> bytes{};
  /// Why there are no bytes, such as "Permission denied".
  std::string failure{};
};

/// Where a translation finds the files that it reads.
class FileSystem {
 public:
  virtual ~FileSystem() = default;

  virtual FileContents read(const std::string& path) const = 0;
  virtual bool exists(const std::string& path) const = 0;
  /// Every file below a folder, in alphabetical order. Each path starts with `folder`.
  virtual std::vector<std::string> files_under(const std::string& folder) const = 0;

  /// Throws `Failure` where `read` gives no bytes.
  std::string read_needed(const std::string& path) const;
};

class Disk final : public FileSystem {
 public:
  FileContents read(const std::string& path) const override;
  bool exists(const std::string& path) const override;
  std::vector<std::string> files_under(const std::string& folder) const override;
};

/// Texts in memory, such as an editor's unsaved buffers. They hide the files of `beneath` that
/// have their paths, however a path is spelled. Without `beneath`, there are no other files.
class MemoryFiles final : public FileSystem {
 public:
  explicit MemoryFiles(const FileSystem* beneath = nullptr) : beneath_(beneath) {}

  void put(const std::string& path, std::string bytes);

  FileContents read(const std::string& path) const override;
  bool exists(const std::string& path) const override;
  std::vector<std::string> files_under(const std::string& folder) const override;

 private:
  const FileSystem* beneath_;
  /// By canonical path.
  std::map<std::string, std::string> files_;
};

}  // namespace tenon
