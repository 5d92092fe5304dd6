"""Random nested patterns."""

from generating.choices import Choices
from generating.phrases import Phrase, product_parts
from generating.scope import Constructor, Scope, Variable
from generating.types import EXN, REAL, STRING, UNIT, Type

STANDARD_EXCEPTIONS = [
    *(Constructor(name, None) for name in ("Overflow", "Overflow", "Div", "Subscript", "Match")),
    Constructor("Fail", STRING),
]


def some_exception(choices: Choices, scope: Scope) -> Constructor:
    if scope.exceptions and choices.chance(0.7):
        return choices.recent(scope.exceptions)
    return choices.choice(STANDARD_EXCEPTIONS)


class Pattern:
    """`text` is atomic, and binds `variables`. It always matches unless it is `refutable`."""

    def __init__(self, choices: Choices, scope: Scope, of: Type, refutable: bool) -> None:
        self.choices = choices
        self.scope = scope
        self.refutable = refutable
        self.may_fail = False
        self.variables: list[Variable] = []
        self.text = self.pattern(of, 0)

    def variable(self, of: Type) -> str:
        self.variables.append(Variable(self.choices.name("v"), of))
        return self.variables[-1].name

    def pattern(self, of: Type, depth: int) -> str:
        stop = ((0.0 if self.refutable else 0.25), 0.45, 0.65, 0.85, 1.0)[depth]
        inner = None if self.choices.chance(stop) else self.structured(of, depth + 1)
        if inner is None:
            return "_" if depth > 0 and self.choices.chance(0.15) else self.variable(of)
        is_layered = self.choices.chance(self.choices.layer_rate)
        return f"({self.variable(of)} as {inner})" if is_layered else inner

    def structured(self, of: Type, depth: int) -> str | None:
        if of.name[0] == "{" and self.choices.chance(0.3):
            label, part = self.choices.choice(list(zip(of.labels(), of.parts)))
            return f"({{{label} = {self.pattern(part, depth)}, ...}} : {of})"
        if of.is_product():
            fields = [self.pattern(part, depth) for part in of.parts]
            return Phrase(product_parts(of, fields)).text()
        if of.name == "ref":
            return f"(ref {self.pattern(of.parts[0], depth)})"
        constructors = self.scope.constructors(of)
        if len(constructors) == 1:
            return self.constructed(constructors[0], depth)
        test = self.test(of, depth) if self.refutable else None
        self.may_fail |= test is not None
        return test

    def test(self, of: Type, depth: int) -> str | None:
        if constructors := self.scope.constructors(of):
            return self.constructed(self.choices.choice(constructors), depth)
        if of == EXN:
            return self.constructed(some_exception(self.choices, self.scope), depth)
        if of.name == "option":
            some = Constructor("SOME", of.parts[0])
            return self.constructed(some, depth) if self.choices.chance(0.7) else "NONE"
        if of.name == "list" and self.choices.chance(0.6):
            return f"({self.pattern(of.parts[0], depth)} :: {self.pattern(of, depth)})"
        if of.name == "list":
            items = [self.pattern(of.parts[0], depth) for _ in range(self.choices.randrange(3))]
            return f"[{', '.join(items)}]"
        return None if of in (REAL, UNIT) else self.choices.constant(of)

    def constructed(self, constructor: Constructor, depth: int) -> str:
        name, argument = constructor
        return f"({name} {self.pattern(argument, depth)})" if argument else name
