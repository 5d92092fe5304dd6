"""The test of space tells a program that keeps too much from one that does not, and says why."""

import re

from harness import ROOT, TENON, Scenario

TOOL = ROOT / "tools" / "compare-space"
PATIENCE = 1200

# Keeps every list if `keeps` is changed to true.
ROUNDS = """
    val keeps = false
    val size = valOf (Int.fromString (hd (CommandLine.arguments ())))
    fun go (0, kept) = foldl (fn (items, n) => n + length items) 0 kept mod 1000
      | go (k, kept) =
          let val items = List.tabulate (1000, fn i => i + k)
          in go (k - 1 + length items - 1000, if keeps then items :: kept else kept) end
    val () = print (Int.toString (go (size, [])) ^ "\\n")
    """


class Peak(Scenario):
    def peak(self, text, size):
        command = ["run", "--interpret=sil", self.write("rounds.sml", text), "--", str(size)]
        result = self.tenon(*command, environment={"TENON_STATS": "peak"})
        return int(re.search(r"^tenon: peak=(\d+)$", result.stderr, re.M)[1])

    def test_it_counts_only_what_is_live(self):
        one_list = self.peak(ROUNDS, 1)
        self.assertGreater(one_list, 16_000)
        self.assertLess(self.peak(ROUNDS, 40), one_list * 1.5)
        self.assertGreater(self.peak(ROUNDS.replace("false", "true"), 40), 40 * 16_000)


class Verdicts(Scenario):
    def verdict(self, faulty_commands):
        """Under a tenon that keeps the lists in the commands that match a shell pattern."""
        faulty = self.write(
            "faulty",
            f"""
            #!/bin/sh
            case "$*" in
              {faulty_commands}) sed -i 's/keeps = false/keeps = true/' ./*.sml ;;
              *) sed -i 's/keeps = true/keeps = false/' ./*.sml ;;
            esac
            exec '{TENON}' "$@"
            """,
        )
        faulty.chmod(0o755)
        program = self.write("rounds.sml", ROUNDS)
        options = {"environment": {"TENON": str(faulty)}, "status": None, "timeout": PATIENCE}
        return self.execute(TOOL, program, **options).stdout

    def test_a_source_that_keeps_its_data_is_skipped(self):
        self.assertRegex(self.verdict("*"), r"^Skipped.*: 1\n0 passed, 0 failed\n$")

    def test_the_c_is_blamed(self):
        self.assertRegex(self.verdict("build*"), r"only the C keeps.*\n0 passed, 1 failed\n$")

    def test_the_first_pass_is_blamed(self):
        verdict = self.verdict("build* | *=tail-calls* | *=hand-over*")
        self.assertIn("after `tail-calls`, the SIL keeps", verdict)


class SeededPrograms(Scenario):
    def test_they_stay_bounded(self):
        """Some later seeds fail: see docs/space.md."""
        result = self.execute(TOOL, "--programs=18", timeout=PATIENCE)
        self.assertEqual(result.stdout, "18 passed, 0 failed\n")
