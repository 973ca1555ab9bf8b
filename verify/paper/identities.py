"""SymPy's own check of the identities and the derivative in Lemmas 10 and 11 and Proposition 15.

It is a further opinion, shown beside the kernel's verdict, and decides nothing.
"""

from collections.abc import Sequence
from typing import Any

from verify.gate.evidence import Section, Table
from verify.gate.results import Result
from verify.language.expression import Expr
from verify.language.statement import Statement
from verify.language.text import expression_text

_PROOFS = ("lemma-10-", "lemma-11-", "proposition-15-")
_SLOPE, _INCREASING = "proposition-15-slope", "proposition-15-g-increasing"
_CAPTION = (
    "SymPy takes each variable and logarithm as positive, puts in the equations given, and factors the "
    "difference of the two sides. It agrees where that gives 0. Its answer is no proof."
)


def _difference(statement: Statement, left: Expr, right: Expr, by: str = "") -> Any:
    """left - right; with `by`, the derivative of left in its place."""
    import sympy  # 0.6 s, which the gate does without

    from verify.language.symbolic import term_sympy

    symbols = {name: sympy.Symbol(name, positive=True) for name in statement.variables()}
    links = [link for chain in statement.given for link in chain.links()]
    for name, value in ((a.value, b) for a, relation, b in links if relation == "==" and a.op == "variable"):
        symbols[name] = term_sympy(value, symbols)
    first, second = term_sympy(left, symbols), term_sympy(right, symbols)
    difference = (sympy.diff(first, symbols[by]) if by else first) - second
    # SymPy cannot tell that a ceiling is positive, and `simplify` takes minutes among logarithms.
    for function in (sympy.ceiling, sympy.log):
        letters = {each: sympy.Dummy(positive=True) for each in difference.atoms(function)}
        difference = difference.xreplace(letters).replace(sympy.log, lambda u: sympy.log(sympy.factor(u)))
        difference = sympy.expand_log(difference, factor=True)
    return sympy.factor(difference)


def opinion(statement: Statement, left: Expr, right: Expr, by: str = "") -> str:
    return "agrees" if _difference(statement, left, right, by) == 0 else "does not confirm it"


def section(results: Sequence[Result]) -> Section:
    steps = {
        each.id: (each, each.claim.statement)
        for each in results
        if each.claim and each.id.startswith(_PROOFS)
    }
    rows: list[tuple[str, ...]] = [
        (name, result.title, result.verdict, opinion(statement, left, right))
        for name, (result, statement) in steps.items()
        for left, relation, right in statement.show.links()
        if relation == "=="
    ]
    (_, slope), (result, increasing) = steps[_SLOPE], steps[_INCREASING]
    g = increasing.show.terms[0]
    printed = slope.show.terms[0] / g.value.body.args[1] ** 2
    title = f"The derivative of {expression_text(g)} is as printed"
    rows.append(
        (_INCREASING, title, f"{result.verdict} that g increases", opinion(increasing, g, printed, by="x"))
    )
    table = Table(_CAPTION, ("Step", "Identity", "Kernel", "SymPy"), tuple(rows))
    return Section("identities", "Identities, checked again by SymPy", (table,))
