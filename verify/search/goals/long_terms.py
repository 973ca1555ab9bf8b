"""Facts too long to multiply out. Letters stand for their parts, so that the kernel need not do so either."""

from collections.abc import Iterator
from itertools import count

from verify.kernel.facts import Fact
from verify.kernel.signs import ALLOWED, is_arithmetic, possible_signs
from verify.language.expression import ZERO, Expr, fold, subterms, variable
from verify.search.base.polynomials import atoms_of
from verify.search.base.theorems import Theorem, assume, below, combine, instance
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Proof
from verify.search.goals.reduction import prove
from verify.search.signs import direct

LONG, SHORT = 400, 40  # sizes of terms
FEW_ATOMS, LOW_DEGREE = 3, 8


def is_long(fact: Fact) -> bool:
    """Not a long sum of low degree in a few atoms, which shrinks when it is multiplied out."""
    if max(fact.left.size, fact.right.size) <= LONG:
        return False
    difference = fact.right - fact.left
    return len(atoms_of(difference)) > FEW_ATOMS or fold(difference, _degree) > LOW_DEGREE


def _degree(term: Expr, args: list[int]) -> int:
    """Of the numerator and the denominator together, at most."""
    if not is_arithmetic(term):
        return int(term.op != "number")
    if term.op == "^":
        return args[0] * abs(int(term.args[1].value))
    if term.op == "/" and args[1]:  # each new denominator raises the degree of a sum
        return LOW_DEGREE + 1
    return sum(args) if term.op == "*" else max(args)


def _letters(context: Context, fact: Fact) -> Iterator[Expr]:
    used = fact.variables.union(context.workspace.given_names, *(each.variables for each in context.assumed))
    return (variable(name) for index in count(1) if (name := f"u{index}") not in used)


def _sign(context: Context, part: Expr) -> Theorem | None:
    context.check_time()
    facts = [below(0, part, True), below(part, 0, True), below(0, part), below(part, 0)]
    if part.size > LONG:
        return next(filter(None, (by_short_parts(context, fact) for fact in facts)), None)
    if context.changes_sign(part):
        return None
    at_once = direct.as_written(context, facts[0])
    return at_once or next(filter(None, (direct.evident(context, fact) for fact in facts)), None)


def by_short_parts(context: Context, fact: Fact) -> Theorem | None:
    """A long sum or product that is compared with 0, from the signs of its short parts."""
    if ZERO not in (fact.left, fact.right):
        return None

    def is_open(term: Expr) -> bool:
        return term.size > SHORT and is_arithmetic(term)

    # The first few factors of a long product make up a short term too, which is taken as one part.
    parts = [term for term in subterms([fact.left, fact.right], is_open) if not is_open(term)]
    letters = dict(
        zip([part for part in parts if part.op != "number"], _letters(context, fact), strict=False)
    )
    signs = list(filter(None, (_sign(context, part) for part in letters)))
    general, known = fact.replace(letters), [sign.fact.replace(letters) for sign in signs]
    term = general.right if fact.left is ZERO else -general.left
    if not possible_signs([term], known)[term] <= ALLOWED[fact.relation]:
        return None
    return instance(
        combine(general, term, *map(assume, known)), {u: part for part, u in letters.items()}, signs
    )


def shared_parts(fact: Fact) -> list[Expr]:
    """The largest long terms that stand on both sides."""
    on_the_left = set(subterms([fact.left], is_arithmetic))
    parts = subterms([fact.right], lambda term: is_arithmetic(term) and term not in on_the_left)
    return [part for part in parts if part in on_the_left and part.size > LONG]


def without_shared_parts(context: Context, fact: Fact, parts: list[Expr]) -> Proof:
    """Of each part, only its sign is kept."""
    letters = dict(zip(parts, _letters(context, fact), strict=False))
    signs = list(filter(None, (_sign(context, part) for part in parts)))
    wider = assuming(context, *(sign.fact.replace(letters) for sign in signs))
    general = yield from prove(wider, fact.replace(letters))
    return instance(general, {u: part for part, u in letters.items()}, signs)
