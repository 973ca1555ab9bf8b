"""Theorems with binders, abbreviations, alternatives and quantifiers. The steps owe nothing to the search."""

import pytest

from verify.coq.check import check_with_coq
from verify.gate.results import Result
from verify.kernel.check import Certificate, check
from verify.kernel.facts import Rejected, negation
from verify.kernel.functions import DEFINED
from verify.kernel.meaning import cases, comparisons
from verify.kernel.steps import Step
from verify.language.claim import Claim
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_chain, parse_expression
from verify.reading.statements import make_statement

DEFINITIONS = parse_definitions({"H(n, x)": "sum(ln(x)/k, k, 1, n)", "f(x)": "asin(x)"})


class Steps(list):
    def add(self, rule, shown, premises=(), terms=()):
        """The premises are assumed."""
        cited = tuple(self.add("assume", each) for each in premises)
        shown = comparisons(parse_chain(shown))[0] if isinstance(shown, str) else shown
        self.append(Step(rule, shown, cited, terms=tuple(map(parse_expression, terms))))
        return len(self) - 1


def statement(show, *given, **roles):
    chains = [parse_chain(text, DEFINITIONS) for text in (show, *given)]
    return make_statement(chains[0], chains[1:], **roles)


def by_assumption(text):
    """Coq accepts this only if the printed conditions stand for the very facts that the kernel has."""
    said, steps = statement(text, text), Steps()
    for case in cases(said):
        for goal in case.goals:
            if goal in case.given:
                steps.add("assume", goal)
        for each in case.given:
            if negation(each) in case.given:
                for goal in case.goals:
                    steps.add("absurd", goal, [each, negation(each)])
    return Certificate(said, "proved", tuple(steps))


def by_algebra(said, verdict, shown, witness=None, found=None):
    """`shown` has a fact, its combination and its premises for each step."""
    steps = Steps()
    for text, combination, *premises in shown:
        steps.add("combine", text, premises, terms=[combination])
    values = [
        tuple((x, parse_expression(value)) for x, value in (each or {}).items()) for each in (witness, found)
    ]
    return Certificate(said, verdict, tuple(steps), *values)


def with_constant(constant):
    said = statement("x <= C*x", "0 <= x", exists=["C"])
    shown = [
        (f"x <= {constant}*x", "x", "0 <= x"),
        (f"0 < {constant}", constant),
        ("0 <= 1", "1"),
    ]
    return by_algebra(said, "proved", shown, {"x": "1"}, {"C": constant})


def with_threshold(threshold):
    shown = [("x < n", f"(n - ({threshold})) + 1", f"{threshold} <= n"), ("0 < 1", "1")]
    shown.append((f"{threshold.replace('x', '1')} <= 9", "7"))
    return by_algebra(
        statement("x < n", "0 < x", eventually="n"), "proved", shown, {"n": "9", "x": "1"}, {"n": threshold}
    )


def family(value):
    shown = [(f"T <= {value}", "C + (T - 1/2)^2 + 3/4", "0 < C"), (f"C < {value}", "T^2 + 1")]
    said = statement("n <= C", eventually="n", exists=["C"])
    return by_algebra(said, "refuted", shown, {"n": value}, {"n": "T", "C": "C"})


