"""The checks on C++: clang-tidy, and the order of the folders."""

import hashlib
import tempfile
from functools import cache
from pathlib import Path

from .cpp_sources import compile_flags, direct_includes, with_includes
from .process import BUILD, ROOT, run
from .results import Failure, require_clean

# Each folder of src/ may include only itself and those before it.
LAYERS = """support syntax core elaborate sil specialise optimise mil backend c interpret ada
    bind os load compile targets driver""".split()
PASSED = BUILD / "lint-cache"


@cache
def tidy_version() -> bytes:
    return run(["clang-tidy", "--version"], ROOT).stdout.encode()


def check_tidy(files: list[Path]) -> None:
    """A pass is remembered under a hash of everything that the files include from the project."""
    digest = hashlib.sha256(tidy_version())
    for source in sorted({ROOT / ".clang-tidy"}.union(*map(with_includes, files))):
        digest.update(source.read_bytes())
    record = PASSED / digest.hexdigest()
    if record.exists():
        return
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", dir=BUILD) as unit:
        unit.writelines(f'#include "{path}"\n' for path in files)
        unit.flush()
        options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
        checked = Path(unit.name) if len(files) > 1 else files[0]
        require_clean(["clang-tidy", *options, checked, "--", *compile_flags()])
    PASSED.mkdir(exist_ok=True)
    record.touch()


def layer_of(path: Path) -> str:
    return path.relative_to(ROOT / "src").parts[0]


def check_layers(files: list[Path]) -> None:
    complaints = []
    for path in (path for path in files if path.is_relative_to(ROOT / "src")):
        if layer_of(path) not in LAYERS:
            raise Failure(f"src/{layer_of(path)} has no place in the order of folders")
        allowed = LAYERS[: LAYERS.index(layer_of(path)) + 1]
        complaints += [
            f"{path.relative_to(ROOT)} includes {header.relative_to(ROOT)}, from a later folder"
            for header in direct_includes(path)
            if layer_of(header) not in allowed
        ]
    if complaints:
        raise Failure("\n".join(complaints))
