"""Takes one formula, or one comment for verify, from a document."""

import re

from verify.reading.tex.events import Comment, Formula
from verify.reading.tex.expander import Expander, written_out
from verify.reading.tex.macros import Table
from verify.reading.tex.source import (
    COMMENT,
    END_OF_ENVIRONMENT,
    END_OF_FILE,
    PARAGRAPH,
    UNCLOSED,
    UNOPENED,
    TexError,
    Token,
    refuse_lone_brace,
    tokenize,
)

DISPLAYS = re.compile(
    r"(equation|align|x*alignat|flalign|eqnarray|gather|multline|displaymath|math|dmath|IEEEeqnarray)\*?"
)
_COMMENT = re.compile(r"\s*([^\s\\$]*)\s*((?:[^%\\]|\\.)*)")


def read_comment(token: Token, table: Table) -> Comment:
    found = _COMMENT.match(token.source.text, token.start, token.end)
    assert found
    word, rest = found[1], found[2].strip()
    try:
        return Comment(token, word, rest, written_out(tokenize(token.source, *found.span(2)), table))
    except TexError as problem:
        return Comment(token, word, rest, [], problem)


class Body:
    """Reads to the end of one formula, whatever is wrong inside it."""

    def __init__(self, expander: Expander, opening: Token, environment: str, closing: str) -> None:
        self.expander, self.stream = expander, expander.stream
        self.opening, self.environment, self.closing = opening, environment, closing
        self.tokens: list[Token] = []
        self.comments: list[Comment] = []
        self.braces = self.environments = 0
        self.end = opening.end

    def read(self) -> Formula:
        problem, is_over = None, False
        while not is_over and self.stream:
            try:
                is_over = (token := self.expander.next()) is None or self.step(token)
            except TexError as error:
                problem, is_over = problem or error, error.token is self.opening
        return Formula(self.tokens, self.opening, self.end, self.environment, problem)

    def step(self, token: Token) -> bool:
        """Whether the formula has ended."""
        text = token.text
        if text in (PARAGRAPH, END_OF_FILE):
            self.stream.push([token])
            raise TexError(self.opening, "this formula is never closed")
        if token.source is self.opening.source:
            self.end = max(self.end, token.end)
        if text in (r"\begin", r"\end"):
            return self.inner_environment(token)
        if text == self.closing and (not self.braces or text != "$"):
            if text == "$" and self.environment == "[" and self.stream.peek() == "$":
                self.step(self.stream.stack.pop().spelt(" "))
            return True
        if text == END_OF_ENVIRONMENT:  # of one that began inside the formula
            return False
        if text == COMMENT:
            self.comments.append(read_comment(token, self.expander.table))
        elif text in (UNCLOSED, UNOPENED):
            refuse_lone_brace(token)
        elif text == "}" and not self.braces:
            raise TexError(token, "this } closes nothing in its formula")
        else:
            self.braces += (text == "{") - (text == "}")
            self.tokens.append(token)
        return False

    def inner_environment(self, token: Token) -> bool:
        letters = self.stream.argument(token)
        name, is_end = "".join(each.text for each in letters).strip(), token.text == r"\end"
        whole = [token, token.spelt("{"), *letters, token.spelt("}")]
        if letters and letters[-1].source is self.opening.source:
            self.end = max(self.end, letters[-1].end + (not letters[-1].depth))
        macro = self.expander.table.macros.get(f"{token.text[1:]} {name}")
        if macro and not DISPLAYS.fullmatch(name):
            self.stream.push([token.spelt(END_OF_ENVIRONMENT)] * is_end)
            self.expander.apply(token, macro)
        elif is_end and not self.environments:
            if self.closing == r"\end" and DISPLAYS.fullmatch(name):
                return True
            self.stream.push(whole)
            raise TexError(self.opening, "this formula is never closed")
        else:
            self.environments += -1 if is_end else 1
            self.tokens += whole
        return False
