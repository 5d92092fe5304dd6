"""A component's memory stays sound through faults and through an arena's resets."""

import shutil

from harness import LIBRARIES, ROOT, Scenario

FIXTURES = ROOT / "tests/interop/lib"


class Hosted(Scenario):
    def build(self, name, *options, flags=(), compiler=None):
        self.tenon("emit", *options, FIXTURES / f"{name}.rml", "-o", f"{name}.c", "--verify")
        sources = [*self.folder.glob("*.c"), FIXTURES / f"{name}_host.c"]
        libraries = [*LIBRARIES, "-lgmp"]
        self.compile_c(
            *flags, "-I.", f"-I{FIXTURES}", *sources, compiler=compiler, libraries=libraries
        )

    def finishes(self, *arguments, kibibytes="unlimited", **options):
        script = f'ulimit -v {kibibytes} && exec ./program "$@"'
        finished = self.execute("sh", "-c", script, "sh", *map(str, arguments), **options)
        self.assertEqual(finished.stdout, "done\n")


class Suspensions(Hosted):
    def test_a_fault_leaves_none_marked_and_streams_take_constant_space(self):
        self.build("pending", flags=["-O2"])
        self.finishes(kibibytes=1000000)
        self.finishes(3000000, environment={"GC_MAXIMUM_HEAP_SIZE": "16000000"})

    def test_unoptimised_in_an_arena_and_in_several_units(self):
        self.build("pending", "--memory=arena", "--units=2", "-O0", flags=["-O0"])
        self.finishes(kibibytes=1000000)


class LargeIntegers(Hosted):
    def check(self, *options):
        self.build("large", *options)
        self.finishes()
        for operation in range(8):
            with self.subTest(operation=operation):
                self.finishes(operation)

    def test_gmp_never_lacks_room_with_the_collector(self):
        self.check()

    def test_gmp_never_lacks_room_in_an_arena(self):
        self.check("--memory=arena")

    def test_an_executable_ends_with_its_own_message(self):
        self.write(
            "square.sml",
            """
            val n = IntInf.<< (1, 0w160000000) - 1
            val () = print (Int.toString (IntInf.log2 (n * n)))
            """,
        )
        self.tenon("build", "square.sml", "-o", "program")
        script = "ulimit -v 170000 && TENON_STACK=1 exec ./program"
        finished = self.execute("sh", "-c", script, status=1)
        self.assertEqual(finished.stderr, "fatal error: out of memory\n")


class Resets(Hosted):
    def build_diary(self, *options, **settings):
        self.build("diary", FIXTURES / "diary.tmpl", "--memory=arena", *options, **settings)

    def test_state_survives_in_little_more_than_its_own_size(self):
        self.build_diary()
        self.finishes(25000, kibibytes=30000)

    def test_nothing_that_was_freed_is_touched(self):
        flags = ["-O0", "-fsanitize=address", "-DTN_STRESS=1"]
        self.build_diary("-O0", flags=flags, compiler=shutil.which("gcc"))
        self.finishes(environment={"ASAN_OPTIONS": "detect_leaks=0"})

    def test_a_table_that_never_changes_is_not_traced(self):
        self.write(
            "names.rml",
            """
            export val name : int -> string "name" end
            val names = Array.tabulate (100, Int.toString)
            val calls = ref 0
            fun name n = (calls := !calls + 1; Array.sub (names, n) ^ Int.toString (!calls))
            """,
        )
        self.tenon("emit", "--memory=arena", "names.rml", "-o", "names.c")
        self.assertIn("  tn_reset();\n", self.read("names.c"))
        self.assertNotIn("tn_gaps", self.read("names_runtime.h"))
