"""The random choices of one program: its mix of features, its names, types and constants."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from generating import types
from generating.scope import Scope
from generating.types import BOOL, CHAR, EXN, INT, LARGE_INT, REAL, STRING, TEXT, UNIT, Type

Item = TypeVar("Item")

CONSTANTS = {
    BOOL: ["false", "true"],
    UNIT: ["()"],
    CHAR: ['#"a"', '#"b"', '#"0"', r'#"\000"', r'#"\127"', r'#"\128"', r'#"\255"'],
    STRING: ['""', '"a"', '"ab"', '"b"', '"hello"', r'"a\000b"', r'"\200z"'],
    REAL: ["0.0", "1.0", "~1.0", "0.5", "~0.0", "2.25", "0.1", "1E308", "~7.5"],
    Type("order"): ["LESS", "EQUAL", "GREATER"],
    Type("StringCvt.radix"): [f"StringCvt.{name}" for name in ("DEC", "DEC", "HEX", "OCT", "BIN")],
    TEXT: ['""'],
}
# A constant of the type `text` is a few of these, so that scanners find something in it.
WORDS_OF_TEXT = ["0", "1", "7", "12", "101", "255", "4096", "~3", "-40", "+5", "0x1F", "ff", "2.5"]
WORDS_OF_TEXT += ["1E2", "true", "false", "a", "Ab", "x y", ",", ",", "/", ".", r"\\n", r"\200"]
GAPS_OF_TEXT = ["", " ", " ", " ", ",", r"\n", r"\t"]
HEAVIEST_TYPE = 7
RECORDS = ["{a}", "{a,b}", "{a,b}", "{b,c,d}", "{2,z}"]


@dataclass(frozen=True)
class Dialect:
    """What the programs of one file have in common. Each number type makes a file dearer, and so
    does each of the themes of `forms/basis` that `basis` names."""

    int_bits: int
    numbers: tuple[Type, ...]
    lazy: bool
    basis: tuple[str, ...] = ()

    def bits(self, number: Type) -> int:
        if number == LARGE_INT:
            return 80
        return int("".join(filter(str.isdigit, number.name)) or self.int_bits)


class Choices(Random):
    """Each program favours different features, since some bugs need many of one kind."""

    def __init__(self, seed: int, dialect: Dialect) -> None:
        super().__init__(seed)
        self.dialect = dialect
        self.names_made = 0
        self.limit_rate = self.choice([0.0, 0.03, 0.1, 0.3])
        self.layer_rate = self.choice([0.05, 0.12, 0.5])
        rare = [BOOL, BOOL, STRING, CHAR, UNIT, REAL, EXN, *dialect.numbers, *dialect.numbers]
        self.scalars = [INT] * 4 + self.sample(rare, 4)
        shapes = ["*", "*", "->", "->", "{", "list", "list", "option", "ref", "array", "vector"]
        self.shapes = ["*", *self.sample(shapes, 4)]
        if dialect.lazy:
            self.shapes += ["stream", "stream", "susp"]

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def recent(self, items: Sequence[Item]) -> Item:
        """Favours the last."""
        return items[-1 - int(len(items) * self.random() ** 2)]

    def number(self) -> int:
        self.names_made += 1
        return self.names_made

    def name(self, stem: str) -> str:
        return f"{stem}{self.number()}"

    def new_type(self, scope: Scope, depth: int = 2) -> Type:
        if scope.paths and self.chance(0.2):
            return self.recent(list(scope.paths))
        if scope.datatypes and self.chance(0.3):
            declared = self.choice(list(scope.datatypes.values())).type
            return declared._replace(parts=tuple(self.new_type(scope, 0) for _ in declared.parts))
        if depth <= 0 or self.chance(0.35):
            return self.choice(self.scalars)
        return self.shaped(self.choice(self.shapes), scope, depth - 1)

    def shaped(self, shape: str, scope: Scope, depth: int) -> Type:
        def parts(count: int) -> tuple[Type, ...]:
            return tuple(self.new_type(scope, depth - index // 2) for index in range(count))

        if shape == "*":
            return types.product(*parts(self.choice([2, 2, 2, 2, 2, 3, 3, 4, 6])))
        if shape == "{":
            labels = self.choice(RECORDS)
            return Type(labels, parts(labels.count(",") + 1))
        if shape == "->":
            return types.arrow(*parts(2))
        return types.container(shape, *parts(1))

    def type_for(self, unknown: str, scope: Scope) -> Type:
        """Often one that is in scope, so that variables get used."""
        if unknown[0] in "IVWN":
            numbers = [INT, *self.dialect.numbers]
            return self.choice([each for each in numbers if types.admits(unknown, each)])
        for _ in range(4):
            known = scope.paths and self.chance(0.45)
            candidate = self.recent(list(scope.paths)) if known else self.new_type(scope)
            if types.admits(unknown, candidate) and weight_of(candidate, scope) <= HEAVIEST_TYPE:
                return candidate
        return INT

    def integer(self, number: Type) -> int:
        bits, signed = self.dialect.bits(number), number not in types.WORDS
        low, high = (-(1 << bits - 1), (1 << bits - 1) - 1) if signed else (0, (1 << bits) - 1)
        if self.chance(self.limit_rate if number == INT else 0.4):
            edge = self.choice([low, high, high, high // 2, bits, 1 << self.randrange(bits)])
            value = edge + self.choice([-2, -1, 0, 0, 0, 1, 2])
        else:
            value = self.choice([0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 7, 8, 10, 100, -1, -1, -2, -3])
        return max(low, min(high, value))

    def constant(self, of: Type) -> str | None:
        """None unless the type has constants."""
        if of == TEXT:
            words = self.choices(WORDS_OF_TEXT, k=self.choice([0, 1, 1, 2, 2, 3, 4, 6]))
            return '"' + "".join(word + self.choice(GAPS_OF_TEXT) for word in words) + '"'
        if of in CONSTANTS:
            return self.choice(CONSTANTS[of])
        return integer_text(of, self.integer(of)) if is_integer(of) else None


def weight_of(of: Type, scope: Scope) -> int:
    """About how many constants its smallest value takes to write."""
    for _, argument in scope.constructors(of)[:1]:
        return 1 + (weight_of(argument, scope) if argument else 0)
    copies = 2 if of.name in ("list", "array", "vector") else 1
    return 1 + copies * sum(weight_of(part, scope) for part in of.parts)


def is_integer(of: Type) -> bool:
    return of in types.INTS or of in types.WORDS or of == LARGE_INT


def integer_text(of: Type, value: int) -> str:
    text = f"0wx{value:X}" if of in types.WORDS else str(value).replace("-", "~")
    return text if of == INT and abs(value) < 1 << 30 else f"({text} : {of})"
