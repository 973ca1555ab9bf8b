"""Letters in a row: a product, or a word that was typed without its backslash."""

import re
from itertools import pairwise

from verify.reading.latex.nodes import Node, lists_in
from verify.reading.latex.vocabulary import FUNCTIONS, VARIANTS, WORDS
from verify.reading.names import GREEK

_DIFFERENTIALS = frozenset([*"xyztsuvrSWBV", "theta", "mu", "lambda", "phi", "omega", "tau"])
_COUNTERS = frozenset([*"ijklmnstdK", "ell"])
_FUNCTION_FIRST = re.compile(r"(log|ln|sin|cos|tan|exp|sqrt|max|min).")


def with_words(nodes: list[Node]) -> list[Node]:
    """Each letter becomes a name. The first of a row that may be a word carries that word as its note."""
    made: list[Node] = []
    position = 0
    while position < len(nodes):
        node, end = nodes[position], position + 1
        if node.kind != "letter":
            made.append(node)
            position = end
            continue
        while _is_latin(node) and end < len(nodes) and _is_latin(nodes[end]) and not nodes[end].space:
            end += 1
        run = [each._replace(kind="name") for each in nodes[position:end]]
        word, following = "".join(each.text for each in run), nodes[end : end + 2]
        if len(run) > 1 and word in FUNCTIONS and (following or word != "ln") and word != "lg":
            run = [node._replace(kind="function", text=FUNCTIONS[word])]
        elif len(run) > 2 and (word in GREEK or word == "eps"):
            run = [node._replace(kind="name", text="epsilon" if word == "eps" else word)]
        elif len(run) > 1 and not (made and made[-1].kind == "number" and len(run) < 5 and _is_plain(word)):
            run[0] = run[0]._replace(note=f"row {word}")
        if _is_index(run[-1], following):
            run[-1], end = run[-1]._replace(text=run[-1].text + following[0].text, note="joined"), end + 1
        made += run
        position = end
    return made


def _is_plain(word: str) -> bool:
    return word not in WORDS and not _FUNCTION_FIRST.match(word)


def _is_latin(node: Node) -> bool:
    return node.kind == "letter" and len(node.text) == 1 and node.token.text.isascii()


def _is_index(letter: Node, following: list[Node]) -> bool:
    """x1 is x_1, since nobody writes a factor so. But n2^n is a product."""
    if not following or following[0].kind != "number" or following[0].space or len(letter.text) > 1:
        return False
    is_raised = following[-1].kind == "sup" and following[0].text not in ("0", "1")
    return following[0].text.isdigit() and not is_raised


def standing_alone(nodes: list[Node]) -> set[str]:
    """The names that occur without a bracket after them, and not only inside a possible word.

    The n of E_n is a number. The f of L_f may be none, so it is there only as _f, a letter that is in use.
    """
    names: set[str] = set()
    for each in lists_in(nodes):
        hidden = 0
        for position, node in enumerate(each):
            if node.note.startswith("row ") and _may_be_word(node.note[4:]):
                hidden = len(node.note) - 4
            following = next(
                (other for other in each[position + 1 : position + 3] if other.kind != "sup"), None
            )
            is_applied = following is not None and following.is_fence("()", "[]", "{}")
            if node.note in ("word", "upright") and following is not None:
                is_applied |= following.kind not in ("sign", "relation", "gap", "row", "tab", "text")
            if node.kind == "name" and not is_applied and hidden <= 0 and not _is_prefix(each, position):
                names |= {node.text, *(each if each in _COUNTERS else "_" + each for each in node.indices)}
            hidden -= node.kind == "name"
    return names


def word_at(node: Node, alone: frozenset[str]) -> str:
    """The word that starts here, if these letters should not be taken for a product."""
    word = node.note[4:] if node.note.startswith("row ") else ""
    if word in WORDS:
        return "" if len(word) == 2 and alone >= set(word) else word
    # Letters that are variables elsewhere in the claim are variables here too.
    known = sum(letter in alone or "_" + letter in alone for letter in word)
    is_word = _may_be_word(word) and known < (1 if len(word) == 3 else len(word) - 1)
    return word if is_word or _FUNCTION_FIRST.match(word) else ""


def _may_be_word(word: str) -> bool:
    if word in WORDS or word in GREEK:
        return True
    if len(word) < 3 or all(0 < ord(b) - ord(a) < 3 for a, b in pairwise(word)):
        return False
    # A constant C before other letters makes no word of them.
    return word.isupper() or len(word) > 4 or bool(re.search("[aeiou]", word) and word[1:].islower())


def _is_prefix(nodes: list[Node], position: int) -> bool:
    following = nodes[position + 1] if position + 1 < len(nodes) else None
    if not following or following.kind != "name" or following.space > 1:
        return False
    letter = re.split("[_0-9]", following.text)[0]
    return (nodes[position].text == "d" and letter in _DIFFERENTIALS) or (
        nodes[position].text == "Delta" and len(letter) == 1
    )


def is_increment(nodes: list[Node], position: int, alone: frozenset[str]) -> bool:
    """Whether dx or Δx stands here, with nothing to show that d or Δ is a factor."""
    return _is_prefix(nodes, position) and nodes[position].text not in alone


def variants_apart(texts: set[str]) -> frozenset[str]:
    """Of the letters that a text uses, the variants whose plain form it uses too."""
    pairs = {**VARIANTS, r"\star": "*"}
    return frozenset(variant for variant, plain in pairs.items() if variant in texts and plain in texts)
