"""tenon bind, on a header of our own and on those of real libraries."""

import re
import shutil
import unittest

from harness import ROOT, STRICT_C89, Scenario, code_blocks

LIB = ROOT / "tests" / "bind" / "lib"
ARM = "arm-linux-gnueabihf"
ONLY_LATEST = "keeps only the latest closure; a hint can say `per`, `via` or `scoped`"
STRICT = "--cflags=" + " ".join([*STRICT_C89, "-O0", "-Dinline=__inline__"])


class OwnHeader(Scenario):
    def setUp(self):
        super().setUp()
        shutil.copy(LIB / "shapes.h", self.folder)

    def test_each_kind_of_declaration_works(self):
        self.tenon("bind", "shapes.h", "-o", "out/shapes.tmpl")
        flags = "--cflags=" + " ".join([*STRICT_C89, "-O0"])
        ran = self.tenon("run", flags, "out/shapes.tmpl", LIB / "shapes.sml", LIB / "shapes.c")
        self.assertEqual(
            ran.stdout.splitlines(),
            ["shapes 16 0.5", "1.5 4", "1", "true", "true", "42", "3 2", "195", "named nameless"]
            + ["60", "square", "fired", "7"],
        )

    def test_says_what_it_skipped(self):
        self.assertEqual(
            self.tenon("bind", "shapes.h").stderr.splitlines(),
            [
                "skipped SHAPES_TWICE: a macro with parameters has no type",
                "skipped report: it takes a variable number of arguments",
                f"warning: each_word.visit {ONLY_LATEST}",
                f"warning: on_event.handler {ONLY_LATEST}",
                "bound 12 of 13 functions",
            ],
        )

    def test_options(self):
        text = self.tenon("bind", "shapes.h", "-DSHAPES_EXTRA", "--name=Geo", "-lm").stdout
        for part in ("template Geo\n", 'link "m"', "val extra ()"):
            self.assertIn(part, text)

    def test_macros_that_name_or_hide_fields(self):
        self.write(
            "cell.h",
            """
            struct cell { struct { int inner; } wrapper; int hidden, freed; };
            #define inner wrapper.inner
            #define hidden (*elsewhere())
            #define freed 1
            #undef freed
            """,
        )
        self.write(
            "main.sml",
            """
            open Cell
            val c = cell_new ()
            val () = (cell_set_inner (c, 3); cell_set_freed (c, 4))
            val () = print (Int.toString (cell_get_inner c * cell_get_freed c))
            """,
        )
        log = self.tenon("bind", "cell.h", "-o", "cell.tmpl").stderr
        self.assertIn("skipped cell.hidden: a macro has taken its name\n", log)
        self.assertEqual(self.tenon("run", "cell.tmpl", "main.sml").stdout, "12")

    def test_a_bad_header_keeps_the_earlier_template(self):
        self.write("kept.tmpl", "earlier")
        self.write("bad.h", "int fine(void);\nint broken(;\n")
        failed = self.tenon("bind", "bad.h", "-o", "kept.tmpl", status=1)
        self.assertRegex(failed.stderr, r"^(\./)?bad\.h:2:12: error: ")
        missing = self.tenon("bind", "absent.h", "-o", "kept.tmpl", status=1)
        self.assertEqual(missing.stderr, "absent.h:1:1: error: cannot find this header\n")
        self.assertEqual(self.read("kept.tmpl"), "earlier")
        self.tenon("bind", status=2)


