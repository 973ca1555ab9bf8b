"""The stronger results and the crossover. The report proves them all; these tests check what is claimed."""

import math
from dataclasses import replace
from fractions import Fraction

import pytest

from selection.constants import PAPER
from selection.formulas import gamma
from verify.gate.evidence import Plot, Table
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.paper.sources import data, filled, templates
from verify.paper.tuning import crossover, earliest, sections, stronger
from verify.paper.tuning.obligations import obligations, parse_settings, values_of
from verify.reading.references import check_references

SECONDS = 120
EARLY = parse_settings(["threshold=2^21", "exponent=5"])
VARIANTS = {variant.id: variant for variant in stronger.variants([EARLY])}


def tables(undecided=()):
    results = {
        claim.id: Result(claim, "undecided" if claim.id in undecided else "proved")
        for variant in VARIANTS.values()
        for claim in variant.claims()
    }
    made = sections.stronger_sections(stronger.Certified(tuple(VARIANTS.values()), results, (EARLY,)))
    return [[block for block in section.blocks if isinstance(block, Table | Plot)] for section in made]


def test_each_set_claims_every_obligation_under_ids_of_its_own():
    check_references([claim for variant in VARIANTS.values() for claim in variant.claims()])
    for variant in VARIANTS.values():
        statements = [claim.statement for claim in obligations(variant.constants)]
        assert [claim.statement for claim in variant.theorem_9] == statements


def test_the_sets_change_only_what_their_results_allow():
    assert VARIANTS["exponent-7"].constants == replace(PAPER, exponent=7)
    assert replace(VARIANTS["exponent-4"].constants, scale=1000, threshold=1000) == replace(PAPER, exponent=4)
    assert VARIANTS["exponent-2.1"].constants.exponent == Fraction("2.1")


@pytest.mark.parametrize("name", data("tuning/settings.toml")["stronger"])
def test_a_printed_bound_is_the_one_that_is_claimed(name):
    constants = VARIANTS[name].constants
    K, beta, log2 = 5000, 1e-5, math.log2

    def value(text):
        python = text.replace("·", "*").replace("^", "**").replace("log2 K", "log2(K)").replace("/√ρ", "")
        return eval(python.replace("1000(", "1000*("), {"K": K, "β": beta, "log2": log2})

    assert value(sections.theorem_9_bound(constants)) == pytest.approx(float(gamma(K, 1, beta, constants)))
    formula = data("definitions.toml")["formulas"]["combined_error(K, rho)"].replace("^", "**")
    names = {"K": K, "rho": 1, "log2": log2, "sqrt": math.sqrt, **values_of(constants)}
    assert value(sections.theorem_5_bound(constants)) == pytest.approx(eval(formula, names))


def test_one_open_obligation_withholds_both_theorems_and_the_crossing():
    (bounds, *_), (brackets, *_) = tables(undecided=["exponent-4-lemma-11"])
    withheld = [row[0] for row in (*bounds.rows, *brackets.rows) if row[-1].startswith("not proved")]
    assert withheld == ["exponent-4"] * 3


def test_the_papers_bracket_holds_the_reference_value_and_is_proved():
    before, after = crossover.bracket(PAPER)
    assert round(math.log2(before), 2) == round(math.log2(after), 2) == 177.17
    assert before < after < before * Fraction("1.001")
    assert {each.verdict for each in check_claims(crossover.bracket_claims(PAPER), seconds=SECONDS)} == {
        "proved"
    }


def test_a_bracket_with_its_ends_exchanged_is_refuted():
    before, after = crossover.bracket(PAPER)
    values = values_of(PAPER) | {"before": after, "after": before}
    claims = [filled(template, values) for template in templates("tuning/crossover.toml")]
    assert {each.verdict for each in check_claims(claims, seconds=SECONDS)} == {"refuted"}


def test_the_plotted_curves_cross_where_the_brackets_say():
    [plot] = [block for block in tables()[1] if isinstance(block, Plot)]
    tree, *gammas, exponential = plot.series
    for series, constants in zip(gammas, (PAPER, EARLY), strict=True):
        first = next(x for x, low, high in zip(tree.x, series.y, tree.y, strict=True) if low < high)
        assert 0 <= first - math.log2(crossover.bracket(constants)[1]) <= 2
    assert exponential.y[-1] == pytest.approx(math.log(2) / math.sqrt(2), rel=1e-4)


def test_the_search_for_the_earliest_crossing_improves_on_its_start(monkeypatch):
    monkeypatch.setattr(earliest, "data", lambda _: {"earliest": {"starts": [["threshold=2^14"]]}})
    [found] = earliest.candidates()
    assert (found.threshold, found.share) == (2**14, PAPER.share)
    assert found.threshold < crossover.bracket(found)[0] < 2**32
