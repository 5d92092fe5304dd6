"""No string, name or path becomes code: in C, in a command, in a depfile or in JSON."""

import json
import os
import shutil
import unittest

from harness import TENON, Scenario

HELLO = 'val () = print "hello"'
STRINGS = ["*/ /* --", "??/", "???=??)", "\\\n", '"\\', "%s%n", "\0001", "\r#if\n", "?" * 600 + "/"]
NAMES = ['a"b', "a\nb", "a\\", "what??!", "@list", "-o", "$HOME;`touch x`", "caf\udce9"]


def ml_string(text):
    return '"' + "".join(f"\\{ord(character):03}" for character in text) + '"'


PROGRAM = "".join(f"val () = print {ml_string(text)}\n" for text in STRINGS) + r"""
exception */ and ??/ of string and \ and --
datatype /* = ??! | ??= of {*/ : string, ??/ : /*}
fun ??- ??! = "" | ??- (??= {*/ = text, ??/ = rest}) = ??- rest ^ text
val () = print (??- (??= {*/ = "!", ??/ = ??!}) ^ exnName */ ^ exnName \ ^ exnName (??/ ""))
val () = print (exnName -- ^ implode [#"'", #"\"", #"\\", #"?"])
"""
PROGRAM_PATH = 'a*/*b??/"c\\\n#error/d??).sml'
PRINTED = "".join(STRINGS) + "!*/\\??/--'\"\\?"


@unittest.skipUnless(shutil.which("gnatmake"), "needs GNAT")
class InAda(Scenario):
    def test_strings_identifiers_and_paths(self):
        path = self.write(PROGRAM_PATH, PROGRAM)
        finished = self.tenon("run", "--target=ada", "-O0", "--cflags=-O0", path)
        self.assertEqual(finished.stdout, PRINTED)


class InC(Scenario):
    def test_strings_identifiers_and_paths(self):
        path = self.write(PROGRAM_PATH, PROGRAM)
        for flags in [["-O0"], ["--line-directives"]]:
            with self.subTest(flags):
                self.tenon("emit", path, *flags, "-o", "out/what??!.c")
                program = self.compile_c("out/what??!.c")
                self.assertEqual(self.execute(program).stdout, PRINTED)

    def test_comments_of_exports(self):
        self.write(
            "a.rml",
            """
            export
              type /* "handle"
              val */ : int -> /* "make"
              val ??/ : /* -> int "take"
            end
            datatype /* = */ of int
            fun ??/ ( */ n) = n
            """,
        )
        self.write("host.c", '#include "out/a.h"\nint main(void) { return (int)take(make(7)); }\n')
        self.tenon("emit", "a.rml", "-o", "out/a.c")
        self.execute(self.compile_c("host.c", "out/a.c"), status=7)

    def test_header_with_a_trigraph(self):
        self.write("why??!.h", "#define ANSWER 42\n")
        self.write("a.tmpl", 'template A header "why??!.h" val answer : int = "ANSWER" end')
        self.write("a.sml", "val () = print (Int.toString A.answer)")
        finished = self.tenon("run", "a.tmpl", "a.sml", "--cflags=-O0 -std=c89 -Werror")
        self.assertEqual(finished.stdout, "42")

    def test_names_that_are_refused(self):
        template = "template A {} end".format
        for name, text, complaint in [
            ("a.tmpl", template(r'header "<a.h>\nint x;"'), "not the name of one header"),
            ("a.tmpl", template(r'header "<a.h> <b.h>"'), "not the name of one header"),
            ("a.tmpl", template(r'header "a.h\" /*"'), "not the name of one header"),
            ("a.tmpl", template(r'header ""'), "not the name of one header"),
            ("a.tmpl", template(r'link ""'), "not the name of a library"),
            ("a.tmpl", template(r'package "z\000"'), "not the name of a library"),
            ("a.rml", 'export val ~ : int -> int "f(); int g" end', "not a C identifier"),
            ("a.mlb", r'"a.mlb\000.sml"', "a path cannot hold a NUL"),
        ]:
            with self.subTest(text):
                self.write(name, text)
                errors = self.tenon("check", name, status=1).stderr
                self.assertRegex(errors, rf"^{name}:1:\d+: error: .*{complaint}")

    def test_output_names_that_are_refused(self):
        self.write("a.rml", 'export val ~ : int -> int "negate" end')
        for name, complaint in [
            ('a"b.c', "`#include` takes no name with"),
            ("a\nb.c", "`#include` takes no name with"),
            ("tn.c", "a component cannot be called `tn`"),
            ("GC.c", "a component cannot be called `GC`"),
        ]:
            with self.subTest(name):
                self.assertIn(complaint, self.tenon("emit", "a.rml", "-o", name, status=1).stderr)


