"""Tells plain text from LaTeX, and lets the two meet in one claim."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from verify.language.expression import Expr
from verify.language.statement import Chain
from verify.reading.conditions import Conditions
from verify.reading.names import folded_name, is_name, plain_name
from verify.reading.plain.parser import parse_claim, parse_conditions, parse_expression
from verify.reading.plain.reading import standing_alone
from verify.reading.plain.tokens import tokenize
from verify.reading.scope import PLAIN, Scope
from verify.reading.terms import FormulaError
from verify.reading.written import Written


def is_latex(text: str) -> bool:
    return re.search(r"[\\{}]|^\s*\$", text) is not None


def written(text: str, apart: frozenset[str] = frozenset()) -> Written:
    if not is_latex(text):
        return PlainText(text)
    from verify.reading.latex.text import LatexText  # 0.02 s, which a plain formula does without

    return LatexText.pasted(text, apart)


def name_in(text: str, scope: Scope = PLAIN) -> str:
    r"""The name of a variable, which may be typed as \beta or n_{0}."""
    return written(text, scope.apart).head(scope)[0] if is_latex(text) else plain_name(text.strip())


def variants_in(texts: Iterable[str]) -> frozenset[str]:
    r"""\varepsilon is epsilon, unless \epsilon is used too."""
    commands = {name for text in texts for name in re.findall(r"(?<=\\)[a-z]+|\*", text)}
    stars = [r"\star"] * ("star" in commands and bool(commands & {"*", "ast"}))
    return frozenset(
        [*stars, *(name for name in commands if name.startswith("var") and name[3:] in commands)]
    )


def spelling_of(texts: Sequence[str]) -> dict[str, str]:
    """LaTeX's x_{1} is the x_1 of the plain formulas beside it, unless they have an x1."""
    names: set[str] = set()
    if any(map(is_latex, texts)):
        for text in texts:
            with suppress(FormulaError):
                names |= set() if is_latex(text) else PlainText(text).names(PLAIN)
    return {folded_name(name): name for name in sorted(names) if folded_name(name) not in names}


class PlainText(Written):
    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, tokenize(text)

    def names(self, scope: Scope) -> frozenset[str]:
        names = {token.text for token in self.tokens if token.kind == "name"}
        return frozenset(names | {name[4:] for name in names if re.fullmatch("log_[A-Za-z]", name)})

    def alone(self) -> frozenset[str]:
        return standing_alone(self.tokens)

    def head(self, scope: Scope) -> tuple[str, tuple[str, ...]]:
        match = re.fullmatch(r"([^()]*)(?:\(([^()]*)\)\s*)?", self.text)
        parts = [match[1], *(match[2].split(",") if match[2] is not None else [])] if match else [""]
        names = [plain_name(part.strip()) for part in parts]
        if not all(map(is_name, names)):
            raise FormulaError("expected a name")
        return names[0], tuple(names[1:])

    def term(self, scope: Scope, parameters: Sequence[str] = ()) -> Expr:
        return parse_expression(self.text, scope)

    def conditions(self, scope: Scope) -> Conditions:
        return parse_conditions(self.text, scope)

    def claim(self, scope: Scope) -> tuple[Chain, Conditions]:
        return parse_claim(self.text, scope)
