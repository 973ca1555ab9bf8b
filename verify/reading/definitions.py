"""Reads definitions, in any order and any notation, into a scope."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from verify.language.expansion import expand
from verify.language.expression import Definition
from verify.language.functions import RESERVED
from verify.language.limits import MAX_DEFINITION_CHAIN
from verify.reading.formulas import Written, is_latex, spelling_of, variants_in, written
from verify.reading.orders import refuse_orders
from verify.reading.scope import Scope
from verify.runtime.errors import InputError


class DefinitionError(InputError):
    def __init__(self, head: str, problem: object) -> None:
        super().__init__(f"definition {head!r}: {problem}")
        self.head = head


class Entry(NamedTuple):
    label: str  # its head as written
    head: Written
    body: Written
    log: str


def parse_definitions(table: Mapping[str, str], log: str = "ln", others: Sequence[str] = ()) -> Scope:
    """`table` maps heads such as "xi(K, rho)" or "C" to bodies. `others` are the formulas that use them."""
    texts = [*table, *table.values(), *others]
    apart, entries = variants_in(texts), []
    for head, body in table.items():
        try:
            entries.append(Entry(head, written(head, apart), written(body, apart), log))
        except InputError as error:
            raise DefinitionError(head, error) from None
    scope = defined(entries, Scope(log=log, spelling=spelling_of(texts), apart=apart))
    bodies = {each.head.head(scope)[0]: table[each.label] for each in entries}
    return replace(scope, bodies={name: body for name, body in bodies.items() if not is_latex(body)})


def defined(entries: Sequence[Entry], scope: Scope) -> Scope:
    heads: dict[str, tuple[Entry, tuple[str, ...]]] = {}
    for entry in entries:
        name, parameters = _head(entry, scope)
        if name in heads:
            raise DefinitionError(entry.label, f"{name} is defined twice")
        heads[name] = entry, parameters
    uses = {
        name: sorted(each.body.names(scope).intersection(heads).difference(parameters))
        for name, (each, parameters) in heads.items()
    }
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise DefinitionError(heads[cycle[0]][0].label, f"it is recursive: {' -> '.join(cycle)}") from None
    definitions: dict[str, Definition] = {}
    chain_length: dict[str, int] = {}
    for name in order:
        entry, parameters = heads[name]
        chain_length[name] = 1 + max((chain_length[used] for used in uses[name]), default=0)
        if chain_length[name] > MAX_DEFINITION_CHAIN:
            raise DefinitionError(
                entry.label, f"more than {MAX_DEFINITION_CHAIN} definitions call each other"
            )
        known = {used: definitions[used] for used in uses[name]}
        inner = replace(scope, definitions=known, log=entry.log, alone=scope.alone.union(parameters))
        try:
            body = entry.body.term(inner, parameters)
            refuse_orders([body], "a definition")
        except InputError as error:
            raise DefinitionError(entry.label, error) from None
        definitions[name] = Definition(name, parameters, body, expand(body))
    return replace(scope, definitions=definitions)


def _head(entry: Entry, scope: Scope) -> tuple[str, tuple[str, ...]]:
    try:
        name, parameters = entry.head.head(scope)
    except InputError:
        raise DefinitionError(entry.label, 'expected a head such as "f(x, y)" or "C"') from None
    for built_in in (name, *parameters):
        if built_in in RESERVED:
            raise DefinitionError(entry.label, f"{built_in} is built in; choose another name")
    if len(set(parameters)) < len(parameters):
        raise DefinitionError(entry.label, "a parameter occurs twice")
    return name, parameters
