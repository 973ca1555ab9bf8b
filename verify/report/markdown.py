"""The report as Markdown for GitHub, with its pictures in files beside it."""

import re
from collections.abc import Iterable, Iterator, Sequence

from verify.gate.evidence import Plot, Table
from verify.gate.results import Result
from verify.language.expression import Definition
from verify.language.latex import definition_latex, statement_latex
from verify.language.text import expression_text, head_text, statement_text
from verify.precision.findings import place_text
from verify.report import wording as words
from verify.report.checks import checks
from verify.report.figures.graph import graph_svg
from verify.report.model import Group, Report, definitions_of
from verify.report.page_proofs import IN_MARKDOWN, WrittenProofs, page_proofs
from verify.report.proofs.trees import Step
from verify.report.summary import coq_tally, finding_label, summarize
from verify.report.values import failure_opening, found_text

GRAPH_FILE = "plots/dependencies.svg"

_TYPESET_BRACES = 1800  # GitHub stops typesetting on a page with very many formulas
_STATEMENTS, _STEPS = "Statements and their evidence", "The steps of each proof"
_MARKUP = re.compile(r"[\\`*_\[\]<>|#~&$@]|:(?=//)|(?<=www)\.|^[-+=]", re.IGNORECASE)
_ESCAPED_CODE = re.compile(r"\\`([^`\\]+)\\`")  # code with a character that needs escaping stays text


def plot_file(plot: Plot) -> str:
    return f"plots/{plot.id}.svg"


def report_markdown(report: Report, written: Sequence[WrittenProofs] = ()) -> str:
    return "\n\n".join(_Writer(report, written).blocks()) + "\n"


def _text(text: str) -> str:
    """On one line, and with no character that Markdown would act on."""
    escaped = _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))
    return re.sub(r"^([0-9]+)([.)])(?= |$)", r"\1\\\2", escaped)  # it would start a numbered list


def _prose(text: str) -> str:
    """Our own words, in which backticks quote code."""
    return _ESCAPED_CODE.sub(r"`\1`", _text(text))


def _code(text: str, language: str = "text") -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{language}\n{text}\n{fence}"


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (columns, ["---"] * len(columns), *rows))


def _folded(label: str, *blocks: str) -> str:
    return "\n\n".join([f"<details><summary>{label}</summary>", *blocks, "</details>"])


def _link(name: str, label: str = "") -> str:
    return f"[{_text(label or name)}](#{words.anchor(name)})"


def _verdict(result: Result) -> str:
    return f"{words.TONES[words.tone(result)][0]} {words.verdict_words(result)}"


def _check(check: words.Check) -> str:
    outcome = f"**{check.outcome}**" if check.outcome else ""
    return f"- {check.name}: " + " — ".join(filter(None, [outcome, _text(check.detail)]))


def _outline(steps: list[Step], depth: int = 0) -> Iterator[str]:
    for step in steps:
        yield from ("  " * depth + row for row in step.line.rows)
        yield from _outline(step.substeps, depth + 1)


