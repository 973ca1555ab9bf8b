"""A spreadsheet's row of totals would win every time under --maximize.

It is told by its label alone. Whether its value is the sum of the others is private.
"""

import re
from collections.abc import Callable

from selection.reading.column import CellError, Column

_WORDS = (
    "total|totals|grand total|grand_total|subtotal|sub-total|sub total|sum|sum total|overall|all|σ|∑|"
    "gesamt|gesamtergebnis|gesamtsumme|summe|insgesamt|zusammen|totale|totaal|totalt|totales|totaux|"
    "total général|total general|total geral|totale complessivo|eindtotaal|summa|suma|i alt|yhteensä|razem|"
    "ogółem|celkem|összesen|toplam|итого|всего|общий итог|合計|合计|总计|總計|総計|합계"
)
_ORNAMENT = r"[-*_=#:.()\[\] ]*"
# These two run over the whole column, to find the few labels that are worth a closer look.
_STARTS = re.compile(rf"\x00{_ORNAMENT}(?:{_WORDS})(?![^\W_])")
_ENDS = re.compile(r"total(?:(?<![^\W_]total)|(?<=subtotal))s?[:)]?(?=\x00)")
_TOTAL = re.compile(
    rf"(?i:{_ORNAMENT}(?:{_WORDS}){_ORNAMENT}|.*[\W_](?:sub)?totals?[:)]?|(?:grand |sub)?totals? ?[,:(_-].*)"
    r"|(?i:(?:grand |sub)?totals?) (?:[a-z\d]|(?i:all|of|for)\b).*",  # Total flights, but not Total Recall
    re.DOTALL,
)
_NONE = re.compile(rb"\x00(?i:none)\x00")


def rows_to_drop(labels: Column, keep: bool | None, note: Callable[[str], None]) -> list[int]:
    """The rows of totals if `keep` is False. If it is None, they are an error."""
    if keep or len(labels) < 2:
        return []
    rows = _suspects(labels)
    suspects = {labels[row]: row for row in rows}
    is_scale = bool(suspects) and keep is None and _NONE.search(labels.packed)  # all, some, none
    totals = sorted(s for s in suspects if _TOTAL.fullmatch(s) and not (is_scale and s.lower() == "all"))
    if totals and keep is None:
        raise CellError(
            f"{totals[0][:40]!r} is labelled like a row of totals; "
            "pass --drop-totals to leave it out, or --keep-totals if it is a candidate",
            suspects[totals[0]],
        )
    if totals:
        note(f"left out as totals: {_some(totals)}")
    if others := sorted(suspects.keys() - totals):
        note(f"read as candidates: {_some(others)}; delete any that is a row of totals")
    unwanted = set(totals)
    return [row for row in rows if labels[row] in unwanted]


def _suspects(labels: Column) -> list[int]:
    text = labels.packed.decode().lower()
    ends = sorted(match.end() for pattern in (_STARTS, _ENDS) for match in pattern.finditer(text))
    rows, row, position = [], -1, 0
    for end in ends:
        row, position = row + text.count("\0", position, end), end
        rows.append(row)
    return rows


def _some(labels: list[str]) -> str:
    return ", ".join(repr(label[:40]) for label in labels[:5]) + (" and more" if len(labels) > 5 else "")
