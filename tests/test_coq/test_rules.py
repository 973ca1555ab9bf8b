"""Coq accepts and rejects the same steps as the kernel. The steps here owe nothing to the search."""

from dataclasses import replace

import mpmath
import pytest

from verify.certificates.accepted import accepted_sequents
from verify.coq.check import check_with_coq
from verify.gate.results import Result
from verify.kernel.calculus import derivative
from verify.kernel.check import Certificate, check, sequents
from verify.kernel.facts import FALSE, Fact, Rejected, always, integer
from verify.kernel.meaning import comparisons, elementary, within
from verify.kernel.rules import RULES
from verify.kernel.steps import Step
from verify.kernel.table import TABLE, entry
from verify.kernel.taylor import JOINTLY
from verify.language.binders import body_at, of_kind
from verify.language.claim import Claim
from verify.language.expression import ZERO, node, variable
from verify.reading.plain.parser import parse_chain, parse_expression, parse_statement


def term(text):
    return elementary(parse_expression(text)) if isinstance(text, str) else text


def fact(text):
    if isinstance(text, Fact):
        return text
    return integer(term(text[8:])) if text.startswith("integer ") else comparisons(parse_chain(text))[0]


class Steps(list):
    def add(self, rule, shown, premises=(), subproofs=(), terms=(), **rest):
        """A premise is the position of a step, or a fact to assume."""
        cited = tuple(each if isinstance(each, int) else self.add("assume", each) for each in premises)
        terms = tuple(map(term, terms))
        self.append(Step(rule, fact(shown), cited, tuple(subproofs), terms, **rest))
        return len(self) - 1


def one(rule, shown, *premises, **rest):
    steps = Steps()
    steps.add(rule, shown, premises, **rest)
    return steps


def table(name):
    letters, conditions, conclusion = entry(name)
    values = dict(zip(letters, map(parse_expression, ("y/3", "x + 1", "2*z")), strict=False))
    premises = [each.replace(values) for each in conditions]
    return one("table", conclusion.replace(values), *premises, terms=values.values(), name=name)


def combine(shown, combination, *premises):
    return one("combine", shown, *premises, terms=[combination])


def enclose(shown, *bounds, bits=64, degree=0, depth=0, name=""):
    return one("enclose", shown, *bounds, numbers=(bits, degree, depth), name=name)


def jointly(shown, radius="1/8", names="xy", degree=6, depth=8):
    bounds = [bound for x in names for bound in (f"-{radius} <= {x}", f"{x} <= {radius}")]
    return enclose(shown, *bounds, degree=degree, depth=depth, name=JOINTLY)


def nearly_equal(left, right, **options):
    """Both are equal, which no interval shows: each function's series must be right to a high order."""
    return jointly(f"{left} - ({right}) < 10^-7", **options)


def cases():
    steps = Steps()
    if_so = steps.add("combine", "0 <= x*x", ["0 < x"], terms=["x*x"])
    if_not = steps.add("combine", "0 <= x*x", ["x <= 0"], terms=["x*x"])
    steps.add("cases", "0 <= x*x", subproofs=[if_so, if_not], terms=["0", "x"], name="<")
    return steps


def instantiate(shown="y < x + y"):
    steps = Steps()
    general = steps.add("combine", "x < y + x", ["0 < y"], terms=["y"])
    steps.add("instantiate", shown, ["0 < x"], [general], ["x", "y", "y", "x"])
    return steps


def rising(low="0"):
    """The root has no derivative at the lower end."""
    steps, function = Steps(), parse_expression("sqrt(x)")
    root = steps.add("table", "0 < sqrt(x)", ["0 < x"], terms=["x"], name="sqrt-positive")
    slope = derivative(function, variable("x"))
    subproofs = [
        steps.add("combine", Fact(ZERO, "<", slope), [root], terms=[slope]),
        steps.add("assume", "0 < x"),
    ]
    steps.add("monotone", f"sqrt({low}) < sqrt(b)", [f"{low} < b"], subproofs, [function, "x", low, "b"])
    return steps


