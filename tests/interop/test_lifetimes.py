"""Closures that C has done with are freed, and no others."""

import re

from harness import ROOT, Scenario

TEMPLATE = ROOT / "tests/interop/lib/lifetimes.tmpl"

# Each round gives C four closures of 10 kB.
ROUND = """
    val timer = Keep.timer 0
    fun large n =
      let val text = CharVector.tabulate (10000 + n mod 2, fn _ => #"x")
      in fn m => m + ord (String.sub (text, m))
      end
    fun round n =
      (Keep.twice (large n, 0); Keep.set (n mod 2, large n); Keep.give (2, large n);
       let val f = large n in Keep.start (timer, ignore o f o Keep.id) end)
    fun check () = (Keep.expire timer; Keep.fire (0, 1) + Keep.fire (1, 2) + Keep.fire (2, 3))
    """


class Lifetimes(Scenario):
    def check_small_heap(self, template, output):
        result = self.tenon("run", template, "main.sml", environment={"TENON_STATS": "1"})
        self.assertEqual(result.stdout, output)
        self.assertLess(int(re.search(r"heap=(\d+)", result.stderr)[1]), 20_000_000)

    def test_forced_collections(self):
        for template, name in [("lifetimes", "lifetimes"), ("shapes", "conversions")]:
            program = TEMPLATE.parents[1] / f"{name}.sml"
            expected = re.search(r"stdout:\n(.*)\*\)", program.read_text(), re.S)[1]
            inputs = TEMPLATE.with_stem(template), program
            result = self.tenon("run", "--cflags=-O1 -DTN_STRESS=100", *inputs)
            self.assertEqual(result.stdout, expected)

    def test_constant_space(self):
        self.write(
            "main.sml",
            ROUND
            + """
    fun loop n = if n = 0 then () else (round n; loop (n - 1))
    val () = (loop 3000; print (Int.toString (check ())))
    """,
        )
        self.check_small_heap(TEMPLATE, "366")

    def test_sqlite_frees_replaced_hooks(self):
        self.write(
            "main.sml",
            """
            open Sqlite3
            val db = connect ":memory:"
            fun hook text =
              (onProgress (db, 1, fn () => String.sub (text, 0) = #"y");
               onChange (db, fn _ => print (Int.toString (size text))))
            fun loop 0 = ()
              | loop n = (hook (CharVector.tabulate (10000 + n, fn _ => #"x")); loop (n - 1))
            val () = (loop 4000; exec (db, "CREATE TABLE t (a); INSERT INTO t VALUES (1)"))
            """,
        )
        self.check_small_heap("sqlite3.tmpl", "10001")

    def test_a_reset_frees_released_closures(self):
        clause = 'export val round : int -> unit "m_round" val check : unit -> int "m_check" end'
        self.write("m.rml", clause + ROUND)
        self.write(
            "host.c",
            """
            #include <stdio.h>
            #include "m.h"
            size_t __sanitizer_get_current_allocated_bytes(void);
            int main(void) {
              int i;
              for (i = 0; i < 1000; i++) { m_round(i); m_reset(); }
              printf("%d %d", (int)m_check(), __sanitizer_get_current_allocated_bytes() < 2000000);
              return 0;
            }
            """,
        )
        self.tenon("emit", "--memory=arena", TEMPLATE, "m.rml", "-o", "m.c")
        program = self.compile_c("-fsanitize=address", "m.c", "host.c")
        result = self.execute(program, environment={"ASAN_OPTIONS": "detect_leaks=0"})
        self.assertEqual(result.stdout, "366 1")
