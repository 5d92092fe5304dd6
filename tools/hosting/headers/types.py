"""Makes random layouts, from the outside in."""

from collections.abc import Callable
from typing import TypeVar

from generating.choices import Choices
from generating.phrases import Part, optional
from hosting.headers.callbacks import Callback
from hosting.headers.declared import LIFETIMES, Declared, Enumeration, Handle, Member, Struct, Union
from hosting.headers.layouts import Flow, Layout, Nullable, Option, Pointer
from hosting.headers.scalars import C_CHAR, C_INTEGERS, ML_CHAR, Integer, Real, Truth, ml_integers
from hosting.headers.sequences import ARRAY, BYTES, LIST, SLICE, STRING, SUBSTRING, VECTOR
from hosting.headers.sequences import Kind, NullEnded, Sequence

Item = TypeVar("Item")
New = TypeVar("New", bound=Declared)

DEEPEST = 3
# How many different layouts one value may be made of. It bounds the cost of a component.
HEAVIEST = 12


def pick(choices: Choices, *entries: tuple[int, Callable[[], Item]]) -> Item:
    """Calls one of the makers, by their weights."""
    return choices.choices([make for _, make in entries], [weight for weight, _ in entries])[0]()


def is_flat(layout: Layout) -> bool:
    """Whether it holds no pointers."""
    return all(each.is_by_value or each.is_array() for each in layout.closure())


def points_to_memory(layout: Layout) -> bool:
    """Whether it holds any pointer but a handle or a function."""
    return any(isinstance(it, (Pointer, Sequence)) and not it.is_array() for it in layout.closure())


def holds_function(layout: Layout) -> bool:
    """Other than in a struct, whose members can say which callback they mean."""
    if isinstance(layout, Declared):
        return isinstance(layout, Callback)
    return any(map(holds_function, layout.parts()))


class Declarations:
    """`declared` has every type after those that it holds by value, whether or not it is used."""

    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.declared: list[Declared] = []

    def declare(self, new: New) -> New:
        self.declared.append(new)
        return new

    def definitions(self, used: list[Layout]) -> list[Part]:
        needed = list(used)
        for each in needed:
            more = each.needs() if isinstance(each, Declared) else each.parts()
            needed += [part for part in more if part not in needed]
        wanted = [each for each in self.declared if each in needed]
        announcements = [optional(each.announcement()) for each in wanted]
        return [*announcements, *(optional(each.definition()) for each in wanted)]


