"""Generated claims: no verdict may conflict with evaluation at high precision."""

from collections import Counter
from fractions import Fraction
from itertools import product

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from verify.gate.decide import decide
from verify.language.expression import number
from verify.precision.sweep import read_points, short_sweep
from verify.precision.values import Missing
from verify.precision.witness import objection
from verify.reading.plain.parser import parse_statement

SHAPES = ["({})+({})", "({})-({})", "({})*({})", "({})/({})", "({})^({})", "min({}, {})", "max({}, {})"]
WRAPPERS = ["exp({})", "ln({})", "ln(1+({})^2)", "sqrt({})", "abs({})", "ceil({})", "floor({})", "erfc({})"]
TERMS = st.recursive(
    st.sampled_from(["x", "x", "y", "n", "0", "1", "2", "1/2", "e"]),
    lambda terms: st.one_of(
        st.builds(str.format, st.sampled_from(SHAPES), terms, terms),
        st.builds(str.format, st.sampled_from([*WRAPPERS, "({})^2"]), terms),
    ),
    max_leaves=4,
)
CONDITIONS = ["x > 0", "x >= 0", "x >= 1", "x <= 1", "x < 0", "y > 0", "y >= x", "x*y <= 1", "1 <= n <= 3"]
COMPARISONS = ["{} <= {}", "{} < {}", "{} == {}"]
# These are true or nearly so whatever their parts, so that many claims call for a proof.
NEAR_TRUTHS = ["{0} < exp({0}) + ({1})^2", "{0} < ceil({0})", "2*({0}) <= ({0})^2 + 1"]
CLAIMS = st.builds(str.format, st.sampled_from(COMPARISONS + NEAR_TRUTHS), TERMS, TERMS)
GRID = [number(Fraction(text)) for text in ["-2", "-1/2", "0", "1/1000", "1", "3/2", "40"]]


def readings(statement):
    names = statement.variables()
    points = (dict(zip(names, values, strict=True)) for values in product(GRID, repeat=len(names)))
    return [reading.comparison for reading in read_points(statement, points) if reading.comparison]


def test_no_verdict_conflicts_with_evaluation():
    verdicts = Counter()

    @settings(max_examples=300, suppress_health_check=list(HealthCheck))
    @given(CLAIMS, st.lists(st.sampled_from(CONDITIONS), max_size=3, unique=True))
    def holds(show, conditions):
        has_n = any("n" in text.replace("ln", "").replace("min", "") for text in (show, *conditions))
        statement = parse_statement(show, conditions, ["n"] * has_n)
        decision = decide(statement, 0.5)
        verdicts[decision.verdict] += 1
        assert not any("kernel rejected" in line for line in decision.stuck)
        if decision.verdict == "proved":
            assert not {each.outcome for each in readings(statement)} & {"false", Missing.UNDEFINED}
            assert not short_sweep(statement).violation
        elif decision.verdict == "refuted":
            assert not objection(statement, dict(decision.certificate.witness))
        elif decision.verdict == "vacuous":
            assert not readings(statement)

    holds()
    assert min(verdicts["proved"], verdicts["refuted"]) >= 30 and verdicts["vacuous"]