def falling():
    steps, text = Steps(), "exp(-x)/x + x^-2 - ln(x)"
    slope = derivative(parse_expression(text), variable("x"))
    growth = steps.add("table", "0 < exp(-x)", terms=["-x"], name="exp-positive")
    sign = steps.add("combine", Fact(slope, "<=", ZERO), ["0 < x", growth], terms=[-slope])
    nonzero = steps.add("combine", "x != 0", ["0 < x"], terms=["-x"])
    shown = "exp(-b)/b + b^-2 - ln(b) <= exp(-a)/a + a^-2 - ln(a)"
    subproofs = [sign, nonzero, steps.add("assume", "0 < x")]
    steps.add("monotone", shown, ["a <= b", "0 < a"], subproofs, [text, "x", "a", "b"])
    return steps


def tail_falls():
    steps, function = Steps(), parse_expression("erfc(x)")
    slope = derivative(function, variable("x"))
    bell = steps.add("table", "0 < exp(-x^2)", terms=["-x^2"], name="exp-positive")
    root = steps.add("enclose", "0 < sqrt(pi)", numbers=(64, 0, 0))
    sign = steps.add("combine", Fact(slope, "<", ZERO), [bell, root], terms=[-slope])
    steps.add("monotone", "erfc(b) < erfc(a)", ["a < b"], [sign], [function, "x", "a", "b"])
    return steps


def near_erfc(x, digits, side=1):
    """mpmath's value, raised in its last digit, lies above erfc; `side` -1 lowers it."""
    with mpmath.workdps(digits + 20):
        bound = mpmath.erfc(mpmath.mpf(x)) * mpmath.exp(max(0, mpmath.mpf(x)) ** 2)
        bound = mpmath.nstr(bound * (1 + side * mpmath.mpf(10) ** -digits), digits + 5)
    return f"erfc({x}) * exp(max(0, {x})^2)", bound


def erfc_between(x, digits):
    (term, low), (_, high) = near_erfc(x, digits, -1), near_erfc(x, digits)
    return enclose(f"min({term} - {low}, {high} - {term}) > 0", bits=4 * digits + 64)


def limit(bound="0 < y"):
    steps = Steps()
    eventually = steps.add("combine", "0 <= g + 2/y", ["0 <= g", "0 < y", bound], terms=["g + 2/y"])
    steps.add("limit", "0 <= g", subproofs=[eventually], terms=["y", "2"])
    return steps


def long_chain(length):
    steps = Steps()
    last = steps.add("assume", "0 < x")
    for n in range(1, length):
        before = f"x + {n - 1}" if n > 1 else "x"
        last = steps.add("combine", f"0 < x + {n}", [last], terms=[f"({before}) + 1"])
    return steps


def whole(term, *premises):
    return one("whole", integer(parse_expression(term)), integer(variable("n")), *premises)


def flag(op, text):
    return Fact(ZERO, "<", of_kind(op, term(text)))


def granted(steps, shown, *assumed):
    """Anything follows from 0 < 0, so only the rule that uses this step is put to the test."""
    return steps.add("absurd", shown, [FALSE, *assumed])


def induction(*assumed):
    steps = Steps()
    passes = granted(steps, "0 < x^(n + 1)", "0 < x^n", "integer n", "a <= n", "n + 1 <= b", *assumed)
    start = ["integer a", "integer b", "a <= b", "0 < x^a"]
    steps.add("induction", "0 < x^b", start, [passes], ["n", "0", "x^n", "a", "b"], name="<")
    return steps


GUARDS = ["integer k", "1 <= k", "k <= n"]
NEVER_X = always(variable("k"), list(map(fact, GUARDS)), fact("k != x"))


def generalise(*assumed):
    steps = Steps()
    steps.add("generalise", NEVER_X, subproofs=[granted(steps, "k != x", *GUARDS, *assumed)], terms=["k"])
    return steps


def continuous(body, *conditions):
    steps, text = Steps(), f"integral({body}, t, a, b)"
    subproofs = [granted(steps, each, *within(term(text), variable("t"))) for each in conditions]
    steps.add("continuous", flag("Continuous", text), subproofs=subproofs, terms=["t"])
    return steps


