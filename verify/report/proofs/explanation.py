"""One claim with its proof, its counterexample or what remains of it: as text, LaTeX or Markdown."""

from collections.abc import Sequence
from dataclasses import replace

from verify.gate.results import Result
from verify.language.expression import call, variable
from verify.language.latex import chain_latex, statement_latex
from verify.language.text import expression_text, head_text, statement_text
from verify.report.proofs import typesetting
from verify.report.proofs.lines import Part, ProofLine, indented_rows, listed
from verify.report.proofs.outline import proof_lines
from verify.report.proofs.sameness import say_the_same
from verify.report.proofs.widths import breakable_latex
from verify.report.proofs.writer import TO_SHOW
from verify.report.terminal import reasons
from verify.report.values import failure_opening, found_parts


def steps(result: Result) -> list[ProofLine]:
    certificate = result.certificate
    return proof_lines(certificate) if certificate and result.verdict != "refuted" else []


def explanation_text(result: Result, name: str = "") -> str:
    assert result.claim
    statement = result.claim.statement
    lines = [f"where {head_text(each)} = {expression_text(each.body)}" for each in statement.definitions()]
    lines += [*reasons(result), *indented_rows(steps(result))]
    return "\n".join(
        [f"{_verdict(result, name)}: {statement_text(statement)}", *(f"  {line}" for line in lines)]
    )


def explanation_latex(result: Result, name: str = "") -> str:
    """A fragment for the body of a document that loads amsmath and amssymb."""
    assert result.claim

    statement = result.claim.statement
    verdict = typesetting.latex_prose(_verdict(result, name)) if name else result.verdict.capitalize()
    conditions = statement_latex(statement).removeprefix(chain_latex(statement.show))
    conditions = conditions.replace(r"\;", r"\;\allowbreak")
    head = [rf"\textbf{{{verdict}.}}", f"${breakable_latex(statement.show)}{conditions}$"]
    proof = [
        typesetting.latex_line(line, typesetting.PROOF * (at == 0)) for at, line in enumerate(_proof(result))
    ]
    answer = map(typesetting.latex_line, _answer(result))
    return "\n".join([typesetting.OPENING, *head, *answer, *proof, typesetting.CLOSING])


def explanation_markdown(result: Result, notes: Sequence[str] = ()) -> str:
    assert result.claim
    head = f"**{result.verdict.capitalize()}:** $\\displaystyle {statement_latex(result.claim.statement)}$\n"
    lines = [*_answer(result), *_proof(result), *(ProofLine(0, (f"Note: {note}.",)) for note in notes)]
    return "\n".join([head, *map(typesetting.markdown_line, lines)])


def _verdict(result: Result, name: str) -> str:
    return f"{name} is {result.verdict}" if name else result.verdict


def _proof(result: Result) -> list[ProofLine]:
    """The claim stands just above, so a proof that has no other goal need not repeat it."""
    lines = steps(result)
    goals = [at for at, line in enumerate(lines) if line.parts[:1] == (TO_SHOW,)]
    assert result.claim
    if result.found or len(goals) != 1 or lines[at := goals[0]].depth or lines[at].parts[2:] != (".",):
        return lines
    if not say_the_same(lines[at].parts[1:], [result.claim.statement.show]):
        return lines
    below = [replace(line, depth=max(0, line.depth - 1)) for line in lines[at + 1 :]]
    return [*lines[:at], *below]


def _answer(result: Result) -> list[ProofLine]:
    assert result.claim
    statement = result.claim.statement
    definitions = [
        (call(each, *map(variable, each.parameters)), " = ", each.body) for each in statement.definitions()
    ]
    lines = [ProofLine(0, ("where ", *listed(definitions), "."))] if definitions else []
    if result.found:
        return [*lines, ProofLine(0, ("It holds ", *found_parts(result.certificate), "."))]
    if result.verdict != "refuted" or not result.certificate:
        return [*lines, *(ProofLine(0, (reason,)) for reason in reasons(result))]
    point: list[Part] = []
    for name, value in result.certificate.witness:
        point += [", " if point else " at ", variable(name), " = ", value]
    lines.append(ProofLine(0, (failure_opening(result.certificate), *point, ".")))
    for term, side in zip(statement.show.terms, result.sides, strict=False):
        if side.term != side.value:
            lines.append(ProofLine(1, (term, f" is {side.value}")))
    return [*lines, *(ProofLine(0, (hint,)) for hint in result.stuck)]
