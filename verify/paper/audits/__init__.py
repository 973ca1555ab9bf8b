"""Audits of the `selection` package against the paper. They run the very code that users run.

Each audit imports what it needs when it is called, so that listing the rows costs nothing.
"""

from collections.abc import Callable
from importlib import import_module
from traceback import walk_tb

from verify.evidence import Section, TestOutcome


def _arose_in_selection(error: Exception) -> bool:
    modules = (frame.f_globals.get("__name__", "") for frame, _ in walk_tb(error.__traceback__))
    return any(name.partition(".")[0] == "selection" for name in modules)


def _row(title: str, module: str, function: str) -> Callable[[], TestOutcome]:
    def audit() -> TestOutcome:
        try:
            outcome: TestOutcome = getattr(import_module(f"{__name__}.{module}"), function)()
        except Exception as error:  # a fault in the audited code is a finding, such as BudgetExceeded
            if not _arose_in_selection(error):
                raise
            return TestOutcome("failed", f"The audit stopped with {type(error).__name__}: {error}")
        return outcome

    audit.__doc__ = title
    return audit


GATE: dict[str, Callable[[], TestOutcome]] = {
    "audit-bintree-distribution": _row(
        "BinTree's code, its computed distribution and sampled runs agree", "distribution", "audit"
    ),
    "audit-renyi": _row("Rényi divergences between neighbouring instances stay under αρ", "renyi", "audit"),
    "audit-planted-faults": _row("The Rényi audit catches planted faults", "renyi", "audit_faults"),
    "audit-lemma-4": _row("BinTree's exact expected error meets Lemma 4", "accuracy", "audit_lemma_4"),
    "audit-lemma-8": _row("BinTree's exact success probability meets Lemma 8", "accuracy", "audit_lemma_8"),
    "audit-sensitivity": _row(
        "Each query and derived loss has sensitivity at most 1", "model", "audit_sensitivity"
    ),
    "audit-budget": _row(
        "Each algorithm spends at most ρ, and the oracle refuses more", "model", "audit_budget"
    ),
    "audit-equal-budget": _row(
        "Each algorithm runs unchanged on Lemma 14's equal-budget oracle", "equal_budget", "audit"
    ),
}


def report_section() -> Section:
    from verify.paper.audits.section import build

    return build()