def area_grows(is_continuous=True):
    steps, text = Steps(), "integral(1/t, t, x, x^2)"
    subproofs = [granted(steps, Fact(ZERO, "<", derivative(term(text), variable("x"))))]
    subproofs.append(granted(steps, flag("Continuous", text) if is_continuous else "0 < 1"))
    shown = f"{text.replace('x', 'a')} < {text.replace('x', 'b')}"
    steps.add("monotone", shown, ["a < b"], subproofs, [text, "x", "a", "b"])
    return steps


SERIES = "sum(x^k, k, 1, inf)"


def converges(bound="0"):
    steps, (y, z) = Steps(), map(variable, "yz")
    distance = node("abs", body_at(term(SERIES), z) - body_at(term(SERIES), y))
    moves = granted(steps, Fact(distance, "<=", term("-1/z - -1/y")), "1 <= y", "y <= z")
    subproofs = [moves, granted(steps, f"-1/y <= {bound}", "1 <= y")]
    steps.add("converges", flag("Converges", SERIES), [], subproofs, [y, z, "-1/y", "1", bound])
    return steps


def approach(*premises):
    steps = Steps()
    near = [f"abs({SERIES.replace('inf', end)} - {SERIES}) < eps" for end in ("y", "y + 1")]
    far_out = granted(steps, "x < 1", *near, "integer y", "exp(x) < y")
    steps.add("approach", "x < 1", premises, [far_out], ["y"])
    return steps


LAST = "sum(x/k, k, a, n) == sum(x/k, k, a, n - 1) + x/n"
TELESCOPE = " + ".join(f"1/((x + {k})*(x + {k + 1}))" for k in range(1, 30))
TAYLOR = "1 + x + x^2/2 + x^3/6 + x^4/24 + x^5/120"

