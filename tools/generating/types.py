"""The types of random programs, and the patterns over them that forms are written with."""

import re
from collections.abc import Iterator
from typing import NamedTuple


class Type(NamedTuple):
    """A tuple's name is `*`, a function's `->`, and a record's its labels, as in `{a,b}`.

    The flags describe the constructor alone. A plain type holds no function, so storing its
    values in a ref cannot make a function call itself.
    """

    name: str
    parts: tuple["Type", ...] = ()
    plain: bool = True
    equality: bool = True

    def __str__(self) -> str:
        parts = [str(part) for part in self.parts]
        if self.name in ("*", "->"):
            return "(" + f" {self.name} ".join(parts) + ")"
        if self.is_product():
            fields = (f"{label} : {part}" for label, part in zip(self.labels(), parts))
            return "{" + ", ".join(fields) + "}"
        return " ".join([*parts, self.name])

    def is_product(self) -> bool:
        return self.name[0] in "*{"

    def labels(self) -> list[str]:
        if self.name == "*":
            return [str(index + 1) for index in range(len(self.parts))]
        return self.name[1:-1].split(",")

    def is_plain(self) -> bool:
        return self.plain and all(part.is_plain() for part in self.parts)

    def has_equality(self) -> bool:
        """Whether it is plain, and admits equality."""
        if self.name in ("ref", "array"):
            return self.is_plain()
        return self.plain and self.equality and all(part.has_equality() for part in self.parts)

    def within(self) -> Iterator["Type"]:
        yield self
        for part in self.parts:
            yield from part.within()


Substitution = dict[str, Type]

INT = Type("int")
WORD = Type("word")
BOOL = Type("bool")
UNIT = Type("unit")
CHAR = Type("char")
STRING = Type("string")
REAL = Type("real", equality=False)
EXN = Type("exn", plain=False, equality=False)
TEXT = Type("text")
LARGE_INT = Type("IntInf.int")
OTHER_INTS = [Type(f"Int{bits}.int") for bits in (8, 16, 32, 64)]
OTHER_WORDS = [Type(f"Word{bits}.word") for bits in (8, 16, 32, 64)]
INTS = [INT, *OTHER_INTS]
WORDS = [WORD, *OTHER_WORDS]
# Types of the Basis forms.
WITHOUT_EQUALITY = {"substring", "charTest", "TextIO.instream", "TextIO.StreamIO.instream"}
WITHOUT_EQUALITY |= {"ArraySlice.slice", "VectorSlice.slice", "Array2.array"}


def product(*parts: Type) -> Type:
    return Type("*", parts)


def arrow(argument: Type, result: Type) -> Type:
    return Type("->", (argument, result), plain=False, equality=False)


def container(name: str, item: Type) -> Type:
    """A suspension holds code, so it is not plain."""
    return Type(name, (item,), name not in ("stream", "susp"), name not in WITHOUT_EQUALITY)


def structure_of(number: Type) -> str:
    """`Int` for `int`, and `Word8` for `Word8.word`."""
    prefix = number.name.split(".")[0]
    return prefix[0].upper() + prefix[1:]


def substitute(within: Type, substitution: Substitution) -> Type:
    if not within.parts:
        return substitution.get(within.name, within)
    parts = tuple(substitute(part, substitution) for part in within.parts)
    return Type(within.name, parts, within.plain, within.equality)


def is_unknown(pattern: Type) -> bool:
    """An unknown is a capital letter, which `admits` explains, and perhaps a number."""
    return pattern.name[0].isupper() and "." not in pattern.name


def unknowns(pattern: Type) -> list[str]:
    return [part.name for part in pattern.within() if is_unknown(part)]


def admits(unknown: str, candidate: Type) -> bool:
    match unknown[0]:
        case "E":
            return candidate.has_equality()
        case "S":
            return candidate.is_plain()
        case "I":
            return candidate in INTS
        case "V" | "W":
            return candidate in WORDS
        case "N":
            return candidate in INTS or candidate in WORDS
    return True


def matches(pattern: Type, actual: Type, found: Substitution) -> bool:
    """Adds to `found` what the pattern's unknowns stand for."""
    if is_unknown(pattern):
        return admits(pattern.name, actual) and found.setdefault(pattern.name, actual) == actual
    if pattern.name != actual.name or len(pattern.parts) != len(actual.parts):
        return False
    return all(matches(*pair, found) for pair in zip(pattern.parts, actual.parts))


def parse_type(text: str) -> Type:
    """Reads a type in SML's notation, without records."""
    tokens = [*re.findall(r"[\w.]+|->|\S", text), ")"]
    tokens.reverse()

    def applied() -> Type:
        name = tokens.pop()
        ordinary = Type(name, equality=name not in WITHOUT_EQUALITY)
        named = {"real": REAL, "exn": EXN}.get(name, ordinary)
        result = bracketed() if name == "(" else named
        while tokens[-1][0].isalpha():
            result = container(tokens.pop(), result)
        return result

    def bracketed() -> Type:
        """Also takes the closing bracket."""
        parts = [applied()]
        while (separator := tokens.pop()) == "*":
            parts.append(applied())
        left = product(*parts) if len(parts) > 1 else parts[0]
        return arrow(left, bracketed()) if separator == "->" else left

    return bracketed()
