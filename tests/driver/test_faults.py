"""Whatever goes wrong, earlier outputs stay and temporary files go."""

import json
import os
import signal
import stat
from pathlib import Path

from harness import TENON, Scenario

# Like cc, it has a temporary file and a child. Then it sends a signal.
SLOW_COMPILER = """
    #!/bin/sh
    mktemp >/dev/null
    {prelude}
    sleep 100 &
    echo $! >child
    kill -{name} "{victim}"
    wait
    """
# Like tcc, it removes its output first, and does not mind if a write fails.
CARELESS_COMPILER = """
    #!/bin/sh
    while [ "$1" != -o ]; do shift; done
    rm -f "$2"
    head -c "${BYTES:-100000}" /dev/zero >"$2" 2>&-
    true
    """
ON_A_SMALL_DISK = """
    mount -t tmpfs -o size=64k none out && echo earlier >out/a.c || exit
    "$@"
    echo $?; ls -A out; cat out/a.c
    """


def redirected(redirection):
    return ["sh", "-c", f'exec "$@" {redirection}', "sh"]


class Faults(Scenario):
    def setUp(self):
        super().setUp()
        self.write("a.sml", 'val () = print "hello"')
        for name in ["a", "a.c", "a_runtime.h"]:
            self.write(f"out/{name}", "earlier")
        (self.folder / "temporary").mkdir()

    def snapshot(self):
        paths = set(self.folder.rglob("*")) - {self.folder / "child"}
        return {path: path.is_file() and path.read_bytes() for path in paths}

    def fails(self, *command, status=1):
        before = self.snapshot()
        environment = {"TMPDIR": str(self.folder / "temporary")}
        errors = self.execute(*command, environment=environment, status=status).stderr
        self.assertEqual(self.snapshot(), before)
        return errors

    def test_bad_inputs(self):
        self.write("syntax.sml", "val = 1")
        self.write("type.sml", 'val a = 1 + "one"')
        self.write("bad.tmpl", "template T val end")
        self.write("notes.txt", "")
        for name in ["syntax.sml", "type.sml", "bad.tmpl", "notes.txt", "absent.sml", "absent.c"]:
            with self.subTest(name):
                errors = self.fails(TENON, "emit", "a.sml", name, "-o", "out/a.c")
                self.assertRegex(errors, rf"^{name}:1:\d+: error: ")

    def test_missing_compiler(self):
        errors = self.fails(TENON, "build", "a.sml", "-o", "out/a", "--cc=./absent")
        self.assertIn("cannot run `./absent`: No such file or directory; name a C compiler", errors)

    def test_failing_compiler(self):
        self.write("broken.c", "int broken(void) { return undeclared; }\n")
        errors = self.fails(TENON, "build", "a.sml", "broken.c", "-o", "out/a", "--cc=cc")
        self.assertIn("broken.c:1:", errors)
        self.assertIn("tenon: error: the C compiler `cc` failed (exit status 1)", errors)

    def test_compiler_that_writes_nothing(self):
        errors = self.fails(TENON, "build", "a.sml", "-o", "out/a", "--cc=true")
        self.assertIn("wrote no output", errors)

    def signalled(self, name, victim, status, *flags, prelude=""):
        script = SLOW_COMPILER.format(name=name, victim=victim, prelude=prelude)
        self.write("slow-cc", script).chmod(0o755)
        self.write("child", "")
        build = [TENON, "build", "a.sml", "-o", "out/a", "--cc=./slow-cc", *flags]
        # A job in the background of a shell starts with some signals ignored.
        errors = self.fails("env", "--default-signal", *build, status=status)
        self.assertFalse(Path("/proc", str(int(self.read("child")))).exists())
        return errors

    def test_interrupts(self):
        for name in ["INT", "TERM", "HUP"]:
            with self.subTest(name):
                errors = self.signalled(name, "$PPID", -signal.Signals[f"SIG{name}"])
                self.assertEqual(errors, "tenon: error: interrupted\n")

    def test_interrupt_of_a_stubborn_compiler(self):
        flag = "--diagnostics=json"
        errors = self.signalled("INT", "$PPID", -signal.SIGINT, flag, prelude="trap '' TERM")
        self.assertEqual(json.loads(errors)[0]["message"], "interrupted")

    def test_killed_compiler(self):
        self.assertIn("the C compiler `./slow-cc` failed (Killed)", self.signalled("KILL", "$$", 1))

    def test_interrupt_while_an_output_waits_for_its_reader(self):
        os.mkfifo(self.folder / "out/pipe")
        emit = [TENON, "emit", "a.sml", "-o", "out/a.c", "--depfile=out/pipe"]
        errors = self.fails("timeout", "--kill-after=60", "1", *emit, status=124)
        self.assertIn("interrupted", errors)

    def test_a_compiler_cannot_replace_a_pipe(self):
        os.mkfifo(self.folder / "out/pipe")
        reader = os.open(self.folder / "out/pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.write("careless-cc", CARELESS_COMPILER).chmod(0o755)
        build = ["build", "a.sml", "-o", "out/pipe", "--cc=./careless-cc"]
        self.tenon(*build, environment={"BYTES": "7"})
        self.assertTrue((self.folder / "out/pipe").is_fifo())
        self.assertEqual(os.read(reader, 100), bytes(7))

    def test_new_folders_go_again(self):
        self.fails(TENON, "build", "a.sml", "-o", "new/er/a", "--cc=false")

    def test_children_that_cannot_be_waited_for(self):
        build = [TENON, "build", "a.sml", "-o", "out/a", "--cc=false"]
        self.assertIn("(exit status 1)", self.fails("env", "--ignore-signal=CHLD", *build))

    def test_full_device(self):
        # A node of our own, so that a fault in tenon cannot replace the system's.
        try:
            os.mknod(self.folder / "full", stat.S_IFCHR | 0o600, os.makedev(1, 7))
            os.close(os.open(self.folder / "full", os.O_WRONLY))
        except PermissionError:
            self.skipTest("devices cannot be made here")
        errors = self.fails(TENON, "emit", "a.sml", "-o", "out/a.c", "--depfile=full")
        self.assertIn("cannot write `full`: No space left on device", errors)

    def test_unwritable_folders(self):
        powerless = ["setpriv", "--bounding-set=-dac_override"] if os.getuid() == 0 else []
        for folder, command in [("out", ["emit", "-o", "out/a.c"]), ("temporary", ["run"])]:
            with self.subTest(folder):
                (self.folder / folder).chmod(0o555)
                self.addCleanup((self.folder / folder).chmod, 0o755)
                errors = self.fails(*powerless, TENON, *command, "a.sml")
                self.assertRegex(errors, f"cannot write in `.*{folder}`: Permission denied")

    def test_standard_output_that_takes_nothing(self):
        report = ["emit", "a.sml", "-o", "out/a.c", "--report=json"]
        for redirection in [">/dev/full", ">&-"]:
            for command in [report, ["--help"], ["--version"], ["--list-passes"]]:
                with self.subTest(redirection=redirection, command=command):
                    errors = self.fails(*redirected(redirection), TENON, *command)
                    self.assertIn("cannot write to standard output", errors)

    def test_closed_standard_error(self):
        self.fails(*redirected("2>&-"), TENON, "check", "absent.sml")

    def test_no_memory(self):
        self.write("huge.sml", f'val () = print "{"x" * 20_000_000}"')
        for kibibytes in [100_000, 150_000, 200_000, 250_000]:
            with self.subTest(kibibytes):
                limited = ["sh", "-c", f'ulimit -v {kibibytes}; exec "$@"', "sh"]
                errors = self.fails(*limited, TENON, "emit", "huge.sml", "-o", "out/a.c")
                self.assertRegex(errors, "^tenon: error: out of memory")

    def test_a_long_string_takes_little_memory(self):
        self.write("long.sml", f'val () = print "{"x" * 8_000_000}"')
        limited = ["sh", "-c", 'ulimit -v 1000000; exec "$@"', "sh"]
        self.execute(*limited, TENON, "emit", "long.sml", "-o", "out/a.c")
        self.assertEqual(self.read("out/a.c").count("'x'"), 8_000_000)

    def test_no_room(self):
        limited = ["sh", "-c", 'ulimit -f 1; exec "$@"', "sh"]
        errors = self.fails(*limited, TENON, "emit", "a.sml", "-o", "out/a.c")
        self.assertRegex(errors, r"cannot write `out/a.*`: File too large")

    def fills_disk(self, *command):
        private = ["unshare", "--map-root-user", "--mount", "sh", "-c"]
        if self.execute(*private, "mount -t tmpfs none out", status=None).status != 0:
            self.skipTest("cannot mount a private file system")
        finished = self.execute(*private, ON_A_SMALL_DISK, "sh", *command)
        self.assertIn("No space left on device", finished.stderr)
        self.assertEqual(finished.stdout, "1\na.c\nearlier\n")

    def test_full_disk(self):
        self.write("long.sml", f'val () = print "{"x" * 100_000}"')
        self.fills_disk(TENON, "emit", "long.sml", "-o", "out/a.c")
        self.fills_disk("env", "TMPDIR=out", TENON, "run", "long.sml")

    def test_full_disk_that_the_compiler_overlooks(self):
        self.write("careless-cc", CARELESS_COMPILER).chmod(0o755)
        self.fills_disk(TENON, "build", "a.sml", "-o", "out/a.c", "--cc=./careless-cc")
        self.fills_disk("env", "TMPDIR=out", TENON, "run", "a.sml", "--cc=./careless-cc")

    def test_outputs_that_cannot_be_written(self):
        for command, output, complaint in [
            ("build", "a.sml", "cannot write `a.sml`: it is also an input"),
            ("build", "out", "cannot write `out`: it is a folder"),
            ("emit", "out/a/a.c", "cannot create"),
        ]:
            with self.subTest(output):
                self.assertIn(complaint, self.fails(TENON, command, "a.sml", "-o", output))

    def test_missing_data(self):
        errors = self.fails("env", "TENON_HOME=out", TENON, "check", "a.sml")
        self.assertIn("TENON_HOME is `out`", errors)


class LostOutput(Scenario):
    """A built program whose standard output is full."""

    def run_program(self, text, status=1):
        self.write("a.sml", text)
        command = [*redirected(">/dev/full"), TENON, "run", "a.sml", "--cflags=-O0"]
        return self.execute(*command, status=status).stderr

    def test_print(self):
        errors = self.run_program('val () = while true do print "y"')
        self.assertEqual(errors, "fatal error: cannot write the output: No space left on device\n")

    def test_print_raises_io(self):
        errors = self.run_program('val () = print "y" handle IO.Io {name, ...} => raise Fail name')
        self.assertEqual(errors, "unhandled exception: Fail: <stdOut>\n")

    def test_a_failure_that_was_handled_is_not_reported(self):
        self.assertEqual(self.run_program('val () = print "y" handle IO.Io _ => ()', status=0), "")

    def test_output_that_waits_until_the_end(self):
        for stream, output in [
            ("TextIO.stdOut", "TextIO.output"),
            ('TextIO.openOut "/dev/full"', "TextIO.output"),
            ("TextIO.getOutstream TextIO.stdOut", "TextIO.StreamIO.output"),
        ]:
            with self.subTest(stream):
                errors = self.run_program(f'val () = {output} ({stream}, "y")')
                self.assertIn("No space left on device", errors)
