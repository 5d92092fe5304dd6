"""Random primitives and callbacks: their template, and what they do in the model."""

from dataclasses import dataclass

from generating.phrases import Marked, Part, Phrase, optional
from generating.scope import Constructor, Variable
from generating.types import BOOL, INT, STRING, Type, arrow
from hosting.code import HOST, PROGRAM, QUOTE, TEMPLATE, Code, applied, block, c_list, call
from hosting.code import conditional, declaration, say, statement
from hosting.crossings import Crossing, Function, Single, tupled
from hosting.signatures import Signatures
from hosting.values import Value

# Those of support/glue.tmpl.
EXCEPTIONS = [Constructor("Halt", None), Constructor("Code", INT), Constructor("Why", STRING)]
RAISES = [
    Code("`raise Halt`", "raise Halt"),
    Code("`raise Code`(7)", "raise Code 7"),
    Code('`raise Why`("from C")', 'raise Why "from C"'),
]


# How long the closure of a callback with `data` lasts. The host releases a "released" one when it
# gets the next.
LIFETIMES = ["for ever", "for ever", "released", "released", "released", "scoped", "per key"]


@dataclass
class Callback:
    """`data` is the place of that parameter among the others, if it has one. `failure` is the value
    that it states for that."""

    name: str
    function: Function
    data: int | None
    lifetime: str = ""
    failure: Code | None = None

    def is_kept(self) -> bool:
        return self.lifetime not in ("", "scoped")

    def marker(self) -> str:
        return f" {self.lifetime}" * (self.lifetime in ("scoped", "per key"))

    def kept(self, name: str) -> Marked:
        """Hands the parameter `name` to the host."""
        c = f"keep_{self.name}(`{name}`, `{name}.data`)"
        c = f"`{name}.release`({c})" if self.lifetime == "released" else c
        return statement(Code(c, f"kept_{self.name} := SOME {name}"))

    def with_data(self, items: list[str], data: str) -> list[str]:
        return items if self.data is None else [*items[: self.data], data, *items[self.data:]]

    def pointer(self, name: str) -> str:
        parameters = self.with_data([each.c for each in self.function.parameters], "void *")
        return self.function.prototype(f"(*{name})", parameters)

    def declared(self) -> str:
        named = [(f"x{index}", each) for index, each in enumerate(self.function.parameters)]
        ml = ", ".join(f"{name} : {each.type}" for name, each in named)
        c = [declaration(each.c, f"`{name}`") for name, each in named]
        signature = self.function.prototype("", self.with_data(c, "void *`data`"))
        result = f"y : {self.function.result.type}" if self.function.result else ""
        failure = f" handle _ => {QUOTE}{self.failure.c}{QUOTE}" if self.failure else ""
        return f'  callback {self.name} ({ml}) : ({result}) = "{signature}"{failure}\n'

    def invoked(self, function: Code, data: str, arguments: list[Code], runner: str) -> Marked:
        """Calls it, and prints the result. `runner` is the model's way in."""
        c = f"{function.c}({c_list(self.with_data([each.c for each in arguments], data))})"
        ml = f"(fn () => {function.ml} ({', '.join(each.ml for each in arguments)}))"
        result = self.function.result
        if result is None:
            return statement(Code(c, f"{runner} () {ml}"))
        failure = self.failure.ml if self.failure else result.zero
        return call(result.show, Code(c, result.after_trip(f"({runner} {failure} {ml})")))


class Glue:
    """`hooks` are host functions that primitives call. The host may call the `kept` callbacks."""

    def __init__(self, signatures: Signatures) -> None:
        self.signatures = signatures
        self.choices = signatures.choices
        self.parts: list[Part] = []
        self.hooks: list[str] = []
        self.kept: list[Callback] = []

    def callback(self) -> Callback:
        function = self.signatures.function(handles=False)
        data = self.choices.randint(0, len(function.parameters))
        name = self.choices.name("callback")
        callback = Callback(name, function, data if self.choices.chance(0.6) else None)
        if callback.data is not None:
            callback.lifetime = self.choices.choice(LIFETIMES)
        result = function.result
        if result and result.is_scalar and result.type != BOOL and self.choices.chance(0.5):
            callback.failure = result.make(self.choices)
        self.parts.append(optional(TEMPLATE, Marked(rml=callback.declared())))
        if callback.is_kept():
            self.keeper(callback)
        return callback

    def keeper(self, callback: Callback) -> None:
        """The host holds the callback where the collector does not look, and gives back the data of
        the one that it held."""
        name = callback.name
        heading = f"void *keep_{name}({callback.pointer('function')}, void *data)"
        c = f"struct {{ {callback.pointer('function')}; void *data; }} *kept_{name};\n"
        c += f"{heading} {{\nvoid *old;\nif (kept_{name} == NULL) NEW(kept_{name});\n"
        c += f"old = kept_{name}->data;\n"
        c += f"kept_{name}->function = function;\nkept_{name}->data = data;\nreturn old;\n}}\n"
        ml = f"val kept_{name} : {callback.function.type()} option ref = ref NONE\n"
        self.host_function(heading, ml, c)
        self.kept.append(callback)

    def hook(self) -> str:
        name = self.choices.name("hook")
        self.host_function(f"void {name}(void)", f"val {name} : (unit -> unit) ref = ref ignore\n")
        self.hooks.append(name)
        return name

    def host_function(self, heading: str, model: str, definition: str = "") -> None:
        c = f'{TEMPLATE}  code "{heading};"\n{HOST}{definition}'
        self.parts.append(optional(Code(c, PROGRAM + model).part()))

    def primitive(self) -> Variable:
        choices = self.choices
        crossings = [self.signatures.primitive_parameter() for _ in range(choices.randrange(3))]
        callbacks = [self.callback() for _ in range(choices.choice([0, 1, 1, 1, 2]))]
        count = choices.choice([0, 1, 1, 2])
        results = [self.signatures.value(handles=False) for _ in range(count)]
        return Primitive(self, crossings, callbacks, results).declare()


