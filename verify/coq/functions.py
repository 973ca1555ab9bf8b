"""One entry for each operation of the language: all that the export to Coq knows of it.

In the library, Terms.v gives each constructor its value, and Table.v its enclosure and its derivative.
"""

from dataclasses import dataclass

SUM, PRODUCT, SIGNED, POWER, APPLICATION, ATOM = range(6)  # how tightly Coq binds


@dataclass(frozen=True)
class Function:
    constructor: str  # in a certificate
    written: str  # in a theorem
    infix: int | None = None  # its level, if it stands between its arguments
    is_partial: bool = False  # a theorem then also says that it is used within its domain
    domain: str = ""  # for an abbreviation, whose domain the library states itself


FUNCTIONS = {
    "e": Function("E", "exp 1"),
    "pi": Function("Pi", "PI"),
    "neg": Function("Neg", "Ropp"),
    "+": Function("Add", "+", infix=SUM),
    "-": Function("Sub", "-", infix=SUM),
    "*": Function("Mul", "*", infix=PRODUCT),
    "/": Function("Div", "/", infix=PRODUCT, is_partial=True),
    "^": Function("Pow", "power", is_partial=True),
    "sqrt": Function("Sqrt", "sqrt", is_partial=True),
    "exp": Function("Exp", "exp"),
    "ln": Function("Ln", "ln", is_partial=True),
    "log2": Function("Log2", "log2", is_partial=True),
    "log10": Function("Log10", "log10", is_partial=True),
    "abs": Function("Abs", "Rabs"),
    "min": Function("Min", "Rmin"),
    "max": Function("Max", "Rmax"),
    "ceil": Function("Ceil", "ceil"),
    "floor": Function("Floor", "floor"),
    "erfc": Function("Erfc", "erfc"),
    "sin": Function("Sin", "sin"),
    "cos": Function("Cos", "cos"),
    "atan": Function("Atan", "atan"),
    "factorial": Function("Factorial", "factorial", is_partial=True),
    "binomial": Function("Binomial", "binomial", is_partial=True),
    # The kernel only abbreviates these. Abbreviations.v has them, and Written.v the logarithm.
    "log": Function("Log", "log", is_partial=True, domain="(0 < {0} /\\ {0} <> 1)"),
    "erf": Function("Erf", "erf"),
    "Phi": Function("NormalBelow", "Phi"),
    "tan": Function("Tan", "tan", is_partial=True, domain="cos {0} <> 0"),
    "asin": Function("Asin", "arcsin", is_partial=True, domain="-1 <= {0} <= 1"),
    "acos": Function("Acos", "arccos", is_partial=True, domain="-1 <= {0} <= 1"),
    "sinh": Function("Sinh", "sinh"),
    "cosh": Function("Cosh", "cosh"),
    "tanh": Function("Tanh", "tanh"),
    "asinh": Function("Asinh", "arcsinh"),
    "acosh": Function("Acosh", "arccosh", is_partial=True, domain="1 <= {0}"),
    "atanh": Function("Atanh", "arctanh", is_partial=True, domain="-1 < {0} < 1"),
}
RANGES = {
    "sum": Function("SumOf", "sum_over"),
    "prod": Function("ProductOf", "product_over"),
    "integral": Function("IntegralOf", "integral"),
}
RELATIONS = {
    "<": "Less",
    "<=": "AtMost",
    "==": "Equal",
    "!=": "Unequal",
    "integer": "Integer",
    "power": "HasPower",
    "no-power": "NoPower",
}
