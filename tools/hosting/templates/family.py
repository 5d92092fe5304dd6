"""Puts several templates together, as one with its program and its host."""

from generating.choices import Dialect
from generating.phrases import Phrase
from hosting.code import CLAUSE, MAIN, PROGRAM, sections
from hosting.components import Component
from hosting.files import support
from hosting.headers.family import Modelled, header_of
from hosting.templates.components import EXPORTS, USES, TemplateMaker


class Templates(Modelled):
    name = "template"
    inputs = ["client.tmpl", "types.sml", "glue.tmpl", "program.rml", "script.c"]

    def component(self, seed: int, dialect: Dialect) -> Component:
        return TemplateMaker(seed, dialect).component()

    def files(self, phrase: Phrase) -> dict[str, str]:
        text = sections(f"{MAIN}program_init();\n{phrase.text()}")
        clause = f'export\n  val replay : unit -> unit "replay"\n{text[EXPORTS]}end\n'
        return self.host_files(text, "api.h", "program.h") | {
            "api.h": header_of(text),
            "types.sml": f"{support('client.sml')}\n{text[PROGRAM]}",
            "glue.tmpl": f'template Glue\n  header "api.h"\n{text[CLAUSE]}end\n',
            "program.rml": f"{clause}\n{text[USES]}",
        }
