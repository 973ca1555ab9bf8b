"""How far each constant of the paper can move, down and up, while the others stay as they are."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from selection.constants import PAPER
from verify.gate.results import Result, raise_faults
from verify.gate.runner import DEFAULT_SECONDS, check_claims
from verify.language.claim import Claim
from verify.language.substitution import parameters
from verify.paper.sources import claim_templates, data, filled, paper_values
from verify.paper.tuning.obligations import NAMES, obligation_templates, obligations
from verify.runtime.workers import Workers
from verify.tightening.certifying import tighten_all
from verify.tightening.grid import REACH, Grid
from verify.tightening.question import Boundary, Question

_TINY = Fraction(1, 10**REACH)
_LOWEST = {"exponent": Fraction(0), "threshold": Fraction(1)}
_HIGHEST = {"share": 1 - _TINY}


@dataclass(frozen=True)
class Entry:
    name: str
    role: str
    paper: Fraction
    lower: Boundary
    upper: Boundary

    @property
    def is_settled(self) -> bool:
        return self.lower.is_tight and self.upper.is_tight


def audit(
    seconds: float = DEFAULT_SECONDS,
    jobs: Workers = None,
    progress: bool = False,
    known: Iterable[Result] = (),
) -> list[Entry]:
    """If the `known` results prove all the paper's obligations, those are not proved again."""
    values = paper_values()
    roles, numbers = (data("tuning/settings.toml")[table] for table in ("roles", "numbers"))
    by_id = {template.id: template for template in claim_templates()}
    templates = dict.fromkeys(NAMES, obligation_templates())
    templates |= {name: tuple(by_id[each] for each in ids) for name, ids in numbers.items()}
    questions = {
        (name, is_rising): question(templates[name], values, name, is_rising)
        for name in templates
        for is_rising in (False, True)
    }
    proved = {each.claim.statement for each in known if each.claim and each.verdict == "proved"}
    at_paper: list[Result] = []
    if any(claim.statement not in proved for claim in obligations(PAPER)):
        at_paper = check_claims(obligations(PAPER), seconds=seconds, jobs=jobs, progress=progress)
    raise_faults(at_paper)
    boundaries = tighten_all(list(questions.values()), seconds, jobs, progress)
    found = {
        key: _with_unaffected(boundary, questions[key], at_paper if key[0] in NAMES else ())
        for key, boundary in zip(questions, boundaries, strict=True)
    }
    return [
        Entry(name, roles[name], values[name], found[name, False], found[name, True]) for name in templates
    ]


def question(
    templates: Iterable[Claim], values: Mapping[str, Fraction], name: str, is_rising: bool, digits: int = 4
) -> Question:
    """About those of the claims that the named constant stands in, starting from its value."""
    others = {other: value for other, value in values.items() if other != name}
    claims = tuple(filled(each, others) for each in templates if name in parameters(each.statement))
    # A share near 1 is told by what it leaves over.
    origin = Fraction(1 if name == "share" and is_rising else 0)
    grid = Grid(digits, is_whole=name == "threshold", origin=origin)
    return Question(claims, name, is_rising, grid, values[name], _LOWEST.get(name, _TINY), _HIGHEST.get(name))


def _with_unaffected(boundary: Boundary, asked: Question, at_paper: Iterable[Result]) -> Boundary:
    """A value counts as proved only if the obligations that it has no part in are proved too."""
    affected = {claim.id for claim in asked.claims}
    for result in at_paper:
        if result.id not in affected and result.verdict != "proved":
            return replace(boundary, proved=None, is_tight=False, is_unbounded=False, obstacle=result)
    return boundary
