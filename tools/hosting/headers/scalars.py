"""ML's numbers, in C types of any width and sign."""

from typing import NamedTuple

from hosting.headers.layouts import Flow, Layout, Sampler, Value


class Width(NamedTuple):
    """An integer type of either language."""

    name: str
    bits: int
    is_signed: bool

    def values(self) -> range:
        start = -(1 << self.bits - 1) if self.is_signed else 0
        return range(start, start + (1 << self.bits))

    def edges(self) -> list[int]:
        values = self.values()
        return [values.start - 1, values.start, values.stop - 1, values.stop]


C_SIZES = {8: "char", 16: "short", 32: "int", 64: "long"}
C_INTEGERS = [
    *(Width(name.replace("char", "signed char"), bits, True) for bits, name in C_SIZES.items()),
    *(Width(f"unsigned {name}", bits, False) for bits, name in C_SIZES.items()),
    Width("size_t", 64, False),
]
C_INT = Width("int", 32, True)
C_LONG = Width("long", 64, True)
C_CHAR = Width("char", 8, True)
ML_CHAR = Width("char", 8, False)
ORDINARY = [0, 1, 2, 3, 7, 100, 200, 1000, 70000, -1, -1, -2, -100]


def ml_integers(int_bits: int) -> list[Width]:
    return [
        *[Width("int", int_bits, True)] * 4,
        Width("word", int_bits, False),
        *(Width(f"Int{bits}.int", bits, True) for bits in C_SIZES),
        *(Width(f"Word{bits}.word", bits, False) for bits in C_SIZES),
        ML_CHAR,
    ]


def c_integer(number: int) -> str:
    if number >= 1 << 63:
        return f"{number}UL"
    return f"({number + 1}L - 1)" if number == -(1 << 63) else str(number)


class Integer(Layout):
    """An int, a word or a `char`. A word's bits are kept in the signed type of its own width."""

    is_by_value = True

    def __init__(self, in_ml: Width, in_c: Width) -> None:
        self.in_ml = in_ml
        self.is_bits = not in_ml.is_signed and in_ml.bits == in_c.bits
        self.in_c = in_c._replace(is_signed=False) if self.is_bits else in_c
        self.ml, self.c = in_ml.name, in_c.name
        self.shower = "show" + in_ml.name.partition(".")[0].title()

    def sample(self, sampler: Sampler) -> Value:
        ml, c = self.in_ml.values(), self.in_c.values()
        source, target = (c, ml) if sampler.flow == Flow.IN else (ml, c)
        numbers = [n for n in (*ORDINARY, *self.in_ml.edges(), *self.in_c.edges()) if n in source]
        misfits = [n for n in numbers if n not in target]
        if misfits and sampler.misfits("Range", Flow.IN if sampler.flow == Flow.IN else Flow.OUT):
            return self.value(sampler.choices.choice(misfits))
        return self.value(sampler.choices.choice([n for n in numbers if n in target]))

    def value(self, number: int) -> Value:
        return Value(self.literal(number), f" {number}", f"@ = ({self.c}){c_integer(number)};\n")

    def literal(self, number: int) -> str:
        if self.in_ml == ML_CHAR:
            return f'#"\\{number:03}"'
        digits = str(number).replace("-", "~") if self.in_ml.is_signed else f"0w{number}"
        return f"({digits} : {self.ml})"

    def show(self, variable: str, lifetime: str) -> str:
        if self.in_c.is_signed:
            return f"show_int({variable});\n"
        return f"show_unsigned((unsigned {C_SIZES[self.in_c.bits]}){variable});\n"

    def has_ml_width(self) -> bool:
        """And its sign, which tenon cannot check."""
        return self.in_ml.values() == self.in_c.values()


class Truth(Layout):
    ml, shower = "bool", "showBool"
    is_by_value = True

    def __init__(self, in_c: Width) -> None:
        self.in_c = in_c
        self.c = in_c.name

    def sample(self, sampler: Sampler) -> Value:
        top_bit = 1 << self.in_c.bits - 1
        number = sampler.choices.choice([0, 1, *[0, 2, top_bit] * (sampler.flow == Flow.IN)])
        store = f"@ = ({self.c}){c_integer(number)};\n"
        return Value("true" if number else "false", f" {min(number, 1)}", store)

    def show(self, variable: str, lifetime: str) -> str:
        return f"show_int((long){variable});\n"

    def has_ml_width(self) -> bool:
        return self.in_c.bits == 32


class Real(Layout):
    """Its values need no rounding in either type."""

    is_by_value = True

    def __init__(self, is_double_in_ml: bool, is_double_in_c: bool) -> None:
        self.ml = "real" if is_double_in_ml else "Real32.real"
        self.shower = "showReal" if is_double_in_ml else "showReal32"
        self.c = "double" if is_double_in_c else "float"
        self.doubles = [is_double_in_ml, is_double_in_c]

    def sample(self, sampler: Sampler) -> Value:
        precise = [0.1, -1e300] * all(self.doubles)
        number = sampler.choices.choice([0.0, -0.0, 1.0, -7.5, 0.125, 65536.5, *precise])
        ml = repr(number).replace("-", "~").replace("e+", "E")
        return Value(f"({ml} : {self.ml})", f" {number:.17g}", f"@ = {number!r};\n")

    def show(self, variable: str, lifetime: str) -> str:
        return f"show_double({variable});\n"

    def has_ml_width(self) -> bool:
        return self.doubles[0] == self.doubles[1]
