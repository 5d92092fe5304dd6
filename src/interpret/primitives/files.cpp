// Streams. They are the C library's, so that compiled primitives share their buffers.
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "interpret/ending.hpp"
#include "interpret/output.hpp"
#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

std::FILE* file(const NativeCall& call) {
  return call.foreign<std::FILE*>(0);
}

void print(NativeCall& call) {
  if (send_to_stream(stdout, call.string(0)) != std::ssize(call.string(0))) end_for_lost_output();
}

void report_uncaught(NativeCall& call) {
  flush_stream(stdout);
  write_stream(stderr, "unhandled exception: " + std::string(call.string(0)) + '\n');
}

/// Opening a FIFO waits for its other end, and a signal may come first.
void open_stream(NativeCall& call) {
  for (;;) {
    std::FILE* stream = std::fopen(call.c_string(0), call.c_string(1));
    if (stream != nullptr || errno != EINTR) return call.give_foreign(stream);
  }
}

/// After a short read: whether a signal cut it short, so that it should go on.
bool resumes(std::FILE* stream) {
  if (std::feof(stream) != 0 || errno != EINTR) return false;
  std::clearerr(stream);
  return true;
}

int next_byte(std::FILE* stream) {
  int byte = std::getc(stream);
  while (byte == EOF && resumes(stream)) byte = std::getc(stream);
  return byte;
}

void peek_byte(NativeCall& call) {
  const int byte = next_byte(file(call));
  call.give(byte == EOF ? EOF : std::ungetc(byte, file(call)));
}

/// Ends a read that has failed. The next one finds these bytes again.
void give_back(NativeCall& call, std::string_view bytes) {
  const int cause = errno;
  while (!bytes.empty() &&
         std::ungetc(static_cast<unsigned char>(bytes.back()), file(call)) != EOF) {
    bytes.remove_suffix(1);
  }
  call.give_string("");
  errno = cause;
}

/// The limit may be far more than the stream holds.
void read_bytes(NativeCall& call) {
  std::string bytes;
  char piece[BUFSIZ];
  while (std::feof(file(call)) == 0 && bytes.size() < call[1]) {
    const std::size_t wanted = std::min<Word>(sizeof piece, call[1] - bytes.size());
    const std::size_t size = std::fread(piece, 1, wanted, file(call));
    bytes.append(piece, size);
    if (size < wanted && std::feof(file(call)) == 0 && !resumes(file(call))) {
      return give_back(call, bytes);
    }
  }
  call.give_string(bytes);
}

void read_line(NativeCall& call) {
  std::string line;
  while (!line.ends_with('\n')) {
    const int byte = next_byte(file(call));
    if (byte == EOF && std::feof(file(call)) == 0) return give_back(call, line);
    if (byte == EOF && line.empty()) break;
    line += byte == EOF ? '\n' : static_cast<char>(byte);
  }
  call.give_string(line);
}

void write_byte(NativeCall& call) {
  const char byte = static_cast<char>(call[1]);
  call.give(write_stream(file(call), {&byte, 1}));
}

std::int64_t bytes_waiting(std::FILE* stream) {
#ifdef __GLIBC__
  return stream->_IO_read_end - stream->_IO_read_ptr;
#else
  return std::ftell(stream) < 0 ? 0 : BUFSIZ;
#endif
}

void is_ready(NativeCall& call) {
  const bool for_writing = call[1] != 0;
  const bool has_input = std::feof(file(call)) != 0 || bytes_waiting(file(call)) > 0;
  pollfd request{fileno(file(call)), static_cast<short>(for_writing ? POLLOUT : POLLIN), 0};
  call.give(poll(&request, 1, 0) > 0 || (!for_writing && has_input));
}

void end_position(NativeCall& call) {
  const off_t position = ftello(file(call));
  if (position < 0 || fseeko(file(call), 0, SEEK_END) != 0) return call.give(-1);
  const off_t end = ftello(file(call));
  call.give(fseeko(file(call), position, SEEK_SET) == 0 ? end : -1);
}

constexpr NamedNative file_table[] = {
    {"PrimTopLevel.print", print},
    {"PrimTopLevel.reportUncaught", report_uncaught},

    {"PrimFile.standardInput", [](NativeCall& call) { call.give_foreign(stdin); }},
    {"PrimFile.standardOutput", [](NativeCall& call) { call.give_foreign(stdout); }},
    {"PrimFile.standardError", [](NativeCall& call) { call.give_foreign(stderr); }},
    {"PrimFile.openFile", open_stream},
    {"PrimFile.isNull", [](NativeCall& call) { call.give(file(call) == nullptr); }},
    {"PrimFile.close", [](NativeCall& call) { call.give(std::fclose(file(call)) == 0); }},
    {"PrimFile.hasEnded", [](NativeCall& call) { call.give(std::feof(file(call)) != 0); }},
    {"PrimFile.clearIndicators", [](NativeCall& call) { std::clearerr(file(call)); }},

    {"PrimFile.readByte", [](NativeCall& call) { call.give(next_byte(file(call))); }},
    {"PrimFile.peekByte", peek_byte},
    {"PrimFile.toChar", [](NativeCall& call) { call.give(call[0] & UINT8_MAX); }},
    {"PrimFile.read", read_bytes},
    {"PrimFile.readLine", read_line},
    {"PrimFile.waiting", [](NativeCall& call) { call.give(bytes_waiting(file(call))); }},

    {"PrimFile.writeByte", write_byte},
    {"PrimFile.write",
     [](NativeCall& call) { call.give(write_stream(file(call), call.substring(1))); }},
    {"PrimFile.flush", [](NativeCall& call) { call.give(flush_stream(file(call))); }},
    {"PrimFile.send",
     [](NativeCall& call) { call.give(send_to_stream(file(call), call.string(1))); }},

    {"PrimFile.position", [](NativeCall& call) { call.give(ftello(file(call))); }},
    {"PrimFile.endPosition", end_position},
    {"PrimFile.seek",
     [](NativeCall& call) { call.give(fseeko(file(call), call.integer(1), SEEK_SET) == 0); }},

    {"PrimFile.descriptor", [](NativeCall& call) { call.give(fileno(file(call))); }},
    {"PrimFile.isReady", is_ready},
    {"PrimFile.isTerminal", [](NativeCall& call) { call.give(isatty(fileno(file(call))) != 0); }},
};

}  // namespace

std::span<const NamedNative> file_primitives() {
  return file_table;
}

}  // namespace tenon::interpret
