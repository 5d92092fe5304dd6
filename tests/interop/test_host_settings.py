"""A host's headers and compiler options never change what a component means."""

from harness import Scenario

FIELDS = """
    export
      val current : real -> {I : real, I_ : real, ECHO : int, st_mtime : int} "ohm_current"
      val twice : real -> real "ohm_twice"
    end
    fun current (v : real) = {I = v / 2.0, I_ = v, ECHO = 1, st_mtime = 2}
    fun twice (I : real) = I + I
    """


class HostMacros(Scenario):
    def run_host(self, headers, fields):
        self.write("ohm.rml", FIELDS)
        includes = "".join(f"#include <{name}.h>\n" for name in ["stdio", *headers])
        body = "ohm_current_result r = ohm_current(ohm_twice(2));"
        body += f'printf("%g %g %ld %ld", {fields});'
        self.write("host.c", f'{includes}#include "ohm.h"\nint main(void) {{ {body} return 0; }}')
        return self.tenon("run", "ohm.rml", "host.c").stdout

    def test_fields_keep_their_labels(self):
        self.assertEqual(self.run_host([], "r.I, r.I_, r.ECHO, r.st_mtime"), "2 4 1 2")

    def test_fields_give_way_to_macros(self):
        headers = ["complex", "termios", "sys/stat"]
        self.assertEqual(self.run_host(headers, "r.I__, r.I_, r.ECHO_, r.st_mtime_"), "2 4 1 2")


class FastMath(Scenario):
    def test_it_is_refused_where_there_are_reals(self):
        self.write("a.sml", """
            val zero = real (length (CommandLine.arguments ()))
            val () = print (Bool.toString (Real.isNan (zero / zero)))
            """)
        for compiler in ["gcc", "clang"]:
            for option in ["-ffast-math", "-ffinite-math-only"]:
                with self.subTest(compiler=compiler, option=option):
                    run = ["run", "a.sml", f"--cc={compiler}", f"--cflags={option}"]
                    self.assertIn("need IEEE 754", self.tenon(*run, status=1).stderr)
        printed = self.tenon("run", "a.sml", "--cflags=-ffast-math -fno-fast-math").stdout
        self.assertEqual(printed, "true")

    def test_it_is_allowed_where_there_are_none(self):
        self.write("a.sml", 'val () = print "hello"')
        self.assertEqual(self.tenon("run", "a.sml", "--cflags=-ffast-math").stdout, "hello")
