"""Makes the declarations of a structure, one after another."""

from generating import types
from generating.expressions import Expressions
from generating.patterns import Pattern
from generating.phrases import Marked, Part, Phrase, bracketed, joined, optional
from generating.scope import PARAMETER, Constructor, Datatype, Scope, Variable
from generating.showing import shower
from generating.types import BOOL, INT, UNIT, Type, arrow, container, product

# How a recursive function is applied within a field of each type.
MAPS = {
    "list": "map {} {}",
    "option": "Option.map {} {}",
    "->": "{} o {}",
    "susp": "Susp.delay (fn () => {} (Susp.force {}))",
}


class Declarations:
    """Each method adds to `parts` and to `scope`, and to `exported` if it declares a variable.

    The next function will call those that are `uncalled`.
    """

    def __init__(self, expressions: Expressions, scope: Scope) -> None:
        self.expressions = expressions
        self.choices = expressions.choices
        self.scope = scope
        self.parts: list[Part] = []
        self.exported: list[Variable] = []
        self.uncalled: list[Variable] = []

    def add(self, *parts: Part) -> None:
        self.parts.append(optional(*parts, "\n"))

    def declare(self, name: str, of: Type) -> None:
        self.exported.append(Variable(name, of))
        self.scope = self.scope.with_variables(self.exported[-1:])

    def marker(self, word: str) -> Marked:
        """Only a file with lazy programs is an `.rml` file."""
        return Marked(rml=f"{word} " * (self.choices.dialect.lazy and self.choices.chance(0.3)))

    def some_type(self) -> Type:
        return self.choices.type_for("A", self.scope)

    def value(self, size: int, of: Type | None = None, name: str = "") -> None:
        """It must not raise, for that would end the other programs in the file."""
        if of is None:
            of = self.some_type()
            if self.choices.chance(0.5):
                of = container(self.choices.choice(["ref", "ref", "array"]), of)
        name = name or self.choices.name("global")
        safe = self.expressions.constant(of, self.scope)
        if self.choices.chance(0.5):
            value = self.expressions.expression(of, self.scope, size)
            safe = bracketed(of, value, " handle _ => ", safe)
        self.add(f"val {name} : {of} = ", safe)
        self.declare(name, of)

    def statement(self, size: int) -> None:
        """Code that runs once, whose variables are global."""
        of = self.some_type()
        value = self.expressions.expression(of, self.scope, size)
        shown = bracketed(UNIT, f"{shower(of, self.scope)} ", value)
        self.add("val () = ", shown, " handle e => put (exnName e)")

    def exception(self) -> None:
        name = self.choices.name("Exn")
        plain = self.choices.type_for("S", self.scope)
        argument = self.choices.choice([None, INT, plain, plain, arrow(INT, plain)])
        self.add(f"exception {name}" + (f" of {argument}" if argument else ""))
        self.scope = self.scope.with_exception(name, argument)

    def datatype(self) -> None:
        parameters = (PARAMETER,) if self.choices.chance(0.35) else ()
        itself = Type(self.choices.name("t"), parameters)
        is_recursive = self.choices.chance(0.5)
        count = self.choices.choice([2, 2, 2, 3, 4] if is_recursive else [1, 1, 2, 2, 3, 3, 5])
        constructors = [self.constructor(itself, is_recursive and n > 0) for n in range(count)]
        arguments = [argument for _, argument in constructors if argument]
        plain = all(argument.is_plain() for argument in arguments)
        equality = all(argument.has_equality() for argument in arguments)
        final = itself._replace(plain=plain, equality=equality)
        constructors = [
            Constructor(name, argument and replaced(argument, itself, final))
            for name, argument in constructors
        ]
        written = {PARAMETER.name: Type("'a")}
        alternatives = (
            f"{name} of {types.substitute(argument, written)}" if argument else name
            for name, argument in constructors
        )
        definition = f"{types.substitute(final, written)} = {' | '.join(alternatives)}"
        self.add("datatype ", "" if is_recursive else self.marker("flat"), definition)
        self.scope = self.scope.with_datatype(Datatype(final, constructors))
        if is_recursive:
            self.recursion(final._replace(parts=tuple(self.some_type() for _ in parameters)))

    def constructor(self, itself: Type, may_recur: bool) -> Constructor:
        """A datatype never stands in a ref or a function's argument, so its values are finite."""
        fields = [
            self.choices.choice([*itself.parts, self.some_type(), INT])
            for _ in range(self.choices.choice([0, 1, 1, 1, 2, 2]))
        ]
        if may_recur and self.choices.chance(0.8):
            around = [container("list", itself), container("option", itself), arrow(UNIT, itself)]
            around += [container("susp", itself)] * 6 * self.choices.dialect.lazy
            for _ in range(self.choices.choice([1, 1, 2])):
                field = self.choices.choice([itself] * 7 + around)
                fields.insert(self.choices.randint(0, len(fields)), field)
        name = self.choices.name("C")
        if not fields:
            return Constructor(name, None)
        return Constructor(name, product(*fields) if len(fields) > 1 else fields[0])

    def recursion(self, subject: Type) -> None:
        """A function that calls itself on the parts of its argument, and may rebuild it."""
        name = self.choices.name("walk")
        result = subject if self.choices.chance(0.5) else self.some_type()
        clauses = []
        for constructor, argument in self.scope.constructors(subject):
            if argument is None:
                body = self.expressions.expression(result, self.scope, 20)
                clauses.append(Phrase([f"{name} {constructor} = ", body]))
                continue
            parts = argument.parts if argument.name == "*" else (argument,)
            fields = [Variable(self.choices.name("v"), part) for part in parts]
            body = self.recursive_clause(name, constructor, fields, arrow(subject, result))
            pattern = ", ".join(field.name for field in fields)
            clauses.append(Phrase([f"{name} ({constructor} ({pattern})) = ", body]))
        self.add("fun ", *joined("\n  | ", clauses))
        self.declare(name, arrow(subject, result))
        self.uncalled.append(self.exported[-1])

    def recursive_clause(
        self, function: str, constructor: str, fields: list[Variable], of: Type
    ) -> Phrase:
        subject, result = of.parts
        calls = {}
        for name, field in fields:
            if field == subject:
                calls[name] = (f"{function} {name}", result)
            elif field.parts[-1:] == (subject,) and field.name in MAPS:
                mapped = field._replace(parts=(*field.parts[:-1], result))
                calls[name] = (MAPS[field.name].format(function, name), mapped)
        others = [field for field in fields if field.name not in calls]
        if result == subject and self.choices.chance(0.6):
            scope = self.scope.with_variables(others)
            rebuilt: list[Part] = [
                calls[name][0] if name in calls else self.expressions.expression(field, scope, 20)
                for name, field in fields
            ]
            return bracketed(result, f"{constructor} (", *joined(", ", rebuilt), ")")
        results = [Variable(f"{name}'", called) for name, (_, called) in calls.items()]
        body = self.expressions.expression(result, self.scope.with_variables(others + results), 40)
        steps = "".join(f"val {name}' = {call} " for name, (call, _) in calls.items())
        return bracketed(result, f"let {steps}in ", body, " end") if steps else body

    def function(self, size: int, of: Type | None = None, name: str = "") -> Variable:
        """Its parameters are curried, or in a tuple."""
        if of is None:
            parameters = [INT, *(self.some_type() for _ in range(self.choices.randrange(3)))]
            self.choices.shuffle(parameters)
            of = self.some_type()
            if len(parameters) > 1 and self.choices.chance(0.7):
                parameters = [product(*parameters)]
            for parameter in parameters:
                of = arrow(parameter, of)
        name = name or self.choices.name("function")
        heading, result, scope = name, of, self.scope
        while result.name == "->" and (result is of or self.choices.chance(0.8)):
            parameter, result = result.parts
            pattern = Pattern(self.choices, scope, parameter, refutable=False)
            heading += f" ({pattern.text} : {parameter})"
            scope = scope.with_variables(pattern.variables)
        calls, self.uncalled = self.uncalled, []
        body = self.expressions.after_calls(calls, result, scope, size)
        self.add("fun ", self.marker("inline"), f"{heading} : {result} =\n  ", body)
        self.declare(name, of)
        return self.exported[-1]

    def basis_mix(self, calls: int) -> None:
        """A function that prints what each call gives or raises. Each may use earlier results."""
        name = self.choices.name("mix")
        scope = self.scope.with_variables([Variable("m", INT), Variable("n", INT)])
        steps = []
        for _ in range(calls):
            call = self.expressions.basis_call(scope, self.choices.choice([10, 30, 80]))
            if call and call.type:
                result = Variable(self.choices.name("v"), call.type)
                instead = self.expressions.constant(call.type, scope)
                value = bracketed(call.type, call, " handle e => (showExn e; ", instead, ")")
                steps.append(optional(f"val {result.name} : {result.type} = ", value, "\n"))
                steps.append(self.expressions.observation([result], scope))
                scope = scope.with_variables([result])
        body = bracketed(UNIT, "let ", *steps, "in () end")
        self.add(f"fun {name} (m : int, n : int) =\n  ", body)
        self.declare(name, arrow(product(INT, INT), UNIT))

    def helper(self, size: int) -> None:
        helper = self.function(size)
        self.uncalled.append(helper)

    def polymorphic_function(self, size: int) -> None:
        """It takes a value of each type variable, so that its body can always make one."""
        variables, scheme = [], {}
        for _ in range(self.choices.choice([1, 1, 2])):
            equality, number = self.choices.chance(0.3), self.choices.number()
            variables.append(Type("'" * (1 + equality) + f"a{number}", (), equality, equality))
            scheme[variables[-1].name] = Type(("E" if equality else "A") + str(number))
        first, last = variables[0], variables[-1]
        shapes = [last, container("list", last), product(last, first), container("option", last)]
        shapes += [container("ref", first), arrow(INT, last), arrow(first, last), INT]
        parameters = variables + self.choices.sample(shapes, self.choices.choice([1, 1, 2]))
        result = self.choices.choice([last, *shapes])
        name = self.choices.name("generic")
        named = [Variable(self.choices.name("v"), parameter) for parameter in parameters]
        body = self.expressions.expression(result, self.scope.with_variables(named), size)
        pattern = ", ".join(f"{variable} : {of}" for variable, of in named)
        self.add(f"fun {name} ({pattern}) : {result} =\n  ", body)
        of = types.substitute(arrow(product(*parameters), result), scheme)
        self.scope = self.scope.with_polymorphic(Variable(name, of))
        self.uncalled += [Variable(name, of)] * self.choices.randint(1, 2)

    def machine(self, states: int, size: int) -> None:
        """Functions that end by calling one another, until their first argument runs down."""
        result = self.some_type()
        group = [Variable(self.choices.name("state"), self.some_type()) for _ in range(states)]
        clauses = []
        for index, (name, parameter) in enumerate(group):
            pattern = Pattern(self.choices, self.scope, parameter, refutable=False)
            scope = self.scope.with_variables([Variable("steps", INT), *pattern.variables])
            targets = [group[(index + 1) % states], self.choices.choice(group)]
            wanted = [result, BOOL, *(target.type for target in targets)]
            done, test, *arguments = self.expressions.several(wanted, scope.in_loop(), size)
            calls = [
                bracketed(result, f"{target.name} (steps - 1, ", argument, ")")
                for target, argument in zip(targets, arguments)
            ]
            step = bracketed(result, "if ", test, " then ", calls[0], " else ", calls[1])
            heading = f"{name} (steps, {pattern.text} : {parameter}) : {result} ="
            clauses.append(Phrase([heading, "\n  if steps <= 0 then ", done, " else ", step]))
        self.add("fun ", *joined("\nand ", clauses))
        for name, parameter in self.choices.sample(group, self.choices.choice([1, 2])):
            self.add(f"fun {name}' (n, x) = {name} (n mod {states + 4}, x)")
            self.declare(f"{name}'", arrow(product(INT, parameter), result))


def replaced(within: Type, old: Type, new: Type) -> Type:
    if within == old:
        return new
    return within._replace(parts=tuple(replaced(part, old, new) for part in within.parts))
