#include "os/temporaries.hpp"

#include <cstdlib>

#include "os/environment.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::os {

std::string Temporaries::make_folder(const std::string& parent) {
  std::string path = parent + "/.tenon-XXXXXX";
  const std::lock_guard guard(lock);
  if (mkdtemp(path.data()) == nullptr) {
    throw Failure("cannot write in `" + parent + "`: " + last_error());
  }
  return folders.emplace_back(std::move(path));
}

void Temporaries::write(const std::string& path, const std::string& text) {
  const std::lock_guard guard(lock);
  if (!write_file(path, text)) throw Failure("cannot write `" + path + "`: " + last_error());
}

void Temporaries::announce_interrupt_with(std::string notice) {
  const std::lock_guard guard(lock);
  interruption_notice = std::move(notice);
}

const std::string& Temporaries::scratch_folder() {
  if (scratch_folder_.empty()) scratch_folder_ = make_folder(temporary_root());
  return scratch_folder_;
}

}  // namespace tenon::os
