"""Converted values where a file test cannot reach: in a component, and against the C compiler."""

from harness import Scenario


class Conversions(Scenario):
    def test_a_member_of_another_kind_is_reported_at_its_line(self):
        self.write(
            "t.tmpl",
            """
            template T
              code "struct size { double width; };"
              type size = "struct size" {width : int}
              val unit () : (s : size) = "`s`.width = 1.5;"
            end
            """,
        )
        self.write("a.sml", "val () = print (Int.toString (#width (T.unit ())))")
        self.assertRegex(
            self.tenon("run", "t.tmpl", "a.sml", status=1).stderr,
            r"t.tmpl:3:.*size_width_must_be_an_integer",
        )

    def test_types_of_an_earlier_file(self):
        self.write(
            "types.sml",
            """
            structure Geo =
              struct type point = {x : real, y : real} datatype turn = Left | Right end
            type extent = {x : real, y : real}
            """,
        )
        self.write(
            "t.tmpl",
            """
            template T
              code "struct point { double x, y; }; struct extent { float w, h; };"
              type Geo.point = "struct point" {x, y}
              type extent = "struct extent" {x "w", y "h"}
              datatype Geo.turn = "int" (Left "1", Right "-1")
              val corner (e : extent, t : Geo.turn) : (p : Geo.point) =
                "`p`.x = `t` * `e`.w; `p`.y = `e`.h;"
            end
            """,
        )
        self.write(
            "a.sml", "val _ = print (Real.toString (#x (T.corner ({x = 2.5, y = 1.0}, Geo.Right))))"
        )
        self.assertEqual(self.tenon("run", "types.sml", "t.tmpl", "a.sml").stdout, "~2.5")

    def test_a_held_value_survives_resets_until_it_is_released(self):
        self.write(
            "t.tmpl",
            """
            template T
              code "static void *slot;"
              val put (value : Boundary.any) : () = "`value.release`(slot); slot = `value`;"
              val get () : (value "slot" : Boundary.any) = ""
            end
            """,
        )
        self.write(
            "m.rml",
            """
            export val put : int -> unit "m_put" val total : unit -> int "m_total" end
            val key : int list Boundary.key = Boundary.key ()
            fun put n = T.put (Boundary.wrap key (List.tabulate (500, fn i => i + n)))
            fun total () = foldl op + 0 (Boundary.unwrap key (T.get ()))
            """,
        )
        self.write(
            "host.c",
            """
            #include <stdio.h>
            #include "m.h"
            size_t __sanitizer_get_current_allocated_bytes(void);
            int main(void) {
              int i;
              for (i = 0; i <= 1000; i++) { m_put(i); m_reset(); }
              printf("%d %d", (int)m_total(), __sanitizer_get_current_allocated_bytes() < 2000000);
              return 0;
            }
            """,
        )
        self.tenon("emit", "--memory=arena", "t.tmpl", "m.rml", "-o", "m.c")
        program = self.compile_c("-fsanitize=address", "m.c", "host.c")
        result = self.execute(program, environment={"ASAN_OPTIONS": "detect_leaks=0"})
        self.assertEqual(result.stdout, "624750 1")
