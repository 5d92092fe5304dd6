#include <stdlib.h>

#include "native.h"

unsigned native_step(unsigned state, unsigned input) {
  return state ^ input;
}

unsigned *native_box(unsigned state) {
  unsigned *cell = (unsigned *)malloc(2 * sizeof(void *));
  if (cell != NULL) *cell = state;
  return cell;
}
