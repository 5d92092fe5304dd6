"""Runs a file test in several variants, which share its emitted C."""

import hashlib
import json
import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .file_tests import FileTest, Settings
from .process import BUILD, TENON, Command, Finished, decode, encode, run
from .results import Failure, Result, require_status
from .variants import Variant

RECORDS = BUILD / "variants"
FAILED = "failed"
# Those that can serve a machine for which Debian has no such library.
PORTABLE_HEADERS = ["gc.h", "gc", "zlib.h", "zconf.h", "sqlite3.h", "x86_64-linux-gnu/gmp.h"]


@dataclass(frozen=True)
class Plan:
    variants: list[Variant]
    sysroot: Path
    # Empty for every test, `failed`, or `changed`, which adds those with new C or expectations.
    rerun: str


@dataclass(frozen=True)
class Emitted:
    sources: list[Path]
    compile_flags: list[str]
    link_flags: list[str]
    text: bytes


class Skip(Exception):
    """Ends a check that does not apply, with the reason."""


def missing_programs(variant: Variant) -> list[str]:
    programs = [*variant.compiler[:1], *variant.runner[:1], *variant.needs]
    return [program for program in programs if not shutil.which(program)]


def require_success(variant: Variant, what: str, finished: Finished) -> None:
    if finished.status != 0 and variant.refusal:
        if refusal := re.search(variant.refusal, finished.stderr):
            raise Skip(refusal[0])
    require_status(what, finished)


class VariantTest:
    def __init__(self, path: Path, name: str, plan: Plan) -> None:
        self.test = FileTest(path, Settings(update=False, quick=True))
        self.name = name
        self.plan = plan
        self.emitted: dict[str, Emitted] = {}

    def check_all(self) -> list[Result]:
        if not self.test.is_program():
            return []
        with tempfile.TemporaryDirectory(prefix="tenon-test-") as folder:
            results = [self.check(variant, Path(folder)) for variant in self.plan.variants]
        return [result for result in results if result]

    def check(self, variant: Variant, folder: Path) -> Result | None:
        """Gives nothing for a test that need not run again."""
        title = f"{self.name} [{variant.name}]"
        record = RECORDS / variant.name / self.name.replace("/", "%")
        previous = record.read_text() if record.exists() else ""
        if self.plan.rerun == "failed" and previous != FAILED:
            return None
        record.parent.mkdir(parents=True, exist_ok=True)
        try:
            self.require_applicable(variant)
            digest = self.digest(variant, folder)
            if self.plan.rerun == "changed" and digest == previous:
                return None
            self.build_and_run(variant, folder)
        except Skip as reason:
            record.unlink(missing_ok=True)
            return Result(title, str(reason), skipped=True)
        except Failure as failure:
            record.write_text(FAILED)
            return Result(title, str(failure))
        record.write_text(digest)
        return Result(title)

    def require_applicable(self, variant: Variant) -> None:
        reason = self.test.expected.reason_to_skip(variant.name)
        if reason is not None:
            raise Skip(reason)

    def digest(self, variant: Variant, folder: Path) -> str:
        product = self.emit(variant, folder).text if variant.compiler else TENON.read_bytes()
        recipe = encode(repr(variant) + self.test.expected.source)
        return hashlib.sha256(recipe + product).hexdigest()

    def emit(self, variant: Variant, folder: Path) -> Emitted:
        key = " ".join(variant.tenon_flags)
        if key in self.emitted:
            return self.emitted[key]
        place = Path(tempfile.mkdtemp(dir=folder))
        output = place / f"{self.program_name()}.c"
        finished = self.test.tenon("emit", *variant.tenon_flags, "--report=json", "-o", output)
        require_success(variant, "tenon emit", finished)
        report = json.loads(finished.stdout)
        files = [*map(Path, report["files"])]
        files += [self.test.path.parent / word for word in self.test.inputs() if word[-2:] == ".c"]
        self.emitted[key] = Emitted(
            [file for file in files if file.suffix == ".c"],
            [f"-I{place}", *report["cflags"]],
            report["link"],
            b"".join(file.read_bytes() for file in files),
        )
        return self.emitted[key]

    def program_name(self) -> str:
        """A host includes the header that is named after the file with the export clause."""
        for word in self.test.inputs():
            path = self.test.path.parent / word
            if path.suffix == ".rml" and re.search(r"^export\b", decode(path.read_bytes()), re.M):
                return path.stem
        return "program"

    def build_and_run(self, variant: Variant, folder: Path) -> None:
        place = folder / variant.name
        place.mkdir()
        if not variant.compiler:
            self.run_by_tenon(variant, place)
            return
        emitted = self.emit(variant, folder)
        command = [*variant.compiler, *emitted.compile_flags, *self.machine_flags(variant, place)]
        if variant.only_compiles:
            for source in emitted.sources:
                self.compile(variant, [*command, "-c", source, "-o", place / "test.o"])
            return
        output: Command = ["-o", place / "test"]
        self.compile(variant, [*command, *emitted.sources, *output, *emitted.link_flags])
        program: Command = [*variant.runner, *self.runner_flags(variant), place / "test"]
        self.test.check_output(self.execute(variant, program, place))

    def compile(self, variant: Variant, command: Command) -> None:
        compiled = run(command, self.test.path.parent, timeout=600)
        require_success(variant, variant.compiler[0], compiled)

    def execute(self, variant: Variant, command: Command, place: Path) -> Finished:
        stdin = self.test.expected.text("stdin")
        environment = self.test.environment()
        return run(command, place, stdin=stdin, environment=environment, timeout=variant.timeout)

    def run_by_tenon(self, variant: Variant, place: Path) -> None:
        """The program runs in an empty folder, and tenon's warnings are not part of its output."""
        beside = self.test.path.parent
        words = self.test.inputs()
        inputs = [str(beside / word) if (beside / word).exists() else word for word in words]
        arguments = [*self.test.expected.words("flags"), *inputs]
        ran = self.execute(variant, [TENON, "run", *variant.tenon_flags, *arguments], place)
        if variant.refusal and re.search(variant.refusal, ran.stderr):
            require_success(variant, "tenon run", ran)
        warnings = run([TENON, "check", *arguments], place).stderr if ran.stderr else ""
        self.test.check_output(Finished(ran.status, ran.stdout, ran.stderr.removeprefix(warnings)))

    def library_folders(self, variant: Variant) -> list[Path]:
        return [self.plan.sysroot / folder / variant.machine for folder in ("usr/lib", "lib")]

    def machine_flags(self, variant: Variant, place: Path) -> list[str]:
        if not variant.machine:
            return []
        if variant.only_compiles:
            for header in PORTABLE_HEADERS:
                (place / Path(header).name).symlink_to(Path("/usr/include") / header)
            return [f"-isystem{place}"]
        headers = self.plan.sysroot / "usr/include"
        flags = [f"-idirafter{headers / variant.machine}", f"-idirafter{headers}"]
        return flags + [f"-L{folder}" for folder in self.library_folders(variant)]

    def runner_flags(self, variant: Variant) -> list[str]:
        if not variant.machine:
            return []
        return ["-E", "LD_LIBRARY_PATH=" + ":".join(map(str, self.library_folders(variant)))]
