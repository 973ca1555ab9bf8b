"""The audit, the stronger results and the crossover, in words, tables and a plot."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial

from selection.formulas import gamma
from verify.gate.evidence import Plot, Section, Series, Table
from verify.language.claim import Claim
from verify.language.values import value_text
from verify.paper.tuning.audit import Entry
from verify.paper.tuning.bounds import theorem_5_bound, theorem_9_bound
from verify.paper.tuning.crossover import BETA, bracket, exponential_bound, tree_bound
from verify.paper.tuning.instances import PAPER_ID
from verify.paper.tuning.obligations import NAMES, UNNEEDED, constants_text, obligation_templates
from verify.paper.tuning.stronger import EARLIEST_ID, Certified, Variant
from verify.tightening.question import Boundary

_PLOTTED_BITS = range(0, 204, 2)


def audit_section(entries: Sequence[Entry]) -> Section:
    rows = tuple(
        (entry.name, value_text(entry.paper), direction, *_boundary_cells(boundary))
        for entry in entries
        for direction, boundary in (("down", entry.lower), ("up", entry.upper))
    )
    return Section(
        "constants-audit",
        "How far each constant can move",
        (
            "Each constant moves while the others keep the paper's values. For the first six, proved means "
            "that the kernel accepted every obligation of Theorem 9. The last five stand only in proofs, and "
            "proved means the statement that holds the number and the steps that spend it. A refuted value "
            "breaks this proof, which does not show that the theorem fails. Coq does not check this table.",
            Table(
                "The last value that is proved, and the next, to four digits or to the integer.",
                ("constant", "paper", "way", "proved", "refuted", "what binds", "witness"),
                rows,
            ),
            Table("The constants.", ("constant", "what it is"), tuple((e.name, e.role) for e in entries)),
        ),
    )


def _boundary_cells(boundary: Boundary) -> tuple[str, str, str, str]:
    proved = "none" if boundary.proved is None else value_text(boundary.proved)
    if boundary.is_unbounded:
        return f"all from {proved}", "none", "nothing binds", ""
    if boundary.broken is None or boundary.refuted is None:
        return proved, "none", "nothing binds up to there" if boundary.is_tight else "undecided", ""
    witness = ", ".join(f"{name} = {_brief(value)}" for name, value in boundary.broken.witness.items())
    binds = boundary.broken.id + ("" if boundary.is_tight else " (undecided between)")
    return proved, value_text(boundary.refuted), binds, witness or "no variables"


def stronger_sections(certified: Certified) -> list[Section]:
    return [_results_section(certified), _crossover_section(certified)]


def _results_section(certified: Certified) -> Section:
    stronger = [variant for variant in certified.variants if variant.theorem_5]
    bounds = tuple(
        row
        for variant in stronger
        for row in (
            (variant.id, "9", theorem_9_bound(variant.constants), _verdict(certified, variant.theorem_9)),
            (
                variant.id,
                "5",
                theorem_5_bound(variant.constants),
                _verdict(certified, variant.theorem_9 + variant.theorem_5),
            ),
        )
    )
    prices = tuple((variant.id, *constants_text(variant.constants).values()) for variant in stronger)
    steps = tuple((each.id, each.title, each.source) for each in obligation_templates())
    return Section(
        "stronger-results",
        "Stronger results",
        (
            "Here the paper's algorithm and proof run with a lower exponent. Theorem 9 bounds RecurGap's "
            "error with probability 1 − β, for 0 < β < 0.001, and Theorem 5 bounds Combined's expected "
            "error. Each bound is for every ρ > 0 and every K = ceil(log2 |Y|) ≥ 1.",
            Table("The error bounds.", ("constants", "theorem", "error at most", "its arithmetic"), bounds),
            "The kernel decides the arithmetic: each obligation below, and the sum of Theorem 5's three "
            "terms. From those certificates Coq proves both theorems whole, probability included. The report "
            "lists each claim and each theorem with its own verdict and Coq's, and so does `verify constants "
            "--stronger --coq`.",
            f"The proof in Coq does without two of the ten obligations, {' and '.join(UNNEEDED)}: it counts "
            "the subsets in Lemma 12 in another way than the paper.",
            "The price is in the threshold and the scale. RecurGap is BinTree on up to 2^threshold "
            "candidates, and the scale must be large enough to cover BinTree's error that far. Theorem 5's "
            "exponent is one more than Theorem 9's, so other constants alone do not bring it near "
            "two. That takes the changed algorithm of the row any-exponent.",
            Table("The constants.", ("constants", *NAMES), prices),
            Table(
                "Theorem 9's obligations.", ("obligation", "what it says", "the step that needs it"), steps
            ),
        ),
    )


def _crossover_section(certified: Certified) -> Section:
    brackets = tuple(
        (
            variant.id,
            *map(value_text, ends := bracket(variant.constants)),
            _bits_text(ends[1]),
            _verdict(certified, variant.crossover + variant.theorem_9),
        )
        for variant in certified.variants
    )
    searched = tuple(
        (*constants_text(constants).values(), _bits_text(bracket(constants)[1]))
        for constants in certified.searched
    )
    return Section(
        "crossover",
        "When RecurGap's bound pays",
        (
            "At β = 0.001, the end of Theorem 9's range, γ is set beside BinTree's bound "
            "2K·sqrt(K·log2(K/β)/ρ); ρ cancels. K is the logarithm of the number of candidates, so even the "
            "earliest crossing lies beyond any list that can be stored. It is a crossing of two upper "
            "bounds, not of the algorithms' true errors.",
            Table(
                "Where γ first beats BinTree's bound. The verdict covers Theorem 9's obligations too.",
                ("constants", "no better up to K =", "better from K =", "about", "its arithmetic"),
                brackets,
            ),
            _plot([variant for variant in certified.variants if variant.id in (PAPER_ID, EARLIEST_ID)]),
            Table(
                "The sets that were searched for the earliest crossing. Each threshold and share was fixed, "
                "and the other four constants were lowered in turn to 1% short of a counterexample. Only "
                "the first row, named earliest above, went to the prover. Other sets may cross sooner.",
                (*NAMES, "crossing"),
                searched,
            ),
        ),
    )


def _plot(variants: Sequence[Variant]) -> Plot:
    def series(label: str, bound: Callable[[int], Fraction | float]) -> Series:
        heights = (float(f"{float(bound(2**bits) / 2**bits):.5g}") for bits in _PLOTTED_BITS)
        return Series(label, tuple(map(float, _PLOTTED_BITS)), tuple(heights))

    gammas = (
        series(f"γ, {each.id}", partial(gamma, rho=1, beta=BETA, constants=each.constants))
        for each in variants
    )
    return Plot(
        "crossover-bounds",
        "Error bounds at ρ = 1 and β = 0.001, divided by K. The exponential mechanism's is "
        "(2/ε)·ln(|Y|/β) at ε = √(8ρ).",
        "log2 K",
        "bound / K",
        (series("BinTree", tree_bound), *gammas, series("exponential mechanism", exponential_bound)),
        log_y=True,
    )


def _verdict(certified: Certified, claims: Sequence[Claim]) -> str:
    results = [certified.results[claim.id] for claim in claims]
    unproved = [f"{result.id} is {result.verdict}" for result in results if result.verdict != "proved"]
    return f"not proved: {', '.join(unproved)}" if unproved else f"proved ({len(results)} claims)"


def _brief(value: str) -> str:
    """A long integer would make the table wider than the page."""
    return value_text(Fraction(value)) if value.isdigit() else value


def _bits_text(K: Fraction) -> str:
    return f"2^{math.log2(int(K)):.2f}"
