"""What the host does, written once in C and once in the model.

Any action can be dropped, since every place that keeps a value always holds one.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from generating.choices import Choices
from generating.phrases import Marked, Part, Phrase, optional
from hosting.code import HOST, MAIN, Code, applied, block, c_list, call, conditional, declaration
from hosting.code import same, say, statement
from hosting.crossings import Function, Site
from hosting.glue import Callback
from hosting.signatures import Export, Field
from hosting.values import Handle, Value

# How deeply host functions and threads are written within one another.
DEEPEST = 2
STEPS = 12


class Place(NamedTuple):
    """A variable of the host's, or with `is_retained`, memory from `malloc`."""

    name: str
    value: Value
    is_retained: bool = False

    def read(self) -> Code:
        return Code("*" * self.is_retained + self.name, f"(!{self.name})")

    def write(self, new: Code) -> Marked:
        c = f"{self.read().c} = {new.c}"
        if self.is_retained:
            c = f"REPLACE({self.value.c}, *{self.name}, {new.c})"
        return statement(Code(c, f"{self.name} := {new.ml}"))


@dataclass
class Host:
    """`parts` are its definitions, each after those that it uses."""

    choices: Choices
    exports: list[Export]
    callbacks: list[Callback]
    places: list[Place] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)

    def define(self, *parts: Part) -> None:
        self.parts.append(optional(HOST, *parts))

    def procedure(self, name: str, body: Part) -> None:
        opening = Code(f"void {name}(void) ", f"fun {name} () = (")
        self.define(opening.part(), body, Code("", "())\n").part())

    def place(self, value: Value, is_retained: bool) -> None:
        name = self.choices.name("retained" if is_retained else "shared")
        c = declaration(value.c, "*" * is_retained + name) + ";\n"
        ml = f"val {name} : {value.type} ref = ref ({value.make(self.choices).ml})\n"
        self.define(Code(c, ml).part())
        self.places.append(Place(name, value, is_retained))

    def hook(self, name: str) -> None:
        body = block([], [Actions(self, 1, is_nested=True).guarded([])])
        opening = Code(f"void {name}(void) ", f"val () = {name} := (fn () => (")
        self.define(opening.part(), body, Code("", "()))\n").part())

    def script(
        self, name: str, kept: list[Value], hooks: list[str], builders: list[Export]
    ) -> None:
        """It starts with the `builders`, so that it has handles worth keeping."""
        for value in kept:
            self.place(value, is_retained=False)
            self.place(value, is_retained=True)
        for hook in hooks:
            self.hook(hook)
        actions = Actions(self, 0, is_nested=False)
        variables = [actions.local(value) for value in kept]
        body: list[Part] = [say(name)]
        for place in self.places:
            body.append(Marked(rml=f"NEW({place.name});\n" * place.is_retained))
        body += [actions.reset(place) for place in actions.places]
        steps = [actions.call_of(builder) for builder in builders * 2]
        steps += [actions.action() for _ in range(STEPS)]
        body += [optional(step, call("end_step")) for step in steps]
        body.append(optional(call("collect")))
        body += [optional(call(place.value.show, place.read())) for place in actions.places]
        self.procedure(name, block(variables, [*body, call("end_step")]))
        self.parts += [MAIN, call(name)]


