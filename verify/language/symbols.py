"""How a name is set in print, so that p_hat_t_minus_1_star looks as its author wrote it."""

import re
from typing import NamedTuple

_NAME = re.compile(
    r"([A-Za-z]+?)(?:_(hat|tilde|bar))?(?:([0-9]+)|_(?!(?:prime|star)(?:_|$))([A-Za-z0-9]\w*?))??((?:_prime)*|_star)"
)
_SUM = re.compile(r"[0-9]*[A-Za-z]?(_(plus|minus)_([0-9]+|[A-Za-z]))+")


class Symbol(NamedTuple):
    base: str
    accent: str = ""
    below: tuple[str, ...] = ()  # words, with + and - between them
    marks: tuple[str, ...] = ()  # "prime" or "star"
    is_size: bool = False  # of the set with this calligraphic letter


def symbol_of(name: str) -> Symbol:
    if re.fullmatch("card_[A-Z]", name):
        return Symbol(name[-1], is_size=True)
    if not (found := _NAME.fullmatch(name)):
        return Symbol(name)
    below = found[3] or found[4] or ""
    is_sum = _SUM.fullmatch(below) and not re.match("[0-9]+[A-Za-z]", below)
    words = below.replace("plus", "+").replace("minus", "-").split("_") if is_sum else [below] * bool(below)
    return Symbol(found[1], found[2] or "", tuple(words), tuple(found[5].split("_")[1:]))
