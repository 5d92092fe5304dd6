"""A long top level does not become one huge C function."""

from harness import Scenario, longest_function


class LongTopLevel(Scenario):
    def test_functions_stay_short_and_in_order(self):
        steps = [f"val x{i + 1} = (x{i} * 3 + {i}) mod 1009" for i in range(1500)]
        lines = ["val x0 = length (CommandLine.arguments ())", *steps]
        self.write("long.sml", "\n".join([*lines, "val () = print (Int.toString x1500)"]))
        self.tenon("emit", "--verify", "long.sml", "-o", "out/long.c")
        self.assertLess(longest_function(self.read("out/long.c")), 700)
        expected = 0
        for i in range(1500):
            expected = (expected * 3 + i) % 1009
        self.assertEqual(self.execute(self.compile_c("out/long.c")).stdout, str(expected))
