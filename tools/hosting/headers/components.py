"""Makes a header, a component that implements it, and a host, from a seed."""

from dataclasses import replace

from generating.choices import Choices, Dialect
from generating.phrases import Phrase, optional
from generating.scope import Scope
from hosting.code import CLAUSE, HOST, MAIN, PROGRAM
from hosting.components import BLOCK, NAMES, Component
from hosting.headers.declared import LIFETIMES, Enumeration
from hosting.headers.functions import Function, Group
from hosting.headers.layouts import EXPECTED, HEADER, Flow, Layout, Pointer, Sampler
from hosting.headers.scalars import C_INTEGERS, Integer, Real, Truth
from hosting.headers.sequences import ARRAY, BUFFER, SLICE, STRING, SUBSTRING, VECTOR, Sequence
from hosting.headers.slots import Argument, Changed, Filled, InOut, Part, Released, Result, Slot
from hosting.headers.types import Types, is_flat, pick, points_to_memory

FUNCTIONS = 3
CALLS = 4
SCALARS = (Integer, Truth, Real)


def is_copied_back(layout: Layout) -> bool:
    return isinstance(layout, Sequence) and layout.kind == ARRAY


def has_length_and_array(layout: Layout) -> bool:
    return layout.is_array() and len(layout.cells()) > 1


