/* The C library's error codes. */
#define _DEFAULT_SOURCE
#include <errno.h>

#ifdef EINTR
#define tn_is_interruption(code) ((code) == EINTR)
#else
#define tn_is_interruption(code) ((void)(code), 0)
#endif

/* Whether a descriptor in non-blocking mode was not ready. */
#ifdef EAGAIN
#define tn_is_unready(code) ((code) == EAGAIN)
#else
#define tn_is_unready(code) ((void)(code), 0)
#endif

/* The text of the "C" locale, whichever one the host has chosen. */
static const char *tn_error_text(int code) {
#include <locale.h>
#include <string.h>
#ifdef LC_ALL_MASK
  locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
  if (plain != (locale_t)0) {
    locale_t chosen = uselocale(plain);
    const char *text = strerror(code);
    uselocale(chosen);
    freelocale(plain);
    return text;
  }
#endif
  return strerror(code);
}
