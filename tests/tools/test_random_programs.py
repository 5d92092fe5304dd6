"""Random programs print what they do under Poly/ML, and a failure is cut down to its cause."""

from harness import ROOT, TENON, Scenario

TOOL = ROOT / "tools" / "compare-random"
QUICK_MODES = ["--mode=interpret", "--mode=plain", "--mode=default", "--mode=subset"]
PATIENCE = 1200


class SeededPrograms(Scenario):
    def test_they_agree_in_each_quick_mode(self):
        result = self.execute(TOOL, "--programs=120", *QUICK_MODES, timeout=PATIENCE)
        self.assertEqual(
            result.stdout,
            "Agreed: 120 interpret, 120 plain, 120 default, 120 subset, 40 lazy, 20 int32\n"
            "120 passed, 0 failed\n",
        )


class Shrinking(Scenario):
    def test_a_failure_becomes_a_short_file_test(self):
        faulty = self.write(
            "faulty",
            f"""
            #!/bin/sh
            [ "$1" != run ] || sed -i 's/ andalso / orelse /g' random.sml
            exec '{TENON}' "$@"
            """,
        )
        faulty.chmod(0o755)
        options = ["--mode=interpret", "--no-lazy", "--seed=20", "--stop", "--keep=kept"]
        result = self.execute(
            TOOL, *options, environment={"TENON": str(faulty)}, status=1, timeout=PATIENCE
        )
        self.assertIn("tenon printed something else", result.stdout)
        (kept,) = (self.folder / "kept").iterdir()
        program = kept.read_text().partition("(* stdout:")[0]
        self.assertIn(" andalso ", program)
        self.assertLess(len(program.splitlines()), 16)
        self.execute(ROOT / "tools" / "run-tests", "--quick", kept)
