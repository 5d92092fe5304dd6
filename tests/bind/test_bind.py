"""tenon bind, on a header of our own and on those of real libraries."""

import re
import shutil

from harness import ROOT, STRICT_C89, Scenario

LIB = ROOT / "tests" / "bind" / "lib"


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
                "skipped label.text: it is a `char[8]`",
                "bound 12 of 13 functions",
            ],
        )

    def test_options(self):
        text = self.tenon("bind", "shapes.h", "-DSHAPES_EXTRA", "--name=Geo", "-lm").stdout
        for part in ("template Geo\n", 'link "m"', "val extra ()"):
            self.assertIn(part, text)

    def test_a_bad_header_keeps_the_earlier_template(self):
        self.write("kept.tmpl", "earlier")
        self.write("bad.h", "int fine(void);\nint broken(;\n")
        failed = self.tenon("bind", "bad.h", "-o", "kept.tmpl", status=1)
        self.assertRegex(failed.stderr, r"^(\./)?bad\.h:2:12: error: ")
        missing = self.tenon("bind", "absent.h", "-o", "kept.tmpl", status=1)
        self.assertEqual(missing.stderr, "absent.h:1:1: error: cannot find this header\n")
        self.assertEqual(self.read("kept.tmpl"), "earlier")
        self.tenon("bind", status=2)


class RealHeaders(Scenario):
    def bind(self, name):
        log = self.tenon("bind", f"{name}.h", "-o", f"{name}.tmpl").stderr
        bound, total = map(int, re.search(r"bound (\d+) of (\d+) functions", log).groups())
        self.assertGreaterEqual(bound, 0.9 * total)
        self.compile_every_value(name)

    def compile_every_value(self, name):
        template = self.read(f"{name}.tmpl")
        uses = [
            f"val _ = {'use' if call else 'ref'} {name.capitalize()}.{value}"
            for value, call in re.findall(r"^  val (\S+) (\(?)", template, re.MULTILINE)
        ]
        self.write("all.sml", "\n".join(["fun use f = f (valOf (! (ref NONE)))", *uses]))
        self.tenon("emit", "-O0", f"{name}.tmpl", "all.sml", "-o", "out/all.c")
        excused = ["-Wno-long-long", "-Wno-deprecated-declarations"]
        self.execute("cc", *STRICT_C89, *excused, "-fsyntax-only", "out/all.c")

    def run_with(self, name):
        return self.tenon("run", "--cflags=-O0", f"{name}.tmpl", LIB / f"{name}.sml").stdout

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
