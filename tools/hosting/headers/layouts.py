"""How one ML value lies in C, and random values that cross in that way.

Both sides print a value as the same row of numbers, so one text is expected of either.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Flag
from typing import NamedTuple

from generating.choices import Choices
from hosting.code import declaration

# The sections that this family has, besides those of `hosting.code`. RECORDS names the record
# types at the end of the program, since one may be part of a datatype that it holds.
HEADER, EXPECTED, RECORDS = "\fh", "\fe", "\fr"


class Flow(Flag):
    """Into ML, or out of it."""

    IN = 1
    OUT = 2
    BOTH = 3


class Value(NamedTuple):
    """`ml` is an expression. `store` is C statements, in which `@` stands for the variable."""

    ml: str
    shown: str
    store: str
    length: int = 0

    def at(self, variable: str) -> str:
        return self.store.replace("@", variable)


NULL = Value("", "", "@ = NULL;\n")


@dataclass
class Sampler:
    """Lets at most one part of a value misfit, since the order of the checks is not specified.

    `fault` names the exception that the value will raise. `fuel` ends recursive types.
    """

    choices: Choices
    flow: Flow
    misfit_rate: float = 0.0
    fault: str = ""
    fuel: int = 4

    def misfits(self, exception: str, flow: Flow) -> bool:
        """Decides whether this part is the one. It can misfit only in the direction `flow`."""
        if self.fault or flow != self.flow or not self.choices.chance(self.misfit_rate):
            return False
        self.fault = exception
        return True


class Cell(NamedTuple):
    """One C variable. Its name is the value's, and then `suffix`."""

    c: str
    suffix: str = ""
    bound: int = 0

    def declared(self, name: str) -> str:
        return declaration(self.c, name + self.suffix) + f"[{self.bound}]" * bool(self.bound)

    def hole(self, name: str) -> str:
        return f"`{name}{self.suffix.replace('_', '.')}`"

    def with_hole(self, name: str) -> str:
        return self._replace(suffix="").declared(self.hole(name))

    def pointer(self) -> "Cell":
        """What an out-parameter for it is."""
        return self if self.bound else self._replace(c=pointer_to(self.c))


def pointer_to(c: str, is_const: bool = False) -> str:
    if c.endswith("*"):
        return c + "const *" if is_const else c + "*"
    return "const " * is_const + c + " *"


class Layout(ABC):
    """
    `ml`           is its ML type
    `c`            is the C type of its first cell
    `shower`       is an ML function that prints one
    `markers`      follow its place in the clause
    `is_by_value`  says that C holds the thing itself, and no pointer to it
    """

    ml: str
    c: str
    shower: str
    markers = ""
    is_by_value = False

    @abstractmethod
    def sample(self, sampler: Sampler) -> Value:
        """A random value."""

    @abstractmethod
    def show(self, variable: str, lifetime: str) -> str:
        """C statements that print one, and note what the host must free."""

    def cells(self) -> list[Cell]:
        return [Cell(self.c)]

    def place(self, path: str) -> str:
        """As the clause writes it, if `path` names the first cell."""
        return path

    def parts(self) -> list["Layout"]:
        """Those that cross with it, in the same direction."""
        return []

    def allows(self, flow: Flow) -> bool:
        """Whether the manual lets it cross so. Its parts answer for themselves."""
        return True

    def is_element(self) -> bool:
        """Whether a C array can hold it."""
        return self.cells() == [Cell(self.c)]

    def is_array(self) -> bool:
        return bool(self.cells()[0].bound)

    def has_ml_width(self) -> bool:
        """Whether C may be given a pointer to ML's own."""
        return True

    def members(self, name: str) -> str:
        return "".join(f"{cell.declared(name)};\n" for cell in self.cells())

    def closure(self) -> list["Layout"]:
        """Itself, and its parts at every depth."""
        found = [self]
        for each in found:
            found += [part for part in each.parts() if part not in found]
        return found

    def crosses(self, flow: Flow) -> bool:
        return all(each.allows(flow) for each in self.closure())


class Nullable(Layout):
    """Its first cell is a pointer, and `NULL` does not fit."""

    @abstractmethod
    def present(self, sampler: Sampler) -> Value:
        """A random value whose pointer is not `NULL`."""

    def sample(self, sampler: Sampler) -> Value:
        return NULL if sampler.misfits("Null", Flow.IN) else self.present(sampler)


class Pointer(Nullable):
    """A pointer that is followed."""

    def __init__(self, target: Layout, is_const: bool) -> None:
        self.target = target
        self.ml, self.shower = target.ml, target.shower
        self.c = pointer_to(target.c, is_const)

    def present(self, sampler: Sampler) -> Value:
        value = self.target.sample(sampler)
        store = "@ = scratch(sizeof *@);\n" + value.at(f"(*({self.target.c} *)@)")
        return value._replace(store=store)

    def show(self, variable: str, lifetime: str) -> str:
        return f"receive({variable}, {lifetime});\n" + self.target.show(f"(*{variable})", lifetime)

    def place(self, path: str) -> str:
        return "*" + path

    def parts(self) -> list[Layout]:
        return [self.target]

    def allows(self, flow: Flow) -> bool:
        return flow == Flow.IN or self.target.has_ml_width()

    def is_element(self) -> bool:
        return False


class Option(Layout):
    def __init__(self, contents: Nullable) -> None:
        self.contents = contents
        self.ml, self.c = f"{contents.ml} option", contents.c
        self.shower = f"(showOption {contents.shower})"

    def sample(self, sampler: Sampler) -> Value:
        if sampler.fuel <= 0 or sampler.choices.chance(0.3):
            return Value("NONE", " NONE", NULL.store)
        value = self.contents.present(sampler)
        return Value(f"(SOME {value.ml})", " SOME" + value.shown, value.store)

    def show(self, variable: str, lifetime: str) -> str:
        contents = self.contents.show(variable, lifetime)
        return f'if ({variable} == NULL) {{\nsay("NONE");\n}} else {{\nsay("SOME");\n{contents}}}\n'

    def cells(self) -> list[Cell]:
        return self.contents.cells()

    def place(self, path: str) -> str:
        return self.contents.place(path).removeprefix("*")

    def parts(self) -> list[Layout]:
        return [self.contents]

    def is_element(self) -> bool:
        return isinstance(self.contents, Pointer) or self.contents.is_element()
