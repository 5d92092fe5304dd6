// What `OS.FileSys` needs. The rest of POSIX is left to the compiled primitives.
#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>

#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

using FileStatus = struct stat;

void open_directory(NativeCall& call) {
  DIR* stream = opendir(call.c_string(0));
  call.give(stream != nullptr);
  call.give_foreign(stream, 1);
}

void read_directory(NativeCall& call) {
  errno = 0;
  const dirent* entry = readdir(call.foreign<DIR*>(0));
  call.give_optional_string(entry != nullptr ? entry->d_name : nullptr);
}

template <int (*function)(const char*)>
void of_path(NativeCall& call) {
  call.give(function(call.c_string(0)));
}

void read_link(NativeCall& call) {
  char text[PATH_MAX];
  const ssize_t size = readlink(call.c_string(0), text, sizeof text);
  call.give_string({text, size < 0 ? 0 : static_cast<std::size_t>(size)});
}

void real_path(NativeCall& call) {
  char path[PATH_MAX];
  call.give_string(realpath(call.c_string(0), path) != nullptr ? path : "");
}

void make_temporary(NativeCall& call) {
  std::string path(call.string(0));
  const int descriptor = mkstemps(path.data(), static_cast<int>(call.integer(1)));
  if (descriptor >= 0) close(descriptor);
  call.give_string(descriptor >= 0 ? path : "");
}

void may_access(NativeCall& call) {
  const int ways =
      (call[1] != 0 ? R_OK : 0) | (call[2] != 0 ? W_OK : 0) | (call[3] != 0 ? X_OK : 0);
  call.give(access(call.c_string(0), ways) == 0);
}

template <int (*function)(const char*, FileStatus*)>
void find_status(NativeCall& call) {
  FileStatus status{};
  call.give(function(call.c_string(0), &status));
  call.give_foreign(status, 1);
}

template <mode_t kind>
void is_kind(NativeCall& call) {
  call.give((call.foreign<FileStatus>(0).st_mode & S_IFMT) == kind);
}

template <auto field>
void status_field(NativeCall& call) {
  call.give(call.foreign<FileStatus>(0).*field);
}

void set_times(NativeCall& call) {
  const utimbuf times{call.integer(1), call.integer(2)};
  call.give(utime(call.c_string(0), &times));
}

constexpr NamedNative file_system_table[] = {
    {"PrimPosixFiles.openDirectory", open_directory},
    {"PrimPosixFiles.readDirectory", read_directory},
    {"PrimPosixFiles.rewindDirectory", [](NativeCall& call) { rewinddir(call.foreign<DIR*>(0)); }},
    {"PrimPosixFiles.closeDirectory",
     [](NativeCall& call) { call.give(closedir(call.foreign<DIR*>(0))); }},
    {"PrimPosixFiles.chdir", of_path<chdir>},
    {"PrimPosixFiles.rmdir", of_path<rmdir>},
    {"PrimPosixFiles.unlink", of_path<unlink>},
    {"PrimPosixFiles.mkdir",
     [](NativeCall& call) { call.give(mkdir(call.c_string(0), static_cast<mode_t>(call[1]))); }},
    {"PrimPosixFiles.rename",
     [](NativeCall& call) { call.give(std::rename(call.c_string(0), call.c_string(1))); }},
    {"PrimPosixFiles.readlink", read_link},
    {"PrimPosixFiles.realpath", real_path},
    {"PrimPosixFiles.temporary", make_temporary},
    {"PrimPosixFiles.access", may_access},

    {"PrimPosixStatus.ofPath", find_status<stat>},
    {"PrimPosixStatus.ofLink", find_status<lstat>},
    {"PrimPosixStatus.isDir", is_kind<S_IFDIR>},
    {"PrimPosixStatus.isLink", is_kind<S_IFLNK>},
    {"PrimPosixStatus.ino", status_field<&FileStatus::st_ino>},
    {"PrimPosixStatus.dev", status_field<&FileStatus::st_dev>},
    {"PrimPosixStatus.size", status_field<&FileStatus::st_size>},
    {"PrimPosixStatus.modified",
     [](NativeCall& call) { call.give(call.foreign<FileStatus>(0).st_mtime); }},
    {"PrimPosixStatus.touch",
     [](NativeCall& call) { call.give(utime(call.c_string(0), nullptr)); }},
    {"PrimPosixStatus.setTimes", set_times},
};

}  // namespace

std::span<const NamedNative> file_system_primitives() {
  return file_system_table;
}

}  // namespace tenon::interpret
