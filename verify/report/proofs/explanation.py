"""One claim with its proof, its counterexample or what remains of it: as text, LaTeX or Markdown."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from verify.gate.results import Result
from verify.language.expression import Expr
from verify.language.latex import chain_latex, definition_latex, expression_latex, name_latex, statement_latex
from verify.language.statement import Chain
from verify.language.text import expression_text, head_text, statement_text
from verify.report.proofs.lines import ProofLine
from verify.report.proofs.outline import proof_lines
from verify.report.terminal import reasons
from verify.report.values import failure_opening, found_parts

_LATEX_ESCAPES = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    **{character: f"${character}$" for character in "<>|"},
    **{sign: f"${latex}$" for sign, latex in zip("≤−²πΣ", (r"\le", "-", "^2", r"\pi", r"\sum"), strict=True)},
}
_DEEPEST = 12  # indentation, in ems


@dataclass(frozen=True)
class _Line:
    depth: int
    parts: tuple[str, ...]  # prose and LaTeX formulas by turns, prose first


def steps(result: Result) -> list[ProofLine]:
    certificate = result.certificate
    return proof_lines(certificate) if certificate and result.verdict != "refuted" else []


def explanation_text(result: Result, name: str = "") -> str:
    assert result.claim
    statement = result.claim.statement
    lines = [f"where {head_text(each)} = {expression_text(each.body)}" for each in statement.definitions()]
    lines += [*reasons(result), *("  " * line.depth + line.text for line in steps(result))]
    return "\n".join(
        [f"{_verdict(result, name)}: {statement_text(statement)}", *(f"  {line}" for line in lines)]
    )


def explanation_latex(result: Result, name: str = "") -> str:
    """A fragment for the body of a document that loads amsmath and amssymb."""
    assert result.claim

    def escape(prose: str) -> str:
        return "".join(_LATEX_ESCAPES.get(character, character) for character in prose)

    head = [
        rf"\textbf{{{escape(_verdict(result, name)) if name else result.verdict.capitalize()}.}}",
        rf"${statement_latex(result.claim.statement)}$",
    ]
    # Inline formulas break at their operators, so that no line runs past the margin.
    body = [
        rf"\par\leftskip={min(line.depth, _DEEPEST) + 1}em {_joined(line, escape)}"
        for line in _typeset(result)
    ]
    return "\n".join(
        [r"\begingroup\par\raggedright\parindent=-1em\leftskip=1em", *head, *body, r"\par\endgroup"]
    )


def explanation_markdown(result: Result, notes: Sequence[str] = ()) -> str:
    assert result.claim

    def escape(prose: str) -> str:
        return re.sub(r"([\\`*_\[\]<>$&~#|])", r"\\\1", prose)

    head = f"**{result.verdict.capitalize()}:** $\\displaystyle {statement_latex(result.claim.statement)}$\n"
    lines = [*_typeset(result), *(_Line(0, (f"Note: {note}.",)) for note in notes)]
    return "\n".join([head, *(f"{'  ' * line.depth}- {_joined(line, escape)}" for line in lines)])


def _verdict(result: Result, name: str) -> str:
    return f"{name} is {result.verdict}" if name else result.verdict


def _joined(line: _Line, escape: Callable[[str], str]) -> str:
    return "".join(f"${part}$" if position % 2 else escape(part) for position, part in enumerate(line.parts))


def _typeset(result: Result) -> list[_Line]:
    assert result.claim
    lines = [_Line(0, ("where ", definition_latex(each))) for each in result.claim.statement.definitions()]
    if result.found:
        holds = ProofLine(0, ("It holds ", *found_parts(result.certificate), "."))
        return [*lines, *map(_typeset_step, [holds, *steps(result)])]
    if result.verdict != "refuted" or not result.certificate:
        return [
            *lines,
            *(_Line(0, (reason,)) for reason in reasons(result)),
            *map(_typeset_step, steps(result)),
        ]
    point = [f"{name_latex(name)} = {expression_latex(value)}" for name, value in result.certificate.witness]
    opening = failure_opening(result.certificate)
    lines.append(_Line(0, (f"{opening} at ", r",\; ".join(point), ".") if point else (f"{opening}.",)))
    for term, side in zip(result.claim.statement.show.terms, result.sides, strict=False):
        if side.term != side.value:
            lines.append(_Line(1, ("", expression_latex(term), f" is {side.value}")))
    return [*lines, *(_Line(0, (hint,)) for hint in result.stuck)]


def _typeset_step(line: ProofLine) -> _Line:
    parts = [""]
    for part in line.parts:
        if isinstance(part, Chain | Expr):
            parts += [chain_latex(part) if isinstance(part, Chain) else expression_latex(part), ""]
        else:
            parts[-1] += part
    return _Line(line.depth, tuple(parts))
