"""One call of an export: what the host and ML do, and what they must print."""

from dataclasses import dataclass, field

from generating.choices import Choices
from hosting.headers.layouts import Flow, Layout, Sampler, Value


@dataclass
class Call:
    """Its slots fill it in: first the parameters, and then the results in order.

    `fault`    names the exception that has ended it so far, and `culprit` the slot that misfits
    `offered`  is what ML gives for each result, and `written` names those that reach C
    `skipped`  names the out-parameters that are `NULL`
    `setup`    is C statements for before the call
    `effects`  is what ML does before it returns, and `effects_print` what that prints
    `checks`   is C statements for after the call, and `checks_print` what they print
    """

    choices: Choices
    misfit_rate: float
    is_zero_on_failure: bool = False
    has_run: bool = False
    fault: str = ""
    culprit: str = ""
    given: dict[str, Value] = field(default_factory=dict)
    offered: dict[str, Value] = field(default_factory=dict)
    written: set[str] = field(default_factory=set)
    skipped: set[str] = field(default_factory=set)
    setup: str = ""
    effects: str = ""
    effects_print: str = ""
    checks: str = ""
    checks_print: str = ""

    def sample(self, name: str, layout: Layout, flow: Flow) -> Value:
        sampler = Sampler(self.choices, flow, 0 if self.fault else self.misfit_rate)
        value = layout.sample(sampler)
        if sampler.fault and name not in self.skipped:
            self.fault, self.culprit = sampler.fault, name
        return value

    def check(self, c: str, prints: str = "") -> None:
        self.checks += c
        self.checks_print += prints

    def expect_untouched(self, *variables: str) -> None:
        self.check("".join(f"EXPECT_UNTOUCHED({each});\n" for each in variables))
