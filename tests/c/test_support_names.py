"""Support code is found by name, so a name that two files define breaks the programs with both."""

import itertools
import re
import unittest
from collections import defaultdict

from harness import ROOT

SWITCH = re.compile(r"#if (!?)(TN_COMPONENT|TN_ARENA|TN_LAZY|TN_SPARES|TN_INT32)$")
NAME = r"((?:tn|TN)_\w+)"
DEFINITION = re.compile(
    rf"^#define {NAME}|^typedef .*\b{NAME};"
    rf"|^(?:static|TN_\w+) [^(;]*\b{NAME}(?:;|\[|\([^;]*?\) {{)",
    re.M,
)


def decided(text, switches_on):
    """The lines that the switches leave in."""
    open_tests = []
    for line in text.splitlines():
        if line.startswith("#if"):
            switch = SWITCH.match(line)
            open_tests.append(switch and (switch[2] in switches_on) != bool(switch[1]))
        elif line.startswith("#else") and open_tests[-1] is not None:
            open_tests[-1] = not open_tests[-1]
        elif line.startswith("#endif"):
            open_tests.pop()
        elif False not in open_tests:
            yield line


class SupportNames(unittest.TestCase):
    def test_no_two_files_define_one(self):
        switches = ["TN_COMPONENT", "TN_ARENA", "TN_LAZY", "TN_SPARES"]
        choices = [("", switch) for switch in switches]
        for switches_on in itertools.product(*choices):
            if "TN_SPARES" in switches_on and "TN_ARENA" not in switches_on:
                continue
            definers = defaultdict(set)
            for path in (ROOT / "runtime/c").glob("*.h"):
                text = "\n".join(decided(path.read_text(), switches_on))
                for match in DEFINITION.finditer(text):
                    definers[match[match.lastindex]].add(path.name)
            self.assertEqual(definers["tn_length"], {"array.h"})
            shared = {name: files for name, files in definers.items() if len(files) > 1}
            self.assertEqual(shared, {}, switches_on)
