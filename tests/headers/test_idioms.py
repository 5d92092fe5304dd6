"""Each way in which a C header passes values, under strict C89 and as C++."""

from harness import Scenario, code_blocks
from header_scenario import HeaderScenario


class Numbers(HeaderScenario):
    def test_values_that_do_not_fit(self):
        self.check(
            """
            int scale(unsigned long n, unsigned short *out, signed char *sign);
            int bits(char c, int word, int *out);
            int flip(long truth);
            """,
            """
            export
              header "api.h"
              failure status = returns "0" handle Boundary.Range => "errno = ERANGE; -1" | _ => "-2"
              val scale (n : int) : {out : int, sign : int} =
                "int scale(unsigned long `n`, unsigned short *`out`, signed char *`sign`)"
                with status
              val bits (c : Word8.word) (word : Word32.word) : (out : Word32.word) =
                "int bits(char `c`, int `word`, int *`out`)" with status
              val not (truth : bool) : (r : bool) = "int flip(long `truth`)"
            end
            fun scale n = {out = 100 div n * 1000, sign = ~1}
            fun bits c word = Word32.xorb (word, Word32.fromInt (Word8.toInt c))
            """,
            """
            unsigned short out = 7; signed char sign = 0; int word;
            CHECK(scale(1, &out, &sign) == -1 && errno == ERANGE && out == 7 && sign == 0);
            CHECK(scale(2, &out, &sign) == 0 && out == 50000 && sign == -1);
            CHECK(scale(4, NULL, NULL) == 0 && scale(0, &out, &sign) == -2);
            CHECK(sizeof(long) < 8 || scale((unsigned long)-1, &out, &sign) == -1);
            CHECK(bits((char)-1, -1, &word) == 0 && word == -256);
            CHECK(flip(0) == 1 && flip((long)(~0UL / 2 - ~0UL / 4)) == 0);
            """,
        )

    def test_words_and_characters_wrap_only_at_their_own_width(self):
        self.check(
            """
            struct flags { unsigned low : 3; };
            int code(void); int narrow(unsigned long word); int byte(int c); int last(void);
            int flag(unsigned char byte, struct flags *out);
            """,
            """
            export
              header "api.h"
              type flags = "struct flags" {low}
              failure misfit = handle Boundary.Range => "-2"
              val code () : (c : char) = "int code(void)" with misfit
              val same (word : Word64.word) : (r : Word64.word) =
                "int narrow(unsigned long `word`)" with misfit
              val same (c : Word8.word) : (r : Word8.word) = "int byte(int `c`)" with misfit
              val last () : (r : int) = "int last(void)" with misfit
              val flag (byte : Word8.word) : (out : flags) =
                "int flag(unsigned char `byte`, struct flags *`out`)" with misfit returns "0"
            end
            type flags = {low : Word8.word}
            fun code () = #"\\255"
            fun same x = x
            fun last () = 0x100000000
            fun flag byte : flags = {low = byte}
            """,
            """
            struct flags flags = {0};
            CHECK(code() == 255 && byte(255) == 255 && byte(-1) == -2 && last() == -2);
            CHECK(narrow(5) == 5 && narrow((unsigned long)-1) == -2);
            CHECK(flag(7, &flags) == 0 && flag(8, &flags) == -2 && flags.low == 7);
            """,
        )

    def test_lists_of_pointers(self):
        self.check(
            "const int *const *gaps(size_t *count); void names(const unsigned char *out[1]);",
            """
            export
              header "api.h"
              val gaps () : (r static : Int32.int option list) =
                "const int *const *gaps(size_t *`r.length`)"
              val names () : (out static : string list) =
                "void names(const unsigned char *`out`[1])"
            end
            fun names () = ["a"]
            fun gaps () : Int32.int option list = [NONE, SOME 4]
            """,
            """
            size_t count; const int *const *items = gaps(&count); const unsigned char *out[1];
            names(out); CHECK(out[0][0] == 'a');
            CHECK(count == 2 && items[0] == NULL && *items[1] == 4);
            """,
        )

    def test_variables(self):
        self.check(
            """
            extern const char *const name; extern const int limit; extern char greeting[8];
            extern int squares[3], calls; void tick(void);
            """,
            """
            export
              header "api.h"
              val name : string = "const char *const name"
              val limit : int = "const int limit"
              val greeting : string = "char greeting[8]"
              val squares : int list = "int squares[3]"
              val zero : int = "int calls"
              val tick (n "calls" : int) : (n "calls" : int) = "void tick(void)"
            end
            val name = "a\\"b??/" val limit = ~5 val zero = 0
            val greeting = "he" ^ "llo"
            val squares = List.tabulate (3, fn i => i * i)
            fun tick n = n + 1
            """,
            """
            CHECK(strcmp(name, "a\\"b?\\?/") == 0 && limit == -5);
            CHECK(strcmp(greeting, "hello") == 0 && squares[2] == 4);
            calls = 4; tick(); CHECK(calls == 5);
            """,
        )


