"""Makes an expression of a given type. Sizes are rough numbers of characters."""

import re
from collections import defaultdict
from itertools import accumulate

from generating import types
from generating.choices import Choices
from generating.forms import SMALLEST_EXPRESSION, Choice, Form, Hole, Piece
from generating.forms import all_forms, basis_forms, size_of
from generating.patterns import Pattern, some_exception
from generating.phrases import Marked, Part, Phrase, bracketed, optional, product_parts
from generating.scope import Constructor, Path, Scope, Variable
from generating.showing import shower
from generating.types import EXN, Substitution, Type, matches, substitute

LEAF_SIZE = 14
FEATURED_SIZE = 150
DEEPEST_LOOPS = 2
ANY = "R"
MARK = re.compile(r"([@$%?])([A-Za-z]\w*)")


class Menu:
    """The forms for one kind of type, with the weights that one program gives their themes."""

    def __init__(self, forms: list[Form], favour: dict[str, float]) -> None:
        self.forms = forms
        self.leaves = [form for form in forms if form.is_leaf]
        self.totals = list(accumulate(form.weight * favour[form.theme] for form in forms))


class Expressions:
    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.forms: dict[str, list[Form]] = defaultdict(list)
        self.favour: dict[str, float] = {}
        self.menus: dict[str, Menu] = {}
        for form in all_forms():
            if form.theme == "lazy" and not choices.dialect.lazy:
                continue
            if form.theme == "large" and types.LARGE_INT not in choices.dialect.numbers:
                continue
            self.forms[form.type.name].append(form)
            if form.theme not in self.favour:
                self.favour[form.theme] = choices.choice([0.2, 1, 1, 5])
        self.favour["lazy"] = 5
        # Many optimisations apply only to code without effects.
        if choices.chance(0.2):
            self.favour |= {"state": 0.01, "watching": 0.01}
        # The themes that a file lacks still make the values that the others ask for.
        for form in basis_forms() if choices.dialect.basis else []:
            self.forms[form.type.name].append(form)
            self.favour[form.theme] = 1 if form.theme in choices.dialect.basis else 1e-6

    def menu(self, name: str, wanted: Type) -> Menu:
        if name not in self.menus:
            classes = [each for each in "INW" if name != ANY and types.admits(each, wanted)]
            forms = [form for key in (name, *classes) for form in self.forms[key]]
            self.menus[name] = Menu(forms, self.favour)
        return self.menus[name]

    def shares(self, size: int, count: int) -> list[int]:
        weights = [self.choices.random() ** 2 + 0.05 for _ in range(count)]
        total = sum(weights)
        return [int(size * weight / total) for weight in weights]

    def expression(self, wanted: Type, scope: Scope, size: int) -> Phrase:
        for _ in range(12 if size > LEAF_SIZE else 0):
            if made := self.attempt(wanted, scope, size):
                return made
        return self.leaf(wanted, scope, size)

    def featured(self, wanted: Type, scope: Scope, size: int) -> Phrase:
        """Starts with a form of any size, and favours the large ones, which fit in few places."""
        forms = self.forms[ANY]
        weights = [form.size * self.favour[form.theme] for form in forms]
        form = self.choices.choices(forms, weights)[0]
        made = self.instance(form, wanted, scope, size + form.size // 2)
        return made or self.expression(wanted, scope, size)

    def basis_call(self, scope: Scope, size: int) -> Phrase | None:
        """Starts with a form from one of the file's themes of the Basis, whatever its type."""
        theme = self.choices.choice(self.choices.dialect.basis)
        forms = [form for form in basis_forms() if form.theme == theme]
        form = self.choices.choices(forms, [each.weight for each in forms])[0]
        found: Substitution = {}
        self.settle(types.unknowns(form.type), found, scope)
        return self.instance(form, substitute(form.type, found), scope, size + form.size)

    def attempt(self, wanted: Type, scope: Scope, size: int) -> Phrase | None:
        roll = self.choices.random()
        if roll < 0.14:
            calls = [path for path in scope.paths.get(wanted, ()) if needs_arguments(path)]
            return self.follow(self.choices.recent(calls), wanted, scope, size) if calls else None
        if roll < 0.22:
            return self.polymorphic_call(wanted, scope, size)
        if roll < 0.26:
            return self.binding(wanted, scope, size)
        if roll < 0.36:
            return self.construction(wanted, scope, size)
        is_general = self.choices.chance(0.7 if size > 120 else 0.3)
        menu = self.menu(ANY if is_general else wanted.name, wanted)
        if not menu.forms:
            return self.construction(wanted, scope, size)
        form = self.choices.choices(menu.forms, cum_weights=menu.totals)[0]
        if form.size > size * 1.3 or (form.is_loop and scope.loops >= DEEPEST_LOOPS):
            return None
        # Small forms would otherwise crowd out the large ones, which fit in few places.
        if size > 200 and not self.choices.chance(form.size / 100):
            return None
        return self.instance(form, wanted, scope, size)

    def leaf(self, wanted: Type, scope: Scope, size: int) -> Phrase:
        """A negative size marks the argument of a leaf, which makes no further calls."""
        paths = scope.paths.get(wanted, ())
        usable = [path for path in paths if size >= 0 or not needs_arguments(path)]
        if usable and self.choices.chance(0.75):
            return self.follow(self.choices.recent(usable), wanted, scope, -1)
        if constant := self.choices.constant(wanted):
            return Phrase([constant], wanted)
        if built := self.construction(wanted, scope, min(size, 0)):
            return built
        if leaves := self.menu(wanted.name, wanted).leaves:
            form = self.choices.choices(leaves, [each.weight for each in leaves])[0]
            if made := self.instance(form, wanted, scope, min(size, 0)):
                return made
        # An abstract type comes with a variable.
        direct = [path for path in paths if not needs_arguments(path)]
        assert direct, f"nothing has the type {wanted}"
        return self.follow(self.choices.recent(direct), wanted, scope, -1)

    def constant(self, wanted: Type, scope: Scope) -> Phrase:
        """An expression that cannot raise."""
        return self.expression(wanted, scope, -1)

    def several(self, wanted: list[Type], scope: Scope, size: int) -> list[Phrase]:
        sizes = self.shares(size, len(wanted)) if size > 0 else [size] * len(wanted)
        return [self.expression(of, scope, share) for of, share in zip(wanted, sizes)]

    def follow(self, path: Path, wanted: Type, scope: Scope, size: int) -> Phrase:
        needed = [step for step in path if isinstance(step, Type)]
        arguments = iter(self.several(needed, scope, size - SMALLEST_EXPRESSION))
        return Phrase([step if isinstance(step, str) else next(arguments) for step in path], wanted)

    def polymorphic_call(self, wanted: Type, scope: Scope, size: int) -> Phrase | None:
        if not scope.polymorphic:
            return None
        function = self.choices.recent(scope.polymorphic)
        found: Substitution = {}
        if matches(function.type.parts[1], wanted, found):
            return self.call(function, found, scope, size)
        return self.after_calls([function], wanted, scope, size - 40) if size > 100 else None

    def after_calls(self, functions: list[Variable], of: Type, scope: Scope, size: int) -> Phrase:
        """An expression that starts by calling the functions, and may use their results."""
        steps: list[Part] = []
        for function in functions:
            call = self.call(function, {}, scope, 50)
            assert call.type
            pattern = Pattern(self.choices, scope, call.type, refutable=False)
            scope = scope.with_variables(pattern.variables)
            steps.append(optional(f"val {pattern.text} = ", call, "\n"))
            if self.choices.chance(0.6):
                steps.append(self.observation(pattern.variables, scope))
        is_featured = size >= FEATURED_SIZE and not scope.loops and self.choices.chance(0.8)
        make = self.featured if is_featured else self.expression
        body = make(of, scope, size - 50 * len(functions))
        return bracketed(of, "let ", *steps, "in ", body, " end") if steps else body

    def observation(self, variables: list[Variable], scope: Scope) -> Phrase:
        """Prints one of them, since a result that nothing looks at tests little."""
        if not variables:
            return optional()
        name, of = self.choices.choice(variables)
        return optional(f"val () = {shower(of, scope)} {name}\n")

    def call(self, function: Variable, found: Substitution, scope: Scope, size: int) -> Phrase:
        self.settle(types.unknowns(function.type), found, scope)
        argument, result = substitute(function.type, found).parts
        return self.follow((f"({function.name} ", argument, ")"), result, scope, size)

    def settle(self, unknowns: list[str], found: Substitution, scope: Scope) -> None:
        for unknown in unknowns:
            if unknown not in found:
                found[unknown] = self.choices.type_for(unknown, scope)

    def binding(self, wanted: Type, scope: Scope, size: int) -> Phrase | None:
        """Calls some function that is in scope, and takes its result apart."""
        calls = [(of, path) for of in scope.paths for path in scope.paths[of]]
        calls = [(of, path) for of, path in calls if needs_arguments(path)]
        if not calls or size < 40:
            return None
        of, path = self.choices.recent(calls)
        return self.bind(self.follow(path, of, scope, size // 4), wanted, scope, size * 2 // 3)

    def bind(self, value: Phrase, wanted: Type, scope: Scope, size: int) -> Phrase:
        assert value.type
        pattern = Pattern(self.choices, scope, value.type, refutable=self.choices.chance(0.03))
        body = self.expression(wanted, scope.with_variables(pattern.variables), size)
        return bracketed(wanted, f"let val {pattern.text} = ", value, "\nin ", body, " end")

    def construction(self, wanted: Type, scope: Scope, size: int) -> Phrase | None:
        if wanted.is_product():
            return self.product(wanted, scope, size)
        if wanted == EXN:
            return self.construct(some_exception(self.choices, scope), wanted, scope, size)
        constructors = scope.constructors(wanted)
        if size <= LEAF_SIZE:
            constructors = [each for each in constructors if not recurs(each.argument, wanted)]
        if not constructors:
            return None
        return self.construct(self.choices.choice(constructors), wanted, scope, size)

    def product(self, wanted: Type, scope: Scope, size: int) -> Phrase:
        """A record's fields are evaluated as written, whatever their labels."""
        written = wanted
        if wanted.name != "*":
            fields = list(zip(wanted.labels(), wanted.parts))
            self.choices.shuffle(fields)
            labels, parts = zip(*fields)
            written = Type("{" + ",".join(labels) + "}", parts)
        values = self.several(list(written.parts), scope, size)
        return Phrase(product_parts(written, values), wanted)

    def construct(self, constructor: Constructor, wanted: Type, scope: Scope, size: int) -> Phrase:
        name, argument = constructor
        if argument is None:
            return Phrase([name], wanted)
        in_place = argument.is_product() and self.choices.chance(0.8)
        make = self.product if in_place else self.expression
        return bracketed(wanted, f"{name} ", make(argument, scope, size - 4 if size > 4 else -1))

    def rules(self, subject: Type, result: Type, scope: Scope, size: int) -> Phrase:
        """A handler often lets exceptions pass, and other matches seldom fail."""
        tests = min(1 + size // 40, self.choices.choice([1, 1, 2, 2, 3, 4, 7]))
        is_total = self.choices.chance(0.4 if subject == EXN else 0.96)
        patterns = [Pattern(self.choices, scope, subject, refutable=True) for _ in range(tests)]
        patterns = list({each.text: each for each in patterns if each.may_fail}.values())
        if is_total or not patterns:
            patterns.append(Pattern(self.choices, scope, subject, refutable=False))
        rules: list[Part] = []
        for pattern, share in zip(patterns, self.shares(size, len(patterns))):
            body = self.expression(result, scope.with_variables(pattern.variables), share)
            rule = Phrase([f"{pattern.text} => ", body])
            rules.append(rule if pattern is patterns[-1] else optional(rule, "\n| "))
        return Phrase(rules)

    def instance(self, form: Form, wanted: Type, scope: Scope, size: int) -> Phrase | None:
        found = {ANY: wanted}
        if not matches(form.type, wanted, found):
            return None
        if form.given:
            fits = [of for of in scope.paths if matches(form.given, of, dict(found))]
            if not fits:
                return None
            found["given"] = self.choices.recent(fits)
            matches(form.given, found["given"], found)
        self.settle(form.unknowns, found, scope)
        filling = Filling(self, found, scope.in_loop() if form.is_loop else scope)
        return bracketed(wanted, *filling.parts(form.pieces, size))


class Filling:
    """One use of a form."""

    def __init__(self, expressions: Expressions, found: Substitution, scope: Scope) -> None:
        self.expressions = expressions
        self.choices = expressions.choices
        self.found = found
        self.scope = scope
        self.suffix = str(self.choices.number())

    def chosen(self, pieces: list[Piece]) -> list[Piece]:
        result: list[Piece] = []
        for piece in pieces:
            if isinstance(piece, Choice):
                result += self.chosen(self.choices.choice(piece.alternatives))
            else:
                result.append(piece)
        return result

    def parts(self, pieces: list[Piece], size: int) -> list[Part]:
        pieces = self.chosen(pieces)
        holes = sum(isinstance(piece, Hole) and piece.kind != "leaf" for piece in pieces)
        spare = max(size - size_of(pieces), size // 3) + holes * SMALLEST_EXPRESSION
        sizes = self.expressions.shares(spare, holes) if size > 0 else [size] * holes
        parts: list[Part] = []
        for piece in pieces:
            if isinstance(piece, Hole):
                parts.append(self.fill(piece, 0 if piece.kind == "leaf" else sizes.pop()))
            elif isinstance(piece, Marked):
                parts.append(Marked(self.text(piece.rml), self.text(piece.plain)))
            elif isinstance(piece, str):
                parts.append(self.text(piece))
        return parts

    def text(self, written: str) -> str:
        def meaning(mark: re.Match[str]) -> str:
            if mark[1] == "@":
                return mark[2] + self.suffix
            of = self.found[mark[2]]
            if mark[1] == "?":
                return shower(of, self.scope)
            return str(of) if mark[1] == "$" else types.structure_of(of)

        return MARK.sub(meaning, written)

    def fill(self, hole: Hole, size: int) -> Phrase:
        wanted = substitute(hole.type, self.found)
        scope = self.scope
        if hole.kind == "given":
            path = self.choices.recent(scope.paths[wanted])
            return self.expressions.follow(path, wanted, scope, size)
        variables = []
        for name, pattern, is_exception in hole.bindings:
            variable = Variable(name + self.suffix, substitute(pattern, self.found))
            if is_exception:
                scope = scope.with_exception(*variable)
            else:
                variables.append(variable)
        scope = scope.with_variables(variables)
        if hole.kind == "rules":
            return self.expressions.rules(wanted.parts[0], wanted.parts[1], scope, size)
        return self.expressions.expression(wanted, scope, size)


def needs_arguments(path: Path) -> bool:
    return len(path) > 1 and any(isinstance(step, Type) for step in path)


def recurs(argument: Type | None, datatype: Type) -> bool:
    return argument is not None and datatype in argument.within()
