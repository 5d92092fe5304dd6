"""The runners must fail where they should: every other test relies on that."""

from harness import ROOT, Scenario

DEEP = """fun depth 0 = 0 | depth n = 1 + depth (n - 1)
val () = print (Int.toString (depth 1000000))
"""


class Suite(Scenario):
    def suite(self, *options, status):
        command = [ROOT / "tools" / "suite", "programs", "--flags=--cflags=-O0", *options]
        return self.execute(*command, status=status).stdout

    def test_compares_output_and_honours_the_skip_list(self):
        self.write("programs/right.sml", 'val () = print "one\\n"; val () = raise Div')
        self.write("programs/right.ok", "one\nunhandled exception: Div\nfailed\n")
        self.write("programs/noisy.sml", 'val () = print "two\\n"')
        self.write("programs/threads.sml", "val () = spawn ()")
        self.write("skipped", "thread* needs threads\n")
        report = self.suite("--skip=skipped", "--failure-line=failed", status=1)
        self.assertIn("FAIL noisy: the output differs", report)
        self.assertIn("SKIP threads: needs threads", report)
        self.assertTrue(report.endswith("1 passed, 1 failed\n"), report)

    def test_requires_rejection(self):
        self.write("programs/bad.sml", 'val x = 1 + "one"')
        self.write("programs/good.sml", "val x = 1")
        self.assertIn("FAIL good: tenon check exited with 0", self.suite("--reject", status=1))
        self.assertEqual(self.suite("--reject", "bad", status=0), "1 passed, 0 failed\n")


class FileTests(Scenario):
    def run_tests(self, *options, status):
        command = [ROOT / "tools" / "run-tests", "--quick", *options, "cases"]
        return self.execute(*command, status=status).stdout

    def test_each_kind_of_expectation_can_fail(self):
        self.write("cases/silent.sml", "val x = 1\n")
        self.write("cases/status.sml", "(* status: 3 *)\n")
        self.write("cases/text.sml", "(* c-lacks: main *)\n")
        self.write("cases/accepted.sml", "(* diagnostics: an error *)\n")
        self.write("cases/memory.sml", "(* allocates-over: 100000000 *)\n")
        self.write("cases/deep.sml", DEEP + "(* stack: 1 *)\n(* stdout: 1000000 *)\n")
        self.write("cases/shown.sml", "(* dump-lacks: tidy: main *)\n")
        self.write("cases/hidden.sml", "(* dump-has: sil: no such text *)\n")
        self.assertTrue(self.run_tests(status=1).endswith("0 passed, 8 failed\n"))

    def test_an_expectation_that_cannot_be_read_fails_only_its_own_test(self):
        self.write("cases/misspelt.sml", "(* status: 0 *)\n(* c-lack: main *)\n")
        self.write("cases/pattern.sml", "(* c-has: main( *)\n")
        self.write("cases/refused.sml", "(* status: 1 *)\n(* diagnostics:\n*)\n")
        self.write("cases/sound.sml", "(* status: 0 *)\n(* diagnostics:\n*)\n")
        report = self.run_tests(status=1)
        self.assertRegex(report, r"misspelt.sml: this has an unknown key.*c-lack: main")
        self.assertIn("refused.sml: tenon check exited with 0", report)
        self.assertTrue(report.endswith("1 passed, 3 failed\n"), report)

    def test_update_rewrites_the_expected_output(self):
        self.write("cases/hello.sml", 'val () = print "new\\n"\n(* stdout: old *)\n')
        self.assertIn("standard output differs", self.run_tests(status=1))
        self.run_tests("--update", status=0)
        self.assertTrue(self.read("cases/hello.sml").endswith('"\n(* stdout:\nnew\n*)\n'))
