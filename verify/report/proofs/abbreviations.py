"""Names each long term that a proof repeats, once, at its top."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial

from verify.language.expansion import expand
from verify.language.expression import Definition, Expr, call, replace, variable
from verify.language.functions import RANGED
from verify.language.statement import Chain
from verify.report.proofs.lines import ProofLine

_LETTERS = "ABDFGHLMPQRSUVW"
_LEAST_SIZE, _LEAST_SAVING = 8, 18  # in symbols


def abbreviated(lines: list[ProofLine], taken: Iterable[str], stated: Sequence[Chain]) -> list[ProofLine]:
    """The `stated` chains stay as their author wrote them."""
    heads: list[ProofLine] = []
    used = {*taken, *(name for line in lines for term in line.terms for name in term.variables)}
    for letter in (each for each in _LETTERS if each not in used):
        counts = _occurrences([term for line in lines for term in line.terms])
        counts -= _occurrences([term for chain in stated for term in chain.terms])
        term = max(counts, key=lambda term: _saving(term, counts[term]), default=None)
        if term is None or _saving(term, counts[term]) < _LEAST_SAVING:
            break
        names = tuple(sorted(term.variables))
        short = {term: call(Definition(letter, names, term, expand(term)), *map(variable, names))}
        heads.append(ProofLine(0, ("Write ", short[term], " = ", term, ".")))
        lines = [line.rewritten(partial(replace, replacements=short), stated) for line in lines]
    return heads + lines


def _saving(term: Expr, count: int) -> int:
    head = 1 + len(term.variables)
    return (count - 1) * (term.size - head) - 2 * head if term.size >= _LEAST_SIZE else 0


def _occurrences(terms: list[Expr]) -> Counter[Expr]:
    """Not those inside a sum or an integral, where an index is bound."""
    counts: Counter[Expr] = Counter()
    while terms:
        counts[term := terms.pop()] += 1
        terms += term.args if term.op not in RANGED else ()
    return counts
