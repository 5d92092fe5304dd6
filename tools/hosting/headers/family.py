"""Puts several components together, as the files of one header and its implementation."""

from generating.choices import Dialect
from generating.oracle import Expected
from generating.phrases import Phrase
from hosting.code import CLAUSE, HOST, MAIN, PROGRAM, indented, sections
from hosting.components import Component
from hosting.family import Family
from hosting.files import support
from hosting.headers.components import HeaderMaker
from hosting.headers.layouts import EXPECTED, HEADER, RECORDS

SUPPORT = ["client.tmpl", "client.c", "client.h", "common.c"]
CLAUSE_START = 'export\n  header "api.h"\n  val replay () : () = "void replay(void)"\n'


def header_of(text: dict[str, str]) -> str:
    return indented(f'#ifndef API_H\n#define API_H\n#include "client.h"\n\n{text[HEADER]}#endif\n')


class Modelled(Family):
    """Its generator works out what each step prints, and writes that in a section."""

    inputs = ["client.tmpl", "program.rml", "script.c"]

    def whole(self, components: list[Component], dialect: Dialect) -> Phrase:
        return Phrase([each.phrase for each in components])

    def expected(self, phrase: Phrase, dialect: Dialect) -> Expected:
        return Expected(sections(phrase.text())[EXPECTED], "")

    def host_files(self, text: dict[str, str], *included: str) -> dict[str, str]:
        script = "".join(f'#include "{name}"\n' for name in ("client.c", *included))
        script += f"\n{text[HOST]}int main(void) {{\n{text[MAIN]}return 0;\n}}\n"
        return {"script.c": indented(script), **{name: support(name) for name in SUPPORT}}


class Headers(Modelled):
    name = "header"

    def component(self, seed: int, dialect: Dialect) -> Component:
        return HeaderMaker(seed, dialect).component()

    def files(self, phrase: Phrase) -> dict[str, str]:
        text = sections(phrase.text())
        program = f"{CLAUSE_START}{text[CLAUSE]}end\n\n{support('client.sml')}\n{text[PROGRAM]}"
        program += text[RECORDS]
        return {"api.h": header_of(text), "program.rml": program} | self.host_files(text, "api.h")
