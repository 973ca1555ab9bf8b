import json
from fractions import Fraction

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from verify.cli import main
from verify.gate.results import Result
from verify.language.claim import Claim
from verify.language.substitution import substitute
from verify.language.text import expression_text, statement_text
from verify.language.values import exact_value, numeral, value_text
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_statement, parse_value
from verify.runtime.errors import InputError
from verify.tightening import certifying as tightening
from verify.tightening import locating
from verify.tightening.certifying import tighten
from verify.tightening.grid import Grid
from verify.tightening.question import Question

seeded = settings(derandomize=True, max_examples=150, deadline=None)
values = st.builds(
    lambda digits, power, base, shift: digits * Fraction(base) ** power + shift,
    st.integers(-99999, 99999),
    st.integers(-90, 90),
    st.sampled_from([2, 3, 10]),
    st.sampled_from([0, 0, 1]),
)


def run(*arguments):
    return CliRunner().invoke(main, ["tighten", *arguments])


def found(*arguments):
    result = run(*arguments, "--json")
    document = json.loads(result.stdout)
    assert result.exit_code == document["exit_status"]
    return document


@seeded
@given(values)
def test_a_value_reads_back_exactly(value):
    assert parse_value(value_text(value)) == value == exact_value(numeral(value))


@pytest.mark.parametrize("text", ["36.49", "2^92", "2.153e53", "1 - 3.2e-29", "1/3", "-0.5", "6.05e-7"])
def test_values_are_written_briefly(text):
    assert value_text(parse_value(text)) == text


@pytest.mark.parametrize("text", ["9^9^9^9", "1/0", "0^-1", "2^0.5", "x", "", "sqrt(4)"])
def test_what_is_no_exact_number_is_refused(text):
    with pytest.raises(InputError):
        parse_value(text)


def test_substitution_computes_with_new_numbers_and_spares_arguments_of_the_same_name():
    scope = parse_definitions({"f(c)": "c + 1", "g(x)": "c*x"})
    statement = substitute(parse_statement("f(x) <= (1 - c)*g(x)", scope=scope), {"c": Fraction(4, 5)})
    assert statement_text(statement) == "f(x) <= g(x)/5"
    assert [expression_text(definition.body) for definition in statement.definitions()] == ["c + 1", "4*x/5"]


@seeded
@given(values.filter(lambda value: 1e-90 < abs(value) < 1e90))
def test_bisection_ends_at_neighbours_around_any_value(target):
    grid, low, high = Grid(), Fraction(-(10**100)), Fraction(10**100)
    for _ in range(30):
        if (middle := grid.between(low, high)) is not None:
            low, high = (middle, high) if middle <= target else (low, middle)
    assert low == grid.around(target)[0]
    assert 0 < high - low <= abs(target) / 999


@pytest.mark.parametrize(
    ("arguments", "proved", "refuted"),
    [
        (["ln(x) <= C*sqrt(x)", "--given", "x > 0", "--least", "C"], "0.7358", "0.7357"),  # 2/e
        (["x^2 + 1 >= C*x", "--largest", "C"], "2", "2.001"),
        (["-x^2 + x - 3 <= C", "--least", "C"], "-2.75", "-2.751"),
        (["2^n >= n^3", "--given", "n >= n0", "--integer", "n", "--least", "n0"], "10", "9"),
        (["n^2 >= 10^15", "--integer", "n", "--least", "n", "--between", "0", "1e9"], "31622777", "31622776"),
        (["C <= pi", "--largest", "C", "--digits", "8"], "3.1415926", "3.1415927"),
        (["C*10^30 <= e", "--largest", "C"], "2.718e-30", "2.719e-30"),
    ],
)
def test_the_best_value_comes_with_its_refuted_neighbour(arguments, proved, refuted):
    document = found(*arguments)
    assert (document["proved"], document["refuted"], document["exit_status"]) == (proved, refuted, 0)


def test_nothing_binds_only_where_all_values_are_proved():
    assert found("x^2 + C >= 0", "--largest", "C")["unbounded"]
    sliver = found("abs(C - 777) >= 1", "--largest", "C")  # no stride lands where it fails
    assert not sliver["unbounded"]
    assert (sliver["proved"], sliver["refuted"]) == ("776", "776.1")


