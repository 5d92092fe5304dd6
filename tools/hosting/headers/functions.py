"""An exported function: its text in each file, and calls of it."""

from dataclasses import dataclass

from generating.choices import Choices
from generating.phrases import Phrase, optional
from hosting.code import CLAUSE, HOST, MAIN, PROGRAM, c_list, declaration
from hosting.headers.callbacks import without_holes
from hosting.headers.calls import Call
from hosting.headers.layouts import EXPECTED, HEADER
from hosting.headers.sequences import ARRAY
from hosting.headers.slots import Argument, Changed, Result, Slot
from hosting.headers.types import points_to_memory

MISFITS = ["Range", "Unknown", "Null", "Room"]
OTHERS = "_"


@dataclass
class Group:
    """The slots of one ML argument, or of the result."""

    slots: list[Slot]
    is_record: bool

    def bracketed(self, items: list[str]) -> str:
        return ("{%s}" if self.is_record else "(%s)") % ", ".join(items)

    def in_clause(self, is_result: bool = False) -> str:
        return self.bracketed([each.in_clause(is_result) for each in self.slots])

    def pattern(self) -> str:
        return self.bracketed([f"{each.name} : {each.layout.ml}" for each in self.slots])

    def expression(self, call: Call) -> str:
        labelled = [
            f"{each.name} = " * self.is_record + call.offered[each.name].ml for each in self.slots
        ]
        return self.bracketed(labelled)


def points_into_ml(slot: Slot) -> bool:
    """Then the host must hold it where the collector looks."""
    return isinstance(slot, Result) and slot.lifetime() == "ML" and points_to_memory(slot.layout)


