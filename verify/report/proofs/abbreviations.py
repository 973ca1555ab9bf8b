"""Names each long term that a proof repeats, once, at its top."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace as changed

from verify.language.expansion import expand
from verify.language.expression import Definition, Expr, call, replace, variable
from verify.language.functions import RANGED
from verify.language.statement import Chain
from verify.report.proofs.lines import Part, ProofLine

_LETTERS = "ABDFGHLMPQRSUVW"
_LEAST_SIZE, _LEAST_SAVING = 8, 18  # in symbols


def abbreviated(lines: list[ProofLine], taken: Iterable[str], stated: Iterable[Chain]) -> list[ProofLine]:
    """The `stated` chains stay as their author wrote them."""
    kept, heads = set(stated), list[ProofLine]()
    used = {*taken, *(name for line in lines for term in line.terms for name in term.variables)}
    for letter in (each for each in _LETTERS if each not in used):
        own = [changed(line, parts=tuple(part for part in line.parts if part not in kept)) for line in lines]
        counts = _occurrences([term for line in own for term in line.terms])
        term = max(counts, key=lambda term: _saving(term, counts[term]), default=None)
        if term is None or _saving(term, counts[term]) < _LEAST_SAVING:
            break
        names = tuple(sorted(term.variables))
        short = {term: call(Definition(letter, names, term, expand(term)), *map(variable, names))}
        heads.append(ProofLine(0, ("Write ", short[term], " = ", term, ".")))
        lines = [
            changed(line, parts=tuple(part if part in kept else _with(part, short) for part in line.parts))
            for line in lines
        ]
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


def _with(part: Part, short: dict[Expr, Expr]) -> Part:
    if isinstance(part, Chain):
        return Chain(tuple(replace(term, short) for term in part.terms), part.relations)
    return replace(part, short) if isinstance(part, Expr) else part
