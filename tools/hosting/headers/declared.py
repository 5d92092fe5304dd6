"""The types that the header and the clause declare: enums, structs, tagged unions and handles."""

from abc import abstractmethod
from typing import NamedTuple

from generating.choices import Choices
from hosting.code import CLAUSE, HOST, PROGRAM, declaration
from hosting.headers.layouts import HEADER, RECORDS, Flow, Layout, Nullable, Sampler, Value

# The markers of lifetimes, and what support/client.c calls each.
LIFETIMES = {" malloc": "MALLOC", ' malloc "allocate"': "ALLOCATED", " static": "LASTING"}


class Declared(Layout):
    name: str

    def announcement(self) -> str:
        """What must stand before any type's definition, since types may hold each other."""
        return ""

    @abstractmethod
    def definition(self) -> str:
        """Its text in each file."""

    def needs(self) -> list[Layout]:
        """What its definition mentions."""
        return self.parts()


class Enumeration(Declared):
    """A C enum, or macros for an integer type."""

    is_by_value = True
    UNKNOWN = 6

    def __init__(self, choices: Choices) -> None:
        self.ml = self.name = choices.name("enum")
        self.shower = f"show_{self.name}"
        self.c = choices.choice([self.name, f"enum {self.name}", "int", "unsigned char"])
        numbers = [0, 1, 2, 3, 4, 7, 200, *[-1, 70000] * (self.c != "unsigned char")]
        chosen = choices.sample(numbers, choices.randint(1, 4))
        self.constants = {choices.name("Case"): number for number in chosen}

    def sample(self, sampler: Sampler) -> Value:
        if sampler.misfits("Unknown", Flow.IN):
            return Value("", "", f"@ = ({self.c}){self.UNKNOWN};\n")
        name, number = sampler.choices.choice(list(self.constants.items()))
        return Value(name, f" {number}", f"@ = {name.upper()};\n")

    def show(self, variable: str, lifetime: str) -> str:
        return f"show_int({variable});\n"

    def definition(self) -> str:
        cases = self.constants.items()
        listed = ", ".join(f"{name.upper()} = {number}" for name, number in cases)
        c = "".join(f"#define {name.upper()} ({number})\n" for name, number in cases)
        if self.name in self.c:
            c = f"typedef enum {self.name} {{ {listed} }} {self.name};\n"
        mapped = ", ".join(f'{name} "{name.upper()}"' for name in sorted(self.constants)[::-1])
        arms = " | ".join(f'{name} => say "{number}"' for name, number in cases)
        return (
            f'{HEADER}{c}{CLAUSE}  datatype {self.name} = "{self.c}" ({mapped})\n'
            f"{PROGRAM}datatype {self.name} = {' | '.join(self.constants)}\n"
            f"val {self.shower} = fn {arms}\n"
        )


class Member(NamedTuple):
    """`marker` is its own lifetime, if it has one."""

    name: str
    layout: Layout
    marker: str = ""

    def placed(self, path: str) -> str:
        return f'"{self.layout.place(path)}"{self.layout.markers}{self.marker}'

    def show(self, variable: str) -> str:
        return self.layout.show(variable, LIFETIMES.get(self.marker, "lifetime"))


class Aggregate(Declared):
    """A C struct. The host has a function that prints it."""

    is_by_value = True

    def __init__(self, choices: Choices, stem: str) -> None:
        self.name = choices.name(stem)
        self.c = "struct " * choices.chance(0.5) + self.name

    def show(self, variable: str, lifetime: str) -> str:
        return f"show_{self.name}(&{variable}, {lifetime});\n"

    def heading(self) -> str:
        return f"void show_{self.name}(const {self.c} *x, enum lifetime lifetime)"

    def announcement(self) -> str:
        return f"{HEADER}typedef struct {self.name} {self.name};\n{HOST}{self.heading()};\n"

    def in_c(self, members: str, showing: str) -> str:
        return (
            f"{HEADER}struct {self.name} {{\n{members}}};\n"
            f"{HOST}{self.heading()} {{\n(void)x;\n(void)lifetime;\n{showing}}}\n"
        )


class Struct(Aggregate):
    """It may have a member `spare`, of which ML knows nothing."""

    def __init__(self, choices: Choices, fields: list[Member]) -> None:
        super().__init__(choices, "struct")
        self.fields = fields
        self.has_spare = choices.chance(0.4)
        self.order = choices.sample(fields, len(fields))
        self.ml = "{" + ", ".join(f"{each.name} : {each.layout.ml}" for each in fields) + "}"
        showing = "; ".join(f"{each.layout.shower} {each.name}" for each in fields)
        self.shower = f"(fn {{{', '.join(each.name for each in fields)}}} => ({showing}))"

    def parts(self) -> list[Layout]:
        return [each.layout for each in self.fields]

    def sample(self, sampler: Sampler) -> Value:
        values = {each.name: each.layout.sample(sampler) for each in self.fields}
        return Value(
            "{" + ", ".join(f"{name} = {value.ml}" for name, value in values.items()) + "}",
            "".join(value.shown for value in values.values()),
            "".join(value.at(f"@.{name}") for name, value in values.items()),
        )

    def definition(self) -> str:
        members = [each.layout.members(each.name) for each in self.order]
        members[1:1] = ["int spare;\n"] * self.has_spare
        mapped = [f"{it.name} {it.placed(it.name)} : {it.layout.ml}" for it in self.fields]
        showing = "".join(each.show(f"x->{each.name}") for each in self.fields)
        clause = f'{CLAUSE}  type {self.name} = "{self.c}"\n    {{{", ".join(mapped)}}}\n'
        named = f"{RECORDS}type {self.name} = {self.ml}\n"
        return self.in_c("".join(members), showing) + clause + named


