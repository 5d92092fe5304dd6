"""A component never takes its host down, whatever the host does with stacks and processes."""

import shutil
import signal

from harness import LIBRARIES, ROOT, Scenario

FIXTURES = ROOT / "tests/interop/lib"
INCLUDES = ["-I.", f"-I{FIXTURES}"]
ARENA = "--memory=arena"

# The collector's header, as if it were of version 7.6.
OLD_HEADER = """
    #pragma GCC system_header
    #include_next <gc.h>
    #include <gc/gc_inline.h>
    #include <gc/gc_mark.h>
    #undef GC_VERSION_MAJOR
    #undef GC_VERSION_MINOR
    #define GC_VERSION_MAJOR 7
    #define GC_VERSION_MINOR 6
    #pragma GCC poison GC_set_stackbottom GC_get_my_stackbottom GC_set_markers_count
    #pragma GCC poison GC_set_min_bytes_allocd GC_is_incremental_mode
    """


class Hosted(Scenario):
    def emit(self, *options):
        sources = [FIXTURES / "guest.tmpl", FIXTURES / "guest.rml"]
        self.tenon("emit", *options, *sources, "-o", "guest.c")

    def emit_both(self, *options):
        self.emit(*options)
        self.tenon("emit", *options, FIXTURES / "left.rml", "-o", "left.c")

    def build(self, host, *flags, smallest=32, compiler=None):
        """`smallest` is the stack, in KiB, on which every call must work."""
        sources = [*self.folder.glob("*.c"), FIXTURES / f"{host}_host.c"]
        flags = [*flags, f"-DSMALLEST={smallest << 10}", *INCLUDES]
        self.compile_c(*flags, *sources, compiler=compiler)

    def finishes(self, *arguments):
        self.assertEqual(self.execute("./program", *arguments).stdout, "done\n")


class Coroutines(Hosted):
    def test_with_the_collector(self):
        self.emit_both()
        self.build("coroutines", "-O2")
        self.finishes()

    def test_in_an_arena_with_a_limit_on_the_stack(self):
        self.emit_both(ARENA, "--units=2")
        self.build("coroutines", "-DTN_STACK_LIMIT=100000", compiler=shutil.which("clang"))
        self.finishes()


class SmallStacks(Hosted):
    def test_every_size_works_or_fails_cleanly(self):
        for options in [], [ARENA]:
            self.emit(*options)
            self.build("small_stacks", "-O1")
            self.finishes()


class Forks(Hosted):
    def test_a_child_can_call_two_components(self):
        for options in [], [ARENA]:
            self.emit_both(*options)
            self.build("forks")
            self.finishes()


class Jumps(Hosted):
    def check(self):
        self.finishes()
        for way_out_of_initialisation in "jump", "deeper", "exit":
            self.finishes(way_out_of_initialisation)

    def test_longjmp_with_the_collector(self):
        self.emit()
        self.build("jumps", "-O2")
        self.check()

    def test_exceptions_in_an_arena(self):
        self.emit(ARENA)
        sources = ["guest.c", FIXTURES / "jumps_host.c"]
        self.execute("c++", "-w", *INCLUDES, "-xc++", *sources, "-o", "program", *LIBRARIES)
        self.check()


class Collectors(Hosted):
    def test_a_thread_that_unregisters_and_calls_again(self):
        self.emit()
        self.build("unregistering")
        self.finishes()

    def test_an_old_collector(self):
        self.write("old/gc.h", OLD_HEADER)
        self.emit_both()
        self.build("small_stacks", "-Iold", smallest=128)
        self.finishes()
        self.build("coroutines", "-Iold", smallest=128)
        self.finishes("first thread only")


class Executables(Scenario):
    def build(self, program, *flags):
        self.write("main.sml", program)
        self.tenon("emit", "main.sml", "-o", "main.c")
        return self.compile_c(*flags, "main.c")

    def test_with_an_old_collector(self):
        self.write("old/gc.h", OLD_HEADER)
        source = "val () = print (List.last (List.tabulate (300000, Int.toString)))"
        self.assertEqual(self.execute(self.build(source, "-Iold")).stdout, "299999")

    def test_the_collector_leaves_its_usual_signals_alone(self):
        program = self.build(
            """
            val number = valOf (SysWord.fromString (hd (CommandLine.arguments ())))
            val self = Posix.Process.K_PROC (Posix.ProcEnv.getpid ())
            val () = Posix.Process.kill (self, Posix.Signal.fromWord number)
            val () = OS.Process.sleep (Time.fromSeconds 5)
            """
        )
        for number in signal.SIGXCPU, signal.SIGPWR:
            script = f"ulimit -c 0; {program} {number:x}; echo $?"
            self.assertEqual(self.execute("sh", "-c", script).stdout, f"{128 + number}\n")
