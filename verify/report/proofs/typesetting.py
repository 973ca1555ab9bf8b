"""Sets the lines of a proof in LaTeX, or in Markdown with LaTeX formulas.

Each line and each link of a run is a paragraph, so that TeX can break it at any width and between pages.
"""

import re
from collections.abc import Callable, Iterable

from verify.language.expression import Expr
from verify.language.latex import expression_latex
from verify.language.statement import Chain
from verify.report.proofs.lines import Link, Part, Parts, ProofLine, with_equations
from verify.report.proofs.widths import CHARACTER, breakable_latex, latex_of, width

_LATEX_ESCAPES = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    **{character: f"${character}$" for character in "<>|"},
    **{sign: f"${latex}$" for sign, latex in zip("≤−²πΣ", (r"\le", "-", "^2", r"\pi", r"\sum"), strict=True)},
}
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "="}
_DEEPEST, _LABEL, _WIDEST_BESIDE, _WIDEST_UNBROKEN = 6, 2, 10, 22  # in ems

OPENING = (
    r"\begingroup\par\raggedright\parindent=-1em\leftskip=1em\parskip=1pt\lineskiplimit=2pt\lineskip=2pt"
)
PROOF = r"\emph{Proof.} "
CLOSING = r"\par\endgroup"
# To the right margin: of this line if there is room, and else of the next.
_FLUSH_RIGHT = r"\nobreak\hfill\penalty0\quad\null\nobreak\hfill"


def latex_prose(prose: str) -> str:
    return "".join(_LATEX_ESCAPES.get(character, character) for character in prose)


def markdown_prose(prose: str) -> str:
    return re.sub(r"([\\`*_\[\]<>$&~#|])", r"\\\1", prose)


def latex_line(line: ProofLine, opening: str = "") -> str:
    """`opening` is LaTeX, to go before its words."""
    indent = min(line.depth, _DEEPEST) + 1
    if not (run := line.run):
        return _paragraph(indent, opening + _latex(line.parts))
    words = opening + ("" if line.label else _latex(line.parts))
    rows = [_paragraph(indent, words)] * bool(words)
    indent += bool(words)
    start = rf"\makebox[{_LABEL}em][l]{{{line.label}}}" * bool(line.label)
    below = indent + _LABEL * bool(line.label)
    first = breakable_latex(run.first)
    if width(run.first) <= _WIDEST_BESIDE:
        head, *others = run.links
        rows.append(_paragraph(indent, start + _link(first, head, below)))
        rows += [_paragraph(below, _link(rf"\hphantom{{{first}}}", link, below)) for link in others]
    else:
        rows.append(_paragraph(indent, f"{start}${first}$"))
        rows += [_paragraph(below + 1, _link("{}", link, below)) for link in run.links]
    return "\n".join(rows)


def markdown_line(line: ProofLine) -> str:
    """A run is a list of its links, which every viewer can wrap."""
    margin, rows = "  " * line.depth, [_markdown(line.parts)] * bool(line.parts)
    if run := line.run:
        first = f"${expression_latex(run.first)}$"
        rows = [f"{line.label} {first}"] if line.label else [*rows, first]
        rows += [
            f"$\\quad {_relation(link.relation)} {expression_latex(link.term)}$, {_markdown(link.reason)}"
            for link in run.links
        ]
    return f"{margin}- " + f"  \n{margin}  ".join(rows)


def _joined(
    parts: Iterable[Part], prose: Callable[[str], str], formula: Callable[[Chain | Expr], str]
) -> str:
    return "".join(
        prose(part) if isinstance(part, str) else f"${formula(part)}$" for part in with_equations(parts)
    )


def _latex(parts: Iterable[Part]) -> str:
    return _joined(parts, latex_prose, breakable_latex)


def _markdown(parts: Iterable[Part]) -> str:
    return _joined(parts, markdown_prose, latex_of)


def _relation(relation: str) -> str:
    return _RELATIONS.get(relation, relation)


def _paragraph(indent: int, latex: str) -> str:
    return rf"\par\leftskip={indent}em {latex}"


def _link(before: str, link: Link, indent: int) -> str:
    """The reason stands at the right margin, and below the link if it is long."""
    bound = f"${before} {_relation(link.relation)} {breakable_latex(link.term)}$"
    if _width_of(link.reason) <= _WIDEST_UNBROKEN:
        return rf"{bound}{_FLUSH_RIGHT}\mbox{{{_latex(link.reason)}}}"
    margins = rf"\raggedleft\leftskip={indent + 4}em plus 1fil"
    return bound + "\n" + rf"\par\nobreak{{{margins} {_latex(link.reason)}\par}}"


def _width_of(reason: Parts) -> float:
    return sum(CHARACTER * len(part) if isinstance(part, str) else width(part) for part in reason)
