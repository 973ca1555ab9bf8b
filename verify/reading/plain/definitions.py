"""Reads a [define] table into a scope."""

import re
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from verify.language.expansion import expand
from verify.language.expression import Definition
from verify.language.functions import RESERVED
from verify.language.limits import MAX_DEFINITION_CHAIN
from verify.reading.names import is_name, plain_name
from verify.reading.orders import refuse_orders
from verify.reading.plain.parser import Scope, parse_expression
from verify.reading.plain.tokens import tokenize
from verify.reading.terms import FormulaError
from verify.runtime.errors import InputError


class DefinitionError(InputError):
    def __init__(self, head: str, problem: object) -> None:
        super().__init__(f"definition {head!r}: {problem}")
        self.head = head


def parse_definitions(table: Mapping[str, str], log: str = "ln") -> Scope:
    """`table` maps heads such as "xi(K, rho)" or "C" to bodies, in any order."""
    heads: dict[str, tuple[str, tuple[str, ...]]] = {}
    for head in table:
        name, parameters = _parse_head(head)
        if name in heads:
            raise DefinitionError(head, f"{name} is defined twice")
        heads[name] = head, parameters
    uses = {
        name: [used for used in _names_in(head, table[head]) if used in heads and used not in parameters]
        for name, (head, parameters) in heads.items()
    }
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise DefinitionError(heads[cycle[0]][0], f"it is recursive: {' -> '.join(cycle)}") from None
    definitions: dict[str, Definition] = {}
    chain_length: dict[str, int] = {}
    for name in order:
        head, parameters = heads[name]
        chain_length[name] = 1 + max((chain_length[used] for used in uses[name]), default=0)
        if chain_length[name] > MAX_DEFINITION_CHAIN:
            raise DefinitionError(head, f"more than {MAX_DEFINITION_CHAIN} definitions call each other")
        try:
            body = parse_expression(table[head], Scope({used: definitions[used] for used in uses[name]}, log))
            refuse_orders([body], "a definition")
        except InputError as error:
            raise DefinitionError(head, error) from None
        definitions[name] = Definition(name, parameters, body, expand(body))
    return Scope(definitions, log, {name: table[head] for name, (head, _) in heads.items()})


def _names_in(head: str, body: str) -> list[str]:
    try:
        return [token.text for token in tokenize(body) if token.kind == "name"]
    except FormulaError as error:
        raise DefinitionError(head, error) from None


def _parse_head(head: str) -> tuple[str, tuple[str, ...]]:
    match = re.fullmatch(r"([^()]*)(?:\(([^()]*)\)\s*)?", head)
    parts = [match[1], *(match[2].split(",") if match[2] is not None else [])] if match else [""]
    name, *parameters = names = [plain_name(part.strip()) for part in parts]
    if not all(map(is_name, names)):
        raise DefinitionError(head, 'expected a head such as "f(x, y)" or "C"')
    for built_in in names:
        if built_in in RESERVED:
            raise DefinitionError(head, f"{built_in} is built in; choose another name")
    if len(set(parameters)) < len(parameters):
        raise DefinitionError(head, "a parameter occurs twice")
    return name, tuple(parameters)
