"""Puts several components together, as the files that tenon and Poly/ML read."""

from pathlib import Path

from generating.choices import Dialect
from generating.phrases import Phrase
from generating.prelude import prelude
from hosting.code import CLAUSE, HOST, MAIN, PROGRAM, TEMPLATE, indented, sections
from hosting.components import Component

SUPPORT = Path(__file__).with_name("support")
SHARED_EXPORTS = '  val effects : unit -> string "effects"\n  val refuse : unit -> unit "refuse"\n'


def support(name: str) -> str:
    return (SUPPORT / name).read_text()


def whole(components: list[Component], dialect: Dialect) -> Phrase:
    """The short forms of the prelude print, which only the host may do."""
    common = Phrase(prelude(dialect.lazy))
    for paragraph in common.children():
        paragraph.shorter = None
    shared = support("shared.sml") + ";\n"
    return Phrase([PROGRAM, common, shared, *(component.phrase for component in components)])


def model_of(phrase: Phrase) -> str:
    text = sections(phrase.text(plain=True))
    host = f"fun end_step () = endStepWith effects;\n{text[HOST]}val () = (\n{text[MAIN]}())\n"
    return f"{support('model.sml')};\n{text[PROGRAM]}{host}"


def files_of(phrase: Phrase) -> dict[str, str]:
    """What tenon and the C compiler read. Components may export the same type."""
    text = sections(phrase.text())
    clause = "".join(dict.fromkeys(text[CLAUSE].splitlines(keepends=True)))
    script = f"{text[HOST]}int main(void) {{\n{text[MAIN]}return 0;\n}}\n"
    return {
        "glue.tmpl": support("glue.tmpl").removesuffix("end\n") + f"\n{text[TEMPLATE]}end\n",
        "program.rml": f"open Glue\n{text[PROGRAM]}",
        "component.rml": f"export\n{SHARED_EXPORTS}{clause}end\n",
        "script.c": f'#include "host.c"\n\n{indented(script)}',
        **{name: support(name) for name in ("host.c", "host.h", "common.c")},
    }