VALID = {
    **{f"table-{name}": table(name) for name in TABLE},
    "absurd": one("absurd", "1 < x", FALSE),
    "combine": combine("2*x*y <= x^2 + y^2", "(x - y)^2"),
    "quotients": combine("x/(1 + x) + x^-1 == (x^2 + x + 1)/(x^2 + x)", "0", "0 < x"),
    "unexpanded-quotient": combine("x/y < x/y + 0.001", "0.001"),
    "large-identity": combine("(x + y + z + 1)^20 == (x^2 + (y + z + 1)*(2*x + y + z + 1))^10", "0"),
    "telescope": combine(f"{TELESCOPE} == 1/(x + 1) - 1/(x + 30)", "0", "0 < x"),
    "long-numbers": combine(f"x/{3**2000} == x*{2**3000}/6^2000/2^1000", "0"),
    "long-chain": long_chain(3000),
    "congruence": one("congruence", "ln(x) + min(y, 2) == ln(y^2) + min(y, 2)", "y^2 == x"),
    "rewrite": one("rewrite", "exp(y) <= 2", "exp(x) <= 2", "x == y"),
    "whole": whole("2^n - ceil(x)*(-n)^3 + floor(pi)", "0 <= n"),
    "cases": cases(),
    "instantiate": instantiate(),
    "rising": rising(),
    "falling": falling(),
    "limit": limit("5 <= y"),
    "constants": enclose("e^pi - pi^e > log2(3) - log10(8) + 0.0000001 - 1/2000"),
    "steps": enclose(
        "ceil(x) + floor(-x) + abs(x - 2) + min(x, 1) - max(x, 3) > -3.5", "1.5 <= x", "x <= 1.7"
    ),
    "unbounded": enclose("1/x + exp(-x) < 1", "2 <= x"),
    "empty-box": enclose("x < 0", "2 <= x", "x <= -1"),
    "exact-exponent": enclose("(-2)^(1 + 2) < -7"),
    "thin-margin": enclose(f"exp(x) - ({TAYLOR}) < 2^-33", "-1/16 <= x", "x <= 1/16", degree=8, depth=8),
    "two-variables": enclose(
        "x^y + 0.01 > 1 + y*ln(x)", "1/2 <= x", "x <= 2", "0 <= y", "y <= 1", degree=3, depth=16
    ),
    "joint-exp": nearly_equal("exp(x + y)", "exp(x)*exp(y)"),
    "joint-ln": nearly_equal("ln((1 + x)/(2 + y))", "ln(1 + x) + ln((2 + y)^-1)"),
    "joint-roots": nearly_equal("sqrt((1 + x)^3*(1 + y))", "(1 + x)^(3/2)*sqrt(1 + y)"),
    "joint-waves": nearly_equal("sin(1 + x + y)", "sin(1 + x)*cos(y) + cos(1 + x)*sin(y)"),
    "joint-atan": nearly_equal("atan(1 + x) + atan(y)", "atan((1 + x + y)/(1 - (1 + x)*y))"),
    "joint-erfc": nearly_equal("erfc(1 + x - y)", "2 - erfc(y - x - 1)"),
    "joint-three": nearly_equal("exp(x*y - z)*exp(z)", "exp(x*y)", names="xyz", radius="1/16", degree=5),
    "many-bits": enclose("ln(1 + 2^-1000) < 2^-1000", bits=4096),
    "tiny": enclose("ln(2^(-100000)) + 2^(-100000) < -69314"),
    "huge": enclose("2^(2^200) + 1 > exp(2^199)", bits=256),
    **{f"erfc-at-{x}": erfc_between(x, 60) for x in ("-7", "-0.5", "1e-30", "3", "6.5", "30", "1000")},
    "erfc-many-bits": erfc_between("2", 300),
    "erfc-unbounded": enclose("erfc(x) < 10^-392", "30 <= x"),
    "erfc-thin-margin": enclose(
        "erfc(x) - 1 + 2/sqrt(pi)*(x - x^3/3 + x^5/10) < 2^-32", "-1/16 <= x", "x <= 1/16", degree=8, depth=8
    ),
    "erfc-thin-tail": enclose(
        "erfc(x)*exp(x^2)*x*sqrt(pi) > 1 - 1/(2*x^2)", "8 <= x", "x <= 9", degree=8, depth=10
    ),
    "erfc-two-variables": enclose(
        "erfc(x + y) < erfc(x)*erfc(y)", "1/2 <= x", "x <= 1", "1/2 <= y", "y <= 1", degree=3, depth=12
    ),
    "erfc-falls": tail_falls(),
    "far-tail": enclose("exp(-2^100000) + 2^-2000 < 2^-1999"),
    "contradiction": one("absurd", "1 < 0", "integer x", "floor(x) < x"),
    "waves": enclose("sin(x)^2 + cos(x)^2 + atan(x) - x > 0.99", "0 <= x", "x <= 1/4", degree=4, depth=8),
    "small-counts": enclose(
        "abs(binomial(52, 5) - 2598960) + abs(factorial(20) - 2432902008176640000) < 1", bits=96
    ),
    "large-counts": enclose("ln(factorial(10^9)) + ln(binomial(10^6, 500000)) < 19723958989"),
    "counts-on-a-box": enclose("factorial(x) + binomial(x, 2) + binomial(x, -1) > 5", "3 <= x", "x <= 9"),
    "term-by-term": enclose("sum(prod(1 + x/i^2, i, 1, 3)/k, k, 1/2, 1000) > 20", "1 <= x", "x <= 2"),
    "whole-counts": whole("factorial(x) + binomial(x, y)"),
    "congruent-sums": one("congruence", "sum(x*k, k, 1, n) == sum(y*k, k, 1, m)", "x == y", "n == m"),
    "unfold": one("unfold", LAST, "integer n", "a <= n", name="last"),
    "unfold-empty": one("unfold", "prod(k, k, a, n) == 1", "n < a", name="empty"),
    "unfold-point": one("unfold", "integral(t, t, a, n) == 0", "a == n", name="empty"),
    "unfold-ends": one("unfold", "sum(k, k, a, x) == sum(k, k, ceil(a), floor(x))", name="whole-ends"),
    "induction": induction("0 < x"),
    "generalise": generalise("x < 0"),
    "specialise": one("specialise", "3 != x", NEVER_X, "integer 3", "1 <= 3", "3 <= n", terms=["3"]),
    "continuous": continuous(
        "abs(t)^r + sqrt(t)*log2(t) + min(t^-2, 2^t)", "0 <= r", "0 < t", "t != 0", "0 < 2"
    ),
    "area-grows": area_grows(),
    "converges": converges(),
    "approach": approach(flag("Converges", SERIES), "0 < eps"),
}

