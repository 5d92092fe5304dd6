"""Decides whether a program's space grows with its size, in the interpreter and as C.

For each unit of its size, a program makes 16 KB or more that it need not keep. It may keep a few
small objects for each, as the frames of a recursion do.
"""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from checking.process import TENON, Command, run
from checking.results import Failure, require_same, require_status

TINY, SMALL, LARGE, HUGE = 2, 16, 1024, 3072

# What a bounded program may keep for each unit of size.
BYTES_PER_UNIT = 512
# The peak is sampled, and may be a quarter too low.
SAMPLING_FACTOR = 1.5
# The collector's heap is a few times the live data, and grows in steps.
HEAP_FACTOR = 3
HEAP_SLACK = 3_000_000
LARGEST_HEAP = 400_000_000

# A miscompiled loop is stopped by processor time, which does not depend on the machine's load.
LIMITS = ["prlimit", "--cpu=60", "--core=0"]
LONGEST_WAIT = 1200

MAIN = "(* main *)\n"


class Run(NamedTuple):
    output: str
    bytes: int


@dataclass(frozen=True)
class Subject:
    """A program in a folder of its own, and the tenon that compiles it."""

    source: Path
    flags: list[str]
    compiler: Path = TENON

    def measure(self, command: Command, figure: str) -> Run:
        environment = {"TENON_STATS": "peak", "GC_MAXIMUM_HEAP_SIZE": str(LARGEST_HEAP)}
        finished = run(
            [*LIMITS, *command], self.source.parent, environment=environment, timeout=LONGEST_WAIT
        )
        if figure == "heap" and "out of memory" in finished.stderr:
            return Run("", LARGEST_HEAP)
        require_status(" ".join(map(str, command)), finished)
        found = re.search(rf"\b{figure}=(\d+)", finished.stderr)
        if not found:
            raise Failure(f"TENON_STATS gave no `{figure}`")
        return Run(finished.stdout, int(found[1]))

    def interpreted(self, stage: str, size: int) -> Run:
        options = [f"--interpret={stage}", *self.flags]
        return self.measure([TENON, "run", *options, self.source.name, "--", str(size)], "peak")

    def bounded_run(self, stage: str) -> Run | None:
        """The run at the small size, unless its live data has grown since the tiny one."""
        tiny, small = self.interpreted(stage, TINY), self.interpreted(stage, SMALL)
        limit = tiny.bytes * SAMPLING_FACTOR + BYTES_PER_UNIT * SMALL
        return small if small.bytes <= limit else None

    def reference(self) -> "Subject":
        """Before any pass a top-level value lives for ever, so this makes those of main local."""
        library, _, main = self.source.read_text().partition(MAIN)
        source = self.source.with_stem("reference")
        source.write_text(f"{library}\nval () = let\n{main}\nin () end\n" if main else library)
        return replace(self, source=source)

    def build(self) -> None:
        command = [str(self.compiler), "build", *self.flags, self.source.name, "-o", "program"]
        require_status("tenon build", run(command, self.source.parent, timeout=LONGEST_WAIT))

    def compiled(self, size: int) -> Run:
        return self.measure(["./program", str(size)], "heap")

    def heap_growth(self, expected: Run) -> str | None:
        """Describes the growth of the C's heap. One step up does not count: it must go on."""
        self.build()
        small = self.compiled(SMALL)
        require_same("the output", expected.output, small.output)
        large = self.compiled(LARGE).bytes
        if large <= small.bytes + HEAP_SLACK + HEAP_FACTOR * BYTES_PER_UNIT * LARGE:
            return None
        huge = self.compiled(HUGE).bytes
        if huge < min(large * 1.5, LARGEST_HEAP):
            return None
        heaps = [(SMALL, small.bytes), (LARGE, large), (HUGE, huge)]
        return ", ".join(f"{heap / 1e6:.1f} MB at size {size}" for size, heap in heaps)

    def stages(self) -> list[str]:
        """tenon names them when it is asked for one that does not exist."""
        command = [str(TENON), "run", "--interpret=?", *self.flags, self.source.name]
        return run(command, self.source.parent).stderr.rpartition(": ")[2].strip().split(", ")

    def first_pass_that_keeps(self) -> str | None:
        """The first from which the SIL stays unbounded, or None if it ends up bounded."""
        culprit = None
        for stage in reversed(self.stages()):
            if self.bounded_run(stage):
                break
            culprit = stage
        return culprit
