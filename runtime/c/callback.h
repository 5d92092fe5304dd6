/* C calling ML from inside a primitive. A failure waits until that primitive returns. */

#if TN_COMPONENT
#define tn_has_failure(frame) ((frame)->deferred != NULL || (frame)->fault != NULL)

/* Whether a callback has failed in the primitive that has just returned. */
#define tn_was_interrupted() TN_UNLIKELY(tn_has_failure(tn_innermost))

static TN_THREAD size_t tn_refusals;

/* Finding the caller takes microseconds, and a sort may go on for millions of callbacks after a
   failure. So once it has been found many times in a row, it is mostly taken on trust. */
TN_COLD int tn_caller_has_failed(size_t position) {
  struct tn_frame *caller;
  int is_likely = tn_failed == tn_innermost && (size_t)tn_failed > position;
  if (++tn_refusals > 256 && tn_refusals % 256 != 0 && is_likely) return 1;
  caller = tn_find_caller(tn_innermost, position);
  tn_failed = caller != NULL && tn_has_failure(caller) ? caller : NULL;
  return tn_failed != NULL;
}

/* Whether an earlier callback has failed in the primitive that is making this one. */
#define tn_callback_failed() (TN_UNLIKELY(tn_failed != NULL) && tn_caller_has_failed(tn_here()))

/* Where no ML code is waiting, as when the host calls it later, a callback's failure becomes the
   thread's error. */
TN_COLD void tn_fail_callback(struct tn_frame *frame) {
  struct tn_frame *caller = tn_find_caller(frame->outer, frame->position);
  struct tn_exception *exception;
  const char *fault;
  if (caller == NULL) {
    tn_leave(frame);
    return;
  }
  exception = tn_catch();
  fault = tn_pop_frame(frame);
  if (!tn_has_failure(caller)) {
    caller->fault = fault;
    caller->deferred = exception;
  }
  tn_failed = caller;
  tn_refusals = 0;
}

/* Tells whether the callback succeeded. */
TN_INLINE int tn_leave_callback(struct tn_frame *frame) {
  if (!tn_raised() && frame->fault == NULL) return tn_leave(frame);
  tn_fail_callback(frame);
  return 0;
}

TN_INLINE void tn_resume(void) {
  if (!tn_was_interrupted()) return;
  tn_failed = NULL;
  if (tn_innermost->fault != NULL) tn_fault(tn_innermost->fault);
  tn_raise(tn_innermost->deferred);
  tn_innermost->deferred = NULL;
}
#else
static struct tn_exception *tn_deferred;

#define tn_callback_failed() TN_UNLIKELY(tn_deferred != NULL)

TN_INLINE int tn_leave_callback(void) {
  tn_deferred = tn_catch();
  return tn_deferred == NULL;
}

TN_INLINE void tn_resume(void) {
  if (!tn_callback_failed()) return;
  tn_raise(tn_deferred);
  tn_deferred = NULL;
}
#endif
