"""Runs a command with a time limit, and knows where things are."""

import os
import signal
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
TENON = Path(os.environ.get("TENON", BUILD / "tenon")).resolve()
STRICT_C89 = ["-std=c89", "-pedantic-errors", "-Wall", "-Wextra", "-Werror"]

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Finished:
    """The status is None for a command that ran out of time, and negative after a signal."""

    status: int | None
    stdout: str
    stderr: str

    def ending(self) -> str:
        if self.status is None:
            return "ran out of time"
        if self.status < 0:
            return f"was ended by {signal.Signals(-self.status).name}"
        return f"exited with {self.status}"


def decode(data: bytes) -> str:
    """Keeps every byte, so that output which is not UTF-8 still compares exactly."""
    return data.decode("utf-8", "surrogateescape")


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def processor_seconds(process: int) -> float:
    """What a running process has used. Unlike the clock, it does not depend on the load."""
    fields = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    user, system = fields[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def run(
    command: Command,
    folder: Path,
    *,
    stdin: str = "",
    environment: Mapping[str, str] | None = None,
    timeout: float = 120,
    merge_output: bool = False,
) -> Finished:
    """On a timeout, ends the command's children too: they are in a process group of their own."""
    with subprocess.Popen(
        command,
        cwd=folder,
        env={**os.environ, **(environment or {})},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT if merge_output else subprocess.PIPE,
        process_group=0,
    ) as child:
        try:
            stdout, stderr = child.communicate(encode(stdin), timeout)
        except subprocess.TimeoutExpired:
            os.killpg(child.pid, signal.SIGKILL)
            return Finished(None, "", "")
    return Finished(child.returncode, decode(stdout), decode(stderr or b""))
