"""Claims with `or`, `eventually` and `exists`: the values that are found, and the families that refute."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

import verify
from verify.certificates.format import certificate_from_json, certificate_to_json
from verify.gate.decide import decide
from verify.kernel.check import check
from verify.kernel.facts import Rejected
from verify.language.expression import number, variable
from verify.language.substitution import with_found
from verify.language.text import expression_text
from verify.reading.lone_claim import lone_claim
from verify.report.proofs.outline import proof_lines
from verify.runtime.errors import InputError

SECONDS = 60


def statement(show, given="", integers="", eventually="", exists=""):
    conditions = [each for each in given.split(";") if each]
    return lone_claim(show, conditions, integers.split(), {}, eventually, exists.split()).statement


def certificate(verdict, *claim, lemmas=()):
    """It must also survive being stored, since the values are stored as text."""
    decision = decide(statement(*claim), SECONDS, lemmas)
    assert decision.verdict == verdict, decision.stuck
    stored = json.loads(json.dumps(certificate_to_json(decision.certificate)))
    assert check(certificate_from_json(stored)) == verdict
    assert verdict == "refuted" or proof_lines(decision.certificate)
    return decision.certificate


def found(*claim):
    return {name: expression_text(value) for name, value in certificate("proved", *claim).found}


@pytest.mark.parametrize(
    ("verdict", "show", "given"),
    [
        ("proved", "x^2 >= 1", "x <= -1 or x >= 2"),
        ("proved", "x > 0", "x^2 < 0 or x > 1"),
        ("proved", "x > 0 or x < 1", "x > 5"),
        ("proved", "ln(x) <= x - 1 or x <= 0", ""),
        ("proved", "x^y > 0 or x <= 0", ""),
        ("proved", "x == 0 or y == 0", "x*y == 0"),
        ("proved", "sqrt(x) >= 1 or 1/x > 1 or x <= 0", ""),
        ("refuted", "x^2 >= 9", "x <= -4 or x >= 2"),
        ("refuted", "ln(x) <= x - 1 or x < 0", ""),
        ("vacuous", "x > 0", "x^2 < 0 or exp(x) < 0"),
    ],
)
def test_alternatives(verdict, show, given):
    certificate(verdict, show, given)


@pytest.mark.parametrize(
    ("show", "holds"),
    [
        ("2^n > n^3", lambda n: 2**n > n**3),
        ("n^2 > 700*n + 12345", lambda n: n**2 > 700 * n + 12345),
        ("3^n >= n^2*2^n", lambda n: 3**n >= n**2 * 2**n),
    ],
)
def test_a_threshold_on_a_lone_integer_is_the_least(show, holds):
    assert found(show, "", "n", "n") == {"n": str(1 + max(n for n in range(2000) if not holds(n)))}


@pytest.mark.parametrize(
    ("claim", "best"),
    [
        (("ln(x) <= C*sqrt(x)", "x > 0", "", "", "C"), 0.735759),
        (("ln(1 + x) == x + O(x^2)", "-1/2 <= x <= 1/2"), 0.772589),
        (("x + y <= C*sqrt(x^2 + y^2)", "", "", "", "C"), 1.414214),
        (("exp(x) <= 2", "0 <= x <= c", "", "", "c"), 0.693147),
        (("5*n^2 + n == O(n^2)", "", "n", "n"), 5),
    ],
)
def test_a_constant_is_near_the_best(claim, best):
    values = found(*claim)
    assert Fraction(values.get("C") or values["c"]) == pytest.approx(best, rel=0.051)


@pytest.mark.parametrize(
    "claim",
    [
        ("ln(n)^k <= n^eps", "k > 0; eps > 0", "", "n"),
        ("n^k < b^n", "b > 1", "n", "n"),
        ("sqrt(n + 1) - sqrt(n) < eps", "eps > 0", "n", "n"),
        ("a*n^2 + b*n + c > 0", "a > 0", "", "n"),
        ("n < 5 or 2^n > n^a", "", "n", "n"),
        ("n^2 - a*n == Theta(n^2)", "a > 0", "n", "n"),
        ("ln(ln(ln(n))) >= 10", "", "", "n"),
    ],
)
def test_with_the_values_written_in_it_is_an_ordinary_claim(claim):
    proof = certificate("proved", *claim)
    assert decide(with_found(proof.statement, dict(proof.found)), SECONDS).verdict == "proved"


@pytest.mark.parametrize(
    "claim",
    [
        ("ln(ln(n)) <= 1000", "", "", "n"),
        ("ceil(n/2) == n/2", "", "n", "n"),
        ("a*n >= 1", "a >= 0", "n", "n"),
        ("a*n <= C*n", "a > 0", "n", "n", "C"),
        ("2^n == O(n^k)", "k >= 1", "n k", "n"),
        ("2^ceil(log2(n)) <= 1.9*n", "", "n", "n"),
        ("sum(k, k, 1, n) == O(n)", "", "n", "n"),
        ("4^n == O(2^n)", "n >= 1", "n"),
        ("n == Omega(n*ln(n))", "", "n", "n"),
        ("x == O(x^2)", "0 < x < 1"),
        ("x^2 + y^2 == O(x*y)", "x > 0; y > 0"),
        ("x < 0", "x >= C", "", "", "C"),
    ],
)
def test_a_family_refutes(claim):
    certificate("refuted", *claim)


def test_constants_that_empty_the_conditions_prove_nothing():
    assert decide(statement("x < 0", "1 <= x <= c", "", "", "c"), 1).verdict != "proved"
    certificate("vacuous", "x < 0", "x^2 + C <= 0", "", "", "C")


def test_a_claim_that_fails_only_at_small_values_suggests_eventually():
    assert '`eventually = "n"`' in decide(statement("n + 1 == O(n*ln(n))", "n >= 1", "n"), SECONDS).stuck[0]
    assert not decide(statement("n^2 == O(n)", "n >= 1", "n"), SECONDS).stuck


def test_a_quantified_claim_can_be_used():
    lemma = certificate("proved", "2^n > n^3", "", "n", "n")
    certificate("proved", "2^m + 1 > m^3", "m >= 10", "m", lemmas=[lemma])
    certificate("refuted", "2^m + 1 > m^3", "m >= 9", "m", lemmas=[lemma])


def restated(proof, **changes):
    return replace(proof, statement=replace(proof.statement, **changes))


@pytest.mark.parametrize("value", [0, -1])
def test_the_kernel_wants_a_positive_constant(value):
    claim = statement("C*x^2 <= 0", "", "", "", "C")
    found, point = (("C", number(value)),), (("x", number(1)),)
    steps = decide(statement(f"({value})*x^2 <= 0"), SECONDS).certificate
    with pytest.raises(Rejected, match="not shown positive"):
        check(replace(steps, statement=claim, found=found, witness=point))


def test_the_kernel_wants_a_point_that_meets_the_conditions():
    proof = certificate("proved", "x <= 1", "0 <= x <= c", "", "", "c")
    with pytest.raises(Rejected, match="no point"):
        check(restated(proof, given=statement("x <= 1", "0 <= x <= c; x >= 2").given))


def test_the_kernel_refuses_a_threshold_that_mentions_its_variable():
    proof = decide(statement("n < 0", "n + 1 <= n"), SECONDS).certificate
    claim, found = statement("n < 0", "", "", "n"), (("n", variable("n") + 1),)
    with pytest.raises(Rejected, match="only on the other variables"):
        check(replace(proof, statement=claim, verdict="proved", found=found))


def test_the_kernel_refuses_a_family_whose_other_variables_follow_the_threshold():
    family = certificate("refuted", "n < n", "", "", "n")
    ((_, n),) = family.witness
    with pytest.raises(Rejected, match="not constant"):
        check(replace(family, statement=statement("a < n", "", "", "n"), witness=(("a", n), ("n", n))))


def test_the_kernel_refuses_one_point_against_every_threshold():
    point = certificate("refuted", "n > 5")
    with pytest.raises(Rejected, match="every threshold"):
        check(replace(restated(point, eventually="n"), found=(("n", variable("N")),)))


def test_the_answer_names_the_values_in_every_form():
    answer = verify.prove("2^n > n^3", integers=["n"], eventually="n")
    assert answer.found == {"n": "10"}
    assert "It holds for n >= 10." in repr(answer)
    assert "It holds for $n" in answer.latex()
    family = verify.prove("n^2 == O(n)", integers=["n"], eventually="n")
    assert "Whatever C and the threshold N are, it fails at n = " in repr(family)


def test_tighten_takes_the_new_constructs():
    bracket = verify.tighten("n^p == O(n^2 + n)", ["n >= 1"], largest="p", between=(1, 5), digits=2, jobs=1)
    assert (bracket.proved, bracket.refuted) == (2, Fraction(21, 10))
    bracket = verify.tighten("x^2 >= a", ["x <= -3 or x >= 2"], largest="a", digits=1, jobs=1)
    assert (bracket.proved, bracket.refuted) == (4, 5)
    with pytest.raises(InputError, match="best threshold"):
        verify.tighten("2^n > n^3", eventually="n", least="n")
