/* Declarations that are awkward to implement. Their stub must still build. */
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>
#include <wchar.h>
#define ODD_API __attribute__((visibility("default")))
#define ODD_MAX 16 /* (* tricky *) (*) */
typedef struct {
  float x, y;
} odd_vec;
typedef struct {
  double x, y;
} odd_dvec;
typedef struct {
  odd_dvec corners[4];
  odd_dvec* extra;
  size_t n_extra;
  odd_vec at;
} odd_quad;
struct odd_bits {
  unsigned a : 3, b : 1;
  int : 2;
  signed c : 4;
};
struct odd_nest {
  struct {
    int x, y;
  } pos;
  union {
    int i;
    float f;
  };
  const int id;
  int grid[2][2];
  int type, end, val;
};
enum odd_kind { ODD_NULL, ODD_INT, ODD_STRING, ODD_LIST, ODD_OBJECT };
struct odd_pair;
typedef struct odd_value {
  enum odd_kind kind;
  union {
    long i;
    const char* string;
    struct {
      struct odd_value* items;
      size_t count;
    } list;
    struct {
      struct odd_pair* pairs;
      int n;
    } object;
  } as;
} odd_value;
struct odd_pair {
  const char* key;
  odd_value value;
};
typedef union {
  int i;
  char c[4];
} odd_u;
typedef enum { ODD_F_A = 1, ODD_F_B = 2, ODD_F_C = 4 } odd_flags;
typedef enum { ODD_1D, ODD_2D, ODD_FLAT = ODD_2D, ODD_EMPTY } odd_dim;
typedef unsigned char odd_uuid[16];
typedef void* odd_queue;
typedef struct {
  int x;
} * odd_anon;
typedef int odd_fn(int);
struct odd_node {
  int v;
  struct odd_node* next;
};
struct odd_ops {
  void* user;
  int (*read)(void* user, char* buf, size_t n);
  void (*done)(void* user);
};
typedef struct {
  char** items;
  size_t count;
  char* title;
} odd_list;
struct odd_flex {
  size_t n;
  int data[];
};
extern int odd_level;
extern const char odd_name[];
extern char odd_buf[8];
extern const odd_vec odd_zero;
extern const char* odd_names[];
extern void (*odd_hook)(int);
extern FILE* odd_log;
extern const double odd_pi;
extern bool odd_on;
extern odd_dim odd_current;
extern char* odd_arg;
extern const char odd_sep;
extern volatile int odd_flag;
ODD_API odd_vec odd_add(odd_vec a, odd_dvec b);
odd_quad odd_grow(odd_quad* q);
void odd_setbits(struct odd_bits* bits);
int odd_nested(struct odd_nest* n, const struct odd_nest* m);
odd_value odd_eval(const odd_value* v, struct odd_pair* out);
odd_u odd_pun(odd_u u);
int odd_take(odd_u u, odd_flags flags, odd_dim dim);
void odd_uuid_make(odd_uuid out);
void odd_uuid_text(const odd_uuid id, char text[37]);
odd_queue odd_queue_new(void);
void odd_queue_free(odd_queue q);
bool odd_queue_pop(odd_queue q, void** item);
odd_anon odd_anon_new();
int odd_anon_x(odd_anon);
int odd_apply(odd_fn f, odd_fn* g, int (*h)(), int (*p)(const char*, ...));
void (*odd_signal(int, void (*)(int)))(int);
odd_fn* odd_get_fn(void);
struct odd_node* odd_node_new(int v);
int odd_node_sum(const struct odd_node* list);
int odd_run(const struct odd_ops* ops);
odd_list* odd_split(const char* text, char sep);
void odd_list_free(odd_list* list);
void odd_free(void* p);
int odd_flex_sum(const struct odd_flex* f);
int odd_printf(int level, const char* fmt, ...);
int odd_vprintf(const char* fmt, va_list ap);
int odd_sum(int n, ...);
void odd_die(const char* why) __attribute__((noreturn));
_Noreturn void odd_fatal(const char* format, ...);
int odd_main(int argc, char** argv);
int odd_exec(char* const argv[]);
double odd_det(double m[3][3]);
void odd_scale(float* xs, size_t n, long double by);
void odd_sort(void* base, size_t nmemb, size_t size, int (*compare)(const void*, const void*));
long odd_strtol(const char* text, char** end, int base);
char* odd_gets(char* buf, int size, FILE* f);
size_t odd_wlen(const wchar_t* text);
int odd_when(const time_t* t, struct tm* out);
uint8_t* odd_read_all(const char* path, size_t* size);
int odd_b64(const uint8_t* in, size_t in_len, char** out, size_t* out_len);
int odd_parse(const char* text, char* errbuf, size_t errlen, odd_vec* out);
uint32_t odd_crc32(uint32_t crc, const void* data, size_t len);
int odd_two(void (*a)(int, void*), void (*b)(void* data, const char* text, int len), void* user);
double _Complex odd_cplx(double _Complex z);
__int128 odd_big(void);
int odd_if(int val, int fun, int o, int div, int ref, int SOME, int _x, int x, int result);
int odd_length(void);
int odd_print(void);
int odd_type(void);
int odd_3d(void);
int odd_init(void);
int odd_error(void);
int odd_ints(int** out, size_t* count);
const char** odd_keys(size_t* count);
int odd_fill(odd_vec* out, size_t max, size_t* n);
static inline int odd_inline(int x) {
  return x;
}
int odd_macro(int c);
#define odd_macro(c) ((c) + 1)
void odd_volatile(volatile int* p, int* restrict q, const int* values, signed char* s, bool* ok);
int odd_rows(char rows[][4], int errno_);
#define ODD_ALL 0xFFFFFFFF
