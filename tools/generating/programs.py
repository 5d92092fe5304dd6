"""Makes well-typed programs that always end, and puts several of them in one file."""

from random import Random
from typing import NamedTuple

from generating import types
from generating.aliasing import Aliasing
from generating.choices import Choices, Dialect
from generating.copies import Copies
from generating.declarations import Declarations
from generating.expressions import Expressions
from generating.forms import basis_forms
from generating.modules import Modules
from generating.phrases import Part, Phrase, optional, product_parts
from generating.prelude import prelude
from generating.scope import Scope, Variable
from generating.showing import shower
from generating.types import INT, Type

# Consecutive seeds form blocks, whose programs can share a file. Only the last program of a block
# lets exceptions escape, since that ends the file.
BLOCK = 20

# Enough for their cycle of tail calls to need a trampoline.
MANY_STATES = 150


class Program(NamedTuple):
    seed: int
    phrase: Phrase
    scope: Scope


def dialect_of(block: int, int_bits: int | None, lazy: bool | None) -> Dialect:
    """What is not given varies from block to block."""
    random = Random(f"block {block}")
    numbers = [random.choice([types.WORD, random.choice(types.OTHER_WORDS)])]
    numbers.append(random.choice([*types.OTHER_INTS, types.LARGE_INT, types.WORD]))
    return Dialect(
        int_bits=int_bits or (32 if block % 4 == 3 else 64),
        numbers=tuple(numbers),
        lazy=block % 3 == 1 if lazy is None else lazy,
    )


def basis_themes(block: int, wanted: bool | None) -> tuple[str, ...]:
    """By default two blocks in five have some. That period meets every other trait of a dialect."""
    if not (block % 5 in (2, 4) if wanted is None else wanted):
        return ()
    random = Random(f"basis {block}")
    themes = sorted({form.theme for form in basis_forms()})
    return tuple(random.sample(themes, random.randint(2, 4)))


class ProgramMaker:
    def __init__(self, seed: int, dialect: Dialect) -> None:
        self.seed = seed
        self.choices = Choices(seed, dialect)
        self.expressions = Expressions(self.choices)
        self.body = Declarations(self.expressions, Scope())
        self.top_level: list[Part] = []
        self.checks = 0
        self.inputs_used = 0

    def program(self, cases: int) -> Program:
        has_subject = self.setting()
        if self.choices.chance(0.2):
            self.body.statement(150)
        for _ in range(cases):
            size = self.choices.choice([200, 300, 400, 500, 700])
            self.check(self.body.function(size // 2 if has_subject or self.body.uncalled else size))
        structure = [f"structure Program{self.seed} = struct\n", *self.body.parts, "end;\n"]
        phrase = optional(*self.top_level, Phrase(structure))
        phrase.children()[-1].shorter = [Phrase(self.body.parts)]
        return Program(self.seed, phrase, self.body.scope)

    def setting(self) -> bool:
        """Declares what the cases can use. Returns whether some of it has a check of its own."""
        chance, body = self.choices.chance, self.body
        for probability, declare in [(0.3, body.datatype), (0.06, body.datatype)]:
            if chance(probability):
                declare()
        if chance(0.35):
            body.exception()
        while chance(0.3):
            body.value(40)
        if chance(0.15):
            body.polymorphic_function(150)
        if chance(0.15):
            body.helper(100)
        if self.choices.dialect.basis and chance(0.6):
            body.basis_mix(self.choices.randint(2, 5))
            self.check(body.exported[-1])
            return True
        for probability, subject in [(0.15, Aliasing), (0.08, Copies)]:
            if chance(probability):
                subject(body)
                self.check(body.exported[-1])
                return True
        if chance(0.05):
            modules = Modules(self.expressions)
            self.top_level += modules.top_level
            for _ in range(2):
                modules.apply(body)
                self.check(body.exported[-1])
            return True
        if chance(0.08):
            body.machine(MANY_STATES if chance(0.02) else self.choices.randint(2, 4), 70)
            self.check(body.exported[-1])
            return True
        return False

    def check(self, function: Variable) -> None:
        """Calls it on inputs that the optimiser cannot know, and perhaps on constants too."""
        inputs = [Variable("m", INT), Variable("n", INT)]
        self.call(function, self.body.scope.with_variables(inputs))
        if self.choices.chance(0.25):
            self.call(function, self.body.scope)

    def call(self, function: Variable, scope: Scope) -> None:
        name, result = function
        call = Phrase([name], result)
        while result.name == "->":
            parameter, result = result.parts
            call = Phrase(["(", call, " ", self.argument(parameter, scope), ")"], result)
        shown = Phrase([f"({shower(result, scope)} ", call, ")"], types.UNIT)
        self.checks += 1
        label = f'"{self.seed}.{self.checks}"'
        if self.seed % BLOCK < BLOCK - 1:
            self.body.add(f"val () = check {label} (fn (m, n) => ", shown, ")")
            return
        caught = self.choices.sample(["Overflow", "Div", "Subscript", "Match", "Fail _"], 3)
        handler = " | ".join(f'{exception} => put "{exception}"' for exception in caught)
        self.body.add(f"val () = risk {label} (fn (m, n) => ", shown, f" handle {handler})")

    def argument(self, of: Type, scope: Scope) -> Phrase:
        if scope is self.body.scope:
            return self.expressions.expression(of, scope, 10)
        if of == INT and self.choices.chance(0.9):
            self.inputs_used += 1
            return Phrase(["mn"[self.inputs_used % 2]], INT)
        if of.name == "*":
            return Phrase(product_parts(of, [self.argument(part, scope) for part in of.parts]), of)
        return self.expressions.expression(of, scope, self.choices.choice([5, 30]))


def file_of(programs: list[Program], dialect: Dialect) -> Phrase:
    opening = prelude(dialect.lazy, bool(dialect.basis))
    return Phrase([*opening, *(program.phrase for program in programs)])
