"""Makes a template and its host from a seed, with the types and slots of `hosting.headers`."""

from generating.choices import Choices, Dialect
from generating.phrases import Phrase, optional
from generating.scope import Scope
from hosting.code import CLAUSE, HOST, MAIN, PROGRAM, QUOTE, c_list, declaration
from hosting.components import Component
from hosting.headers.callbacks import Callback, grouped, without_holes
from hosting.headers.components import CALLS, SCALARS, HeaderMaker
from hosting.headers.declared import Declared, Handle
from hosting.headers.functions import Function
from hosting.headers.layouts import EXPECTED, HEADER, Flow, Layout, Option, Pointer, Sampler, Value
from hosting.headers.scalars import C_LONG
from hosting.headers.sequences import STRING, Sequence
from hosting.headers.types import Types

# The template's items are in the section CLAUSE, and what they mention is in PROGRAM. These are for
# the ML that uses the template, and for its export clause.
USES, EXPORTS = "\fu", "\fx"

PRIMITIVES = 2


class KeptCallback(Function):
    """ML gives it to the host at the start, and the host then calls it as it would an export."""

    def prototype(self) -> str:
        return self.signature(f"(*{self.name})")

    def signature(self, name: str) -> str:
        parameters = c_list([*(each.declared for _, each in self.parameters), "void *`data`"])
        return declaration(self.c_result(), f"{name}({parameters})")

    def clause(self) -> str:
        name = self.name
        slots = f"{self.groups[0].in_clause()} : {self.results.in_clause(is_result=True)}"
        return (
            f'  callback {name} {slots} =\n    "{self.signature("")}"{self.outcomes()}\n'
            f'  val keep_{name} (f : {name}) : () = "{name} = `f`; {name}_data = `f.data`;"\n'
            f"{USES}val () = Glue.keep_{name} {name}\n"
        )

    def declarations(self) -> str:
        variables = [without_holes(self.prototype()), f"void *{self.name}_data"]
        externs = "".join(f"extern {each};\n" for each in variables)
        return f"{HEADER}{externs}{HOST}" + "".join(f"{each};\n" for each in variables)

    def c_arguments(self, skipped: set[str]) -> list[str]:
        return [*super().c_arguments(skipped), f"{self.name}_data"]


def unwrapped(layout: Layout) -> Layout:
    return layout.contents if isinstance(layout, Option) else layout


def has_ml_widths(layout: Layout) -> bool:
    """Outside a struct, a hole's numbers have the C types that tenon chooses."""
    if isinstance(layout, Declared):
        return True
    return layout.has_ml_width() and all(map(has_ml_widths, layout.parts()))


def suits_hole(layout: Layout) -> bool:
    return not isinstance(layout, Pointer) and not layout.is_array() and has_ml_widths(layout)


def is_converted(layout: Layout) -> bool:
    """Otherwise nothing is checked."""
    bare = unwrapped(layout)
    is_string = isinstance(bare, Sequence) and bare.kind == STRING
    return not is_string and not isinstance(bare, SCALARS)


