"""Shapes of declarations and data that real headers have."""

from header_scenario import HeaderScenario


class Prototypes(HeaderScenario):
    def test_copied_with_their_macros(self):
        self.check(
            """
            #include <stdarg.h>
            #define LIB_API extern
            #define PUBLIC(type) type
            #define NOTHROW
            #define RESTRICT
            LIB_API void reset(int *RESTRICT out) NOTHROW;
            PUBLIC(const char *) name(int rows[2][2]);
            LIB_API int (count)(const char *text, ...);
            int countv(const char *text, va_list rest);
            extern const int level;
            """,
            """
            export
              header "api.h"
              val zero () : (out : int) = "LIB_API void reset(int *RESTRICT `out`) NOTHROW;"
              val name () : (r : string) = "PUBLIC(const char *) name(int rows[2][2])"
              val size (text : string) : (n : int) =
                "LIB_API int (count)(const char *`text`, // the first\\n...)"
              val size (text : string) : (n : int) =
                "__attribute__((nonnull)) int countv(const char *`text`, va_list rest)"
              val level : int = "LIB_API const int level;"
            end
            fun zero () = 0 fun name () = "api" val level = 3
            """,
            """
            int out = 1;
            reset(&out);
            CHECK(out == 0 && strcmp(name(NULL), "api") == 0 && count("ab", 1) == 2 && level == 3);
            """,
        )

    def test_names_that_the_runtime_has_too(self):
        self.check(
            "typedef short tn_string; struct tn_frame { int tn_length; };\n"
            "int tn_leave(tn_string n); int tn_alloc(struct tn_frame *f); extern int tn_error;",
            """
            export
              header "api.h"
              type {n : int} = "struct tn_frame" {n "tn_length"}
              val digits (n : int) : (r : int) = "int tn_leave(tn_string `n`)"
              val width (f : {n : int}) : (r : int) = "int tn_alloc(struct tn_frame *`f`)"
                handle _ => "tn_error"
              val failed : int = "int tn_error"
            end
            fun digits n = size (Int.toString n)
            fun width {n} = digits n
            val failed = ~4
            """,
            """
            struct tn_frame f = {123};
            CHECK(tn_leave(10) == 2 && tn_alloc(&f) == 3 && tn_alloc(NULL) == -4);
            """,
        )

    def test_constants_that_ml_computes(self):
        self.check(
            """
            extern const char *const version; extern const short table[3];
            extern const long most;
            """,
            """
            export
              header "api.h"
              val version : string = "const char *const version"
              val table : int list = "const short table[3]"
              val most : int = "const long most"
            end
            val version = "1." ^ Int.toString 4
            val table = List.tabulate (3, fn i => i * i)
            val most = 2147483647
            """,
            'CHECK(strcmp(version, "1.4") == 0 && table[2] == 4 && most == 2147483647);',
        )