class Function:
    """In ML it prints its parameters, and then does what the host's `turn` says.

    Each arm has a number, which is returned if the function has nothing else to return, and is
    otherwise left in the host's `outcome`. `payload` is the slot for the argument of `raised`.
    """

    def __init__(
        self, choices: Choices, groups: list[Group], results: Group, payload: Result | None
    ) -> None:
        self.choices = choices
        self.name = choices.name("function")
        self.groups, self.results, self.payload = groups, results, payload
        self.raised = choices.name("Raised")
        self.arguments = [slot for group in groups for slot in group.slots]
        every = [*self.arguments, *results.slots, *[payload] * bool(payload)]
        self.slots = list({each.name: each for each in every if each}.values())
        self.returner = next((each for each in self.slots if each.returned is not None), None)
        self.has_status = not self.returner and choices.chance(0.75)
        named = [self.raised, *(each for each in MISFITS if choices.chance(0.7))]
        self.arms = choices.sample(named, len(named)) + [OTHERS] * choices.chance(0.7)
        self.parameters = [(slot, each) for slot in self.slots for each in slot.parameters()]
        choices.shuffle(self.parameters)

    def c_result(self) -> str:
        if self.returner is None:
            return "int" if self.has_status else "void"
        return self.returner.layout.cells()[-1 if self.returner.returned else 0].c

    def prototype(self) -> str:
        parameters = c_list(each.declared for _, each in self.parameters) or "void"
        return declaration(self.c_result(), f"{self.name}({parameters})")

    def arm(self, exception: str) -> str:
        number = self.arms.index(exception) + 1
        pattern = "Boundary." * (exception in MISFITS) + exception
        if self.payload and exception == self.raised:
            pattern += f" {self.payload.placed(is_result=True)}"
        value = f" failed_{self.name}" * bool(self.returner)
        return f'{pattern} => "{number if self.has_status else f"outcome = {number};{value}"}"'

    def outcomes(self) -> str:
        arms = " | ".join(map(self.arm, self.arms))
        return ' returns "0"' * self.has_status + f"\n    handle {arms}"

    def clause(self) -> str:
        slots = " ".join(each.in_clause() for each in self.groups)
        heading = f"  val {self.name} {slots} : {self.results.in_clause(is_result=True)} =\n"
        heading += f'    "{self.prototype()}"'
        outcomes = self.outcomes()
        if self.choices.chance(0.3):
            return f"  failure of_{self.name} ={outcomes}\n{heading} with of_{self.name}\n"
        return f"{heading}{outcomes}\n"

    def in_c(self) -> str:
        header = "".join(each.header() for each in self.slots)
        members = "".join(each.members() for each in self.slots)
        host = f"struct {self.name}_cells {{\n{members}char none;\n}};\n"
        if self.returner:
            failed = declaration(self.c_result(), f"failed_{self.name}")
            header, host = f"{header}extern {failed};\n", f"{host}{failed};\n"
        return f"{HEADER}{header}{HOST}{host}{self.declarations()}"

    def declarations(self) -> str:
        return f"{HEADER}{without_holes(self.prototype())};\n"

    def in_ml(self) -> str:
        """As far as the arms of its `case`. It prints an array that it changes only once."""
        now, later = "", ""
        for slot in self.arguments:
            showing = f"{slot.layout.shower} {slot.name}; "
            now += showing
            later += showing * (not isinstance(slot, Changed) or slot.layout.kind != ARRAY)
        carried = f" of {self.payload.layout.ml}" if self.payload else ""
        return (
            f"exception {self.raised}{carried}\n"
            f"fun {self.name} {' '.join(each.pattern() for each in self.groups)} =\n"
            f"  ({now}\n   later := (fn () => ({later}()));\n   case turn () of\n"
        )

    def phrase(self, calls: int) -> Phrase:
        opening = f"{self.in_c()}{CLAUSE}{self.clause()}{PROGRAM}{self.in_ml()}"
        steps = [self.step(turn) for turn in range(calls)]
        return optional(opening, *steps, f'{PROGRAM}     _ => raise Fail "no such turn")\n')

    def work_out(self) -> tuple[Call, str]:
        """A call, and the ML expression that ends it."""
        call = Call(self.choices, self.choices.choice([0, 0, 0.1, 0.3]))
        for slot in self.slots:
            slot.give(call)
        call.has_run = not call.fault
        ending = self.raising(call) if call.has_run and self.choices.chance(0.2) else ""
        for slot in (each for each in self.arguments if not isinstance(each, Result)):
            slot.take(call)
        for slot in self.results.slots:
            slot.take(call)
        call.is_zero_on_failure = call.fault not in self.arms and OTHERS not in self.arms
        for slot in self.slots:
            slot.inspect(call)
        return call, ending or f"({call.effects}{self.results.expression(call)})"

    def raising(self, call: Call) -> str:
        exception = self.choices.choice([self.raised, self.raised, "Domain"])
        argument = ""
        if self.payload and exception == self.raised:
            call.misfit_rate = 0
            self.payload.take(call)
            argument = call.offered[self.payload.name].ml
        call.fault = exception
        return f"raise {exception} {argument}"

    def expected(self, call: Call) -> str:
        """Only an exception that no arm names sets the error."""
        arm = call.fault if call.fault in self.arms or not call.fault else OTHERS
        outcome = f" outcome {self.arms.index(arm) + 1 if arm in self.arms else 0}"
        outcome += f" error {call.fault}" * (arm == OTHERS)
        if not call.has_run:
            return f"{outcome}{call.checks_print} later"
        seen = "".join(call.given[each.name].shown for each in self.arguments)
        later = "".join(each.seen_later(call) for each in self.arguments)
        return f"{seen}{call.effects_print}{outcome}{call.checks_print} later{later}"

    def c_arguments(self, skipped: set[str]) -> list[str]:
        return ["NULL" if slot.name in skipped else it.argument for slot, it in self.parameters]

    def invocation(self, call: Call) -> str:
        invoked = f"{self.name}({c_list(self.c_arguments(call.skipped))});\n"
        if self.returner is None:
            return "outcome = " * self.has_status + invoked
        target = f"{self.returner.variable()}{self.returner.returned}"
        return f"FILL(failed_{self.name});\n{target} = {invoked}"

    def step(self, turn: int) -> Phrase:
        """Steps leave nothing behind, so any of them can be dropped."""
        call, ending = self.work_out()
        name = f"{self.name}_{turn}"
        is_local = any(map(points_into_ml, self.slots)) or self.choices.chance(0.2)
        cells = "cells, *v = &cells" if is_local else "*v = scratch(sizeof *v)"
        collect = "collect();\n" * any(isinstance(each, Argument) for each in self.slots)
        host = (
            f"void {name}(void) {{\nstruct {self.name}_cells {cells};\nFILL(*v);\n{call.setup}"
            f'{collect}start_call("{name}", {turn}, v, sizeof *v);\n{self.invocation(call)}'
            f"show_outcome();\n{call.checks}end_step();\n}}\n"
        )
        main = f"on_thread({name});\n" if self.choices.chance(0.1) else f"{name}();\n"
        arm = f"     {turn} => {ending} |\n" * call.has_run
        expected = f" {name}{self.expected(call)}\n"
        return optional(HOST, host, MAIN, main, PROGRAM, arm, EXPECTED, expected)
