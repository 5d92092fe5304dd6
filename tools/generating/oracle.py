"""Asks Poly/ML what a program prints. One process serves many, since it is slow to start."""

import os
import re
import select
import subprocess
from pathlib import Path
from typing import NamedTuple

from checking.process import processor_seconds

FOLDER = Path(__file__).resolve().parent
ENDING = re.compile(rb"\n== (\w+) ?(.*)\n\Z")
SECONDS = 3
LONGEST_OUTPUT = 1 << 22
# What every program finds on `TextIO.stdIn`.
STANDARD_INPUT = "".join(f"{n} {n * n % 97} true,x{n % 7} ~{n}.5\n" for n in range(40))


class Expected(NamedTuple):
    """`uncaught` names the exception that ends the program, if one does."""

    output: str
    uncaught: str


class Refused(Exception):
    """Poly/ML does not compile the program."""


class TooHeavy(Exception):
    """The program takes too long, prints too much, or crashes Poly/ML's compiler."""


class Oracle:
    def __init__(self, folder: Path) -> None:
        self.source = folder.resolve() / "oracle-input.sml"
        self.scratch = folder / "oracle"
        self.scratch.mkdir(exist_ok=True)
        (self.scratch / "stdin").write_text(STANDARD_INPUT)
        self.servers: dict[int, subprocess.Popen[bytes]] = {}

    def server(self, int_bits: int) -> "subprocess.Popen[bytes]":
        if int_bits not in self.servers:
            command = ["poly", "-q", "--error-exit", "--gcthreads=1", "-H", "64", "--maxheap=1000"]
            command += ["--use", str(FOLDER / "oracle.sml"), "--eval", f"val intBits = {int_bits}"]
            for model in ("lazy_model.sml", "model.sml", "basis_model.sml"):
                command += ["--use", str(FOLDER / model)]
            command += ["--eval", "serve TextIO.restart"]
            pipe = subprocess.PIPE
            self.servers[int_bits] = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, bufsize=0, cwd=self.scratch
            )
        return self.servers[int_bits]

    def stop(self, int_bits: int) -> None:
        with self.servers.pop(int_bits) as server:
            server.kill()

    def close(self) -> None:
        for int_bits in list(self.servers):
            self.stop(int_bits)

    def run(self, text: str, int_bits: int) -> Expected:
        self.source.write_text(text)
        server = self.server(int_bits)
        assert server.stdin and server.stdout
        server.stdin.write(os.fsencode(self.source) + b"\n")
        reply, limit = bytearray(), processor_seconds(server.pid) + SECONDS
        while not (ending := ENDING.search(reply, max(0, len(reply) - 100))):
            if processor_seconds(server.pid) > limit or len(reply) > LONGEST_OUTPUT:
                self.stop(int_bits)
                raise TooHeavy()
            if not select.select([server.stdout], [], [], 0.5)[0]:
                continue
            if not (more := os.read(server.stdout.fileno(), 1 << 16)):
                self.stop(int_bits)
                raise Refused(f"Poly/ML ended: {reply[-1000:].decode('latin-1')}")
            reply += more
        output = reply[: ending.start()].decode("latin-1")
        if "unexpectedly raised while compiling" in output:
            raise TooHeavy()
        if ending[1] == b"refused":
            raise Refused(output[-2000:])
        return Expected(output, ending[2].decode())
