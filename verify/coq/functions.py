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
}
