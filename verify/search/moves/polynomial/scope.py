"""Which facts these methods can read, and what the coordinates are."""

from collections.abc import Sequence

from verify.kernel.facts import Fact
from verify.language.expression import Expr, subterms
from verify.search.base.functions import PIECEWISE
from verify.search.base.polynomials import atom_order, is_compound
from verify.search.moves.polynomial.roots import root_order

MAX_SIZE = 3_000
COMPARISONS = ("<", "<=", "==", "!=")


def is_algebraic(fact: Fact) -> bool:
    return (
        fact.relation in COMPARISONS
        and fact.left.size + fact.right.size <= MAX_SIZE
        and all(
            term.op in ("number", "variable") or is_compound(term) or root_order(term) or term.op in PIECEWISE
            for term in subterms([fact.left, fact.right])
        )
    )


def atoms_in(facts: Sequence[Fact]) -> list[Expr]:
    """Variables, then roots, each after those inside it."""
    parts = subterms(side for fact in facts for side in (fact.left, fact.right))
    atoms = [term for term in parts if term.op == "variable" or root_order(term)]
    return sorted(atoms, key=lambda atom: (atom.op != "variable", atom_order(atom)[1:]))
