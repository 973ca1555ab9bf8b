"""Each formula with the words around it, and the part that they give it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from verify.language.functions import CONSTANTS
from verify.reading.latex.clauses import DEFINING
from verify.reading.latex.heads import head_of
from verify.reading.latex.nodes import Node, at_commas, lists_in, split
from verify.reading.latex.reader import Parsed
from verify.reading.tex.events import Comment, Event, Formula, Mark
from verify.reading.tex.source import TexError

_FILLERS = (
    r"(?: (?:that|also|now|further|first|all|any|every|each|some|an?|the|fixed|given|arbitrary|positive"
    r"|real|reals|numbers?|integers?|constants?|parameters?|sufficiently|large|small|only))*"
)
_CUES = {
    "lasting": r"let|assume|assuming|assumptions?|suppose|supposing|fix|set|setting|put|define|denote"
    r"|take|taking|choose|choosing|pick|write|consider|given|hypothesis",
    "brief": r"if|when|whenever|unless|while|case(?: \w{1,4})?|conditions?|domain|range|regime|constraints?",
    "trailing": r"for|where|with|provided|such that|satisfying|satisfies|satisfy|as long as|subject to",
}
_CUE_PATTERNS = {kind: re.compile(rf"\b(?:{words}){_FILLERS}[ :,(]*$") for kind, words in _CUES.items()}
# "We can write ..." and "in this case, ..." are more often followed by a claim.
_WEAK = re.compile(r"^(write|consider|satisfies|satisfy|assumption|hypothesis|case|range|regime|while)|, *$")
_SENTENCE_END = re.compile(r"(?<!\be\.g)(?<!\bi\.e)(?<!\bcf)(?<!\bs\.t)(?<!\bresp)(?<!\beq)[.?!](?:\s|$)")
_BREAKS, _ENDS = ("paragraph", "item", "section"), ("begin", "end")
_JOINT = re.compile(rf"[ ,]*(?:be{_FILLERS})?[ ,]*((?:and|or){_FILLERS})?[ ,]*")


@dataclass(eq=False)
class Site:
    formula: Formula
    parsed: Parsed | None
    problem: TexError | None
    before: str  # the words of its sentence since the last formula
    sentence: int
    in_line: int = 1  # its number among the formulas of its line, or 0 if one from above reaches into it
    cue: str = ""  # a key of _CUES or "alternative", if the words make it a hypothesis


def sites(events: Sequence[Event], apart: frozenset[str]) -> Iterator[Site | Comment | Mark]:
    words, sentence, last = "", 0, None
    for event in events:
        if isinstance(event, Formula):
            site = _site(event, apart, " ".join(words.split()), sentence)
            site.cue = _cue(site, last if last and last.sentence == sentence else None)
            site.in_line = _in_line(event, last)
            words, last = "", site
            printed = [
                token.text for token in event.tokens[-40:] if len(token.text) == 1 and token.text != " "
            ]
            sentence += printed[-1:] == ["."]
            yield site
            continue
        if isinstance(event, Mark) and event.kind == "prose":
            *ended, words = _SENTENCE_END.split(f"{words} {event.text.lower().replace('~', ' ')}")
            words, sentence = words[-120:], sentence + len(ended)
        elif isinstance(event, Mark) and (event.kind in _BREAKS or (event.kind in _ENDS and event.text)):
            words, sentence = "", sentence + 1
        yield event


def _site(formula: Formula, apart: frozenset[str], before: str, sentence: int) -> Site:
    try:
        parsed = None if formula.problem else Parsed(formula.tokens, apart, formula.environment)
    except TexError as problem:
        return Site(formula, None, problem, before, sentence)
    return Site(formula, parsed, formula.problem, before, sentence)


def _in_line(formula: Formula, last: Site | None) -> int:
    source, line = formula.opening.source, formula.opening.line
    if not last or last.formula.opening.source is not source or source.line_at(last.formula.end - 1) < line:
        return 1
    return last.in_line + 1 if last.in_line and last.formula.opening.line == line else 0


def _cue(site: Site, last: Site | None) -> str:
    passages = site.parsed.passages if site.parsed else []
    is_plain = all(is_bound(each.nodes) or defined_by(each.nodes) for each in passages)
    for kind, pattern in _CUE_PATTERNS.items():
        if found := pattern.search(site.before):
            return kind if is_plain or not _WEAK.search(found[0]) else ""
    # "For x > 0 and y > 0" goes on, but "for x > 0, x^2 > 0" does not.
    joint = _JOINT.fullmatch(site.before)
    if not (last and last.cue and joint and passages and site.formula.environment == "$"):
        return ""
    if (joint[1] or "").startswith("or"):
        return "alternative"
    return last.cue if joint[1] or is_plain else ""


def _has_variable(nodes: list[Node]) -> bool:
    every = (node for each in lists_in(nodes) for node in each)
    return any(node.kind in ("name", "unknown") and node.text not in CONSTANTS for node in every)


def is_numerical(nodes: list[Node]) -> bool:
    return not _has_variable(nodes)


def is_bound(nodes: list[Node]) -> bool:
    """Such as n >= 3, x <= y or p in (0, 1), which no calculation can show."""
    sides = split(nodes, lambda node: node.kind == "relation")
    if any(node.text == "in" for node in nodes):
        sides = sides[:1]
    items = [item for side in sides for item in at_commas(side)]
    return not is_numerical(nodes) and all(is_numerical(item) or _is_name(item) for item in items)


def _is_name(nodes: list[Node]) -> bool:
    """|V| counts too, as the size of a set."""
    is_size = (
        len(nodes) == 3 and nodes[0].text[:1] == nodes[2].text[:1] == "|" and nodes[1].text[:1].isupper()
    )
    return is_size or ((head := head_of(nodes)) is not None and not head[1])


def defined_by(nodes: list[Node]) -> tuple[str, tuple[str, ...], list[Node]] | None:
    """The name, the parameters and the body, if the first link has the shape of a definition."""
    sign = next((node for node in nodes if node.kind == "relation"), None)
    if not sign or sign.text not in ("==", "←", *DEFINING):
        return None
    left, body = split(nodes, lambda node: node.kind == "relation")[:2]
    left, body = (body, left) if sign.text == "=:" else (left, body)
    head = head_of(left)
    if not head or left[0].kind == "function" or (head[0] in CONSTANTS and not _is_integer(body)):
        return None
    is_circular = any(
        node.kind == "name" and node.text == head[0] for each in lists_in(body) for node in each
    )
    return None if is_circular else (*head, body)


def _is_integer(nodes: list[Node]) -> bool:
    """Where e = 3 is written, e is hardly Euler's number."""
    return len(nodes) == 1 and nodes[0].kind == "number" and nodes[0].text.isdigit()