WRITTEN = [
    *(f"{name}(x + 1) < 1" for name in DEFINED if name != "log"),
    "log(x, y) + log(x, 2) < factorial(x) + factorial(3) + binomial(x, 2) + sin(x)*cos(x)*atan(x)",
    "sum(1/k + k^2/2 + x^k, k, 1, n) < prod(tanh(k)*log(k, x), k, 1/x, k)",
    "sum(sum(sqrt(i*k - x), i, 1, k), k, 1, n) < sum(1/x, k, 1, 3)",
    "integral(ln(t)/x, t, 1, x) < integral(exp(-t^2), t, -inf, inf)",
    "sum(1/k^2, k, 1/x, inf) < sum(2^k, k, -inf, -1) + prod(1 + y/k^2, k, 1, inf) + integral(t, t, inf, x)",
    "H(k, k) + sum(H(k, k + x)*f(k), k, 1, n) < sum(limit, limit, 1, 2)",
    "1/x < 1 or 0 < sqrt(y) < 2 or tan(x) == y",
]
RIGHT = {
    **{f"written-{place}": by_assumption(text) for place, text in enumerate(WRITTEN)},
    "constant": with_constant("2"),
    "threshold": with_threshold("x + 1"),
    "family": family("C + T^2 + 1"),
    "neither": by_algebra(
        statement("x < 0 or x > 1"), "refuted", [("0 <= 1", "1"), ("1 <= 1", "0")], {"x": "1"}
    ),
    "no-point": by_algebra(
        statement("x < C", "C < 0", exists=["C"]), "vacuous", [("0 < 0", "C + (0 - C)", "0 < C", "C < 0")]
    ),
}
WRONG = {
    "one-alternative": by_algebra(statement("x < 0 or x > 1"), "refuted", [("0 <= 2", "2")], {"x": "2"}),
    "one-condition": by_algebra(statement("0 < x", "0 < x or x < 0"), "proved", [("0 < x", "x", "0 < x")]),
    "negative-constant": by_algebra(
        statement("C < 0", exists=["C"]), "proved", [("-1 < 0", "1")], found={"C": "-1"}
    ),
    "varying-constant": by_algebra(
        statement("x^2 < C", exists=["C"]),
        "proved",
        [("x^2 < x^2 + 1", "1"), ("0 < x^2 + 1", "x^2 + 1")],
        {"x": "0"},
        {"C": "x^2 + 1"},
    ),
    "one-large-point": by_algebra(
        statement("n > 5", eventually="n"), "refuted", [("1 <= 5", "4")], {"n": "1"}, {"n": "T"}
    ),
}


@pytest.fixture(scope="module")
def report(coq):
    return check_with_coq(
        Result(Claim(name, each.statement, file=file), each.verdict, certificate=each)
        for file, certificates in (("right", RIGHT), ("wrong", WRONG))
        for name, each in certificates.items()
    )


@pytest.mark.parametrize("name", RIGHT)
def test_coq_accepts_what_the_kernel_accepts(report, name):
    assert check(RIGHT[name]) == RIGHT[name].verdict
    assert (report.claims[name].status, report.claims[name].reason) == ("checked", "")


@pytest.mark.parametrize("name", WRONG)
def test_both_reject(report, name):
    with pytest.raises(Rejected):
        check(WRONG[name])
    assert report.claims[name].status == "failed"
    assert "true = true" in report.claims[name].reason


@pytest.mark.parametrize(
    ("certificate", "words"),
    [
        (
            RIGHT["constant"],
            "exists C : R, 0 < C /\\ (forall x : R, 0 <= x -> x <= C * x) /\\ exists x : R, 0 <= x.",
        ),
        (
            RIGHT["threshold"],
            "(forall x : R, exists N : R, forall n : R, N <= n -> 0 < x -> x < n) /\\ exists n x",
        ),
        (RIGHT["family"], "~ (exists C : R, 0 < C /\\ (exists N : R, forall n : R, N <= n -> n <= C))."),
        (RIGHT["neither"], "~ (forall x : R, (x < 0 \\/ x > 1))."),
        (by_assumption("asin(x) < 2"), "arcsin x < 2 /\\ -1 <= x <= 1."),
        (
            by_assumption("sum(1/k, k, 1, k) < 2"),
            "sum_over (fun k => 1 / k) 1 k < 2 /\\ (forall j : R, is_integer j /\\ 1 <= j <= k -> j <> 0).",
        ),
        (
            by_assumption("sum(k, k, 1, inf) < 2"),
            "limit (fun y => sum_over (fun k => k) 1 y) < 2 "
            "/\\ converges (fun y => sum_over (fun k => k) 1 y).",
        ),
    ],
)
def test_statement(certificate, words):
    result = Result(Claim("claim", certificate.statement), certificate.verdict, certificate=certificate)
    assert words in " ".join(check_with_coq([result], run=False).claims["claim"].statement.split())
