#ifndef NATIVE_H
#define NATIVE_H

/* So little work that its time is that of the call. */
unsigned native_step(unsigned state, unsigned input);

/* A cell from malloc, which the caller frees. */
unsigned *native_box(unsigned state);

/* Calls native_step `count` times. */
unsigned native_loop(int count);

#endif
