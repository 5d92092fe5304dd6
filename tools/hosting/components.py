"""Makes a component and its host from a seed."""

from dataclasses import replace
from typing import NamedTuple

from generating.choices import Choices, Dialect
from generating.declarations import Declarations
from generating.expressions import Expressions
from generating.phrases import Marked, Part, Phrase, bracketed, joined, optional, product_parts
from generating.programs import dialect_of
from generating.scope import Scope, Variable
from generating.showing import shower
from generating.types import EXN, INT, WORD, Type, arrow, container
from hosting.code import CLAUSE, HOST, PROGRAM, Code
from hosting.crossings import Crossing, Function, Product, Single, curried
from hosting.glue import EXCEPTIONS, Glue
from hosting.script import Host
from hosting.signatures import Export, Signatures, handle_type
from hosting.values import Handle, Value, handle, table

# Consecutive seeds form blocks, whose components can share their files. Each has its own range of
# numbers for names.
BLOCK = 20
NAMES = 10_000


class Component(NamedTuple):
    seed: int
    phrase: Phrase
    scope: Scope


def dialect_for(block: int, int_bits: int | None) -> Dialect:
    """`int` and `word` go by no second name, since no type may be exported twice."""
    dialect = dialect_of(block, int_bits, None)
    aliases = {f"Int{dialect.int_bits}.int": INT, f"Word{dialect.int_bits}.word": WORD}
    return replace(dialect, numbers=tuple(aliases.get(each.name, each) for each in dialect.numbers))


