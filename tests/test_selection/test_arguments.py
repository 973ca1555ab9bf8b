from collections import Counter

import numpy as np
import pandas as pd
import pytest

import selection

pytestmark = pytest.mark.filterwarnings("error")
CITIES = ["Oslo", "Bergen", "Tromsø"]
PEOPLE = ["Oslo", "Atlantis", "Bergen", "Oslo"]


@pytest.mark.parametrize(
    "name", ["bintree", "combined", "exponential", "query_all", "recurgap", "three_runs"]
)
def test_a_seed_by_position_works_and_warns(name):
    choose, before = getattr(selection, name), (range(99), 0.01, *([0.01] if name == "recurgap" else []))
    with pytest.warns(selection.PrivacyWarning, match="seed.*removes all privacy") as caught:
        chosen = choose(*before, 0)
    assert caught[0].filename == __file__
    assert chosen == choose(*before, seed=0)
    assert choose(*before, None) in range(99)


@pytest.mark.parametrize(
    "tally",
    [
        pd.Series(PEOPLE).value_counts(),
        pd.Series(PEOPLE).value_counts(normalize=True, sort=False),
        pd.DataFrame({"city": PEOPLE}).value_counts("city"),
        Counter(PEOPLE),
    ],
)
def test_a_tally_warns_unless_the_list_is_given(tally):
    with pytest.warns(selection.PrivacyWarning, match="candidates="):
        selection.exponential(losses=tally, rho=1)
    assert selection.bintree(tally, 10**6, maximize=True, candidates=CITIES) == "Oslo"
    assert selection.bintree(tally, 10**6, candidates=CITIES) == "Tromsø"


@pytest.mark.parametrize("kind", [list, iter, pd.Series, lambda values: np.array(values, dtype=object)])
def test_count_ignores_whatever_is_not_listed(kind):
    values = kind([*PEOPLE, None, float("nan"), pd.NA, {"Oslo": 1}, 7])
    assert selection.count(values, CITIES) == {"Oslo": 2, "Bergen": 1, "Tromsø": 0}


def test_losses_outside_the_list_have_no_effect():
    expected = selection.bintree_distribution({"Oslo": 2, "Bergen": 0, "Tromsø": 0}, 1)
    strangers = pd.Series([2, "*", None, 1], index=["Oslo", "x", "x", float("nan")])
    for losses in ({"Oslo": 2, "x": float("nan")}, strangers):
        assert selection.bintree_distribution(losses, 1, candidates=CITIES[::-1]) == expected
    assert selection.bintree({}, 1, candidates=CITIES) in CITIES


def test_the_label_is_the_lists_own_object():
    assert type(selection.bintree({1.0: 5}, 1, candidates=[1])) is int
    assert [type(label) for label in selection.count([1.0], [1])] == [int]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: selection.count(PEOPLE, []), "empty"),
        (lambda: selection.count(PEOPLE, "Oslo"), "candidates must be a list"),
        (lambda: selection.count(PEOPLE, [["Oslo"]]), "candidates must be labels"),
        (lambda: selection.count(PEOPLE, ["a", "a"]), "duplicate label 'a'"),
        (lambda: selection.count(pd.DataFrame({"city": PEOPLE}), CITIES), "single column"),
        (lambda: selection.count(Counter(PEOPLE), CITIES), "one value for each person"),
        (lambda: selection.bintree(PEOPLE, 1, candidates=CITIES), "selection.count"),
        (lambda: selection.bintree(pd.Series(1, index=PEOPLE), 1, candidates=CITIES), "duplicate"),
        (lambda: selection.bintree({"Oslo": None}, 1, candidates=CITIES), "'Oslo'"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()
