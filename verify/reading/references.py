"""The ids of claims, and the references between them."""

import difflib
import unicodedata
from collections.abc import Iterable, Sequence
from graphlib import CycleError, TopologicalSorter

from verify.language.claim import Claim
from verify.runtime.errors import InputError
from verify.runtime.files import file_stem

MAX_ID_BYTES = 200
EXPECTATIONS = ("proved", "refuted", "vacuous")


def suggestion(word: str, known: Iterable[str]) -> str:
    """To be appended to a message about an unknown word."""
    spelling = {each.lower(): each for each in known}
    close = difflib.get_close_matches(word.lower(), spelling, n=1)
    return f" (did you mean {spelling[close[0]]!r}?)" if close else ""


def check_references(claims: Sequence[Claim]) -> None:
    """Ids are distinct, even as file names, and `uses` names other claims with no cycle."""

    def error(claim: Claim, problem: str) -> InputError:
        return InputError(f"{claim.file}:{claim.line}: claim {claim.id!r}: {problem}")

    seen: dict[str, Claim] = {}
    for claim in claims:
        folded = unicodedata.normalize("NFD", claim.id).casefold()
        if first := seen.get(folded):
            clash = "" if first.id == claim.id else f" as {first.id!r}, which is the same as a file name"
            raise error(claim, f"duplicate id, first used at {first.file}:{first.line}{clash}")
        seen[folded] = claim
    by_id = {claim.id: claim for claim in claims}
    for claim in claims:
        for used in claim.uses:
            if used not in by_id:
                others = (other for other in by_id if other != claim.id)
                raise error(claim, f"uses {used!r}, but no claim has that id{suggestion(used, others)}")
    try:
        TopologicalSorter({claim.id: claim.uses for claim in claims}).prepare()
    except CycleError as found:
        cycle = found.args[1][::-1]
        raise error(by_id[cycle[0]], f"`uses` is cyclic: {' -> '.join(cycle)}") from None


def id_problem(text: str) -> str:
    if not text.strip():
        return "is empty"
    if not text.isprintable() or text != text.strip():
        return "has an invisible character, or a space at one end"
    if "/" in text or "\\" in text or text.startswith("."):
        return "names a file, so it cannot hold / or \\ or start with a dot"
    if len(file_stem(text).encode()) > MAX_ID_BYTES:
        return f"is longer than {MAX_ID_BYTES} bytes"
    return ""
