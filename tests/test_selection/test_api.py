import enum
import sys
from datetime import date
from decimal import Decimal
from fractions import Fraction
from random import Random

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import selection
from selection.candidates import candidates_from
from selection.losses import BLOCK

HUGE = sys.float_info.max
Colour = enum.Enum("Colour", "RED GREEN BLUE")


def test_a_sequence_gives_a_position_and_a_mapping_a_key():
    for losses in ([50, 0, 50], (50.0, 0, 50), np.array([50, 0, 50], dtype=np.uint8), iter([50, 0, 50])):
        chosen = selection.bintree(losses, 100)
        assert (chosen, type(chosen)) == (1, int)
    assert selection.bintree({"b": 50, "a": 0}, 100) == "a"
    assert selection.bintree(pd.Series([50, 0], index=[7, 9], dtype="Int64"), 100) == 9


def test_the_distribution_has_the_shape_of_its_input():
    by_key = selection.bintree_distribution({"c": 0, "a": 0, "b": 0}, 1)
    assert list(by_key.items()) == [("c", 0.5), ("a", 0.25), ("b", 0.25)]
    series = selection.bintree_distribution(pd.Series({"c": 0, "a": 0, "b": 0}), 1)
    assert series.equals(pd.Series(by_key))


def test_maximize_and_sensitivity_rescale_the_losses():
    counts = np.array([0, 8, 4, 12, 12], dtype=np.uint8)
    expected = selection.bintree_distribution([0, -2, -1, -3, -3], 1)
    assert selection.bintree_distribution(counts, 1, maximize=True, sensitivity=4) == pytest.approx(expected)
    for seed in range(30):
        assert selection.combined(counts, 1, seed=seed, maximize=True, sensitivity=4) == selection.combined(
            [0, -2, -1, -3, -3], 1, seed=seed
        )
    assert counts[selection.exponential(counts, 100, seed=0, maximize=True)] == 12


@pytest.mark.parametrize(
    "labels",
    [
        ["b", "a", "Z", "é", "10", "9"],
        [3, "3", None, (1, "a"), (1, 2), 2.5, b"x", date(2013, 1, 1)],
        [frozenset({1}), frozenset({2}), frozenset({1, 2}), frozenset("ab")],
        list(Colour),
    ],
)
@pytest.mark.parametrize("choose", [selection.bintree, selection.combined, selection.exponential])
def test_the_order_of_the_keys_does_not_matter(labels, choose):
    items = [(label, position % 3) for position, label in enumerate(labels)]
    for seed in range(15):
        shuffled = dict(Random(seed).sample(items, len(items)))
        assert choose(shuffled, 0.1, seed=seed) == choose(dict(items), 0.1, seed=seed)


def test_a_series_sorted_by_its_counts_gives_the_same_result():
    series = pd.Series(range(9), index=list("qwertyuio"))
    for seed in range(20):
        assert selection.bintree(series[::-1], 0.05, seed=seed) == selection.bintree(
            series.to_dict(), 0.05, seed=seed
        )


@pytest.mark.parametrize(
    "losses",
    [
        [2**53 + 1, 2**53],
        [2**53 + 1, float(2**53)],
        [10**400 + 1, 10**400],
        [Decimal("0.1000000000000000000000000000000001"), Fraction(1, 10)],
        np.array([2**64 - 1, 2**64 - 2], dtype=np.uint64),
        np.array([2**63 - 1, -(2**63)]),
        np.array([HUGE, -HUGE]),
        np.array([1 + np.finfo(np.longdouble).eps, 1]),
        np.array([True, False]),
        pd.Series([2**62 + 1, 2**62], dtype="Int64"),
    ],
)
def test_nothing_is_rounded(losses):
    for choose in (selection.bintree, selection.combined, selection.exponential, selection.query_all):
        assert {choose(losses, 10**80, seed=seed) for seed in range(12)} == {1}
    assert list(selection.bintree_distribution(losses, 10**80)) == [0, 1]


def test_a_large_offset_changes_nothing():
    losses = [3, 0, 1, 2]
    shifted = np.array(losses) + 2**62
    assert np.array_equal(
        selection.bintree_distribution(shifted, 1), selection.bintree_distribution(losses, 1)
    )
    for seed in range(30):
        assert selection.bintree(shifted, 1, seed=seed) == selection.bintree(losses, 1, seed=seed)


def test_an_array_is_not_copied():
    array = np.arange(100.0)[::-2]
    assert candidates_from(array).losses.values is array


@given(st.integers(0, 3 * BLOCK), st.integers(1, 4 * BLOCK), st.sampled_from([1, -1]), st.booleans())
def test_block_minima_agree_with_a_plain_scan(start, length, sign, rising):
    whole = np.arange(7 * BLOCK + 5) * (1 if rising else -1)
    for values in (whole, whole / 2):
        losses = candidates_from(values).oriented(maximize=sign < 0, sensitivity=1).losses
        assert losses.least(range(start, start + length)) == (sign * values[start : start + length]).min()


def test_long_labelled_floats_are_searched_in_the_order_of_their_labels():
    series = pd.Series(np.arange(5.0 * BLOCK), index=np.arange(5 * BLOCK)[::-1])
    assert selection.bintree(series, 10**9) == 5 * BLOCK - 1


@pytest.mark.parametrize(
    ("losses", "message"),
    [
        ([], "empty"),
        ({}, "empty"),
        ([1, float("nan")], "position 1"),
        ([1, None], "position 1"),
        ([1, "2"], "position 1"),
        ([2**70, float("inf")], "position 1"),
        (np.append(np.zeros(BLOCK + 3), np.inf), f"position {BLOCK + 3}"),
        (np.ma.array([1, 2], mask=[False, True]), "position 1"),
        ({"a": 1, "b": -float("inf")}, "'b'"),
        (pd.Series([1, None], index=["a", "b"], dtype="Int64"), "'b'"),
        (pd.Series([1, 2, 3], index=["a", "b", "a"]), "duplicate label 'a', at positions 0 and 2"),
        (pd.Series([1, 2], index=[1.0, float("nan")]), "label at position 1"),
        ({object(): 1, object(): 2}, "no order"),
        (np.zeros((2, 2)), "one dimension"),
        (pd.DataFrame({"a": [1, 2]}), "one dimension"),
        (np.array([1j]), "real numbers"),
    ],
)
def test_bad_losses_are_named(losses, message):
    with pytest.raises(ValueError, match=message):
        selection.bintree(losses, 1)


@pytest.mark.parametrize("losses", [{1, 2}, {"a": 1}.keys(), "12", b"12", 3, None])
def test_losses_need_an_order_or_labels(losses):
    with pytest.raises(TypeError, match="list, array, mapping or Series") as caught:
        selection.bintree(losses, 1)
    assert isinstance(caught.value, ValueError)


@pytest.mark.parametrize(
    "bad",
    [
        {"rho": 0},
        {"rho": float("inf")},
        {"rho": None},
        {"beta": 1},
        {"seed": -1},
        {"sensitivity": -1},
        {"beta": None},
        {"constants": {}},
    ],
)
def test_bad_parameters_are_named(bad):
    with pytest.raises(ValueError, match=next(iter(bad))):
        selection.recurgap([1], **{"rho": 1, "beta": 0.1, **bad})


def test_unseeded_runs_differ():
    assert len({selection.bintree([0] * 1024, 1) for _ in range(10)}) > 1
