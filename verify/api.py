"""`verify.prove`."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

from verify.certificate_format import certificate_to_json
from verify.errors import InputError
from verify.gate import check_claims
from verify.language.lone_claim import lone_claim
from verify.language.notes import notes_on
from verify.recursion import deep_recursion
from verify.report.explanation import explanation_latex, explanation_markdown, explanation_text
from verify.results import Result, raise_faults
from verify.workers import DEFAULT_SECONDS


@dataclass(frozen=True, repr=False)
class Answer:
    """True only if the statement is proved. Print it for the proof, the counterexample or what remains."""

    _result: Result

    @property
    def verdict(self) -> str:
        """proved, refuted, vacuous or undecided."""
        return self._result.verdict

    @property
    def witness(self) -> dict[str, str] | None:
        """If refuted: exact values, in the claim language."""
        return dict(self._result.witness) if self.verdict == "refuted" else None

    @property
    def certificate(self) -> dict[str, Any] | None:
        """Unless undecided: the JSON document that `verify replay` checks."""
        certificate = self._result.certificate
        return certificate_to_json(certificate) if certificate else None

    @property
    def notes(self) -> tuple[str, ...]:
        """Where the text may not say what was meant. Printing the answer shows them too."""
        return notes_on(self._result.claim) if self._result.claim else ()

    @deep_recursion()
    def latex(self) -> str:
        return explanation_latex(self._result)

    def __bool__(self) -> bool:
        return self.verdict == "proved"

    @deep_recursion()
    def __repr__(self) -> str:
        return explanation_text(self._result) + "".join(f"\nnote: {note}" for note in self.notes)

    @deep_recursion()
    def _repr_markdown_(self) -> str:
        return explanation_markdown(self._result, self.notes)


def prove(
    statement: str,
    given: str | Iterable[str] = (),
    integers: str | Iterable[str] = (),
    *,
    define: Mapping[str, str] | None = None,
    timeout: float = DEFAULT_SECONDS,
) -> Answer:
    """Is `statement` defined and true at every point that meets `given`?

    Variables are real unless listed in `integers`. `define` maps heads such as "f(x)" to formulas.
    `timeout` is in seconds. Bad input raises InputError, which is a ValueError, and a fault of this
    program raises InternalError.
    """
    if not isinstance(timeout, Real) or not 0 < timeout < math.inf:
        raise InputError("the timeout must be a positive number of seconds")
    if not isinstance(define, Mapping | None):
        raise InputError('`define` must map heads to formulas, such as {"f(x)": "x^2"}')
    table = {str(head): str(body) for head, body in (define or {}).items()}
    names = _listed(integers, "integers")
    if not all(isinstance(name, str) for name in names):
        raise InputError('`integers` must be names, such as ["n"]')
    with deep_recursion():
        result = check_statement(statement, _listed(given, "given"), names, table, float(timeout))
    raise_faults([result])
    return Answer(result)


def _listed(texts: str | Iterable[str], role: str) -> list[str]:
    if not isinstance(texts, Iterable):
        raise InputError(f"`{role}` must be a text or a list of texts, not {type(texts).__name__}")
    return [texts] if isinstance(texts, str) else list(texts)


def check_statement(
    show: str, given: Iterable[str], integers: Iterable[str], define: Mapping[str, str], seconds: float
) -> Result:
    return check_claims([lone_claim(show, list(given), list(integers), define)], seconds=seconds, jobs=1)[0]
