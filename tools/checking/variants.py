"""The other ways in which file tests can be built and run. See docs/portability.md."""

from dataclasses import dataclass, field, replace

from .process import STRICT_C89


@dataclass(frozen=True)
class Variant:
    name: str
    # Compiles the emitted C. Where it is empty, `tenon run` does all the work.
    compiler: list[str] = field(default_factory=list)
    tenon_flags: list[str] = field(default_factory=list)
    # The words before the program, such as an emulator.
    runner: list[str] = field(default_factory=list)
    # The GNU name of another machine, whose libraries are in the sysroot.
    machine: str = ""
    only_compiles: bool = False
    # Matches the message of a build that rightly refuses a program. That test is skipped.
    refusal: str = ""
    # Programs that must be installed, besides the compiler and the runner.
    needs: list[str] = field(default_factory=list)
    # Seconds for one run.
    timeout: float = 300


GCC = ["gcc", *STRICT_C89]
CLANG = ["clang", *STRICT_C89]
SANITISERS = ["-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"]
AS_CPP = ["-x", "c++", "-pedantic-errors", "-Wall", "-Wextra", "-Werror"]
STRESS = "-DTN_STRESS=1000"


def emulated(name: str, machine: str, level: str) -> Variant:
    # Without -std=c89, as most people build, gcc at -O2 is free to fuse a product with a sum.
    compiler = [f"{machine}-gcc", "-pedantic-errors", "-Wall", "-Wextra", "-Werror", f"-{level}"]
    runner = [f"qemu-{name}", "-L", f"/usr/{machine}"]
    return Variant(f"{name}-{level}", compiler, runner=runner, machine=machine)


def interpreted(stage: str) -> Variant:
    refusal = "a program with exports cannot be interpreted"
    flags = [f"--interpret={stage}"]
    return Variant(f"interpret-{stage}", tenon_flags=flags, refusal=refusal, timeout=3600)


def through_ada(level: str) -> Variant:
    """`level` is GNAT's. A test that is about C, or that has a C host, is refused."""
    return Variant(
        f"ada-{level}",
        tenon_flags=["--target=ada", f"--cflags=-{level}"],
        refusal=r"has no Ada text|are only for C|exports has no `main`",
        needs=["gnatmake"],
    )


def in_arena(variant: Variant) -> Variant:
    return replace(variant, name=f"{variant.name}-arena", tenon_flags=["--memory=arena"])


MACHINES = {
    "arm": "arm-linux-gnueabihf",
    "aarch64": "aarch64-linux-gnu",
    "s390x": "s390x-linux-gnu",
}

VARIANTS = [
    Variant("tcc", ["tcc"]),
    Variant("g++", ["g++", *AS_CPP]),
    Variant("clang++", ["clang++", *AS_CPP]),
    Variant("no-extensions", [*GCC, "-DTN_NO_EXTENSIONS"]),
    # glibc's headers need gcc to admit what it is, but not clang. HUGE_VAL is then 1e10000.
    Variant("not-gnu", [*CLANG, "-U__GNUC__", "-Wno-literal-range"]),
    Variant("sanitise-O0", [*GCC, *SANITISERS, "-O0"]),
    Variant("sanitise-O3", [*GCC, *SANITISERS, "-O3"]),
    in_arena(Variant("sanitise", [*CLANG, *SANITISERS, STRESS, "-O0"])),
    Variant("stress-O0", [*GCC, STRESS, "-O0"]),
    Variant("stress-O2", [*GCC, STRESS, "-O2"]),
    *[emulated(*machine, level) for machine in MACHINES.items() for level in ["O0", "O2"]],
    Variant(
        "mingw",
        ["x86_64-w64-mingw32-gcc", *STRICT_C89],
        machine="x86_64-w64-mingw32",
        only_compiles=True,
        refusal=r"#error .*needs POSIX",
    ),
    *map(interpreted, ["sil", "last", "all"]),
    *[through_ada(level) for level in ["O0", "O2"]],
]
