"""What stands before the programs in a file. The shrinker can drop or shorten each paragraph."""

from pathlib import Path

from generating.phrases import Part, Phrase, marked_parts, optional

FOLDER = Path(__file__).parent

INPUTS = ["3, 2", "1, 1", "2, 7", "4, 3", "9, 4", "0, 0", "~1, 5", "6, ~1", "~6, ~7", "8, 0"]
INPUTS += ["maxInt, maxInt", "minInt, minInt", "~1, minInt", "maxInt - 1, 1"]


def paragraphs(name: str) -> list[str]:
    """Those of a file, without its opening comment."""
    return (FOLDER / name).read_text().strip().split("\n\n")[1:]


def declared_name(paragraph: str) -> str:
    return paragraph.split()[1]


def inputs() -> Phrase:
    pairs = (optional(f"({pair}) :: ") for pair in INPUTS)
    return optional("val inputs : (int * int) list = ", *pairs, "[]\n")


def prelude(lazy: bool, basis: bool = False) -> list[Part]:
    short = {declared_name(each): each for each in paragraphs("short_prelude.sml")}
    parts: list[Part] = []
    files = ["prelude.sml", *["lazy_prelude.txt"] * lazy, *["basis_prelude.sml"] * basis]
    for text in (text for name in files for text in paragraphs(name)):
        # A comment would only lengthen a shrunken program.
        text = text.partition("*)\n")[2] if text.startswith("(*") else text
        if declared_name(text) == "check":
            parts.append(inputs())
        phrase = optional(*marked_parts(text), "\n")
        if shorter := short.get(declared_name(text)):
            phrase.shorter = [shorter, "\n"]
        parts.append(phrase)
    return [*parts, optional(";\n")]
