"""The commands and their options."""

import json
import os
import signal

from harness import Scenario

HELLO = 'val () = print "hello\\n"'
QUICK = "--cflags=-O0"
COMPONENT = """
    export val double : int -> int "twice" end
    fun double n = 2 * n
    """
HOST = """
    #include <stdio.h>
    #include "doubling.h"
    int main(void) { printf("%ld", (long)twice(NUMBER)); return 0; }
    """


class Usage(Scenario):
    def test_help_and_version(self):
        self.assertIn("tenon emit  FILE... -o DIR/NAME.c", self.tenon("--help").stdout)
        self.assertRegex(self.tenon("--version").stdout, r"^tenon \d+\.\d+\.\d+\n$")

    def test_wrong_usage(self):
        for line, complaint in [
            ("", "no command"),
            ("compile a.sml", "`compile` is no command"),
            ("run", "no input files"),
            ("run a.c", "no Standard ML"),
            ("build a.sml", "`build` needs `-o EXE`"),
            ("emit a.sml -o out", "does not end in `.c`"),
            ("emit a.sml -o out/.c", "`out/.c` has no NAME"),
            ("check a.sml -o out", "only `build` and `emit`"),
            ("check a.sml -- x", "only `run`"),
            ("run a.sml --fast", "--fast"),
            ("run a.sml --int=16", "--int takes 64 or 32, not `16`"),
            ("run a.sml --units=0", "--units takes a number"),
            ("run a.sml -j0", "error: --jobs takes a number"),
            ("run a.sml --interpret=", "an option's value is empty"),
            ("run a.sml --no-pass=nothing", "`nothing` is no pass"),
            ("run a.sml --no-pass=defunctionalise", "is needed to reach C"),
            ("run a.sml --no-pass=nest", "is needed to reach C"),
            ("run a.sml --dump=nothing", "`nothing` is no stage"),
        ]:
            with self.subTest(line):
                refused = self.tenon(*line.split(), status=2)
                self.assertIn(complaint, refused.stderr)
                self.assertEqual(refused.stdout, "")


