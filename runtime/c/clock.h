/* Clocks and the local time zone. Times are in nanoseconds unless they are named seconds. */
#define _DEFAULT_SOURCE
#include <time.h>

#define TN_SECOND TN_INT64(1000000000)

/* The time since 1970. */
TN_INLINE tn_int64 tn_clock_now(void) {
#ifdef TN_POSIX
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  return now.tv_sec * TN_SECOND + now.tv_nsec;
#else
  return (tn_int64)time(NULL) * TN_SECOND;
#endif
}

/* The processor time that the program has used, and that the system has used for it. */
#ifdef TN_POSIX
#include <sys/resource.h>
#endif
static void tn_clock_processor(tn_int64 *user, tn_int64 *kernel) {
#ifdef TN_POSIX
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  *user = usage.ru_utime.tv_sec * TN_SECOND + usage.ru_utime.tv_usec * 1000;
  *kernel = usage.ru_stime.tv_sec * TN_SECOND + usage.ru_stime.tv_usec * 1000;
#else
  *user = (tn_int64)((double)clock() / CLOCKS_PER_SEC * 1e9);
  *kernel = 0;
#endif
}

/* Waits for a positive time, or until a signal is handled. Returns the time that is left. */
static tn_int64 tn_clock_sleep(tn_int64 duration) {
#ifdef TN_POSIX
  tn_int64 longest = TN_SECOND << 30; /* time_t may have 32 bits */
  tn_int64 part = duration < longest ? duration : longest;
  struct timespec wanted, left;
  wanted.tv_sec = (time_t)(part / TN_SECOND);
  wanted.tv_nsec = (long)(part % TN_SECOND);
  if (nanosleep(&wanted, &left) == 0) return duration - part;
  return duration - part + left.tv_sec * TN_SECOND + left.tv_nsec;
#else
  tn_int64 start = tn_clock_now();
  while (tn_clock_now() - start < duration) continue;
  return 0;
#endif
}

/* Breaks a time down in the local zone. Returns 0 if it is out of range. */
static int tn_clock_local(tn_int64 seconds, struct tm *fields) {
#include <string.h>
  time_t moment = (time_t)seconds;
  memset(fields, 0, sizeof *fields);
  if ((tn_int64)moment != seconds) return 0;
#ifdef TN_POSIX
  tzset();
  return localtime_r(&moment, fields) != NULL;
#else
  {
    const struct tm *shared = localtime(&moment);
    if (shared != NULL) *fields = *shared;
    return shared != NULL;
  }
#endif
}

/* From the year since 1900, month, day, hour, minute, second, weekday, year day and DST flag. */
static struct tm tn_clock_fields(const tn_int *values) {
#include <string.h>
  struct tm fields;
  memset(&fields, 0, sizeof fields);
  fields.tm_year = (int)values[0];
  fields.tm_mon = (int)values[1];
  fields.tm_mday = (int)values[2];
  fields.tm_hour = (int)values[3];
  fields.tm_min = (int)values[4];
  fields.tm_sec = (int)values[5];
  fields.tm_wday = (int)values[6];
  fields.tm_yday = (int)values[7];
  fields.tm_isdst = (int)values[8];
  return fields;
}

/* Expands one directive of strftime. */
static tn_string tn_clock_format(const char *directive, const tn_int *values) {
  char text[256];
  struct tm fields = tn_clock_fields(values);
  return tn_string_from(text, (tn_int)strftime(text, sizeof text, directive, &fields));
}
