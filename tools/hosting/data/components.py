"""Makes random types, functions over them, and a host that calls those."""

from generating.choices import Choices, Dialect
from generating.phrases import Phrase, optional
from generating.scope import Scope
from hosting.code import CLAUSE, HOST, MAIN, PROGRAM, c_list, declaration
from hosting.components import BLOCK, NAMES, Component
from hosting.data.containers import REF, Container
from hosting.data.types import Datatype, Fields, Optional, Record, Text
from hosting.headers.layouts import EXPECTED, Flow, Layout, Sampler, Value
from hosting.headers.scalars import C_CHAR, C_INT, C_INTEGERS, ML_CHAR, Integer, Real, Truth
from hosting.headers.scalars import ml_integers
from hosting.headers.sequences import ARRAY, LIST, VECTOR
from hosting.headers.types import Declarations, pick

FUNCTIONS = 2
CALLS = 3
DEEPEST = 3
# How many different types one value may be made of. It bounds the cost of a component.
HEAVIEST = 7


class DataTypes(Declarations):
    def __init__(self, choices: Choices, has_counted_text: bool) -> None:
        super().__init__(choices)
        self.text = self.declare(Text(choices, has_counted_text))

    def type(self) -> Layout:
        while len((made := self.any(DEEPEST)).closure()) > HEAVIEST:
            pass
        return made

    def any(self, depth: int) -> Layout:
        return pick(
            self.choices,
            (4, self.scalar),
            (2, lambda: self.choices.choice(self.declared)),
            (1, self.enum),
            (depth, lambda: self.declare(Record(self.choices, self.fields(depth - 1, 2)))),
            (2 * depth, lambda: self.datatype(depth - 1)),
            (2 * depth, lambda: self.container(self.any(depth - 1))),
            (depth, lambda: self.option(self.any(depth - 1))),
        )

    def scalar(self) -> Layout:
        """`int` and `word` go by no second name, since no type may be exported twice."""
        bits = self.choices.dialect.int_bits
        in_ml = self.choices.choice([it for it in ml_integers(bits) if f"{bits}." not in it.name])
        in_c = next(each for each in C_INTEGERS if each.values() == in_ml.values())
        is_double = self.choices.chance(0.6)
        integer = Integer(in_ml, C_CHAR if in_ml == ML_CHAR else in_c)
        return self.choices.choice([*[integer] * 4, Truth(C_INT), Real(is_double, is_double)])

    def fields(self, depth: int, tuple_size: int, *more: Layout) -> Fields:
        """A tuple that is a struct and one that is spread differ in size, and so in type."""
        is_tuple = self.choices.chance(0.3)
        count = tuple_size if is_tuple else self.choices.randint(1, 3)
        types = [*more, *(self.any(depth) for _ in range(count - len(more)))]
        labels = [str(n + 1) if is_tuple else self.choices.name("m") for n in range(len(types))]
        return Fields(dict(zip(labels, types)))

    def container(self, element: Layout) -> Layout:
        kind = self.choices.choice([LIST, LIST, VECTOR, ARRAY, REF])
        return self.declare(Container(self.choices, kind, element))

    def option(self, contents: Layout) -> Layout:
        """The manual gives no name to the struct that an option of an option needs."""
        is_option = isinstance(contents, Optional)
        return contents if is_option else self.declare(Optional(self.choices, contents))

    def enum(self) -> Layout:
        made = Datatype(self.choices, is_enum=True)
        made.arms = {self.choices.name("Case"): None for _ in range(self.choices.randint(1, 3))}
        return self.declare(made)

    def datatype(self, depth: int) -> Layout:
        made = Datatype(self.choices, is_enum=False)
        arguments: list[Layout | Fields | None] = [None] * self.choices.randrange(3)
        for _ in range(self.choices.randint(1, 2)):
            arguments.append(self.any(depth) if self.choices.chance(0.6) else self.fields(depth, 3))
        if self.choices.chance(0.5):
            wrap = self.choices.choice([self.container, self.container, self.option])
            inner = wrap(made) if self.choices.chance(0.7) else made
            arguments.append(inner if self.choices.chance(0.5) else self.fields(0, 3, inner))
        made.arms = {self.choices.name("Arm"): each for each in arguments}
        return self.declare(made)


