"""The ways in which tenon runs a program, and whether each gives what Poly/ML does."""

import re
import signal
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import unified_diff
from pathlib import Path
from random import Random
from typing import NamedTuple

from checking.process import STRICT_C89, TENON, Finished, run
from generating.choices import Dialect
from generating.oracle import STANDARD_INPUT, Expected, Oracle
from generating.phrases import Phrase

MODES = ["interpret", "plain", "default", "subset", "strict"]

# An optimising C compiler costs more than all the other modes together. The interval is a prime, so
# that it meets every dialect.
STRICT_INTERVAL = 17

# A miscompiled loop is stopped by processor time, which does not depend on the machine's load.
SECONDS = 4
# The interpreter needs longer for what takes Poly/ML all the time that it is given.
INTERPRET_SECONDS = 20
STRICT_SECONDS = 60
LONGEST_WAIT = 1200
LARGEST_HEAP = 500_000_000


class Problem(NamedTuple):
    """The shrinker keeps the kind, so that it does not wander off to another bug."""

    kind: str
    details: str


class Way(NamedTuple):
    """The flags that choose passes, and those that say what runs the result."""

    passes: list[str]
    runner: list[str]
    seconds: int = SECONDS

    def without(self, optional_pass: str) -> "Way":
        return self._replace(passes=[*self.passes, f"--no-pass={optional_pass}"])


def optional_passes() -> list[str]:
    """tenon names them when it is asked to skip one that does not exist."""
    refusal = run([TENON, "check", "--no-pass=?", "any.sml"], Path()).stderr
    return refusal.partition("the optional passes are ")[2].split("\n")[0].split(", ")


def way_of(mode: str, block: int, passes: list[str], compiler: str) -> Way:
    random = Random(f"passes {block}")
    rate = random.choice([0.1, 0.25, 0.5])
    skipped = [name for name in passes if random.random() < rate] or [random.choice(passes)]
    quick = [f"--cc={compiler}", "--cflags=-O0"]
    return {
        "interpret": Way([], ["--interpret=sil"], INTERPRET_SECONDS),
        "plain": Way(["-O0"], quick),
        "default": Way([], quick),
        "subset": Way([f"--no-pass={name}" for name in skipped], quick),
        "strict": Way([], [f"--cflags={' '.join(STRICT_C89)}"], STRICT_SECONDS),
    }[mode]


def problem_with(result: Finished, expected: Expected) -> Problem | None:
    if result.status == -signal.SIGKILL:
        return Problem("ran out of time", "")
    errors = [line for line in result.stderr.splitlines() if "error" in line]
    if result.status not in (0, 1) or (errors and not result.stdout):
        warning = re.search(r" \[-W\S+\]", result.stderr)
        # A program that tenon itself refuses is no smaller case of C that does not compile.
        stage = " after its C was refused" if "the C compiler `" in result.stderr else ""
        kind = result.ending() + stage + (warning[0] if warning else "")
        return Problem(kind, "\n".join(errors[:3])[:1000])
    if result.stdout != expected.output:
        lines = expected.output.splitlines(), result.stdout.splitlines()
        difference = list(unified_diff(*lines, "expected", "tenon", n=0, lineterm=""))
        return Problem("printed something else", "\n".join(line[:300] for line in difference[:9]))
    report = result.stderr.partition("unhandled exception: ")[2]
    uncaught = "".join(report.replace(":", " ").split()[:1])
    if (uncaught, result.status) != (expected.uncaught, int(bool(expected.uncaught))):
        return Problem("ended differently", f"{result.ending()}, raising '{uncaught}'")
    return None


@dataclass
class Comparer:
    """Works in a folder of its own."""

    folder: Path
    oracle: Oracle
    dialect: Dialect
    flags: Sequence[str]

    def source(self) -> Path:
        return self.folder / ("random.rml" if self.dialect.lazy else "random.sml")

    def translation_flags(self, way: Way) -> list[str]:
        width = ["--int=32"] if self.dialect.int_bits == 32 else []
        return list(dict.fromkeys([*way.passes, *width, *self.flags]))

    def all_flags(self, way: Way) -> list[str]:
        return ["--verify", *way.runner, *self.translation_flags(way)]

    def expected(self, file: Phrase) -> Expected:
        return self.oracle.run(file.text(plain=True), self.dialect.int_bits)

    def problem(self, file: Phrase, way: Way, expected: Expected) -> Problem | None:
        self.source().write_text(file.text())
        limit = ["prlimit", f"--cpu={way.seconds}", "--core=0"]
        command = [*limit, str(TENON), "run", *self.all_flags(way), self.source().name]
        heap = {"GC_MAXIMUM_HEAP_SIZE": str(LARGEST_HEAP)}
        result = run(
            command, self.folder, stdin=STANDARD_INPUT, environment=heap, timeout=LONGEST_WAIT
        )
        return problem_with(result, expected)
