"""The built-in functions and constants: their names, and how they are printed."""

from typing import NamedTuple


class Function(NamedTuple):
    arity: int
    latex: str = ""  # its name there
    fences: str = ""  # the two signs that are printed around its argument, in place of a name
    takes_more: bool = False  # f(a, b, c) stands for f(f(a, b), c)


FUNCTIONS = {
    "e": Function(0, "e"),
    "pi": Function(0, r"\pi"),
    "sqrt": Function(1, r"\sqrt"),
    "exp": Function(1, r"\exp"),
    "ln": Function(1, r"\ln"),
    "log2": Function(1, r"\log_{2}"),
    "log10": Function(1, r"\log_{10}"),
    "abs": Function(1, fences="||"),
    "ceil": Function(1, fences="⌈⌉"),
    "floor": Function(1, fences="⌊⌋"),
    "erfc": Function(1, r"\mathrm{erfc}"),
    "min": Function(2, r"\min", takes_more=True),
    "max": Function(2, r"\max", takes_more=True),
}
CONSTANTS = tuple(name for name, function in FUNCTIONS.items() if not function.arity)
FENCES = {name: function.fences for name, function in FUNCTIONS.items() if function.fences}
