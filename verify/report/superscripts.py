"""Plain text as HTML: raised exponents and lowered indices, which copy as written, and quoted code."""

import re

from markupsafe import Markup

_QUOTED_CODE = re.compile(r"`([^`\s](?:[^`\n]*[^`\s])?)`")
_BRACKETED = r"\((?P<inner>(?:[^()]|\([^()]*\))+)\)"
_SCRIPT = re.compile(
    rf"(?<=[\w)])\^(?:{_BRACKETED}|(?P<bare>[-−]?[0-9]+(?:\.[0-9]+)?|[^\W\d_]+\*?))(?![\^\w])"
    r"|(?<=[^\W\d_])(?<![^\W\d].)_(?P<index>[^\W_])\b"
)
_RELATION = re.compile(r"( [=≤≥] )")
_CODE = Markup("<code>{}</code>")
_TIED = Markup('<span class="tied">{}</span>')
_UNSEEN = Markup('<span class="unseen">{}</span>')


def prose_html(text: str) -> Markup:
    parts = enumerate(_QUOTED_CODE.split(text))
    return Markup().join(_CODE.format(part) if position % 2 else _scripted(part) for position, part in parts)


def _scripted(text: str) -> Markup:
    made, at = Markup(), 0
    for match in _SCRIPT.finditer(text):
        start, end = match.span(match.lastgroup or 0)
        opening, closing = (
            _UNSEEN.format(part) if part else ""
            for part in (text[match.start() : start], text[end : match.end()])
        )
        tag = Markup("<sub>{}{}{}</sub>" if match["index"] else "<sup>{}{}{}</sup>")
        made += _tied(text[at : match.start()]) + tag.format(opening, _scripted(text[start:end]), closing)
        at = match.end()
    return made + _tied(text[at:])


def _tied(text: str) -> Markup:
    """No line break beside a relation."""
    parts = enumerate(_RELATION.split(text))
    return Markup().join(_TIED.format(part) if position % 2 else part for position, part in parts)
