"""Compares components with their models, finds which one fails, and keeps it."""

import shlex
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from checking.process import STRICT_C89, TENON, run
from generating.comparing import LARGEST_HEAP, LONGEST_WAIT, STRICT_INTERVAL, STRICT_SECONDS
from generating.comparing import Problem, problem_with
from generating.oracle import Refused, TooHeavy
from generating.phrases import Phrase
from generating.shrinking import Shrinker
from hosting.components import BLOCK, Component, dialect_for
from hosting.family import Family

# The interval has no factor in common with those of the dialects.
STRESS_INTERVAL = 5
STRESS = "-DTN_STRESS=500"

# What Poly/ML says when its own compiler fails, on a program that is well typed.
COMPILER_CRASH = "unexpectedly raised while compiling"


@dataclass
class Settings:
    compiler: str
    flags: list[str]
    keep: Path
    shrink: bool


class Batch:
    """Components that share their files, in a folder that no other batch is using."""

    def __init__(self, seeds: range, settings: Settings, family: Family, folder: Path) -> None:
        self.settings = settings
        self.family = family
        self.folder = folder
        block = seeds.start // BLOCK
        widths = [int(flag[6:]) for flag in settings.flags if flag.startswith("--int=")]
        self.dialect = dialect_for(block, widths[-1] if widths else None)
        self.is_stressed = block % STRESS_INTERVAL == 0
        self.is_strict = block % STRICT_INTERVAL == STRICT_INTERVAL - 1
        self.components = [family.component(seed, self.dialect) for seed in seeds]

    def command(self) -> list[str]:
        cflags = [*(STRICT_C89 if self.is_strict else ["-O0"]), *[STRESS] * self.is_stressed]
        cflags += ["-DARENA"] * ("--memory=arena" in self.settings.flags)
        flags = [f"--cc={self.settings.compiler}", f"--cflags={' '.join(cflags)}", "-j1"]
        flags += [f"--int={self.dialect.int_bits}", *self.settings.flags]
        return ["run", "--verify", *dict.fromkeys(flags), *self.family.inputs]

    def run(self) -> Counter[str]:
        """Counts the components by verdict, and those that agreed by each trait."""
        counts = self.compare(self.components)
        traits = {
            "stressed": self.is_stressed,
            "strict": self.is_strict,
            "lazy": self.dialect.lazy and self.family.may_be_lazy,
            "int32": self.dialect.int_bits == 32,
        }
        return counts + Counter({name: counts["agreed"] * has for name, has in traits.items()})

    def compare(self, components: list[Component]) -> Counter[str]:
        """Halves a batch that fails. If neither half fails alone, it is kept whole."""
        phrase, middle = self.family.whole(components, self.dialect), len(components) // 2
        try:
            problem = self.problem(phrase)
        except (Refused, TooHeavy) as trouble:
            return self.halves(components) if middle else self.unanswered(components[0], trouble)
        if problem is None:
            return Counter(agreed=len(components))
        if middle and (counts := self.halves(components))["failed"]:
            return counts
        if self.settings.shrink:
            problem = self.shrink(phrase, components[0], problem)
        self.keep(phrase, components[0].seed, problem)
        return Counter(failed=len(components))

    def halves(self, components: list[Component]) -> Counter[str]:
        middle = len(components) // 2
        return self.compare(components[:middle]) + self.compare(components[middle:])

    def unanswered(self, component: Component, trouble: Exception) -> Counter[str]:
        if isinstance(trouble, TooHeavy) or COMPILER_CRASH in str(trouble):
            print(f"seed {component.seed}: skipped, as Poly/ML gives no answer", flush=True)
            return Counter(skipped=1)
        print(f"seed {component.seed}: Poly/ML refuses it\n{trouble}", flush=True)
        return Counter(failed=1)

    def problem(self, phrase: Phrase) -> Problem | None:
        expected = self.family.expected(phrase, self.dialect)
        write(self.folder, self.family.files(phrase))
        command = ["prlimit", f"--cpu={STRICT_SECONDS}", "--core=0", str(TENON), *self.command()]
        heap = {"GC_MAXIMUM_HEAP_SIZE": str(LARGEST_HEAP)}
        result = run(command, self.folder, environment=heap, timeout=LONGEST_WAIT)
        return problem_with(result, expected)

    def shrink(self, phrase: Phrase, component: Component, first: Problem) -> Problem:
        seen = [first]

        def fails() -> bool:
            try:
                found = self.problem(phrase)
            except (Refused, TooHeavy):
                return False
            if found and found.kind == first.kind:
                seen.append(found)
            return found is seen[-1]

        Shrinker(phrase, component.scope, fails).run()
        return seen[-1]

    def keep(self, phrase: Phrase, seed: int, problem: Problem) -> None:
        folder = self.settings.keep / f"{self.family.name}{seed}"
        check = f"${{TENON:-tenon}} {shlex.join(self.command())} | diff expected.txt -\n"
        write(folder, self.family.files(phrase) | self.family.explanation(phrase))
        expected = self.family.expected(phrase, self.dialect).output
        write(folder, {"expected.txt": expected, "check.sh": check})
        print(f"{folder}: tenon {problem.kind}\n{problem.details}", flush=True)


def write(folder: Path, files: dict[str, str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text)
