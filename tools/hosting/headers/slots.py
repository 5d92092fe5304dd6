"""The ways in which a function takes a value or gives one, and what the manual promises of each.

The cells of all the slots of a call are members of a struct `*v`, which starts full of a pattern.
"""

from dataclasses import dataclass
from typing import NamedTuple

from hosting.headers.calls import Call
from hosting.headers.declared import LIFETIMES, Aggregate, Struct
from hosting.headers.layouts import Cell, Flow, Layout, Sampler, Value, pointer_to
from hosting.headers.scalars import Integer
from hosting.headers.sequences import BUFFER, STRING, VECTOR, Sequence


class Parameter(NamedTuple):
    """One of C's, as the clause declares it and as the host passes it."""

    declared: str
    argument: str


@dataclass
class Slot:
    """
    `style`     says how the clause finds it: by "holes", by a "place" over the parameters, or as a
                "member" of a struct that a parameter points to
    `marker`    is its lifetime, or `release`
    `returned`  is the suffix of the cell that the function returns, if it returns one
    """

    name: str
    layout: Layout
    style: str = "holes"
    marker: str = ""
    returned: str | None = None

    def variable(self) -> str:
        return f"v->{self.name}" + ".x" * (self.style == "member")

    def header(self) -> str:
        if self.style != "member":
            return ""
        return f"struct {self.name}_holder {{\n{self.layout.members('x')}}};\n"

    def members(self) -> str:
        """Those of `*v`."""
        if self.style == "member":
            return f"struct {self.name}_holder {self.name};\n"
        return self.layout.members(self.name)

    def parameters(self) -> list[Parameter]:
        if self.style == "member":
            return [Parameter(f"struct {self.name}_holder *{self.name}", f"&v->{self.name}")]
        cells = self.layout.cells()
        return [self.parameter(each) for each in cells if each.suffix != self.returned]

    def parameter(self, cell: Cell) -> Parameter:
        return Parameter(self.declared(cell), self.variable() + cell.suffix)

    def declared(self, cell: Cell) -> str:
        return cell.declared(self.name) if self.style == "place" else cell.with_hole(self.name)

    def place(self) -> str:
        if self.style == "member":
            return self.layout.place(f"{self.name}->x")
        first, *length = self.layout.cells()
        if first.bound:
            return f"{self.name}[{f'{self.name}_length ' * bool(length)}of {first.bound}]"
        return self.layout.place(self.name)

    def placed(self, is_result: bool) -> str:
        place = f' "{self.place()}"' if self.style in ("place", "member") else ""
        return f"{self.name}{place}{self.layout.markers * is_result}{self.marker}"

    def in_clause(self, is_result: bool) -> str:
        return f"{self.placed(is_result)} : {self.layout.ml}"

    def lifetime(self) -> str:
        return "LASTING" if "until" in self.marker else LIFETIMES.get(self.marker, "ML")

    def give(self, call: Call) -> None:
        """Before ML runs."""

    def seen_later(self, call: Call) -> str:
        """What ML prints of a parameter once the call has ended and the host's copy is gone."""
        return call.given[self.name].shown

    def take(self, call: Call) -> None:
        """Once ML has returned, or the call has failed."""

    def inspect(self, call: Call) -> None:
        """Once the outcome is known."""


class Argument(Slot):
    def give(self, call: Call) -> None:
        value = call.given[self.name] = self.argument(call)
        call.setup += value.at(self.variable())

    def argument(self, call: Call) -> Value:
        return call.sample(self.name, self.layout, Flow.IN)


class Released(Argument):
    """A handle that the function releases, so the host must not."""

    def inspect(self, call: Call) -> None:
        call.check(f"let_go({self.variable()});\n" * call.has_run)


class Changed(Argument):
    """An array that is copied back, or a borrowed buffer. ML updates its last element."""

    layout: Sequence

    def argument(self, call: Call) -> Value:
        count = call.choices.randint(1, 3)
        self.items = [call.sample(self.name, self.layout.item, Flow.BOTH) for _ in range(count)]
        return self.layout.value(self.items, [])

    def seen_later(self, call: Call) -> str:
        return " 0" * (self.layout.kind == BUFFER)

    def take(self, call: Call) -> None:
        if call.fault:
            return
        is_buffer = self.layout.kind == BUFFER
        sampler = Sampler(call.choices, Flow.OUT, call.misfit_rate)
        new = self.layout.item.sample(sampler)
        update = f"update ({self.name}, {len(self.items) - 1}, {new.ml})"
        refusal = "ReadOnly" if self.layout.is_const else sampler.fault
        if is_buffer:
            call.effects += f"attempt (fn () => Boundary.{update}); "
            call.effects_print += f" {refusal}" * bool(refusal)
        else:
            call.effects += f"Array.{update}; "
            call.fault = refusal
        if not refusal:
            self.items[-1] = new

    def inspect(self, call: Call) -> None:
        call.check(self.layout.show(self.variable(), "ML"), self.layout.value(self.items, []).shown)


