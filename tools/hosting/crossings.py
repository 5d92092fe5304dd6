"""The shapes that a parameter can have, and how C passes or receives each.

A `Value` is the simplest. Every other shape is one class here, and one entry in `Signatures`.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Protocol

from generating.choices import Choices
from generating.phrases import Part, Phrase, optional, product_parts
from generating.scope import Scope
from generating.showing import shower
from generating.types import UNIT, Type, arrow, container, product
from hosting.code import Code, c_list, declaration, statement
from hosting.values import Value


class Caller(Protocol):
    """What the host's script offers to an argument."""

    choices: Choices

    def value(self, of: Value) -> Code:
        """A constant, or one that the host has kept."""

    def function(self, of: "Function") -> str:
        """Defines a host function, and gives its name."""


@dataclass
class Site:
    """One call of an export. Its arguments add what must stand before and after it."""

    caller: Caller
    declarations: list[Part] = field(default_factory=list)
    afterwards: list[Part] = field(default_factory=list)


class Crossing(ABC):
    @abstractmethod
    def type(self) -> Type:
        """Its type in ML."""

    @abstractmethod
    def passed(self, site: Site) -> Code:
        """An argument for an export. In C that is any number of arguments."""

    def shower(self, scope: Scope) -> str:
        """A function that prints it within the component."""
        return shower(self.type(), scope)

    def received(self, name: str) -> list[Part]:
        """What a primitive does with a parameter of this shape."""
        return []


@dataclass
class Unit(Crossing):
    def type(self) -> Type:
        return UNIT

    def passed(self, site: Site) -> Code:
        return Code("", "()")


@dataclass
class Single(Crossing):
    value: Value

    def type(self) -> Type:
        return self.value.type

    def passed(self, site: Site) -> Code:
        return site.caller.value(self.value)

    def shower(self, scope: Scope) -> str:
        return self.value.shower or super().shower(scope)

    def received(self, name: str) -> list[Part]:
        show, value = self.value.show, self.value.after_trip(name)
        return [optional(statement(Code(f"{show}(`{name}`)", f"{show} {value}")))]


@dataclass
class Sequence(Crossing):
    """A `vector` or an `array` of scalars."""

    kind: str
    item: Value

    def type(self) -> Type:
        return container(self.kind, self.item.type)

    def passed(self, site: Site) -> Code:
        choices = site.caller.choices
        items = [self.item.make(choices) for _ in range(choices.choice([0, 1, 2, 3, 5, 40]))]
        made = f"{self.kind.title()}.fromList [{', '.join(item.ml for item in items)}]"
        if not items:
            return Code("NULL, 0", f"({made})")
        name = choices.name("items")
        c = f"{self.item.c} {name}[] = {{{c_list(item.c for item in items)}}};\n"
        site.declarations.append(Code(c, f"val {name} : {self.type()} = {made}\n").part())
        if self.kind == "array":
            site.afterwards.append(self.shown(name, name, str(len(items))))
        return Code(f"{name}, {len(items)}", name)

    def shower(self, scope: Scope) -> str:
        return f"(show{self.kind.title()} {Single(self.item).shower(scope)})"

    def received(self, name: str) -> list[Part]:
        items, length = f"`{name}`", f"`{name}.length`"
        write = Code(f"if ({length} > 0) {items}[0] = {items}[{length} - 1]", f"lastToFirst {name}")
        writes = [optional(statement(write))] if self.kind == "array" else []
        return [self.shown(name, items, length), *writes]

    def shown(self, name: str, items: str, length: str) -> Phrase:
        show = self.item.show
        each = f"SHOW_EACH({show}, {items}, {length})"
        return optional(statement(Code(each, f"{self.kind.title()}.app {show} {name}")))


@dataclass
class Product(Crossing):
    """A tuple or a record, whose `labels` are as in the name of a `Type`."""

    labels: str
    fields: list[Crossing]

    def type(self) -> Type:
        return Type(self.labels, tuple(each.type() for each in self.fields))

    def passed(self, site: Site) -> Code:
        fields = [each.passed(site) for each in self.fields]
        return Code(c_list(each.c for each in fields), self.written([each.ml for each in fields]))

    def written(self, fields: list[str]) -> str:
        return Phrase(product_parts(self.type(), fields)).text()


@dataclass
class Function(Crossing):
    """A function that one side gives to the other. Without a result, it gives `unit`."""

    parameters: list[Value]
    result: Value | None
    is_curried: bool = False

    def type(self) -> Type:
        parameters = [each.type for each in self.parameters]
        result = self.result.type if self.result else UNIT
        return curried(parameters if self.is_curried else [tupled(parameters)], result)

    def passed(self, site: Site) -> Code:
        name = site.caller.function(self)
        return Code(f'{name}, (void *)"{name}"', f'({name} "{name}")')

    def prototype(self, name: str, parameters: list[str]) -> str:
        result = self.result.c if self.result else "void"
        return declaration(result, f"{name}({c_list(parameters) or 'void'})")


def tupled(parts: list[Type]) -> Type:
    return product(*parts) if len(parts) > 1 else parts[0] if parts else UNIT


def curried(parameters: list[Type], result: Type) -> Type:
    for parameter in reversed(parameters):
        result = arrow(parameter, result)
    return result
