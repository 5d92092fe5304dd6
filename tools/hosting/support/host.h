/* What primitives may call in the host. model.sml has each function under the same name. */

#ifndef HOST_H
#define HOST_H

struct point {
  long count;
  double weight;
};

struct point new_point(long count, double weight);
long* new_box(long content);

void say(const char* word);
void show_int(long value);
void show_word(unsigned long value);
void show_bool(int value);
void show_char(char value);
void show_real(double value);
void show_string(const char* value);
void show_option(const char* value);
void show_point(struct point value);
void show_box(const long* value);

#define SHOW_EACH(show, items, length)                                 \
  do {                                                                 \
    long each;                                                         \
    for (each = 0; each < (long)(length); each++) show((items)[each]); \
  } while (0)

/* Forces a collection, and overwrites what it freed. */
void collect(void);

/* Calls an export that fails, and then collects. */
void disturb(void);

/* True one time in three. */
int is_turn_to_raise(void);

#endif