class Union(Aggregate):
    """Its maker adds the `arms`, which may refer to it, though the first may not."""

    UNKNOWN = 99

    def __init__(self, choices: Choices) -> None:
        super().__init__(choices, "union")
        self.ml, self.shower = self.name, f"show_{self.name}"
        self.tag = choices.choice(["int", "unsigned char", "long"])
        self.arms: dict[str, Member | None] = {}

    def carriers(self) -> dict[str, Member]:
        return {name: arm for name, arm in self.arms.items() if arm}

    def parts(self) -> list[Layout]:
        return [each.layout for each in self.carriers().values()]

    def sample(self, sampler: Sampler) -> Value:
        if sampler.misfits("Unknown", Flow.IN):
            return Value("", "", f"@.tag = {self.UNKNOWN};\n")
        sampler.fuel -= 1
        name = sampler.choices.choice(list(self.arms)[: None if sampler.fuel > 0 else 1])
        store = f"@.tag = {name.upper()};\n"
        if (arm := self.arms[name]) is None:
            return Value(name, f" {name}", store)
        value = arm.layout.sample(sampler)
        store += value.at(f"@.u.{arm.name}.x")
        return Value(f"({name} {value.ml})", f" {name}{value.shown}", store)

    def definition(self) -> str:
        tags = ", ".join(f"{name.upper()} = {3 * index}" for index, name in enumerate(self.arms))
        members = "".join(
            f"struct {{\n{arm.layout.members('x')}}} {arm.name};\n"
            for arm in self.carriers().values()
        )
        showing = "".join(
            f'if (x->tag == {name.upper()}) {{\nsay("{name}");\n'
            f"{arm.show(f'x->u.{arm.name}.x') if arm else ''}}}\n"
            for name, arm in self.arms.items()
        )
        c = self.in_c(f"{self.tag} tag;\nunion {{\nchar none;\n{members}}} u;\n", showing)
        return f"{HEADER}enum {{ {tags} }};\n{c}{self.in_ml()}"

    def in_ml(self) -> str:
        mapped, declared, shown = [], [], []
        for name, arm in self.arms.items():
            place = f" of {arm.placed(f'u.{arm.name}.x')}" if arm else ""
            mapped.append(f'{name} "{name.upper()}"{place}')
            declared.append(f"{name} of {arm.layout.ml}" if arm else name)
            rest = f"; {arm.layout.shower} x" if arm else ""
            shown.append(f'{name}{" x" * bool(arm)} => (say "{name}"{rest})')
        return (
            f'{CLAUSE}  datatype {self.name} = "{self.c}" tag "tag"\n    ({", ".join(mapped)})\n'
            f"{PROGRAM}datatype {self.name} = {' | '.join(declared)}\n"
            f"fun {self.shower} value = case value of {' | '.join(shown)}\n"
        )


class Contents(NamedTuple):
    """What a handle holds: a type, one that is made from `n`, and the number back from `x`."""

    type: str
    made: str
    number: str


CONTENTS = [
    Contents("int", "n", "x"),
    Contents("int ref", "ref n", "!x"),
    Contents("int list", "List.tabulate (n, fn _ => 1)", "foldl op + 0 x"),
    Contents("real * string", '(real n, CharVector.tabulate (n, fn _ => #"x"))', "size (#2 x)"),
    Contents("unit -> int", "let val kept = ref n in fn () => !kept end", "x ()"),
]


class Handle(Declared, Nullable):
    """It holds a number. The host makes and prints one through exports."""

    def __init__(self, choices: Choices) -> None:
        self.ml = self.name = choices.name("handle")
        self.c = choices.choice([f"struct {self.name} *", f"{self.name} *", f"{self.name}_ref"])
        self.shower = f"show_{self.name}"
        self.contents = choices.choice(CONTENTS)

    def present(self, sampler: Sampler) -> Value:
        number = sampler.choices.randrange(5)
        store = f"@ = make_{self.name}({number});\nhold(@, drop_{self.name});\n"
        return Value(f"(make_{self.name} {number})", f" {number}", store)

    def show(self, variable: str, lifetime: str) -> str:
        name = self.name
        return f"show_{name}({variable});\nreceive_handle({variable}, {lifetime}, drop_{name});\n"

    def definition(self) -> str:
        name, (held, made, number) = self.name, self.contents
        maker = declaration(self.c, f"make_{name}(int `n`)")
        shower = f"void show_{name}({declaration(self.c, '`h`')})"
        return (
            f"{HEADER}typedef struct {name} {name}, *{name}_ref;\n"
            + f"{maker};\n{shower};\nvoid free_{name}({self.c});\n".replace("`", "")
            + f"{HOST}void drop_{name}(void *handle) {{\nfree_{name}(handle);\n}}\n"
            f'{CLAUSE}  type {name} = "{self.c}" freed "free_{name}"\n'
            f'  val make_{name} (n : int) : (h : {name}) = "{maker}"\n'
            f'  val show_{name} (h : {name}) : () = "{shower}"\n'
            f"{PROGRAM}datatype {name} = {name.title()} of {held}\n"
            f"fun make_{name} n = {name.title()} ({made})\n"
            f"fun show_{name} ({name.title()} x) = showInt ({number})\n"
        )