class _Writer:
    def __init__(self, report: Report, written: Sequence[WrittenProofs]) -> None:
        self.report = report
        self.proofs = page_proofs(report.results, IN_MARKDOWN, written)
        self.braces_left = _TYPESET_BRACES
        self.stepped = [group for group in report.groups if group.head and group.members]

    def blocks(self) -> Iterator[str]:
        yield from self.answer()
        yield self.contents()
        yield from self.findings()
        if graph_svg(self.report):
            yield from ("## What rests on what", words.GRAPH, f"![The dependency graph]({GRAPH_FILE})")
        yield f"## {_STATEMENTS}"
        yield from self.notation(definitions_of(self.report.results))
        for group in self.report.groups:
            yield from self.result(group.head, "###") if group.head else self.members(group)
        for section in self.report.sections:
            yield f'## <a id="section-{section.id}"></a>{_text(section.title)}'
            yield from map(self.block, section.blocks)
        # Markdown cannot fold typeset formulas away, so the many steps come after all else.
        if self.stepped:
            yield f"## {_STEPS}"
        for group in self.stepped:
            yield from self.members(group)
        if self.report.further:
            yield f"## {words.FURTHER}"
            yield "Their proofs and their theorems in Coq are in [report.html](report.html)."
            for group in self.report.further:
                yield from self.further(group)
        yield "## How to read this report"
        yield "\n".join(f"- **{term}**: {meaning}" for term, meaning in words.KEY.items())

    def answer(self) -> Iterator[str]:
        summary = summarize(self.report)
        yield f"# Machine check of {_text(self.report.title)}"
        yield f"> **{summary.headline}**\n>\n> {' '.join(summary.sentences)}"
        rows = [(check.name, f"**{check.outcome}**", check.detail) for check in summary.checks]
        yield _table(("Check", "Outcome", "What it covers"), rows)
        yield "## What is wrong"
        lines = [
            f"- [{_text(each.title)}](#{each.anchor})" + (f": {_text(each.detail)}" if each.detail else "")
            for each in summary.problems
        ]
        lines += [f"- and {len(summary.more_problems)} more"] * bool(summary.more_problems)
        yield "\n".join(lines) or "Nothing was found."
        yield f"## {summary.main_title}"
        yield _table(("Statement", "Subject", "Verdict"), map(self.main_row, summary.main))

    def main_row(self, result: Result) -> tuple[str, ...]:
        verdict = "; ".join(filter(None, [_verdict(result), words.steps_proved(result, self.report)]))
        return _link(result.id, words.short_name(result)), _text(result.title), verdict

    def contents(self) -> str:
        def heading(title: str, label: str) -> str:
            return f"[{label}](#{title.lower().replace(' ', '-')})"

        links = [heading("Findings", "Findings")] * bool(self.report.findings)
        links.append(heading(_STATEMENTS, "Statements"))
        links += [f"[{words.section_label(each)}](#section-{each.id})" for each in self.report.sections]
        links += [heading(_STEPS, "Steps")] * bool(self.stepped)
        return f"Below: {' · '.join(links)}. The same as one page for a browser: [report.html](report.html)."

    def members(self, group: Group) -> Iterator[str]:
        yield f"### {_text(group.title)}"
        for member in group.members:
            yield from self.result(member, "####")

    def findings(self) -> Iterator[str]:
        if self.report.findings:
            yield from ("## Findings", words.FINDINGS)
        for finding in self.report.findings:
            yield f'### <a id="finding-{finding.id}"></a>{_text(finding.title)}'
            yield f"**{finding_label(self.report, finding)[1].capitalize()}** · {_text(finding.place)}"
            yield _prose(finding.explanation)
            yield f"**Repair.** {_prose(finding.repair)}"
            yield f"Evidence: {', '.join(map(_link, finding.evidence))}"

    def formula(self, latex: str, plain: str) -> str:
        self.braces_left -= latex.count("{") + 1
        return _code(latex, "math") if self.braces_left >= 0 else _code(plain)

    def notation(self, definitions: list[Definition]) -> Iterator[str]:
        if definitions:
            yield "### Notation"
        for each in definitions:
            yield self.formula(definition_latex(each), _definition_text(each))

    def result(self, result: Result, level: str) -> Iterator[str]:
        yield f'{level} <a id="{words.anchor(result.id)}"></a>{_text(words.heading(result))}'
        yield " · ".join([f"**{_verdict(result)}**", *map(_text, [result.id, *words.origin(result)])])
        if result.claim:
            statement = result.claim.statement
            yield self.formula(statement_latex(statement), statement_text(statement))
        elif said := getattr(result.subject, "summary", ""):
            yield _prose(said)
        if result.certificate and result.verdict == "refuted":
            sides = [f"{side.term} is {side.value}" for side in result.sides if side.term != side.value]
            yield _code(
                "\n  ".join([f"{failure_opening(result.certificate)} {place_text(result.witness)}", *sides])
            )
        if result.found:
            yield _code(f"It holds {found_text(result.certificate)}")
        if result.stuck:
            yield _code("\n".join(result.stuck))
        yield from (f"> {_text(note)}" for note in words.notes(result, self.report))
        lines = [_check(check) for check in checks(result, self.report.coq)]
        if result.rests_on:
            lines.append(f"- Rests on: {', '.join(map(_link, result.rests_on))}")
        if lines:
            yield "\n".join(lines)
        if proof := self.proofs.get(result.id):
            cut = [f"{proof.cut_note} {words.WHOLE_PROOF}"] * bool(proof.left_out)
            yield _folded(proof.label, _code("\n".join(_outline(proof.steps))), *cut)
        if theorem := self.report.coq.claims[result.id].statement:
            yield _folded("Theorem in Coq", _code(theorem, "coq"))

    def further(self, group: Group) -> Iterator[str]:
        yield f"### {_text(group.title)}"
        yield f"{words.tally(group.members)}. Coq: {coq_tally(group.members, self.report.coq).outcome}."
        for each in group.members:
            if each.whole_proof:
                yield f"**{_verdict(each)}**: {_text(getattr(each.subject, 'summary', ''))}"
        rows = [
            (
                _text(each.title or each.id),
                _text(statement_text(each.claim.statement)),
                *(check.outcome for check in checks(each, self.report.coq)),
            )
            for each in group.members
            if each.claim
        ]
        yield _folded(
            words.members_label([each for each in group.members if each.claim]),
            _code("\n".join(map(_definition_text, definitions_of(group.members)))),
            _table(("Claim", "Statement", "Kernel", "mpmath", "Coq"), rows),
        )

    @staticmethod
    def block(block: str | Table | Plot) -> str:
        if isinstance(block, Plot):
            axes = _text(f"{block.y_label} against {block.x_label}")
            return f"![{axes}]({plot_file(block)})\n\n*{_text(block.caption)}*"
        if isinstance(block, Table):
            rows = [[_text(cell) for cell in row] for row in block.rows]
            return f"*{_text(block.caption)}*\n\n{_table([_text(each) for each in block.columns], rows)}"
        return _prose(block)


def _definition_text(definition: Definition) -> str:
    return f"{head_text(definition)} = {expression_text(definition.body)}"
