"""Certificates as JSON. Reading builds a Certificate and trusts nothing: only the kernel accepts one."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from verify.kernel.check import Certificate
from verify.kernel.facts import RELATIONS, Fact, Rejected, require
from verify.kernel.functions import DEFINED
from verify.kernel.meaning import elementary
from verify.kernel.steps import Step
from verify.kernel.taylor import JOINTLY
from verify.language.binders import ENDS, binder
from verify.language.expression import ARITY, Expr, node, number, subterms, variable
from verify.language.statement import Statement
from verify.language.text import chain_text, expression_text, head_text
from verify.reading.definitions import parse_definitions
from verify.reading.names import is_name
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.runtime.errors import InputError

FORMAT = "selection-verify certificate"
VERSIONS = (1, 2)
# A certificate that needs no more than these is still written as version 1, for the programs that read it.
_VERSION_1_WORDS = frozenset(
    "number variable call e pi neg + - * / ^ sqrt exp ln log2 log10 abs ceil floor erfc min max".split()  # noqa: SIM905
)


def statement_to_json(statement: Statement) -> dict[str, Any]:
    return {
        "define": {head_text(each): expression_text(each.body) for each in statement.definitions()},
        "given": [chain_text(chain) for chain in statement.given],
        "integers": list(statement.integers),
        "show": chain_text(statement.show),
        **({"eventually": statement.eventually} if statement.eventually else {}),
        **({"exists": list(statement.exists)} if statement.exists else {}),
    }


def terms_of(certificate: Certificate) -> list[Expr]:
    """Those of the steps, each after its arguments and its shape."""
    order: dict[Expr, None] = {}

    def add(roots: list[Expr]) -> None:
        for term in subterms(roots, lambda term: term not in order):
            if term.op in ENDS and term not in order:
                add([term.value])
            order[term] = None

    add([term for step in certificate.steps for term in (step.fact.left, step.fact.right, *step.terms)])
    return list(order)


def _version(certificate: Certificate, terms: Iterable[Expr]) -> int:
    statement = certificate.statement
    written = subterms([*statement.terms(), *(each.body for each in statement.definitions())])
    is_plain = not (statement.is_quantified or statement.has_alternatives)
    is_plain &= not any(step.name == JOINTLY for step in certificate.steps)
    return 1 if is_plain and all(term.op in _VERSION_1_WORDS for term in (*written, *terms)) else 2


def certificate_to_json(certificate: Certificate) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "format_version": _version(certificate, terms_of(certificate)),
        "statement": statement_to_json(certificate.statement),
        **evidence_to_json(certificate),
    }


def evidence_to_json(certificate: Certificate) -> dict[str, Any]:
    """All but the statement.

    Terms are listed once, each a number, a variable or [operation, positions of its arguments]. A binder has
    the position of its shape before those.
    """
    position = {term: index for index, term in enumerate(terms_of(certificate))}

    def term_json(term: Expr) -> object:
        if term.op == "number":
            return f"{Decimal(term.value.numerator):f}/{Decimal(term.value.denominator):f}".removesuffix("/1")
        cited = (term.value, *term.args) if term.op in ENDS else term.args
        return term.value if term.op == "variable" else [term.op, *(position[arg] for arg in cited)]

    def step_json(step: Step) -> dict[str, object]:
        parts = {
            "rule": step.rule,
            "fact": [position[step.fact.left], step.fact.relation, position[step.fact.right]],
            "premises": list(step.premises),
            "subproofs": list(step.subproofs),
            "terms": [position[term] for term in step.terms],
            "name": step.name,
            "numbers": list(step.numbers),
        }
        return {key: value for key, value in parts.items() if value}

    witness, found = (
        {name: expression_text(value) for name, value in pairs}
        for pairs in (certificate.witness, certificate.found)
    )
    return {
        "verdict": certificate.verdict,
        **({"witness": witness} if witness or certificate.verdict == "refuted" else {}),
        **({"found": found} if found else {}),
        "terms": [term_json(term) for term in position],
        "steps": [step_json(step) for step in certificate.steps],
    }


def certificate_from_json(document: object) -> Certificate:
    """Raises InputError for what is no certificate of a known version, and Rejected for a damaged one."""
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("not a certificate of selection-verify")
    if document.get("format_version") not in VERSIONS:
        found = document.get("format_version")
        raise InputError(
            f"certificate format version {found!r}; this release reads versions 1 to {VERSIONS[-1]}"
        )
    try:
        return _read_certificate(document)
    except InputError as error:
        raise Rejected(f"its statement does not parse: {error}") from None
    except KeyError as error:
        raise Rejected(f"malformed: {error} is missing") from None
    except (TypeError, ValueError, IndexError, AttributeError, ArithmeticError):
        raise Rejected("malformed: a part has the wrong type or cites nothing") from None


def _each(kind: type, values: object) -> tuple[Any, ...]:
    if not isinstance(values, list) or not {kind}.issuperset(map(type, values)):
        raise TypeError
    return tuple(values)


def _read_certificate(document: dict[str, Any]) -> Certificate:
    said = document["statement"]
    scope = parse_definitions(said["define"])
    statement = parse_statement(
        said["show"],
        _each(str, said["given"]),
        _each(str, said["integers"]),
        scope,
        eventually=said.get("eventually", ""),
        exists=_each(str, said.get("exists", [])),
    )
    return evidence_from_json(statement, document)


def evidence_from_json(statement: Statement, document: dict[str, Any]) -> Certificate:
    """As evidence for this statement, whatever it was written for. Damage raises errors of many kinds."""
    require(document["verdict"] in ("proved", "refuted", "vacuous"), "malformed: no such verdict")
    terms: list[Expr] = []

    def cited(positions: object) -> tuple[Expr, ...]:
        indices = _each(int, positions)
        is_earlier = not indices or 0 <= min(indices) <= max(indices) < len(terms)
        require(is_earlier, "malformed: it cites no earlier term")
        return tuple(map(terms.__getitem__, indices))

    for row in document["terms"]:
        if isinstance(row, list) and row[0] in ENDS:
            terms.append(binder(row[0], *cited(row[1:])))
        elif isinstance(row, list):
            require(
                row[0] not in DEFINED and ARITY.get(row[0]) == len(row) - 1, f"malformed: term {len(terms)}"
            )
            terms.append(node(row[0], *cited(row[1:])))
        elif is_name(row) or re.fullmatch("#[0-9]+", row):
            terms.append(variable(row))
        else:
            require(re.fullmatch(r"-?[0-9]+(/[0-9]+)?", row), f"malformed: term {len(terms)}")
            terms.append(number(Fraction(*(int(Decimal(part)) for part in row.split("/")))))

    steps: list[Step] = []
    for row in document["steps"]:
        left, relation, right = row["fact"]
        require(relation in RELATIONS, f"malformed: the fact of step {len(steps)}")
        left, right = cited([left, right])
        rule, name = _each(str, [row["rule"], row.get("name", "")])
        premises, subproofs, numbers = (
            _each(int, row.get(key, [])) for key in ("premises", "subproofs", "numbers")
        )
        fact = Fact(left, relation, right)
        steps.append(Step(rule, fact, premises, subproofs, cited(row.get("terms", [])), name, numbers))
    witness, found = (
        tuple((name, elementary(parse_expression(text))) for name, text in document.get(key, {}).items())
        for key in ("witness", "found")
    )
    return Certificate(statement, document["verdict"], tuple(steps), witness, found)