class Running(Scenario):
    def test_arguments_input_and_status(self):
        self.write(
            "Écho 1.SML",
            """
            val () = print (String.concatWith "|" (CommandLine.arguments ()))
            val () = print (TextIO.inputAll TextIO.stdIn)
            val () = OS.Process.exit OS.Process.failure
            """,
        )
        ran = self.tenon("run", QUICK, "Écho 1.SML", "--", "a b", "-o", "--", stdin="!", status=1)
        self.assertEqual((ran.stdout, ran.stderr), ("a b|-o|--!", ""))

    def test_arguments_without_dashes(self):
        self.write("a.sml", HELLO)
        errors = self.tenon("run", "a.sml", "input.txt", status=1).stderr
        self.assertIn("help: arguments for the program go after `--`", errors)

    def test_empty_values_for_the_compiler(self):
        self.write("a.sml", HELLO)
        ran = self.tenon("run", QUICK, "a.sml", "-I", "", "-D", "", "-L", "", "-l", "")
        self.assertEqual(ran.stdout, "hello\n")

    def test_signal_of_the_program(self):
        self.write("a.tmpl", 'template A header "<stdlib.h>" val stop () : () = "abort();" end')
        self.write("a.sml", "val () = A.stop ()")
        self.tenon("run", QUICK, "a.tmpl", "a.sml", status=-signal.SIGABRT)

    def test_component_with_objects_and_libraries(self):
        self.write("doubling.rml", COMPONENT)
        self.write("main.c", HOST.replace("int main", "long number(void);\nint main"))
        self.write("libs/number.c", "long number(void) { return 21; }\n")
        self.execute("cc", "-c", "libs/number.c", "-o", "number.o")
        self.execute("ar", "rc", "libs/libnumber.a", "number.o")
        common = ["run", QUICK, "doubling.rml", "main.c", "-DNUMBER=number()"]
        for more in [
            ["number.o"],
            ["libs/libnumber.a", "--units=2"],
            ["-L", "libs", "-lnumber"],
            ["--cflags=-L libs -l number"],
        ]:
            with self.subTest(more):
                self.assertEqual(self.tenon(*common, *more).stdout, "42")

    def test_c_file_that_is_named_by_two_paths(self):
        self.write("doubling.rml", COMPONENT)
        whole = self.write("main.c", HOST)
        ran = self.tenon("run", QUICK, "doubling.rml", "main.c", whole, "-DNUMBER=4")
        self.assertEqual(ran.stdout, "8")

    def test_archives_that_need_each_other(self):
        self.write("doubling.rml", COMPONENT)
        self.write("main.c", HOST.replace("int main", "long first(void);\nint main"))
        self.write("first.c", "long second(void);\nlong first(void) { return second(); }\n")
        self.write("second.c", "long third(void);\nlong second(void) { return third(); }\n")
        self.write("third.c", "long third(void) { return 3; }\n")
        self.execute("cc", "-c", "first.c", "second.c", "third.c")
        self.execute("ar", "rc", "odd.a", "first.o", "third.o")
        self.execute("ar", "rc", "even.a", "second.o")
        inputs = ["doubling.rml", "main.c", "odd.a", "even.a", "odd.a"]
        self.assertEqual(self.tenon("run", QUICK, *inputs, "-DNUMBER=first()").stdout, "6")

    def test_component_named_as_a_standard_header(self):
        self.write("string.rml", COMPONENT)
        self.write("main.c", HOST.replace('"doubling.h"', '<string.h>\n    #include "string.h"'))
        ran = self.tenon("run", QUICK, "string.rml", "main.c", '-DNUMBER=strlen("ab")')
        self.assertEqual(ran.stdout, "4")

    def test_component_without_main(self):
        self.write("doubling.rml", COMPONENT)
        errors = self.tenon("run", QUICK, "doubling.rml", status=1).stderr
        self.assertIn("doubling.rml:1:1: error: a program with exports has no `main`", errors)

    def test_template_search_and_packages(self):
        self.write(
            "bindings/answer.tmpl",
            'template Answer package "answer" val value : int = "ANSWER" end',
        )
        self.write("answer.pc", "Name: answer\nDescription: -\nVersion: 1\nCflags: -DANSWER=42\n")
        self.write("a.sml", "val () = print (Int.toString Answer.value)")
        command = ["run", QUICK, "-Ibindings", "answer.tmpl", "a.sml"]
        found = self.tenon(*command, environment={"PKG_CONFIG_PATH": str(self.folder)})
        self.assertEqual(found.stdout, "42")
        self.assertIn("pkg-config cannot supply `answer`", self.tenon(*command, status=1).stderr)

    def test_template_with_a_system_header_by_a_roundabout_path(self):
        self.write("lib/io.tmpl", 'template Io header "<stdio.h>" val eof : int = "EOF" end')
        self.write("main.sml", "val () = print (Int.toString Io.eof)")
        self.assertEqual(self.tenon("run", QUICK, "./lib/../lib/io.tmpl", "main.sml").stdout, "~1")

    def test_compiler_command(self):
        self.write("a.sml", HELLO)
        self.write("my cc", '#!/bin/sh\nprintf "[%s]" "$@" >words\nexit 1\n').chmod(0o755)
        flags = "--cflags=-O0 '-DA=$(b c)'"
        self.tenon("run", "a.sml", flags, environment={"CC": "'./my cc' first"}, status=1)
        self.assertRegex(self.read("words"), r"^\[first\]\[-O2\].*\[-O0\]\[-DA=\$\(b c\)\]")
        flags = r'''--cflags="a\n\"\\" 'b\n' c\ d'''
        self.tenon("run", "a.sml", flags, "--cc='./my cc'", status=1)
        self.assertIn(r'''[a\n"\][b\n][c d]''', self.read("words"))
        ran = self.tenon("run", "--cflags=", "a.sml", "--cc=cc", environment={"CC": "false"})
        self.assertEqual(ran.stdout, "hello\n")