class Types(Declarations):
    def __init__(self, choices: Choices) -> None:
        super().__init__(choices)
        self.handle = self.declare(Handle(choices))

    def permits(self, layout: Layout) -> bool:
        return True

    def layout(
        self, flow: Flow, suits: Callable[[Layout], bool] = bool, depth: int = DEEPEST
    ) -> Layout:
        def is_wanted(made: Layout) -> bool:
            parts = made.closure()
            is_possible = made.crosses(flow) and all(map(self.permits, parts))
            return is_possible and suits(made) and len(parts) <= HEAVIEST

        return self.any_that(is_wanted, depth)

    def any_that(self, suits: Callable[[Layout], bool], depth: int) -> Layout:
        while not suits(made := self.any(depth)):
            pass
        return made

    def any(self, depth: int) -> Layout:
        return pick(
            self.choices,
            (6, lambda: self.by_value(depth)),
            (3, lambda: self.nullable(depth)),
            (2 * (depth > 0), lambda: self.array(depth)),
            (2 * (depth > 0), lambda: Option(self.nullable(depth - 1))),
        )

    def by_value(self, depth: int) -> Layout:
        earlier = [each for each in self.declared if each.is_by_value]
        return pick(
            self.choices,
            (6, self.scalar),
            (1, lambda: self.declare(Enumeration(self.choices))),
            (bool(earlier), lambda: self.choices.choice(earlier)),
            (2 * depth, lambda: self.struct([self.field(depth - 1) for _ in self.several(4)])),
            (depth, lambda: self.union(depth)),
        )

    def nullable(self, depth: int) -> Nullable:
        choices = self.choices
        return pick(
            choices,
            (3, lambda: Pointer(self.by_value(depth), choices.chance(0.5))),
            (4, self.text),
            (5 * (depth > 0), lambda: self.counted(self.element(depth - 1))),
            (2, lambda: self.handle),
            (2 * (depth > 0), lambda: self.callback(depth - 1)),
        )

    def several(self, most: int, least: int = 1) -> range:
        return range(self.choices.randint(least, most))

    def scalar(self) -> Layout:
        choices = self.choices
        in_ml = choices.choice(ml_integers(choices.dialect.int_bits))
        same_width = [each for each in (*C_INTEGERS, C_CHAR) if each.bits == in_ml.bits]
        return pick(
            choices,
            (4, lambda: Integer(in_ml, choices.choice(C_INTEGERS))),
            (3, lambda: Integer(in_ml, choices.choice(same_width))),
            (1, lambda: Truth(choices.choice(C_INTEGERS))),
            (1, lambda: Real(choices.chance(0.7), choices.chance(0.6))),
        )

    def letter(self) -> Layout:
        unsigned = C_CHAR._replace(name="unsigned char")
        return Integer(ML_CHAR, self.choices.choice([C_CHAR, C_CHAR, unsigned]))

    def text_kind(self) -> Kind:
        return self.choices.choice([STRING, STRING, STRING, SUBSTRING])

    def kind(self) -> Kind:
        return self.choices.choice([LIST, LIST, VECTOR, VECTOR, ARRAY, SLICE])

    def element(self, depth: int) -> Layout:
        return self.any_that(lambda made: made.is_element(), depth)

    def text(self) -> Sequence:
        if self.choices.chance(0.5):
            return self.counted(self.letter(), self.text_kind())
        return Sequence(self.text_kind(), self.letter(), is_const=self.choices.chance(0.6))

    def counted(self, item: Layout, kind: Kind | None = None) -> Sequence:
        choices = self.choices
        is_byte = item.ml in BYTES and item.has_ml_width()
        pointee = "void" * (is_byte and choices.chance(0.3))
        kind = kind or self.kind()
        is_const = kind != ARRAY and choices.chance(0.5)
        return Sequence(kind, item, choices.choice(C_INTEGERS), is_const=is_const, pointee=pointee)

    def field(self, depth: int) -> Layout:
        """A sequence that ends in `NULL` needs a place, which a member always has."""
        if self.choices.chance(0.92):
            return self.any(depth)
        item = self.choices.choice([self.handle, Sequence(STRING, self.letter())])
        return NullEnded(self.choices.choice([LIST, VECTOR]), item)

    def array(self, depth: int) -> Sequence:
        choices = self.choices
        is_text = choices.chance(0.4)
        return Sequence(
            self.text_kind() if is_text else self.kind(),
            self.letter() if is_text else self.element(depth - 1),
            choices.choice(C_INTEGERS) if choices.chance(0.5) else None,
            bound=choices.randint(1, 4 if is_text else 3),
            is_cut=choices.chance(0.25),
        )

    def member(self, layout: Layout) -> Member:
        has_marker = not is_flat(layout) and self.choices.chance(0.2)
        marker = self.choices.choice(list(LIFETIMES)) * has_marker
        return Member(self.choices.name("m"), layout, marker)

    def struct(self, layouts: list[Layout]) -> Struct:
        return self.declare(Struct(self.choices, [self.member(each) for each in layouts]))

    def union(self, depth: int) -> Union:
        def argument() -> Layout:
            return self.any_that(lambda made: not holds_function(made), depth - 1)

        union = Union(self.choices)
        arguments = [argument() if self.choices.chance(0.7) else None for _ in self.several(3)]
        if self.choices.chance(0.4):
            arguments.append(self.holding(union))
        for each in arguments:
            union.arms[self.choices.name("Arm")] = self.member(each) if each else None
        return self.declare(union)

    def holding(self, union: Union) -> Layout:
        """An argument by which the union holds itself."""
        def reference() -> Layout:
            pointer = Pointer(union, self.choices.chance(0.5))
            return self.choices.choice([pointer, Option(pointer), self.counted(union)])

        if self.choices.chance(0.6):
            return reference()
        return self.struct([reference(), self.scalar(), reference()])

    def callback(self, depth: int) -> Callback:
        def slot(flow: Flow) -> Layout:
            return self.layout(flow, lambda made: is_plain(made) and not made.is_array(), depth)

        def is_plain(made: Layout) -> bool:
            return not any(isinstance(each, Callback) for each in made.closure())

        parameters = [slot(Flow.OUT) for _ in self.several(3, least=0)]
        results = [slot(Flow.IN) for _ in self.several(2, least=0)]
        return self.declare(Callback(self.choices, parameters, results))
