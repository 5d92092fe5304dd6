"""Input and output under a host's signals, on a full pipe, and on a file that cannot grow."""

import os
import subprocess

from harness import TENON, Scenario

GUEST = """
export
  val reading : unit -> string "reading"
  val writing : unit -> unit "writing"
  val layered : unit -> unit "layered"
  val opening : unit -> string "opening"
  val waiting : unit -> string "waiting"
end

fun reading () =
  let open TextIO
  in
    String.concatWith "|"
      [ valOf (inputLine stdIn), inputN (stdIn, 3), str (valOf (lookahead stdIn))
      , str (valOf (input1 stdIn)), Bool.toString (endOfStream stdIn), inputN (stdIn, 1)
      , Byte.bytesToString (Posix.IO.readVec (Posix.FileSys.stdin, 1))
      , Int.toString (valOf (scanStream (Int.scan StringCvt.DEC) stdIn)), inputAll stdIn ]
  end

fun writing () =
  let
    fun put (0, text) = TextIO.output (TextIO.stdOut, text)
      | put (1, text) = CharVector.app (fn c => TextIO.output1 (TextIO.stdOut, c)) text
      | put (_, text) = TextIO.outputSubstr (TextIO.stdOut, Substring.full text)
    fun line number = put (number mod 3, Int.toString number ^ "\\n")
  in
    app line (List.tabulate (30000, fn number => number));
    print (CharVector.tabulate (200000, fn _ => #"x"));
    TextIO.output (TextIO.stdOut, "end")
  end

fun layered () = (ignore (TextIO.getOutstream TextIO.stdOut); writing (); print "")

fun opening () =
  let open Posix.FileSys
  in
    TextIO.closeIn (TextIO.openIn "first");
    Posix.IO.close (openf ("second", O_RDONLY, O.flags []));
    "opened"
  end

fun waiting () =
  let
    val pause = Time.fromMilliseconds 20
    val timer = Timer.startRealTimer ()
    val () = (OS.Process.sleep pause; ignore (OS.IO.poll ([], SOME pause)))
    val waited = Time.>= (Timer.checkRealTimer timer, Time.fromMilliseconds 35)
    val reaped = Unix.reap (Unix.execute ("/bin/sleep", ["0.02"]))
  in
    Bool.toString (waited andalso List.all OS.Process.isSuccess [reaped, OS.Process.system "true"])
  end
"""

# Only the signal's handler serves the other end, so whatever has to wait is interrupted.
HOST = r"""
#define _DEFAULT_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>
#include "guest.h"

static int input[2], output[2], copy, ticks;
static const char *to_feed = "hello\nabcdef42 rest";
static void (*volatile serve)(void);

static void feed(void) {
  if (*to_feed != '\0') to_feed += write(input[1], to_feed, 1);
  else if (input[1] >= 0 && close(input[1]) == 0) input[1] = -1;
}

static void drain(void) {
  static char bytes[1 << 16];
  ssize_t size = read(output[0], bytes, sizeof bytes);
  if (size > 0 && write(copy, bytes, (size_t)size) != size) _exit(2);
}

static void meet(void) {
  static int met;
  if (met < 2 && open(met++ == 0 ? "first" : "second", O_RDWR) < 0) _exit(2);
}

static void tick(int number) {
  int saved = errno;
  (void)number;
  if (++ticks % 3 == 0 && serve != NULL) serve();
  errno = saved;
}

static void report(const char *text) {
  serve = NULL;
  fprintf(stderr, "%s\n", guest_error() != NULL ? guest_error() : text);
}

int main(int argc, char **argv) {
  struct sigaction action;
  struct itimerval often = {{0, 500}, {0, 500}};
  if (argc > 1 && strcmp(argv[1], "lines") == 0) setvbuf(stdout, NULL, _IOLBF, 0);
  if (pipe(input) != 0 || pipe(output) != 0) return 2;
  if (mkfifo("first", 0600) != 0 || mkfifo("second", 0600) != 0) return 2;
  copy = dup(1);
  dup2(input[0], 0);
  dup2(output[1], 1);
  fcntl(output[0], F_SETFL, O_NONBLOCK);
  memset(&action, 0, sizeof action);
  action.sa_handler = tick;
  sigaction(SIGALRM, &action, NULL);
  setitimer(ITIMER_REAL, &often, NULL);

  serve = feed;
  report(reading());
  serve = meet;
  report(opening());
  report(waiting());
  serve = drain;
  printf("<");
  writing();
  printf(">");
  layered();
  report("written");
  drain();
  return unlink("first") || unlink("second");
}
"""