class Widths(Scenario):
    EXPECTED = [
        "result 4611686018427387904",
        "large result Overflow",
        "large argument Overflow",
        "negative size Overflow",
        "constant 13",
        "exact FFFFFFFFFFFFFFFF",
        "text x\\^@yzfalse",
        "callback 5000000001",
        "large callback result Overflow",
        "large callback argument Overflow",
        "union 7",
        "union 1.5",
        "members 3123",
        "index Subscript",
        "index Subscript",
        "name tenon",
        "long name Size",
        "bits Overflow",
        "bits ~112",
        "longs ~242",
    ]

    def setUp(self):
        super().setUp()
        shutil.copy(LIB / "widths.h", self.folder)
        self.log = self.tenon("bind", "widths.h", "-o", "widths.tmpl").stderr

    def test_on_this_machine(self):
        self.assertIn("NO_LIMIT does not fit an `int`, and stands there as ~1;", self.log)
        self.assertNotIn("skipped", self.log)
        ran = self.tenon("run", "--cflags=-O0 -Wall -Werror", "widths.tmpl", LIB / "widths.sml")
        wide = ["long 5000000000", "long element 5000000000"]
        self.assertEqual(ran.stdout.splitlines(), self.EXPECTED + wide)

    @unittest.skipUnless(shutil.which(f"{ARM}-gcc") and shutil.which("qemu-arm"), "needs ARM tools")
    def test_the_same_template_with_32_bit_longs(self):
        self.tenon("emit", "--memory=arena", "widths.tmpl", LIB / "widths.sml", "-o", "main.c")
        self.execute(f"{ARM}-gcc", "-Wall", "-Werror", "main.c", "-o", "main", "-lm", "-pthread")
        ran = self.execute("qemu-arm", "-L", f"/usr/{ARM}", "./main")
        narrow = ["long Overflow", "long element Overflow"]
        self.assertEqual(ran.stdout.splitlines(), self.EXPECTED + narrow)


class Hints(Scenario):
    def setUp(self):
        super().setUp()
        shutil.copy(LIB / "store.h", self.folder)

    def test_results_ownership_and_the_lifetimes_of_closures(self):
        bound = self.tenon("bind", "store.h", "--hints", LIB / "store.hints", "-o", "store.tmpl")
        self.assertEqual(re.findall("warning: (.*)", bound.stderr), [f"latest.f {ONLY_LATEST}"])
        self.tenon("build", STRICT, "store.tmpl", LIB / "store.sml", "-o", "main")
        ran = self.execute("./main", environment={"GC_MAXIMUM_HEAP_SIZE": "50M"})
        self.assertEqual(
            ran.stdout.splitlines(),
            ["3 4 4", "a\\^@b NONE", "2 41 40 42", "FFFFFFFFFFFFFFFE 8000000000000000", "122"]
            + ["20 ~7", "1000000000", "0", "true"],
        )

    def test_the_manuals_example(self):
        self.write("db.hints", code_blocks("docs/bind.md", "hints")[0])
        self.tenon("bind", "sqlite3.h", "--hints", "db.hints", "-o", "db.tmpl")
        self.write(
            "main.sml",
            """
            open Sqlite3
            val (_, db) = sqlite3_open ":memory:"
            fun row (_, values, _) = (print (valOf (string_at (pointer_at (values, 0)))); 0)
            val (_, NONE) = sqlite3_exec (db, "select " ^ quote "it's ", row)
            val (_, SOME why) = sqlite3_exec (db, "select x", row)
            val () = print why
            """,
        )
        ran = self.tenon("run", "--cflags=-O0", "db.tmpl", "main.sml")
        self.assertEqual(ran.stdout, "it's no such column: x")

    def test_each_mistake_is_located(self):
        for hint, column, message in [
            ("twice.n out", 1, "expected `FUNCTION.PARAMETER: HINT` or `declare PROTOTYPE`"),
            ("twice.n: out,", 14, "expected a hint"),
            ("twice.n: value f(", 17, "this bracket is not closed"),
            ('twice.n: value "', 16, "this quote is not closed"),
            ("thrice.n: out", 1, "the headers declare no function `thrice`"),
            ("twice.m: out", 1, "`twice` has no `m`, only: n, return"),
            ("twice.n: output", 10, "there is no hint `output`"),
            ("tell.value: optional", 13, "`optional` is for a pointer to bytes, but this"),
            ("copy.return: free", 14, "`free` takes an argument"),
            ("copy.return: free gone", 14, "implicit declaration of function 'gone'"),
            ("copy.bytes: length copied", 13, "`copied` is not an integer"),
            ("latest.f: once", 11, "`once` needs `via` or `per`"),
            ("watch.f: scoped, per key", 10, "these hints give the closure more than one"),
            ("declare int f(unknown_t x)", 9, "unknown type name 'unknown_t'"),
            ("declare int f(int x) = tell(y)", 9, "use of undeclared identifier 'y'"),
            ("sum: word", 1, "the headers use no unsigned type `sum`"),
        ]:
            with self.subTest(hint):
                self.write("bad.hints", f"# A comment.\n{hint}\n")
                failed = self.tenon("bind", "store.h", "--hints", "bad.hints", status=1)
                self.assertIn(f"bad.hints:2:{column}: error: {message}", failed.stderr)
                self.assertEqual(failed.stdout, "")


