"""Compiles tenon's own sources under ASan and UBSan."""

from pathlib import Path

from .cpp_sources import with_includes
from .results import require_clean

CLANG = """clang++ -std=c++20 -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined
    -fno-sanitize-recover=all""".split()


def compile_if_changed(compiler: list[str], sources: list[Path], output: Path) -> Path:
    """Several sources are compiled as one unit, which reads the standard headers only once."""
    changed = max(path.stat().st_mtime for source in sources for path in with_includes(source))
    unit = output.with_suffix(".cpp")
    text = "".join(f'#include "{source}"\n' for source in sources)
    has_same_sources = unit.exists() and unit.read_text() == text
    if has_same_sources and output.exists() and output.stat().st_mtime >= changed:
        return output
    output.parent.mkdir(parents=True, exist_ok=True)
    output.unlink(missing_ok=True)
    unit.write_text(text)
    require_clean([*compiler, "-c", unit, "-o", output])
    return output
