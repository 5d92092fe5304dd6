"""A cheap sample of the variants, and what the C leaves behind for a host that includes it."""

from harness import ROOT, Scenario

HERE = ROOT / "tests/portability"


class Sample(Scenario):
    def passes(self, variants, *names):
        tests = [HERE / f"{name}.sml" for name in names]
        option = "--variants=" + ",".join(variants)
        report = self.execute(ROOT / "tools/run-tests", "-j1", option, *tests, timeout=600).stdout
        self.assertEqual(report, f"{len(variants) * len(tests)} passed, 0 failed\n")

    def test_other_compilers(self):
        self.passes(["tcc", "g++", "no-extensions", "not-gnu"], "cpp", "geometry")

    def test_constants_that_cpp_would_not_zero(self):
        self.passes(["g++"], "late-constants")

    def test_null_in_a_macros_condition_as_cpp(self):
        self.passes(["clang++"], "../interop/macros")

    def test_structs_that_tcc_would_return_wrongly(self):
        self.passes(["tcc"], "odd-structs")

    def test_sanitisers_and_forced_collections(self):
        self.passes(["sanitise-O0", "sanitise-arena", "stress-O2"], "alignment", "events")


class Collector(Scenario):
    def test_the_modes_that_its_environment_can_choose(self):
        inputs = [HERE / "lib/meddling.tmpl", HERE / "collections.sml"]
        self.tenon("build", *inputs, "--cflags=-O0", "-o", "main")
        for mode in ["GC_ENABLE_INCREMENTAL", "GC_ALL_INTERIOR_POINTERS"]:
            self.assertEqual(self.execute("./main", environment={mode: "1"}).stdout, "true\n")


class Header(Scenario):
    def test_cpp_takes_a_result_whose_label_is_a_handles_name(self):
        self.write(
            "part.rml",
            """
            export
              type int list "items"
              val f : int -> {items : int list, others : int list} "f"
            end
            fun f n = {items = [n], others = [n, n]}
            """,
        )
        self.write("host.cpp", '#include "part.h"\nitems first() { return f(1).items; }\n')
        self.tenon("emit", "part.rml", "-o", "part.c")
        self.execute("g++", "-fsyntax-only", "host.cpp", "part.c")


class Pragmas(Scenario):
    HOST = """
        #include "part.c"
        static int unused(void) { return 0; }
        int always(unsigned n) { return n >= 0; }
        """

    def setUp(self):
        super().setUp()
        self.write("one.tmpl", 'template One val one : int = "1" end\n')
        self.write("part.rml", 'export val f : int -> int "f" end\nfun f n = n div One.one\n')
        self.tenon("emit", "one.tmpl", "part.rml", "-o", "part.c")

    def test_a_host_that_includes_the_c_keeps_its_warnings(self):
        self.write("host.c", self.HOST)
        for compiler in ["gcc", "clang"]:
            command = [compiler, "-Wall", "-Wtype-limits", "-c", "host.c"]
            complaints = self.execute(*command).stderr
            self.assertRegex(complaints, r"host.c:2:.*unused-function")
            self.assertRegex(complaints, r"host.c:3:.*(type-limits|tautological)")
            self.assertNotRegex(complaints, r"part\w*\.[ch]:\d+:\d+: warning")

    def test_tcc_still_warns_about_the_next_file(self):
        self.write("host.c", "int main(void) { return undeclared(); }\n")
        complaints = self.execute("tcc", "-Wall", "-r", "part.c", "host.c", "-o", "all.o").stderr
        self.assertRegex(complaints, r"\Ahost.c:1: warning: implicit declaration.*\n\Z")