@pytest.mark.parametrize("arguments", [["x <= C"], ["x <= C", "--given", "1 < x < 0"]])
def test_a_claim_that_no_value_saves_exits_with_1(arguments):
    document = found(*arguments, "--least", "C", "--between", "-100", "100")
    assert (document["proved"], document["exit_status"]) == (None, 1)


def test_every_claim_of_a_file_must_hold(tmp_path):
    path = tmp_path / "two.toml"
    path.write_text(
        '[define]\nC = "1"\n[[claim]]\nid = "loose"\nshow = "C <= 3"\n'
        '[[claim]]\nid = "tight"\nshow = "C^2 <= 5"\n[[claim]]\nid = "apart"\nshow = "1 <= 0"\n'
    )
    text = run(str(path), "--largest", "C").stdout
    assert "Proved for C = 2.236, and refuted for C = 2.237." in text
    assert "two.toml:6: tight is refuted" in text
    assert found(str(path), "--largest", "C", "--only", "loose")["proved"] == "3"


def _at_most_pi():
    return Question((Claim("claim", parse_statement("C <= pi")),), "C", is_rising=True)


@pytest.mark.parametrize("wrong_boundary", [2.5, 7, 10**200])
def test_a_wrong_suggestion_never_becomes_a_verdict(monkeypatch, wrong_boundary):
    def seems_false(statement, _rounds):
        return exact_value(statement.show.terms[0]) > wrong_boundary

    monkeypatch.setattr(locating, "seems_false", seems_false)
    boundary = tighten(_at_most_pi())
    assert (boundary.proved, boundary.refuted) == (Fraction("3.141"), Fraction("3.142"))


def test_a_start_that_only_looked_good_is_left_behind(monkeypatch):
    monkeypatch.setattr(locating, "seems_false", lambda statement, rounds: False)
    boundary = tighten(Question((Claim("claim", parse_statement("C >= 10*pi")),), "C", is_rising=False))
    assert (boundary.proved, boundary.refuted) == (Fraction("31.42"), Fraction("31.41"))


def test_a_range_that_holds_throughout_gives_its_end():
    document = found("1 <= C", "--least", "C", "--between", "2", "5")
    assert (document["proved"], document["refuted"], document["unbounded"]) == ("2", None, False)
    assert found("1 <= C", "--largest", "C", "--between", "2", "5")["proved"] == "5"


def test_a_vacuous_neighbour_is_no_refutation():
    document = found("C >= 0", "--given", "C >= 5", "--least", "C")
    assert (document["proved"], document["refuted"], document["tight"]) == ("5", None, False)
    assert document["obstacle"]["verdict"] == "vacuous"


def test_an_undecided_stretch_is_not_passed_off_as_tight(monkeypatch):
    real = tightening.check_claims

    def weak(claims, **options):
        value = claims[0].statement.show.terms[0].value
        return [Result(claims[0], "undecided")] if 3.1 < value < 3.1415 else real(claims, **options)

    monkeypatch.setattr(tightening, "check_claims", weak)
    boundary = tighten(_at_most_pi())
    assert 3 <= boundary.proved <= Fraction("3.1")
    assert boundary.refuted == Fraction("3.142")
    assert (boundary.is_tight, boundary.obstacle.verdict) == (False, "undecided")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["x <= C"], "--least or --largest"),
        (["x <= C", "--least", "C", "--largest", "C"], "--least or --largest"),
        (["x <= C", "--least", "c"], "did you mean 'C'"),
        (["x <= C +", "--least", "C"], "column"),
        (["missing.toml", "--least", "C"], "missing.toml"),
        (["x <= C", "--least", "C", "--between", "2", "1"], "LOW must be below HIGH"),
        (["x <= C", "--least", "C", "--between", "1", "many"], "--between"),
        (["x <= C", "--least", "C", "--only", "other"], "no claim has the id"),
    ],
)
def test_bad_input_exits_with_2(arguments, message):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
