"""The audits, as rows of the gate."""

from collections.abc import Callable
from functools import partial
from traceback import walk_tb

from verify.gate.evidence import TestOutcome
from verify.paper.audits import accuracy, distribution, equal_budget, model, renyi


def _arose_in_selection(error: Exception) -> bool:
    modules = (frame.f_globals.get("__name__", "") for frame, _ in walk_tb(error.__traceback__))
    return any(name.partition(".")[0] == "selection" for name in modules)


def _outcome(audit: Callable[[], TestOutcome]) -> TestOutcome:
    try:
        return audit()
    except Exception as error:  # a fault in the audited code is a finding, such as BudgetExceeded
        if not _arose_in_selection(error):
            raise
        return TestOutcome("failed", f"The audit stopped with {type(error).__name__}: {error}")


def _row(title: str, audit: Callable[[], TestOutcome]) -> Callable[[], TestOutcome]:
    test = partial(_outcome, audit)
    test.__doc__ = title
    return test


GATE = {
    "audit-bintree-distribution": _row(
        "BinTree's code, its computed distribution and sampled runs agree", distribution.audit
    ),
    "audit-renyi": _row("Rényi divergences between neighbouring instances stay under αρ", renyi.audit),
    "audit-planted-faults": _row("The Rényi audit catches planted faults", renyi.audit_faults),
    "audit-lemma-4": _row("BinTree's exact expected error meets Lemma 4", accuracy.audit_lemma_4),
    "audit-lemma-8": _row("BinTree's exact success probability meets Lemma 8", accuracy.audit_lemma_8),
    "audit-sensitivity": _row(
        "Each query and derived loss has sensitivity at most 1", model.audit_sensitivity
    ),
    "audit-budget": _row("Each algorithm spends at most ρ, and the oracle refuses more", model.audit_budget),
    "audit-equal-budget": _row(
        "Each algorithm runs unchanged on Lemma 14's equal-budget oracle", equal_budget.audit
    ),
}