class Actions:
    """The statements of one C function. It `is_nested` if ML is waiting for it on its thread."""

    def __init__(self, host: Host, depth: int, is_nested: bool) -> None:
        self.host = host
        self.choices = host.choices
        self.depth = depth
        self.is_nested = is_nested
        self.places = list(host.places)

    def local(self, value: Value) -> Marked:
        name = self.choices.name("own")
        self.places.append(Place(name, value))
        ml = f"val {name} : {value.type} ref = ref ({value.make(self.choices).ml})\n"
        return Code(f"{declaration(value.c, name)};\n", ml).part()

    def places_of(self, of: Value) -> list[Place]:
        return [place for place in self.places if place.value == of]

    def value(self, of: Value) -> Code:
        places = self.places_of(of)
        if places and (isinstance(of, Handle) or self.choices.chance(0.5)):
            return self.choices.choice(places).read()
        return of.make(self.choices)

    def action(self) -> Part:
        menu = [(12, self.export), (2, self.collect), (2, self.look), (1, self.move)]
        menu += [(1, self.release), (1, self.retain_again)]
        menu += [(2 * (self.depth < DEEPEST), self.thread)]
        menu += [(3 * bool(self.host.callbacks), self.call_back)]
        return self.choices.choices([each for _, each in menu], [weight for weight, _ in menu])[0]()

    def several(self, most: int) -> list[Part]:
        count = self.choices.randint(1, most) if self.depth <= DEEPEST else 0
        return [optional(self.action()) for _ in range(count)]

    def guarded(self, first: list[Part]) -> Phrase:
        """Each step has a budget for nested actions, so recursion through the host ends."""
        actions = self.several(2) if self.choices.chance(0.6) else []
        return optional(conditional(applied("may_nest"), [*first, *actions]))

    def collect(self) -> Part:
        return call("collect")

    def look(self) -> Part:
        place = self.choices.choice(self.places)
        return call(place.value.show, place.read())

    def move(self) -> Part:
        place = self.choices.choice(self.places)
        return place.write(self.value(place.value))

    def reset(self, place: Place) -> Part:
        return place.write(place.value.make(self.choices))

    def retained(self) -> Place:
        return self.choices.choice([place for place in self.places if place.is_retained])

    def release(self) -> Part:
        return self.reset(self.retained())

    def retain_again(self) -> Part:
        """Calls are counted, so the first retain must outlast this one."""
        kept = self.retained().read().c
        return Marked(rml=f"component_retain({kept});\ncomponent_release({kept});\n")

    def thread(self) -> Part:
        """This one waits for it, so the order of effects is fixed."""
        name = self.choices.name("thread")
        body = Actions(self.host, self.depth + 1, is_nested=False).several(3)
        self.host.procedure(name, block([], body))
        return call("on_thread", same(name))

    def call_back(self) -> Part:
        callback = self.choices.choice(self.host.callbacks)
        kept = f"kept_{callback.name}"
        function = Code(f"{kept}->function", f"valOf (!{kept})")
        arguments = [each.make(self.choices) for each in callback.function.parameters]
        runner = "callback" if self.is_nested else "lateCallback"
        body = [say(callback.name), callback.invoked(function, f"{kept}->data", arguments, runner)]
        if not self.is_nested:
            body.append(statement(Code("failed()", "ignore (failed ())")))
        return conditional(Code(f"{kept} != NULL", f"isSome (!{kept})"), body)

    def export(self) -> Part:
        return self.call_of(self.choices.choice(self.host.exports))

    def call_of(self, export: Export) -> Part:
        site = Site(self)
        arguments = [parameter.passed(site) for parameter in export.parameters]
        fields = export.fields()
        c = "result = " * bool(fields) + f"{export.name}({c_list(each.c for each in arguments)})"
        ml = " ".join([export.name, *(f"({each.ml})" for each in arguments)])
        variable = f"{declaration(export.c_result(), 'result')};\n" * bool(fields)
        site.declarations.append(Code(variable, "val outcome = ref NONE\n").part())
        called = statement(Code(c, f"outcome := export (fn () => {ml})"))
        wiped = Marked(rml="wipe(&result, sizeof result);\n" * bool(fields))
        body = [say(export.name), called, *site.afterwards, self.interlude(), self.outcome(fields)]
        return block(site.declarations, [*body, wiped])

    def interlude(self) -> Phrase:
        """A result and an error must both outlast a collection, and another thread's calls."""
        if self.depth < DEEPEST and self.choices.chance(0.07):
            return optional(self.thread())
        return optional(self.collect()) if self.choices.chance(0.3) else optional()

    def outcome(self, fields: list[Field]) -> Phrase:
        """A failure is printed twice, since its message must outlast a collection."""
        zeroes = "".join(f"expect_zeroes(&{name.c}, sizeof {name.c});\n" for _, name in fields)
        opening = Code(
            f"if (failed()) {{\n{zeroes}collect();\nfailed();\n}} else {{\n",
            "if failed () then ignore (failed ()) else let val result = valOf (!outcome) in\n",
        )
        uses = [part for each in fields for part in self.uses(each)]
        return Phrase([opening.part(), *uses, Code("}\n", "() end;\n").part()])

    def uses(self, given: Field) -> list[Part]:
        """Prints a value that ML gave, and often keeps it."""
        value = Code(given.name.c, given.value.after_trip(given.name.ml))
        uses: list[Part] = [optional(call(given.value.show, value))]
        if (places := self.places_of(given.value)) and self.choices.chance(0.85):
            uses.append(optional(self.choices.choice(places).write(value)))
        return uses

    def function(self, of: Function) -> str:
        return Actions(self.host, self.depth + 1, is_nested=True).define(of)

    def define(self, of: Function) -> str:
        """Makes these actions the body of a function that the host passes to an export."""
        name = self.choices.name("host")
        given = [Field(each, same(f"x{index}")) for index, each in enumerate(of.parameters)]
        c = [declaration(each.c, parameter.c) for each, parameter in given]
        ml = [f"{parameter.ml} : {each.type}" for each, parameter in given]
        opening = Code(
            of.prototype(name, ["void *data", *c]) + " {\n",
            f"fun {name} data ({(') (' if of.is_curried else ', ').join(ml)}) =\n"
            "primitive (fn () => (\n",
        )
        body: list[Part] = [call("say", Code("(const char *)data", "data"))]
        handles: list[Part] = []
        for each in given:
            body.append(Marked(rml=f"(void){each.name.c};\n"))
            if isinstance(each.value, Handle):
                handles += self.uses(each)
            else:
                body += self.uses(each)[:1]
        body.append(self.guarded(handles))
        result = self.returned(of.result) if of.result else Code("", "()")
        closing = Code(f"return {result.c};\n" * bool(of.result) + "}\n", f"{result.ml}))\n")
        self.host.define(opening.part(), *body, closing.part())
        return name

    def returned(self, of: Value) -> Code:
        """A kept closure may call this very function, so it too needs the budget."""
        kept, new = self.value(of), of.make(self.choices)
        if not isinstance(of, Handle):
            return kept
        c = f"may_nest() ? {kept.c} : {new.c}"
        return Code(c, f"if may_nest () then {kept.ml} else {new.ml}")
