"""Reads the facts that a formula or a comment gives to its neighbours."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from verify.language.expansion import expand
from verify.language.expression import Definition, variable
from verify.language.functions import RESERVED
from verify.language.latex import chain_latex, conditions_latex, definition_latex
from verify.language.statement import Chain, Statement
from verify.reading.conditions import Conditions
from verify.reading.latex.clauses import read_conditions
from verify.reading.latex.nodes import Node
from verify.reading.latex.terms import read_term
from verify.reading.marked.settings import Settings, variables_of
from verify.reading.orders import refuse_orders
from verify.reading.scope import Scope
from verify.runtime.errors import InputError
from verify.scanning.model import Fact
from verify.scanning.sites import Site, defined_by


def fact_of(site: Site, nodes: list[Node], scope: Scope, is_brief: bool) -> Fact | None:
    """None if it is neither a hypothesis nor a definition, or cannot be read."""
    token, shape = nodes[0].token, defined_by(nodes)
    with suppress(InputError):
        if shape and shape[0] not in RESERVED:
            name, parameters, written = shape
            known = {other: each for other, each in scope.definitions.items() if other != name}
            inner = replace(scope, definitions=known, alone=scope.alone.union(parameters))
            body = read_term(written, nodes[0], inner, frozenset(parameters))
            refuse_orders([body], "a definition")
            if not parameters:
                chain = Chain((variable(name), body), ("==",))
                is_assigned = any(node.text == "←" for node in nodes)
                fact = Fact(
                    token, chain_latex(chain), Conditions([chain]), None, name, site.sentence, is_brief
                )
                return None if is_assigned else fact
            # f(x) = 0 and f(x) = x are equations to solve.
            is_whole = len(set(parameters)) == len(parameters) and body.variables >= set(parameters)
            if is_whole and body.op != "variable" and not RESERVED.intersection(parameters):
                definition = Definition(name, parameters, body, expand(body))
                return Fact(
                    token, definition_latex(definition), Conditions(), definition, name, site.sentence
                )
        elif site.cue:
            found = read_conditions(nodes, scope)
            refuse_orders([term for chain in found.given for term in chain.terms], "a condition")
            if found.integers or (found.given and all(map(variables_of, found.given))):
                texts = conditions_latex(Statement(tuple(found.given), tuple(found.integers), Chain((), ())))
                return Fact(token, ", ".join(texts), found, sentence=site.sentence, is_brief=is_brief)
    return None


def commented_facts(settings: Settings) -> Iterator[Fact]:
    for comment, found in settings.conditions:
        yield Fact(comment.token, comment.rest, found)
    for name, (token, _, _) in settings.entries.items():
        if token:
            definition = settings.scope.definitions[name]
            yield Fact(token, definition_latex(definition), definition=definition, defines=name)
