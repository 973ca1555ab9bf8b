"""Each claim that stores the paper's formula says what that formula says."""

import operator
import random
from dataclasses import replace
from importlib.resources import files

import mpmath
import pytest

from verify.language.expansion import expand
from verify.language.expression import fold, variable
from verify.language.expression import replace as replaced
from verify.language.statement import Chain
from verify.paper import catalog
from verify.paper.sources import data
from verify.reading.definitions import parse_definitions
from verify.reading.formulas import name_in, written
from verify.reading.plain.parser import parse_expression

TABLES = [
    table
    for path in sorted(files("verify.paper").joinpath("claims").iterdir(), key=str)
    for table in data(f"claims/{path.name}")["claim"]
    if "printed" in table
]
SCOPE = parse_definitions(data("definitions.toml")["printed"], "log2")
OPERATIONS = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow},
    **{
        "neg": operator.neg,
        "abs": abs,
        "min": min,
        "e": lambda: +mpmath.e,
        "log2": lambda x: mpmath.log(x, 2),
    },
}


def value(root, point):
    def step(term, args):
        if term.op == "number":
            return mpmath.mpf(term.value.numerator) / term.value.denominator
        if term.op == "variable":
            return point[term.value]
        return (OPERATIONS.get(term.op) or getattr(mpmath, term.op))(*args)

    return fold(root, step)


def reads_as(table, show):
    """Whether the relations are the same, and the terms agree to 500 digits at random points."""
    pairs = [each.rpartition(" = ") for each in table.get("printed_names", [])]
    names = {variable(name_in(name)): expand(parse_expression(text, SCOPE)) for name, _, text in pairs}
    own = {name: each for name, each in SCOPE.definitions.items() if variable(name) not in names}
    printed, _ = written(table["printed"]).claim(replace(SCOPE, definitions=own))
    if printed.relations != show.relations:
        turned = tuple(each.translate(str.maketrans("<>", "><")) for each in printed.relations[::-1])
        printed = Chain(printed.terms[::-1], turned)
    ours, theirs = ([replaced(expand(term), names) for term in chain.terms] for chain in (show, printed))
    rng = random.Random(0)
    with mpmath.workdps(1000):
        for _ in range(2):
            point = {
                name: mpmath.mpf(rng.random())
                for name in sorted({n for t in ours + theirs for n in t.variables})
            }
            point["K"] = mpmath.mpf(rng.randint(1001, 1100))
            for a, b in zip(ours, theirs, strict=True):
                if not mpmath.almosteq(value(a, point), value(b, point), mpmath.mpf(10) ** -500, 0):
                    return False
    return printed.relations == show.relations


@pytest.fixture(scope="module")
def shows():
    return {claim.id: claim.statement.show for claim in catalog.claims()}


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table["id"])
def test_the_printed_formula_reads_as_the_claim(table, shows):
    assert reads_as(table, shows[table["id"]])


@pytest.mark.parametrize(("right", "wrong"), [("{3}", "{4}"), (r"\leq", "<"), ("12", "13")])
def test_a_slip_in_the_transcription_would_show(right, wrong, shows):
    table = next(each for each in TABLES if each["id"] == "lemma-10-line-3")
    assert not reads_as(table | {"printed": table["printed"].replace(right, wrong)}, shows[table["id"]])


def test_every_line_of_appendix_b_has_its_formula(shows):
    lines = {name for name in shows if name.startswith(("lemma-10-line", "lemma-11-line"))}
    assert len(lines) == 11 and lines <= {table["id"] for table in TABLES}
