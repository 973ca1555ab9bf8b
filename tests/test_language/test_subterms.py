"""The order of subterms is the same at every depth."""

from random import Random

import pytest

from verify.language.expression import node, subterms, variable


def by_definition(term, descend, order):
    if term not in order:
        for arg in term.args if descend(term) else ():
            by_definition(arg, descend, order)
        order[term] = None
    return order


@pytest.mark.parametrize("length", [10, 100, 1000])
@pytest.mark.parametrize("leaf", ["none", "sqrt"])
def test_each_comes_once_and_after_its_arguments(length, leaf):
    rng, terms = Random(length), [variable("x"), variable("y")]
    for _ in range(length):
        other = rng.choice(terms)
        terms.append(rng.choice([terms[-1] + other, other * terms[-1], node("sqrt", other) - terms[-1]]))
    roots, expected = [terms[length // 2], terms[-1], terms[0]], {}

    def descend(term):
        return term.op != leaf

    for root in roots:
        by_definition(root, descend, expected)
    assert subterms(roots, None if leaf == "none" else descend) == list(expected)