class Structs(HeaderScenario):
    def test_by_value_by_pointer_and_in_arrays(self):
        self.check(
            """
            typedef struct { double x, y; } point;
            typedef struct { char name[4]; point corners[2]; short marks[3]; int used, other;
                             const point *origin; } shape;
            point middle(point a, const point *b);
            int grow(shape *s);
            point *line(int count, size_t *length);
            long total(const int *items, int count);
            void twice(short *items, size_t count);
            """,
            """
            export
              header "api.h"
              type point = "point" {x, y}
              type shape = "shape"
                {name "name[]", corners "corners[]", marks "marks[used of]", origin static}
              val middle (a : point, b : point) : (r : point) =
                "point middle(point `a`, const point *`b`)"
              val grow (s : shape) : (s : shape) = "int grow(shape *`s`)"
                returns "0" handle Boundary.Room => "1"
              val line (count : int) : (points "return[*length]" malloc : point list) =
                "point *line(int `count`, size_t *length)"
              val total (items : int vector) : (sum : int) =
                "long total(const int *`items`, int `items.length`)" handle _ => "-1"
              val twice (items : int array) : () =
                "void twice(short *`items`, size_t `items.length`)"
            end
            type point = {x : real, y : real}
            type shape =
              {name : string, corners : point list, marks : int list, origin : point option}
            fun middle (a : point, b : point) = {x = (#x a + #x b) / 2.0, y = (#y a + #y b) / 2.0}
            fun grow ({name, corners, marks, origin} : shape) =
              {name = name ^ "!", corners = rev corners, marks = 9 :: marks,
               origin = if isSome origin then NONE else SOME (hd corners)}
            fun line count = List.tabulate (count, fn i => {x = real i, y = 1.0})
            val total = Vector.foldl op + 0
            val twice = Array.modify (fn n => 2 * n)
            """,
            """
            point a = {0, 2}, b = {4, 4}, *points;
            shape s = {"ab", {{1, 1}, {2, 2}}, {5}, 1, 77, NULL};
            int items[] = {1, 2, -9}; short shorts[] = {1, 2}; size_t length;
            CHECK(middle(a, &b).x == 2 && middle(a, &b).y == 3);
            CHECK(grow(&s) == 0 && strcmp(s.name, "ab!") == 0 && s.corners[0].x == 2);
            CHECK(s.used == 2 && s.marks[1] == 5 && s.other == 77 && s.origin->x == 1);
            CHECK(grow(&s) == 1 && s.used == 2 && s.corners[0].x == 2);
            points = line(3, &length); CHECK(length == 3 && points[2].x == 2); free(points);
            CHECK(total(items, 3) == -6 && total(NULL, 0) == 0 && total(items, -1) == -1);
            twice(shorts, 2); CHECK(shorts[1] == 4);
            """,
        )

    def test_a_const_struct_behind_two_pointers_is_not_written(self):
        self.check(
            """
            struct row { int cells[2]; };
            int first(const struct row **row);
            """,
            """
            export
              header "api.h"
              type {cells : int array} = "struct row" {cells "cells[]"}
              val first (row : {cells : int array} option) : (n : int) =
                "int first(const struct row **`row`)"
            end
            fun first NONE = ~1
              | first (SOME {cells}) = Array.sub (cells, 0) before Array.update (cells, 0, 9)
            """,
            """
            static const struct row row = {{4, 5}}; const struct row *pointer = &row;
            CHECK(first(&pointer) == 4 && row.cells[0] == 4);
            """,
        )

    def test_a_tagged_union_that_holds_itself(self):
        self.check(
            """
            enum kind { LEAF = 3, NUMBER, LIST };
            struct tree { enum kind kind;
                          union { int number;
                                  struct { struct tree *items; int count; } list; } u; };
            struct tree mirror(const struct tree *t);
            """,
            """
            export
              header "api.h"
              datatype tree = "struct tree" tag "kind"
                (Leaf "LEAF", Number "NUMBER" of "u.number",
                 List "LIST" of "u.list.items[u.list.count]")
              val mirror (t : tree) : (r static : tree) =
                "struct tree mirror(const struct tree *`t`)"
            end
            datatype tree = Leaf | Number of int | List of tree list
            fun mirror (List items) = List (rev (map mirror items)) | mirror other = other
            """,
            """
            struct tree items[2], list, made;
            items[0].kind = NUMBER; items[0].u.number = 8; items[1].kind = LEAF;
            list.kind = LIST; list.u.list.items = items; list.u.list.count = 2;
            made = mirror(&list);
            CHECK(made.kind == LIST && made.u.list.count == 2 && made.u.list.items[0].kind == LEAF);
            CHECK(made.u.list.items[1].u.number == 8);
            """,
        )


