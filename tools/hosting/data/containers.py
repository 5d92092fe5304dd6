"""Lists, vectors, arrays and refs in a generated header."""

from generating.choices import Choices
from hosting.data.types import Data, Datatype, checksum, in_array, refused
from hosting.headers.layouts import Layout, Sampler, Value
from hosting.headers.sequences import ARRAY, LIST, Kind

REF = Kind("ref", "(ref o hd)", "(fn cell => [!cell])")


class Container(Data):
    """A handle with functions, or with `is_struct` a struct of `items` and `length`."""

    def __init__(self, choices: Choices, kind: Kind, element: Layout) -> None:
        super().__init__(choices, "container")
        self.kind, self.element = kind, element
        self.ml = f"{element.ml} {kind.type}"
        self.shower = f"(showList {element.shower} o {kind.listed})"
        form = checksum(self.ml)
        self.is_struct = kind not in (ARRAY, REF) and form % 3 == 0
        self.is_nullable = not self.is_struct
        self.is_named = not (kind == LIST and isinstance(element, Datatype) and form % 3 == 1)
        self.c = f"{kind.type}_{form:08x}" if self.is_named else f"{element.c}_list"
        self.is_walked = kind == LIST and choices.chance(0.5)

    def parts(self) -> list[Layout]:
        return [self.element]

    def item(self) -> str:
        word = "struct" if self.is_struct else "datatype"
        return f'  {word} {self.ml} "{self.c}"\n' * self.is_named

    def sample(self, sampler: Sampler) -> Value:
        length = sampler.choices.choice([0, 1, 2, 3]) * (sampler.fuel > 0)
        items = [self.element.sample(sampler) for _ in range(1 if self.kind == REF else length)]
        ml = f"({self.kind.made} [{', '.join(each.ml for each in items)}])"
        shown = f" {len(items)}" + "".join(each.shown for each in items)
        return Value(ml, shown, in_array(sampler.choices, self.element, items, self.made(items)))

    def made(self, items: list[Value]) -> str:
        """From the C array `$`. An ML array is made in the wrong order, and then put right."""
        c, length = self.c, len(items)
        if self.is_struct:
            return f"@.items = $;\n@.length = {length};\n"
        if self.kind == REF:
            return f"@ = {c}_make($[0]);\n{c}_set(@, {c}_get(@));\n"
        if self.is_walked:
            conses = (f"@ = {c}_cons($[{index}], @);\n" for index in reversed(range(length)))
            return f"(void)$;\n@ = {c}_empty();\n{''.join(conses)}"
        made = f"@ = {c}_of($, {length});\n"
        if self.kind == ARRAY and length > 1:
            return f"SWAP($, 0, 1);\n{made}{c}_set(@, 0, $[1]);\n{c}_set(@, 1, $[0]);\n"
        return made

    def showing(self) -> str:
        c, show = self.c, self.element.show
        if self.is_struct:
            each = show("x.items[i]", "")
            return f"size_t i;\nshow_unsigned(x.length);\nfor (i = 0; i < x.length; i++) {each}"
        if self.kind == REF:
            return f"show_int(1);\n{show(f'{c}_get(x)', '')}"
        text = f"long i, length = (long){c}_length(x);\nshow_int(length);\n"
        if self.is_walked:
            text += f"for (i = 0; !{c}_is_empty(x); x = {c}_tail(x)) {show(f'{c}_head(x)', '')}"
            text += refused(f"{c}_head(x)", "Empty")
        else:
            text += f"for (i = 0; i < length; i++) {show(f'{c}_at(x, i)', '')}"
        return text + refused(f"{c}_at(x, i)", "Subscript")
