#pragma once

#include <map>
#include <set>

#include "os/temporaries.hpp"
#include "support/words.hpp"

namespace tenon::driver {

/// A device such as /dev/null, or a pipe, must be written rather than replaced.
bool is_device(const std::string& path);

/// Files that appear all together or not at all. Each is made in a temporary folder beside its
/// place, and renamed once every one is complete. These throw `Failure`.
class Outputs {
 public:
  /// No output may replace one of `inputs`.
  Outputs(os::Temporaries& temporaries, const Words& inputs);

  /// Gives the path at which to make the file. Creates the folder that will hold it.
  std::string stage(const std::string& path);
  void write(const std::string& path, const std::string& text);
  /// Makes a symbolic link to `file`. It may replace another link, but no file.
  void link(const std::string& path, const std::string& file);
  void commit();

  const Words& paths() const { return paths_; }

 private:
  struct Move {
    std::string from;
    std::string to;
    /// Another link to the file that is replaced, by which it can be put back.
    std::string earlier;
  };

  const std::string& add_move(const std::string& target);
  const std::string& staging_folder(const std::string& folder);
  void create_folder(const std::string& folder);
  void undo(std::size_t moved) const;

  os::Temporaries& temporaries_;
  std::set<std::string> inputs_;
  std::map<std::string, std::string> staging_folders_;
  std::vector<Move> moves_;
  /// Each staged file that is for a device, and that device.
  std::vector<std::pair<std::string, std::string>> copies_;
  Words paths_;
};

}  // namespace tenon::driver
