/* Writing through stdio's buffers, which ML shares with any C in the program.

   stdio throws its buffer away when a write is interrupted or would block, and does not say how
   much had gone. So under glibc stdio only fills the buffer, and these functions empty it. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <stdio.h>
#include <string.h>

/* Waits out signals and full pipes, to which stdio would lose output. Gives the count written. */
#ifdef __GLIBC__
#include <poll.h>
#include <unistd.h>
static size_t tn_write_descriptor(FILE *file, const char *bytes, size_t count) {
  size_t sent = 0;
  while (sent < count) {
    ssize_t moved = write(fileno(file), bytes + sent, count - sent);
    if (moved >= 0) {
      sent += (size_t)moved;
    } else if (errno == EAGAIN) {
      struct pollfd request;
      request.fd = fileno(file);
      request.events = POLLOUT;
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      file->_flags |= _IO_ERR_SEEN;
      break;
    }
  }
  return sent;
}
#endif

/* Whether output belongs at the position of a descriptor. The stream is locked. */
#ifdef __GLIBC__
#include <stdio_ext.h>
static int tn_file_is_plain(FILE *file) {
  return __fwritable(file) && fileno(file) >= 0 && file->_IO_read_end == file->_IO_write_base;
}
#endif

/* Empties the buffer, even where that fails. */
static int tn_file_flush(FILE *file) {
  int ok = 1;
#ifdef __GLIBC__
  size_t pending;
  flockfile(file);
  pending = __fpending(file);
  if (pending > 0 && tn_file_is_plain(file)) {
    ok = tn_write_descriptor(file, file->_IO_write_base, pending) == pending;
    __fpurge(file);
  }
  funlockfile(file);
#endif
  return fflush(file) == 0 && ok;
}

/* Writes what is buffered, and then the bytes. Gives how many of those surely went, or -1. */
static tn_int tn_file_send(FILE *file, const char *bytes, tn_int count) {
  size_t size = (size_t)count;
#ifdef __GLIBC__
  flockfile(file);
  if (tn_file_is_plain(file)) {
    count = tn_file_flush(file) ? (tn_int)tn_write_descriptor(file, bytes, size) : -1;
    funlockfile(file);
    return count;
  }
  funlockfile(file);
#endif
  return fwrite(bytes, 1, size, file) == size && fflush(file) == 0 ? count : -1;
}

/* For bytes that the buffer has no room for, or that a line-buffered stream may have to show. */
TN_COLD int tn_file_overflow(FILE *file, const char *bytes, size_t size) {
#ifdef __GLIBC__
  if (file->_IO_buf_base == NULL) __overflow(file, EOF); /* allocates the buffer */
  if (tn_file_is_plain(file)) {
    if (size >= __fbufsize(file) || (__flbf(file) && memchr(bytes, '\n', size) != NULL)) {
      return tn_file_flush(file) && tn_write_descriptor(file, bytes, size) == size;
    }
    if (size >= __fbufsize(file) - __fpending(file) && !tn_file_flush(file)) return 0;
  }
#endif
  return fwrite(bytes, 1, size, file) == size;
}

#if TN_COMPONENT
#define tn_file_lock flockfile

#define tn_file_unlock funlockfile
#else
/* An executable has one thread, so it needs no lock. */
#define tn_file_lock(file) ((void)0)

#define tn_file_unlock(file) ((void)0)
#endif

static int tn_file_write(FILE *file, const char *bytes, size_t size) {
#ifdef __GLIBC__
  int ok = 1;
  tn_file_lock(file);
  if (file->_IO_write_end - file->_IO_write_ptr > (ssize_t)size) {
    memcpy(file->_IO_write_ptr, bytes, size);
    file->_IO_write_ptr += size;
  } else {
    ok = tn_file_overflow(file, bytes, size);
  }
  tn_file_unlock(file);
  return ok;
#else
  return fwrite(bytes, 1, size, file) == size;
#endif
}

TN_INLINE int tn_file_write_byte(FILE *file, char byte) {
#ifdef __GLIBC__
  int ok = 1;
  tn_file_lock(file);
  if (TN_UNLIKELY(file->_IO_write_ptr >= file->_IO_write_end)) {
    char copy = byte;
    ok = tn_file_overflow(file, &copy, 1);
  } else {
    *file->_IO_write_ptr++ = byte;
  }
  tn_file_unlock(file);
  return ok;
#else
  return putc(byte, file) != EOF;
#endif
}
