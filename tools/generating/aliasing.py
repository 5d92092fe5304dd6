"""Makes functions that give several names to the parts of one list or tree.

Their branches rebuild, share, keep or print different parts, and go on to use the other names. The
argument is freshly built, so a pass may overwrite its cells, but only those that no name can see.
"""

from collections.abc import Callable
from typing import NamedTuple

from generating.declarations import Declarations
from generating.patterns import Pattern
from generating.phrases import Part, Phrase, bracketed, joined, optional
from generating.scope import Constructor, Datatype, Scope, Variable
from generating.showing import shower
from generating.types import INT, UNIT, Type, arrow, container, product

# Like the rebuilders that a program declares, each copies its first list onto its second.
LIST_REBUILDERS = ["op @", "List.revAppend"]
SUBJECTS = 3


class Cell(NamedTuple):
    """A constructor, with its argument spread out."""

    name: str
    fields: list[Type]

    def applied(self, fields: list[Part]) -> list[Part]:
        """As an expression or as a pattern."""
        if self.name == "::":
            return ["(", *joined(" :: ", fields), ")"]
        return [f"({self.name} (", *joined(", ", fields), "))"] if fields else [self.name]


class Aliasing:
    """Declares it all in `body`, whose last export is then a function to check."""

    def __init__(self, body: Declarations) -> None:
        self.body = body
        self.expressions = body.expressions
        self.choices = body.choices
        self.item = INT if self.choices.chance(0.7) else self.choices.type_for("S", body.scope)
        shape = self.choices.choice([self.as_list, self.as_tree])
        self.leaf, self.nodes, self.whole = shape()
        self.result = product(self.whole, self.item)
        self.layer_rate = self.choices.choice([0.6, 1.0, 1.0])
        self.make = self.maker()
        self.rebuilders = [self.rebuilder() for _ in range(self.choices.randint(1, 2))]
        if self.whole.name == "list" and self.choices.chance(0.4):
            self.rebuilders.append(self.choices.choice(LIST_REBUILDERS))
        self.caller([self.subject() for _ in range(SUBJECTS)])

    def as_list(self) -> tuple[Cell, list[Cell], Type]:
        whole = container("list", self.item)
        return Cell("[]", []), [Cell("::", [self.item, whole])], whole

    def as_tree(self) -> tuple[Cell, list[Cell], Type]:
        whole = Type(self.choices.name("t"), equality=self.item.has_equality())
        cells = [Cell(self.choices.name("C"), [])]
        extras: list[list[Type]] = [[], [whole], [self.item]]
        for _ in range(self.choices.choice([1, 1, 1, 2])):
            fields = [self.item, whole, *self.choices.choice(extras)]
            self.choices.shuffle(fields)
            cells.append(Cell(self.choices.name("C"), fields))
        constructors = [Constructor(cells[0].name, None)]
        constructors += [Constructor(cell.name, product(*cell.fields)) for cell in cells[1:]]
        alternatives = (f"{name} of {of}" if of else name for name, of in constructors)
        self.body.add(f"datatype {whole} = {' | '.join(alternatives)}")
        self.body.scope = self.body.scope.with_datatype(Datatype(whole, constructors))
        return cells[0], cells[1:], whole

    def variables(self, fields: list[Type]) -> list[Variable]:
        return [Variable(self.choices.name("v"), of) for of in fields]

    def changed(self, source: Variable) -> Phrase:
        """An item that depends on `source`, and mostly differs, so that a stale read shows."""
        if self.item == INT and self.choices.chance(0.9):
            step = self.choices.choice([10, 100, 1000])
            return bracketed(INT, f"{source.name} mod 10000 + {step}")
        return self.expressions.expression(self.item, self.body.scope.with_variables([source]), 12)

    def maker(self) -> str:
        name = self.choices.name("make")
        cases = []
        for node in self.nodes:
            fields: list[Part] = [
                f"{name} (n - 1)" if of == self.whole else self.changed(Variable("n", INT))
                for of in node.fields
            ]
            cases.append(bracketed(self.whole, *node.applied(fields)))
        step = joined(" else ", cases)
        choice = "if n mod 3 > 0 then " * (len(cases) > 1)
        self.body.add(f"fun {name} n = if n <= 0 then {self.leaf.name} else ", choice, *step)
        return name

    def rebuilder(self) -> str:
        """A function that copies its first argument, with other items, onto its second."""
        name = self.choices.name("rebuild")
        accumulates = self.choices.chance(0.3)
        clauses: list[Part] = [f"{name} ({self.leaf.name}, rest) = rest"]
        for node in self.nodes:
            fields = self.variables(node.fields)
            pattern = node.applied([field.name for field in fields])
            rebuilt = self.rebuilt(name, node, fields, accumulates)
            clauses.append(Phrase([f"{name} (", *pattern, ", rest) = ", rebuilt]))
        self.body.add("fun ", *joined("\n  | ", clauses))
        return name

    def rebuilt(self, name: str, node: Cell, fields: list[Variable], accumulates: bool) -> Phrase:
        below = [field.name for field in fields if field.type == self.whole]
        self.choices.shuffle(below)
        followed, *others = below
        subtrees = ["rest" if accumulates else f"{name} ({followed}, rest)"]
        for other in others:
            subtrees.append(self.choices.choice([other, f"{name} ({other}, {self.leaf.name})"]))
        cell = node.applied(
            [subtrees.pop() if each.type == self.whole else self.changed(each) for each in fields]
        )
        if accumulates:
            return bracketed(self.whole, f"{name} ({followed}, ", *cell, ")")
        return Phrase(cell, self.whole)

    def layered(self, names: list[Variable], depth: int) -> str:
        """A pattern that is `depth` cells deep, whose variables are added to `names`."""
        (whole,) = self.variables([self.whole])
        is_named = self.choices.chance(self.layer_rate if depth else 0.4)
        names += [whole] * is_named
        if depth == 0:
            return whole.name if is_named else "_"
        node = self.choices.choice([self.nodes[0], *self.nodes])
        deepest = self.choices.choice([n for n, of in enumerate(node.fields) if of == self.whole])
        fields: list[Part] = []
        for index, of in enumerate(node.fields):
            if of == self.whole:
                below = depth - 1 if index == deepest else self.choices.randrange(depth)
                fields.append(self.layered(names, below))
            else:
                pattern = Pattern(self.choices, self.body.scope, of, refutable=False)
                names += pattern.variables
                fields.append(pattern.text)
        cell = Phrase(node.applied(fields)).text()
        return f"({whole.name} as {cell})" if is_named else cell

    def subject(self) -> str:
        name = self.choices.name("alias")
        other = self.choices.name("v")
        names: list[Variable] = []
        pattern = self.layered(names, self.choices.choice([1, 2, 2, 2, 3]))
        names += [Variable(other, self.whole)] * self.choices.chance(0.2)
        code = bracketed(self.result, *self.branch(names, self.choices.choice([1, 1, 2, 3, 4])))
        item = self.named([], self.item)
        fallback = bracketed(self.result, f"{other}, ", item)
        first = Phrase([f"{name} ({pattern}, {other}, k : int) = ", code])
        self.body.add("fun ", first, f"\n  | {name} ({other}, _, k) = ", fallback)
        return name

    def caller(self, subjects: list[str]) -> None:
        name = self.choices.name("function")
        steps = [optional("val () = ", self.trial(subject), "\n") for subject in subjects]
        self.body.add(f"fun {name} (m : int, n : int) =\n  let ", *steps, "in () end")
        self.body.declare(name, arrow(product(INT, INT), UNIT))

    def trial(self, subject: str) -> Phrase:
        """Calls it and prints the result. Sometimes the caller still needs what it has passed."""
        second = self.choices.choices([f"{self.make} 2", self.leaf.name, "whole"], [8, 4, 1])[0]
        show = shower(self.result, self.body.scope)
        again = f"; {shower(self.whole, self.body.scope)} whole" * self.choices.chance(0.1)
        return bracketed(
            UNIT,
            f"let val whole = {self.make} (m mod 2 + {self.choices.choice([2, 3])})\n",
            f"in {show} ({subject} (whole, {second}, n)){again} end",
        )

    def scope(self, names: list[Variable]) -> Scope:
        return self.body.scope.with_variables([Variable("k", INT), *names])

    def named(self, names: list[Variable], of: Type) -> Phrase:
        """Favours the last. A pattern's names run from the outside in."""
        if fits := [name for name, each in names if each == of]:
            return Phrase([self.choices.recent(fits)], of)
        if of == self.whole:
            return bracketed(of, f"{self.make} 2")
        return self.expressions.expression(of, self.scope(names), 10)

    def value(self, names: list[Variable], depth: int = 2) -> Phrase:
        """A list or tree that is one of the names, or is made from them."""
        if depth == 0 or self.choices.chance(0.1 if depth == 2 else 0.85):
            return self.named(names, self.whole)
        make = self.choices.choices([self.copy, self.sharing, self.cell], [3, 2, 1])[0]
        return bracketed(self.whole, *make(names, depth - 1))

    def onto(self, first: Part, second: Part) -> list[Part]:
        return [self.choices.choice(self.rebuilders), " (", first, ", ", second, ")"]

    def copy(self, names: list[Variable], depth: int) -> list[Part]:
        """Favours the outer names, which can reach most of what the others do."""
        end: Part = self.value(names, depth) if self.choices.chance(0.15) else self.leaf.name
        return self.onto(self.value(names[::-1], depth), end)

    def sharing(self, names: list[Variable], depth: int) -> list[Part]:
        """Uses one name twice. It is seldom the outermost, so that the rest stays unshared."""
        name = self.named(names[self.choices.chance(0.8):], self.whole).text()
        return self.onto(Phrase([name], self.whole), Phrase([name], self.whole))

    def cell(self, names: list[Variable], depth: int) -> list[Part]:
        node = self.choices.choice(self.nodes)
        fields: list[Part] = [
            self.value(names, depth) if of == self.whole else self.named(names, of)
            for of in node.fields
        ]
        return node.applied(fields)

    def code(self, names: list[Variable], depth: int) -> Phrase:
        if depth == 0:
            return bracketed(self.result, self.value(names), ", ", self.named(names, self.item))
        steps: list[Callable[[list[Variable], int], list[Part]]] = [self.branch] * 4
        steps += [self.binding, self.binding, self.match, self.showing, self.handler, self.closure]
        return bracketed(self.result, *self.choices.choice(steps)(names, depth))

    def after(self, names: list[Variable], depth: int) -> Phrase:
        return self.code(names, self.choices.randrange(depth))

    def test(self) -> str:
        return f"k mod {self.choices.choice([2, 3, 5])} {self.choices.choice('=>')} 0"

    def branch(self, names: list[Variable], depth: int) -> list[Part]:
        arms = self.after(names, depth), self.after(names, depth)
        return [f"if {self.test()} then ", arms[0], "\nelse ", arms[1]]

    def binding(self, names: list[Variable], depth: int) -> list[Part]:
        (new,) = self.variables([self.whole])
        rest = self.after([*names, new, new], depth)
        return [f"let val {new.name} = ", self.value(names), "\nin ", rest, " end"]

    def match(self, names: list[Variable], depth: int) -> list[Part]:
        inner = list(names)
        pattern = self.layered(inner, self.choices.randint(1, 2))
        rule = optional(f"{pattern} => ", self.after(inner, depth), "\n| ")
        return ["case ", self.value(names), " of ", rule, "_ => ", self.after(names, depth)]

    def showing(self, names: list[Variable], depth: int) -> list[Part]:
        shown = bracketed(UNIT, shower(self.whole, self.body.scope), " ", self.value(names))
        return [shown, ";\n", self.after(names, depth)]

    def handler(self, names: list[Variable], depth: int) -> list[Part]:
        tried, handled = self.after(names, depth), self.after(names, depth)
        raising = f" before (if {self.test()} then raise Div else ()))"
        return ["(", tried, raising, "\nhandle Div => ", handled]

    def closure(self, names: list[Variable], depth: int) -> list[Part]:
        """A value waits in a closure or a ref, from which some branches fetch it."""
        holder = self.choices.name("v")
        ways = [("fn () => ", f"({holder} ())"), ("ref ", f"(!{holder})")]
        held, fetched = self.choices.choice(ways)
        rest = self.after([*names, Variable(fetched, self.whole)], depth)
        return [f"let val {holder} = {held}", self.value(names), "\nin ", rest, " end"]
