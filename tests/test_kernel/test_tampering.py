"""The kernel rejects a certificate of the search once anything that it needs is changed."""

from dataclasses import replace
from functools import cache

import pytest

from verify.gate.decide import decide
from verify.kernel import binder_rules
from verify.kernel.check import check
from verify.kernel.facts import Rejected, negation
from verify.kernel.rules import RULES
from verify.reading.plain.parser import parse_expression, parse_statement

# The statement, its conditions, its integers, and a stronger statement that is false.
CLAIMS = {
    "calculus": ("ln(1 + x) <= x - x^2/4", ["0 <= x <= 1"], [], "ln(1 + x) <= x - x^2/2"),
    "branches": ("abs(x) + max(x, 1) >= 1 + min(x, 0)^2/(1 + x^2)", [], [], "abs(x) + max(x, 1) > 1"),
    "ceiling": ("2^ceil(log2(n)) <= 2*n - 1", ["n >= 1"], ["n"], "2^ceil(log2(n)) <= 2*n - 2"),
    "tail": ("erfc(x) <= exp(-x^2)/(x*sqrt(pi))", ["x > 0"], [], "erfc(x) <= exp(-x^2)/(2*x)"),
    "box": ("exp(x) - ln(x) > 2.3303", ["0.1 <= x <= 2"], [], "exp(x) - ln(x) > 2.3304"),
    "empty-case": ("abs(x*y) <= x*y", ["x > 0", "x*y >= 1"], [], "abs(x*y) < x*y"),
}
each_claim = pytest.mark.parametrize("name", CLAIMS)


@cache
def certificate(name):
    found = decide(parse_statement(*CLAIMS[name][:3]), 60).certificate
    assert check(found) == "proved"
    return found


def is_accepted(candidate):
    try:
        check(candidate)
    except Rejected:
        return False
    return True


def with_step(original, position, **changes):
    steps = list(original.steps)
    steps[position] = replace(steps[position], **changes)
    return replace(original, steps=tuple(steps))


def spread(original):
    """Up to 60 steps, evenly over the certificate."""
    return list(enumerate(original.steps))[:: 1 + len(original.steps) // 60]


def test_these_certificates_use_every_rule_that_proves_something():
    """test_binder_rules.py has the others."""
    assert {step.rule for name in CLAIMS for step in certificate(name).steps} >= set(RULES) - {
        "absurd",
        *(rule.__name__ for rule in binder_rules.RULES),
    }


@each_claim
def test_no_step_can_state_the_opposite(name):
    original = certificate(name)
    for position, step in spread(original):
        if step.fact.relation != "integer" and step.rule not in ("assume", "absurd"):
            assert not is_accepted(with_step(original, position, fact=negation(step.fact))), position


@each_claim
def test_the_conclusion_cannot_be_assumed_in_place_of_its_proof(name):
    original = certificate(name)
    last = len(original.steps) - 1
    assert not is_accepted(with_step(original, last, rule="assume", premises=(), subproofs=()))


@each_claim
def test_a_combination_cannot_be_altered(name):
    original = certificate(name)
    for position, step in spread(original):
        if step.rule == "combine":
            assert not is_accepted(with_step(original, position, terms=(step.terms[0] + 1,))), position


def test_a_branch_cannot_be_dropped():
    splits = [
        (certificate(name), position, step.subproofs)
        for name in CLAIMS
        for position, step in enumerate(certificate(name).steps)
        if step.rule == "cases"
    ]
    assert splits
    for original, position, (if_so, if_not) in splits:
        for kept in [(if_so,), (if_so, if_so), (if_not, if_not), (if_not, if_so)]:
            assert not is_accepted(with_step(original, position, subproofs=kept))


def test_an_enclosure_needs_its_box_and_its_depth():
    original = certificate("box")
    position, step = max(enumerate(original.steps), key=lambda pair: pair[1].numbers[2:])
    assert not is_accepted(with_step(original, position, premises=step.premises[:1]))
    assert not is_accepted(with_step(original, position, numbers=(*step.numbers[:2], 0)))


@each_claim
def test_a_stronger_statement_cannot_be_swapped_in(name):
    _, given, integers, stronger = CLAIMS[name]
    assert not is_accepted(replace(certificate(name), statement=parse_statement(stronger, given, integers)))


@pytest.mark.parametrize("name", [name for name, claim in CLAIMS.items() if claim[1]])
def test_the_conditions_cannot_be_dropped(name):
    show, _, integers, _ = CLAIMS[name]
    assert not is_accepted(replace(certificate(name), statement=parse_statement(show, [], integers)))


@each_claim
def test_the_verdict_cannot_be_changed_nor_the_end_cut_off(name):
    original = certificate(name)
    assert not is_accepted(replace(original, verdict="vacuous"))
    assert not is_accepted(replace(original, verdict="refuted"))
    assert not is_accepted(replace(original, steps=original.steps[:-1]))


def test_a_step_cannot_cite_itself_or_a_later_one():
    original = certificate("calculus")
    for cited in (3, 4, -1):
        with pytest.raises(Rejected, match="cites no earlier step"):
            check(with_step(original, 3, premises=(cited,)))


def test_a_witness_cannot_be_moved_or_leave_the_domain():
    original = decide(parse_statement("n^2 <= 2^n", ["n >= 1"], ["n"]), 60).certificate
    assert check(original) == "refuted"
    for witness in [(), (("n", parse_expression("4")),), (("n", parse_expression("n")),)]:
        assert not is_accepted(replace(original, witness=witness))
    assert not is_accepted(replace(original, statement=parse_statement("n^2 <= 2^n", ["n >= 4"], ["n"])))