class HeaderMaker:
    """`has_groups` says that a function may be curried, and may take or give a record."""

    function_class = Function
    has_handles = True
    has_groups = True

    def __init__(self, seed: int, dialect: Dialect) -> None:
        self.seed = seed
        self.choices = Choices(seed, dialect)
        self.choices.names_made = seed % BLOCK * NAMES
        self.types = Types(self.choices)
        self.used: list[Layout] = []

    def component(self) -> Component:
        parts = [self.variable() for _ in range(self.choices.choice([0, 0, 1]))]
        parts += [self.function().phrase(CALLS) for _ in range(FUNCTIONS)]
        return Component(self.seed, optional(*self.types.definitions(self.used), *parts), Scope())

    def variable(self) -> Phrase:
        name = self.choices.name("variable")
        layout = self.types.layout(Flow.OUT, lambda it: len(it.cells()) == 1 and not it.markers)
        self.used.append(layout)
        value = layout.sample(Sampler(self.choices, Flow.OUT))
        is_literal = isinstance(layout, (*SCALARS, Enumeration))
        c = "const " * (is_literal and self.choices.chance(0.5)) + layout.cells()[0].declared(name)
        return optional(
            f'{HEADER}extern {c};\n{CLAUSE}  val {name} : {layout.ml} = "{c}"\n',
            f"{PROGRAM}val {name} : {layout.ml} = {value.ml}\n",
            f'{HOST}void show_{name}(void) {{\nsay("{name}");\ncollect();\n',
            f'{layout.show(name, "LASTING")}end_step();\n}}\n',
            f"{MAIN}show_{name}();\n{EXPECTED} {name}{value.shown} later\n",
        )

    def function(self) -> Function:
        arguments = [self.argument() for _ in range(self.choices.choice([0, 1, 1, 2, 2, 3]))]
        results: list[Slot] = [each for each in arguments if isinstance(each, InOut)]
        for index in range(self.choices.choice([0, 1, 1, 2])):
            results.append(self.result(arguments, may_return=index == 0))
        payload = self.out_parameter(arguments) if self.choices.chance(0.3) else None
        self.choices.shuffle(results)
        split = self.choices.randint(0, len(arguments)) if self.choices.chance(0.3) else 0
        is_curried = split and self.has_groups
        curried = [arguments[:split], arguments[split:]] if is_curried else [arguments]
        groups = [self.group(each) for each in curried]
        function = self.function_class(self.choices, groups, self.group(results), payload)
        self.used += [each.layout for each in function.slots]
        return function

    def group(self, slots: list[Slot]) -> Group:
        return Group(slots, is_record=self.has_groups and bool(slots) and self.choices.chance(0.25))

    def style(self, layout: Layout) -> str:
        """One of those in which the clause can say where it is."""
        if isinstance(layout, Pointer):
            return "holes"
        holes = ["holes"] * 4 * (not has_length_and_array(layout))
        return self.choices.choice([*holes, "place", "member"])

    def argument(self) -> Slot:
        name = self.choices.name("p")
        return pick(
            self.choices,
            (10, lambda: self.plain_argument(name)),
            (3, lambda: self.in_out(name)),
            (2, lambda: self.changed(name)),
            (self.has_handles, lambda: Released(name, self.types.handle, marker=" release")),
        )

    def plain_argument(self, name: str) -> Slot:
        layout = self.types.layout(Flow.IN, lambda it: not is_copied_back(it))
        return Argument(name, layout, self.style(layout))

    def in_out(self, name: str) -> Slot:
        layout = self.types.layout(
            Flow.BOTH, lambda it: not is_copied_back(it) and not isinstance(it, Pointer)
        )
        return InOut(name, layout, self.style(layout))

    def changed(self, name: str) -> Slot:
        def suits(item: Layout) -> bool:
            return item.is_element() and is_flat(item) and Sequence(VECTOR, item).allows(Flow.IN)

        item = self.types.layout(Flow.BOTH, suits, depth=2)
        layout = self.types.counted(item, self.choices.choice([ARRAY, BUFFER]))
        is_const = layout.kind == BUFFER and self.choices.chance(0.2)
        style = self.choices.choice(["holes", "place"])
        return Changed(name, replace(layout, is_const=is_const), style)

    def result(self, arguments: list[Slot], may_return: bool) -> Slot:
        """It may add an argument that it needs."""
        return pick(
            self.choices,
            (5, lambda: self.out_parameter(arguments)),
            (8 * may_return, lambda: self.returned(arguments)),
            (3, lambda: self.filled(arguments, may_return)),
            (1, lambda: self.part(arguments)),
        )

    def lifetime(self, layout: Layout, arguments: list[Slot]) -> str:
        if is_flat(layout):
            return ""
        markers = list(LIFETIMES) if points_to_memory(layout) else [" static"]
        marker = self.choices.choice(["", "", *markers, *[" until"] * self.has_handles])
        if marker != " until":
            return marker
        arguments.append(Argument(self.choices.name("owner"), self.types.handle))
        return f" until {arguments[-1].name}"

    def out_parameter(self, arguments: list[Slot]) -> Result:
        layout = self.types.layout(Flow.OUT)
        marker = self.lifetime(layout, arguments)
        return Result(self.choices.name("r"), layout, self.style(layout), marker)

    def returned(self, arguments: list[Slot]) -> Result:
        layout = self.types.layout(Flow.OUT, lambda it: not it.is_array())
        marker = self.lifetime(layout, arguments)
        return Result(self.choices.name("r"), layout, marker=marker, returned="")

    def filled(self, arguments: list[Slot], may_return: bool) -> Result:
        layout = self.types.layout(Flow.OUT, lambda it: it.is_array(), depth=2)
        assert isinstance(layout, Sequence)
        style = self.choices.choice(["holes", "place", *["length"] * bool(layout.count)])
        is_returned = may_return and style == "place" and layout.count
        marker = self.lifetime(layout, arguments)
        name = self.choices.name("r")
        return Filled(name, layout, style, marker, "_length" if is_returned else None)

    def part(self, arguments: list[Slot]) -> Result:
        choices, types = self.choices, self.types
        if choices.chance(0.5):
            item, kinds = types.letter(), [STRING, SUBSTRING]
        else:
            item = types.any_that(lambda it: isinstance(it, SCALARS) and it.has_ml_width(), depth=0)
            kinds = [VECTOR, SLICE]
        whole = types.counted(item, choices.choice(kinds))
        arguments.append(Argument(choices.name("whole"), whole, self.style(whole)))
        layout = Sequence(kinds[1], item, choices.choice(C_INTEGERS), is_const=True)
        return Part(choices.name("r"), layout, arguments[-1])
