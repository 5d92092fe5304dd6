"""What a tool needs to compile tenon's C++ outside the build: includes, flags and units."""

import re
from functools import cache
from pathlib import Path

from .process import BUILD, ROOT

INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
ENTRY_POINT = re.compile(r"^int main\(", re.MULTILINE)


@cache
def direct_includes(path: Path) -> list[Path]:
    names = INCLUDE.findall(path.read_text())
    candidates = (folder / name for name in names for folder in (path.parent, ROOT / "src"))
    return [candidate.resolve() for candidate in candidates if candidate.exists()]


def with_includes(path: Path) -> set[Path]:
    found = {path}
    pending = [path]
    while pending:
        new = set(direct_includes(pending.pop())) - found
        found |= new
        pending += new
    return found


@cache
def compile_flags() -> list[str]:
    """The macros and system folders that any file of the build is given."""
    commands = (BUILD / "compile_commands.json").read_text()
    found = re.findall(r" (-D\w\S*|-I/\S+|-isystem ?/\S+)", commands)
    flags = " ".join(sorted(set(found))).split()
    return ["-std=c++20", f"-I{ROOT / 'src'}", f"-I{BUILD / 'src'}", *flags]


def stands_alone(path: Path) -> bool:
    """Tests, programs and grammars reuse one another's private names."""
    is_program = ENTRY_POINT.search(path.read_text()) is not None
    return is_program or path.stem.endswith("_grammar") or not path.is_relative_to(ROOT / "src")


def unity_groups(files: list[Path]) -> dict[Path, list[Path]]:
    """Reading the standard headers is most of the work, so a folder's files are read as one.

    That also shows that no two of them define the same private name, which a unity build needs.
    """
    groups: dict[Path, list[Path]] = {}
    for path in files:
        folder = ROOT.joinpath(*path.relative_to(ROOT).parts[:2])
        groups.setdefault(path if stands_alone(path) else folder, []).append(path)
    return groups