class Library(Scenario):
    # The headers include constants that only later standards have.
    DIALECT = [*STRICT_C89, "-D_ISOC11_SOURCE"]

    def bind(self, name, *arguments):
        hints = LIB / f"{name}.hints"
        arguments = [*(arguments or [f"{name}.h"]), *(["--hints", hints] if hints.exists() else [])]
        log = self.tenon("bind", *arguments, "-o", f"{name}.tmpl").stderr
        bound, total = map(int, re.search(r"bound (\d+) of (\d+) functions", log).groups())
        self.assertGreaterEqual(bound, 0.9 * total)
        self.compile_every_value(name)

    def compile_every_value(self, name):
        template = self.read(f"{name}.tmpl")
        uses = [
            f"val _ = use ({'' if call else 'fn () => '}{name.capitalize()}.{value})"
            for value, call in re.findall(r"^  val (\S+) (\(?)", template, re.MULTILINE)
        ]
        self.write("all.sml", "\n".join(["fun use f = f (valOf (! (ref NONE)))", *uses]))
        self.tenon("emit", "-O0", f"{name}.tmpl", "all.sml", "-o", "out/all.c")
        excused = ["-Wno-long-long", "-Wno-deprecated-declarations"]
        self.execute("cc", *self.DIALECT, *excused, "-fsyntax-only", "out/all.c")

    def run_with(self, name):
        return self.tenon("run", "--cflags=-O0", f"{name}.tmpl", LIB / f"{name}.sml").stdout


class RealHeaders(Library):
    def test_zlib(self):
        self.bind("zlib")
        self.assertEqual(self.run_with("zlib"), "true\ntrue\nbuffer error\nCBF43926\n")

    def test_sqlite3(self):
        self.bind("sqlite3")
        self.assertEqual(self.run_with("sqlite3"), "lap|null\ntenon|9\nno such table: nowhere\n")

    def test_expat(self):
        self.bind("expat")
        self.assertEqual(self.run_with("expat"), "<a<b one><c two>>\n")

    def test_png(self):
        self.bind("png")
        self.write("version.sml", "print (Png.png_get_libpng_ver Png.png_struct_null)")
        self.assertRegex(self.tenon("run", "png.tmpl", "version.sml").stdout, r"^1\.\d+\.\d+$")


class HintedLibraries(Library):
    DIALECT = ["-Wall", "-Wextra", "-Werror"]

    def test_stat(self):
        self.bind("stat", "sys/stat.h", "errno.h", "fcntl.h", "unistd.h")
        self.assertEqual(
            self.run_with("stat").splitlines(),
            ["4 6F", "made folder", "made/five true 5", "absent ENOENT", "1000000 1000000"],
        )

    def test_yaml_events(self):
        self.bind("yaml")
        self.assertEqual(
            self.run_with("yaml"), "{ 0:joints [ { 1:name 1:te\\^@non } 2:&last=lap ] }\n"
        )

    def test_lua_pcall(self):
        self.bind("lua", "lua5.4/lua.h", "lua5.4/lauxlib.h", "--package", "lua5.4")
        self.assertEqual(self.run_with("lua"), "5000000002\na\\^@b3\nerror\nnothing\n")

    def test_uv_timers(self):
        self.bind("uv")
        self.assertEqual(self.run_with("uv"), "first\nsecond\nthird\n0\n")

    def test_curl_on_a_file(self):
        self.write("two words.txt", "mortise and tenon\n")
        self.bind("curl", "curl/curl.h")
        self.assertEqual(self.run_with("curl"), "18 mortise and tenon\ncannot read\n")
