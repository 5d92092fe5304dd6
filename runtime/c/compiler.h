/* Hints for compilers that take them. */

/* Pragmas last until TN_END_OF_FILE, so a host that includes the C keeps its own settings.
   ML rounds each product, so none may be fused with a sum. */
#if defined __clang__
#pragma GCC diagnostic push
#pragma STDC FP_CONTRACT OFF
#elif defined __GNUC__
#pragma GCC diagnostic push
#ifdef __FP_FAST_FMA
#pragma GCC push_options
#pragma GCC optimize("fp-contract=off")
#endif
#endif

#if defined __clang__
#define TN_END_OF_FILE _Pragma("STDC FP_CONTRACT DEFAULT") _Pragma("GCC diagnostic pop")
#elif defined __GNUC__ && defined __FP_FAST_FMA
#define TN_END_OF_FILE _Pragma("GCC pop_options") _Pragma("GCC diagnostic pop")
#elif defined __GNUC__
#define TN_END_OF_FILE _Pragma("GCC diagnostic pop")
#else
#define TN_END_OF_FILE
#endif

#if defined __GNUC__ && !defined TN_NO_EXTENSIONS
#define TN_GNU
#endif

#ifdef TN_GNU
#define TN_INLINE static __inline__ __attribute__((unused))
#define TN_COLD static __attribute__((noinline, cold, unused))
#define TN_NORETURN __attribute__((noreturn))
#define TN_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#define TN_INLINE static
#define TN_COLD static
#define TN_NORETURN
#define TN_UNLIKELY(condition) (condition)
#endif

#if TN_COMPONENT
/* C89 has no stand-in for this one. The initial-exec model spares a shared library a call. */
#if defined TN_GNU && defined __GLIBC__
#define TN_THREAD __thread __attribute__((tls_model("initial-exec")))
#elif defined __GNUC__ || defined __clang__
#define TN_THREAD __thread
#elif defined _MSC_VER
#define TN_THREAD __declspec(thread)
#elif __STDC_VERSION__ >= 201112L && !defined __TINYC__
#define TN_THREAD _Thread_local
#else
#define TN_THREAD
#endif
#else
#define TN_THREAD
#endif

#ifdef TN_GNU
#define tn_unreachable() __builtin_unreachable()
#else
#include <stdlib.h>
#define tn_unreachable() for (;;) abort()
#endif

/* For what shrinks to a few instructions once its arguments are known. */
#if defined TN_GNU && defined __OPTIMIZE__
#define TN_ALWAYS_INLINE TN_INLINE __attribute__((always_inline))
#else
#define TN_ALWAYS_INLINE TN_INLINE
#endif

#ifdef TN_GNU
#define TN_NOINLINE __attribute__((noinline))
#else
#define TN_NOINLINE
#endif

/* For a huge amount of code without loops, which takes far longer to optimise than to run. */
#if defined TN_GNU && defined __clang__
#define TN_UNOPTIMISED __attribute__((noinline, optnone))
#elif defined TN_GNU && defined __OPTIMIZE__
#define TN_UNOPTIMISED __attribute__((noinline, optimize("O0")))
#else
#define TN_UNOPTIMISED
#endif

/* Marks the function that reports an uncaught exception and ends the process. */
#ifdef TN_GNU
#define TN_FATAL __attribute__((noreturn, noinline, cold))
#elif defined __TINYC__
#define TN_FATAL __attribute((noreturn)) /* glibc's headers would erase the other spelling */
#else
#define TN_FATAL
#endif

/* tcc stores a returned struct as whole registers, and so writes past the end of an odd size. */
#if defined __TINYC__ && defined __x86_64__
#define TN_PADDED __attribute((aligned(8)))
#else
#define TN_PADDED
#endif

#if defined __SANITIZE_ADDRESS__
#define TN_UNDER_ASAN
#elif defined __has_feature
#if __has_feature(address_sanitizer)
#define TN_UNDER_ASAN
#endif
#endif

#if defined __unix__ || defined __APPLE__
#define TN_POSIX
#endif

#define _FILE_OFFSET_BITS 64
#define TN_NEEDS_POSIX
#ifndef TN_POSIX
#error "this program needs POSIX: it uses Posix, Unix, OS.FileSys or OS.IO"
#endif

/* Such options let the compiler assume that no real is NaN or infinite, and reorder sums. */
#define TN_NEEDS_IEEE
#if defined __FAST_MATH__ || defined __ASSOCIATIVE_MATH__ || defined __RECIPROCAL_MATH__ || \
    defined __NO_SIGNED_ZEROS__ || defined _M_FP_FAST || \
    (defined __FINITE_MATH_ONLY__ && __FINITE_MATH_ONLY__)
#error "ML's reals need IEEE 754: compile this file without -ffast-math or -Ofast, or add -fno-fast-math"
#endif

/* Stops the call before it from becoming a jump. */
#ifdef TN_GNU
#define tn_keep_frame() __asm__ __volatile__("")
#else
#define tn_keep_frame() ((void)tn_opaque_int(0))
#endif

#define TN_UNUSED(value) ((void)(value))

/* A value of a datatype as the record of the constructor that made it. */
#define TN_AS(record, value) ((struct record *)(value))

/* A pointer that a C library has kept for us without its type. */
#define TN_TYPED(type, pointer) ((type)(pointer))

/* Initialises a struct. C++ would not take a 0 for an enum. */
#ifdef __cplusplus
#define TN_ZEROES {}
#else
#define TN_ZEROES {0}
#endif

/* Valid ML can draw these warnings, mostly on paths that its types or checks rule out. */
#if defined __GNUC__ || defined __clang__
#define TN_QUIET
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wnull-conversion"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#ifndef TN_GNU /* nothing then says which functions never return, or may go unused */
#pragma GCC diagnostic ignored "-Wimplicit-fallthrough"
#pragma GCC diagnostic ignored "-Wreturn-type"
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wunused-function"
#endif
#endif

/* A unit may use only part of the shared code or a template's, and a macro may mix signs. */
#if defined __GNUC__ || defined __clang__
#define TN_LENIENT
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-const-variable"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-variable"
#endif

/* Lets the units of one program share a variable, which the first of them defines. */
#ifdef TN_FIRST_UNIT
#define TN_SHARED TN_HIDDEN
#define TN_INITIALLY(value) = value
#else
#define TN_SHARED TN_HIDDEN extern
#define TN_INITIALLY(value)
#endif
#if defined __GNUC__ && !defined TN_NO_EXTENSIONS && !defined _WIN32
#define TN_HIDDEN __attribute__((visibility("hidden")))
#else
#define TN_HIDDEN
#endif
