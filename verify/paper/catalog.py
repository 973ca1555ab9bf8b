"""The paper as data: its claims, its other statements, what rests on what, and the findings."""

from collections.abc import Mapping
from fractions import Fraction
from functools import partial
from importlib import import_module

from verify.errors import InputError
from verify.evidence import Finding, Row, TestOutcome
from verify.language.claim import Claim
from verify.language.claim_file import suggestion
from verify.paper.sources import claim_templates, data, filled, paper_values

TITLE = "Nearly-Optimal Private Selection via Gaussian Mechanism"
ALIASES = {"lemma-5": "lemma-10", "lemma-6": "lemma-11", "erratum-lemma-8-union": "lemma-8-usual-tail-short"}
CENTRAL = ("lemma-10", "lemma-11", "proposition-15")  # the numbered statements that are claims
RESTS_ON: dict[str, tuple[str, ...]] = {
    name: tuple(supports) for name, supports in data("rows.toml")["rests_on"].items()
}

_TEST_MODULES = ("exhaustive", "subsampling", "simulation", "audits")


def claims(changes: Mapping[str, Fraction | int | str] | None = None) -> list[Claim]:
    """Ready to prove. `changes` puts other values in place of the paper's, as in {"factor": 37}."""
    values = paper_values()
    for name, value in (changes or {}).items():
        if name not in values:
            raise InputError(f"the paper has no constant {name!r}{suggestion(name, values)}")
        values[name] = Fraction(value)
    return [filled(template, values) for template in claim_templates()]


def rows() -> list[Row]:
    """The statements that are not arithmetic, in the paper's order, and then the tests."""
    table = data("rows.toml")
    stated = [Row(**{**row, "rests_on": tuple(row.get("rests_on", ()))}) for row in table["row"]]
    tests = [
        Row(name, test.__doc__, table["test_sources"].get(name, ""), test=partial(_run_test, module, name))
        for module in _TEST_MODULES
        for name, test in import_module(f"verify.paper.{module}").GATE.items()
    ]
    return stated + tests


def findings() -> list[Finding]:
    entries = data("findings.toml")["finding"]
    return [Finding(**{**entry, "evidence": tuple(entry["evidence"])}) for entry in entries]


def _run_test(module: str, name: str) -> TestOutcome:
    outcome: TestOutcome = import_module(f"verify.paper.{module}").GATE[name]()
    return outcome
