"""ML's types as a generated header presents them, with the functions that docs/data.md names.

The host builds each value with makers, and prints it with accessors.
"""

import zlib
from abc import abstractmethod

from generating.choices import Choices
from hosting.code import CLAUSE, HOST, PROGRAM, c_list, declaration
from hosting.headers.declared import Declared
from hosting.headers.layouts import Layout, Sampler, Value, pointer_to


def checksum(ml: str) -> int:
    """Components that share a clause must agree on the form and the name of a type."""
    return zlib.crc32(ml.encode())


def in_array(choices: Choices, of: Layout, values: list[Value], use: str) -> str:
    """Puts the values in a C array, for which `$` stands in the statements `use`."""
    name = choices.name("items")
    stores = "".join(each.at(f"{name}[{index}]") for index, each in enumerate(values))
    array = f"{declaration(pointer_to(of.c), name)} = visible({len(values)} * sizeof *{name});\n"
    return f"{{\n{array}{stores}{use.replace('$', name)}}}\n"


def refused(call: str, exception: str) -> str:
    return f'(void){call};\nexpect_error("{exception}");\n'


class Data(Declared):
    """The host has a function that prints one. `is_nullable` says that its option is itself."""

    is_nullable = False

    def __init__(self, choices: Choices, stem: str) -> None:
        self.name = choices.name(stem)

    @abstractmethod
    def showing(self) -> str:
        """C statements that print `x`."""

    def item(self) -> str:
        """Its line of the clause, if it has one."""
        return ""

    def in_ml(self) -> str:
        return ""

    def show(self, variable: str, lifetime: str = "") -> str:
        return f"show_{self.name}({variable});\n"

    def heading(self) -> str:
        return f"void show_{self.name}({declaration(self.c, 'x')})"

    def announcement(self) -> str:
        return f"{HOST}{self.heading()};\n"

    def definition(self) -> str:
        host = f"{self.heading()} {{\n{self.showing()}}}\n"
        return f"{CLAUSE}{self.item()}{PROGRAM}{self.in_ml()}{HOST}{host}"


class Text(Data):
    """With `is_counted` it is a struct, and may hold NULs on the way in too."""

    ml, shower = "string", "(showList showChar o explode)"

    def __init__(self, choices: Choices, is_counted: bool) -> None:
        super().__init__(choices, "text")
        self.is_counted, self.is_nullable = is_counted, not is_counted
        self.c = "counted_text" if is_counted else "const char *"

    def item(self) -> str:
        return f'  struct string "{self.c}"\n' * self.is_counted

    def sample(self, sampler: Sampler) -> Value:
        codes = [97, 34, 255, *[0] * self.is_counted]
        text = sampler.choices.choices(codes, k=sampler.choices.choice([0, 1, 3]))
        ml = "(implode [" + ", ".join(f'#"\\{code:03}"' for code in text) + "])"
        c = '"' + "".join(f"\\{code:03o}" for code in text) + '"'
        store = f"@.bytes = {c};\n@.length = {len(text)};\n" if self.is_counted else f"@ = {c};\n"
        return Value(ml, "".join(f" {each}" for each in (len(text), *text)), store)

    def showing(self) -> str:
        if self.is_counted:
            return "show_bytes(x.bytes, x.length);\n"
        return "show_bytes(x, (size_t)program_string_length(x));\n"


class Optional(Data):
    def __init__(self, choices: Choices, contents: Layout) -> None:
        super().__init__(choices, "option")
        self.contents = contents
        self.is_bare = isinstance(contents, Data) and contents.is_nullable
        self.ml, self.shower = f"{contents.ml} option", f"(showOption {contents.shower})"
        self.c = contents.c if self.is_bare else pointer_to(contents.c, is_const=True)

    def parts(self) -> list[Layout]:
        return [self.contents]

    def sample(self, sampler: Sampler) -> Value:
        if sampler.fuel <= 0 or sampler.choices.chance(0.3):
            return Value("NONE", " NONE", "@ = NULL;\n")
        value = self.contents.sample(sampler)
        pointed = in_array(sampler.choices, self.contents, [value], "@ = $;\n")
        store = value.store if self.is_bare else pointed
        return Value(f"(SOME {value.ml})", f" SOME{value.shown}", store)

    def showing(self) -> str:
        contents = self.contents.show("x" if self.is_bare else "*x", "")
        return f'say(x == NULL ? "NONE" : "SOME");\nif (x != NULL) {contents}'


