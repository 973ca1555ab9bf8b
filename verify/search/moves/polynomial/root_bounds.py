"""Puts a rational bound in the place of each root: for roots on both sides of a claim, or in its divisors."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from verify.kernel.facts import Fact
from verify.language.expression import Expr, number, replace
from verify.search.base.expansion import TooLarge, multiplied_out
from verify.search.base.polynomials import total
from verify.search.base.theorems import Theorem, below, combine, gap
from verify.search.moves.polynomial.rational_bounds import Diagonal, bounds_on
from verify.search.moves.polynomial.reading import Reader
from verify.search.moves.polynomial.sampling import Array, Cloud, Exchange, cloud_in, exchanges_of
from verify.search.moves.polynomial.scope import atoms_in

MAX_SUMMANDS, MAX_ORBITS, KEPT, WEIGHED = 9, 3, 16, 8
PLACES = sorted(
    {Fraction(p, q) for p in range(1, 13) for q in range(1, 13)}, key=lambda s: s.as_integer_ratio()
)
NOISE = 1e-11


class Orbit(NamedTuple):
    """Summands that the exchanges make of the first."""

    summands: list[Expr]
    exchanges: list[Exchange]


class Relaxation(NamedTuple):
    lower: list[Expr]  # for each summand of an orbit
    loss: Array


def by_bounds_on_roots(reader: Reader, hypotheses: Sequence[Theorem], fact: Fact) -> Theorem | None:
    parts = _summands(gap(fact))
    summands, plain = [each for each in parts if _roots(each)], [each for each in parts if not _roots(each)]
    roots = _roots(gap(fact))
    if not 1 < len(summands) <= MAX_SUMMANDS or any(x.op != "variable" for r in roots for x in _inside(r)):
        return None
    with np.errstate(all="ignore"), suppress(OverflowError):
        for pairs in islice(_choices(reader, summands, plain), reader.effort.level.weights):
            relaxed = below(0, total([*(lower for lower, _ in pairs), *plain]), fact.relation == "<")
            if theorem := _proved(reader, hypotheses, fact, relaxed, pairs):
                return theorem
    return None


def _proved(
    reader: Reader, hypotheses: Sequence[Theorem], fact: Fact, relaxed: Fact, pairs: list[tuple[Expr, Expr]]
) -> Theorem | None:
    reader, theorems = Reader(reader.effort, hypotheses, below(gap(relaxed), gap(fact))), []
    for each in (relaxed, *(below(*pair) for pair in pairs)):
        if not (theorem := reader.prove(each)):
            return None
        theorems.append(theorem)
    combination = total(each.gap for each in theorems)
    signs = reader.divisor_signs(gap(fact) - combination)
    return None if signs is None else combine(fact, combination, *theorems, *signs)


def _inside(term: Expr) -> list[Expr]:
    return [atom for atom in atoms_in([below(0, term)]) if atom is not term]


def _roots(term: Expr) -> list[Expr]:
    return [atom for atom in atoms_in([below(0, term)]) if atom.args and atom.variables]


def _summands(term: Expr) -> list[Expr]:
    """With a factor that holds no root multiplied into a sum that does."""
    if not _roots(term):
        return [term]
    left, right = term.args[0], term.args[-1]
    if term.op in ("+", "-", "neg"):
        last = [each if term.op == "+" else -each for each in _summands(right)]
        return last if term.op == "neg" else _summands(left) + last
    if term.op == "*" and not _roots(left):
        return [left * each for each in _summands(right)]
    if term.op in ("*", "/") and not _roots(right):
        return [each * right if term.op == "*" else each / right for each in _summands(left)]
    return [term]


def _choices(reader: Reader, summands: list[Expr], plain: list[Expr]) -> Iterator[list[tuple[Expr, Expr]]]:
    """Lower bounds, each with its summand, whose sum passes at every point. The shortest come first."""
    cloud, parts = cloud_in(reader.region), summands + plain
    values = np.array([cloud.values(each) for each in parts])
    cloud = cloud.at(np.flatnonzero(np.isfinite(values).all(axis=0)))
    place = _tightest_place(reader, cloud, parts)
    if not cloud.count or place is None or len(orbits := _orbits(cloud, summands)) > MAX_ORBITS:
        return
    noise = NOISE * np.abs([cloud.values(each) for each in parts]).sum(axis=0)
    margin, diagonal = cloud.values(total(parts)) + noise, Diagonal(reader, place)
    options = [_relaxations(each, diagonal, cloud, margin, noise) for each in orbits]
    passing = [each for each in product(*options) if (sum(x.loss for x in each) <= margin).all()]
    passing.sort(key=lambda choice: sum(each.lower[0].size for each in choice))
    ordered, sizes = [each for orbit in orbits for each in orbit.summands], []
    for choice in passing[:WEIGHED]:
        lower = [term for each in choice for term in each.lower]
        reader.effort.spend(500)
        with suppress(TooLarge):
            whole = total(lower + plain)
            size = len(multiplied_out(whole, tuple(atoms_in([below(0, whole)])))[0])
            sizes.append((size, list(zip(lower, ordered, strict=True))))
    yield from (pairs for _, pairs in sorted(sizes, key=lambda each: each[0]))


def _tightest_place(reader: Reader, cloud: Cloud, parts: list[Expr]) -> Fraction | None:
    """The simple s at which the point (s, ..., s) meets the conditions with the least margin."""
    line = Cloud(dict.fromkeys(cloud.columns, np.array(PLACES, dtype=float)))
    values = np.array([line.values(each) for each in parts])
    margins = (values.sum(axis=0) / np.abs(values).sum(axis=0)).round(9)
    inside = np.isfinite(margins)
    for each in reader.region.conditions:
        slack = line.values(each.theorem.gap)
        inside &= (np.abs(slack) if each.theorem.fact.relation == "==" else -slack) < 1e-9
    return PLACES[int(np.argmin(np.where(inside, margins, np.inf)))] if inside.any() else None


def _orbits(cloud: Cloud, summands: list[Expr]) -> list[Orbit]:
    few, left, orbits = cloud.at(np.arange(min(5, cloud.count))), list(summands), []
    while left:
        first, orbit = left[0], Orbit([], [])
        for exchange in exchanges_of(list(cloud.columns)):
            image = few.values(replace(first, exchange))
            if match := next((x for x in left if np.allclose(image, few.values(x), 1e-9, 0)), None):
                left.remove(match)
                orbit.summands.append(match)
                orbit.exchanges.append(exchange)
        orbits.append(orbit)
    return orbits


def _relaxations(
    orbit: Orbit, diagonal: Diagonal, cloud: Cloud, margin: Array, noise: Array
) -> list[Relaxation]:
    """The shortest that pass by themselves, and those that lose least."""
    first, found = orbit.summands[0], []
    roots, exact = _roots(first), [cloud.values(each) for each in orbit.summands]
    is_homogeneous = all(each.root is not None for each in diagonal.reader.region.equations)
    falls = [cloud.values(replace(first, {x: x * number(Fraction(101, 100))})) < exact[0] for x in roots]
    families = (
        bounds_on(x, diagonal, bool(each.any()), is_homogeneous) for x, each in zip(roots, falls, strict=True)
    )
    for bounds in zip(*families, strict=False):
        diagonal.reader.effort.spend(50)
        lower = replace(first, dict(zip(roots, bounds, strict=True)))
        own = exact[0] - cloud.values(lower)
        if ((-noise <= own) & (own <= margin)).all():
            images = [replace(lower, each) for each in orbit.exchanges]
            loss = sum(exact) - cloud.values(total(images))
            if (loss <= margin).all():
                found.append(Relaxation(images, loss))
    found.sort(key=lambda each: each.lower[0].size)
    rest = sorted(found[KEPT // 2 :], key=lambda each: float((each.loss / margin).max().round(6)))
    return found[: KEPT // 2] + rest[: KEPT // 2]
