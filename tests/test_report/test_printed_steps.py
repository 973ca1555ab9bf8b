"""Every comparison that a proof prints is proved again, from its text. So is each link of a chain."""

from dataclasses import replace

import pytest

from verify.gate.decide import decide
from verify.language.binders import ENDS
from verify.language.expansion import as_written
from verify.language.expression import node
from verify.language.statement import RELATIONS, Chain, Statement
from verify.language.text import chain_text, statement_text
from verify.reading.plain.parser import Scope, parse_chain, parse_statement
from verify.report.proofs.outline import proof_lines
from verify.search.base.theorems import in_reading_order


def opened(term):
    """With the kernel's binders written as sums and integrals."""
    if term.op in ENDS:
        return opened(as_written(term))
    return term.with_args(map(opened, term.args)) if term.args else term


def statement_of(step, claim):
    """Under the conditions that hold at its place, and those of the claim."""
    scope = Scope({each.name: each for each in Statement((), (), step).definitions()})
    given, integers = list(claim.given), set(claim.integers)
    for left, relation, right in in_reading_order(step.assumed):
        if relation == "integer" and left.op == "variable":
            integers.add(left.value)
        elif relation == "integer":
            given.append(Chain((opened(left), node("floor", opened(left))), ("==",)))
        elif relation in RELATIONS and not {left.op, right.op} & {"Converges", "Continuous", "Always"}:
            given.append(Chain((opened(left), opened(right)), (relation,)))
    statement = Statement(tuple(given), (), parse_chain(chain_text(step), scope))
    return Statement(statement.given, tuple(sorted(integers & set(statement.variables()))), statement.show)


def unproved(certificate):
    claim, lines = certificate.statement, proof_lines(certificate)
    steps = [step for line in lines for step in line.assertions if step.terms != claim.show.terms]
    assert len(steps) >= sum(len(line.run.links) for line in lines if line.run) > 0
    statements = dict.fromkeys(statement_of(step, claim) for step in steps)
    return [statement_text(each) for each in statements if decide(each, 60).verdict != "proved"]


def test_in_the_long_proofs_of_the_paper(central):
    assert unproved(central.certificate) == []


@pytest.mark.parametrize(
    "claim",
    [
        ("x >= a*ln(x)", ["a >= 1", "x >= 1", "x >= 2*a*ln(a)"]),
        ("(1 - x)^n >= 1 - n*x", ["0 <= x < 1", "n >= 1"]),
        ("1 + p*s < (1 + s)^p", ["s >= -1", "s != 0", "p > 1"]),
        ("ln(n) < sum(1/k, k, 1, n) <= ln(n) + 1", ["n >= 1"], ["n"]),
        ("integral(1/(1 + t), t, 0, x) >= integral(1/(1 + t)^2, t, 0, x)", ["x >= 0"]),
        ("ln(1 + q*(exp(eps) - 1)) <= 2*q*eps", ["0 < q <= 1", "0 < eps <= 1"]),
    ],
    ids=lambda claim: claim[0],
)
def test_in_chains_of_each_kind(claim):
    assert unproved(decide(parse_statement(*claim), 60).certificate) == []


def test_a_link_that_is_turned_round_would_be_noticed():
    claim = parse_statement("ln(n) < sum(1/k, k, 1, n)", ["n >= 1"], ["n"])
    line = next(line for line in proof_lines(decide(claim, 60).certificate) if line.run)
    link = next(step for step in line.assertions if step.relations == ("<",))
    assert decide(statement_of(replace(link, relations=(">=",)), claim), 60).verdict == "refuted"
