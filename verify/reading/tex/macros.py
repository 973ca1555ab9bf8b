"""An author's macros: what they are, and the commands that define them."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from verify.reading.tex.source import COMMENT, Source, TexError, Token, spelling, tokenize
from verify.reading.tex.stream import Stream

TRUE, FALSE, NO_VALUE = r"\BooleanTrue", r"\BooleanFalse", r"\NoValue"


class Parameter(NamedTuple):
    kind: str = "plain"  # or "optional", "star", "until"
    texts: tuple[str, ...] = ()  # the default, or the ending


class Macro(NamedTuple):
    body: tuple[str, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    prefix: tuple[str, ...] = ()  # what must follow its name
    built_in: str = ""  # \let made it a copy of this command, whatever that name means later
    doubt: str = ""  # why its meaning is not known

    def arguments(self, use: Token, stream: Stream) -> list[list[Token]]:
        if not all(map(stream.accept, self.prefix)):
            raise TexError(use, f"this use of {use.text} does not match its definition")
        return [_argument(parameter, use, stream) for parameter in self.parameters]

    def written_out(self, use: Token, arguments: Sequence[list[Token]]) -> list[Token]:
        made: list[Token] = []
        texts = iter(self.body)
        for text in texts:
            if text == "#" and (text := next(texts, "#")) in "123456789"[: len(arguments)]:
                made += arguments[int(text) - 1]
            else:
                made.append(Token(text, use.source, use.start, use.end, use.depth + 1))
        return made


def _argument(parameter: Parameter, use: Token, stream: Stream) -> list[Token]:
    if parameter.kind == "star":
        return [use.spelt(TRUE if stream.accept("*") else FALSE)]
    if parameter.kind == "until":
        return stream.until(use, parameter.texts)
    if parameter.kind == "optional":
        given = stream.optional(use)
        return [use.spelt(text) for text in parameter.texts] if given is None else given
    return stream.argument(use)


class Table:
    """A definition ends with the group or the environment in which it was made."""

    def __init__(self) -> None:
        self.macros: dict[str, Macro] = {}
        self._hidden: list[dict[str, Macro | None]] = []

    def enter(self) -> None:
        self._hidden.append({})

    def leave(self) -> None:
        for name, macro in self._hidden.pop().items() if self._hidden else ():
            if macro is None:
                self.macros.pop(name, None)
            else:
                self.macros[name] = macro

    def define(self, name: str, macro: Macro, is_global: bool = False) -> None:
        if is_global:
            for hidden in self._hidden:
                hidden.pop(name, None)
        elif self._hidden:
            self._hidden[-1].setdefault(name, self.macros.get(name))
        self.macros[name] = macro


Defined = Iterator[tuple[str, Macro]]


def _texts(tokens: Sequence[Token]) -> tuple[str, ...]:
    return tuple(token.text for token in tokens if token.text != COMMENT)


def _spelt(text: str) -> tuple[str, ...]:
    return _texts(tokenize(Source(text)))


def _counted(use: Token, stream: Stream) -> tuple[Parameter, ...]:
    count = spelling(stream.optional(use) or []) or "0"
    if not re.fullmatch("[0-9]", count):
        raise TexError(use, f"{use.text} needs a number of arguments from 0 to 9")
    default = stream.optional(use)
    first = Parameter() if default is None else Parameter("optional", _texts(default))
    return (first, *[Parameter()] * 8)[: int(count)]


def _command(use: Token, stream: Stream, table: Table) -> Defined:
    stream.accept("*")
    name, parameters = stream.name(use), _counted(use, stream)
    body = _texts(stream.argument(use))
    if use.text != r"\providecommand" or name not in table.macros:
        yield name, Macro(body, parameters)


def _environment(use: Token, stream: Stream, _: Table) -> Defined:
    stream.accept("*")
    name, parameters = stream.name(use), _counted(use, stream)
    yield f"begin {name}", Macro(_texts(stream.argument(use)), parameters)
    yield f"end {name}", Macro(_texts(stream.argument(use)))


def _def(use: Token, stream: Stream, table: Table) -> Defined:
    name = stream.token(use).text
    pattern = stream.until(use, ["{"])
    body = _texts(stream.group(use))
    pieces: list[list[str]] = [[]]
    for text in _texts(pattern):
        if text == "#":
            pieces.append([])
        else:
            pieces[-1].append(text)
    parameters = (Parameter("until", tuple(each[1:])) if each[1:] else Parameter() for each in pieces[1:])
    is_early = use.text in (r"\edef", r"\xdef") and any(text in table.macros for text in body)
    doubt = f"it is made with {use.text}" if is_early else ""
    yield name, Macro(body, tuple(parameters), tuple(each for each in pieces[0] if each != " "), doubt=doubt)


def _let(use: Token, stream: Stream, table: Table) -> Defined:
    name = stream.name(use)
    stream.accept("=")
    other = stream.stack.pop().text if stream.peek() == r"\par" else stream.name(use)
    yield name, table.macros.get(other) or Macro(built_in=other or r"\relax")


def _operator(use: Token, stream: Stream, _: Table) -> Defined:
    stream.accept("*")
    yield stream.name(use), Macro((r"\operatorname", "{", *_texts(stream.argument(use)), "}"))


def _paired(use: Token, stream: Stream, _: Table) -> Defined:
    name, has_body = stream.name(use), use.text.endswith("X")
    count = len(_counted(use, stream)) if has_body else 1
    left, right = _texts(stream.argument(use)), _texts(stream.argument(use))
    inner = _texts(stream.argument(use)) if has_body else ("#", "1")
    # The star and the size come first.
    shifted = [
        str(int(text) + 2) if before == "#" and text in "1234567" else text
        for before, text in zip(("", *inner), inner, strict=False)
    ]
    parameters = (Parameter("star"), Parameter("optional"), *[Parameter()] * count)
    yield name, Macro((r"\left", *left, *shifted, r"\right", *right), parameters)


def _document_command(use: Token, stream: Stream, _: Table) -> Defined:
    name, signature, body = stream.name(use), Stream(stream.argument(use)), _texts(stream.argument(use))
    kinds = {"m": Parameter(), "s": Parameter("star"), "o": Parameter("optional", (NO_VALUE,))}
    parameters = []
    while signature:
        letter = signature.stack.pop().text
        if letter == "O":
            parameters.append(Parameter("optional", _texts(signature.argument(use))))
        elif letter in kinds:
            parameters.append(kinds[letter])
        elif letter not in " +!":
            yield name, Macro(doubt=f"it has an argument of type {letter}")
            return
    yield name, Macro(body, tuple(parameters))


def _switch(use: Token, stream: Stream, _: Table) -> Defined:
    name = stream.name(use)
    yield name, Macro(built_in=r"\iffalse")
    for value in ("true", "false"):
        yield f"\\{name[3:]}{value}", Macro((r"\let", name, rf"\if{value}"))


def _opaque(use: Token, stream: Stream, _: Table) -> Defined:
    yield stream.name(use), Macro(doubt=f"it is made with {use.text}")


DEFINERS: dict[str, Callable[[Token, Stream, Table], Defined]] = {
    **dict.fromkeys(_spelt(r"\newcommand\renewcommand\providecommand\DeclareRobustCommand"), _command),
    **dict.fromkeys(_spelt(r"\newrobustcmd\renewrobustcmd"), _command),
    **dict.fromkeys(_spelt(r"\newenvironment\renewenvironment"), _environment),
    **dict.fromkeys(_spelt(r"\def\gdef\edef\xdef"), _def),
    **dict.fromkeys(_spelt(r"\let\LetLtxMacro\NewCommandCopy"), _let),
    **dict.fromkeys(_spelt(r"\DeclarePairedDelimiter\DeclarePairedDelimiterX"), _paired),
    **{rf"\{verb}DocumentCommand": _document_command for verb in ("New", "Renew", "Provide", "Declare")},
    **dict.fromkeys(_spelt(r"\DeclarePairedDelimiterXPP\DeclareMathSymbol\newcommandx\mathchardef"), _opaque),
    r"\DeclareMathOperator": _operator,
    r"\newif": _switch,
}
