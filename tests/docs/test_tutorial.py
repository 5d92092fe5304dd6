"""Follows docs/tutorial.md as a reader would."""

import re
import shutil

from harness import ROOT, TENON_ON_PATH, Scenario

PAGE = ROOT / "docs" / "tutorial.md"
EXAMPLE = ROOT / "examples" / "tutorial"


class Tutorial(Scenario):
    def follow(self, session):
        environment = {**TENON_ON_PATH, "LC_ALL": "C"}
        for step in re.split(r"^\$ ", session, flags=re.M)[1:]:
            command, output = step.split("\n", 1)
            finished = self.execute("sh", "-c", command, environment=environment)
            self.assertEqual(finished.stderr + finished.stdout, output, command)

    def fill_in(self, bodies):
        clause, end, _ = self.read("formula.rml").partition("\nend\n")
        self.write("formula.rml", clause + end + bodies)

    def test_each_command_prints_what_the_page_shows(self):
        shutil.copytree(EXAMPLE, self.folder, dirs_exist_ok=True)
        blocks = re.findall(r"^```(console|sml)\n(.*?)^```$", PAGE.read_text(), re.M | re.S)
        for language, text in blocks:
            (self.fill_in if language == "sml" else self.follow)(text)

        self.assertFalse((self.folder / "formula.c").exists())
        self.assertTrue((self.folder / "lib" / "libformula.so").exists())
        for name in ["main.c", "formula.h"]:
            self.assertEqual(self.read(name), (EXAMPLE / name).read_text())
