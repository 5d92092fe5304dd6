"""Runs one libFuzzer program until it has had its processor time, over one run or several."""

import hashlib
import re
import signal
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from threading import Event

from .process import decode, processor_seconds
from .results import Failure, excerpt

LONGEST_INPUT = 4096
SECONDS_FOR_A_HANG = 60
COMMAND = f"""./fuzzer -timeout={SECONDS_FOR_A_HANG} -max_len={LONGEST_INPUT} -dict=dictionary
    -verbosity=0 -print_funcs=0 -print_final_stats=1 corpus""".split()


@dataclass(frozen=True)
class Totals:
    seconds: float
    inputs: int

    def __str__(self) -> str:
        return f"{self.inputs} inputs in {self.seconds:.0f} seconds of processor time"


def record_path(folder: Path) -> Path:
    """One line for each run. It is named for the fuzzer, so a changed parser starts from zero."""
    digest = hashlib.sha1((folder / "fuzzer").read_bytes()).hexdigest()
    return folder / f"runs-{digest[:12]}"


def totals(folder: Path) -> Totals:
    record = record_path(folder)
    runs = [line.split() for line in record.read_text().splitlines()] if record.exists() else []
    return Totals(sum(float(run[0]) for run in runs), sum(int(run[1]) for run in runs))


def run_for(folder: Path, seconds: float, stop: Event) -> tuple[int, float]:
    """Gives the exit status and the time used. libFuzzer's own limit would go by the clock."""
    used = 0.0
    with (folder / "log").open("wb") as log:
        with subprocess.Popen(COMMAND, cwd=folder, stderr=log, process_group=0) as child:
            while child.poll() is None and used < seconds and not stop.is_set():
                used = processor_seconds(child.pid)
                time.sleep(0.5)
            # On this it stops between two inputs. On SIGINT or SIGTERM it may deadlock.
            child.send_signal(signal.SIGUSR1)
    return child.returncode, used


def fuzz_until(folder: Path, seconds: float, stop: Event) -> None:
    """An interrupted run counts, but one that finds a fault does not."""
    remaining = seconds - totals(folder).seconds
    if remaining <= 0:
        return
    if stop.is_set():
        raise Failure("interrupted before its turn")
    record = record_path(folder)
    status, used = run_for(folder, remaining, stop)
    log = decode((folder / "log").read_bytes())
    executions = re.search(r"number_of_executed_units: (\d+)", log)
    if status != 0 or not executions:
        raise Failure(f"the fuzzer has left its input in {folder}\n{excerpt(log.splitlines())}")
    with record.open("a") as runs:
        print(used, executions[1], file=runs)
    if used < remaining:
        raise Failure(f"interrupted after {totals(folder)}")
