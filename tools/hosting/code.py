"""Code that is written twice: in C for tenon's side, and in ML for Poly/ML's.

All the files of a component are one tree of phrases, so that the shrinker can drop a declaration
from all of them at once. A mark in the text says which file the text after it belongs to.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from generating.phrases import Marked, Part, Phrase

TEMPLATE, CLAUSE, PROGRAM, HOST, MAIN = MARKS = [f"\f{index}" for index in range(5)]
QUOTE = "\v"


class Code(NamedTuple):
    c: str
    ml: str

    def part(self) -> Marked:
        return Marked(rml=self.c, plain=self.ml)


def same(text: str) -> Code:
    return Code(text, text)


def applied(function: str, *arguments: Code) -> Code:
    """A call of a function that has the same name on both sides."""
    c, ml = (", ".join(argument[side] for argument in arguments) for side in (0, 1))
    return Code(f"{function}({c})", f"{function} ({ml})")


def statement(code: Code) -> Marked:
    return Marked(*(f"{text};\n" if text else "" for text in code))


def call(function: str, *arguments: Code) -> Marked:
    return statement(applied(function, *arguments))


def say(word: str) -> Marked:
    return call("say", same(f'"{word}"'))


def conditional(test: Code, body: Iterable[Part]) -> Phrase:
    opening = Code(f"if ({test.c}) {{\n", f"if {test.ml} then (\n")
    return Phrase([opening.part(), *body, Code("}\n", "()) else ();\n").part()])


def block(declarations: Iterable[Part], body: Iterable[Part]) -> Phrase:
    opening, middle, closing = Code("{\n", "let\n"), Code("", "in\n"), Code("}\n", "() end;\n")
    return Phrase([opening.part(), *declarations, middle.part(), *body, closing.part()])


def declaration(c_type: str, name: str) -> str:
    return f"{c_type}{'' if c_type.endswith('*') else ' '}{name}"


def c_list(items: Iterable[str]) -> str:
    return ", ".join(item for item in items if item)


def sections(text: str) -> dict[str, str]:
    """What follows each mark. Text between two `QUOTE`s becomes an ML string."""
    text = re.sub(f"{QUOTE}(.*?){QUOTE}", ml_string, text, flags=re.DOTALL)
    found: dict[str, str] = defaultdict(str)
    for mark, piece in re.findall("(\f.)([^\f]*)", text):
        found[mark] += piece
    return found


def ml_string(quoted: re.Match[str]) -> str:
    lines = (json.dumps(line)[1:-1] for line in quoted[1].splitlines())
    return '"' + "\\n\\\n    \\".join(lines) + '"'


def indented(c: str) -> str:
    lines, depth = [], 0
    for line in c.splitlines():
        depth -= line.startswith("}")
        lines.append("  " * depth + line)
        depth += line.endswith("{")
    return "\n".join(lines) + "\n"
