"""Each independent layer has one entry for each function of the language."""

import pytest

from verify.coq import functions as coq
from verify.kernel import functions as kernel
from verify.language.functions import FUNCTIONS
from verify.precision import functions as precision
from verify.search.base import functions as search


@pytest.mark.parametrize("layer", [kernel, search, precision], ids=lambda layer: layer.__name__)
def test_a_layer_has_exactly_the_functions_of_the_language(layer):
    assert set(layer.FUNCTIONS) == set(FUNCTIONS)


def test_coq_has_them_too():
    assert set(coq.FUNCTIONS) >= set(FUNCTIONS)


def test_the_search_names_only_facts_of_the_table():
    for name, function in search.FUNCTIONS.items():
        named = {function.positive, function.at_zero, function.reflection} - {""}
        assert named <= set(kernel.FUNCTIONS[name].facts)
