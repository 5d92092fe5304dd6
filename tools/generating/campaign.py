"""Compares a run of random programs, finds which one fails, and keeps it as a file test."""

import shlex
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from generating.comparing import MODES, STRICT_INTERVAL, Comparer, Problem, Way
from generating.comparing import optional_passes, way_of
from generating.oracle import STANDARD_INPUT, Oracle, Refused, TooHeavy
from generating.phrases import Phrase
from generating.programs import BLOCK, Program, ProgramMaker, basis_themes, dialect_of, file_of
from generating.shrinking import Shrinker


@dataclass
class Settings:
    cases: int
    modes: list[str] | None
    compiler: str
    flags: list[str]
    lazy: bool | None
    keep: Path
    shrink: bool
    stop: bool
    passes: list[str] = field(default_factory=optional_passes)
    basis: bool | None = None


def batches(seeds: range, size: int) -> Iterator[range]:
    """None crosses the end of a block."""
    start = seeds.start
    while start < seeds.stop:
        stop = min(start + size, seeds.stop, (start // BLOCK + 1) * BLOCK)
        yield range(start, stop)
        start = stop


class Batch:
    """Programs that share a file."""

    def __init__(self, seeds: range, settings: Settings, oracle: Oracle, folder: Path) -> None:
        self.settings = settings
        self.block = seeds.start // BLOCK
        widths = [int(flag[6:]) for flag in settings.flags if flag.startswith("--int=")]
        dialect = dialect_of(self.block, widths[-1] if widths else None, settings.lazy)
        self.dialect = replace(dialect, basis=basis_themes(self.block, settings.basis))
        self.comparer = Comparer(folder, oracle, self.dialect, settings.flags)
        sampled = self.block % STRICT_INTERVAL == 0
        self.modes = settings.modes or [mode for mode in MODES if mode != "strict" or sampled]
        self.programs = [self.make(seed) for seed in seeds]
        self.verdicts = {seed: "agreed" for seed in seeds}

    def make(self, seed: int) -> Program:
        return ProgramMaker(seed, self.dialect).program(self.settings.cases)

    def file(self, programs: list[Program]) -> Phrase:
        return file_of(programs, self.dialect)

    def run(self) -> Counter[str]:
        """Counts the programs by verdict, and those that agreed by each of `traits`."""
        try:
            self.compare(self.programs)
        except (Refused, TooHeavy):
            # Those that Poly/ML runs alone may still be too much for it together.
            for program in self.programs:
                self.compare_alone(program)
        counts = Counter(self.verdicts.values())
        return counts + Counter({trait: counts["agreed"] for trait in self.traits()})

    def traits(self) -> list[str]:
        extras = ["lazy"] * self.dialect.lazy + ["basis"] * bool(self.dialect.basis)
        return [*self.modes, *extras, f"int{self.dialect.int_bits}"]

    def compare_alone(self, program: Program) -> None:
        if self.verdicts[program.seed] != "agreed":
            return
        if self.settings.stop and "failed" in self.verdicts.values():
            self.verdicts[program.seed] = "untried"
            return
        try:
            self.compare([program])
        except TooHeavy:
            self.verdicts[program.seed] = "skipped"
            print(f"seed {program.seed}: skipped, as it is too much for Poly/ML")
        except Refused as refusal:
            self.verdicts[program.seed] = "failed"
            print(f"seed {program.seed}: Poly/ML refuses it\n{refusal}")

    def compare(self, programs: list[Program]) -> None:
        file = self.file(programs)
        expected = self.comparer.expected(file)
        for mode in self.modes:
            way = way_of(mode, self.block, self.settings.passes, self.settings.compiler)
            if problem := self.comparer.problem(file, way, expected):
                self.report(*self.bisect(programs, way, problem), way)
                rest = [each for each in programs if self.verdicts[each.seed] == "agreed"]
                if self.settings.stop:
                    self.verdicts |= {program.seed: "untried" for program in rest}
                elif rest:
                    self.compare(rest)
                return

    def problem(self, file: Phrase, way: Way) -> Problem | None:
        try:
            return self.comparer.problem(file, way, self.comparer.expected(file))
        except (Refused, TooHeavy):
            return None

    def bisect(
        self, programs: list[Program], way: Way, problem: Problem
    ) -> tuple[list[Program], Problem]:
        """One program that fails, or several if neither half of them fails alone."""
        middle = len(programs) // 2
        for half in (programs[:middle], programs[middle:]) if middle else ():
            if found := self.problem(self.file(half), way):
                return self.bisect(half, way, found)
        return programs, problem

    def report(self, culprits: list[Program], problem: Problem, way: Way) -> None:
        self.verdicts |= {program.seed: "failed" for program in culprits}
        file = self.file(culprits)
        if self.settings.shrink:
            problem = self.shrink(file, culprits[0], way, problem)
        path = self.settings.keep / f"random{culprits[0].seed}{self.comparer.source().suffix}"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(self.file_test(file, way))
        print(f"{path}: with {shlex.join(self.comparer.all_flags(way))}, tenon {problem.kind}")
        print(problem.details)
        if self.settings.shrink and (blamed := self.blamed(file, way)):
            print("It agrees without any one of these passes:", *blamed)

    def shrink(self, file: Phrase, program: Program, way: Way, first: Problem) -> Problem:
        seen = [first]

        def fails() -> bool:
            found = self.problem(file, way)
            if found and found.kind == first.kind:
                seen.append(found)
            return found is seen[-1]

        Shrinker(file, program.scope, fails).run()
        return seen[-1]

    def blamed(self, file: Phrase, way: Way) -> list[str]:
        return [name for name in self.settings.passes if not self.problem(file, way.without(name))]

    def file_test(self, file: Phrase, way: Way) -> str:
        output, uncaught = self.comparer.expected(file)
        ending = f"(* It must end on {uncaught}. *)\n(* status: 1 *)\n" if uncaught else ""
        flags = " ".join(self.comparer.translation_flags(way))
        heading = f"(* flags: {flags} *)\n" if flags else ""
        given = f"(* stdin:\n{STANDARD_INPUT}*)\n" if "stdIn" in file.text() else ""
        return f"{heading}{file.text()}{ending}{given}(* stdout:\n{output}*)\n"
