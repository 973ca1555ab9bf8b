"""Derivatives, and the conditions under which they are valid."""

from verify.kernel.facts import Fact, Rejected, require
from verify.kernel.functions import FUNCTIONS, times
from verify.kernel.signs import is_arithmetic
from verify.language.binders import body_at, ends, of_kind, parts
from verify.language.expression import ONE, ZERO, Expr, number, subterms


def _varying(function: Expr, x: Expr) -> list[Expr]:
    def varies(term: Expr) -> bool:
        return x.value in term.variables

    return list(filter(varies, subterms([function], varies)))


def _plus(a: Expr, b: Expr) -> Expr:
    return a if b is ZERO else b if a is ZERO else a + b


def _minus(a: Expr, b: Expr) -> Expr:
    return a if b is ZERO else -b if a is ZERO else a - b


def _of_integral(term: Expr, da: Expr, db: Expr, x: Expr) -> Expr:
    """The fundamental theorem."""
    require(
        all(x.value not in part.variables for part in parts(term)), "the integrand depends on the variable"
    )
    a, b = ends(term)
    return _minus(times(body_at(term, b), db), times(body_at(term, a), da))


def _chain_rule(term: Expr, du: Expr, dv: Expr) -> Expr:
    u, v = term.args[0], term.args[-1]
    match term.op:
        case "neg":
            return -du
        case "+":
            return _plus(du, dv)
        case "-":
            return _minus(du, dv)
        case "*":
            return _plus(times(du, v), times(u, dv))
        case "/":
            return du / v if dv is ZERO else _minus(times(du, v), times(u, dv)) / v**2
        case "^" if is_arithmetic(term):
            return ZERO if v is ZERO else times(v * u ** number(v.value - 1), du)
    if term.op in FUNCTIONS and (slope := FUNCTIONS[term.op].slope):
        return slope(term, du)
    raise Rejected(f"no derivative for {term.op}")


def derivative(function: Expr, x: Expr) -> Expr:
    slopes = {x: ONE}
    for term in _varying(function, x):
        if term.op == "Integral":
            slopes[term] = _of_integral(
                term, slopes.get(term.args[0], ZERO), slopes.get(term.args[1], ZERO), x
            )
        elif term is not x:
            slopes[term] = _chain_rule(term, slopes.get(term.args[0], ZERO), slopes.get(term.args[-1], ZERO))
    return slopes.get(function, ZERO)


def regularity(function: Expr, x: Expr) -> list[tuple[Fact, bool]]:
    """Conditions, each with whether continuity needs it too.

    Where all hold, `derivative` is the derivative. Where the marked ones hold, the function is
    continuous: the total square root is continuous everywhere, so it alone is unmarked.
    """
    conditions = []
    for term in _varying(function, x):
        if term.op == "/":
            conditions.append((Fact(term.args[1], "!=", ZERO), True))
        elif term.op == "^" and is_arithmetic(term) and term.args[1].value < 0:
            conditions.append((Fact(term.args[0], "!=", ZERO), True))
        elif term.op in FUNCTIONS and not FUNCTIONS[term.op].is_entire:
            conditions.append((Fact(ZERO, "<", term.args[0]), not FUNCTIONS[term.op].is_continuous))
        elif term.op == "Integral":
            conditions.append((Fact(ZERO, "<", of_kind("Continuous", term)), True))
    return list(dict.fromkeys(conditions))


def continuity(function: Expr, x: Expr) -> list[list[Fact]]:
    """Where one condition of each list holds, the function is continuous around x."""
    conditions = []
    for term in _varying(function, x):
        entry = FUNCTIONS.get(term.op)
        if term.op == "^" and not is_arithmetic(term):
            base, exponent = term.args  # a total power with a fixed exponent >= 0 is continuous everywhere
            fixed = [Fact(ZERO, "<=", exponent)] * (x.value not in exponent.variables)
            conditions.append([Fact(ZERO, "<", base), *fixed])
        elif term.op == "Integral":
            _of_integral(term, ZERO, ZERO, x)
        elif not (
            term is x or is_arithmetic(term) or (entry and (entry.is_continuous or not entry.is_entire))
        ):
            raise Rejected(f"{term.op} may jump")
    return conditions + [[fact] for fact, is_needed in regularity(function, x) if is_needed]