class Primitive:
    """It prints its parameters, calls back, calls the host, may raise, and sets its results."""

    def __init__(
        self, glue: Glue, crossings: list[Crossing], callbacks: list[Callback], results: list[Value]
    ) -> None:
        self.glue = glue
        self.choices = glue.choices
        self.name = self.choices.name("primitive")
        self.crossings = {f"x{index}": each for index, each in enumerate(crossings)}
        self.callbacks = {f"f{index}": each for index, each in enumerate(callbacks)}
        self.results = {f"y{index}": each for index, each in enumerate(results)}
        self.has_key = any(each.lifetime == "per key" for each in callbacks)
        if self.has_key:
            self.crossings["key"] = Single(glue.signatures.values[0])

    def value(self, of: Value) -> Code:
        given = [name for name, each in self.crossings.items() if each == Single(of)]
        if given and not of.is_owned and self.choices.chance(0.6):
            name = self.choices.choice(given)
            return Code(f"`{name}`", of.after_trip(name))
        return of.make(self.choices)

    def steps(self) -> list[Part]:
        steps: list[Part] = [call("collect")] * self.choices.chance(0.3)
        for name, crossing in self.crossings.items():
            steps.append(Phrase(crossing.received(name)))
        # A closure is kept by its key only if the primitive does not raise.
        steps += [] if self.has_key else self.risky_steps()
        self.choices.shuffle(steps)
        # A nested call may release what the host keeps, so this call must have done with it.
        steps += [each.kept(name) for name, each in self.callbacks.items() if each.is_kept()]
        # What a callback raised must outlast whatever the host does in the meantime.
        steps += [call("disturb")] * (bool(self.callbacks) and self.choices.chance(0.3))
        return [optional(step) for step in (say(self.name), *steps)]

    def risky_steps(self) -> list[Part]:
        """Those that may raise, or call this primitive again."""
        steps: list[Part] = []
        for name, callback in self.callbacks.items():
            steps += [self.invoked(name, callback) for _ in range(self.choices.randint(1, 3))]
        if self.choices.chance(0.5):
            hook = self.glue.hook()
            steps.append(statement(Code(f"{hook}()", f"!{hook} ()")))
        if self.choices.chance(0.4):
            raised = statement(self.choices.choice(RAISES))
            steps.append(conditional(applied("is_turn_to_raise"), [raised]))
        return steps

    def invoked(self, name: str, callback: Callback) -> Marked:
        arguments = [self.value(each) for each in callback.function.parameters]
        return callback.invoked(Code(f"`{name}`", name), f"`{name}.data`", arguments, "callback")

    def declare(self) -> Variable:
        parameters: list[tuple[str, Type, str]] = []
        for name, crossing in self.crossings.items():
            parameters.append((name, crossing.type(), f" : {crossing.type()}"))
        for name, callback in self.callbacks.items():
            declared = f"{callback.marker()} : {callback.name}"
            parameters.append((name, callback.function.type(), declared))
        self.choices.shuffle(parameters)
        written = ", ".join(name + text for name, _, text in parameters)
        results = ", ".join(f"{name} : {each.type}" for name, each in self.results.items())
        modelled = ", ".join(f"{name} : {of}" for name, of, _ in parameters)
        result = tupled([each.type for each in self.results.values()])
        values = {name: self.value(each) for name, each in self.results.items()}
        opening = Code(
            f"{TEMPLATE}  val {self.name} ({written}) : ({results}) =\n    {QUOTE}",
            f"{PROGRAM}fun {self.name} ({modelled}) : {result} = primitive (fn () => (\n",
        )
        closing = Code(
            "".join(f"`{name}` = {value.c};\n" for name, value in values.items()) + f"{QUOTE}\n",
            f"({', '.join(value.ml for value in values.values())})))\n",
        )
        body = block([], self.steps())
        self.glue.parts.append(optional(opening.part(), body, closing.part()))
        return Variable(self.name, arrow(tupled([of for _, of, _ in parameters]), result))
