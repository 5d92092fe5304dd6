"""Strings, lists, vectors, arrays and slices: behind a pointer, or in a C array."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from hosting.headers.layouts import Cell, Flow, Layout, Nullable, Sampler, Value, pointer_to
from hosting.headers.scalars import Width


class Kind(NamedTuple):
    """`made` and `listed` are ML functions that turn a list into one, and back."""

    type: str
    made: str
    listed: str
    is_text: bool = False


STRING = Kind("string", "implode", "explode", is_text=True)
SUBSTRING = Kind("substring", "substringOf", "Substring.explode", is_text=True)
LIST = Kind("list", "copyOf", "copyOf")
VECTOR = Kind("vector", "Vector.fromList", "vectorItems")
ARRAY = Kind("array", "Array.fromList", "arrayItems")
SLICE = Kind("VectorSlice.slice", "sliceOf", "sliceItems")
BUFFER = Kind("Boundary.buffer", "", "bufferItems")

# The elements that must lie in bytes.
BYTES = ["char", "Word8.word"]

# More elements than a length of one byte can count.
TOO_MANY = 256


@dataclass(eq=False)
class Sequence(Nullable):
    """
    `count`    is the type of the cell that holds its length. Without one, text ends in NUL, and
               other elements fill their array
    `bound`    is the size of its array, or 0 if it is behind a pointer
    `pointee`  is what the pointer is declared to point to, if that is not the element's type
    """

    kind: Kind
    item: Layout
    count: Width | None = None
    bound: int = 0
    is_const: bool = False
    is_cut: bool = False
    pointee: str = ""

    def __post_init__(self) -> None:
        self.ml = self.kind.type if self.kind.is_text else f"{self.item.ml} {self.kind.type}"
        self.c = pointer_to(self.pointee or self.item.c, self.is_const)
        self.shower = f"(showList {self.item.shower} o {self.kind.listed})"
        self.markers = " cut" * self.is_cut

    def cells(self) -> list[Cell]:
        first = Cell(self.item.c, bound=self.bound) if self.bound else Cell(self.c)
        return [first, Cell(self.count.name, "_length")] if self.count else [first]

    def place(self, path: str) -> str:
        if self.count:
            return f"{path}[{path}_length{' of' * bool(self.bound)}]"
        return path + "[]" * bool(self.bound)

    def parts(self) -> list[Layout]:
        return [self.item]

    def allows(self, flow: Flow) -> bool:
        if self.item.ml in BYTES and not self.item.has_ml_width():
            return False
        if flow == Flow.IN:
            copied_back = self.item.closure() if self.kind == ARRAY else []
            return all(each.allows(Flow.OUT) for each in copied_back)
        has_end = self.kind != SUBSTRING or self.count is not None
        return has_end and (bool(self.bound) or self.item.has_ml_width())

    def is_element(self) -> bool:
        return self.kind != SUBSTRING and super().is_element()

    def room(self, flow: Flow) -> int:
        """How many elements its array can take. A string from ML needs one for its NUL."""
        return self.bound - (self.kind == STRING and flow != Flow.IN)

    def sample(self, sampler: Sampler) -> Value:
        if self.bound:
            return self.present(sampler)
        if not self.count:
            return super().sample(sampler)
        if sampler.misfits("Null", Flow.IN):
            return Value("", "", "@ = NULL;\n@_length = 1;\n")
        value = self.present(sampler)
        if value.length == 0 and sampler.choices.chance(0.5):
            return value._replace(store=value.store + "@ = NULL;\n")
        return value

    def present(self, sampler: Sampler) -> Value:
        if misfit := self.with_bad_length(sampler):
            return misfit
        length, extra = self.length(sampler), 0
        if self.is_cut and sampler.flow == Flow.OUT and sampler.choices.chance(0.5):
            length, extra = self.room(Flow.OUT), sampler.choices.choice([1, 2])
        elif self.bound and not self.is_cut and sampler.misfits("Room", Flow.OUT):
            length = self.room(Flow.OUT) + sampler.choices.choice([1, 1, 2])
        items = [self.sample_item(sampler) for _ in range(length)]
        lost = [self.sample_item(replace(sampler, misfit_rate=0)) for _ in range(extra)]
        return self.value(items, lost)

    def length(self, sampler: Sampler) -> int:
        if not self.bound:
            return sampler.choices.choice([0, 1, 2, 3]) if sampler.fuel > 0 else 0
        room = self.room(sampler.flow)
        is_full = not self.count and not self.kind.is_text
        return room if is_full or sampler.choices.chance(0.3) else sampler.choices.randint(0, room)

    def with_bad_length(self, sampler: Sampler) -> Value | None:
        if self.count is None:
            return None
        lengths = [-1] * self.count.is_signed + [self.bound + 1] * bool(self.bound)
        if lengths and sampler.misfits("Range", Flow.IN):
            store = self.value([], []).store + f"@_length = {sampler.choices.choice(lengths)};\n"
            return Value("", "", store, length=-1)
        if self.count.bits == 8 and not self.bound and sampler.misfits("Range", Flow.OUT):
            item = self.item.sample(replace(sampler, fuel=0)).ml
            return Value(f"({self.kind.made} (List.tabulate ({TOO_MANY}, fn _ => {item})))", "", "")
        return None

    def sample_item(self, sampler: Sampler) -> Value:
        if self.kind == ARRAY and sampler.flow == Flow.IN:
            # It may be copied back, so it must fit on the way out too.
            sampler = replace(sampler, flow=Flow.BOTH)
        item = self.item.sample(sampler)
        is_end = self.kind.is_text and not self.count and item.shown == " 0"
        return self.sample_item(sampler) if is_end else item

    def value(self, items: list[Value], lost: list[Value]) -> Value:
        """The `lost` elements are those that are cut off. A length counts them too."""
        length = len(items) + len(lost) * bool(self.count)
        ml = f"({self.kind.made} [{', '.join(each.ml for each in (*items, *lost))}])"
        shown = f" {length}" + "".join(each.shown for each in items)
        return Value(ml, shown, self.stored(items), length)

    def has_terminator(self) -> bool:
        """If there is room for one."""
        return self.kind.is_text and (bool(self.bound) or not self.count)

    def stored(self, items: list[Value]) -> str:
        is_ended = self.has_terminator() and len(items) != (self.bound or -1)
        elements = self.elements("@")
        size = f"{len(items) + is_ended} * sizeof *{elements}"
        store = "" if self.bound else f"@ = scratch({size});\n"
        store += "".join(each.at(f"{elements}[{index}]") for index, each in enumerate(items))
        store += f"{elements}[{len(items)}] = 0;\n" * is_ended
        return store + f"@_length = {len(items)};\n" * bool(self.count)

    def elements(self, variable: str) -> str:
        return variable if self.bound else f"(({pointer_to(self.item.c)}){variable})"

    def measured(self, variable: str) -> str:
        if self.count:
            return f"(size_t){variable}_length"
        return f"text_length({variable}, {self.bound})" if self.kind.is_text else str(self.bound)

    def show(self, variable: str, lifetime: str) -> str:
        length = self.measured(variable)
        there = f"lesser({length}, {self.room(Flow.OUT)})" if self.count and self.bound else length
        # An element that is a sequence is text, which has its own loop.
        index = "letter" if self.kind.is_text else "i"
        item = self.item.show(f"{self.elements(variable)}[{index}]", lifetime)
        text = f"{{\nsize_t {index}, {index}_end = {there};\nshow_unsigned({length});\n"
        text += f"for ({index} = 0; {index} < {index}_end; {index}++) {{\n{item}}}\n"
        if not self.bound:
            text += f"receive({variable}, {lifetime});\n"
        elif self.kind == STRING:
            text += f'if ({variable}[{index}] != 0) say("unended");\n'
        return text + "}\n"


class NullEnded(Sequence):
    """Pointers, with `NULL` after the last."""

    def place(self, path: str) -> str:
        return f"{path}[NULL]"

    def length(self, sampler: Sampler) -> int:
        return sampler.choices.randrange(3)

    def sample_item(self, sampler: Sampler) -> Value:
        return self.item.sample(replace(sampler, misfit_rate=0))

    def has_terminator(self) -> bool:
        return True

    def measured(self, variable: str) -> str:
        return f"pointer_count({variable})"
