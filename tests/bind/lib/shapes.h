/* One of each kind of declaration that tenon bind handles, or says that it does not. */
#ifndef SHAPES_H
#define SHAPES_H

#define SHAPES_NAME "shapes"
#define SHAPES_LIMIT (1 << 4)
#define SHAPES_RATIO 0.5
#define SHAPES_TWICE(x) ((x) * 2)

enum colour { RED, GREEN = 5, BLUE };
typedef struct { double x, y; } point;
typedef struct counter counter;
struct label { int end; char text[8]; };

extern int shapes_calls;
extern int shapes_sides[2];
#define SHAPES_LAST_SIDE shapes_sides + 1

point midpoint(point a, point b);
enum colour next_colour(enum colour val);
counter *counter_open(int start);
int counter_step(counter *c);
void counter_close(counter *c);
void divide(int a, int b, int *quotient, int *rest);
unsigned checksum(const unsigned char bytes[], unsigned count);
const char *describe(const char *name);
int fold(int count, int (*step)(void *context, int index, int total), void *context);
typedef void (*visitor)(void *item, void *user);
void each_word(visitor visit, void *user);
void on_event(void (*handler)(const char *name));
void fire(void);
#ifdef SHAPES_EXTRA
int extra(void);
#endif
int report(const char *format, ...);

#endif
