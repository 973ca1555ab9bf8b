"""What a scan says of a formula, in every format."""

from collections import Counter
from collections.abc import Sequence

from verify.language.latex import chain_latex, definition_latex, name_latex
from verify.language.statement import Statement
from verify.language.text import chain_text, expression_text, head_text
from verify.reading.conditions import Conditions
from verify.report.terminal import reasons
from verify.scanning.model import KINDS, Entry, Fact, Link, Scan

LABELS = {
    "refuted": "false",
    "needs-conditions": "needs conditions",
    "undecided": "undecided",
    "proved": "proved",
    "ambiguous": "ambiguous",
    "unread": "not read",
    "read": "read",
    "assumed": "hypothesis or definition",
}


def counts(scan: Scan) -> dict[str, int]:
    found = Counter(entry.kind for entry in scan.entries)
    return {kind: found[kind] for kind in KINDS if found[kind]}


def summary(scan: Scan) -> str:
    words = LABELS | {
        "assumed": "taken as hypotheses or definitions",
        "needs-conditions": "in need of conditions",
    }
    parts = ", ".join(f"{count:,} {words[kind]}" for kind, count in counts(scan).items())
    total = len(scan.entries)
    return f"{total:,} formula{'s' * (total != 1)} with a relation{': ' * bool(parts)}{parts}."


def fact_text(fact: Fact) -> str:
    if fact.definition:
        return f"{head_text(fact.definition)} = {expression_text(fact.definition.body)}"
    return ", ".join(condition_texts(fact.conditions))


def condition_texts(found: Conditions | None) -> list[str]:
    return (
        [*map(chain_text, found.given), *(f"{name} an integer" for name in found.integers)] if found else []
    )


def fact_place(fact: Fact, entry: Entry) -> str:
    return f"line {fact.token.line}" if fact.token.source is entry.token.source else fact.token.place


def statement_of(link: Link) -> Statement | None:
    return link.result.claim.statement if link.result and link.result.claim else None


def failure_lines(link: Link) -> list[str]:
    """The point where it fails, with the values of its sides."""
    return reasons(link.result) if link.result and link.result.verdict == "refuted" else []


def comments(entry: Entry) -> list[str]:
    """To paste above the formula, so that `verify check` holds it to what the scan found."""
    good = [link for link in entry.links if link.verdict in ("proved", "refuted") or link.sufficient]
    if not good or entry.is_narrowed or not entry.in_line:
        return []
    facts = [
        fact for fact in dict.fromkeys(fact for link in good for fact in link.used) if fact.sentence >= 0
    ]
    statements = filter(None, map(statement_of, good))
    commented = {fact.definition for fact in entry.nearby if fact.sentence < 0}
    definitions = [each for one in statements for each in one.definitions() if each not in commented]
    given = [fact.latex for fact in facts if not fact.definition and fact.latex]
    further = [link.sufficient for link in good if link.sufficient]
    given += [chain_latex(chain) for each in further for chain in each.given]
    skipped = sorted(set(range(1, entry.formula_links + 1)) - {link.number for link in good})
    lines = [
        *[f"log_base {entry.log_base}"] * bool(entry.log_base),
        *(f"define {definition_latex(each)}" for each in definitions),
        *(f"given {each}" for each in given),
        *(f"integer {name_latex(name)}" for each in further for name in each.integers),
    ]
    lines = [*["local"] * bool(lines), *lines, *[f"skip {_listed(skipped)}"] * bool(skipped)]
    lines += [*[f"formula {entry.in_line}"] * (entry.in_line > 1), "check"]
    return [f"% verify: {line}" for line in dict.fromkeys(lines)]


def _listed(numbers: Sequence[int]) -> str:
    return ", ".join(map(str, numbers))
