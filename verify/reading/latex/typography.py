"""Commands that set sizes and spaces, and say nothing else."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence

from verify.reading.latex import vocabulary as words
from verify.reading.latex.nodes import Node
from verify.reading.tex.source import TexError, Token, spelling
from verify.reading.tex.stream import Stream

_LENGTH = re.compile(r"[-+]?[0-9.]+ ?(mu|em|ex|pt|cm|mm|in)")


class Typography(ABC):
    def __init__(self, tokens: Sequence[Token], depth: int) -> None:
        self.stream, self.depth = Stream(tokens), depth
        self.nodes: list[Node] = []
        self.space = 0

    @abstractmethod
    def inner(self, tokens: Sequence[Token]) -> list[Node]: ...

    def add(self, kind: str, text: str, token: Token, *parts: list[Node], note: str = "") -> None:
        self.extend([Node(kind, text, token, parts, self.space, note)])

    def extend(self, nodes: list[Node]) -> None:
        if nodes:
            self.nodes += [nodes[0]._replace(space=max(self.space, nodes[0].space)), *nodes[1:]]
            self.space = 0

    def layout(self, token: Token) -> bool:
        text, stream = token.text, self.stream
        if text in words.SIZES:
            self.sized(token)
        elif text in words.DROPPED:
            stream.accept("*")
            if text in (r"\MoveEqLeft", r"\color", r"\todo", r"\rule"):
                stream.optional(token)
            for _ in range(words.DROPPED[text]):
                stream.argument(token)
        elif text == "\\\\":
            stream.accept("*")
            if stream.peek() == "[" and re.match(r"\[ ?-?[0-9.\\][^,]*\]", spelling(stream.stack[:-16:-1])):
                stream.optional(token)
            self.add("row", " ", token)
        elif text in (r"\hspace", r"\mspace", r"\hskip", r"\kern", r"\mkern", r"\mskip"):
            self.skip(token)
        else:
            return text in words.SILENT
        return True

    def skip(self, token: Token) -> None:
        self.stream.accept("*")
        if self.stream.peek() == "{":
            length = spelling(self.stream.argument(token))
        elif found := _LENGTH.match("".join(each.text for each in self.stream.stack[:-12:-1])):
            length = found[0]
            del self.stream.stack[-len(length) :]
        else:
            raise TexError(token, f"{token.text} lacks a length")
        if not re.match(r"-|.*mu|0?\.\d+ ?e[mx]|\d(\.\d*)? ?pt|[01] ?(mm|ex)", length):
            self.add("gap", " ", token)
        self.space = 2

    def sized(self, token: Token) -> None:
        side, fence = words.SIZES[token.text], self.stream.argument(token)
        nodes = [] if spelling(fence) == "." else self.inner(fence)
        if nodes and nodes[0].text in ("<", ">"):
            nodes = [Node("sign", "⟨⟩"[nodes[0].text == ">"], token)]
        elif nodes and nodes[0].is_sign("|"):
            nodes = [nodes[0]._replace(text="|" + side)]
        self.extend(nodes)