class Emitting(Scenario):
    def test_files_and_report(self):
        self.write("doubling.rml", COMPONENT)
        command = ["emit", "doubling.rml", "-o", "new/out/twice.c", "--report=json", "-lextra"]
        report = json.loads(self.tenon(*command).stdout)
        names = ["twice.c", "twice.h", "twice_runtime.h"]
        self.assertEqual(sorted(os.listdir(self.folder / "new/out")), names)
        self.assertEqual(sorted(report["files"]), [f"new/out/{name}" for name in names])
        self.assertEqual(report["exports"], ["twice"])
        self.assertIn("-lextra", report["link"])
        stages = {stage["name"]: stage for stage in report["passes"]}
        self.assertGreater(stages["cpr"]["counts"]["functions"], 0)
        self.assertGreater(stages["nest"]["counts"]["blocks"], 0)
        self.assertGreater(stages["mil"]["counts"]["functions"], 0)
        self.assertGreater(stages["core"]["seconds"], 0)

    def test_export_named_as_the_components_own_function(self):
        self.write("a.rml", COMPONENT.replace("twice", "my_lib_init"))
        errors = self.tenon("emit", "a.rml", "-o", "my-lib.c", status=1).stderr
        self.assertIn(":1:8: error: the component `my-lib` has a function `my_lib_init`", errors)

    def test_header_of_a_template_is_not_replaced(self):
        self.write("inc/k.h", "int k(void);\n")
        self.write("inc/k.tmpl", 'template K header "k.h" end')
        self.write("a.rml", COMPONENT)
        errors = self.tenon("emit", "inc/k.tmpl", "a.rml", "-o", "inc/k.c", status=1).stderr
        self.assertIn("inc/k.tmpl:1:19: error: the component's own header is also `k.h`", errors)
        self.assertEqual(self.read("inc/k.h"), "int k(void);\n")

    def test_headers_are_inputs(self):
        self.write("a_runtime.h", "int k(void);\n")
        self.write("k.tmpl", 'template K header "a_runtime.h" header "<stdio.h>" end')
        self.write("a.sml", HELLO)
        errors = self.tenon("emit", "k.tmpl", "a.sml", "-o", "a.c", status=1).stderr
        self.assertIn("cannot write `a_runtime.h`: it is also an input", errors)
        self.tenon("emit", "k.tmpl", "a.sml", "-o", "b.c", "--depfile=b.d")
        rule = self.read("b.d").replace("\\\n", "").splitlines()[0]
        self.assertEqual(rule.split(), ["b.c:", "k.tmpl", "a.sml", "a_runtime.h"])

    def test_choice_of_passes(self):
        self.write("a.sml", HELLO)

        def passes(*options):
            report = self.tenon("emit", "a.sml", "-o", "a.c", "--report=json", *options).stdout
            return {stage["name"] for stage in json.loads(report)["passes"]}

        listed = set(self.tenon("--list-passes").stdout.split())
        self.assertLessEqual({"cpr", "arity", "flow", "nest", "structure", "mil"}, listed)
        self.assertEqual(listed - passes("--no-pass=cpr", "--no-pass", "flow"), {"cpr", "flow"})
        self.assertEqual(passes("-O0") & {"cpr", "arity", "flow"}, set())

    def test_batches_are_reported_as_one_run(self):
        body = "; ".join(['print "x"'] * 100)
        lines = [f"fun f{n} 0 = () | f{n} n = ({body}; f{n} (n - 1)); f{n} 2;" for n in range(80)]
        self.write("a.sml", "\n".join(lines))
        emit = ["emit", "a.sml", "-o", "a.c", "-O0"]
        self.assertGreater(self.tenon(*emit, "--dump=tidy").stdout.count("(* after tidy *)"), 1)
        stages = json.loads(self.tenon(*emit, "--report=json").stdout)["passes"]
        [tidy] = [stage for stage in stages if stage["name"] == "tidy"]
        self.assertGreater(tidy["counts"]["functions"], 80)

    def test_dumps(self):
        self.write("a.sml", 'fun spin 0 = print "" | spin n = (spin (n - 1); spin 0); spin 9')
        for stage, heading in [("core",) * 2, ("sil", "specialise"), ("cpr",) * 2, ("mil",) * 2]:
            with self.subTest(stage):
                dump = self.tenon("emit", "a.sml", "-o", "a.c", f"--dump={stage}").stdout
                self.assertTrue(dump.startswith(f"(* after {heading} *)\n"))
                self.assertIn("spin", dump)

    def test_units(self):
        self.write("a.sml", HELLO)
        self.tenon("emit", "a.sml", "-o", "out/a.c", "--units=3")
        units = sorted((self.folder / "out").glob("*.c"))
        self.assertEqual([unit.name for unit in units], ["a.c", "a_2.c", "a_3.c"])
        self.assertTrue((self.folder / "out/a_internal.h").is_file())
        self.assertEqual(self.execute(self.compile_c(*units)).stdout, "hello\n")

    def test_depfile(self):
        self.write("lib/a b.sml", HELLO)
        self.write("app.mlb", '$(SML_LIB)/basis/basis.mlb "lib/a b.sml"')
        self.tenon("emit", "app.mlb", "-o", "out/app.c", "--depfile=out/app.d")
        self.assertEqual(
            self.read("out/app.d"),
            "out/app.c: \\\n  app.mlb \\\n  lib/a\\ b.sml\napp.mlb:\nlib/a\\ b.sml:\n",
        )
