/* The output that every program may need. */

#include <stdio.h>

#if TN_COMPONENT
/* The host owns stdout, and learns of a failure from ferror. */
static void tn_print(tn_string text) {
  tn_file_send(stdout, text, tn_length(text));
}
#else
static void tn_print(tn_string text) {
  if (tn_file_send(stdout, text, tn_length(text)) != tn_length(text)) tn_exit(tn_lost_output());
}
#endif

static void tn_report_uncaught(tn_string message) {
  tn_file_flush(stdout);
  fputs("unhandled exception: ", stderr);
  fwrite(message, 1, (size_t)tn_length(message), stderr);
  fputc('\n', stderr);
}
