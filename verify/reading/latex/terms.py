"""Sums, products, powers and brackets."""

from verify.language.expression import INF, Expr, integer_value, node, number
from verify.language.limits import MAX_NESTING
from verify.language.text import expression_text
from verify.reading.latex.calls import function_term, name_term
from verify.reading.latex.cursor import Cursor, divided, negated
from verify.reading.latex.grouping import with_bars
from verify.reading.latex.nodes import Ambiguous, Node, is_sum, refuse, shown, two_readings
from verify.reading.latex.ranges import range_term
from verify.reading.scope import Scope
from verify.reading.terms import FormulaError, checked, literal, quotient_readings
from verify.reading.tex.source import TexError

_FENCES = {"()": "", "[]": "", "{}": "", "⌈⌉": "ceil", "⌊⌋": "floor", "||": "abs"}
_WHY = {
    "dots": "dots stand for terms that are not written",
    "inf": "infinity is no number",
    "'": "a prime stands on no letter, so it may be a derivative",
    ",": "a list is no number",
    "implies": "an implication is no term",
    "iff": "an equivalence is no term",
}


def read_term(nodes: list[Node], owner: Node, scope: Scope, bound: frozenset[str] = frozenset()) -> Expr:
    """`owner` gives the place if there are no nodes."""
    try:
        return checked(_Terms([], owner, scope, bound).read(nodes, owner))
    except TexError:
        raise
    except FormulaError as error:
        raise TexError((nodes or [owner])[0].token, str(error)) from None


def read_end(nodes: list[Node], owner: Node, scope: Scope) -> Expr:
    """A term, or infinity with its sign."""
    if nodes and nodes[-1].is_sign("inf") and shown(nodes[:-1]) in ("", "+", "-"):
        return -INF if nodes[0].text == "-" else INF
    return read_term(nodes, owner, scope)


def _unexpected(found: Node) -> TexError:
    if found.kind in ("unknown", "ambiguous"):
        return (TexError if found.kind == "unknown" else Ambiguous)(found.token, found.note)
    why = {
        "end": "a term is missing",
        "text": f"the words {found.text.strip()[:40]!r} are no term",
        "ref": "a reference is no term",
        "set": f"{found.text} is a set of numbers, or a matrix",
        "relation": "a relation stands inside a term",
        "sub": "a subscript stands on something other than a letter",
    }.get(found.kind) or _WHY.get(found.text)
    if found.is_sign(*"([{⌈⌊⟨)]}⌉⌋⟩"):
        why = f"the bracket {found.text} has no partner"
    return TexError(found.token, why or f"unexpected {shown([found]) or found.token.text}")


