"""Programs that GNAT builds: the example, the manual's commands, and a sample of the file tests."""

import re
import shutil

from harness import ROOT, Scenario

GEOMETRY = ROOT / "examples/geometry"
QUICKLY = ["--target=ada", "--cflags=-O0"]


class Geometry(Scenario):
    def test_ada_library_and_host_in_folders_with_odd_names(self):
        shutil.copytree(GEOMETRY, self.folder / "-géo metry")
        (self.folder / "-géo metry/ada/main.adb").rename(self.folder / "MAIN.ADB")
        (self.folder / "tempo rary").mkdir()
        inputs = ["./-géo metry/ada/geo.tmpl", "./-géo metry/shapes.rml", "MAIN.ADB"]
        before = {*self.folder.rglob("*")}
        environment = {"TMPDIR": "tempo rary"}
        built = self.tenon("build", *QUICKLY, *inputs, "-o", "a b", environment=environment)
        self.assertEqual(built.stderr, "")
        self.assertEqual({*self.folder.rglob("*")} - before, {self.folder / "a b"})
        self.assertEqual(self.execute("./a b").stdout, (GEOMETRY / "expected.txt").read_text())


class Manual(Scenario):
    def test_the_template_builds_without_tenon(self):
        page = (ROOT / "docs/ada.md").read_text()
        self.write("letters.tmpl", re.search("```sml\n(.*?)```", page, re.DOTALL)[1])
        self.write(
            "hello.sml",
            """
            val n = Letters.parse "two" handle Letters.Bad text => size text
            val () = print (Letters.upper "hello " ^ Int.toString (n + Letters.parse "16#10#"))
            """,
        )
        self.tenon("emit", "--target=ada", "letters.tmpl", "hello.sml", "-o", "out/hello.adb")
        self.execute(*re.search("^gnatmake .*", page, re.MULTILINE)[0].split())
        self.assertEqual(self.execute("./hello").stdout, "HELLO 19")
        lost = self.execute("sh", "-c", "./hello >&-", status=1)
        self.assertIn("cannot write the output", lost.stderr)


class Literals(Scenario):
    def test_reals_at_the_edges_keep_their_bits(self):
        self.write(
            "a.sml",
            """
            fun show bytes = print (Word8Vector.foldr (fn (b, s) => Word8.toString b ^ " " ^ s)
                                                      "\\n" bytes)
            val () = app (show o PackReal32Big.toBytes) [1e~45, ~1e~45, 3.4028235e38]
            val () = app (show o PackRealBig.toBytes) [5e~324, 1e23]
            """,
        )
        self.assertEqual(
            self.tenon("run", *QUICKLY, "a.sml").stdout.split(" \n"),
            ["0 0 0 1", "80 0 0 1", "7F 7F FF FF", "0 0 0 0 0 0 0 1", "44 B5 2D 2 C7 E1 4A F6", ""],
        )


class Tasks(Scenario):
    def test_tasks_share_a_component(self):
        self.write(
            "lists.rml",
            """
            export
              type int list "numbers"
              val upto : int -> int list "upto"
              val sum : int list -> int "sum"
            end
            fun upto n = List.tabulate (n, fn i => i + 1)
            val sum = foldl op + 0
            """,
        )
        self.write(
            "main.adb",
            """
            with Ada.Text_IO;
            with Lists; use Lists;

            procedure Main is
               task type Worker;
               task body Worker is
                  type Shelf is array (1 .. 2_000) of Numbers;
                  type Shelf_Access is access Shelf;
                  Held : constant Shelf_Access := new Shelf;
               begin
                  for Each of Held.all loop
                     Each := Upto (100);
                     Retain (Each);
                  end loop;
                  if (for all Each of Held.all => Sum (Each) = 5_050) then
                     Ada.Text_IO.Put ("+");
                  end if;
                  for Each of Held.all loop
                     Release (Each);
                  end loop;
               end Worker;
               Workers : array (1 .. 4) of Worker;
            begin
               null;
            end Main;
            """,
        )
        for memory in ["gc", "arena"]:
            ran = self.tenon("run", *QUICKLY, f"--memory={memory}", "lists.rml", "main.adb")
            self.assertEqual((ran.stdout, ran.stderr), ("++++\n", ""))


class Sample(Scenario):
    def test_file_tests_print_the_same_as_through_c(self):
        names = [
            "language/arithmetic.sml",
            "language/generative-exceptions.sml",
            "language/tail-calls.sml",
            "basis/numbers/int-inf.sml",
            "basis/system/posix.sml",
            "lazy/forms/functions.rml",
        ]
        tests = [ROOT / "tests" / name for name in names]
        command = [ROOT / "tools/run-tests", "-j1", "--variants=ada-O0", *tests]
        report = self.execute(*command, timeout=600).stdout
        self.assertEqual(report, f"{len(tests)} passed, 0 failed\n")
