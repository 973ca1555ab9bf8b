"""Theorem 9's obligations for other constants, and `verify constants --set`."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest
from click.testing import CliRunner

from selection.constants import PAPER, Constants
from selection.formulas import shrinks
from verify.cli import constants as command
from verify.cli import main
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.paper.sources import paper_values
from verify.paper.tuning.obligations import NAMES, constants_text, obligations, parse_settings

SECONDS = 120


def run(*settings, options=()):
    arguments = [f"--set={setting}" for setting in settings]
    return CliRunner().invoke(main, ["constants", *arguments, f"--timeout={SECONDS}", *options])


def decided(name, constants):
    [result] = check_claims(obligations(constants), only=[name], seconds=SECONDS, sweep=False)
    return result


def test_constants_that_hold_exit_with_0_and_state_the_bound():
    result = run("exponent=8", "scale=50")
    assert result.exit_code == 0
    assert "100·K·(1 + log2 K)^8·log2(1000(K + 1)/β)/√ρ" in result.stdout
    assert "Add --coq" in result.stdout
    assert all(claim.source in result.stdout for claim in obligations(PAPER))


def test_constants_that_break_exit_with_1_and_give_the_witness():
    result = run("exponent=6", options=["--json"])
    document = json.loads(result.stdout)
    [broken] = [claim for claim in document["claims"] if claim["verdict"] != "proved"]
    assert (result.exit_code, document["constants"]["exponent"]) == (1, "6")
    assert (broken["id"], broken["verdict"]) == ("lemma-11", "refuted")
    assert int(broken["witness"]["K"]) > 1000


def test_an_undecided_obligation_exits_with_3_and_states_no_bound(monkeypatch):
    def unsure(claims, **_):
        return [Result(claims[0], "undecided"), *(Result(claim, "proved") for claim in claims[1:])]

    monkeypatch.setattr(command, "check_claims", unsure)
    result = run("exponent=8")
    assert result.exit_code == 3
    assert "error is at most" not in result.stdout


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("base-case", ["exponent=4", "threshold=2^92"]),
        ("base-case", ["scale=0.1"]),
        ("small-beta", ["scale=1e-20"]),
        ("shrinks", ["subsets=32"]),
        ("shrinks", ["subsets=0.01"]),
        ("lemma-12-case-i", ["rarity=1"]),
        ("lemma-12-case-ii", ["threshold=127"]),
        ("first-event", ["subsets=2"]),
        ("first-event", ["rarity=3"]),
        ("lemma-11", ["share=1 - 1e-40"]),
        ("lemma-10", ["exponent=0", "threshold=100"]),
    ],
)
def test_each_step_breaks_for_some_constants(name, settings):
    assert decided(name, parse_settings(settings)).verdict == "refuted"


@pytest.mark.parametrize("threshold", ["7", "7.9", "8", "8.5"])
def test_the_algorithm_refuses_just_the_constants_that_do_not_shrink(threshold):
    constants = parse_settings([f"threshold={threshold}"])
    assert decided("shrinks", constants).verdict == ("proved" if shrinks(constants) else "refuted")


@pytest.mark.parametrize("name", NAMES)
def test_each_constant_reaches_an_obligation_and_none_stays_a_variable(name):
    changed = obligations(replace(PAPER, **{name: getattr(PAPER, name) / 2}))
    assert changed != obligations(PAPER)
    assert not any(paper_values().keys() & claim.statement.variables() for claim in changed)


def test_settings_are_exact_and_read_back():
    constants = parse_settings(["exponent = 2.1", "threshold=2^170", "scale=1e22", "share=19/20"])
    assert constants == Constants(10**22, Fraction(21, 10), 2**170, share=Fraction(19, 20))
    assert parse_settings(map("=".join, constants_text(constants).items())) == constants


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (["exponnent=7"], "did you mean 'exponent'"),
        (["factor=37"], "the names are scale, exponent"),
        (["exponent"], "NAME=VALUE"),
        (["exponent=7,scale=3"], "one NAME=VALUE for each --set"),
        (["exponent=seven"], "expected an exact number"),
        (["exponent=7", "exponent=8"], "set twice"),
        (["share=1"], "below 1"),
        (["scale=-1"], "above 0"),
        (["threshold=0"], "at least 1"),
        (["threshold=9^9^9"], "digits"),
        (["scale=1/0"], "divides by zero"),
    ],
)
def test_bad_settings_exit_with_2(settings, message):
    result = run(*settings)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_set_and_stronger_exclude_each_other():
    assert run("exponent=8", options=["--stronger"]).exit_code == 2
