"""Lines that GitHub's CI shows beside the line of a file."""

import os
import re
from collections.abc import Iterator, Sequence

from verify.gate.results import Result
from verify.report.terminal import details, headline, printable

_LONGEST = 2_000


def annotation(level: str, file: str, line: int, title: str, lines: Sequence[str]) -> str:
    """Users' text stays text: it can neither end the command nor start another."""

    def escaped(text: str, also: str = "") -> str:
        return re.sub(f"[%{also}]", lambda found: f"%{ord(found[0]):02X}", printable(text[:_LONGEST]))

    root = os.environ.get("GITHUB_WORKSPACE")
    is_inside = root and os.path.abspath(file).startswith(os.path.join(os.path.abspath(root), ""))
    path = os.path.relpath(file, root) if is_inside else file
    place = f"file={escaped(path.replace(os.sep, '/'), ':,')},line={line}," if file else ""
    return f"::{level} {place}title={escaped(title, ':,')}::{'%0A'.join(map(escaped, lines))}"


def result_annotations(results: Sequence[Result]) -> Iterator[str]:
    for result in results:
        if result.status != "holds":
            file, line = (result.claim.file, result.claim.line) if result.claim else ("", 0)
            title = headline(result).removeprefix(f"{printable(result.place)}: ")
            yield annotation(
                "error" if result.status == "fails" else "warning", file, line, title, details(result)
            )


def error_annotations(message: str) -> Iterator[str]:
    if found := re.match(r"(.+?):([0-9]{1,9}): (.*)", message, re.DOTALL):
        yield annotation("error", found[1], int(found[2]), "not read", found[3].split("\n"))
