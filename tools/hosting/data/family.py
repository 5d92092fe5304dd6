"""Puts several components together, as one clause with its program and its host."""

from generating.choices import Dialect
from generating.phrases import Phrase
from hosting.code import CLAUSE, PROGRAM, sections
from hosting.components import Component
from hosting.data.components import data_component
from hosting.files import support
from hosting.headers.family import Modelled


class Data(Modelled):
    name = "data"

    def component(self, seed: int, dialect: Dialect) -> Component:
        return data_component(seed, dialect)

    def files(self, phrase: Phrase) -> dict[str, str]:
        """Components may name the same type."""
        text = sections(phrase.text())
        clause = "".join(dict.fromkeys(text[CLAUSE].splitlines(keepends=True)))
        start = 'export\n  val replay : unit -> unit "replay"\n'
        program = f"{start}{clause}end\n\n{support('client.sml')}\n{text[PROGRAM]}"
        own = {"program.rml": program, "data.c": support("data.c")}
        return own | self.host_files(text, "data.c")