INVALID = {
    "absurd": one("absurd", "1 < x", "0 <= 0"),
    "table": one("table", "exp(x) < 0", terms=["x"], name="exp-positive"),
    "sign": combine("2*x*y < x^2 + y^2", "(x - y)^2"),
    "identity": combine("3*x*y <= x^2 + y^2", "(x - y)^2"),
    "division": combine("x/x == 1", "0"),
    "congruence": one("congruence", "ln(x) == ln(y)", "x <= y"),
    "rewrite": one("rewrite", "exp(y) < 2", "exp(x) <= 2", "x == y"),
    "whole": whole("2^n"),
    "enclose": enclose("x^2 > 0", "-1 <= x", "x <= 1", degree=3, depth=4),
    "joint-margin": jointly("exp(x + y) - 1 - (x + y) - (x + y)^2/2 < 0.00277", degree=4, depth=20),
    "joint-pole": jointly("(x + y)/(x + y) > 1/2", degree=2, depth=2),
    "erfc": enclose(" < ".join(near_erfc("3", 20, -1)), bits=128),
    "instantiate": instantiate("x < x + y"),
    "monotone": rising("-1"),
    "limit": limit("y <= 5"),
    "term-by-term": enclose("sum(1/k, k, 1, 1000) > 7.49"),
    "counts": enclose("binomial(52, 5) > 2598960.5"),
    "other-body": one("congruence", "sum(x*k, k, 1, n) == sum(x + k, k, 1, n)"),
    "unfold": one("unfold", LAST, "a <= n", name="last"),
    "induction": induction("a < n"),
    "generalise": generalise("x < k"),
    "specialise": one("specialise", "3 != x", NEVER_X, "integer 3", "1 <= 3", terms=["3"]),
    "continuous": continuous("r^t", "0 <= t"),
    "area-grows": area_grows(is_continuous=False),
    "converges": converges("y"),
    "approach": approach("0 < eps"),
}


def with_steps(name, steps):
    """Both checkers check every step, also those that the claim does not need."""
    statement = parse_statement("0 < 1")
    certificate = Certificate(statement, "proved", (*steps, *combine("0 < 1", "1")))
    return Result(Claim(name, statement), "proved", certificate=certificate)


@pytest.fixture(scope="module")
def report(coq):
    valid = [with_steps(name, steps) for name, steps in VALID.items()]
    invalid = [with_steps(f"wrong-{name}", steps) for name, steps in INVALID.items()]
    with pytest.MonkeyPatch.context() as patch:  # the kernel would stop the export of a wrong step
        patch.setattr("verify.coq.encoding._conclusions", lambda certificate: [len(certificate.steps) - 1])
        return check_with_coq(
            [replace(each, subject=replace(each.claim, file="wrong")) for each in invalid] + valid
        )


def test_every_rule_is_covered():
    assert {step.rule for steps in VALID.values() for step in steps} == set(RULES)


@pytest.mark.parametrize("name", VALID)
def test_the_export_sees_the_same_sequents_as_the_kernel(name):
    assert accepted_sequents(VALID[name]) == sequents(VALID[name])


@pytest.mark.parametrize("name", VALID)
def test_coq_accepts_what_the_kernel_accepts(report, name):
    assert check(with_steps(name, VALID[name]).certificate) == "proved"
    assert (report.claims[name].status, report.claims[name].reason) == ("checked", "")


@pytest.mark.parametrize("name", INVALID)
def test_coq_rejects_a_wrong_step(report, name):
    with pytest.raises(Rejected, match=f"step {len(INVALID[name]) - 1} "):
        sequents(INVALID[name])
    assert report.claims[f"wrong-{name}"].status == "failed"
    assert "true = true" in report.claims[f"wrong-{name}"].reason
