"""Reads claim files. Every error names its file and line."""

import difflib
import os
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter
from types import MappingProxyType
from typing import Any

from verify.language.claim import Claim
from verify.language.statement import Chain
from verify.reading.escapes import refuse_eaten_letter, refuse_toml_escape
from verify.reading.names import plain_name
from verify.reading.notes import exponent_notes
from verify.reading.plain.definitions import DefinitionError, parse_definitions
from verify.reading.plain.parser import Scope, parse_chain
from verify.reading.statements import make_statement
from verify.reading.toml_source import Place, TomlSource, parse_toml
from verify.runtime.errors import InputError
from verify.runtime.files import file_stem, plain_text, read_text

LOG_FUNCTIONS = {"e": "ln", "2": "log2", "10": "log10"}
MAX_ID_BYTES = 200
EXPECTATIONS = ("proved", "refuted", "vacuous")

_FILE_KEYS = ("log_base", "define", "claim")
_TEXT_KEYS = ("id", "show", "title", "source", "expect", "eventually")
_LIST_KEYS = ("given", "integers", "uses", "exists")
_NOTHING: Mapping[str, str] = MappingProxyType({})


def load_claims(paths: Iterable[str | os.PathLike[str]], define: Mapping[str, str] = _NOTHING) -> list[Claim]:
    """The claims of all the files, in order. Definitions belong to one file; ids and `uses` span them all."""
    distinct = {os.path.realpath(path): path for path in paths}
    claims = [claim for path in distinct.values() for claim in _read(read_text(path), str(path), define)]
    check_references(claims)
    return claims


def parse_claims(text: str, name: str, define: Mapping[str, str] = _NOTHING) -> list[Claim]:
    """`name` stands for the file in errors. `define` adds to its definitions, and overrides them by name."""
    claims = _read(plain_text(text), name, define)
    check_references(claims)
    return claims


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


def _read(text: str, name: str, define: Mapping[str, str]) -> list[Claim]:
    source = parse_toml(text, name)
    _check_keys(source, (), source.document, _FILE_KEYS)
    tables = source.document.get("claim", [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        source.fail(("claim",), "each claim starts with [[claim]], in double brackets")
    scope = _scope(source, define)
    if not tables:
        raise InputError(f"{name}: no claims; each starts with a line [[claim]]")
    return [_claim(source, ("claim", position), table, scope) for position, table in enumerate(tables)]


def _check_keys(source: TomlSource, place: Place, table: dict[str, Any], known: Sequence[str]) -> None:
    for key in table:
        if key in known:
            continue
        if key in _FILE_KEYS:
            hint = " (it belongs to the file: put it before the first [[claim]])"
        elif key in _TEXT_KEYS + _LIST_KEYS:
            hint = " (it belongs to a claim: put a line [[claim]] before it)"
        else:
            hint = suggestion(key, known) or f" (the keys are {', '.join(known)})"
        source.fail((*place, key), f"unknown key {key!r}{hint}")


def _scope(source: TomlSource, define: Mapping[str, str]) -> Scope:
    base = str(source.document.get("log_base", "e"))
    if base not in LOG_FUNCTIONS:
        source.fail(("log_base",), 'log_base must be 2, 10 or "e"')
    table = source.document.get("define", {})
    if not isinstance(table, dict):
        source.fail(("define",), "definitions stand under a line [define], in single brackets")
    for head, body in table.items():
        if head == "log_base":
            source.fail(("define", head), "log_base belongs to the file: put it before [define]")
        if type(body) not in (str, int, Decimal) or (type(body) is Decimal and not body.is_finite()):
            source.fail(("define", head), f"definition {head!r} must be a formula in quotes, or a number")
        try:
            refuse_eaten_letter(head, "use single quotes")
            refuse_toml_escape(source.written["define", head])
        except InputError as error:
            source.fail(("define", head), f"definition {head!r}: {error}")
    overridden = set(map(_defined_name, define))
    own = {head: str(body) for head, body in table.items() if _defined_name(head) not in overridden}
    try:
        return parse_definitions({**own, **define}, LOG_FUNCTIONS[base])
    except InputError as error:
        if isinstance(error, DefinitionError) and error.head in own:
            source.fail(("define", error.head), error)
        raise InputError(f"{source.name}: {error}") from None


def _defined_name(head: str) -> str:
    return plain_name(head.partition("(")[0].strip())


def _claim(source: TomlSource, place: Place, table: dict[str, Any], scope: Scope) -> Claim:
    _check_fields(source, place, table)
    label = f"claim {table['id']!r}"

    def chain(text: str, *within: str | int) -> Chain:
        try:
            refuse_toml_escape(source.written.get(place + within, ""))
            return parse_chain(text, scope)
        except InputError as error:
            source.fail(place + within, f"{label}, in `{within[0]}`: {error}")

    given = [chain(text, "given", position) for position, text in enumerate(table.get("given", []))]
    show = chain(table["show"], "show")
    try:
        for name in (*table.get("integers", []), *table.get("exists", []), table.get("eventually", "")):
            refuse_eaten_letter(name, "use single quotes")
        statement = make_statement(
            show, given, table.get("integers", []), table.get("eventually", ""), table.get("exists", [])
        )
    except InputError as error:
        source.fail((*place, "integers" if "an integer" in str(error) else "show"), f"{label}: {error}")
    return Claim(
        id=table["id"],
        statement=statement,
        title=table.get("title", ""),
        source=table.get("source", ""),
        uses=tuple(dict.fromkeys(table.get("uses", []))),
        expect=table.get("expect", "proved"),
        file=source.name,
        line=source.line(place),
        notes=exponent_notes(statement, [table["show"], *table.get("given", [])], scope),
    )


def _check_fields(source: TomlSource, place: Place, table: dict[str, Any]) -> None:
    _check_keys(source, place, table, _TEXT_KEYS + _LIST_KEYS)
    for key, value in table.items():
        if key in _TEXT_KEYS and not isinstance(value, str):
            source.fail((*place, key), f'`{key}` must be one text in quotes: {key} = "..."')
        if key in _LIST_KEYS and not (isinstance(value, list) and all(type(each) is str for each in value)):
            source.fail((*place, key), f'`{key}` must be a list of texts: {key} = ["...", "..."]')
    for key in ("id", "show"):
        if key not in table:
            source.fail(place, f"this claim has no `{key}`")
    if problem := _id_problem(table["id"]):
        source.fail((*place, "id"), f"the id {table['id'][:MAX_ID_BYTES]!r} {problem}")
    if (expect := table.get("expect", "proved")) not in EXPECTATIONS:
        hint = suggestion(expect, EXPECTATIONS)
        source.fail((*place, "expect"), f"`expect` must be proved, refuted or vacuous, not {expect!r}{hint}")


def _id_problem(text: str) -> str:
    if not text.strip():
        return "is empty"
    if not text.isprintable() or text != text.strip():
        return "has an invisible character, or a space at one end"
    if "/" in text or "\\" in text or text.startswith("."):
        return "names a file, so it cannot hold / or \\ or start with a dot"
    if len(file_stem(text).encode()) > MAX_ID_BYTES:
        return f"is longer than {MAX_ID_BYTES} bytes"
    return ""
