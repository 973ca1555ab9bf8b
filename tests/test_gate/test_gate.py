"""The gate's own logic. Workers are forked, so they see what a test puts in place of the search."""

import time
from dataclasses import replace
from functools import partial

import pytest

from verify.gate import runner
from verify.gate.decide import Decision, decide
from verify.gate.evidence import Row, TestOutcome
from verify.gate.results import exit_status
from verify.language.claim import Claim
from verify.reading.plain.parser import parse_statement
from verify.runtime import workers
from verify.runtime.jobs import MEMORY_BYTES

needs_fork = pytest.mark.skipif(
    workers.START_METHOD != "fork", reason="the stand-in would not reach a worker"
)


def claim(name, show, *given, **fields):
    return Claim(name, parse_statement(show, given), **fields)


def checked(*args, **options):
    return {result.id: result for result in runner.check_claims(*args, **options)}


def row_with_test(name, status):
    return Row(name, test=partial(TestOutcome, status, "as arranged"))


@needs_fork
def test_a_claim_waits_for_those_that_it_uses_and_gets_only_the_proved(monkeypatch):
    def list_lemmas(statement, seconds, lemmas):
        if statement.variables() != ["z"]:
            return decide(statement, seconds, lemmas)
        return Decision("undecided", stuck=tuple(lemma.statement.variables()[0] for lemma in lemmas))

    monkeypatch.setattr(runner, "decide", list_lemmas)
    claims = [
        claim("top", "z^2 >= 0", uses=("true", "false")),
        claim("true", "x^2 >= 0"),
        claim("false", "y > 0"),
    ]
    results = checked(claims, only=["top"])
    assert list(results) == ["top"]
    assert results["top"].stuck[::2] == ("x", "It could not use false, which is refuted.")


def test_a_lemma_does_not_reach_beyond_its_conditions():
    claims = [claim("lemma", "x^2 >= x", "x >= 1"), claim("wider", "x^2 >= x", "x >= 0", uses=("lemma",))]
    assert [each.verdict for each in runner.check_claims(claims)] == ["proved", "refuted"]


@pytest.mark.parametrize(
    ("support", "verdict", "status"),
    [
        ("proved", "tested", 0),
        ("cited", "cited", 0),
        ("inconclusive", "undecided", 3),
        ("refuted", "undecided", 1),
    ],
)
def test_a_row_is_never_stronger_than_its_weakest_support(support, verdict, status):
    rows = [
        Row("cited", citation="a textbook"),
        row_with_test("inconclusive", "inconclusive"),
        replace(row_with_test("middle", "passed"), rests_on=("proved", support)),
        replace(row_with_test("top", "passed"), rests_on=("middle",)),
    ]
    results = checked([claim("proved", "1 < 2"), claim("refuted", "2 < 1")], rows, only=["top", support])
    assert results["top"].verdict == verdict
    assert exit_status(results.values()) == status


def test_a_failed_test_fails_the_gate():
    assert exit_status(runner.check_claims([], [row_with_test("test", "failed")])) == 1


@needs_fork
@pytest.mark.parametrize(
    ("other", "own", "finding"),
    [
        (("x^2 >= 0",), ("x^2 >= x",), "is false at"),
        (("x > 0", "x < 0", "x > 1"), ("x > 0", "x > 1"), "conditions are met"),
        (("x < 0", "x == 1"), ("x > 0", "x == 1"), "true at the witness"),
    ],
)
def test_mpmath_exposes_a_faulty_kernel(monkeypatch, other, own, finding):
    wrong = decide(claim("other", *other).statement, 30)
    monkeypatch.setattr(runner, "decide", lambda *_: wrong)
    (result,) = runner.check_claims([claim("own", *own, expect=wrong.verdict)])
    assert (result.verdict, result.certificate, exit_status([result])) == ("undecided", None, 1)
    assert finding in result.conflict


@needs_fork
@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        (partial(time.sleep, 600), "time limit of 0.5 s"),
        (partial(bytearray, 2 * MEMORY_BYTES), "memory"),
        (partial(divmod, 1, 0), "ZeroDivisionError"),
    ],
)
def test_a_search_that_runs_wild_costs_only_its_own_claim(monkeypatch, fault, reason):
    monkeypatch.setattr(runner, "decide", lambda said, *_: fault() if said.variables() else decide(said, 30))
    wild, tame = runner.check_claims([claim("wild", "x^2 >= 0"), claim("tame", "1 < 2")], seconds=0.5, jobs=1)
    assert (wild.verdict, tame.verdict) == ("undecided", "proved")
    assert reason in wild.stuck[0]
    assert wild.stuck[1].startswith("Least margin seen: 0 ")


def test_a_tower_of_powers_gets_no_wrong_answer():
    true, false = runner.check_claims([claim("a", "9^9^9^9 > 1"), claim("b", "9^9^9^9 < 1")], seconds=2)
    assert true.verdict in ("proved", "undecided") and false.verdict in ("refuted", "undecided")
