#include "shapes.h"

#include <stdlib.h>

struct counter {
  int value;
};

int shapes_calls;
int shapes_sides[2];
static void (*event_handler)(const char *name);

point midpoint(point a, point b) {
  a.x = (a.x + b.x) / 2;
  a.y = (a.y + b.y) / 2;
  shapes_calls++;
  return a;
}

enum colour next_colour(enum colour val) { return val == RED ? GREEN : BLUE; }

counter *counter_open(int start) {
  counter *c = (counter *)malloc(sizeof *c);
  c->value = start;
  return c;
}

int counter_step(counter *c) { return ++c->value; }

void counter_close(counter *c) { free(c); }

void divide(int a, int b, int *quotient, int *rest) {
  *quotient = a / b;
  *rest = a % b;
}

unsigned checksum(const unsigned char bytes[], unsigned count) {
  unsigned sum = 0;
  while (count > 0) sum += bytes[--count];
  return sum;
}

const char *describe(const char *name) { return name ? name : "nameless"; }

int fold(int count, int (*step)(void *context, int index, int total), void *context) {
  int index, total = 0;
  for (index = 0; index < count; index++) total = step(context, index, total);
  return total;
}

void each_word(visitor visit, void *user) {
  static char word[] = "square";
  visit(word, user);
}

void on_event(void (*handler)(const char *name)) { event_handler = handler; }

void fire(void) { event_handler("fired"); }
