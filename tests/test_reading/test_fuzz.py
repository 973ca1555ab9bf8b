"""A printed claim reads back the same, and no input gives a traceback."""

import operator
from contextlib import suppress
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from verify.language.expression import fold, node, number, variable
from verify.language.latex import statement_latex
from verify.language.statement import RELATIONS, Chain, Statement
from verify.language.text import statement_text
from verify.reading.claim_file import load_claims
from verify.reading.lone_claim import lone_claim
from verify.runtime.errors import InputError
from verify.scanning.listing import read_scan
from verify.scanning.output import scan_json
from verify.scanning.page import scan_html

seeded = settings(max_examples=250, derandomize=True, deadline=None, database=None)
NAMES = ["x", "n", "beta", "x1", "x_max", "gap", "p_hat", "k_star", "y_prime", "S_t_minus_1", "card_Y", "T"]
UNARY = ["neg", "sqrt", "ln", "log2", "exp", "ceil", "sin", "atanh", "erfc", "factorial"]
BINARY = ["+", "-", "*", "/", "^", "min", "binomial"]
terms = st.recursive(
    st.sampled_from(
        [*map(variable, NAMES), node("pi"), *map(number, (2, 10, -3, Fraction(1, 3), Fraction(1, 20)))]
    ),
    lambda inner: st.one_of(
        st.builds(node, st.sampled_from(UNARY), inner),
        st.builds(node, st.sampled_from(BINARY), inner, inner),
        st.builds(lambda a, b: node("abs", a - b), inner, inner),
        st.builds(
            lambda op, a, b: node(op, a * variable("j"), variable("j"), number(1), b),
            st.sampled_from(["sum", "prod", "integral"]),
            inner,
            st.just(variable("n")),
        ),
    ),
    max_leaves=6,
)
chains = st.builds(
    lambda a, relation, b: Chain((a, b), (relation,)), terms, st.sampled_from(RELATIONS), terms
)
PIECES = r"""
x n e d 1 0 23 . , ; + - / ! ' ^ _ { } { } ( ) [ ] | < = & $ $ \\ \le \in \frac \sqrt \log \max \sum \int
\left \right \text{ \mathrm{ \hat \mathbb{N} \quad \forall \infty \dots \begin{align} \end{align} \def \a
# \iffalse \fi \over \overset \newcommand \input \let \[ \] for or in ln ² √ \lceil \rceil \begin \end \{
\} \implies \bf \mathcal{Y} \text{or}
"""
COMMENTS = [f"\n% verify: {word} " for word in ("check\n", "given", "define", "integer", "skip")]
soup = st.lists(
    st.sampled_from([*PIECES.split(), " ", " ", "\n\n", r"\text{ if }", *COMMENTS]), max_size=14
).map(" ".join)


def fingerprint(root):
    """Equal for terms that differ only in how signs and products are bracketed."""
    exact = {"+": operator.add, "-": operator.sub, "*": operator.mul, "neg": operator.neg}

    def step(term, args):
        if term.op == "number":
            return term.value
        if term.op == "/" and args[1]:
            return args[0] / args[1]
        return (
            exact[term.op](*args)
            if term.op in exact
            else Fraction(hash((term.op, term.value, *map(str, args))))
        )

    return fold(root, step)


@seeded
@given(chains, st.lists(chains, max_size=1))
def test_a_printed_claim_reads_back(show, conditions):
    statement = Statement(tuple(conditions), (), show)
    for text in (statement_text(statement), f"${statement_latex(statement)}$"):
        try:
            again = lone_claim(text, [], [], {}).statement
        except InputError as error:
            assert "transpose" in str(error), text  # x^T is refused, and never misread
            continue
        assert list(map(fingerprint, again.terms())) == list(map(fingerprint, statement.terms())), text
        assert again.show.relations == show.relations


@seeded
@given(soup, soup)
def test_no_formula_gives_a_traceback(first, second):
    for show, conditions in ((f"{first} < {second}", []), ("x < 1", [first]), (f"$x < {first}$", [second])):
        with suppress(InputError):
            assert lone_claim(show, conditions, [], {}).statement.show.relations


@seeded
@given(soup, soup, soup)
def test_no_document_gives_a_traceback(tmp_path_factory, before, left, right):
    path = tmp_path_factory.getbasetemp() / "fuzz.tex"
    path.write_text(f"{before}\nLet $x {left}$.\n% verify: check\n\\[ {left} < {right} \\]", encoding="utf-8")
    scan = read_scan([str(path)])
    assert scan_html(scan).count("<article") == len(scan_json(scan)["formulas"])
    with suppress(InputError):
        load_claims([path])
