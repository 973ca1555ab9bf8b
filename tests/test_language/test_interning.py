"""Equal trees are one object, also across the sweeps that drop the entries of unused ones."""

from weakref import ref

from verify.language import expression
from verify.language.expression import variable


def test_sweeps_free_unused_terms_and_keep_the_others():
    kept, inner = variable("kept") * 3 + 1, variable("dropped") * 3
    watched, outer = ref(inner), inner + 1
    del inner, outer
    entries = expression._terms.entries
    most = 2 * max(len(entries), expression._terms._limit)
    for index in range(most):
        variable(f"passing {index}")
    assert watched() is None and len(entries) < most
    assert variable("kept") * 3 + 1 is kept
    assert variable("dropped") * 3 is variable("dropped") * 3
