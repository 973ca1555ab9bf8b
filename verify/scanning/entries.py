"""The part that a chain plays, and the piece of its formula that it takes up."""

import re
from bisect import bisect_left
from collections.abc import Sequence

from verify.reading.latex.layout import Passage
from verify.scanning.model import Entry, Fact
from verify.scanning.sites import Site, is_bound, is_numerical


def role_of(site: Site, passage: Passage, is_defining: bool, nearby: Sequence[Fact]) -> str:
    nodes = passage.nodes
    if is_defining:
        return "definition" if sum(node.kind == "relation" for node in nodes) == 1 else "claim"
    if site.cue and not (is_numerical(nodes) and site.cue == "trailing"):
        return "hypothesis"
    is_defined = any(fact.defines == node.text for fact in nearby for node in nodes if node.kind == "name")
    return "hypothesis" if is_bound(nodes) and not is_defined else "claim"


def part_of(whole: Entry, passage: Passage, following: Passage | None, is_first: bool) -> Entry:
    """One of several chains in a formula."""
    token, source = passage.nodes[0].token, whole.token.source
    start = token.start if token.source is source else whole.token.start
    end = following.nodes[0].token.start if following else whole.token.start + len(whole.latex)
    first, last = (bisect_left(whole.tokens, at, key=lambda each: each.start) for at in (start, end))
    text = re.sub(
        r"(\\end\s*\{[a-zA-Z*]*\}|\\[\])]|\\\\|\\q?quad|[\s$,&])+$", "", source.text[start:end][:5000]
    )
    return Entry(
        whole.token if is_first else token,
        text or whole.latex[:5000],
        whole.tokens[first:last],
        whole.environment,
    )
