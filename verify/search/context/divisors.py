"""The signs that make a division safe."""

from verify.language.expression import ZERO, Expr
from verify.search.base.polynomials import Factored
from verify.search.base.theorems import Theorem
from verify.search.context.context import Context


class UnknownSign(Exception):
    """A divisor has a factor whose sign is not known."""

    def __init__(self, factor: Expr) -> None:
        self.factor = factor


def divisor_signs(context: Context, form: Factored, whole: bool = False) -> list[Theorem]:
    """The signs of the denominator's factors, or of all factors if the `whole` is to be a divisor."""
    signs = []
    for factor, power in form.factors:
        if power < 0 or whole:
            sign = context.workspace.sign(context, factor, strict=True)
            if sign is None:
                raise UnknownSign(factor)
            signs.append(sign.theorem)
    if not form.constant and whole:
        raise UnknownSign(ZERO)
    return signs
