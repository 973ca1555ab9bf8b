r"""\iffalse and its relatives."""

import operator
import re

from verify.reading.tex.macros import FALSE, NO_VALUE, TRUE, Macro, Table
from verify.reading.tex.source import END_OF_FILE, TexError, Token, spelling
from verify.reading.tex.stream import Stream

_OF_TEX = re.compile(
    r"\\if(true|false|x|num|dim|odd|case|cat|defined|csname|[mhv]mode|inner|void|[hv]box|eof|pdf|@.*|\w*[tT]e[xX])?"
)
_COMPARISONS = {"<": operator.lt, "=": operator.eq, ">": operator.gt}
_ARGUMENT_TESTS = {"Boolean": lambda text: text == TRUE, "NoValue": NO_VALUE.__eq__, "Value": NO_VALUE.__ne__}
CHOOSERS = {
    rf"\If{test}{branches}": (test, branches) for test in _ARGUMENT_TESTS for branches in ("TF", "T", "F")
}


class Conditionals:
    """Where a test cannot be decided, both branches are read."""

    def __init__(self, stream: Stream, table: Table) -> None:
        self.stream, self.table = stream, table
        self.decided: list[bool] = []  # for each open conditional

    @property
    def in_doubt(self) -> bool:
        return not all(self.decided)

    def opens(self, text: str) -> bool:
        macro = self.table.macros.get(text)
        return _OF_TEX.fullmatch(macro.built_in if macro else text) is not None

    def begin(self, token: Token, in_formula: bool) -> bool:
        """Whether the test was decided."""
        truth = self._truth(token, in_formula)
        if truth is not False or self._skip(token, r"\else") == r"\else":
            self.decided.append(truth is not None)
        return truth is not None

    def end(self, token: Token) -> None:
        r"""At \else or \fi."""
        if self.decided and (token.text == r"\fi" or self.decided[-1]):
            self.decided.pop()
            if token.text == r"\else":
                self._skip(token, r"\fi")

    def choose(self, token: Token) -> list[Token]:
        r"""The branch that \IfBooleanTF or a relative takes."""
        test, branches = CHOOSERS[token.text]
        value = spelling(self.stream.argument(token)) or FALSE
        bodies = {branch: self.stream.argument(token) for branch in branches}
        return bodies.get("T" if _ARGUMENT_TESTS[test](value) else "F", [])

    def _truth(self, token: Token, in_formula: bool) -> bool | None:
        macros = self.table.macros
        match token.text:
            case r"\iftrue" | r"\iffalse":
                return token.text == r"\iftrue"
            case r"\ifmmode":
                return in_formula
            case r"\ifdefined":
                return True if self.stream.token(token).text in macros else None
            case r"\ifx":
                first, second = (macros.get(self.stream.token(token).text) for _ in range(2))
                return first == second if first and second else None
            case r"\if" if self.stream.peek() == "0":  # a common way to comment out
                self.stream.stack.pop()
                return self.stream.peek() == "0" and bool(self.stream.stack.pop())
            case r"\ifnum":
                return self._comparison()
        return None

    def _comparison(self) -> bool | None:
        text, taken = "", 0
        for token in reversed(self.stream.stack[-12:]):
            piece = "".join(self.table.macros.get(token.text, Macro((token.text,))).body) or "?"
            if re.fullmatch(r".*[<=>] *[0-9]+", text) and not piece.isdigit():
                break
            text, taken = text + piece, taken + 1
        if not (found := re.fullmatch(r" *([0-9]{1,9}) *([<=>]) *([0-9]{1,9})", text)):
            return None
        del self.stream.stack[-taken:]
        return bool(_COMPARISONS[found[2]](int(found[1]), int(found[3])))

    def _skip(self, opening: Token, ending: str) -> str:
        depth, before = 0, ""
        while self.stream.peek() not in ("", END_OF_FILE):
            text = self.stream.stack.pop().text
            if not depth and text in (ending, r"\fi"):
                return text
            if text[0] == "\\":
                depth += (self.opens(text) and before != r"\newif") - (text == r"\fi")
            before = text
        raise TexError(opening, rf"this {opening.text} has no \fi, so the rest of the file is left out")
