"""What an experiment hands to the gate and the report: plain data, with no markup but `code`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class TestOutcome:
    """A finite or statistical test. It can fail or be inconclusive; passing proves nothing."""

    __test__ = False  # pytest would collect it by its name

    status: Literal["passed", "failed", "inconclusive"]
    detail: str  # what was run and what was seen, with figures


@dataclass(frozen=True)
class Row:
    """A statement that is not arithmetic, so that the prover cannot decide it.

    Its own evidence is `tested` if it has a test that passes and no citation, and otherwise `cited`.
    A test that fails makes it `refuted`, and one that is inconclusive `undecided`.
    """

    id: str
    title: str = ""
    source: str = ""
    rests_on: tuple[str, ...] = ()  # ids of rows or claims
    summary: str = ""  # the statement in words
    citation: str = ""  # a named outside theorem, or the paper's prose argument
    test: Callable[[], TestOutcome] | None = None  # picklable, since it runs in a worker process
    numbered: bool = False
    coq: str = ""  # the name of its statement in Coq, if it has a whole proof there


@dataclass(frozen=True)
class Finding:
    """A suspected gap in a paper, and what became of it."""

    id: str
    title: str
    place: str
    status: Literal["confirmed", "dismissed", "remark"]  # only a confirmed one counts as a gap
    breaks_theorem: bool
    explanation: str
    repair: str
    evidence: tuple[str, ...]  # ids of claims and rows


@dataclass(frozen=True)
class Table:
    caption: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Series:
    """Round the values to about five digits, so that a report has the same bytes on every processor."""

    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    style: Literal["line", "dashed", "points", "steps"] = "line"
    low: tuple[float, ...] = ()  # error bars, as the ends of an interval
    high: tuple[float, ...] = ()


@dataclass(frozen=True)
class Plot:
    id: str
    caption: str
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    log_x: bool = False
    log_y: bool = False


@dataclass(frozen=True)
class Section:
    """A part of the report. A block that is a string is a paragraph."""

    id: str
    title: str
    blocks: tuple[str | Table | Plot, ...]
