"""Follows docs/tutorial.md as a reader would."""

import re
import shutil

from harness import ROOT, TENON_ON_PATH, Scenario, code_blocks

PAGE = "docs/tutorial.md"
EXAMPLE = ROOT / "examples" / "tutorial"


class Tutorial(Scenario):
    def test_each_command_prints_what_the_page_shows(self):
        shutil.copytree(EXAMPLE, self.folder, dirs_exist_ok=True)
        (source,) = code_blocks(PAGE, "sml")
        self.write("formula.rml", source)
        environment = {**TENON_ON_PATH, "LC_ALL": "C"}

        session = "".join(code_blocks(PAGE, "console"))
        steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", session, re.M)
        self.assertGreater(len(steps), 8)
        for command, output in steps:
            finished = self.execute("sh", "-c", command, environment=environment)
            self.assertEqual((finished.stdout, finished.stderr), (output, ""), command)

        self.assertFalse((self.folder / "formula.c").exists())
        for name in ["main.c", "formula.h"]:
            self.assertEqual(self.read(name), (EXAMPLE / name).read_text())
