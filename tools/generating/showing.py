"""The simplest value of each type, and the code that prints a value of it."""

from generating.choices import CONSTANTS, integer_text, is_integer
from generating.phrases import Phrase, product_parts
from generating.scope import Scope
from generating.types import EXN, INT, Type, structure_of

EMPTY = {"list": "[]", "option": "NONE", EXN.name: "Div"}
AROUND = {
    "->": "(fn _ => {})",
    "ref": "(ref {})",
    "array": "(Array.array (1, {}))",
    "vector": "(Vector.fromList [{}])",
    "susp": "(Susp.delay (fn () => {}))",
    "stream": "(single {})",
}
SHOWN_BY_PRELUDE = {"int", "bool", "char", "string", "real", "exn", *EMPTY, *AROUND} - {"->"}
# `{}` stands for the function that prints an item.
SHOWN_BY_BASIS = {
    "text": "showString",
    "index": "showInt",
    "order": '(fn LESS => put "<" | EQUAL => put "=" | GREATER => put ">")',
    "substring": "(showString o Substring.string)",
    "ArraySlice.slice": "(showVector {} o ArraySlice.vector)",
    "VectorSlice.slice": "(showVector {} o VectorSlice.vector)",
    "Array2.array": "(Array2.app Array2.RowMajor {})",
    "Word8Vector.vector": "(showString o Byte.bytesToString)",
    "Time.time": "(put o Time.fmt 3)",
}


def simplest(of: Type, scope: Scope) -> str | None:
    """None if it would need a value of an abstract type."""
    if of in CONSTANTS:
        return CONSTANTS[of][0]
    if is_integer(of):
        return integer_text(of, 0)
    if of.name in EMPTY:
        return EMPTY[of.name]
    if of.name in AROUND:
        item = simplest(of.parts[-1], scope)
        return item and AROUND[of.name].format(item)
    if of.is_product():
        fields = [simplest(part, scope) or "" for part in of.parts]
        return Phrase(product_parts(of, fields)).text() if all(fields) else None
    for name, argument in scope.constructors(of)[:1]:
        value = simplest(argument, scope) if argument else ""
        return None if value is None else f"({name} {value})"
    return None


def shower(of: Type, scope: Scope, enclosing: tuple[Type, ...] = ()) -> str:
    """A function that prints a value. `enclosing` are the datatypes whose printers it is within."""
    if of in enclosing:
        return f"show{enclosing.index(of)}"
    if of.name in SHOWN_BY_PRELUDE:
        items = "".join(" " + shower(part, scope, enclosing) for part in of.parts)
        return f"(show{of.name.title()}{items})" if items else f"show{of.name.title()}"
    if of.name in SHOWN_BY_BASIS:
        showers = (shower(part, scope, enclosing) for part in of.parts)
        return SHOWN_BY_BASIS[of.name].format(*showers)
    if is_integer(of):
        return f"(put o {structure_of(of)}.toString)"
    if of.is_product():
        names = [f"x{index}" for index in range(len(of.parts))]
        steps = (f"{shower(part, scope, enclosing)} {x}" for part, x in zip(of.parts, names))
        return f"(fn {Phrase(product_parts(of, names)).text()} => ({'; '.join(steps)}))"
    if of.name == "->":
        argument = "3" if of.parts[0] == INT else simplest(of.parts[0], scope)
        result = shower(of.parts[1], scope, enclosing)
        return f"(fn f => {result} (f {argument}))" if argument else "ignore"
    return datatype_shower(of, scope, enclosing) if scope.constructors(of) else "ignore"


def datatype_shower(of: Type, scope: Scope, enclosing: tuple[Type, ...]) -> str:
    function = f"show{len(enclosing)}"
    clauses = []
    for name, argument in scope.constructors(of):
        if argument:
            rest = shower(argument, scope, (*enclosing, of))
            clauses.append(f'{function} ({name} x) = (put "{name}"; {rest} x)')
        else:
            clauses.append(f'{function} {name} = put "{name}"')
    return f"(let fun {' | '.join(clauses)} in {function} end)"
