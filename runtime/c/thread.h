/* Takes in a thread that the host made, and looks after its end and its forks. */

#if TN_COMPONENT
#define _GNU_SOURCE

/* Threads detach when they end, which may be after `dlclose`. With the collector, a shared library
   therefore stays loaded. Without, it stops watching its threads. */
#ifdef TN_POSIX
#include <pthread.h>
static pthread_key_t tn_thread_key;
static int tn_has_thread_key;
#if TN_ARENA
#ifdef TN_GNU
#define tn_outlive_threads() 1
__attribute__((destructor)) static void tn_on_unload(void) {
  if (tn_has_thread_key) pthread_key_delete(tn_thread_key);
  tn_has_thread_key = 0;
}
#else
#define tn_outlive_threads() 0
#endif
#else
#if defined __PIC__ && !defined __PIE__ && defined __GLIBC__ && __GLIBC_MINOR__ >= 34
#include <dlfcn.h>
static int tn_outlive_threads(void) {
  Dl_info library;
  if (!dladdr(&tn_thread_key, &library)) return 1;
  if (!dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE)) dlerror();
  return 1;
}
#else
#define tn_outlive_threads() 1
#endif
#endif
#endif

#ifdef TN_POSIX
/* The thread may have ended inside a call. */
static void tn_detach_thread(void *unused) {
  (void)unused;
  if (tn_is_starting) tn_abandon_start();
#if TN_LAZY
#if TN_ARENA
  tn_notice_reset();
#endif
  if (tn_has_guards()) tn_restore_cells(NULL);
#endif
#if !TN_ARENA
  tn_leave_collector();
#endif
  tn_innermost = NULL;
  tn_is_ready = 0;
}

static void tn_before_fork(void) { tn_lock(); }

static void tn_after_fork(void) { tn_unlock(); }

/* No other thread has come along to finish the top-level declarations. */
static void tn_in_child(void) {
  if (tn_start_mark != 0 && !tn_is_starting) tn_start_was_left = 1;
  tn_unlock();
}

static void tn_watch_process(void) {
  pthread_atfork(tn_before_fork, tn_after_fork, tn_in_child);
  tn_has_thread_key =
      tn_outlive_threads() && pthread_key_create(&tn_thread_key, tn_detach_thread) == 0;
}

static pthread_once_t tn_watching = PTHREAD_ONCE_INIT;
static void tn_watch_thread(void) {
  pthread_once(&tn_watching, tn_watch_process);
  if (tn_has_thread_key) pthread_setspecific(tn_thread_key, &tn_thread_key);
}
#else
#define tn_watch_thread() ((void)0)
#endif

#if TN_ARENA
#define tn_attach_error "out of memory"

static int tn_attach_thread(void) {
  if (tn_stack_size != 0) return 1;
  tn_find_stack();
  tn_watch_thread();
  return 1;
}
#else
static TN_THREAD const char *tn_attach_error;

static int tn_attach_thread(void) {
  if (tn_roots != NULL) return 1;
  if (tn_stack_size == 0) tn_find_stack();
  tn_watch_thread();
  tn_attach_error = tn_join_collector();
  return tn_attach_error == NULL;
}
#endif
#endif
