"""Whether two printed comparisons say the same, so that one of them can go."""

from collections.abc import Sequence

from verify.language.expansion import expand
from verify.language.expression import Expr, replace, subterms
from verify.language.functions import RANGED
from verify.language.statement import Chain
from verify.report.proofs.lines import Part, Parts
from verify.report.proofs.notation import tidy
from verify.report.proofs.summands import summands


def say_the_same(first: Sequence[Part], second: Sequence[Part]) -> bool:
    return _content(first) == _content(second)


def without_circle(reason: Parts, said: Sequence[Part]) -> Parts:
    """A condition is no reason for itself."""
    is_repeated = len(reason) == 2 and reason[0] == "since " and say_the_same(reason[1:], said)
    return ("by the conditions",) if is_repeated else reason


def _content(said: Sequence[Part]) -> object:
    """Whatever its scale, its strictness, and the order and the sides of its summands."""
    if not isinstance(chain := said[0], Chain) or len(chain.terms) > 2:
        return tuple(said)
    (relation,) = chain.relations
    left, right = chain.terms[:: -1 if ">" in relation else 1]
    parts = summands(_plain(right) - _plain(left))
    unit = max((abs(part.coefficient) for part in parts), default=1)
    kind = relation if relation in ("==", "!=") else "<"
    return kind, {(part.coefficient / unit, frozenset(part.powers)) for part in parts}


def _plain(term: Expr) -> Expr:
    """Whatever letters the indices of its sums and integrals have."""
    ranged = [each for each in subterms([term]) if each.op in RANGED]
    return tidy(replace(term, {each: expand(each) for each in ranged}))
