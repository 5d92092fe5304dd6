/* What ML and the clause may use of the host's. Every generated header starts with it. */

#ifndef CLIENT_H
#define CLIENT_H

#include <stddef.h>

/* Which call of a function this is, and the number of the arm that it took. */
extern int turn, outcome;

void say(const char* word);
void show_int(long value);
void show_unsigned(unsigned long value);
void show_double(double value);

/* An allocator other than `malloc`. */
void* allocate(size_t size);

/* An export, which runs what the latest call left for later. */
void replay(void);

#endif
