/* What depends on the version of Boehm's collector, and on the system. */

#if !TN_ARENA
/* link: gc */
#include <gc.h>

#define TN_GC_VERSION (GC_VERSION_MAJOR * 100 + GC_VERSION_MINOR)
#if TN_GC_VERSION < 706
#error "this program needs version 7.6 or later of Boehm's collector"
#endif

/* Before 8.2, this works only for the thread that starts the collector. */
#if TN_GC_VERSION < 802 && defined __GNUC__
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif
static void tn_set_stack_bottom(size_t bottom) {
#if TN_GC_VERSION >= 802
  struct GC_stack_base base = TN_ZEROES;
  base.mem_base = (void *)bottom;
  GC_set_stackbottom(NULL, &base);
#else
  GC_stackbottom = (char *)bottom;
#endif
}

/* Lets this much be allocated between collections, at least. It follows GC_INIT. */
#if TN_GC_VERSION >= 800
#define tn_collect_after(bytes) GC_set_min_bytes_allocd(bytes)
#else
#define tn_collect_after(bytes) ((void)GC_expand_hp(bytes))
#endif

#if TN_GC_VERSION >= 800
#define tn_is_incremental() GC_is_incremental_mode()
#else
#include <stdlib.h>
#define tn_is_incremental() (getenv("GC_ENABLE_INCREMENTAL") != NULL)
#endif

/* Whether a thread's stack can be shown to the collector wherever the thread is. */
#if defined __linux__
#define TN_SHOWS_STACKS
#endif

/* Whether the collector can be run on a stack of its own. */
#if defined TN_SHOWS_STACKS && defined __GLIBC__ && TN_GC_VERSION >= 802
#define TN_HAS_SPARE_STACK
#endif

/* What the collector may use. It clears 16 KiB of stack now and then, and overshoots. Before 8.0,
   parallel marking keeps 64 KiB there. */
#define TN_COLLECTOR_STACK ((TN_GC_VERSION >= 800 ? 48 : 88) << 10)
#endif

#if TN_COMPONENT
/* What recursion leaves for the C library, the dynamic linker and a signal. */
#if TN_ARENA
#define TN_STACK_RESERVE (16 << 10)
#else
#ifdef TN_HAS_SPARE_STACK
#define TN_STACK_RESERVE (16 << 10)
#else
#define TN_STACK_RESERVE (TN_COLLECTOR_STACK + 4096)
#endif
#endif
#endif
