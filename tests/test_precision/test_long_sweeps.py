from dataclasses import replace

import pytest

from verify.gate.evidence import Row
from verify.gate.results import Result, exit_status
from verify.paper import catalog
from verify.paper.sweeps import FULL, LongSweeps
from verify.runtime.workers import Pool

SHORT = replace(FULL, integers=range(1000, 1030), decades=range(299, 301), fine_betas=FULL.fine_betas[:2])


def swept(changes=None):
    """As if the kernel had proved the central claims, whatever their constants."""
    claims = [claim for claim in catalog.claims(changes) if claim.id in catalog.CENTRAL]
    results = [Result(claim, "proved") for claim in claims]
    results.append(Result(Row("theorem"), "cited", rests_on=("proposition-15",)))
    with Pool() as pool:
        return {result.id: result for result in LongSweeps(claims, pool, SHORT).added_to(results)}


def test_the_full_grid_has_every_integer_and_reaches_the_far_ends():
    assert list(FULL.integers) == list(range(1000, 5001))
    assert (FULL.decades[-1], FULL.betas[-1]) == (300, "2^(-10^6)")


def test_margins_of_the_paper():
    results = swept()
    assert exit_status(results.values()) == 0
    for name in catalog.CENTRAL:
        sweep = results[name].long_sweep
        assert (sweep.points, sweep.stopped) == (32 * 5 + 2 * 3, ())
        assert all(min(series.y) > 0 for plot in results[name].plots for series in plot.series)
    least = results["proposition-15"].long_sweep.least
    assert (least.point["K"], least.point["beta"]) == ("1000", "2^(-10^6)")
    assert float(least.margin) == pytest.approx(1 - 36 / 36.4933857394522, rel=1e-3)
    # Just after 3*sqrt(K) has passed 95, the ceiling costs most.
    assert results["lemma-11"].long_sweep.least.point["K"] == "1003"


def test_a_conflict_fails_the_claim_and_weakens_what_rests_on_it():
    results = swept({"factor": 37})
    assert "false at K = 1000" in results["proposition-15"].conflict
    assert [results[name].verdict for name in ("proposition-15", "theorem")] == ["undecided"] * 2
    assert exit_status(results.values()) == 1
