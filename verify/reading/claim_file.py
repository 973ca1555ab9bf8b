"""Reads claim files. Every error names its file and line."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from types import MappingProxyType
from typing import Any

from verify.language.claim import Claim
from verify.reading.assembly import Parts, assembled
from verify.reading.definitions import DefinitionError, parse_definitions
from verify.reading.escapes import refuse_eaten_letter, refuse_toml_escape
from verify.reading.formulas import spelling_of, variants_in
from verify.reading.names import plain_name
from verify.reading.references import EXPECTATIONS, MAX_ID_BYTES, check_references, id_problem, suggestion
from verify.reading.scope import LOG_FUNCTIONS, Scope, log_function
from verify.reading.toml_source import Place, TomlSource, parse_toml
from verify.runtime.errors import InputError
from verify.runtime.files import is_document, plain_text, read_text

_FILE_KEYS = ("log_base", "define", "claim")
_TEXT_KEYS = ("id", "show", "title", "source", "expect", "eventually", "printed")
_LIST_KEYS = ("given", "integers", "uses", "exists", "printed_names")
_NOTHING: Mapping[str, str] = MappingProxyType({})


def load_claims(
    paths: Iterable[str | os.PathLike[str]], define: Mapping[str, str] = _NOTHING, swaps_log: bool = False
) -> list[Claim]:
    """The claims of all the files, in order. Definitions belong to one file; ids and `uses` span them all.

    With `swaps_log`, a bare log has the other likely base.
    """
    names = [os.fspath(path) for path in {os.path.realpath(path): path for path in paths}.values()]
    marked: dict[str, list[Claim]] = {}
    if documents := [name for name in names if is_document(name)]:
        from verify.reading.marked.claims import marked_claims  # 0.03 s, which a TOML file does without

        marked = marked_claims(documents, define, swaps_log)
    claims = [
        claim
        for name in names
        for claim in (
            marked.get(name, []) if name in documents else _read(read_text(name), name, define, swaps_log)
        )
    ]
    check_references(claims)
    return claims


def parse_claims(text: str, name: str, define: Mapping[str, str] = _NOTHING) -> list[Claim]:
    """`name` stands for the file in errors. `define` adds to its definitions, and overrides them by name."""
    claims = _read(plain_text(text), name, define)
    check_references(claims)
    return claims


def _read(text: str, name: str, define: Mapping[str, str], swaps_log: bool = False) -> list[Claim]:
    source = parse_toml(text, name)
    _check_keys(source, (), source.document, _FILE_KEYS)
    tables = source.document.get("claim", [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        source.fail(("claim",), "each claim starts with [[claim]], in double brackets")
    scope = _scope(source, define, swaps_log)
    if not tables:
        raise InputError(f"{name}: no claims; each starts with a line [[claim]]")
    shared = [str(each) for pair in {**source.document.get("define", {}), **define}.items() for each in pair]
    return [
        _claim(source, ("claim", position), table, scope, shared) for position, table in enumerate(tables)
    ]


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


def _scope(source: TomlSource, define: Mapping[str, str], swaps_log: bool) -> Scope:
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
        return parse_definitions({**own, **define}, log_function(base, swaps_log))
    except InputError as error:
        if isinstance(error, DefinitionError) and error.head in own:
            source.fail(("define", error.head), error)
        raise InputError(f"{source.name}: {error}") from None


def _defined_name(head: str) -> str:
    return plain_name(head.partition("(")[0].strip())


def _claim(
    source: TomlSource, place: Place, table: dict[str, Any], scope: Scope, shared: Sequence[str]
) -> Claim:
    _check_fields(source, place, table)
    label = f"claim {table['id']!r}"

    @contextmanager
    def within(key: str, *position: int) -> Iterator[None]:
        try:
            refuse_toml_escape(source.written.get((*place, key, *position), ""))
            yield
        except InputError as error:
            if key in ("show", "given"):
                source.fail((*place, key, *position), f"{label}, in `{key}`: {error}")
            source.fail((*place, "integers" if "an integer" in str(error) else "show"), f"{label}: {error}")

    parts = _parts(table)
    with within("names"):
        for name in (*parts.integers, *parts.exists, parts.eventually):
            refuse_eaten_letter(name, "use single quotes")
    texts = [*shared, *parts.texts()]
    scope = replace(scope, spelling={**spelling_of(texts), **scope.spelling}, apart=variants_in(texts))
    statement, notes = assembled(parts, scope, within)
    return Claim(
        id=table["id"],
        statement=statement,
        title=table.get("title", ""),
        source=table.get("source", ""),
        uses=tuple(dict.fromkeys(table.get("uses", []))),
        expect=table.get("expect", "proved"),
        file=source.name,
        line=source.line(place),
        notes=notes,
    )


def _parts(table: dict[str, Any]) -> Parts:
    lists = [table.get(key, []) for key in ("given", "integers", "exists")]
    return Parts(table["show"], lists[0], lists[1], table.get("eventually", ""), lists[2])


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
    if problem := id_problem(table["id"]):
        source.fail((*place, "id"), f"the id {table['id'][:MAX_ID_BYTES]!r} {problem}")
    if (expect := table.get("expect", "proved")) not in EXPECTATIONS:
        hint = suggestion(expect, EXPECTATIONS)
        source.fail((*place, "expect"), f"`expect` must be proved, refuted or vacuous, not {expect!r}{hint}")
