"""Random signatures for exports, primitives and callbacks."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from generating.choices import Choices
from generating.scope import Scope
from generating.types import EXN, INT, LARGE_INT, STRING, Type, arrow, container, product
from hosting.code import Code
from hosting.crossings import Crossing, Function, Product, Sequence, Single, Unit
from hosting.values import Handle, Value

LABELS = ["{a}", "{a,b}", "{b,c,d}", "{2,z}"]

# This type never crosses, so neither does a tuple or function that has it as a part.
NEVER_CROSSES = container("option", INT)


class Field(NamedTuple):
    """A part of a result, and the names by which the host reads it."""

    value: Value
    name: Code


@dataclass
class Export:
    """It has curried parameters, or none if it is a value."""

    name: str
    parameters: list[Crossing]
    result: Crossing

    def fields(self) -> list[Field]:
        if isinstance(self.result, Single):
            return [Field(self.result.value, Code("result", "result"))]
        if not isinstance(self.result, Product):
            return []
        return [
            Field(each.value, Code(f"result.{'_' * label.isdigit()}{label}", f"(#{label} result)"))
            for label, each in zip(self.result.type().labels(), self.result.fields)
            if isinstance(each, Single)
        ]

    def c_result(self) -> str:
        return self.result.value.c if isinstance(self.result, Single) else f"{self.name}_result"


def handle_type(choices: Choices, scope: Scope) -> Type:
    """Never one that could cross in another way, for a handle would take its place in the other
    components of the file."""
    of = choices.type_for("A", scope)
    if scope.datatypes and choices.chance(0.6):
        declared = choices.choice(list(scope.datatypes.values())).type
        return declared._replace(parts=tuple(INT for _ in declared.parts))
    shape = choices.choice(["list", "list", "list", "ref", "->", "*", "", "", ""])
    if shape in ("list", "ref"):
        return container(shape, of)
    if shape == "->" or of.name == "->":
        return arrow(NEVER_CROSSES, of)
    if shape == "*" or of.is_product():
        return product(of, NEVER_CROSSES)
    may_cross = of in (NEVER_CROSSES, container("option", STRING))
    may_cross |= of.name in ("vector", "array") and not of.parts[0].parts
    may_cross |= not of.parts and of not in (EXN, LARGE_INT) and not scope.constructors(of)
    return container("list", of) if may_cross else of


@dataclass
class Signatures:
    choices: Choices
    values: list[Value]
    handles: list[Handle]

    def value(self, handles: bool) -> Value:
        if handles and self.choices.chance(0.5):
            return self.choices.choice(self.handles)
        return self.choices.choice(self.values)

    def sequence(self) -> Sequence:
        item = self.choices.choice([each for each in self.values if each.is_scalar])
        return Sequence(self.choices.choice(["vector", "array"]), item)

    def function(self, handles: bool) -> Function:
        parameters = [self.value(handles) for _ in range(self.choices.choice([0, 1, 1, 2, 3]))]
        result = self.value(handles) if self.choices.chance(0.8) else None
        is_curried = handles and len(parameters) > 1 and self.choices.chance(0.3)
        return Function(parameters, result, is_curried)

    def product(self, field: Callable[[], Crossing]) -> Product:
        if self.choices.chance(0.3):
            labels = self.choices.choice(LABELS)
            return Product(labels, [field() for _ in labels.split(",")])
        return Product("*", [field() for _ in range(self.choices.choice([2, 2, 3]))])

    def pick(self, *entries: tuple[int, Callable[[], Crossing]]) -> Crossing:
        weights, makers = zip(*entries)
        maker: Callable[[], Crossing] = self.choices.choices(makers, weights)[0]
        return maker()

    def export_parameter(self, depth: int) -> Crossing:
        return self.pick(
            (12, lambda: Single(self.value(handles=True))),
            (1, Unit),
            (3, self.sequence),
            (3, lambda: self.function(handles=True)),
            (depth**3, lambda: self.product(lambda: self.export_parameter(depth - 1))),
        )

    def export_result(self, depth: int = 1) -> Crossing:
        return self.pick(
            (10, lambda: Single(self.value(handles=True))),
            (depth, Unit),
            (4 * depth, lambda: self.product(lambda: self.export_result(0))),
        )

    def primitive_parameter(self) -> Crossing:
        return self.pick((3, lambda: Single(self.value(handles=False))), (1, self.sequence))

    def export(self) -> Export:
        name = self.choices.name("export")
        if self.choices.chance(0.25):
            # Such a function may well rebuild its argument, which the host still has.
            subject = Single(self.choices.choice(self.handles))
            return Export(name, [subject], subject)
        result = self.export_result()
        if result.type().name != "->" and self.choices.chance(0.1):
            return Export(name, [], result)
        count = self.choices.choice([1, 1, 1, 2, 3])
        return Export(name, [self.export_parameter(2) for _ in range(count)], result)
