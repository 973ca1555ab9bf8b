from fractions import Fraction
from pathlib import Path

import pytest

from verify.language.expression import number
from verify.precision.points import find_points
from verify.precision.sweep import read_points, short_sweep, summarize
from verify.precision.witness import objection, sides
from verify.reading.claim_file import load_claims
from verify.reading.plain.parser import parse_expression, parse_statement

CORPUS = Path(__file__).parents[2] / "benchmarks" / "corpus"


def point(**values):
    return {name: parse_expression(text) for name, text in values.items()}


@pytest.mark.parametrize(
    ("given", "integers"),
    [
        (["x > -1", "y >= 2^58"], []),
        (["0.9999999 < x < 1", "y == 3"], []),
        (["y >= 3", "x >= 2*y*ln(y)"], []),
        (["y >= 2", "x == ceil(log2(y))"], ["x"]),
        (["x > 0", "y > 0", "x + y == 1"], []),
        (["y > 0", "x == sqrt(y) + pi"], []),
        (["x^2 + y^2 <= 10^(-10)"], []),
        (["1 <= x < y <= 50"], ["x", "y"]),
        (["x >= 1000", "0 < y <= 2^(-x)"], []),
    ],
)
def test_points_are_found_and_meet_the_conditions(given, integers):
    statement = parse_statement("x + y < x + y", given, integers)
    points = list(find_points(statement, 20))
    assert len(points) >= 4
    assert not any(objection(statement, each) for each in points)
    assert points == list(find_points(statement, 20))


@pytest.mark.parametrize(
    ("given", "integers"),
    [
        (["x > 1", "x < 1"], []),
        (["2*x == 1"], ["x"]),
        (["sqrt(x) == -pi"], []),
        (["ln(x) < 0", "x <= 0"], []),
    ],
)
def test_no_point_is_found_where_there_is_none(given, integers):
    sweep = short_sweep(parse_statement("x < x", given, integers))
    assert (sweep.points, sweep.violation, sweep.least) == (0, "", None)
    assert "no point" in sweep.stopped[0]


@pytest.mark.parametrize("name", ["true.toml", "further-true.toml"])
def test_no_true_claim_is_broken(name):
    for claim in load_claims([CORPUS / name]):
        sweep = short_sweep(claim.statement)
        assert sweep.points, claim.id
        assert not sweep.violation, claim.id


@pytest.mark.parametrize(
    ("show", "given", "violation"),
    [
        ("ln(1 + x) < x", "x > -1", "false at x = 0."),
        ("ln(x) <= x", "x >= 0", "undefined at x = 0."),
        ("0 <= x^2 <= x", "x >= 0", "false at"),
    ],
)
def test_a_violation_is_found(show, given, violation):
    assert violation in short_sweep(parse_statement(show, [given])).violation


def test_the_least_margin_and_its_place():
    statement = parse_statement("n <= n^2 - 1", ["n >= 2"], ["n"])
    readings = read_points(statement, [{"n": number(n)} for n in (4, 2, 1, Fraction(5, 2))])
    assert [each.margin for each in readings] == [11 / 16, 1 / 4, None, None]
    sweep = summarize(readings)
    assert (sweep.points, sweep.least.point, sweep.least.margin) == (2, {"n": "2"}, "0.25")
    assert sweep.digits >= 100


def test_a_sweep_says_where_it_had_to_stop():
    sweep = summarize(read_points(parse_statement("2^2^x > x"), [point(x="10"), point(x="10^300")]))
    assert sweep.points == 1
    assert sweep.stopped == (
        "It left out one point, at x = 10^300: a value is too large to hold or to compute.",
    )


@pytest.mark.parametrize(
    ("show", "at", "values"),
    [
        ("n^2 <= 2^n", {"n": "3"}, ["9", "8"]),
        ("ln(x) <= x", {"x": "0"}, ["undefined", "0"]),
        ("log2(log2(n)) <= 40", {"n": "2^(2^41)"}, ["41", "40"]),
        (
            "exp(pi*sqrt(163)) >= 262537412640768744",
            {},
            ["262537412640768743.99999999999925", "262537412640768744"],
        ),
        ("1 + x <= 1", {"x": "10^(-200)"}, ["1 (more than the next by 1e-200)", "1"]),
    ],
)
def test_the_sides_at_a_witness_can_be_told_apart(show, at, values):
    assert [side.value for side in sides(parse_statement(show), point(**at))] == values


def test_a_wrong_witness_is_objected_to():
    statement = parse_statement("n^2 <= 2^n", ["n >= 1"], ["n"])
    assert not objection(statement, point(n="3"))
    assert "true" in objection(statement, point(n="5"))
    assert "conditions" in objection(statement, point(n="5/2"))
    assert "conditions" in objection(statement, point(n="-3"))
