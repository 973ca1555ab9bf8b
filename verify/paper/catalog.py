"""The paper as data: its claims, its other statements, what rests on what, and the findings."""

from collections.abc import Mapping
from fractions import Fraction

from verify.gate.evidence import Finding, Row
from verify.language.claim import Claim
from verify.paper import exhaustive
from verify.paper.audits import checks as audits
from verify.paper.simulation import checks as simulation
from verify.paper.sources import claim_templates, data, filled, paper_values
from verify.paper.subsampling import checks as subsampling
from verify.reading.references import suggestion
from verify.runtime.errors import InputError

TITLE = "Nearly-Optimal Private Selection via Gaussian Mechanism"
ALIASES = {"lemma-5": "lemma-10", "lemma-6": "lemma-11", "erratum-lemma-8-union": "lemma-8-usual-tail-short"}
CENTRAL = ("lemma-10", "lemma-11", "proposition-15")  # the numbered statements that are claims
RESTS_ON: dict[str, tuple[str, ...]] = {
    name: tuple(supports) for name, supports in data("rows.toml")["rests_on"].items()
}

_TESTS = exhaustive.GATE | subsampling.GATE | simulation.GATE | audits.GATE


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
        Row(name, test.__doc__ or "", table["test_sources"].get(name, ""), test=test)
        for name, test in _TESTS.items()
    ]
    return stated + tests


def findings() -> list[Finding]:
    entries = data("findings.toml")["finding"]
    return [Finding(**{**entry, "evidence": tuple(entry["evidence"])}) for entry in entries]
