"""What the Python interface returns."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

from click import unstyle

from verify.certificates.format import certificate_to_json
from verify.gate.results import Result
from verify.reading.formulas import name_in
from verify.reading.notes import notes_on
from verify.report.boundaries import boundary_lines
from verify.report.proofs.explanation import explanation_latex, explanation_markdown, explanation_text
from verify.report.proofs.shortest import with_shortest_proofs
from verify.report.terminal import result_lines
from verify.runtime.errors import InputError
from verify.runtime.recursion import deep_recursion
from verify.runtime.workers import DEFAULT_SECONDS
from verify.tightening.question import Boundary, Question


@dataclass(frozen=True, repr=False)
class Answer:
    """True only if the statement is proved. Print it for the proof, the counterexample or what remains."""

    _result: Result
    _formulas: tuple[Any, ...] = field(default=(), compare=False)  # as they were given
    _seconds: float = field(default=DEFAULT_SECONDS, compare=False)

    @property
    def verdict(self) -> str:
        """proved, refuted, vacuous or undecided; for a statement of the paper also tested or cited."""
        return self._result.verdict

    @property
    def status(self) -> str:
        """What the gate makes of it: holds, fails or open. A known error holds when it is refuted."""
        return self._result.status

    @property
    def witness(self) -> dict[str, str] | None:
        """If refuted: exact values, in the claim language."""
        return dict(self._result.witness) if self.verdict == "refuted" else None

    @property
    def found(self) -> dict[str, str] | None:
        """If proved with `exists` or `eventually`: the constants and the threshold, in the claim language."""
        return self._result.found or None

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
    def sympy(self) -> Any:
        """What was to be shown, as a relation of SymPy, in the caller's own symbols if it came with any."""
        return self._as_sympy()[0]

    @deep_recursion()
    def sympy_given(self) -> list[Any]:
        """The conditions, in the same way. An integer is a symbol with that assumption."""
        return self._as_sympy()[1:]

    def _as_sympy(self) -> list[Any]:
        if not self._result.claim:
            raise InputError(f"{self._result.id} is no formula")
        from verify.language.symbolic import chain_sympy, symbols_of  # 0.4 s, which few callers need

        statement = self._result.claim.statement
        own = {
            name_in(each.name): each for one in self._formulas for each in getattr(one, "free_symbols", ())
        }
        symbols = symbols_of(statement) | own
        return [chain_sympy(chain, symbols) for chain in (statement.show, *statement.given)]

    @cached_property
    def _readable(self) -> Result:
        """The search for a shorter proof waits until a proof is to be shown."""
        return with_shortest_proofs([self._result], self._seconds, jobs=1)[0]

    @deep_recursion()
    def latex(self) -> str:
        return explanation_latex(self._readable) if self._result.claim else ""

    def __bool__(self) -> bool:
        return self.verdict == "proved"

    @deep_recursion()
    def __repr__(self) -> str:
        if not self._result.claim:
            return unstyle("\n".join(result_lines(self._result)))
        return explanation_text(self._readable) + "".join(f"\nnote: {note}" for note in self.notes)

    @deep_recursion()
    def _repr_markdown_(self) -> str | None:
        return explanation_markdown(self._readable, self.notes) if self._result.claim else None


@dataclass(frozen=True, repr=False)
class Bracket:
    """Two values with the best one between them. True only if no value of the grid lies in between."""

    _question: Question
    _boundary: Boundary

    @property
    def proved(self) -> Fraction | None:
        """The best value that was proved."""
        return self._boundary.proved

    @property
    def refuted(self) -> Fraction | None:
        """The nearest value past it that was refuted."""
        return self._boundary.refuted

    @property
    def witness(self) -> dict[str, str] | None:
        """Where the claim fails with the refuted value."""
        return dict(self._boundary.broken.witness) if self._boundary.broken else None

    @property
    def tight(self) -> bool:
        return self._boundary.is_tight

    @property
    def unbounded(self) -> bool:
        """Whether every value past `proved` was proved too."""
        return self._boundary.is_unbounded

    def __bool__(self) -> bool:
        return self.tight

    @deep_recursion()
    def __repr__(self) -> str:
        return unstyle("\n".join(boundary_lines(self._question, self._boundary)))