class Data(HeaderScenario):
    def test_linked_structs(self):
        self.check(
            """
            struct node { const char *text; struct node *next; };
            struct node *reversed(const struct node *list);
            """,
            """
            export
              header "api.h"
              type node = "struct node" {text, next}
              val reversed (list : node option) : (r malloc : node option) =
                "struct node *reversed(const struct node *`list`)"
            end
            datatype node = Node of {text : string, next : node option}
            fun onto (NONE, done) = done
              | onto (SOME (Node {text, next}), done) =
                  onto (next, SOME (Node {text = text, next = done}))
            fun reversed list = onto (list, NONE)
            """,
            """
            struct node b = {"b", NULL}, a = {"a", NULL}, *made, *next;
            a.next = &b;
            made = reversed(&a);
            CHECK(*made->text == 'b' && *made->next->text == 'a' && made->next->next == NULL);
            CHECK(reversed(NULL) == NULL);
            for (; made != NULL; made = next) {
              next = made->next;
              free((void *)made->text);
              free(made);
            }
            """,
        )

    def test_pointers_that_end_in_null(self):
        self.check(
            """
            typedef const char *text;
            const char *const *sorted(char *const *words); int join(text *words, text *out);
            int split(char **out, int room);
            """,
            """
            export
              header "api.h"
              val flip (words "words[NULL]" : string list option)
                : (r "return[NULL]" : string list option) =
                "const char *const *sorted(char *const *words)"
              val concat (words "words[NULL]" : string list) : (out static : string) =
                "int join(text *words, text *`out`)" returns "0" handle _ => "1"
              val split () : (out "out[return of room]" : string list) =
                "int split(char **out, int room)"
            end
            val flip : string list option -> string list option = Option.map rev
            fun split () = ["x", "y"]
            """,
            """
            char a[] = "a", b[] = "b", *words[3]; const char *const *made; text joined;
            words[0] = a; words[1] = b; words[2] = NULL;
            made = sorted(words);
            CHECK(*made[0] == 'b' && *made[1] == 'a' && made[2] == NULL && sorted(NULL) == NULL);
            CHECK(join((text *)words, &joined) == 0 && strcmp(joined, "ab") == 0);
            CHECK(join(NULL, &joined) == 1 && split(words, 3) == 2 && *words[1] == 'y');
            """,
        )

    def test_values_behind_typedefs_and_void_pointers(self):
        self.check(
            """
            typedef struct item { int key; } item, *item_pointer;
            int by_value(item a, item_pointer b);
            int compare(const void *a, const void *b); void bump(void *item);
            void twice(void *items, size_t count);
            """,
            """
            export
              header "api.h"
              type item = "struct item" {key}
              val compare (a : item, b : item) : (r : int) =
                "int compare(const void *`a`, const void *`b`)"
              val compare (a : item, b : item) : (r : int) =
                "int by_value(item `a`, item_pointer `b`)"
              val bump (item : item) : (item : item) = "void bump(void *`item`)"
              val twice (items : Int32.int array) : () =
                "void twice(void *`items`, size_t `items.length`)"
            end
            type item = {key : int}
            fun compare (a : item, b : item) = #key a - #key b
            fun bump {key} = {key = key + 1}
            val twice = Array.modify (fn n : Int32.int => 2 * n)
            """,
            """
            struct item items[] = {{5}, {2}}; int numbers[] = {1, 2};
            qsort(items, 2, sizeof *items, compare); bump(items); twice(numbers, 2);
            CHECK(items[0].key == 3 && items[1].key == 5 && numbers[1] == 4);
            CHECK(by_value(items[0], items + 1) == -2);
            """,
        )

    def test_typedefs_for_arrays_and_slices_in_elements(self):
        self.check(
            """
            typedef unsigned char ident[2]; struct word { const char *at; size_t size; };
            void swap(ident out, const ident in);
            int words(const char *text, struct word *out, int room); int churn(void);
            """,
            """
            export
              header "api.h"
              type word = "struct word" {at "at[size]"}
              val swap (given "in[2]" : Word8.word Boundary.buffer)
                : (out "out[of 2]" : Word8.word list) =
                "void swap(ident out, const ident in)"
              val words (text : string) : (out "out[return of room]" : word list) =
                "int words(const char *`text`, struct word *out, int room)"
              val churn () : (r : int) = "int churn(void)"
            end
            type word = {at : substring}
            fun swap given : Word8.word list = [Boundary.sub (given, 1), Boundary.sub (given, 0)]
            fun words text =
              [{at = Substring.extract (text, 1, NONE)},
               {at = Substring.extract (text ^ "!", 1, NONE)}]
            val junk = ref ""
            fun churn () = (junk := CharVector.tabulate (3, fn _ => #"j"); size (!junk))
            """,
            """
            ident in = {1, 2}, out; const char *text = "ab"; int i;
            struct word *found = (struct word *)malloc(2 * sizeof *found);
            swap(out, in); CHECK(out[0] == 2 && out[1] == 1);
            CHECK(words(text, found, 2) == 2 && found[0].at == text + 1);
            for (i = 0; i < 50000; i++) churn();
            CHECK(strcmp(found[1].at, "b!") == 0);
            free(found);
            """,
        )

    def test_arguments_inside_options_and_structs(self):
        self.check(
            """
            struct text { const char *at; size_t size; }; struct numbers { int tag, *at, count; };
            const char *skip(const char *text); struct text rest(struct text t);
            void bump(int *items, int count); void bump_in(const struct numbers *n);
            void keep(const struct numbers *n); int kept(void);
            """,
            """
            export
              header "api.h"
              type {at : substring} = "struct text" {at "at[size]"}
              type {at : int array} = "struct numbers" {at "at[count]"}
              datatype lent = "struct numbers" tag "tag" (None "0", Lent "1" of "at[count]")
              val skip (text : string option) : (r : substring option) =
                "const char *skip(const char *`text`)"
              val rest (t : {at : substring}) : (r : {at : substring}) =
                "struct text rest(struct text `t`)"
              val bump (items : int array option) : () =
                "void bump(int *`items`, int `items.length`)"
              val bumpIn (n : {at : int array}) : () = "void bump_in(const struct numbers *`n`)"
              val keep (n : lent) : () = "void keep(const struct numbers *`n`)"
              val kept () : (length : int) = "int kept(void)"
            end
            datatype lent = None | Lent of int Boundary.buffer
            val skip = Option.map (Substring.triml 1 o Substring.full)
            fun rest {at} = {at = Substring.triml 2 at}
            val bump = Option.app (Array.modify (fn n => n + 1))
            fun bumpIn {at} = bump (SOME at)
            val last = ref None
            fun keep n = (last := n; case n of Lent b => Boundary.update (b, 0, 9) | None => ())
            fun kept () = case !last of Lent b => Boundary.length b | None => ~1
            """,
            """
            struct text t = {"abc", 3}; struct numbers n = {1, NULL, 1}; int item = 4;
            CHECK(skip(t.at) == t.at + 1 && skip(NULL) == NULL && rest(t).at == t.at + 2);
            n.at = &item; bump(&item, 1); bump(NULL, 0); bump_in(&n); CHECK(item == 6);
            keep(&n); CHECK(item == 9 && kept() == 0);
            """,
        )

    def test_computed_lengths_allocators_and_returned_payloads(self):
        self.check(
            """
            #define DEPTH 2
            struct image { int width, height; const unsigned char *pixels; };
            struct memory { void *(*get)(size_t); };
            enum status { FINE, EMPTY = 7, ODD };
            enum status turn(const struct image *in, struct image *out,
                             const struct memory *memory);
            void check(int n);
            """,
            """
            export
              header "api.h"
              type image = "struct image" {width, height, pixels "pixels[width * height * DEPTH]"}
              datatype status = "enum status" (Nothing "EMPTY", Odd "ODD")
              val turn (given : image) : (out malloc "memory->get" : image) =
                "enum status turn(const struct image *`given`, struct image *`out`, \\
                \\const struct memory *memory)"
                returns "FINE" handle Refused why "return" => "errno = EDOM"
              val check (n : int) : () = "void check(int `n`)"
                returns "errno = 0" handle Div => "errno = EDOM" | _ => "errno = ERANGE"
            end
            type image = {width : int, height : int, pixels : Word8.word list}
            datatype status = Nothing | Odd
            exception Refused of status
            fun turn ({pixels = [], ...} : image) = raise Refused Nothing
              | turn {width, height, pixels} = {width = height, height = width, pixels = rev pixels}
            fun check n = if 1 div n < 0 then raise Domain else ()
            """,
            """
            unsigned char pixels[] = {1, 2, 3, 4}; struct image in = {2, 1, NULL}, out;
            struct memory memory = {counted};
            in.pixels = pixels;
            CHECK(turn(&in, &out, &memory) == FINE && out.width == 1 && out.pixels[0] == 4);
            CHECK(blocks == 1); free((void *)out.pixels);
            in.height = 0; CHECK(turn(&in, &out, &memory) == EMPTY && errno == EDOM);
            check(-1); CHECK(errno == ERANGE); check(0); CHECK(errno == EDOM);
            check(1); CHECK(errno == 0);
            """,
            helpers="""
            static int blocks;
            static void *counted(size_t size) { blocks++; return malloc(size); }
            """,
        )

    def test_a_stream_and_its_failures(self):
        self.check(
            """
            struct stream { const unsigned char *next; unsigned left; signed char seen; };
            int step(struct stream *s); size_t size_of(char *out); int poke(short *items);
            """,
            """
            export
              header "api.h"
              failure status =
                returns "0" handle Boundary.Null => "errno = EFAULT; -1" | _ => "errno = ERANGE; -2"
              val step (input "s->next[s->left]" : Word8VectorSlice.slice)
                : (seen "s->seen" : int, input "s->next[s->left]" : Word8VectorSlice.slice) =
                "int step(struct stream *s)" with status
              val text () : (out "out[return of any]" : substring) = "size_t size_of(char *out)"
              val poke (items "items[1]" : int Boundary.buffer) : () = "int poke(short *items)"
                with status
            end
            fun step input =
              (Word8.toInt (Word8VectorSlice.sub (input, 0)),
               Word8VectorSlice.subslice (input, 1, NONE))
            fun text () = Substring.full "abc"
            fun poke items = Boundary.update (items, 0, 10000 * Boundary.sub (items, 0))
            """,
            """
            unsigned char bytes[] = {7, 200}; struct stream s; short item = 7; char out[] = "xxxx";
            s.next = bytes; s.left = 2;
            CHECK(step(&s) == 0 && s.seen == 7 && s.next == bytes + 1 && s.left == 1);
            CHECK(step(&s) == -2 && errno == ERANGE && s.seen == 7 && s.left == 1);
            CHECK(step(NULL) == -1 && errno == EFAULT);
            CHECK(size_of(NULL) == 3 && size_of(out) == 3 && strcmp(out, "abcx") == 0);
            CHECK(poke(&item) == -2 && item == 7);
            """,
        )


