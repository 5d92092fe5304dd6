"""Runs checks side by side, and reports them in order."""

import argparse
import difflib
import os
import time
import traceback
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice

from .process import ROOT, Command, Finished, encode, run

LONGEST_EXCERPT = 40


@dataclass(frozen=True)
class Result:
    name: str
    complaint: str = ""
    skipped: bool = False


Job = Callable[[], list[Result]]


class Failure(Exception):
    """Ends a check, with what went wrong."""


def excerpt(lines: Iterable[str]) -> str:
    shown = list(islice(lines, LONGEST_EXCERPT + 1))
    if len(shown) > LONGEST_EXCERPT:
        shown[-1] = "..."
    return "\n".join(shown)


def require_same(what: str, expected: str, actual: str) -> None:
    if expected != actual:
        difference = difflib.unified_diff(
            expected.split("\n"), actual.split("\n"), "expected", "actual", n=1, lineterm=""
        )
        raise Failure(f"{what} differs\n{excerpt(difference)}")


def require_status(what: str, finished: Finished, status: int = 0) -> None:
    if finished.status != status:
        raise Failure(f"{what} {finished.ending()}\n{excerpt(finished.stderr.splitlines())}")


def require_clean(command: Command) -> None:
    finished = run(command, ROOT, timeout=900, merge_output=True)
    if finished.status != 0:
        raise Failure(f"{finished.ending()}\n{excerpt(finished.stdout.splitlines())}")


def single_check(name: str, check: Callable[[], None]) -> Job:
    def job() -> list[Result]:
        try:
            check()
        except Failure as failure:
            return [Result(name, str(failure))]
        except Exception:
            # A bad pattern in one test, or a missing linter, must not end the other checks.
            return [Result(name, traceback.format_exc())]
        return [Result(name)]

    return job


def add_common_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count(), help="checks at a time")
    parser.add_argument("-v", "--verbose", action="store_true", help="list passes, with times")


def timed(job: Job) -> tuple[list[Result], float]:
    start = time.monotonic()
    results = job()
    return results, time.monotonic() - start


def report(result: Result, seconds: float, verbose: bool) -> None:
    complaint = encode(result.complaint).decode("utf-8", "replace").rstrip()
    if result.skipped:
        print(f"SKIP {result.name}: {complaint}", flush=True)
    elif complaint:
        print(f"FAIL {result.name}: " + complaint.replace("\n", "\n    "), flush=True)
    elif verbose:
        print(f"ok   {result.name} ({seconds:.1f} s)", flush=True)


def run_jobs(jobs: Iterable[Job], options: argparse.Namespace, may_be_empty: bool = False) -> int:
    """Ends with the line `N passed, N failed`, and gives the exit status."""
    passed = failed = 0
    pool = ThreadPoolExecutor(options.jobs)
    try:
        for results, seconds in pool.map(timed, jobs):
            for result in results:
                report(result, seconds / len(results), options.verbose)
                passed += not result.skipped and not result.complaint
                failed += not result.skipped and bool(result.complaint)
    finally:
        pool.shutdown(cancel_futures=True)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not (passed or may_be_empty) else 0