class ComponentMaker:
    def __init__(self, seed: int, dialect: Dialect) -> None:
        self.seed = seed
        self.choices = Choices(seed, dialect)
        self.choices.names_made = seed % BLOCK * NAMES
        self.expressions = Expressions(self.choices)
        self.body = Declarations(self.expressions, Scope())
        self.values = self.palette()

    def palette(self) -> list[Value]:
        """Few enough for the results of one function to suit the parameters of another."""
        first, *rest = table(self.choices.dialect)
        return [first, *self.choices.sample(rest, 3)]

    def component(self) -> Component:
        self.setting()
        handles = self.handles()
        signatures = Signatures(self.choices, self.values, handles)
        glue = Glue(signatures)
        primitives = [glue.primitive() for _ in range(self.choices.choice([0, 1, 1, 2]))]
        exports = [signatures.export() for _ in range(self.choices.randint(2, 4))]
        for export in exports:
            if not export.parameters:
                self.export_value(export)
        builders = [self.export_builder(each) for each in handles]
        # No primitive runs at the top level, since the model has no host until its end.
        primitives = [self.watched(primitive) for primitive in primitives]
        self.body.scope = self.body.scope.with_variables(primitives)
        for export in exports:
            if export.parameters:
                self.export_function(export, primitives)
        host = Host(self.choices, [*builders, *exports], glue.kept)
        kept = [each for each in (*handles, *self.values) if each.is_kept]
        host.script(f"seed{self.seed}", kept, glue.hooks, builders)
        declarations = [optional(PROGRAM, part) for part in self.body.parts]
        phrase = optional(*glue.parts, *declarations, PROGRAM, ";\n", *host.parts, HOST, self.end())
        return Component(self.seed, phrase, self.body.scope)

    def end(self) -> Marked:
        """Poly/ML is quicker on many small declarations than on one large one."""
        return Marked(rml="\n", plain=";\n")

    def setting(self) -> None:
        body = self.body
        for value in self.values:
            body.scope = body.scope.with_variables(list(value.members))
        body.scope = body.scope.with_exception(*self.choices.choice(EXCEPTIONS))
        if self.choices.chance(0.5):
            body.datatype()
        if self.choices.chance(0.3):
            body.exception()
        while self.choices.chance(0.4):
            body.value(30)

    def handles(self) -> list[Handle]:
        count = self.choices.choice([1, 1, 2])
        wanted = dict.fromkeys(handle_type(self.choices, self.body.scope) for _ in range(count))
        handles = [handle(of, self.choices.number()) for of in wanted]
        for each in handles:
            self.export_handle(each)
        return handles

    def export_handle(self, of: Handle) -> None:
        """Declares its type, the exports that make and print one, and perhaps a ref to one."""
        scope, first = self.body.scope, of.make(self.choices).ml.split()[0]
        text = of.show.replace("show_handle", "text")
        clause = f'  type {of.type} "{of.c}"\n  val {first} : unit -> {of.type} "{first}"\n'
        clause += f'  val {text} : {of.type} -> string "{text}"\n'
        show = Code(
            f"void {of.show}({of.c} x) {{\nshow_outcome({text}(x));\n}}\n",
            f"fun {of.show} x = show_outcome (export (fn () => {text} x))\n",
        )
        self.body.add(
            f"fun {first} () : {of.type} = ",
            self.expressions.constant(of.type, scope),
            f"\nfun {text} (x : {of.type}) = textOf {shower(of.type, scope)} x",
            *(CLAUSE, Marked(rml=clause), HOST, show.part(), PROGRAM),
        )
        if of.type.is_plain() and self.choices.chance(0.4):
            self.body.value(20, container("ref", of.type))

    def export_builder(self, of: Handle) -> Export:
        """It allocates what it returns, so that the host has something to lose."""
        export = Export(self.choices.name("export"), [Single(self.values[0])], Single(of))
        count = Variable(self.choices.name("p"), INT)
        body = self.built(of.type, self.body.scope.with_variables([count]), 2)
        heading = f"fun {export.name} ({count.name} : int) : {of.type} =\n  "
        self.body.add(heading, body, self.clause(export))
        return export

    def built(self, of: Type, scope: Scope, depth: int) -> Phrase:
        """Has several cells if it is a list or a tree."""
        if depth and of.name == "list":
            items = [self.built(of.parts[0], scope, depth - 1) for _ in range(3)]
            return bracketed(of, "rev [", *joined(", ", items), "]")
        if depth and of.is_product():
            fields = [self.built(part, scope, depth - 1) for part in of.parts]
            return Phrase(product_parts(of, fields), of)
        for name, argument in scope.constructors(of)[-1:] if depth else ():
            if argument:
                inner = self.built(argument, scope, depth - (not argument.is_product()))
                return bracketed(of, f"{name} ", inner)
        return self.expressions.expression(of, scope, 25)

    def watched(self, primitive: Variable) -> Variable:
        """Often wraps a primitive, so that its callbacks print their arguments and may raise."""
        subject, scope = primitive.type.parts[0], self.body.scope
        given = subject.parts if subject.name == "*" else (subject,)
        if all(each.name != "->" for each in given) or self.choices.chance(0.3):
            return primitive
        names = [self.choices.name("p") for _ in given]
        arguments: list[Part] = list(names)
        for index, (name, of) in enumerate(zip(names, given)):
            if of.name == "->":
                shown = f"fn x => ({shower(of.parts[0], scope)} x; if isTurnToRaise () then raise "
                raised = self.expressions.expression(EXN, scope, 20)
                arguments[index] = bracketed(of, shown, raised, f" else {name} x)")
        wrapper = self.choices.name("watched")
        heading = f"fun {wrapper} (({', '.join(names)}) : {subject}) =\n  {primitive.name} ("
        self.body.add(heading, *joined(", ", arguments), ")")
        return Variable(wrapper, primitive.type)

    def clause(self, export: Export) -> Part:
        of = curried([each.type() for each in export.parameters], export.result.type())
        entry = Marked(rml=f'  val {export.name} : {of} "{export.name}"\n')
        return Phrase([CLAUSE, entry, PROGRAM])

    def export_value(self, export: Export) -> None:
        self.body.value(40, export.result.type(), export.name)
        self.body.parts.append(optional(self.clause(export)))

    def export_function(self, export: Export, primitives: list[Variable]) -> None:
        """It prints most of its parameters, and calls those that are functions."""
        bound: list[tuple[str, Crossing]] = []
        heading = " ".join(f"({self.pattern(each, bound)})" for each in export.parameters)
        scope = self.body.scope.with_variables([Variable(name, of.type()) for name, of in bound])
        calls = [Variable(name, of.type()) for name, of in bound if isinstance(of, Function)]
        calls += [each for each in primitives if self.choices.chance(0.5)]
        calls += [each for each in self.body.uncalled if self.choices.chance(0.5)]
        shown = [
            optional(f"{of.shower(scope)} {name};\n")
            for name, of in bound
            if not isinstance(of, Function) and self.choices.chance(0.7)
        ]
        result = export.result.type()
        size = self.choices.choice([20, 60, 100, 160]) + 50 * len(calls)
        value = self.rebuilt(export, scope, bound[0][0])
        value = value or self.expressions.after_calls(calls, result, scope, size)
        body = bracketed(result, *shown, value)
        self.body.add(f"fun {export.name} {heading} : {result} =\n  ", body, self.clause(export))

    def rebuilt(self, export: Export, scope: Scope, parameter: str) -> Phrase | None:
        """A body that could work in place, were it not that the host still has the argument."""
        of = export.result.type()
        if export.parameters != [export.result] or self.choices.chance(0.3):
            return None
        if walks := [each.name for each in self.body.uncalled if each.type == arrow(of, of)]:
            return bracketed(of, f"{walks[0]} {parameter}")
        if of.name != "list":
            return None
        item = Variable(self.choices.name("x"), of.parts[0])
        new = self.expressions.expression(item.type, scope.with_variables([item]), 30)
        items = self.choices.choice([parameter, f"(rev {parameter})"])
        return bracketed(of, f"map (fn {item.name} => ", new, f") {items}")

    def pattern(self, of: Crossing, bound: list[tuple[str, Crossing]]) -> str:
        if isinstance(of, Product):
            return of.written([self.pattern(each, bound) for each in of.fields])
        bound.append((self.choices.name("p"), of))
        return f"{bound[-1][0]} : {of.type()}"
