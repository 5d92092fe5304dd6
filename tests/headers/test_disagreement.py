"""A clause that disagrees with its header is reported at its own line."""

import re
import shutil

from harness import Scenario

HEADER = """
    typedef struct one one; typedef struct other other; typedef double measure; typedef int *ints;
    enum colour { RED, GREEN };
    struct box { int width; char *name; char code[4]; long *marks; int count; };
    struct crate { int width; };
    long scale(long n); int paint(enum colour c); int pack(struct box *b); int ship(struct crate c);
    int use(other *o); int weigh(measure m); int read_all(ints p); const int *list(int *count);
    int each(int (*visit)(long)); extern long total; extern signed char small;
    extern char initial[2];
    """
ML = """
    fun one _ = 1
    fun list () = [1 : Int64.int]
    fun call visit = visit 1 : int
    val big = 1000
    val text = "ab"
    """

# Each is the one wrong line of a clause, any further lines, and a part of the C compiler's error.
CASES = [
    ('val one (n : int) : (r : int) = "long scale(int `n`)"', "", "conflicting types"),
    ('val one (n : int) : (r : int) = "int scale(long `n`)"', "", "conflicting types"),
    ('val one (n : int) : (r : int) = "lung scale(long `n`)"', "", "lung"),
    ('type {height : int} = "struct box" {height}', "", "height"),
    ('type {height : int} = "struct box" {height "height_in_thousandths_of_an_inch"}', "", "inch"),
    ('type {width : int} = "struct bx" {width}', "", "struct bx"),
    ('type {width : real} = "struct box" {width}', "", "box_width_must_be_a_floating"),
    ('type {name : string} = "struct box" {name "name[]"}', "", "box_name_must_be_an_array"),
    ('type {marks : string} = "struct box" {marks "marks[count]"}', "", "must_be_made_of_bytes"),
    ('datatype bool = "enum colour" (false "RED", true "BLUE")',
     'val one (c : bool) : (r : int) = "int paint(enum colour `c`)"', "BLUE"),
    ('val one (c : {width : int}) : (r : int) = "int ship(struct crate `c`)"',
     'type {width : int} = "struct box" {width}', "ship_c_must_have_the_type_box"),
    ('val one (o : int ref) : (r : int) = "int use(other *`o`)"',
     'type int ref = "one *"', "use_o_must_be_the_handle_one"),
    ('val one (m : int) : (r : int) = "int weigh(measure `m`)"', "", "weigh_m_must_be_an_integer"),
    ('val one (p : string) : (r : int) = "int read_all(ints `p`)"', "", "must_be_made_of_bytes"),
    ('val list () : (r : Int64.int list) = "const int *list(int *`r.length`)"', "", "width_of_c"),
    ('val call (visit : visit) : (r : int) = "int each(int (*`visit`)(long))"',
     'callback visit (n : int) : (r : int) = "int (int `n`)"', "incompatible"),
    ('val ignore (n : int) : () = "long scale(long `n`)" returns "DONE"', "", "DONE"),
    ('val one (n : int) : (r : int) = "long scale(long `n`)" handle _ => "LOST"', "", "LOST"),
    ('val big : int = "int total"', "", "total"),
    ('val big : int = "signed char small"', "", "small_must_have_room"),
    ('val text : string = "char initial[2]"', "", "initial_must_have_room"),
]


class Disagreement(Scenario):
    def check_with(self, compiler):
        self.write("api.h", HEADER)
        self.write("main.c", "int main(void) { return 0; }")
        for wrong, more, complaint in CASES:
            with self.subTest(wrong):
                self.write("api.rml", f'export header "api.h"\n{wrong}\n{more}\nend{ML}')
                command = ["build", "api.rml", "main.c", "-o", "api", f"--cc={compiler}"]
                errors = self.tenon(*command, status=None).stderr
                first = re.search(r"^(\S+?):(\d+):.*error: (.*)", errors, re.M)
                self.assertEqual(first.group(1, 2), ("api.rml", "2"), errors)
                self.assertIn(complaint, first[3], errors)

    def test_gcc(self):
        self.check_with("gcc")

    def test_clang(self):
        if shutil.which("clang") is None:
            self.skipTest("needs clang")
        self.check_with("clang")


class Misspelling(Scenario):
    def test_a_name_that_no_header_has(self):
        self.write("include/api.h", '#include "more.h"\n/* api_szie */ extern int api_level;')
        self.write("include/more.h", """
            #define NAME(word) api_##word
            int api_size(const char *text); void api_free(void *it); extern int NAME(pasted);
            """)
        self.write("api.rml", """
            export
              header "api.h"
              code "int api_extra(const char *text);"
              type int ref = "void *" freed "api_fre"
              val size (text : string) : (n : int) = "int api_szie(const char *`text`)"
              val size (text : string) : (n : int) = "int api_extra(const char *`text`)"
              val size (text : string) : (n : int) = "static int helper(const char *`text`)"
              val level : int = "int api_levle"
              val level : int = "int api_pasted"
            end
            val level = 1
            """)
        warnings = self.tenon("emit", "api.rml", "-Iinclude", "-o", "api.c").stderr
        self.assertEqual(sorted(re.findall(r"api.rml:(\d+):.*declares `(\w+)`", warnings)),
                         [("4", "api_fre"), ("5", "api_szie"), ("8", "api_levle")])
        self.assertIn("did you mean `api_size`?", warnings)
        # Nothing is known of a header that only the C compiler will find.
        self.assertEqual(self.tenon("emit", "api.rml", "-o", "api.c").stderr, "")
