"""The workspace, with the answers that the lower storeys ask of the higher ones."""

from verify.kernel.facts import Fact
from verify.language.expression import Expr
from verify.search.base.theorems import Sign, Theorem
from verify.search.context.context import Context, Workspace
from verify.search.normal import normal_form, solving
from verify.search.signs import direct


class Reasoner(Workspace):
    def sign(self, context: Context, factor: Expr, strict: bool) -> Sign | None:
        found = direct.sign(context, factor, strict)
        self.doubts += found is None
        return found

    def side_condition(self, context: Context, fact: Fact) -> Theorem | None:
        found = direct.evident(context, fact)
        self.doubts += found is None
        return found

    def equated(self, context: Context, left: Expr, right: Expr) -> Theorem | None:
        return normal_form.equated(context, left, right)

    def solve(self, context: Context, tie: Theorem, x: Expr) -> list[Theorem]:
        return solving.bounds_from(context, tie, x)
