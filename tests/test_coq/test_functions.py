"""Each operation of the language has its entry, and the entry agrees with the kernel and the library."""

import re

import pytest

from verify.coq.functions import FUNCTIONS
from verify.coq.project import library_files
from verify.kernel.functions import DEFINED
from verify.kernel.meaning import definedness
from verify.language.expression import ARITY, TRUTHS, node, variable

WRITTEN = [op for op in ARITY if op not in TRUTHS]


def test_every_operation_has_an_entry():
    assert set(FUNCTIONS) == set(WRITTEN)


@pytest.mark.parametrize("op", [op for op in WRITTEN if op not in DEFINED])
def test_it_is_partial_where_the_kernel_says_so(op):
    term = node(op, *(variable(f"x{place}") for place in range(ARITY[op])))
    assert FUNCTIONS[op].is_partial == bool(list(definedness([term])))


@pytest.mark.parametrize("op", [op for op in WRITTEN if op not in DEFINED])
def test_the_library_has_its_constructor(op):
    """Coq itself then insists on a value and an entry for it."""
    kind = ("constant", "unary", "binary")[ARITY[op]]
    (listed,) = re.findall(rf"Inductive {kind} :=([^.]*)\.", library_files()["Library/Terms.v"])
    assert FUNCTIONS[op].constructor in listed.split()
