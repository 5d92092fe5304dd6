/* The start and end of a program that owns its process. */

#include <stdlib.h>

static int tn_argc;

static char **tn_argv;

#include <stdio.h>
static int tn_lost_output(void) {
  perror("fatal error: cannot write the output");
  return 1;
}

TN_NORETURN static void tn_exit(int status) {
#if !TN_COMPONENT
  if ((!tn_file_flush(stdout) || fflush(NULL) != 0) && status == 0) status = tn_lost_output();
  if (getenv("TENON_STATS") != NULL) tn_print_statistics();
#endif
  exit(status);
}

#if !TN_COMPONENT
#include <stdio.h>
TN_NORETURN TN_COLD void tn_fault(const char *message) {
  fprintf(stderr, "fatal error: %s\n", message);
  tn_exit(1);
}

/* Volatile, so that the program is not inlined into the frame where the collector stops looking. */
static void (*volatile tn_program)(void);
static char *tn_stack_base;
static size_t tn_stack_size;

#define _DEFAULT_SOURCE
#define _FILE_OFFSET_BITS 64
/* link: pthread */
#ifdef TN_POSIX
#include <pthread.h>
#include <signal.h>
static void tn_on_bad_access(int number, siginfo_t *fault, void *context) {
  size_t depth = (size_t)tn_stack_base - (size_t)fault->si_addr;
  (void)context;
  if (depth < tn_stack_size + (2 << 20)) tn_fault("stack overflow");
  signal(number, SIG_DFL);
  raise(number);
}

static stack_t tn_spare_stack;
static void tn_watch_stack(void) {
  struct sigaction action;
  tn_spare_stack.ss_size = 1 << 17;
  tn_spare_stack.ss_sp = malloc(tn_spare_stack.ss_size);
  action.sa_sigaction = tn_on_bad_access;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigemptyset(&action.sa_mask);
  if (sigaltstack(&tn_spare_stack, NULL) == 0) sigaction(SIGSEGV, &action, NULL);
}
#else
#define tn_watch_stack() ((void)0)
#endif

static void *tn_run_here(void *base) {
  tn_stack_base = (char *)&base;
  tn_watch_stack(); /* first, since an incremental collector must see faults before we do */
  tn_start_memory(&base);
  tn_program();
  tn_exit(0);
  return NULL;
}

/* Deep recursion is normal in ML, so the program gets a thread with a very large stack. */
static int tn_run(int argc, char **argv, void (*program)(void)) {
  const char *mebibytes = getenv("TENON_STACK");
  tn_argc = argc;
  tn_argv = argv;
  tn_program = program;
  tn_stack_size = (size_t)(mebibytes ? atol(mebibytes) : sizeof argv > 4 ? 2048 : 256) << 20;
#ifdef TN_POSIX
  for (; tn_stack_size >= 1 << 20; tn_stack_size /= 4) {
    pthread_attr_t options;
    pthread_t thread;
    pthread_attr_init(&options);
    pthread_attr_setstacksize(&options, tn_stack_size);
    pthread_attr_setguardsize(&options, 1 << 20);
    if (pthread_create(&thread, &options, tn_run_here, NULL) == 0) pthread_join(thread, NULL);
  }
#endif
  return tn_run_here(NULL) != NULL;
}
#endif
