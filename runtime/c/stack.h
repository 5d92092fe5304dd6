/* Where a call runs: on its thread's own stack, or on a foreign one, such as a coroutine's. */

#if TN_COMPONENT
#define _GNU_SOURCE

/* A position in the stack, near the frame of the function that asks. */
#ifdef TN_GNU
#define tn_here() ((size_t)__builtin_frame_address(0))
#else
static size_t tn_here(void) {
  size_t here = (size_t)&here;
  return here;
}
#endif

/* The thread's own stack, and the position in it where recursion stops. */
static TN_THREAD size_t tn_stack_end;
static TN_THREAD size_t tn_stack_size;
static TN_THREAD size_t tn_own_limit;

#define tn_is_own(position) ((position) - tn_stack_end < tn_stack_size)

#ifdef TN_POSIX
#include <pthread.h>
#endif
static void tn_find_stack(void) {
  size_t size = 512 << 10; /* assumed where the system does not tell */
  tn_stack_end = tn_here() - size;
  tn_stack_size = ~tn_stack_end;
#if defined __linux__
  {
    pthread_attr_t options;
    void *end;
    if (pthread_getattr_np(pthread_self(), &options) == 0) {
      if (pthread_attr_getstack(&options, &end, &size) == 0) {
        /* An unlimited stack is said to reach down to the heap, which may grow into it. */
        tn_stack_size = size >> 18 >> 18 != 0 ? (size_t)1 << 18 << 18 : size;
        tn_stack_end = (size_t)end + size - tn_stack_size;
      }
      pthread_attr_destroy(&options);
    }
  }
#elif defined __APPLE__
  tn_stack_size = size = pthread_get_stacksize_np(pthread_self());
  tn_stack_end = (size_t)pthread_get_stackaddr_np(pthread_self()) - size;
#endif
  size = size < 1 << 20 ? size / 4 : 256 << 10;
  tn_own_limit = tn_stack_end + (size < TN_STACK_RESERVE ? TN_STACK_RESERVE : size);
}

/* Copies up to 4 KiB from memory that may have been unmapped, and tells whether it could. The
   kernel does the reading, through a pipe if it offers nothing better. */
#include <errno.h>
#include <string.h>
#ifdef TN_POSIX
#include <sys/uio.h>
#include <unistd.h>
#endif
TN_COLD int tn_peek(void *copy, size_t address, size_t size) {
  int cause = errno, is_read = -1;
#ifdef __linux__
  struct iovec to, from;
  to.iov_base = copy;
  from.iov_base = (void *)address;
  to.iov_len = from.iov_len = size;
  errno = EFAULT;
  is_read = process_vm_readv(getpid(), &to, 1, &from, 1, 0) == (ssize_t)size;
  if (!is_read && errno != EFAULT) is_read = -1;
#endif
#ifdef TN_POSIX
  if (is_read < 0) {
    int ends[2];
    if (pipe(ends) == 0) {
      is_read = write(ends[1], (void *)address, size) == (ssize_t)size &&
                read(ends[0], copy, size) == (ssize_t)size;
      close(ends[0]);
      close(ends[1]);
    }
  }
#endif
  if (is_read < 0) memcpy(copy, (void *)address, size);
  errno = cause;
  return is_read != 0;
}

/* Whether a foreign stack, which is in use at `position`, ends at or above this page. glibc maps a
   large block by itself, and starts it with a zero and its size plus 2. */
static int tn_ends_stack(size_t page, size_t position) {
  size_t words[2];
  if (!tn_peek(words, page, sizeof words)) return 1;
  return words[0] == 0 && words[1] % 4096 == 2 && words[1] > position - page && words[1] >> 30 == 0;
}

/* Whether a foreign stack goes on down to `target`, as far as anyone can tell. `*known` is how far
   it has been followed. */
#ifdef TN_POSIX
#include <signal.h>
#endif
static int tn_stack_reaches(size_t target, size_t *known) {
#ifdef TN_POSIX
  stack_t alternate;
  if (sigaltstack(NULL, &alternate) == 0 && (alternate.ss_flags & SS_ONSTACK) != 0) {
    return target >= (size_t)alternate.ss_sp;
  }
#endif
  while (*known > target) {
    size_t page = (*known - 1) / 4096 * 4096;
    if (tn_ends_stack(page, tn_here())) return 0;
    *known = page;
  }
  return 1;
}
#endif
