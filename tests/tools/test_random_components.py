"""Random components do under their C hosts what their models do."""

from harness import ROOT, TENON, Scenario

TOOL = ROOT / "tools" / "compare-components"
PATIENCE = 1200


class SeededComponents(Scenario):
    def test_they_agree_with_and_without_forced_collections(self):
        result = self.execute(TOOL, "--family=exports", "--components=40", timeout=PATIENCE)
        self.assertEqual(result.stdout, "Agreed: 20 stressed, 20 lazy\n40 passed, 0 failed\n")

    def check_family(self, family):
        result = self.execute(TOOL, f"--family={family}", "--components=20", timeout=PATIENCE)
        self.assertEqual(result.stdout, "Agreed: 20 stressed\n20 passed, 0 failed\n")

    def test_data_in_a_generated_header(self):
        self.check_family("data")

    def test_a_header_of_the_hosts(self):
        self.check_family("headers")

    def test_values_that_templates_convert(self):
        self.check_family("templates")


class Failure(Scenario):
    def test_it_is_kept_with_a_command_that_checks_it(self):
        faulty = self.write(
            "faulty",
            f"""
            #!/bin/sh
            sed -i 's/trace := 0; fuel := 0; takeLine/trace := 1; takeLine/' program.rml
            exec '{TENON}' "$@"
            """,
        )
        faulty.chmod(0o755)
        options = ["--family=exports", "--seed=40", "--components=1", "--no-shrink", "--keep=kept"]
        result = self.execute(
            TOOL, *options, environment={"TENON": str(faulty)}, status=1, timeout=PATIENCE
        )
        self.assertIn("kept/component40: tenon printed something else", result.stdout)
        self.assertTrue(result.stdout.endswith("0 passed, 1 failed\n"))
        kept = self.folder / "kept" / "component40"
        self.execute("sh", "check.sh", folder=kept, environment={"TENON": str(TENON)})
        self.execute("sh", "check.sh", folder=kept, environment={"TENON": str(faulty)}, status=1)
