"""Pointers to functions of the host's. ML prints one by calling it."""

from generating.choices import Choices
from hosting.code import CLAUSE, HOST, PROGRAM, c_list, declaration
from hosting.headers.declared import Declared
from hosting.headers.layouts import HEADER, Cell, Flow, Layout, Nullable, Sampler, Value


def without_holes(c: str) -> str:
    return c.replace("`", "").replace(".", "_")


def grouped(slots: dict[str, Layout]) -> str:
    return "(" + ", ".join(f"{name} : {each.ml}" for name, each in slots.items()) + ")"


def tuple_type(layouts: list[Layout]) -> str:
    return " * ".join(each.ml for each in layouts) or "unit"


class Callback(Declared, Nullable):
    """Every call has the same arguments and results, and perhaps one of them does not fit."""

    def __init__(self, choices: Choices, parameters: list[Layout], results: list[Layout]) -> None:
        self.ml = self.c = self.name = choices.name("callback")
        self.parameters = {f"x{index}": each for index, each in enumerate(parameters)}
        self.results = {f"y{index}": each for index, each in enumerate(results)}
        self.returned = choices.choice(["", *self.results, *self.results])
        self.has_data = choices.chance(0.7)
        self.has_unused = choices.chance(0.2)
        self.c_parameters = self.shuffled_parameters(choices)
        self.outward = Sampler(choices, Flow.OUT, misfit_rate=0.05)
        self.inward = Sampler(choices, Flow.IN, misfit_rate=0.05)
        self.arguments = [each.sample(self.outward) for each in parameters]
        self.answers = [each.sample(self.inward) for each in results]
        self.shower = f"show_{self.name}"

    def shuffled_parameters(self, choices: Choices) -> list[str]:
        declared = ["void *`data`"] * self.has_data + ["long unused"] * self.has_unused
        for name, layout in self.parameters.items():
            declared += [cell.with_hole(name) for cell in layout.cells()]
        for name, layout in self.results.items():
            cells = layout.cells()[name == self.returned:]
            declared += [cell.pointer().with_hole(name) for cell in cells]
        return choices.sample(declared, len(declared))

    def cells(self) -> list[Cell]:
        return [Cell(self.c), *[Cell("void *", "_data")] * self.has_data]

    def place(self, path: str) -> str:
        return f"{path}({path}_data)" if self.has_data else path

    def allows(self, flow: Flow) -> bool:
        return flow == Flow.IN

    def is_element(self) -> bool:
        return not self.has_data

    def needs(self) -> list[Layout]:
        return [*self.parameters.values(), *self.results.values()]

    def present(self, sampler: Sampler) -> Value:
        data = sampler.choices.name("data") * self.has_data
        store = f"@ = host_{self.name};\n" + f'@_data = (void *)"{data}";\n' * self.has_data
        if self.outward.fault:
            return Value("", f" {self.outward.fault}", store)
        shown = f" {data or self.name}" + "".join(each.shown for each in self.arguments)
        answers = "".join(each.shown for each in self.answers)
        return Value("", shown + (f" {self.inward.fault}" if self.inward.fault else answers), store)

    def show(self, variable: str, lifetime: str) -> str:
        """It is never given to C."""
        return ""

    def signature(self, name: str) -> str:
        result = self.results[self.returned].c if self.returned else "void"
        return declaration(result, f"{name}({c_list(self.c_parameters) or 'void'})")

    def host_function(self) -> str:
        body = "".join(each.members(f"own_{name}") for name, each in self.results.items())
        body += "".join(
            f"FILL(own_{name}{cell.suffix});\n"
            for name, each in self.results.items()
            for cell in each.cells()
        )
        body += "say(data);\n" if self.has_data else f'say("{self.name}");\n'
        body += 'if (unused != 0) say("nonzero");\n' * self.has_unused
        body += "collect();\n" * bool(self.parameters)
        body += "".join(each.show(name, "CALL") for name, each in self.parameters.items())
        for (name, layout), answer in zip(self.results.items(), self.answers):
            body += answer.at(f"own_{name}")
            for cell in layout.cells()[name == self.returned:]:
                body += f"*{name}{cell.suffix} = own_{name}{cell.suffix};\n"
        body += f"return own_{self.returned};\n" * bool(self.returned)
        return f"{without_holes(self.signature(f'host_{self.name}'))} {{\n{body}}}\n"

    def definition(self) -> str:
        slots = f"{grouped(self.parameters)} : {grouped(self.results)}"
        types = (tuple_type(list(each.values())) for each in (self.parameters, self.results))
        showing = "".join(f"{each.shower} {name}; " for name, each in self.results.items())
        return (
            f"{HEADER}typedef {without_holes(self.signature(f'(*{self.name})'))};\n"
            f"{HOST}{self.host_function()}"
            f'{CLAUSE}  callback {self.name} {slots} =\n    "{self.signature("")}"\n'
            f"{PROGRAM}type {self.name} = {' -> '.join(types)}\n"
            f"fun {self.shower} (f : {self.name}) = attempt (fn () =>\n"
            f"  case f ({', '.join(each.ml for each in self.arguments)}) of\n"
            f"    ({', '.join(self.results)}) => ({showing}()))\n"
        )
