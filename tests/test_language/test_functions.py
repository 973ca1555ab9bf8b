"""Each independent layer has one entry for each function of the language."""

from verify.coq import functions as coq
from verify.kernel import functions as kernel
from verify.language.functions import FUNCTIONS
from verify.precision import functions as precision
from verify.search.base import functions as search


def test_the_kernel_knows_or_defines_each_function():
    assert sorted([*kernel.FUNCTIONS, *kernel.DEFINED]) == sorted(FUNCTIONS)


def test_the_search_has_those_of_the_kernel():
    assert set(search.FUNCTIONS) == set(kernel.FUNCTIONS)


def test_mpmath_evaluates_each_by_itself():
    assert set(precision.FUNCTIONS) == set(FUNCTIONS)


def test_coq_has_them_too():
    assert set(coq.FUNCTIONS) >= set(FUNCTIONS)


def test_the_search_names_only_facts_of_the_table():
    for name, function in search.FUNCTIONS.items():
        named = {function.positive, function.at_zero, function.reflection} - {""}
        assert named <= set(kernel.FUNCTIONS[name].facts)
