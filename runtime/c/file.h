/* Opening, reading and seeking through stdio, whose buffers ML shares with any C in the program.

   The end of a stream stays pending, in the FILE's end-of-file indicator, until a read that
   returns less than was asked for consumes it. A short read without that indicator has failed: it
   takes nothing from the stream, and leaves its cause in errno. */
#define _DEFAULT_SOURCE
#define _FILE_OFFSET_BITS 64
#include <errno.h>
#include <stdio.h>

/* Opening a FIFO waits for its other end, and a signal may come first. */
static FILE *tn_file_open(const char *path, const char *mode) {
  FILE *file;
  do {
    errno = 0;
    file = fopen(path, mode);
  } while (file == NULL && tn_is_interruption(errno));
  return file;
}

#if TN_COMPONENT
#define tn_getc getc
#else
/* An executable has one thread, so it needs no lock. */
#ifdef TN_POSIX
#define tn_getc getc_unlocked
#else
#define tn_getc getc
#endif
#endif

/* After a short read: whether a signal cut it short, so that it should go on. */
TN_COLD int tn_file_resumes(FILE *file) {
  if (feof(file) || !tn_is_interruption(errno)) return 0;
  clearerr(file);
  errno = 0; /* a host's own kind of stream may fail without setting it */
  return 1;
}

TN_COLD int tn_file_read_byte_again(FILE *file) {
  int byte = EOF;
  while (byte == EOF && tn_file_resumes(file)) byte = tn_getc(file);
  return byte;
}

TN_INLINE int tn_file_read_byte(FILE *file) {
  int byte = tn_getc(file);
  return TN_UNLIKELY(byte < 0) ? tn_file_read_byte_again(file) : byte;
}

/* The next byte, which stays unread, or EOF. */
TN_INLINE int tn_file_peek(FILE *file) {
  int byte = tn_file_read_byte(file);
  return byte == EOF ? EOF : ungetc(byte, file);
}

/* Ends a read that has failed. The next one, ML's or the host's, finds these bytes again. */
TN_COLD tn_string tn_file_give_back(FILE *file, const char *bytes, size_t size) {
  int cause = errno;
  tn_string nothing;
  while (size > 0 && ungetc((unsigned char)bytes[size - 1], file) != EOF) size--;
  nothing = tn_new_string(0);
  errno = cause;
  return nothing;
}

/* As fread, but not cut short by a signal. */
static size_t tn_file_fill(FILE *file, char *bytes, size_t wanted) {
  size_t size = 0;
  if (feof(file)) return 0;
  do {
    size += fread(bytes + size, 1, wanted - size, file);
  } while (size < wanted && tn_file_resumes(file));
  return size;
}

/* Replaces a full string of `size` bytes with a longer one that starts with the same bytes. */
static tn_string tn_file_grow(const char *bytes, size_t size, size_t capacity) {
#include <string.h>
  tn_string larger = tn_new_string(tn_count_from(capacity));
  memcpy(larger, bytes, size);
  return larger;
}

/* The next `limit` bytes, or all that precede the end of the stream. */
static tn_string tn_file_read(FILE *file, tn_int limit) {
  size_t wanted = (tn_word64)limit < (size_t)-1 ? (size_t)limit : (size_t)-1;
  size_t capacity = wanted < BUFSIZ ? wanted : BUFSIZ;
  tn_string bytes = tn_new_string((tn_int)capacity);
  size_t size = tn_file_fill(file, bytes, capacity);
  while (size == capacity && size < wanted) {
    capacity = size < wanted / 2 ? 2 * size : wanted;
    bytes = tn_file_grow(bytes, size, capacity);
    size += tn_file_fill(file, bytes + size, capacity - size);
  }
  if (size == capacity) return bytes;
  return feof(file) ? tn_string_from(bytes, (tn_int)size) : tn_file_give_back(file, bytes, size);
}

/* The next line, which is given a newline if it lacks one; empty if no byte is left. */
static tn_string tn_file_read_line(FILE *file) {
  char short_line[256];
  char *line = short_line;
  size_t capacity = sizeof short_line;
  size_t size = 0;
  int byte;
  while ((byte = tn_file_read_byte(file)) != '\n' && byte != EOF) {
    line[size++] = (char)byte;
    if (size == capacity) {
      capacity *= 2;
      line = tn_file_grow(line, size, capacity);
    }
  }
  if (byte == EOF && !feof(file)) return tn_file_give_back(file, line, size);
  if (size > 0 || byte == '\n') line[size++] = '\n';
  return tn_string_from(line, (tn_int)size);
}

/* How many bytes can surely be read without waiting. ANSI C cannot tell, except that a file with
   positions never waits. */
static tn_int tn_file_waiting(FILE *file) {
#ifdef __GLIBC__
  return (tn_int)(file->_IO_read_end - file->_IO_read_ptr);
#else
  return tn_tell(file) < 0 ? 0 : BUFSIZ;
#endif
}

/* The POSIX descriptor, or -1. */
static int tn_file_descriptor(FILE *file) {
#ifdef TN_POSIX
  return fileno(file);
#else
  (void)file;
  return -1;
#endif
}

/* Whether the next read or write would return at once. */
#ifdef TN_POSIX
#include <poll.h>
#endif
static int tn_file_ready(FILE *file, int for_writing) {
#ifdef TN_POSIX
  struct pollfd request;
  request.fd = fileno(file);
  request.events = for_writing ? POLLOUT : POLLIN;
  if (poll(&request, 1, 0) > 0) return 1;
#else
  if (for_writing) return 1;
#endif
  return !for_writing && (feof(file) || tn_file_waiting(file) > 0);
}

#ifdef TN_POSIX
#include <unistd.h>
#endif
static int tn_file_is_terminal(FILE *file) {
#ifdef TN_POSIX
  return isatty(fileno(file));
#else
  return file == stdout;
#endif
}

/* ANSI C's positions are `long`, which may have 32 bits. */
#if defined TN_POSIX
#include <sys/types.h>
typedef off_t tn_offset;
#define tn_tell ftello
#define tn_seek fseeko
#elif defined _WIN32
typedef tn_int64 tn_offset;
#define tn_tell _ftelli64
#define tn_seek _fseeki64
#else
typedef long tn_offset;
#define tn_tell ftell
#define tn_seek fseek
#endif

static int tn_file_seek(FILE *file, tn_int64 position) {
  return tn_seek(file, (tn_offset)position == position ? (tn_offset)position : -1, SEEK_SET) == 0;
}

/* The position of the file's end, or -1. The current position is kept. */
static tn_int64 tn_file_end(FILE *file) {
  tn_int64 position = tn_tell(file);
  tn_int64 end;
  if (position < 0 || tn_seek(file, 0, SEEK_END) != 0) return -1;
  end = tn_tell(file);
  return tn_file_seek(file, position) ? end : -1;
}
