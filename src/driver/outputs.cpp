#include "driver/outputs.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>
#include <span>

#include "os/environment.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::driver {
namespace {

[[noreturn]] void refuse(const std::string& path, const std::string& cause) {
  throw Failure(fmt::format("cannot write `{}`: {}", path, cause));
}

}  // namespace

bool is_device(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_other(path, ignored);
}

Outputs::Outputs(os::Temporaries& temporaries, const Words& inputs) : temporaries_(temporaries) {
  for (const std::string& input : inputs) inputs_.insert(canonical(input));
}

std::string Outputs::stage(const std::string& path) {
  const std::string target = canonical(path);
  if (inputs_.contains(target)) refuse(path, "it is also an input");
  if (is_folder(target) || path.ends_with('/')) refuse(path, "it is a folder");
  for (const Move& move : moves_) {
    if (move.to == target) refuse(path, "two of the outputs have this name");
  }
  paths_.push_back(path);
  if (is_device(path)) {
    // A compiler never sees a device: tcc would remove it, and leave a file in its place.
    return copies_.emplace_back(temporaries_.make_folder(os::temporary_root()) + "/output", path)
        .first;
  }
  return add_move(target);
}

const std::string& Outputs::add_move(const std::string& target) {
  const std::string& staging = staging_folder(folder_of(target));
  moves_.push_back({staging + '/' + name_of(target), target,
                    fmt::format("{}/.earlier-{}", staging, moves_.size())});
  return moves_.back().from;
}

const std::string& Outputs::staging_folder(const std::string& folder) {
  std::string& staging = staging_folders_[folder];
  if (!staging.empty()) return staging;
  create_folder(folder);
  return staging = temporaries_.make_folder(folder);
}

void Outputs::create_folder(const std::string& folder) {
  if (folder.empty() || is_folder(folder)) return;
  create_folder(folder_of(folder));
  const std::lock_guard guard(temporaries_.lock);
  std::error_code error;
  if (std::filesystem::create_directory(folder, error)) temporaries_.new_folders.push_back(folder);
  if (error) throw Failure(fmt::format("cannot create `{}`: {}", folder, error.message()));
}

void Outputs::write(const std::string& path, const std::string& text) {
  const std::string staged = stage(path);
  const std::lock_guard guard(temporaries_.lock);
  if (!write_file(staged, text)) refuse(path, last_error());
}

void Outputs::link(const std::string& path, const std::string& file) {
  std::error_code ignored;
  if (exists(path) && !std::filesystem::is_symlink(path, ignored)) {
    refuse(path, "a link for the depfile would replace this file");
  }
  const std::string folder = canonical(within(".", folder_of(path)));
  const std::string staged = add_move(folder + '/' + name_of(path));
  const std::filesystem::path place = std::filesystem::absolute(file);
  const std::lock_guard guard(temporaries_.lock);
  if (symlink(place.c_str(), staged.c_str()) != 0) refuse(path, last_error());
}

void Outputs::commit() {
  // This takes no lock: a pipe may wait for ever, and an interrupt must not wait with it.
  for (const auto& [staged, device] : copies_) {
    const std::optional<std::string> bytes = read_file(staged);
    if (!bytes || !write_file(device, *bytes)) refuse(device, last_error());
  }
  const std::lock_guard guard(temporaries_.lock);
  for (std::size_t moved = 0; moved < moves_.size(); ++moved) {
    Move& move = moves_[moved];
    if (::link(move.to.c_str(), move.earlier.c_str()) != 0 && errno == ENOENT) move.earlier.clear();
    if (std::rename(move.from.c_str(), move.to.c_str()) == 0) continue;
    const std::string cause = last_error();
    undo(moved);
    refuse(move.to, cause);
  }
}

void Outputs::undo(std::size_t moved) const {
  for (const Move& move : std::span(moves_).first(moved)) {
    if (move.earlier.empty()) {
      std::remove(move.to.c_str());
    } else {
      std::rename(move.earlier.c_str(), move.to.c_str());
    }
  }
}

}  // namespace tenon::driver
