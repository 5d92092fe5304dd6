"""The types whose values cross as one C value. Each is one row of `table`."""

import zlib
from collections.abc import Callable
from dataclasses import dataclass

from generating import types
from generating.choices import Choices, Dialect, integer_text
from generating.scope import Variable
from generating.types import BOOL, CHAR, INT, REAL, STRING, Type, arrow, container, product
from hosting.code import Code, applied, same

REAL32 = Type("Real32.real", equality=False)
POINT = Type("point", equality=False)
BOX = Type("box", equality=False)
C_INTEGERS = {8: "char", 16: "short", 32: "int", 64: "long"}


@dataclass(frozen=True)
class Value:
    """
    `make`       gives a constant, in C and in the model
    `show`       prints one in C and in the model: a function of support/host.c and model.sml
    `zero`       is what a failed callback returns, in the model
    `trip`       is a function of the model that does what a trip through C does to a value
    `shower`     prints one within the component, if the expression generator cannot
    `members`    make and read one within the component, if the expression generator cannot
    `is_scalar`  says that it may be an element of a vector or array
    `is_kept`    says that it belongs to the collector, and that the host may keep it
    `is_owned`   says that it has a finaliser, so that C must not give back one that it got
    """

    type: Type
    c: str
    make: Callable[[Choices], Code]
    show: str
    zero: str = ""
    trip: str = ""
    shower: str = ""
    members: tuple[Variable, ...] = ()
    is_scalar: bool = False
    is_kept: bool = False
    is_owned: bool = False

    def after_trip(self, ml: str) -> str:
        return f"({self.trip} {ml})" if self.trip else ml


def one_of(*constants: tuple[str, str]) -> Callable[[Choices], Code]:
    return lambda choices: Code(*choices.choice(constants))


def integer(of: Type, dialect: Dialect) -> Value:
    is_word = of in types.WORDS

    def make(choices: Choices) -> Code:
        value = choices.integer(of)
        c = f"{value}UL" if is_word else f"{value}L" if value > -100 else f"({value + 1}L - 1)"
        return Code(c, integer_text(of, value))

    size = C_INTEGERS[dialect.bits(of)]
    c = f"unsigned {size}" if is_word else size.replace("char", "signed char")
    show = "show_word" if is_word else "show_int"
    return Value(of, c, make, show, integer_text(of, 0), is_scalar=True)


BOOLS = [("0", "false"), ("0", "false"), ("1", "true"), ("2", "true"), ("-256", "true")]
CHARS = [(f"'\\{code:03o}'", f'#"\\{code:03}"') for code in (0, 48, 97, 127, 128, 255)]
FLOATS = [(text, text.replace("-", "~")) for text in ("0.0", "-0.0", "1.0", "-7.5", "0.125")]
DOUBLES = [*FLOATS, ("0.1", "0.1"), ("1E308", "1E308"), ("-1E-300", "~1E~300")]
TEXTS = [(f'"{text}"', f'"{text}"') for text in ("", "a", "ab", "hello", "longer than two words")]
TEXTS.append((r'"\310z"', r'"\200z"'))
STRINGS = [*TEXTS, ("NULL", '""')]
OPTIONS = [*((c, f"(SOME {ml})") for c, ml in TEXTS), *[("NULL", "NONE")] * 2]


def new_point(choices: Choices) -> Code:
    return applied("new_point", same(str(choices.randrange(100))), one_of(*DOUBLES)(choices))


def new_box(choices: Choices) -> Code:
    return applied("new_box", same(str(choices.randrange(100))))


def members(**declared: Type) -> tuple[Variable, ...]:
    return tuple(Variable(name, of) for name, of in declared.items())


def table(dialect: Dialect) -> list[Value]:
    """A file has only some of the number types, since each makes it dearer."""
    numbers = [each for each in (INT, *dialect.numbers) if each != types.LARGE_INT]
    return [
        *(integer(number, dialect) for number in numbers),
        Value(BOOL, "int", one_of(*BOOLS), "show_bool", "false", is_scalar=True),
        Value(CHAR, "char", one_of(*CHARS), "show_char", r'#"\000"', is_scalar=True),
        Value(REAL, "double", one_of(*DOUBLES), "show_real", "0.0", is_scalar=True),
        Value(
            REAL32, "float", one_of(*FLOATS), "show_real", "0.0",
            shower="(showReal o widen)",
            members=members(half=REAL32, narrow=arrow(REAL, REAL32), widen=arrow(REAL32, REAL)),
            is_scalar=True,
        ),
        Value(
            STRING, "const char *", one_of(*STRINGS), "show_string", '""',
            trip="toNul", is_kept=True,
        ),
        Value(
            container("option", STRING), "const char *", one_of(*OPTIONS), "show_option", "NONE",
            trip="Option.map toNul", is_kept=True,
        ),
        Value(
            POINT, "struct point", new_point, "show_point", "(new_point (0, 0.0))",
            shower="(showInt o pointCount)",
            members=members(
                origin=POINT, point=arrow(product(INT, REAL), POINT),
                pointCount=arrow(POINT, INT), pointWeight=arrow(POINT, REAL),
            ),
        ),
        Value(
            BOX, "long *", new_box, "show_box", "(new_box ~1)",
            shower="(showInt o unbox)",
            members=members(firstBox=BOX, box=arrow(INT, BOX), unbox=arrow(BOX, INT)),
            is_owned=True,
        ),
    ]


@dataclass(frozen=True)
class Handle(Value):
    """The host cannot make or print one, so it calls exports that do."""


def handle(of: Type, number: int) -> Handle:
    """Components that share a file agree on the name of a type."""
    name = f"handle_{zlib.crc32(str(of).encode()):08x}"
    first = applied(f"first{number}")
    return Handle(of, name, lambda _: first, f"show_handle{number}", is_kept=True)