class Text(HeaderScenario):
    def test_a_slice_beside_a_vector_whose_layout_the_passes_change(self):
        self.check(
            "const char *skip(const char *text, const char *const *marks, int count, int *length);",
            """
            export
              header "api.h"
              val skip (text : string, marks : string option vector) : (rest : substring) =
                "const char *skip(const char *`text`, const char *const *`marks`, \\
                \\int `marks.length`, int *`rest.length`)"
            end
            fun skip (text, marks) =
              Substring.extract (text, size (valOf (Vector.sub (marks, 1))), NONE)
            """,
            """
            const char *text = "abc", *marks[] = {NULL, "ab"}; int length;
            CHECK(skip(text, marks, 2, &length) == text + 2 && length == 1);
            """,
        )

    def test_a_slice_in_a_payload(self):
        self.check(
            "const char *rest(const char *text, const char **bad, int *size);",
            """
            export
              header "api.h"
              val rest (text : string) : (r : substring) =
                "const char *rest(const char *`text`, const char **bad, int *size)"
                handle Bad part "bad[size]" => "NULL" | Boundary.Null => "NULL"
            end
            exception Bad of substring
            fun rest text = raise Bad (Substring.extract (text, 1, NONE))
            """,
            """
            const char *bad; int size;
            CHECK(rest("abc", &bad, &size) == NULL && size == 2 && memcmp(bad, "bc", 2) == 0);
            """,
        )

    def test_buffers_and_pointers_into_arguments(self):
        self.check(
            """
            int shout(char *out, size_t size, const char *text);
            int copy(void *out, unsigned long *length, const void *in, size_t size);
            const char *word(const char *text, size_t *length);
            char *either(const char *first, const char *second);
            int fill(int *items, size_t count); int late(void); int poke(const char *text);
            """,
            """
            export
              header "api.h"
              val shout (text : string) : (out "out[return of size]" cut : string) =
                "int shout(char *out, size_t size, const char *`text`)" handle _ => "-1"
              val same (input : Word8Vector.vector) : (out : Word8Vector.vector) =
                "int copy(void *`out`, unsigned long *`out.length`, const void *`input`, \\
                \\size_t `input.length`)" returns "0" handle Boundary.Room => "1"
              val word (text : string) : (found : substring option) =
                "const char *word(const char *`text`, size_t *`found.length`)"
              val either (a : string option, b : string option) : (r malloc : string option) =
                "char *either(const char *`a`, const char *`b`)"
              val fill (items : int Boundary.buffer) : (old : int) =
                "int fill(int *`items`, size_t `items.length`)"
              val late () : (length : int) = "int late(void)"
              val poke (text "text[1]" : char Boundary.buffer) : () = "int poke(const char *text)"
                returns "0" handle Boundary.ReadOnly => "1"
            end
            val shout = String.map Char.toUpper
            fun same bytes = bytes
            fun word text =
              Option.map #1 (List.getItem (Substring.tokens Char.isSpace (Substring.full text)))
            fun either (a, b) = if isSome a then a else b
            val kept : int Boundary.buffer option ref = ref NONE
            fun fill items =
              (kept := SOME items; Boundary.sub (items, 0) before Boundary.update (items, 1, 5))
            fun late () = Boundary.length (valOf (!kept))
            fun poke text = Boundary.update (text, 0, #"x")
            """,
            """
            char out[8], *made; const char *text = "  two words"; int items[] = {3, 0};
            unsigned long room = 2; size_t length;
            CHECK(shout(out, 4, "hello") == 5 && strcmp(out, "HEL") == 0);
            CHECK(shout(NULL, 0, "ab") == 2 && shout(out, 4, NULL) == -1);
            CHECK(copy(out, &room, "a\\0b", 3) == 1 && room == 3);
            CHECK(copy(out, &room, "a\\0b", 3) == 0 && memcmp(out, "a\\0b", 3) == 0);
            CHECK(word(text, &length) == text + 2 && length == 3 && word(" ", &length) == NULL);
            made = either(NULL, "b"); CHECK(strcmp(made, "b") == 0); free(made);
            CHECK(either(NULL, NULL) == NULL);
            CHECK(fill(items, 1 << 30) == 3 && items[1] == 5 && late() == 0);
            CHECK(poke("a") == 1);
            """,
        )


