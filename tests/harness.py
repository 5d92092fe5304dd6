"""What scenario tests share: a scratch folder, and ways to run tenon, cc and their products."""

import os
import re
import sys
import tempfile
import textwrap
import unittest
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "tools"))

from checking.process import ROOT, STRICT_C89, TENON, run  # noqa: E402

LIBRARIES = ["-lgc", "-lm", "-pthread"]
TENON_ON_PATH = {"PATH": f"{TENON.parent}{os.pathsep}{os.environ['PATH']}"}


def code_blocks(page, language):
    """The fenced blocks of a Markdown page, which is named from the project's root."""
    return re.findall(rf"^```{language}\n(.*?)^```$", (ROOT / page).read_text(), re.M | re.S)


def longest_function(c_text):
    """The number of lines in its body."""
    return max(body.count("\n") for body in re.findall(r"\) \{\n(.*?)\n\}\n", c_text, re.S))


class Scenario(unittest.TestCase):
    """Commands run in `self.folder`. Classes run in threads, so a test never changes the
    process's own directory or environment."""

    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="tenon-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        """Text loses its common indentation and any first line break; bytes stay as they are."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            content = textwrap.dedent(content).removeprefix("\n").encode()
        path.write_bytes(content)
        return path

    def read(self, name):
        return (self.folder / name).read_text()

    def execute(self, *command, status=0, folder=None, **options):
        """Gives `status`, `stdout` and `stderr`. Fails on another status, unless that is None.

        The options are `stdin`, `environment` (added to this one) and `timeout`."""
        finished = run(command, folder or self.folder, **options)
        if status is not None and finished.status != status:
            words = " ".join(map(str, command))
            self.fail(f"{words} {finished.ending()}\n{finished.stdout}{finished.stderr}")
        return finished

    def tenon(self, *arguments, **options):
        return self.execute(TENON, *arguments, **options)

    def compile_c(self, *arguments, output="program", compiler=None, libraries=LIBRARIES):
        """Builds strict C89, and gives the path of the result."""
        compiler = compiler or os.environ.get("CC", "cc")
        self.execute(compiler, *STRICT_C89, *arguments, "-o", output, *libraries)
        return self.folder / output
