"""The tokens that are still to be read, and the ways in which TeX takes an argument from them."""

from collections.abc import Sequence

from verify.reading.tex.source import COMMENT, END_OF_FILE, PARAGRAPH, TexError, Token, refuse_lone_brace

_LONGEST_DELIMITED = 5_000  # tokens; a closing bracket that is missing must not cost a whole file each time


class Stream:
    def __init__(self, tokens: Sequence[Token] = ()) -> None:
        self.stack = list(reversed(tokens))

    def __bool__(self) -> bool:
        return bool(self.stack)

    def push(self, tokens: Sequence[Token]) -> None:
        self.stack += reversed(tokens)

    def peek(self) -> str:
        return self.stack[-1].text if self.stack else ""

    def accept(self, text: str) -> bool:
        """Takes that token if it is next, spaces aside."""
        position = len(self.stack) - 1
        while position >= 0 and self.stack[position].text == " ":
            position -= 1
        if position < 0 or self.stack[position].text != text:
            return False
        del self.stack[position:]
        return True

    def token(self, user: Token) -> Token:
        """The next one that is no space. `user` is the command that needs it."""
        while self.peek() == " ":
            self.stack.pop()
        if self.peek() == COMMENT:
            raise TexError(
                self.stack[-1], f"a comment for verify cannot stand before an argument of {user.text}"
            )
        if self.peek() in ("", "}", END_OF_FILE, PARAGRAPH):
            raise TexError(user, f"{user.text} lacks an argument")
        refuse_lone_brace(token := self.stack.pop())
        return token

    def argument(self, user: Token) -> list[Token]:
        token = self.token(user)
        return self.group(token) if token.text == "{" else [token]

    def name(self, user: Token) -> str:
        return "".join(token.text for token in self.argument(user)).strip()

    def group(self, opening: Token) -> list[Token]:
        """What stands between a brace that was just taken and its partner."""
        depth = 1
        for position in range(len(self.stack) - 1, -1, -1):
            text = self.stack[position].text
            depth += (text == "{") - (text == "}")
            if not depth:
                return self._cut(position, 1)
        raise TexError(opening, "this { is never closed")

    def optional(self, user: Token) -> list[Token] | None:
        return self.until(user, ["]"]) if self.accept("[") else None

    def until(self, user: Token, ending: Sequence[str]) -> list[Token]:
        """What stands before `ending`, outside all braces. The ending is taken too."""
        depth, top, backwards = 0, len(self.stack), list(reversed(ending))
        for position in range(top - 1, max(-1, top - _LONGEST_DELIMITED), -1):
            last = position - len(ending) + 1
            if (
                not depth
                and last >= 0
                and [each.text for each in self.stack[last : position + 1]] == backwards
            ):
                return self._cut(last, len(ending))
            text = self.stack[position].text
            depth += (text == "{") - (text == "}")
            if depth < 0 or text == END_OF_FILE:
                break
        raise TexError(user, f"{user.text} lacks its closing {''.join(ending)}")

    def _cut(self, position: int, dropped: int) -> list[Token]:
        taken = self.stack[position + dropped :][::-1]
        del self.stack[position:]
        return taken
