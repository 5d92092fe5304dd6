"""Reads the forms of random expressions from `forms/`, where each file has one theme.

A form is a heading and then indented SML with holes:

    3 A list, loop
      map (fn @x => `A | x: B`) `B list`

The heading has a weight, the type of the whole, and any of these marks:

    leaf        it may end the recursion, so its holes have smaller types
    loop        it runs its holes several times, so it is not nested deeply
    given T     it needs something in scope whose type matches T

In the text:

    `T`                     an expression of the type T
    `T | x: U, y: V`        one that may also use @x and @y
    `T | exception x: U`    one that may also raise and handle @x
    `leaf T`                a small one
    `rules T -> U`          the rules of a match
    `given`                 the thing in scope that the heading asks for
    @x                      a new name
    $A, %I                  the type that A stands for; the structure of the number type I
    ?A                      a function that prints a value of the type A
    {{ a || b }}            one of several texts
    {+ a +}, {- b -}        text for tenon alone, and for Poly/ML alone

A capital letter in a type is an unknown. E admits equality, S holds no function, I is an int type,
V and W are word types, N is either, and the rest are any type. R is the type of the whole.

Every form must end whatever fills its holes, so that a shrunken program ends too.
"""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

from generating.phrases import MARKED, Marked, marked
from generating.types import Type, parse_type, unknowns

FOLDER = Path(__file__).with_name("forms")
TOKEN = re.compile(r"(`[^`]*`|\{\{|\|\||\}\}|" + MARKED + ")", re.DOTALL)
SMALLEST_EXPRESSION = 6


class Binding(NamedTuple):
    name: str
    type: Type
    is_exception: bool


class Hole(NamedTuple):
    kind: str
    type: Type
    bindings: list[Binding]


class Choice(NamedTuple):
    alternatives: list[list["Piece"]]


Piece = str | Marked | Hole | Choice


@dataclass
class Form:
    theme: str
    weight: int
    type: Type
    given: Type | None
    is_leaf: bool
    is_loop: bool
    pieces: list[Piece]
    unknowns: list[str]
    size: int


def parse_hole(text: str) -> Hole:
    head, _, tail = text.partition("|")
    bindings = []
    for binding in tail.split(",") if tail else []:
        names, written = binding.split(":")
        bindings.append(Binding(names.split()[-1], parse_type(written), "exception" in names))
    if head == "given":
        return Hole("given", Type("given"), bindings)
    kind = head.split()[0] if head.startswith(("rules ", "leaf ")) else ""
    return Hole(kind or "expression", parse_type(head.removeprefix(kind)), bindings)


def parse_alternatives(tokens: list[str]) -> list[list[Piece]]:
    """Takes tokens from the end of the list, up to the closing `}}` if there is one."""
    alternatives: list[list[Piece]] = [[]]
    while tokens and (token := tokens.pop()) != "}}":
        if token == "||":
            alternatives.append([])
        elif token == "{{":
            alternatives[-1].append(Choice(parse_alternatives(tokens)))
        elif token.startswith(("{+", "{-")):
            alternatives[-1].append(marked(token))
        else:
            alternatives[-1].append(parse_hole(token[1:-1]) if token[:1] == "`" else token)
    return alternatives


def size_of(pieces: list[Piece]) -> int:
    """About how many characters they give at least."""
    size = 0
    for piece in pieces:
        if isinstance(piece, Choice):
            size += sum(map(size_of, piece.alternatives)) // len(piece.alternatives)
        elif isinstance(piece, str):
            size += len(" ".join(piece.split()))
        elif isinstance(piece, Hole):
            size += SMALLEST_EXPRESSION
    return size


def parse_form(theme: str, text: str) -> Form:
    heading, body = text.split("\n", 1)
    weight, heading = heading.split(" ", 1)
    written, *marks = heading.split(", ")
    given = [parse_type(mark.removeprefix("given ")) for mark in marks if "given " in mark]
    body = re.sub(r"(?<=\{\{)\s+|\s+(?=\}\}|\|\|)|(?<=\|\|)\s+", "", dedent(body).strip())
    pieces = parse_alternatives(TOKEN.split(body)[::-1])[0]
    mentions = " ".join(re.findall(r"`[^`]*`|[$%?][A-Z]", body))
    letters = {*re.findall(r"\b[A-Z]\b", mentions), *unknowns(parse_type(written))}
    return Form(
        theme=theme,
        weight=int(weight),
        type=parse_type(written),
        given=given[0] if given else None,
        is_leaf="leaf" in marks,
        is_loop="loop" in marks,
        pieces=pieces,
        unknowns=sorted(letters),
        size=size_of(pieces),
    )


@cache
def all_forms() -> list[Form]:
    """Those that any program may use."""
    return forms_in(FOLDER)


@cache
def basis_forms() -> list[Form]:
    """Those that need `basis_prelude.sml`."""
    return forms_in(FOLDER / "basis")


def forms_in(folder: Path) -> list[Form]:
    forms = []
    for path in sorted(folder.glob("*.forms")):
        text = re.sub(r"^--.*\n", "", path.read_text(), flags=re.MULTILINE)
        forms += [parse_form(path.stem, each) for each in re.split(r"\n(?=\d)", text.strip())]
    return forms
