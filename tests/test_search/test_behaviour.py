"""What the search does beyond giving verdicts: lemmas, accounts of being stuck, and repeatability."""

import re
import subprocess
import sys

import pytest

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_statement
from verify.search import session
from verify.search.engine import Engine
from verify.search.goals import textbook_proofs
from verify.search.moves.delays import Moves
from verify.search.stuck import fact_text

NO_MOVES = Moves((), (), (), ())


def decided(show, given=(), integers=(), lemmas=(), seconds=60):
    return decide(parse_statement(show, given, integers), seconds, lemmas)


@pytest.fixture
def tail_bound(monkeypatch):
    """A proved lemma, and a search that is then left without any move of its own."""
    lemma = decided("erfc(z) <= exp(-z^2)", ["z >= 0"]).certificate
    monkeypatch.setattr(session, "Engine", lambda space, _, steps: Engine(space, NO_MOVES, steps))
    return lemma


@pytest.mark.parametrize("show", ["erfc(2*x + 1) <= exp(-(2*x + 1)^2)", "x*erfc(x)*exp(x^2) <= x"])
def test_a_lemma_settles_what_the_search_alone_does_not(tail_bound, show):
    assert decided(show, ["x >= 0"], seconds=1).verdict == "undecided"
    assert decided(show, ["x >= 0"], lemmas=[tail_bound]).verdict == "proved"


def test_a_lemma_is_of_no_use_outside_its_conditions(tail_bound):
    assert decided("erfc(x) <= exp(-x^2)", ["x >= -1"], lemmas=[tail_bound]).verdict == "refuted"


@pytest.mark.parametrize("function", ["ln", "exp", "sqrt", "erfc", "^"])
def test_every_textbook_bound_is_within_reach(function):
    assert textbook_proofs.bounds(function)
    for bound in textbook_proofs.bounds(function):
        given = [fact_text(condition) for condition in bound.conditions]
        assert decided(fact_text(bound.fact), given).verdict == "proved", bound


def test_when_stuck_it_gives_the_subgoal_the_margin_and_advice(tail_bound):
    subgoal, margin, advice = decided("erfc(x) <= exp(-x^2)", ["x >= 1"], seconds=1).stuck
    assert subgoal.startswith("Remaining subgoal: ") and "`uses`" in advice
    assert re.fullmatch(
        r"Least margin seen: \S{1,12} \(\S{1,12} of the sides' size\), at x = .{1,20}\.", margin
    )


@pytest.mark.parametrize(
    ("show", "given", "integers", "verdict"),
    [
        ("x > 5", ["x > 1", "x < 0"], [], "vacuous"),
        ("n > 5", ["0 < n < 1"], ["n"], "vacuous"),
        ("x > 5", ["ln(x) > x"], [], "vacuous"),
        ("x > 0", ["ln(x) < 0"], [], "proved"),
        ("x^2 > 0", ["x != 0"], [], "proved"),
        ("(-1)^n*(-1)^n == 1", [], ["n"], "proved"),
        ("(-2)^n > 0", ["n >= 0"], ["n"], "refuted"),
        ("(-2)^x < 10", ["0 <= x <= 1"], [], "refuted"),
        ("9^9^9^9 > 0", [], [], "proved"),
        ("(x*y - z)^2 + (x^3 - y + 1)^4 + (z - exp(x))^2 >= 0", [], [], "proved"),
        ("x^0 == 1", [], [], "proved"),
        ("x > 9", ["sqrt(x) > 3"], [], "proved"),
        ("1/(1 + 1/x) < 1", ["x > 0"], [], "proved"),
        ("(1 + 1/n)^n < e", ["n >= 1"], ["n"], "proved"),
        ("2^k + 1 <= n", ["0 <= k <= K - 1", "n >= 2^(K - 1) + 1"], [], "proved"),
        ("(1 - p/2)^(3*n) >= 1 - 3*n*p/2", ["0 <= p <= 2", "n >= 1"], [], "proved"),
        ("exp(-2^(x/20)) <= b", ["x >= 100", "2^(-x) < b < 1"], [], "refuted"),
        ("ceil(log2(ceil(2^(3*sqrt(K))))) <= 4*sqrt(K)", ["K >= 2^92"], ["K"], "proved"),
    ],
)
def test_verdict(show, given, integers, verdict):
    assert decided(show, given, integers).verdict == verdict


def test_a_certificate_depends_on_neither_the_hash_seed_nor_earlier_claims():
    program = (
        "import json, sys, verify\n"
        "from verify.gate.decide import decide\n"
        "from verify.certificates.format import certificate_to_json\n"
        "from verify.reading.plain.parser import parse_statement\n"
        "for show in sys.argv[1:]:\n"
        "    found = decide(parse_statement(show, ['a >= 2', 'x >= 2*a*ln(a)']), 60).certificate\n"
        "print(json.dumps(certificate_to_json(found)))"
    )
    runs = [("1", ["x >= a*ln(x)"]), ("2", ["x + ln(x) > ln(a)", "x >= a*ln(x)"])]
    first, second = (
        subprocess.check_output([sys.executable, "-c", program, *shows], env={"PYTHONHASHSEED": seed})
        for seed, shows in runs
    )
    assert first == second and b'"proved"' in first
