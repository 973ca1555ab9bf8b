r"""Words inside a formula: a name such as \text{cost}, a remark, or the start of a condition."""

import re
from collections.abc import Callable, Sequence

from verify.reading.latex.nodes import Node
from verify.reading.latex.vocabulary import GAPS, REFERENCES, THIN_SPACES
from verify.reading.tex.source import Token

_PHRASES = {
    "eventually": r"for (all |every |any )?(sufficiently )?large( enough)?",
    "exists": r"for some( (positive|absolute|universal))*( constants?)?",
    "and": r"and|also|while",
    "condition": r"(and |valid |holds )?(for( all| every| any| each)?|if|when(ever)?|where|with"
    r"|provided( that)?|as long as|so long as|assuming( that)?|given|such that|s\.t)",
    "hence": r"(and )?(then|hence|thus|so|therefore|so that|i\.e|that is|we have|we get)",
    "reason": r"(by|since|because|using|use|from|via|due|see|cf"
    r"|as (desired|required|claimed|above|before|in))\b.*"
    r"|as|.*\b(inequality|lemma|theorem|definition|hypothesis|assumption)\b.*",
    # It narrows the claim in a way that no formula says.
    "limit": r".*\b(for|if|when(ever)?|unless|otherwise|else|prob\w*|almost|large|small|even|odd"
    r"|prime|some|not|w\.?h?\.?p|a\.[se]|i\.o|mod(ulo)?|up to|in|on|as|subject|eventually)\b.*",
}
_KEYWORDS = re.compile(
    r"for|if|and|or|where|when|whenever|with|by|since|because|as|then|hence|thus|so|otherwise"
)


def phrase_kind(text: str) -> str:
    """A key of _PHRASES, or "" for other prose."""
    text = " ".join(text.lower().split()).strip(" ,.;:()[]")
    return next((kind for kind, pattern in _PHRASES.items() if re.fullmatch(pattern, text)), "")


def prose_nodes(
    command: Token, tokens: Sequence[Token], mathematics: Callable[[Sequence[Token]], list[Node]]
) -> list[Node]:
    """The argument of a command for text, which may hold formulas of its own."""
    runs: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in ("$", r"\(", r"\)"):
            runs.append([])
        else:
            runs[-1].append(token)
    if (any(token.text in (r"\boldmath", r"\bf") for token in tokens) or command.text == r"\textbf") and (
        len("".join(map(_text, runs)).strip()) < 2 or len(runs) > 1
    ):
        return [Node("font", "bold", command, (mathematics(runs[len(runs) > 1]),))]
    nodes: list[Node] = []
    for position, run in enumerate(runs):
        nodes += mathematics(run) if position % 2 else _words(command, run, len(runs) == 1, mathematics)
    return nodes


def _text(tokens: Sequence[Token]) -> str:
    pieces = {"{": "", "}": "", r"\_": "_", **dict.fromkeys([*THIN_SPACES, *GAPS], " ")}
    pieces |= dict.fromkeys(REFERENCES, " by ")
    return "".join(pieces.get(token.text, "" if token.is_command else token.text) for token in tokens)


def _words(
    command: Token, tokens: list[Token], is_whole: bool, mathematics: Callable[[Sequence[Token]], list[Node]]
) -> list[Node]:
    text = _text(tokens)
    word = text.strip()
    if word in ("", ".", ",", ";"):
        is_lost = any(each.is_command and each.text not in (*THIN_SPACES, *GAPS) for each in tokens)
        return mathematics(tokens) if is_lost or word else []
    if word == "or":
        return [Node("relation", "or", command)]
    is_name = re.fullmatch(r"[A-Za-z_][A-Za-z0-9_-]*", text) and not _KEYWORDS.fullmatch(text)
    if is_whole and is_name:
        letters = [Node("letter", letter.replace("-", "_"), command) for letter in text]
        return [Node("font", "rm", command, (letters,))]
    if is_whole and re.fullmatch(r"[0-9.]+", word):
        return mathematics(tokens)
    return [Node("text", text, command)]
