/* Looking into the exception that ended this thread's latest call, without changing its error. */

#if TN_COMPONENT
/* Null after a success or a fault. */
TN_INLINE struct tn_exception *tn_latest_failure(void) {
#if TN_ARENA
  if (tn_failure_age != tn_resets) return NULL;
#endif
  return tn_error != NULL ? tn_failure : NULL;
}

/* Ends the frame in which it was read, and tells whether that succeeded. */
TN_INLINE int tn_leave_quietly(struct tn_frame *frame) {
  const char *fault = tn_pop_frame(frame);
  return tn_catch() == NULL && fault == NULL;
}
#endif