class Result(Slot):
    """What the function returns, or writes through pointers."""

    def parameter(self, cell: Cell) -> Parameter:
        address = "&" * (not cell.bound) + self.variable() + cell.suffix
        return Parameter(self.declared(cell.pointer()), address)

    def may_be_skipped(self) -> bool:
        return self.style != "member" and self.returned is None and not self.layout.is_array()

    def take(self, call: Call) -> None:
        if self.may_be_skipped() and call.choices.chance(0.1):
            call.skipped.add(self.name)
        call.offered[self.name] = self.result(call)
        if not call.fault and self.name not in call.skipped:
            call.written.add(self.name)

    def result(self, call: Call) -> Value:
        return call.sample(self.name, self.layout, Flow.OUT)

    def inspect(self, call: Call) -> None:
        if call.fault and self.returned is not None:
            self.inspect_failure_value(call)
        elif self.name in call.written:
            self.inspect_written(call)
        else:
            self.inspect_unwritten(call)

    def inspect_failure_value(self, call: Call) -> None:
        """A struct may have padding, which need not be copied."""
        cell = f"{self.variable()}{self.returned}"
        if isinstance(self.layout, Aggregate):
            return
        if call.is_zero_on_failure:
            call.check(f'if ({cell} != 0) say("nonzero");\n')
        else:
            call.expect_untouched(cell)

    def inspect_written(self, call: Call) -> None:
        variable = self.variable()
        call.check(self.layout.show(variable, self.lifetime()), call.offered[self.name].shown)
        if isinstance(self.layout, Struct) and self.layout.has_spare:
            if self.returned is None:
                call.expect_untouched(f"{variable}.spare")
            else:
                call.check(f"show_int({variable}.spare);\n", " 0")

    def inspect_unwritten(self, call: Call) -> None:
        """One that is too long for its array still sets its length. An array of numbers may be
        written as far as the one that does not fit."""
        layout, variable = self.layout, self.variable()
        if call.culprit == self.name and isinstance(layout, Sequence) and layout.bound:
            if call.fault == "Range" and isinstance(layout.item, Integer):
                return
            needed = call.offered[self.name].length
            if layout.count and needed > layout.room(Flow.OUT) and not layout.is_cut:
                call.check(f"show_int({variable}_length);\n", f" {needed}")
                return call.expect_untouched(variable)
        call.expect_untouched(*(variable + each.suffix for each in layout.cells()))


class InOut(Result, Argument):
    """A parameter and a result of one name. ML often gives back what it got."""

    def may_be_skipped(self) -> bool:
        return False

    def argument(self, call: Call) -> Value:
        self.is_echoed = call.choices.chance(0.5)
        return call.sample(self.name, self.layout, Flow.BOTH if self.is_echoed else Flow.IN)

    def result(self, call: Call) -> Value:
        if self.is_echoed:
            return call.given[self.name]._replace(ml=self.name)
        return super().result(call)


class Filled(Result):
    """The caller's buffer, whose room is a parameter. It has one element more, as a guard.

    If its style is "length", the room is passed where the length will be.
    """

    layout: Sequence

    def members(self) -> str:
        first, *length = self.layout.cells()
        cells = [first._replace(bound=first.bound + 1), *length]
        return "".join(f"{each.declared(self.name)};\n" for each in cells)

    def parameters(self) -> list[Parameter]:
        first = Cell(pointer_to(self.layout.item.c))
        given = [Parameter(self.declared(first), self.variable())]
        if self.style != "length":
            room = Cell("size_t", "_capacity")
            given.append(Parameter(self.declared(room), str(self.layout.bound)))
        lengths = self.layout.cells()[1:] if self.returned is None else []
        return given + [self.parameter(each) for each in lengths]

    def place(self) -> str:
        length = "return " if self.returned else f"*{self.name}_length " * bool(self.layout.count)
        return f"{self.name}[{length}of {self.name}_capacity]"

    def give(self, call: Call) -> None:
        if self.style == "length":
            call.setup += f"{self.variable()}_length = {self.layout.bound};\n"

    def inspect(self, call: Call) -> None:
        super().inspect(call)
        call.expect_untouched(f"{self.variable()}[{self.layout.bound}]")


class Part(Result):
    """A slice of the argument `whole`, which must point into the host's own memory."""

    def __init__(self, name: str, layout: Sequence, whole: Slot) -> None:
        super().__init__(name, layout)
        self.whole = whole

    def result(self, call: Call) -> Value:
        whole = self.whole.layout
        assert isinstance(whole, Sequence)
        length = max(call.given[self.whole.name].length, 0)
        start = call.choices.randint(0, length)
        count = call.choices.randint(0, length - start)
        structure = "Substring" if whole.kind.is_text else "VectorSlice"
        function = {STRING: "extract", VECTOR: "slice"}.get(whole.kind)
        function = function or ("slice" if whole.kind.is_text else "subslice")
        self.start = f"{whole.elements(self.whole.variable())} + {start}" * bool(length)
        ml = f"{structure}.{function} ({self.whole.name}, {start}, SOME {count})"
        return Value(ml, f" {count}", "")

    def inspect_written(self, call: Call) -> None:
        call.check(f"show_int({self.variable()}_length);\n", call.offered[self.name].shown)
        if self.start:
            call.check(f'if ((const void *){self.variable()} != {self.start}) say("elsewhere");\n')
