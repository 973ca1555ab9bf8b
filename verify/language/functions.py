"""The built-in functions and constants: their names, and how they are printed."""

from typing import NamedTuple


class Function(NamedTuple):
    arity: int
    latex: str = ""  # its name there
    fences: str = ""  # the two signs that are printed around its argument, in place of a name
    takes_more: bool = False  # f(a, b, c) stands for f(f(a, b), c)
    is_reserved: bool = False  # the name can be neither a variable nor defined anew


FUNCTIONS = {
    "e": Function(0, "e", is_reserved=True),
    "pi": Function(0, r"\pi", is_reserved=True),
    "sqrt": Function(1, r"\sqrt", is_reserved=True),
    "exp": Function(1, r"\exp", is_reserved=True),
    "ln": Function(1, r"\ln", is_reserved=True),
    "log2": Function(1, r"\log_{2}", is_reserved=True),
    "log10": Function(1, r"\log_{10}", is_reserved=True),
    "abs": Function(1, fences="||", is_reserved=True),
    "ceil": Function(1, fences="⌈⌉", is_reserved=True),
    "floor": Function(1, fences="⌊⌋", is_reserved=True),
    "erfc": Function(1, r"\mathrm{erfc}", is_reserved=True),
    "min": Function(2, r"\min", takes_more=True, is_reserved=True),
    "max": Function(2, r"\max", takes_more=True, is_reserved=True),
    "erf": Function(1, r"\mathrm{erf}"),
    "Phi": Function(1, r"\Phi"),
    "log": Function(2, r"\log", is_reserved=True),  # of a number, to a base
    **{name: Function(1, "\\" + name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{f"a{name}": Function(1, rf"\arc{name}") for name in ("sin", "cos", "tan")},
    **{f"a{name}": Function(1, rf"\mathrm{{ar{name}}}") for name in ("sinh", "cosh", "tanh")},
    "factorial": Function(1),
    "binomial": Function(2, r"\binom"),
}
# Written as sum(term, k, a, b), with the sign that is printed for each. An end may be inf or -inf.
RANGED = {"sum": "∑", "prod": "∏", "integral": "∫"}
RESERVED = frozenset(name for name, function in FUNCTIONS.items() if function.is_reserved)
CONSTANTS = tuple(name for name, function in FUNCTIONS.items() if not function.arity)
FENCES = {name: function.fences for name, function in FUNCTIONS.items() if function.fences}
