"""Makes several flows of one datatype that never meet, each through containers of its own.

The datatype holds a function, so `flow` gives each flow a copy of it and of its containers. Where
the function turns out not to be needed, the copies come to be alike, and `rejoin` joins them.
"""

from typing import NamedTuple

from generating.declarations import Declarations
from generating.phrases import Phrase, optional
from generating.scope import Variable
from generating.showing import shower
from generating.types import INT, UNIT, arrow, product


class Container(NamedTuple):
    """`{}` stands for an item in `build`, and for the container in `read`."""

    build: str
    read: str


CONTAINERS = [
    Container("ref {}", "! {}"),
    Container("ref {}", "! {}"),
    Container("Array.array (2, {})", "Array.sub ({}, n mod 2)"),
    Container("Vector.fromList [{}]", "Vector.sub ({}, 0)"),
    Container("(m, {})", "(fn (k, x) => (note k; x)) {}"),
    Container("if m = 8 then [] else [{}]", "case {} of x :: _ => x | [] => raise Empty"),
    Container("if m = 9 then NONE else SOME {}", "case {} of SOME x => x | NONE => raise Option"),
]


class Copies:
    """Declares it all in `body`, whose last export is then a function to check."""

    def __init__(self, body: Declarations) -> None:
        self.body = body
        self.choices = body.choices
        self.item = INT if self.choices.chance(0.6) else self.choices.type_for("S", body.scope)
        name = self.choices.name("t")
        self.plain, self.coded = self.choices.name("C"), self.choices.name("C")
        body.add(f"datatype {name} = {self.plain} of {self.item} | {self.coded} of int -> int")
        # Flows that share their containers give copies of those too.
        self.layers = self.choices.choices(CONTAINERS, k=self.choices.randint(1, 3))
        self.function([self.flow() for _ in range(self.choices.randint(2, 5))])

    def flow(self) -> tuple[Phrase, Phrase]:
        """A declaration that makes a value, and one that passes it on in containers."""
        value, reader = self.choices.name("v"), self.choices.name("read")
        packed, unpacked = value, "held"
        layers = self.layers[: self.choices.randint(1, 3)]
        for layer in layers:
            packed = f"({layer.build.format(packed)})"
        for layer in reversed(layers):
            unpacked = f"({layer.read.format(unpacked)})"
        use = "note (f n)" if self.choices.chance(0.15) else "note n"
        self.body.add(
            f"fun {reader} (n, held) =\n",
            f"  (if n > 0 then {reader} (n - 1, held) else ();\n",
            f"   case {unpacked} of {self.plain} x => {shower(self.item, self.body.scope)} x",
            f" | {self.coded} f => {use})",
        )
        scope = self.body.scope.with_variables([Variable("m", INT), Variable("n", INT)])
        item = self.body.expressions.expression(self.item, scope, 10)
        test = f"{self.choices.choice('mn')} mod {self.choices.randint(2, 4)} = 0"
        made = f"val {value} = if {test} then {self.coded} (fn x => x div 2) else {self.plain} "
        passed = f"val () = {reader} (n mod 3, {packed})\n"
        return optional(made, item, "\n"), optional(passed)

    def function(self, flows: list[tuple[Phrase, Phrase]]) -> None:
        """The values are made in one order and passed on in another."""
        name = self.choices.name("function")
        values, uses = ([flow[side] for flow in flows] for side in (0, 1))
        self.choices.shuffle(values)
        self.choices.shuffle(uses)
        self.body.add(f"fun {name} (m : int, n : int) =\n  let ", *values, *uses, "in () end")
        self.body.declare(name, arrow(product(INT, INT), UNIT))