class Lifetimes(HeaderScenario):
    def test_a_callback_gets_the_hosts_own_handle(self):
        self.check(
            """
            typedef struct counter counter; typedef int (*watcher)(counter *c, void *user);
            counter *make(watcher w, void *user); void drop(counter *c); counter *tick(counter *c);
            """,
            """
            export
              header "api.h"
              type counter = "counter *" freed "drop"
              callback watcher (c : counter) : (r : int) = "int (counter *`c`, void *`data`)"
              val make (w : watcher) : (c : counter) = "counter *make(watcher `w`, void *`w.data`)"
              val tick (c : counter) : () = "counter *tick(counter *`c`)" returns "c"
            end
            datatype counter = Counter of int ref * (counter -> int)
            fun make w = Counter (ref 0, w)
            fun tick (c as Counter (total, w)) = total := !total + w c
            """,
            """
            counter *seen = NULL, *a = make(note, &seen), *b = make(note, &seen);
            CHECK(tick(a) == a && seen == a);
            drop(a);
            CHECK(tick(b) == b && seen == b);
            drop(b);
            """,
            helpers="static int note(counter *c, void *seen) { *(counter **)seen = c; return 1; }",
        )

    def test_equal_handles_own_their_results_apart(self):
        self.check(
            "typedef struct h h; h *make(void); void drop(h *it); const char *label(h *it);",
            """
            export
              header "api.h"
              type int = "h *" freed "drop"
              val make () : (it : int) = "h *make(void)"
              val Int.toString (it : int) : (r until it : string) = "const char *label(h *`it`)"
            end
            fun make () = 12
            """,
            """
            h *a = make(), *b = make(); const char *text = label(a);
            drop(b);
            CHECK(a != b && strcmp(text, "12") == 0);
            drop(a);
            """,
        )

    def test_a_result_lasts_until_the_functions_next_call(self):
        self.check(
            "const char *next(int n); int churn(void);",
            """
            export
              header "api.h"
              val next (n : int) : (r : string) = "const char *next(int `n`)"
              val churn () : (r : int) = "int churn(void)"
            end
            fun next n = CharVector.tabulate (n, fn _ => #"k")
            val junk = ref ""
            fun churn () = (junk := CharVector.tabulate (3000, fn _ => #"j"); size (!junk))
            """,
            """
            const char **kept = (const char **)malloc(sizeof *kept); int i;
            fetch(kept);
            for (i = 0; i < 2000; i++) churn();
            CHECK(strspn(*kept, "k") == 3000);
            free(kept);
            """,
            helpers="""
            static void fetch_here(const char **kept) { *kept = next(3000); }
            static void (*volatile fetch)(const char **) = fetch_here;
            """,
        )