WRITTEN = "".join(f"{number}\n" for number in range(30000)) + "x" * 200000 + "end"

SHARER = """
export val line : unit -> string "line" end
fun line () = valOf (TextIO.inputLine TextIO.stdIn) handle IO.Io _ => "Io"
"""

SHARING_HOST = r"""
#define _DEFAULT_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>
#include "guest.h"

int main(void) {
  int ends[2];
  if (pipe(ends) != 0 || write(ends[1], "hel", 3) != 3) return 2;
  dup2(ends[0], 0);
  fcntl(0, F_SETFL, O_NONBLOCK);
  puts(line());
  putchar(getchar());
  if (write(ends[1], "lo\n", 3) != 3) return 2;
  return fputs(line(), stdout) < 0;
}
"""

FLOOD = """
val () = Posix.IO.setfl (Posix.FileSys.stdout, Posix.IO.O.nonblock)
fun put number = TextIO.output (TextIO.stdOut, Int.toString number ^ "\\n")
val () = app put (List.tabulate (30000, fn number => number))
val () = print (CharVector.tabulate (200000, fn _ => #"x"))
val () = CharVector.app (fn c => TextIO.output1 (TextIO.stdOut, c)) "end"
"""

# The limit stops the file at 512 bytes. The stream goes on from there once it has been emptied.
CRAMPED = """
val out = TextIO.openAppend "log"
val _ = TextIO.getOutstream out
val text = CharVector.tabulate (800, fn n => chr (48 + n mod 75))
fun contents () = TextIO.inputAll (TextIO.openIn "log")
val () = (TextIO.output (out, text); TextIO.flushOut out) handle IO.Io _ => print "Io "
val first = contents ()
val () = (TextIO.closeOut (TextIO.openOut "log"); TextIO.closeOut out)
val () = print (Bool.toString (first ^ contents () = text))
"""


class Components(Scenario):
    def built(self, guest, host):
        self.write("guest.rml", guest)
        self.write("host.c", host)
        self.tenon("emit", "guest.rml", "-o", "guest.c")
        return self.compile_c("-O0", "guest.c", "host.c")

    def test_signals_cut_nothing_short(self):
        program = self.built(GUEST, HOST)
        for buffering in ["blocks", "lines"]:
            finished = self.execute(program, buffering, timeout=20)
            read = "hello\n|abc|d|d|false|e|f|42| rest"
            self.assertEqual(finished.stderr, f"{read}\nopened\ntrue\nwritten\n")
            self.assertTrue(finished.stdout == f"<{WRITTEN}>{WRITTEN}", buffering)

    def test_the_host_finds_what_a_failed_read_had_taken(self):
        self.assertEqual(self.execute(self.built(SHARER, SHARING_HOST)).stdout, "Io\nhello\n")


class Programs(Scenario):
    def test_output_waits_for_room_in_a_pipe(self):
        self.write("flood.sml", FLOOD)
        for way in [["--cflags=-O0"], ["--interpret"], ["--target=ada", "--cflags=-O0"]]:
            command = [TENON, "run", *way, "flood.sml"]
            with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE) as program:
                # Small reads keep the pipe full.
                pieces = iter(lambda: os.read(program.stdout.fileno(), 16), b"")
                self.assertTrue(b"".join(pieces).decode() == WRITTEN, way)
            self.assertEqual(program.returncode, 0)

    def test_a_layered_stream_resumes_after_a_short_write(self):
        self.write("cramped.sml", CRAMPED)
        self.tenon("build", "cramped.sml", "--cflags=-O0", "-o", "cramped")
        limited = self.execute("sh", "-c", "trap '' XFSZ; ulimit -f 1; ./cramped | cat")
        self.assertEqual(limited.stdout, "Io true")
