"""Sets the lines of a proof in LaTeX, or in Markdown with LaTeX formulas. A run of bounds is displayed."""

import re
from collections.abc import Callable, Iterable
from math import ceil

from verify.language.expression import Expr
from verify.language.latex import expression_latex
from verify.language.statement import Chain
from verify.report.proofs.lines import Part, Parts, ProofLine, Run, terms_in, with_equations
from verify.report.proofs.widths import CHARACTER, RELATION, breakable_latex, latex_of, width

_LATEX_ESCAPES = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    **{character: f"${character}$" for character in "<>|"},
    **{sign: f"${latex}$" for sign, latex in zip("≤−²πΣ", (r"\le", "-", "^2", r"\pi", r"\sum"), strict=True)},
}
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "="}
# In ems. The line is that of the plain article class; wider ones give the reasons more room.
_LINE, _DEEPEST, _WIDEST_BESIDE, _NARROWEST_REASON, _GUTTER = 34, 6, 11, 10, 2
_LABEL, _MOST_LINES = 2, 3
_LABELS = re.compile(r"\(\d+\)")
_IS_TALL = re.compile(r"\\(frac|binom|sum|prod|int)")

OPENING = (
    r"\begingroup\par\raggedright\parindent=-1em\leftskip=1em\allowdisplaybreaks"
    r"\abovedisplayskip=2pt\belowdisplayskip=2pt\jot=1pt\csname @fleqntrue\endcsname"
)
CLOSING = r"\par\endgroup"


def latex_prose(prose: str) -> str:
    return "".join(_LATEX_ESCAPES.get(character, character) for character in prose)


def markdown_prose(prose: str) -> str:
    return re.sub(r"([\\`*_\[\]<>$&~#|])", r"\\\1", prose)


def latex_line(line: ProofLine) -> str:
    """Inline formulas break at their operators, so that no line runs past the margin."""
    indent = min(line.depth, _DEEPEST) + 1
    if not line.run:
        return rf"\par\leftskip={indent}em {_latex(line.parts)}"
    label = (
        line.parts[0]
        if line.parts and isinstance(line.parts[0], str) and _LABELS.fullmatch(line.parts[0])
        else ""
    )
    has_words = bool(line.parts) and not label
    margin = indent - 1 + has_words
    rows = " \\\\\n".join(_rows(line.run, label, margin))
    # A display that opens a paragraph has an empty line above it.
    opening = (
        rf"\par\leftskip={indent}em {_latex(line.parts)}"
        if has_words
        else r"\par\vspace{-\baselineskip}\noindent"
    )
    return f"{opening}\\csname @mathmargin\\endcsname={margin}em\n\\begin{{align*}}\n{rows}\n\\end{{align*}}"


def markdown_line(line: ProofLine) -> str:
    """A run is a list of its links, which every viewer can wrap."""
    margin, rows = "  " * line.depth, [_markdown(line.parts)] * bool(line.parts)
    if run := line.run:
        rows.append(f"${expression_latex(run.first)}$")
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


def _rows(run: Run, label: str, indent: int) -> list[str]:
    """Reasons stand in a column if there is room for one; else each follows its link, or stands below it."""
    widths = [RELATION + width(link.term) for link in run.links]
    ahead = width(run.first) + _LABEL * bool(label)
    is_beside = ahead <= _WIDEST_BESIDE and indent + ahead + max(widths) + _GUTTER + _LABEL <= _LINE
    step = 1 + _LABEL * bool(label)
    start = indent + (ahead if is_beside else step)
    first = rf"\text{{{label}}}\; " * bool(label)
    rows = [] if is_beside else [f"&{first}{_formula(run.first, start)}"]
    column = max(start + max(widths), 0 if is_beside else indent + ahead) + _GUTTER
    is_column = all(_fits(link.reason, column) for link in run.links)
    for link, own in zip(run.links, widths, strict=True):
        opening = (
            rf"&\hspace{{{step}em}}"
            if not is_beside
            else "&"
            if rows
            else f"{first}{_formula(run.first, 0)} &"
        )
        row = f"{opening} {_relation(link.relation)} {_formula(link.term, start + RELATION)}"
        if is_column:
            rows.append(f"{row} && {_reason(link.reason, column)}")
        elif _fits(link.reason, start + own + _GUTTER):
            rows.append(rf"{row} \qquad {_reason(link.reason, start + own + _GUTTER)}")
        else:
            rows += [
                rf"{row} \\*" + "\n" + rf"&\hspace{{{step + 2}em}} {_reason(link.reason, start + step + 2)}"
            ]
    return rows


def _width_of(reason: Parts) -> float:
    return sum(CHARACTER * len(part) if isinstance(part, str) else width(part) for part in reason)


def _fits(reason: Parts, start: float) -> bool:
    """On one line, or on a few that are not too narrow."""
    room, needed = _LINE - start, _width_of(reason)
    narrowest = max(_NARROWEST_REASON, needed / _MOST_LINES, *map(width, terms_in(reason)))
    return room >= min(needed, narrowest)


def _reason(reason: Parts, start: float) -> str:
    return (
        rf"\text{{{_latex(reason)}}}"
        if start + _width_of(reason) <= _LINE
        else _paragraph(_latex(reason), start)
    )


def _formula(term: Expr, start: float) -> str:
    """In the style of running text, whose fractions leave room for a whole proof on a page."""
    if start + width(term) > _LINE:
        return _paragraph(f"${breakable_latex(term)}$", start)
    latex = expression_latex(term)
    return rf"\textstyle {latex}" if _IS_TALL.search(latex) else latex


def _paragraph(latex: str, start: float) -> str:
    """From `start` to the right margin."""
    return rf"\parbox[t]{{\dimexpr\linewidth-{ceil(start)}em}}{{\raggedright {latex}\strut}}"
