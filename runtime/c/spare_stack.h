/* The collector needs more stack than a small thread or a coroutine has, so it gets another. */

#if TN_COMPONENT
#if !TN_ARENA
#define _GNU_SOURCE

#define tn_collector_fits() (tn_is_own(tn_here()) && tn_here() - tn_stack_end > TN_COLLECTOR_STACK)

#ifdef TN_HAS_SPARE_STACK
#include <sys/mman.h>
#include <ucontext.h>
/* Finalisers run here too. The lowest part is a guard, of the largest size of page. */
#define TN_SPARE_SIZE (320 << 10)
#define TN_SPARE_GUARD (64 << 10)

/* This lies at the top of the spare stack, so that the saved registers are scanned with it. */
struct tn_visit_to_spare {
  ucontext_t there, back;
  struct tn_job job;
};
#define tn_visit_of(thread) ((struct tn_visit_to_spare *)(thread)->spare_top - 1)

static int tn_make_spare_stack(void) {
  void *memory = mmap(NULL, TN_SPARE_SIZE, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
  if (memory == MAP_FAILED) return 0;
  mprotect(memory, TN_SPARE_GUARD, PROT_NONE);
  tn_self->spare = (size_t)memory;
  tn_self->spare_top = tn_self->spare + TN_SPARE_SIZE;
  return 1;
}

static void tn_free_spare_stack(struct tn_thread *thread) {
  if (thread->spare != 0) munmap((void *)thread->spare, TN_SPARE_SIZE);
}

static void tn_arrive_on_spare(void) {
  const struct tn_job *job = &tn_visit_of(tn_self)->job;
  job->run(job->data);
}

static void tn_prepare_visit(struct tn_visit_to_spare *volatile visit) {
  getcontext(&visit->there);
  visit->there.uc_link = &visit->back;
  visit->there.uc_stack.ss_sp = (void *)(tn_self->spare + TN_SPARE_GUARD);
  visit->there.uc_stack.ss_size = (size_t)visit - tn_self->spare - TN_SPARE_GUARD;
  makecontext(&visit->there, tn_arrive_on_spare, 0);
}

/* Tells whether it could. The position that is noted allows for this function's own frame. */
static int tn_with_room(void (*run)(void *), void *data) {
  if (tn_collector_fits() || tn_self->left_at != 0) {
    run(data);
    return 1;
  }
  if (tn_self->spare == 0 && !tn_make_spare_stack()) return 0;
  tn_visit_of(tn_self)->job.run = run;
  tn_visit_of(tn_self)->job.data = data;
  tn_prepare_visit(tn_visit_of(tn_self));
  tn_self->left_at = tn_here() - 256;
  swapcontext(&tn_visit_of(tn_self)->back, &tn_visit_of(tn_self)->there);
  tn_self->left_at = 0;
  tn_restore_bottom();
  return 1;
}
#else
#define tn_free_spare_stack(thread) ((void)0)

/* A foreign stack is trusted to be large enough. */
static int tn_with_room(void (*run)(void *), void *data) {
  if (tn_is_own(tn_here()) && !tn_collector_fits()) return 0;
  run(data);
  return 1;
}
#endif
#endif
#endif
