"""Random programs print what they do under Poly/ML, and a failure is cut down to its cause."""

from contextlib import closing

from harness import ROOT, TENON, Scenario

from generating.campaign import Batch, Settings
from generating.oracle import Oracle, TooHeavy

TOOL = ROOT / "tools" / "compare-random"
QUICK_MODES = ["--mode=interpret", "--mode=plain", "--mode=default", "--mode=subset"]
PATIENCE = 1200


class SeededPrograms(Scenario):
    def test_they_agree_in_each_quick_mode(self):
        result = self.execute(TOOL, "--programs=120", *QUICK_MODES, timeout=PATIENCE)
        self.assertEqual(
            result.stdout,
            "Agreed: 120 interpret, 120 plain, 120 default, 120 subset, "
            "40 lazy, 40 basis, 20 int32\n"
            "120 passed, 0 failed\n",
        )


class HeavyBatch(Scenario):
    def test_programs_that_are_too_heavy_together_are_compared_alone(self):
        settings = Settings(1, ["interpret"], "cc", [], False, self.folder, False, False)

        class WeakOracle(Oracle):
            def run(self, text, int_bits):
                if len(text) > longest:
                    raise TooHeavy()
                return super().run(text, int_bits)

        with closing(WeakOracle(self.folder)) as oracle:
            batch = Batch(range(3), settings, oracle, self.folder)
            longest = max(len(batch.file([each]).text(plain=True)) for each in batch.programs)
            self.assertEqual(batch.run()["agreed"], 3)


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
        options = ["--mode=interpret", "--no-lazy", "--seed=120", "--stop", "--keep=kept"]
        result = self.execute(
            TOOL, *options, environment={"TENON": str(faulty)}, status=1, timeout=PATIENCE
        )
        self.assertIn("tenon printed something else", result.stdout)
        (kept,) = (self.folder / "kept").iterdir()
        program = kept.read_text().partition("(* stdout:")[0]
        self.assertIn(" andalso ", program)
        self.assertLess(len(program.splitlines()), 16)
        self.execute(ROOT / "tools" / "run-tests", "--quick", kept)
