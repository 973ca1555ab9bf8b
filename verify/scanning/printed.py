"""An author's formula as MathML, much as TeX would print it."""

import html
import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

from verify.reading.tex.source import Token, spelling

# Only these reach the page, so a formula can bring no link, no style and no script.
_ELEMENTS = re.compile(
    "m(i|n|o|text|space|row|frac|sqrt|root|style|phantom|su[bp]|subsup|under|over|underover|table|t[rd])"
)
_ATTRIBUTES = {
    "stretchy",
    "fence",
    "form",
    "mathvariant",
    "displaystyle",
    "linethickness",
    "accent",
    "movablelimits",
}
_LENGTHS = {"width", "minsize", "maxsize"}
_BRACED = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_RESPELT = {
    rf"\\(?:label|tag|intertext|color) ?\*?{_BRACED}": "",
    r"\\(?:nonumber|notag|qedhere|xspace|ensuremath|allowbreak)\b": "",
    rf"\\(?:eqref|ref|[cC]ref|autoref) ?({_BRACED})": r"\\text\1",
    rf"\\textcolor ?{_BRACED}": "",
    r"\\(?:begin|end) ?\{(?:split|aligned|gathered|multlined)\}|\\\\ ?\[[^\]]*\]": r"\\\\",
    r"\\text(?:sc|normal|up)\b|\\mbox\b": r"\\text",
    r"&\s*&|&(?=\s*\(?\\text)": r"\\quad ",
    r"\\(?:ln|log|exp|sin|cos|tan) (?![_^(]|\\left)": r"\\,\g<0>\\,",
    r"\\nicefrac\b": r"\\frac",
    r"(?<=[a-z]) (?=\{)": "",  # after a space the library would drop a font
    r"\\coloneqq\b": ":=",
}
_LONGEST = 4_000


def printed_rows(tokens: Sequence[Token]) -> list[Markup]:
    """Nothing, if it cannot be typeset."""
    text = spelling(tokens)
    if len(text) > _LONGEST:
        return []
    for pattern, replacement in _RESPELT.items():
        text = re.sub(pattern, replacement, text)
    try:
        markup = [_markup(convert_to_element(row)) for row in _rows(text) if row.strip()]
    except Exception:  # the library raises many kinds, none of them a fault of the document
        return []
    return [Markup(f'<math displaystyle="true">{row}</math>') for row in markup]


def _rows(text: str) -> list[str]:
    rows, depth = [""], 0
    for piece in re.findall(r"\\[A-Za-z]+|\\.|.", text, re.DOTALL):
        depth += (piece in ("{", r"\begin", r"\left")) - (piece in ("}", r"\end", r"\right"))
        if depth or piece not in ("\\\\", "&"):
            rows[-1] += piece
        elif piece == "\\\\":
            rows.append("")
    return rows


def _markup(element: Element) -> str:
    inner = str(escape(html.unescape(element.text or ""))) + "".join(map(_markup, element))
    if not _ELEMENTS.fullmatch(element.tag):
        return f"<mrow>{inner}</mrow>"
    kept = {
        name: value
        for name, value in element.attrib.items()
        if (name in _ATTRIBUTES and value.isalnum())
        or (name in _LENGTHS and re.fullmatch(r"[0-3](\.\d+)?em", value))
    }
    if element.tag == "mo" and inner in ("/", "|"):
        kept |= {"lspace": "0", "rspace": "0"}
    attributes = "".join(f' {name}="{value}"' for name, value in kept.items())
    return f"<{element.tag}{attributes}>{inner}</{element.tag}>"
