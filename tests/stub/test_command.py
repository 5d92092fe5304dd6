"""`tenon stub` writes files that build as they stand, and loses nothing."""

import shutil
from pathlib import Path

from harness import ROOT, Scenario, code_blocks

ODD = Path(__file__).parent / "lib" / "odd.h"


class Builds(Scenario):
    def test_awkward_declarations_build_without_a_warning(self):
        log = self.tenon("stub", ODD, "-o", "odd.rml").stderr
        self.assertIn("left out of odd_vprintf: the parameter va_list ap", log)
        # Unoptimised, a body that raises does not hide the conversion of its result.
        for compiler in filter(shutil.which, ["gcc", "clang"]):
            flags = ["-O0", "--cflags=-O0", f"--cc={compiler}"]
            self.assertEqual(self.tenon("build", "odd.rml", *flags, "-o", "libodd.so").stderr, "")
        symbols = self.execute("nm", "-D", "--defined-only", "-j", "libodd.so").stdout.split()
        for name in ["odd_pun", "odd_printf", "odd_macro", "odd_queue_free", "odd_zero"]:
            self.assertIn(name, symbols)

    def test_a_system_header_by_name(self):
        self.tenon("stub", "zlib.h", "-o", "z.rml")
        self.assertIn('header "<zlib.h>"', self.read("z.rml"))
        built = self.tenon("build", "z.rml", "--cflags=-O0", "-o", "libz.a")
        self.assertEqual(built.stderr, "")

    def test_an_unwritten_body_is_the_header_s_failure(self):
        shutil.copy(ROOT / "tests/headers/lib/tlv/tlv.h", self.folder)
        self.tenon("stub", "tlv.h", "-o", "ml/tlv.rml")
        self.write("main.c", """
            #include "tlv.h"
            int main(void) { tlv_msg *m = 0; return tlv_new(0, &m) != TLV_ENOMEM || m != 0; }
            """)
        self.assertEqual(self.tenon("run", "--cflags=-O0", "ml/tlv.rml", "main.c").stderr, "")

    def test_the_manual_s_queue_works_once_it_is_filled_in(self):
        self.write("queue.h", code_blocks("docs/stub.md", "c")[0])
        text = self.tenon("stub", "queue.h").stdout
        for excerpt in code_blocks("docs/stub.md", "sml"):
            self.assertIn(excerpt, text)
        text = text.replace("Queue of unit", "Queue of string list ref")
        for name, body in {
            "new": "Queue (ref [])",
            "push": "case q of Queue all => all := !all @ [text]",
            "pop": "case q of Queue (all as ref (first :: rest)) => (all := rest; first)"
                   " | _ => raise QueueEmpty",
        }.items():
            text = text.replace(f'raise Fail "queue_{name} is not written yet"', body)
        self.write("queue.rml", text)
        self.write("main.c", """
            #include <stdio.h>
            #include <stdlib.h>
            #include "queue.h"
            int main(void) {
              queue *q = queue_new();
              char *text;
              queue_push(q, "oak and ash", 3);
              queue_push(q, "elm", 3);
              while (queue_pop(q, &text) == QUEUE_OK) { puts(text); free(text); }
              printf("%d", queue_pop(q, &text) == QUEUE_EMPTY);
              queue_free(q);
              return 0;
            }
            """)
        ran = self.tenon("run", "--cflags=-O0", "queue.rml", "main.c")
        self.assertEqual(ran.stdout, "oak\nelm\n1")

    def test_a_header_only_library_under_flags(self):
        self.write("include/width.h", "typedef int width;\n")
        self.write("twice.h", """
            #ifndef TWICE_H
            #define TWICE_H
            #include <width.h>
            #if WIDE == 2
            width twice(width n);
            #endif
            #ifndef TWICE_DECLARATIONS
            width twice(width n) { return 0; }
            #endif
            #endif
            """)
        text = self.tenon("stub", "twice.h", "-Iinclude", "-DWIDE=2").stdout
        self.write("twice.rml", text.replace('raise Fail "twice is not written yet"', "2 * n"))
        self.write("main.c", "int twice(int);\nint main(void) { return twice(21); }\n")
        self.tenon("run", "--cflags=-O0", "-Iinclude", "twice.rml", "main.c", status=42)


class Refusals(Scenario):
    def test_an_edited_file_is_replaced_only_by_force(self):
        self.write("a.h", "int a(void);\n")
        self.tenon("stub", "a.h", "-o", "a.rml")
        self.tenon("stub", "a.h", "-o", "a.rml")
        self.write("a.rml", "(* my work *)\n")
        self.assertIn("--force", self.tenon("stub", "a.h", "-o", "a.rml", status=1).stderr)
        self.assertEqual(self.read("a.rml"), "(* my work *)\n")
        self.tenon("stub", "a.h", "-o", "a.rml", "--force")
        self.assertIn("export", self.read("a.rml"))
        self.tenon("stub", "a.h", "-o", "a.h", "--force", status=1)
        self.assertEqual(self.read("a.h"), "int a(void);\n")

    def test_bad_headers(self):
        self.write("broken.h", "int f(mystery x);\n")
        self.write("empty.h", "typedef int number;\n")
        self.write("wide.h", "int f(void);".encode("utf-16"))
        for name, words in {
            "absent.h": "cannot find `absent.h`",
            "broken.h": "broken.h:1:7: error",
            "empty.h": "declares no function or variable",
            "wide.h": "UTF-16",
        }.items():
            self.assertIn(words, self.tenon("stub", name, "-o", "out.rml", status=1).stderr)
            self.assertFalse((self.folder / "out.rml").exists())
        self.tenon("stub", status=2)