class Primitive:
    """Its macro hands the parameters to a function of the host's, which gives a struct of the
    results. ML calls it once, and prints those."""

    def __init__(self, types: Types) -> None:
        self.choices, self.types = types.choices, types
        self.name = self.choices.name("primitive")
        self.parameters = {f"x{index}": self.layout(Flow.OUT) for index in types.several(2, 0)}
        self.results = {f"y{index}": self.layout(Flow.IN) for index in types.several(2, 0)}

    def layout(self, flow: Flow) -> Layout:
        layout = self.types.layout(flow, suits_hole)
        if isinstance(bare := unwrapped(layout), Sequence) and bare.count:
            bare.count = C_LONG
        return layout

    def sample(self, slots: dict[str, Layout], flow: Flow) -> tuple[list[Value], str]:
        """The values, and the exception if one does not fit."""
        sampler, values = Sampler(self.choices, flow), []
        for each in slots.values():
            sampler.misfit_rate = 0.05 * is_converted(each)
            values.append(each.sample(sampler))
        return values, sampler.fault

    def macro(self) -> str:
        arguments = [
            "(void *)" * cell.c.endswith("*") + cell.hole(name)
            for name, each in self.parameters.items()
            for cell in each.cells()
        ]
        text = f"struct {self.name} *v = {self.name}({c_list(arguments)});\n(void)v;\n"
        for name, each in self.results.items():
            for cell in each.cells():
                cast = "(void *)" * cell.c.endswith("*")
                text += f"{cell.hole(name)} = {cast}v->{name}{cell.suffix};\n"
        return text

    def in_c(self, answers: list[Value]) -> str:
        name = self.name
        cells = (cell.declared(x) for x, each in self.parameters.items() for cell in each.cells())
        heading = f"struct {name} *{name}({c_list(cells) or 'void'})"
        members = "".join(each.members(y) for y, each in self.results.items())
        body = f"struct {name} *v = scratch(sizeof *v);\ncollect();\n"
        body += "".join(each.show(x, "CALL") for x, each in self.parameters.items())
        body += "".join(answer.at(f"v->{y}") for y, answer in zip(self.results, answers))
        return (
            f"{HEADER}struct {name} {{\n{members}char none;\n}};\n{heading};\n"
            f"{HOST}{heading} {{\n{body}return v;\n}}\n"
            f'{MAIN}say("{name}");\ncall_{name}();\nend_step();\n'
        )

    def phrase(self) -> Phrase:
        """The results are printed later, when the host's own are gone."""
        name = self.name
        arguments, refusal = self.sample(self.parameters, Flow.OUT)
        answers, fault = self.sample(self.results, Flow.IN)
        seen, given = ("".join(each.shown for each in it) for it in (arguments, answers))
        printed = f" {refusal}" if refusal else seen + f" {fault}" * bool(fault)
        showing = "".join(f"{each.shower} {y}; " for y, each in self.results.items())
        return optional(
            self.in_c(answers),
            f"{CLAUSE}  val {name} {grouped(self.parameters)} : {grouped(self.results)} =\n",
            f"    {QUOTE}{self.macro()}{QUOTE}\n",
            f'{EXPORTS}  val call_{name} : unit -> unit "call_{name}"\n',
            f"{USES}fun call_{name} () = attempt (fn () =>\n",
            f"  case Glue.{name} ({', '.join(each.ml for each in arguments)}) of\n",
            f"    ({', '.join(self.results)}) => later := (fn () => ({showing}())))\n",
            f"{EXPECTED} {name}{printed} later{given * (not refusal and not fault)}\n",
        )


def held_value(choices: Choices, of: Layout) -> Phrase:
    """C keeps the only handle to an ML value in `malloc`ed memory, and later hands it back."""
    name, value = choices.name("held"), of.sample(Sampler(choices, Flow.BOTH))
    is_any = choices.chance(0.5)
    handle = "Boundary.any" if is_any else name
    declared = f'  type {name} = "struct {name} *" holds {name}_box\n' * (not is_any)
    wrap, unwrap = (f"Boundary.{each} {name}_key o " * is_any for each in ("wrap", "unwrap"))
    return optional(
        f"{HEADER}struct {name};\nextern void **{name};\n{HOST}void **{name};\n",
        f"{PROGRAM}datatype {name}_box = Box_{name} of {of.ml}\n",
        f"val {name}_key : {name}_box Boundary.key = Boundary.key ()\n" * is_any,
        f'{CLAUSE}{declared}  val give_{name} (h : {handle}) : () = "*{name} = `h`;"\n',
        f'  val take_{name} () : (h release : {handle}) = "`h` = *{name};"\n',
        f'{EXPORTS}  val store_{name} : unit -> unit "store_{name}"\n',
        f"{USES}fun store_{name} () =\n  (Glue.give_{name} (({wrap}Box_{name}) {value.ml});\n",
        f"   later := ((fn Box_{name} x => {of.shower} x) o {unwrap}Glue.take_{name}))\n",
        f'{MAIN}say("{name}");\n{name} = malloc(sizeof *{name});\nstore_{name}();\n',
        f"collect();\nend_step();\nfree({name});\n{EXPECTED} {name} later{value.shown}\n",
    )


class TemplateTypes(Types):
    """The host makes handles through exports, which know nothing of a template's."""

    def permits(self, layout: Layout) -> bool:
        return not isinstance(layout, (Handle, Callback))


class TemplateMaker(HeaderMaker):
    function_class = KeptCallback
    has_handles = False
    has_groups = False

    def __init__(self, seed: int, dialect: Dialect) -> None:
        super().__init__(seed, dialect)
        self.types = TemplateTypes(self.choices)

    def component(self) -> Component:
        primitives = [Primitive(self.types) for _ in range(PRIMITIVES)]
        for each in primitives:
            self.used += [*each.parameters.values(), *each.results.values()]
        parts = [self.function().phrase(CALLS), *(each.phrase() for each in primitives)]
        if self.choices.chance(0.5):
            self.used.append(self.types.layout(Flow.BOTH, depth=2))
            parts.append(held_value(self.choices, self.used[-1]))
        return Component(self.seed, optional(*self.types.definitions(self.used), *parts), Scope())
