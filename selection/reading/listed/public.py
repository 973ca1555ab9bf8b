"""The public list: one label a line."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from selection.candidates import Candidates
from selection.losses import Losses

_QUOTED = re.compile(r'"((?:[^"]|"")*)"')  # as a spreadsheet saves a label that holds a comma
_TABLE_ROW = re.compile(r".*[,;|\t][\d.]+")


@dataclass(frozen=True)
class PublicList:
    labels: list[str]  # sorted
    places: dict[str, int]  # by the composed form, in which an accent is part of its letter

    def find(self, cell: str) -> int | None:
        return self.places.get(unicodedata.normalize("NFC", cell))

    def candidates(self, losses: Losses) -> Candidates:
        return Candidates(losses, self.labels.__getitem__)

    def is_western(self) -> bool:
        text = "".join(self.places)
        return len(text.encode("cp1252", "ignore")) == len(text)

    def note_heading(self, heading: str, note: Callable[[str], None]) -> None:
        if self.find(heading) is not None:
            note(
                f"the heading {heading!r} is in the list of candidates; if it is the list's header, delete it"
            )


def parse_list(text: str, note: Callable[[str], None]) -> PublicList:
    found: dict[str, tuple[str, int]] = {}
    for line, raw in enumerate(re.split(r"\r\n?|\n", text), 1):
        label = raw.strip()
        if quoted := _QUOTED.fullmatch(label):
            label = quoted[1].replace('""', '"').strip()
        key = unicodedata.normalize("NFC", label)
        if key in found:
            raise ValueError(f"lines {found[key][1]} and {line}: duplicate label {label[:40]!r}")
        if label:
            found[key] = label, line
    if not found:
        raise ValueError("there are no candidates: the list is empty")
    if 2 * sum(_TABLE_ROW.fullmatch(key) is not None for key in found) > len(found):
        note("the list looks like a table, but each whole line is one label, and may be printed")
    keys = sorted(found, key=found.__getitem__)
    return PublicList([found[key][0] for key in keys], {key: place for place, key in enumerate(keys)})
