"""Between a term as it is written and the same term written out: without calls, and with binders."""

from collections.abc import Callable

from verify.language.binders import ENDS, bind, body_at, ends, fresh_index
from verify.language.expression import INF, ONE, ZERO, Expr, fold, node, number, replace, variable

BINDER_OF = {"sum": "Sum", "prod": "Product", "integral": "Integral"}
_WRITTEN = {binder: name for name, binder in BINDER_OF.items()}
MINUS_INF = -INF


def expand(root: Expr, check: Callable[[Expr], None] = lambda _: None) -> Expr:
    """`check` sees each intermediate result, and can stop one that grows."""

    def written_out(term: Expr, args: list[Expr]) -> Expr:
        if term.op == "call":
            parameters = map(variable, term.value.parameters)
            term = replace(term.value.expanded, dict(zip(parameters, args, strict=True)))
        elif term.op in BINDER_OF:
            term = _over_range(BINDER_OF[term.op], *args)
        elif args:
            term = term.with_args(args)
        check(term)
        return term

    return fold(root, written_out)


def _over_range(op: str, body: Expr, index: Expr, low: Expr, high: Expr) -> Expr:
    """An infinite range becomes a limit in the upper end. Where both ends are infinite, each has its own."""
    if low is INF or high is MINUS_INF:  # only an integral may run backwards
        return -_over_range(op, body, index, high, low)
    if low is MINUS_INF and high is INF:
        left = _over_range(op, body, index, low, ZERO if op == "Integral" else -ONE)
        return node("*" if op == "Product" else "+", left, _over_range(op, body, index, ZERO, high))
    if low is MINUS_INF:
        start = number(-high.value) if high.op == "number" else -high
        return _over_range(op, replace(body, {index: -index}), index, start, INF)
    if high is INF:
        far = fresh_index(body.variables | low.variables | index.variables, "y")
        return bind("Limit", bind(op, body, index, low, far), far)
    return bind(op, body, index, low, high)


def as_written(term: Expr, letters: str = "") -> Expr:
    """A binder with its index named, from `letters` if they are free. Inner binders stay as they are."""
    if term.op == "Limit":
        far = fresh_index(term.variables, "y")
        partial = body_at(term, far)
        is_series = partial.op in _WRITTEN and partial.args[1] is far
        if is_series and far.value not in {
            x for i, arg in enumerate(partial.args) if i != 1 for x in arg.variables
        }:
            return node(_WRITTEN[partial.op], *as_written(partial, letters).args[:3], INF)
    index = fresh_index(term.variables, letters + ("kji" if term.op in ("Sum", "Product") else "tsu"))
    if term.op in _WRITTEN:
        return node(_WRITTEN[term.op], body_at(term, index), index, *ends(term))
    return node(term.op.lower(), body_at(term, index), index, *term.args[: ENDS[term.op]])