class Fields:
    """Those of a record, or of a tuple if their labels are numbers."""

    def __init__(self, types: dict[str, Layout]) -> None:
        self.types = dict(sorted(types.items()))
        self.is_tuple = "1" in types
        self.ml = self.written([f"{each.ml}" for each in self.types.values()], " *", " :")
        showing = "; ".join(f"{each.shower} x{label}" for label, each in self.types.items())
        self.shower = f"(fn {self.written([f'x{label}' for label in self.types])} => ({showing}))"

    def written(self, fields: list[str], tuple_separator: str = ",", binder: str = " =") -> str:
        if self.is_tuple:
            return "(" + f"{tuple_separator} ".join(fields) + ")"
        return "{" + ", ".join(f"{a}{binder} {b}" for a, b in zip(self.types, fields)) + "}"

    def sample(self, sampler: Sampler, variables: list[str]) -> Value:
        values = [each.sample(sampler) for each in self.types.values()]
        store = "".join(each.at(variable) for each, variable in zip(values, variables))
        shown = "".join(each.shown for each in values)
        return Value(self.written([each.ml for each in values]), shown, store)


class Record(Data):
    """A struct by value."""

    def __init__(self, choices: Choices, fields: Fields) -> None:
        super().__init__(choices, "record")
        self.fields = fields
        self.ml, self.shower = fields.ml, fields.shower
        self.c = f"record_{checksum(self.ml):08x}"
        self.names = ["_" * fields.is_tuple + label for label in fields.types]

    def parts(self) -> list[Layout]:
        return list(self.fields.types.values())

    def item(self) -> str:
        return f'  struct {self.ml} "{self.c}"\n'

    def sample(self, sampler: Sampler) -> Value:
        return self.fields.sample(sampler, [f"@.{name}" for name in self.names])

    def showing(self) -> str:
        return "".join(each.show(f"x.{name}", "") for name, each in zip(self.names, self.parts()))


class Datatype(Data):
    """Its maker adds the `arms`, which may refer to it, though the first may not."""

    def __init__(self, choices: Choices, is_enum: bool) -> None:
        super().__init__(choices, "data")
        self.ml = self.c = self.name
        self.shower = f"show_{self.name}"
        self.is_enum, self.is_nullable = is_enum, not is_enum
        self.arms: dict[str, Layout | Fields | None] = {}

    def arguments(self, arm: str) -> dict[str, Layout]:
        """Each by the end of its accessor's name."""
        argument = self.arms[arm]
        if isinstance(argument, Fields):
            return {f"{arm.lower()}_{label}": each for label, each in argument.types.items()}
        return {arm.lower(): argument} if argument else {}

    def parts(self) -> list[Layout]:
        return [each for arm in self.arms for each in self.arguments(arm).values()]

    def item(self) -> str:
        return f'  datatype {self.name} "{self.name}"\n'

    def enumerator(self, arm: str) -> str:
        return f"{self.name}_{arm}".upper()

    def sample(self, sampler: Sampler) -> Value:
        sampler.fuel -= 1
        arm = sampler.choices.choice(list(self.arms)[: None if sampler.fuel > 0 else 1])
        if self.is_enum:
            return Value(arm, f" {arm}", f"@ = {self.enumerator(arm)};\n")
        variables = {sampler.choices.name("part"): each for each in self.arguments(arm).values()}
        value = Value("", "", "")
        if isinstance(argument := self.arms[arm], Fields):
            value = argument.sample(sampler, list(variables))
        elif argument:
            value = argument.sample(sampler)
            value = value._replace(store=value.at(*variables))
        declared = "".join(f"{declaration(each.c, name)};\n" for name, each in variables.items())
        made = f"@ = {self.name}_make_{arm.lower()}({c_list(variables)});\n"
        store = f"{{\n{declared}{value.store}{made}}}\n"
        return Value(f"({arm} {value.ml})", f" {arm}{value.shown}", store)

    def showing(self) -> str:
        text = ""
        for arm in self.arms:
            tag = "x" if self.is_enum else f"{self.name}_get_tag(x)"
            reads = {f"{self.name}_get_{end}(x)": it for end, it in self.arguments(arm).items()}
            text += f'if ({tag} == {self.enumerator(arm)}) {{\nsay("{arm}");\n'
            text += "".join(each.show(read, "") for read, each in reads.items())
            wrong = "".join(refused(read, "WrongConstructor") for read in list(reads)[:1])
            text += f"}} else {{\n{wrong}}}\n"
        return text

    def in_ml(self) -> str:
        declared = (f"{arm} of {of.ml}" if of else arm for arm, of in self.arms.items())
        shown = (
            f'{arm} x => (say "{arm}"; {of.shower} x)' if of else f'{arm} => say "{arm}"'
            for arm, of in self.arms.items()
        )
        return (
            f"datatype {self.name} = {' | '.join(declared)}\n"
            f"fun {self.shower} value = case value of {' | '.join(shown)}\n"
        )
