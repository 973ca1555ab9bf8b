from dataclasses import replace
from functools import partial

import pytest

from verify.coq.check import check_with_coq
from verify.gate.decide import decide
from verify.gate.evidence import Finding, Plot, Row, Section, Series, Table, TestOutcome
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.paper import catalog
from verify.reading.claim_file import parse_claims
from verify.report.model import Group, Report
from verify.report.proofs.shortest import shortest

MARKUP = "<script>document.title = 'ran'</script> *a* [b](c) | $d$ `e` &amp;"
CLAIMS = f"""
[define]
"xi(K, beta)" = "1000*(1 + log2(K))^10*log2(1000*(K + 1)/beta)"

[[claim]]
id = "tangent"
title = "{MARKUP}"
given = ["x > -1"]
show = "ln(1 + x) <= x"

[[claim]]
id = 'wide <"one">'
source = "{MARKUP}"
given = ["K >= 1", "0 < beta < 1"]
show = "{" + ".join(["xi(K, beta)"] * 12)} >= 0"

[[claim]]
id = "erratum"
given = ["x > 0"]
show = "x^2 >= x"
expect = "refuted"
"""


@pytest.fixture(scope="session")
def markup():
    return MARKUP


@pytest.fixture(scope="session")
def report():
    """A small paper with a part of every kind, and markup in the texts that come from users."""
    rows = [
        Row("trial", "A trial", test=partial(TestOutcome, "passed", "100 runs")),
        Row("theorem-1", "The theorem", "Theorem 1", ("tangent", 'wide <"one">', "trial"), citation="Prose."),
    ]
    results = tuple(check_claims(parse_claims(CLAIMS, "claims.toml"), rows, seconds=60))
    finding = Finding(
        "gap", "A gap", "Theorem 1", "confirmed", False, "It fails at 2^(-1).", "Mend.", ("erratum",)
    )
    table = Table("A wide table", tuple(f"column{n}" for n in range(20)), (("1234.5",) * 20,))
    plot = Plot("curve", MARKUP, "x", "y", (Series("rising", (1.0, 10.0), (0.5, 0.7)),), log_x=True)
    made = Report(
        "A small paper",
        results,
        (Group("Theorem 1", results[:-1], results[-1]),),
        ("theorem-1",),
        (finding,),
        (Section("figures", "Figures", ("Some words.", table, plot)),),
    )
    return replace(made, coq=check_with_coq(results, run=False))


@pytest.fixture(scope="session", params=catalog.CENTRAL)
def central(request):
    """One of the paper's long claims, with the proof that `--latex` prints."""
    (claim,) = (each for each in catalog.claims() if each.id == request.param)
    return Result(claim, "proved", certificate=shortest(decide(claim.statement, 120).certificate, 120))
