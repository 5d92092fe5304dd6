"""How each compiler turns a benchmark program into an executable."""

import hashlib
import subprocess
import tempfile
from pathlib import Path

from benchmarking.programs import Program


class BenchError(Exception):
    """One compiler could not build or run one program."""


def require(command: list[str]) -> None:
    try:
        ran = subprocess.run(command, capture_output=True, text=True, errors="replace")
    except OSError as error:
        raise BenchError(f"cannot run {command[0]}: {error.strerror}") from error
    if ran.returncode != 0:
        raise BenchError(f"does not compile: {(ran.stdout + ran.stderr)[-300:].strip()}")


def digest_of(words: list[str], text: bytes) -> str:
    return hashlib.sha256(repr(words).encode() + text).hexdigest()[:12]


class Compiler:
    """Builds a program, unless the work folder already has the same executable."""

    output_flag = "-o"

    def __init__(self, name: str, command: list[str]) -> None:
        self.name = name
        self.command = command

    def source(self, program: Program) -> tuple[bytes, str]:
        """The text to compile, and the extension of its file."""
        return program.text("val ()"), program.source.suffix

    def flags(self, program: Program) -> list[str]:
        return []

    def further_inputs(self) -> list[str]:
        """The files that follow the program's."""
        return []

    def arguments(self, program: Program) -> list[str]:
        """What the executable is given."""
        return []

    def executable_for(self, source: Path, program: Program) -> Path:
        return source.with_suffix("")

    def build(self, program: Program, work: Path) -> list[str]:
        """The command that runs the program."""
        text, extension = self.source(program)
        command = [*self.command, *self.flags(program)]
        source = work / f"{program.name}-{digest_of(command, text)}{extension}"
        source.write_bytes(text)
        executable = self.executable_for(source, program)
        if not executable.exists():
            inputs = [str(source), *self.further_inputs()]
            require([*command, self.output_flag, str(executable), *inputs])
        return [str(executable), *self.arguments(program)]


class Tenon(Compiler):
    def __init__(self, name: str, binary: Path, flags: list[str]) -> None:
        super().__init__(name, [str(binary), "build", *flags])

    def flags(self, program: Program) -> list[str]:
        return ["--int=32"] if program.int32 else []

    def executable_for(self, source: Path, program: Program) -> Path:
        """tenon is being worked on, so an executable is known by the text that tenon emits."""
        binary, _, *flags = [*self.command, *self.flags(program)]
        name = "program.adb" if "--target=ada" in flags else "program.c"
        with tempfile.TemporaryDirectory() as folder:
            inputs = [str(source), *self.further_inputs()]
            require([binary, "emit", *flags, "-o", f"{folder}/{name}", *inputs])
            emitted = b"".join(path.read_bytes() for path in sorted(Path(folder).iterdir()))
        return source.with_name(f"{source.stem}-{digest_of([], emitted)}")


class TenonComponent(Tenon):
    """The program as a component, which a small host calls once."""

    def source(self, program: Program) -> tuple[bytes, str]:
        return program.text("fun benchMain ()"), program.source.suffix

    def further_inputs(self) -> list[str]:
        return [str(Path(__file__).parent / name) for name in ["bench.rml", "host.c"]]


class PolyML(Compiler):
    def __init__(self, command: str) -> None:
        super().__init__("Poly/ML", [command])

    def source(self, program: Program) -> tuple[bytes, str]:
        return program.text("fun main ()"), ".sml"


class MLton(Compiler):
    output_flag = "-output"

    def __init__(self, command: str) -> None:
        super().__init__("MLton", [command])

    def flags(self, program: Program) -> list[str]:
        return [] if program.int32 else ["-default-type", "int64", "-default-type", "word64"]


class Ghc(Compiler):
    """Compiles the program's twin, NAME.hs, which takes the count as its argument."""

    def __init__(self, command: str) -> None:
        super().__init__("GHC", [command, "-O2", "-v0"])

    def source(self, program: Program) -> tuple[bytes, str]:
        twin = program.source.with_suffix(".hs")
        if not twin.is_file():
            raise BenchError(f"there is no {twin.name}")
        return twin.read_bytes(), ".hs"

    def arguments(self, program: Program) -> list[str]:
        return [str(program.count)]
