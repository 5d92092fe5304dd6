"""Composes a program from the forms in `forms/`. Its one argument is a size.

The notation is that of `generating/forms.py`, but the word in a hole is a kind of phrase rather
than a type. `rest | t: big` is any form of the kind `rest`, inside which `big` stands for @t.
A form that is marked `leaf` is all that may be chosen once the nesting is deep enough.
"""

import re
from dataclasses import dataclass
from functools import cache
from itertools import count
from pathlib import Path
from random import Random

from generating.forms import Choice, Form, Hole, Piece, parse_form

FOLDER = Path(__file__).parent

# The files that each family draws on.
FAMILIES = {
    "rounds": ["holding", "rounds"],
    "delayed": ["holding", "walks", "delayed"],
    "lazy": ["holding", "walks", "lazy"],
    "input": ["holding", "walks", "input"],
}
FAMILY_OF_SEED = ["rounds", "delayed", "rounds", "lazy", "delayed", "rounds", "input", "lazy"]
DEEPEST = 3

Scope = dict[str, str]


@dataclass(frozen=True)
class Program:
    name: str
    family: str
    text: str


@cache
def forms_in(theme: str) -> list[Form]:
    text = (FOLDER / "forms" / f"{theme}.forms").read_text()
    text = re.sub(r"^--.*\n", "", text, flags=re.MULTILINE)
    return [parse_form(theme, each) for each in re.split(r"\n(?=\d)", text.strip())]


def indented_like(text: str, before: str) -> str:
    """Indents the later lines of a phrase that starts in the middle of a line."""
    line = before.rpartition("\n")[2]
    margin = len(line) - len(line.lstrip()) + (2 if line.strip() else 0)
    return text.replace("\n", "\n" + " " * margin)


class Composer:
    def __init__(self, seed: int, family: str) -> None:
        self.random = Random(seed)
        self.forms = [form for theme in FAMILIES[family] for form in forms_in(theme)]
        self.deepest = self.random.randint(1, DEEPEST)
        self.numbers = count(1)

    def choose(self, kind: str, enclosing: list[str]) -> Form:
        forms = [form for form in self.forms if form.type.name == kind]
        if enclosing.count(kind) >= self.deepest:
            forms = [form for form in forms if form.is_leaf] or forms
        return self.random.choices(forms, [form.weight for form in forms])[0]

    def decided(self, pieces: list[Piece]) -> list[Piece]:
        """Takes one alternative of each choice."""
        result: list[Piece] = []
        for piece in pieces:
            if isinstance(piece, Choice):
                result += self.decided(self.random.choice(piece.alternatives))
            else:
                result.append(piece)
        return result

    def phrase(self, kind: str, scope: Scope, enclosing: list[str]) -> str:
        if kind in scope:
            return scope[kind]
        number = next(self.numbers)
        text = ""
        for piece in self.decided(self.choose(kind, enclosing).pieces):
            if isinstance(piece, Hole):
                bound = {each.type.name: f"{each.name}{number}" for each in piece.bindings}
                inner = self.phrase(piece.type.name, scope | bound, [*enclosing, kind])
                text += indented_like(inner, text)
            else:
                text += re.sub(r"@(\w+)", rf"\g<1>{number}", str(piece))
        return text


def compose(seed: int, family: str | None = None) -> Program:
    family = family or FAMILY_OF_SEED[seed % len(FAMILY_OF_SEED)]
    body = Composer(seed, family).phrase("program", {}, [])
    suffix = "rml" if family == "lazy" else "sml"
    prelude = (FOLDER / "prelude.sml").read_text()
    return Program(f"space-{seed}.{suffix}", family, f"{prelude}\n{body}\n")
