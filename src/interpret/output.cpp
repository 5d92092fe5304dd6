#include "interpret/output.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#ifdef __GLIBC__
#include <stdio_ext.h>
#endif

namespace tenon::interpret {
namespace {

/// Waits out signals and full pipes. Gives the count written.
std::size_t write_descriptor(std::FILE* stream, std::string_view bytes) {
  std::size_t sent = 0;
  while (sent < bytes.size()) {
    const ssize_t moved = ::write(fileno(stream), bytes.data() + sent, bytes.size() - sent);
    if (moved >= 0) {
      sent += static_cast<std::size_t>(moved);
    } else if (errno == EAGAIN) {
      pollfd request{fileno(stream), POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      break;
    }
  }
  return sent;
}

}  // namespace

bool flush_stream(std::FILE* stream) {
  bool is_written = true;
#ifdef __GLIBC__
  if (const std::size_t pending = __fpending(stream); pending > 0) {
    is_written = write_descriptor(stream, {stream->_IO_write_base, pending}) == pending;
    __fpurge(stream);
  }
#endif
  return std::fflush(stream) == 0 && is_written;
}

std::int64_t send_to_stream(std::FILE* stream, std::string_view bytes) {
  return flush_stream(stream) ? static_cast<std::int64_t>(write_descriptor(stream, bytes)) : -1;
}

bool write_stream(std::FILE* stream, std::string_view bytes) {
#ifdef __GLIBC__
  if (stream->_IO_buf_base == nullptr) __overflow(stream, EOF);  // allocates the buffer
  const bool ends_line = __flbf(stream) != 0 && bytes.find('\n') != std::string_view::npos;
  if (ends_line || bytes.size() >= __fbufsize(stream)) {
    return send_to_stream(stream, bytes) == std::ssize(bytes);
  }
  if (bytes.size() >= __fbufsize(stream) - __fpending(stream) && !flush_stream(stream)) {
    return false;
  }
#endif
  return std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size();
}

}  // namespace tenon::interpret