class _Terms(Cursor):
    def read(self, nodes: list[Node], owner: Node, index: str = "") -> Expr:
        nodes = with_bars([each for each in nodes if each.kind not in ("gap", "tab", "row")])
        inner = _Terms(nodes, owner, self.scope, self.bound | {index} if index else self.bound)
        inner.depth = self.depth
        # What is no closed form says more than a doubt about its surroundings.
        for each in nodes:
            if each.kind == "unknown" or each.is_sign("dots"):
                raise _unexpected(each)
        expr = inner.product()
        while inner.peek().is_sign("+", "-"):
            expr = node(inner.take().text, expr, inner.product())
        if inner.peek() is not inner.end:
            raise _unexpected(inner.peek())
        return expr

    def product(self) -> Expr:
        expr = self.signed()
        while self.peek().is_sign("*", "/") or self.at_factor():
            before, found = self.peek(-1), self.peek()
            if found.is_sign("/"):
                self.take()
                below = self.signed()
                if self.at_factor():
                    rest = self.factor()
                    what = f"{expression_text(node('/', expr, below))} {expression_text(rest)}"
                    two_readings(found, what, *quotient_readings(expr, below, rest))
                expr = divided(expr, below)
            elif found.is_sign("*"):
                self.take()
                expr = expr * self.signed()
            else:
                self.check_neighbours(before, found)
                expr = expr * self.factor()
        return expr

    def check_neighbours(self, before: Node, found: Node) -> None:
        if before.kind != "number":
            return
        if found.kind == "number":
            a, b = before.text, found.text
            two_readings(found, f"{a} {b}", f"{a}{b}", f"{a}*{b}")
        parts = [shown(part) for part in found.parts]
        if found.kind == "frac" and all(text.isdigit() for text in (before.text, *parts)):
            whole, part = before.text, "/".join(parts)
            two_readings(found, shown([before, found]), f"{whole} + {part}", f"{whole}*({part})")

    def signed(self) -> Expr:
        signs = []
        while self.peek().is_sign("+", "-"):
            signs.append(self.take().text)
        expr = self.factor()
        return negated(expr) if signs.count("-") % 2 else expr

    def factor(self) -> Expr:
        first = self.peek()
        self.depth += 1
        if self.depth > MAX_NESTING:
            refuse(first, f"nested more than {MAX_NESTING} deep")
        expr, is_raised = self.primary(), False
        while True:
            found = self.peek()
            if found.kind == "sup" and not is_raised:
                expr, is_raised = self.power(first, expr, self.take()), True
            elif found.is_sign("!"):
                if self.take() and (self.peek().is_sign("!") or is_raised):
                    other = "the factorial in the exponent" if is_raised else "the double factorial"
                    two_readings(found, f"{expression_text(expr)}!", "the factorial of the whole", other)
                expr = node("factorial", expr)
            elif found.is_sign("%") and expr.op == "number":
                self.take()
                expr = number(expr.value / 100)
            else:
                self.depth -= 1
                return expr

    def power(self, first: Node, base: Expr, script: Node) -> Expr:
        above, what = shown(script.parts[0]), shown([first, script])
        if not script.parts[0]:
            return base
        is_letter = first.kind == "name" and len(first.text.split("_")[0]) == 1 and base.op != "e"
        is_listed = first.kind == "fence" and not any(
            each.kind in ("number", "frac") for each in first.parts[0]
        )
        if above in ("T", "H", "t") and (is_letter or is_listed):
            is_matrix = is_letter and first.text[0].isupper() and above != "t"
            is_vector = above == "T" and (
                self.peek().kind == "name" or (is_letter and first.text[0] in "uvwxyz")
            )
            if is_matrix or is_vector or script.parts[0][0].note == "upright":
                refuse(script, f"{what} may be a transpose")
        if above in ("+", "-", "*", "'", "star"):
            refuse(script, f"the {above} in {what} is no exponent")
        exponent = self.read(script.parts[0], script)
        if (base.op == "e" and "i" in exponent.variables - self.bound and len(script.parts[0]) > 1) and (
            any(each.text in ("pi", "theta", "phi", "omega", "t", "x") for each in script.parts[0])
        ):
            refuse(script, f"the i in {what} may be the imaginary unit")
        return base**exponent

    def primary(self) -> Expr:
        found = self.take()
        match found.kind:
            case "number":
                return literal(found.text)
            case "name":
                return name_term(self, found)
            case "function":
                return function_term(self, found)
            case "range":
                return range_term(self, found)
            case "frac":
                return self.fraction(found)
            case "binom":
                return node("binomial", *(self.read(part, found) for part in found.parts))
            case "sqrt":
                inner, degree = self.read(found.parts[0], found), found.parts[1]
                if not degree or integer_value(root := self.read(degree, found)) == 2:
                    return node("sqrt", inner)
                if inner.op == "number" and inner.value < 0 and (integer_value(root) or 0) % 2:
                    return -(negated(inner) ** divided(number(1), root))
                return inner ** divided(number(1), root)
            case "fence":
                return self.fenced(found)
            case "group":
                return self.grouped(found)
        raise _unexpected(found)

    def fraction(self, found: Node) -> Expr:
        above, below = found.parts
        if above and len(below) > 1 and above[0].text == below[0].text == "d" and below[1].kind == "name":
            two_readings(found, shown([found]), "a derivative", "a fraction of products with d")
        return divided(self.read(above, found), self.read(below, found))

    def fenced(self, found: Node) -> Expr:
        inner, what = found.parts[0], shown([found])
        if found.text not in _FENCES or any(each.is_sign(",", ":") for each in inner):
            kind = {"⟨": "an inner product", "{": "a set"}.get(found.text[0], "an interval or a list")
            refuse(found, f"{what} is {kind}")
        if found.text == "||" and len(inner) == 1:
            if inner[0].is_fence("||") and not inner[0].parts[0][0].text.startswith("cal"):
                refuse(found, f"{what} is a norm")
            if inner[0].kind == "name" and inner[0].text.startswith(("cal", "scr")) and not inner[0].note:
                size = inner[0]._replace(text="card_" + inner[0].text[3:])
                return name_term(_Terms([], size, self.scope, self.bound), size)
        if found.text in ("[]", "{}") and len(inner) == 1 and inner[0].kind in ("name", "number"):
            refuse(found, f"{what} may be a set, or a part of a number")
        expr = self.read(inner, found)
        return node(_FENCES[found.text], expr) if _FENCES[found.text] else expr

    def grouped(self, found: Node) -> Expr:
        """Braces are not printed, so they count only where a reader of the print would agree."""
        inner, before, after = with_bars(found.parts[0]), self.peek(-2), self.peek()
        expr = self.read(inner, found)
        is_raised = after.kind == "sup" or after.is_sign("!")
        is_summand = (before is self.end or before.is_sign("+")) and (
            after is self.end or after.is_sign("+", "-")
        )
        is_call = len(inner) == 2 and inner[0].kind == "function" and inner[1].kind == "fence"
        is_joined = inner[0].is_sign("+", "-") and before is not self.end and before.kind != "sign"
        if (is_raised and len(inner) > 1 and not is_call) or (is_sum(inner) and not is_summand) or is_joined:
            two_readings(
                found, shown([found]), f"({expression_text(expr)})", "the same without brackets, as printed"
            )
        return expr
