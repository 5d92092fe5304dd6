"""What a campaign needs of one sort of component."""

from abc import ABC, abstractmethod

from generating.choices import Dialect
from generating.oracle import Expected, Oracle
from generating.phrases import Phrase
from hosting.components import Component, ComponentMaker
from hosting.files import files_of, model_of, whole


class Family(ABC):
    """`name` starts the name of a folder that is kept, and `inputs` are the files for tenon."""

    name: str
    inputs: list[str]
    may_be_lazy = False

    def __init__(self, oracle: Oracle) -> None:
        self.oracle = oracle

    @abstractmethod
    def component(self, seed: int, dialect: Dialect) -> Component:
        """The same one for the same seed."""

    @abstractmethod
    def whole(self, components: list[Component], dialect: Dialect) -> Phrase:
        """One program of them all."""

    @abstractmethod
    def expected(self, phrase: Phrase, dialect: Dialect) -> Expected:
        """What it must print, found without tenon."""

    @abstractmethod
    def files(self, phrase: Phrase) -> dict[str, str]:
        """What tenon and the C compiler read."""

    def explanation(self, phrase: Phrase) -> dict[str, str]:
        """More files, for one who reads a failure."""
        return {}


class Exports(Family):
    """Components whose header tenon writes. Poly/ML runs a model of each."""

    name = "component"
    inputs = ["glue.tmpl", "program.rml", "component.rml", "script.c"]
    may_be_lazy = True

    def component(self, seed: int, dialect: Dialect) -> Component:
        return ComponentMaker(seed, dialect).component()

    def whole(self, components: list[Component], dialect: Dialect) -> Phrase:
        return whole(components, dialect)

    def expected(self, phrase: Phrase, dialect: Dialect) -> Expected:
        return self.oracle.run(model_of(phrase), dialect.int_bits)

    def files(self, phrase: Phrase) -> dict[str, str]:
        return files_of(phrase)

    def explanation(self, phrase: Phrase) -> dict[str, str]:
        return {"model.sml": model_of(phrase)}
