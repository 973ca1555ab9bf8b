"""What rests on what, so that nothing is shown as stronger than its weakest support."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from graphlib import TopologicalSorter

from verify.gate.results import STRONGEST_FIRST, Result, Verdict, weakest_of


def closure(ids: Iterable[str], rests_on: Mapping[str, Sequence[str]]) -> set[str]:
    """The ids, and all that they rest on."""
    found, waiting = set(), list(ids)
    while waiting:
        if (each := waiting.pop()) not in found:
            found.add(each)
            waiting += rests_on[each]
    return found


def with_support(results: Sequence[Result]) -> list[Result]:
    """Fills in `support` and `weakest`, and lowers the verdicts of rows.

    It can run again after a verdict has dropped, also on a part of the results.
    """
    done = {result.id: result for result in results}
    graph = {result.id: [other for other in result.rests_on if other in done] for result in results}
    for each in TopologicalSorter(graph).static_order():
        result = done[each]
        # A certificate holds the steps of each lemma that it applies, so `uses` cannot weaken it.
        hints = result.claim.uses if result.claim else ()
        links: list[tuple[Verdict, str]] = [(result.support, result.weakest)]
        for below in (done[other] for other in graph[each] if other not in hints):
            links += [(below.support, below.weakest), (below.verdict, below.id)]
        support, weakest = max(links, key=lambda link: STRONGEST_FIRST.index(link[0]))
        # A false support leaves a statement unproved, not false.
        ceiling: Verdict = "undecided" if support in ("refuted", "vacuous") else support
        verdict = result.verdict if result.claim else weakest_of([result.verdict, ceiling])
        done[each] = replace(result, verdict=verdict, support=support, weakest=weakest)
    return list(done.values())