class Function:
    """In ML it prints its parameters, and then does what the host's `turn` says."""

    def __init__(self, types: DataTypes) -> None:
        choices = self.choices = types.choices
        self.name, self.raised = choices.name("function"), choices.name("Raised")
        self.parameters = {choices.name("p"): types.type() for _ in range(choices.randint(1, 2))}
        self.result = choices.choice([types.type(), *self.parameters.values()])
        payload = types.type() if choices.chance(0.5) else None
        self.payload = None if isinstance(payload, Optional) else payload
        self.carried = types.option(self.payload) if self.payload else None

    def used(self) -> list[Layout]:
        return [*self.parameters.values(), self.result, *filter(None, [self.carried])]

    def phrase(self) -> Phrase:
        of = " -> ".join(each.ml for each in (*self.parameters.values(), self.result))
        patterns = " ".join(f"({name} : {each.ml})" for name, each in self.parameters.items())
        showing = "".join(f"{each.shower} {name}; " for name, each in self.parameters.items())
        opening = (
            f'{CLAUSE}  exception {self.raised} "{self.raised.lower()}"\n'
            f'  val {self.name} : {of} "{self.name}"\n'
            f"{PROGRAM}exception {self.raised}{f' of {self.payload.ml}' if self.payload else ''}\n"
            f"fun {self.name} {patterns} : {self.result.ml} =\n  ({showing}\n   case turn () of\n"
        )
        steps = [self.step(turn) for turn in range(CALLS)]
        return optional(opening, *steps, f'{PROGRAM}     _ => raise Fail "no such turn")\n')

    def sample(self, of: Layout) -> Value:
        return of.sample(Sampler(self.choices, Flow.BOTH))

    def misfit(self, name: str) -> tuple[str, str]:
        """Perhaps a statement that spoils the parameter, and the exception that follows."""
        of = self.parameters[name]
        if isinstance(of, (Datatype, Container)) and self.choices.chance(0.1):
            if of.is_nullable:
                return f"{name} = NULL;\n", "Null"
            if isinstance(of, Datatype):
                return f"{name} = ({of.c}){len(of.arms)};\n", "Unknown"
        return "", ""

    def ending(self, given: dict[str, Value]) -> tuple[str, str]:
        """What ML does last, and what the host then prints."""
        if self.choices.chance(0.3):
            value = self.sample(self.payload) if self.payload else Value("", "", "")
            carried = f" SOME{value.shown}" if self.payload else " 1"
            return f"raise {self.raised} {value.ml}", f" error {self.raised}{carried}"
        echoes = [given[name]._replace(ml=name) for name in given if self.is_like_result(name)]
        value = self.choices.choice([self.sample(self.result), *echoes])
        return value.ml, value.shown

    def is_like_result(self, name: str) -> bool:
        return self.parameters[name] is self.result

    def host_function(self, name: str, turn: int, setup: str) -> str:
        variables = {**self.parameters, "result": self.result}
        declared = "".join(f"{declaration(each.c, it)};\n" for it, each in variables.items())
        reader = f"{self.raised.lower()}()"
        carried = self.carried.show(reader, "") if self.carried else f"show_int({reader});\n"
        return (
            f'void {name}(void) {{\n{declared}{setup}say("{name}");\nturn = {turn};\n'
            f"result = {self.name}({c_list(self.parameters)});\nforget_visible();\n"
            + "".join(f"wipe(&{each}, sizeof {each});\n" for each in self.parameters)
            + f"if (has_failed()) {carried}else {self.result.show('result', '')}end_line();\n}}\n"
        )

    def step(self, turn: int) -> Phrase:
        name = f"{self.name}_{turn}"
        given = {each: self.sample(of) for each, of in self.parameters.items()}
        spoiling, fault = self.misfit(self.choices.choice(list(given)))
        ending, printed = self.ending(given)
        printed = "".join(each.shown for each in given.values()) + printed
        if fault:
            printed = f" error {fault} {'NONE' if self.payload else 0}"
        setup = "".join(value.at(each) for each, value in given.items()) + spoiling
        main = f"on_thread({name});\n" if self.choices.chance(0.1) else f"{name}();\n"
        return optional(
            f"{HOST}{self.host_function(name, turn, setup)}{MAIN}{main}",
            f"{PROGRAM}     {turn} => {ending} |\n{EXPECTED} {name}{printed}\n",
        )


def data_component(seed: int, dialect: Dialect) -> Component:
    choices = Choices(seed, dialect)
    choices.names_made = seed % BLOCK * NAMES
    types = DataTypes(choices, has_counted_text=seed // BLOCK % 2 == 1)
    functions = [Function(types) for _ in range(FUNCTIONS)]
    definitions = types.definitions([of for each in functions for of in each.used()])
    return Component(seed, optional(*definitions, *(each.phrase() for each in functions)), Scope())
