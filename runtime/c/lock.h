/* The lock for what a component's threads share. An executable has one thread.

   Nothing that holds it calls the collector or the host, so `fork` can always wait for it. */

#if TN_COMPONENT
/* link: pthread */
#ifdef TN_POSIX
#include <pthread.h>
static pthread_mutex_t tn_mutex = PTHREAD_MUTEX_INITIALIZER;
#define tn_lock() pthread_mutex_lock(&tn_mutex)
#define tn_unlock() pthread_mutex_unlock(&tn_mutex)
#else
#define tn_lock() ((void)0)
#define tn_unlock() ((void)0)
#endif
#else
#define tn_lock() ((void)0)
#define tn_unlock() ((void)0)
#endif
