"""`tenon build` of shared libraries and archives."""

import json
import os

from harness import Scenario

OWN_NAMES = {
    f"calc_{verb}" for verb in ["init", "error", "error_detail", "retain", "release", "reset"]
}


class Libraries(Scenario):
    def setUp(self):
        super().setUp()
        self.write("calc.rml", """
            export val digits : int -> int "calc_digits" end
            fun digits n = size (IntInf.toString (IntInf.pow (10, n)))
            """)
        self.write("extra.c", '#include "calc.h"\nlong extra(void) { return calc_digits(9); }\n')
        self.write("main.c", """
            #include <stdio.h>
            #include "calc.h"
            long extra(void);
            int main(void) { printf("%ld %ld", (long)calc_digits(40), extra()); return 0; }
            """)

    def client_prints(self, *link):
        self.execute("cc", "-Iout", "main.c", *link, "-o", "client")
        return self.execute("./client", environment={"LD_LIBRARY_PATH": "out"}).stdout

    def exported(self, library):
        names = self.execute("nm", "-D", "--defined-only", "-j", library).stdout.split()
        # The linker defines this one for the collector.
        return set(names) - {"_end"}

    def test_a_shared_library_brings_what_it_needs(self):
        self.tenon("build", "calc.rml", "extra.c", "--units=2", "-o", "out/libx.so")
        self.assertEqual(sorted(os.listdir(self.folder / "out")), ["calc.h", "libx.so"])
        self.assertEqual(self.client_prints("-Lout", "-lx"), "41 10")
        self.assertEqual(self.exported("out/libx.so"), OWN_NAMES | {"calc_digits", "extra"})

    def test_a_version_is_the_soname(self):
        self.tenon("build", "calc.rml", "extra.c", "-o", "out/libx.so.1")
        (self.folder / "libx.so").symlink_to("out/libx.so.1")
        self.assertEqual(self.client_prints("-L.", "-lx"), "41 10")

    def test_an_archive_reports_how_to_link_it(self):
        self.write("one.c", "int one(void) { return 1; }\n")
        self.write("two.c", "int two(void) { return 2; }\n")
        self.execute("cc", "-c", "one.c", "two.c")
        self.execute("ar", "rc", "libtwo.a", "two.o")
        inputs = ["calc.rml", "extra.c", "one.o", "libtwo.a"]
        report = json.loads(self.tenon("build", *inputs, "-o", "out/x.a", "--report=json").stdout)
        self.assertEqual(report["files"], ["out/x.a", "out/calc.h"])
        self.assertEqual(report["link"][0], "libtwo.a")
        self.assertIn("one.o", self.execute("ar", "t", "out/x.a").stdout.split())
        self.assertEqual(self.client_prints("out/x.a", *report["link"]), "41 10")

    def test_flags_that_say_what_to_make_are_obeyed(self):
        self.write("hello.sml", 'val () = print "hello"\n')
        self.tenon("build", "hello.sml", "--cflags=-shared -fPIC", "-o", "out/hello.so")
        self.assertEqual(os.listdir(self.folder / "out"), ["hello.so"])

    def test_a_failure_leaves_neither_file(self):
        self.write("extra.c", "not C\n")
        for name in ["out/libx.so", "out/libx.a"]:
            self.tenon("build", "calc.rml", "extra.c", "-o", name, status=1)
            self.assertFalse((self.folder / "out").exists())

    def test_refusals(self):
        self.write("hello.sml", 'val () = print "hello"\n')
        self.write("calc.h", "/* mine */\n")
        for status, words, arguments in [
            (1, "the program exports nothing", ["hello.sml", "-o", "hello.so"]),
            (2, "only C is built into one", ["calc.rml", "--target=ada", "-o", "libx.a"]),
            (1, "a file that tenon did not write", ["calc.rml", "-o", "libx.so"]),
        ]:
            self.assertIn(words, self.tenon("build", *arguments, status=status).stderr)
        self.assertEqual(self.read("calc.h"), "/* mine */\n")