class Handles(HeaderScenario):
    def test_owners_and_state_in_a_callers_struct(self):
        self.check(
            """
            typedef struct node node;
            node *api_init(int depth); const node *child(const node *n);
            const char *label(const node *n); int finish(node *n);
            struct stream { void *state; int total; };
            void start(struct stream *s); void feed(struct stream *s, int n);
            """,
            """
            export
              header "api.h"
              type node = "node *"
              type int ref = "void *"
              val make (depth : int) : (n : node) = "node *api_init(int `depth`)"
              val child (n : node) : (c until n : node option) =
                "const node *child(const node *`n`)"
              val label (n : node) : (text until n : string) = "const char *label(const node *`n`)"
              val depth (n release : node) : (depth : int) = "int finish(node *`n`)"
              val start () : (state "s->state" : int ref) = "void start(struct stream *s)"
              val feed (state "s->state" : int ref, n : int) : (total "s->total" : int) =
                "void feed(struct stream *s, int `n`)"
            end
            datatype node = Node of int * node option
            fun make depth = Node (depth, if depth = 0 then NONE else SOME (make (depth - 1)))
            fun child (Node (_, c)) = c
            fun depth (Node (d, _)) = d
            fun label n = "level " ^ Int.toString (depth n)
            fun start () = ref 0
            fun feed (state, n) = (state := !state + n; !state)
            """,
            """
            node *n = api_init(2); struct stream s;
            CHECK(child(n) == child(n) && child(child(child(n))) == NULL);
            CHECK(label(n) == label(n) && strcmp(label(child(n)), "level 1") == 0);
            CHECK(finish(n) == 2 && finish(NULL) == 0 && api_ml_init() == 0);
            start(&s); feed(&s, 2); feed(&s, 3); CHECK(s.total == 5);
            """,
            helpers='#include "api_ml.h"',
        )


class Functions(HeaderScenario):
    def test_pointers_that_ml_calls(self):
        self.check(
            """
            typedef char *(*reader)(char *line, int room, void *stream);
            struct hooks { void *user; int (*split)(void *user, int n, int *half); };
            int first_line(reader read, void *stream);
            void keep(const struct hooks *hooks); int use(int n);
            int count(const char *format, ...);
            """,
            """
            export
              header "api.h"
              callback reader (line : CharArray.array) : (text : string option) =
                "char *(char *`line`, int `line.length`, void *`data`)"
              callback split (n : int) : (half : int, odd : bool) =
                "int (void *`data`, int `n`, int *`half`)"
              type hooks = "struct hooks" {split "split(user)" : split option}
              val firstLine (read : reader) : (size : int) =
                "int first_line(reader `read`, void *`read.data`)"
              val keep (hooks : hooks) : () = "void keep(const struct hooks *`hooks`)"
              val use (n : int) : (r : int) = "int use(int `n`)" handle Fail why => "-1" | _ => "-2"
              val size (text : string) : (n : int) = "static int size_in_ml(const char *`text`)"
              code "int count(const char *format, ...) { return 1 + size_in_ml(format); }"
            end
            type hooks = {split : (int -> int * bool) option}
            fun firstLine read = size (getOpt (read (CharArray.array (6, #"-")), ""))
            val kept : hooks ref = ref {split = NONE}
            fun keep hooks = kept := hooks
            fun use n =
              case #split (!kept) of
                NONE => raise Fail "no hook"
              | SOME split => case split n of (half, odd) => if odd then half else 0
            """,
            """
            struct hooks hooks = {NULL, NULL}; int calls = 0; char source[] = "abcdefgh";
            CHECK(first_line(read_some, source) == 5);
            keep(&hooks); CHECK(use(1) == -1);
            hooks.user = &calls; hooks.split = split; keep(&hooks); memset(&hooks, 0, sizeof hooks);
            CHECK(use(9) == 4 && calls == 1 && count("abc", 1) == 4);
            """,
            helpers="""
            static char *read_some(char *line, int room, void *stream) {
              line[0] = 0;
              return strncat(line, (char *)stream, room - 1);
            }
            static int split(void *calls, int n, int *half) {
              ++*(int *)calls;
              *half = n / 2;
              return n % 2;
            }
            """,
        )


class Manual(Scenario):
    def test_the_first_example(self):
        self.write("shelf.h", "#include <stddef.h>\n" + code_blocks("docs/headers.md", "c")[0])
        self.write("shelf.rml", code_blocks("docs/headers.md", "sml")[0])
        self.write("main.c", """
            #include <stdio.h>
            #include "shelf.h"
            int main(void) {
              shelf_board boards[] = {{90, SHELF_OAK}, {120, SHELF_ASH}}, longest;
              shelf *s = shelf_new();
              printf("%d ", shelf_longest(s, &longest));
              shelf_put(s, boards, 2);
              shelf_longest(s, &longest);
              printf("%d %d", longest.length, longest.wood);
              shelf_free(s);
              return 0;
            }
            """)
        self.assertEqual(self.tenon("run", "shelf.rml", "main.c").stdout, "-1 120 2")