class InCommands(Scenario):
    def test_names_of_programs_and_c_files(self):
        # This is what a compiler would read for `@list.c`.
        self.write("list.c", "-no-such-option")
        for name in NAMES:
            with self.subTest(name):
                self.write(f"{name}.sml", HELLO)
                self.write(f"{name}.c", "int unused;\n")
                self.write("a.mlb", ml_string(os.fsencode(f"{name}.c").decode("latin-1")))
                before = set(self.folder.iterdir())
                finished = self.tenon("run", "a.mlb", f"./{name}.sml", "--cflags=-O0 -std=c89")
                self.assertEqual(finished.stdout, "hello")
                self.assertEqual(set(self.folder.iterdir()), before)

    def test_compiler_and_flags_are_not_expanded(self):
        self.write("a.sml", HELLO)
        flags = "--cflags=$HOME `id` * >x"
        errors = self.tenon("run", "a.sml", "--cc=echo $(id);", flags, status=1).stderr
        self.assertRegex(errors, r"^\$\(id\); .*\$HOME `id` \* >x ")


class InReports(Scenario):
    def test_make_reads_the_depfile(self):
        names = ["a b.sml", "#c.sml", "$(error d).sml", "e:f.sml", "g\\ h.sml", "SHELL=%.sml"]
        for name in names:
            os.utime(self.write(name, ""), (0, 0))
        self.tenon("emit", *names, "-o", "a.c", "--depfile=a.d")
        self.write("Makefile", "a.c:\n\tfalse\ninclude a.d\n")
        self.execute("make", "--question", status=0)
        for name in names:
            with self.subTest(name):
                os.utime(self.folder / name, (2**31 - 1, 2**31 - 1))
                self.execute("make", "--question", status=1)
                os.utime(self.folder / name, (0, 0))

    def test_make_and_ninja_read_awkward_paths_alike(self):
        names = ["x=y.sml", "a[1].sml", "o'b.sml", "r&d.sml", "a*.sml", "a?.sml", "~root/a.sml"]
        for name in [*names, "a1.sml"]:
            os.utime(self.write(name, ""), (1, 1))
        self.write("all.mlb", " ".join(f'"{name}"' for name in names))
        emit = f"{TENON} emit all.mlb -o a.c --depfile=a.d"
        rule = f"rule emit\n  command = {emit}\n  depfile = a.d\nbuild a.c: emit\n"
        self.write("build.ninja", rule)
        self.write("Makefile", "a.c:\n\tfalse\ninclude a.d\n")
        self.execute("ninja")
        later = (self.folder / "a.c").stat().st_mtime + 100
        for name in [*names, "a1.sml"]:
            with self.subTest(name):
                os.utime(self.folder / name, (later, later))
                is_input = name in names
                self.execute("make", "--question", status=int(is_input))
                self.assertEqual("no work" not in self.execute("ninja", "-n").stdout, is_input)
                os.utime(self.folder / name, (1, 1))
        (self.folder / names[0]).unlink()
        self.execute("make", "--question", status=1)

    def test_a_depfile_in_an_awkward_folder(self):
        source = self.write("x=y/a.sml", "")
        os.utime(source, (1, 1))
        for folder, depfile in [(self.folder, "x=y/a.d"), (source.parent, source.parent / "a.d")]:
            with self.subTest(depfile):
                output = source.with_suffix(".c")
                self.tenon("emit", source, "-o", output, f"--depfile={depfile}", folder=folder)
                self.write("Makefile", f"OUT := {output}\nall: $(OUT)\n$(OUT):\n\tfalse\n")
                make = ["make", "--question", "-f", self.folder / "Makefile", "-f", depfile]
                self.execute(*make, folder=folder, status=0)
                os.utime(source, (2**31 - 1, 2**31 - 1))
                self.execute(*make, folder=folder, status=1)
                os.utime(source, (1, 1))

    def test_a_link_for_a_depfile_replaces_no_file(self):
        self.write("x=y.sml", "")
        self.write("a.d.input1", "mine")
        errors = self.tenon("emit", "x=y.sml", "-o", "a.c", "--depfile=a.d", status=1).stderr
        self.assertIn("cannot write `a.d.input1`", errors)
        self.assertEqual(self.read("a.d.input1"), "mine")

    def test_names_that_a_depfile_cannot_hold(self):
        for name in ["a;touch x.sml", "a\nb.sml", "a|b.sml"]:
            with self.subTest(name):
                self.write(name, "")
                errors = self.tenon("emit", name, "-o", "a.c", "--depfile=a.d", status=1).stderr
                self.assertIn("a depfile cannot name", errors)
                self.assertFalse((self.folder / "a.c").exists())

    def test_diagnostics(self):
        name = 'a"\\\n\x1b[2J.sml'
        self.write(name, "val = 1")
        errors = self.tenon("check", name, "--diagnostics=json", status=1).stderr
        self.assertEqual(json.loads(errors)[0]["file"], name)
        errors = self.tenon("check", name, status=1).stderr
        self.assertTrue(errors.startswith('a"\\??[2J.sml:1:5: error: '), errors)
