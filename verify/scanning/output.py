"""A scan as text, as JSON, and as annotations."""

from collections.abc import Iterator
from typing import Any

import click

from verify.language.expansion import expand
from verify.language.expression import subterms
from verify.language.statement import Chain
from verify.language.text import chain_text, statement_text
from verify.report.annotations import annotation
from verify.report.json_results import FORMAT_VERSION
from verify.report.terminal import printable
from verify.scanning import wording
from verify.scanning.model import KINDS, Entry, Link, Scan

_COLOURS = {"refuted": "red", "needs-conditions": "yellow", "proved": "green"}
_WIDTH = 100


def scan_json(scan: Scan) -> dict[str, Any]:
    return {
        "format_version": FORMAT_VERSION,
        "counts": wording.counts(scan),
        "formulas": [_entry_json(entry) for entry in scan.entries],
        "problems": [problem._asdict() for problem in scan.problems],
    }


def _standing_alone(chain: Chain) -> str:
    """Without the names of the document's definitions."""
    terms = [
        expand(term) if any(each.op == "call" for each in subterms([term])) else term for term in chain.terms
    ]
    return chain_text(Chain(tuple(terms), chain.relations))


def _entry_json(entry: Entry) -> dict[str, Any]:
    claims = [_link_json(link) for link in entry.links if link.verdict]
    is_read = entry.reading == "read"
    return {
        "file": entry.file,
        "line": entry.token.line,
        "latex": entry.latex,
        "reading": entry.reading,
        "statement": ", ".join(map(_standing_alone, entry.chains)) if is_read else None,
        "reason": entry.reason or None,
        "role": entry.role,
        "given": [chain_text(chain) for chain in entry.own.given],
        "claims": claims if is_read else [],
        "partial_claims": [] if is_read else claims,
        "comments": wording.comments(entry),
    }


def _link_json(link: Link) -> dict[str, Any]:
    statement = wording.statement_of(link)
    is_broken = link.result and link.result.verdict == "refuted"
    return {
        "link": link.number,
        "line": link.token.line,
        "verdict": link.verdict,
        "statement": chain_text(link.chain),
        "given": [chain_text(chain) for chain in statement.given] if statement else [],
        "integers": list(statement.integers) if statement else [],
        "used": [
            {"file": fact.token.source.name, "line": fact.token.line, "statement": wording.fact_text(fact)}
            for fact in link.used
        ],
        "witness": link.result.witness if link.result and is_broken else None,
        "proved_if": wording.condition_texts(link.sufficient) or None,
        "note": link.note or None,
    }


def _link_lines(entry: Entry, link: Link) -> list[str]:
    statement = wording.statement_of(link)
    lines = [f"read as: {statement_text(statement) if statement else chain_text(link.chain)}"]
    lines += [f"using {wording.fact_text(fact)} ({wording.fact_place(fact, entry)})" for fact in link.used]
    lines += wording.failure_lines(link)
    lines += [
        f"It is proved given {', '.join(wording.condition_texts(link.sufficient))}{' too' * bool(link.used)}."
    ] * bool(link.sufficient)
    return lines + [link.note] * bool(link.note)


def scan_lines(scan: Scan, shows_all: bool) -> Iterator[str]:
    """What needs attention comes last, where a terminal leaves it in view."""
    order = ("assumed", "unread", "ambiguous", "read", *KINDS[3::-1])
    hidden = 0
    for entry in sorted(scan.entries, key=lambda each: order.index(each.kind)):
        if entry.kind == "assumed" and not shows_all:
            hidden += 1
            continue
        yield from _entry_lines(entry)
    yield from (f"{printable(file)}:{line}: {printable(message)}" for file, line, message in scan.problems)
    yield wording.summary(scan) + " --all lists the last kind too." * bool(hidden)


def _entry_lines(entry: Entry) -> Iterator[str]:
    def head(line: int, kind: str, text: str) -> str:
        label = click.style(wording.LABELS[kind], fg=_COLOURS.get(kind))
        return f"{printable(entry.file)}:{line}: {label}: {printable(text)}"

    typed = " ".join(entry.latex.split())
    typed = typed if len(typed) <= _WIDTH else typed[: _WIDTH - 3] + "..."
    tried = [link for link in entry.links if link.verdict]
    if entry.reading != "read":
        yield head(entry.token.line, entry.reading, entry.reason)
    elif not tried:
        yield head(entry.token.line, entry.kind, ", ".join(map(chain_text, entry.chains)))
    for link in tried:
        yield head(
            link.token.line, link.verdict, typed if entry.formula_links == 1 else f"link {link.number}"
        )
        yield from (f"    {printable(line)}" for line in _link_lines(entry, link))
    if comments := wording.comments(entry):
        yield f"    To check it from now on, paste above line {(entry.opening or entry.token).line}:"
        yield from (f"      {printable(line)}" for line in comments)
    if tried:
        yield ""


def scan_annotations(scan: Scan) -> Iterator[str]:
    """A scan fails nothing, so they are warnings."""
    for entry in scan.entries:
        for link in entry.links:
            if link.verdict == "refuted":
                yield annotation("warning", entry.file, link.token.line, "false", _link_lines(entry, link))
