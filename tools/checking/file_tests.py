"""Tests that are one source file, with their expectations in comments."""

import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .expectations import Expectations, as_lines
from .process import STRICT_C89, TENON, Finished, decode, run
from .results import Failure, require_same, require_status

SUFFIXES = {".sml", ".rml", ".mlb", ".tmpl"}
RUN_KEYS = ("stdout", "stderr", "allocates-under", "allocates-over")
C_KEYS = ("c-has", "c-lacks")
DUMP_KEYS = ("dump-has", "dump-lacks")
DUMP_HEADING = re.compile(r"^\(\* after [a-z-]+ \*\)$", re.MULTILINE)
STATISTICS = re.compile(r"tenon: allocated=(\d+) .*\n\Z")


def files_under(path: Path) -> list[Path]:
    """Folders named `lib` hold inputs, not tests."""
    if path.is_file():
        return [path]
    return sorted(file for file in path.rglob("*") if "lib" not in file.relative_to(path).parts)


def require_match(what: str, text: str, pattern: str, wanted: bool) -> None:
    found = re.search(pattern, text, re.MULTILINE)
    if wanted and not found:
        raise Failure(f"{what} has no match for {pattern}")
    if found and not wanted:
        raise Failure(f"{what} has {found[0]!r}, which matches {pattern}")


@dataclass(frozen=True)
class Settings:
    update: bool
    # Skips the run at tenon's -O0, and does not have the C compiler optimise.
    quick: bool


class FileTest:
    def __init__(self, path: Path, settings: Settings) -> None:
        self.path = path
        self.settings = settings
        self.expected = Expectations(path)

    def check(self) -> None:
        expected = self.expected
        for comment in expected.unread():
            raise Failure(f"this has an unknown key, or does not end as it should: {comment}")
        if not expected.has("diagnostics", "status", *RUN_KEYS, *C_KEYS, *DUMP_KEYS):
            if not self.settings.update:
                raise Failure("the file states no expectation")
        if expected.has("diagnostics"):
            self.check_diagnostics()
            if not self.is_program():
                return
        with tempfile.TemporaryDirectory(prefix="tenon-test-") as name:
            folder = Path(name)
            if expected.has(*C_KEYS):
                self.check_c(folder / "emitted")
            if expected.has(*DUMP_KEYS):
                self.check_dumps(folder / "dumped")
            self.check_run(folder, optimised=True)
            if not self.settings.quick:
                self.check_run(folder, optimised=False)

    def is_program(self) -> bool:
        expected = self.expected
        return expected.has(*RUN_KEYS, *C_KEYS, *DUMP_KEYS) or not expected.has("diagnostics")

    def inputs(self) -> list[str]:
        return [*self.expected.words("with"), self.path.name]

    def environment(self) -> dict[str, str]:
        """The usual stack is so large that millions of frames would go unnoticed."""
        return {"TENON_STACK": size for size in self.expected.values("stack")}

    def tenon(self, command: str, *options: str | Path) -> Finished:
        """Runs in the test's folder, so that diagnostics name its files briefly."""
        return run(
            [TENON, command, *self.expected.words("flags"), *self.inputs(), *options],
            self.path.parent,
            timeout=300,
        )

    def compare(self, key: str, actual: str, what: str, may_update: bool) -> None:
        actual = as_lines(actual)
        if self.settings.update and may_update and actual != self.expected.text(key):
            self.expected.rewrite(key, actual)
        require_same(what, self.expected.text(key), actual)

    def check_diagnostics(self) -> None:
        checked = self.tenon("check")
        if checked.status not in (0, 1):
            require_status("tenon check", checked, 1)
        self.compare("diagnostics", checked.stderr, "the output of tenon check", True)
        has_error = re.search(r'\berror: |"error"', checked.stderr) is not None
        require_status("tenon check", checked, int(has_error))
        if self.expected.has("status") and not self.is_program():
            require_status("tenon check", checked, int(self.expected.text("status")))

    def check_c(self, folder: Path) -> None:
        require_status("tenon emit", self.tenon("emit", "--verify", "-o", folder / "program.c"))
        text = decode((folder / "program.c").read_bytes())
        for key in C_KEYS:
            for pattern in self.expected.values(key):
                require_match("the C", text, pattern, wanted=key == "c-has")

    def check_dumps(self, folder: Path) -> None:
        dumps: dict[str, str] = {}
        for key in DUMP_KEYS:
            for line in self.expected.values(key):
                stage, separator, pattern = line.partition(": ")
                if not separator:
                    raise Failure(f"`{key}` takes `STAGE: REGEX`, not {line}")
                if stage not in dumps:
                    dumps[stage] = self.last_dump(stage, folder)
                what = f"the dump after `{stage}`"
                require_match(what, dumps[stage], pattern, wanted=key == "dump-has")

    def last_dump(self, stage: str, folder: Path) -> str:
        emitted = self.tenon("emit", f"--dump={stage}", "-o", folder / "program.c")
        require_status("tenon emit", emitted)
        dumps = DUMP_HEADING.split(emitted.stdout)[1:]
        if not dumps:
            raise Failure(f"`{stage}` did not run")
        return dumps[-1]

    def check_run(self, folder: Path, optimised: bool) -> None:
        mode = "" if optimised else " at -O0"
        c_level = "-O2" if optimised and not self.settings.quick else "-O0"
        options = ["--verify", "--cflags=" + " ".join([*STRICT_C89, c_level])]
        place = folder / ("default" if optimised else "O0")
        place.mkdir()
        built = self.tenon("build", *options, *([] if optimised else ["-O0"]), "-o", place / "test")
        require_status(f"tenon build{mode}", built)

        measures = optimised and self.expected.has("allocates-under", "allocates-over")
        ran = run(
            [place / "test"],
            place,
            stdin=self.expected.text("stdin"),
            environment=self.environment() | ({"TENON_STATS": "1"} if measures else {}),
        )
        self.check_output(ran, mode, measures)

    def check_output(self, ran: Finished, mode: str = "", measures: bool = False) -> None:
        require_status(f"the program{mode}", ran, int(self.expected.text("status") or 0))
        stderr = self.check_allocation(ran.stderr) if measures else ran.stderr
        self.compare("stdout", ran.stdout, f"standard output{mode}", not mode)
        self.compare("stderr", stderr, f"standard error{mode}", not mode)

    def check_allocation(self, stderr: str) -> str:
        """Gives standard error without its line of statistics."""
        statistics = STATISTICS.search(stderr)
        if not statistics:
            raise Failure("the program printed no statistics")
        allocated = int(statistics[1])
        for limit in self.expected.values("allocates-under"):
            if allocated >= int(limit):
                raise Failure(f"allocated {allocated} bytes, which is not under {limit}")
        for limit in self.expected.values("allocates-over"):
            if allocated <= int(limit):
                raise Failure(f"allocated {allocated} bytes, which is not over {limit}")
        return stderr[: statistics.start()]
