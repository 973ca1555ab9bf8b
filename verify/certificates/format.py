"""Certificates as JSON. Reading builds a Certificate and trusts nothing: only the kernel accepts one."""

import re
from decimal import Decimal
from fractions import Fraction
from typing import Any

from verify.kernel.check import Certificate
from verify.kernel.facts import RELATIONS, Fact, Rejected, require
from verify.kernel.rules import Step
from verify.language.expression import ARITY, Expr, expand, node, number, subterms, variable
from verify.language.statement import Statement
from verify.language.text import chain_text, expression_text, head_text
from verify.reading.plain.definitions import parse_definitions
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.reading.plain.tokens import is_name
from verify.runtime.errors import InputError

FORMAT = "selection-verify certificate"
FORMAT_VERSION = 1


def statement_to_json(statement: Statement) -> dict[str, Any]:
    return {
        "define": {head_text(each): expression_text(each.body) for each in statement.definitions()},
        "given": [chain_text(chain) for chain in statement.given],
        "integers": list(statement.integers),
        "show": chain_text(statement.show),
    }


def certificate_to_json(certificate: Certificate) -> dict[str, Any]:
    """Terms are listed once, each a number, a variable or [operation, positions of its arguments]."""
    roots = [term for step in certificate.steps for term in (step.fact.left, step.fact.right, *step.terms)]
    position = {term: index for index, term in enumerate(subterms(roots))}

    def term_json(term: Expr) -> object:
        if term.op == "number":
            return f"{Decimal(term.value.numerator):f}/{Decimal(term.value.denominator):f}".removesuffix("/1")
        return term.value if term.op == "variable" else [term.op, *(position[arg] for arg in term.args)]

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

    witness = {name: expression_text(value) for name, value in certificate.witness}
    return {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "statement": statement_to_json(certificate.statement),
        "verdict": certificate.verdict,
        **({"witness": witness} if certificate.verdict == "refuted" else {}),
        "terms": [term_json(term) for term in position],
        "steps": [step_json(step) for step in certificate.steps],
    }


def certificate_from_json(document: object) -> Certificate:
    """Raises InputError for what is no certificate of a known version, and Rejected for a damaged one."""
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("not a certificate of selection-verify")
    if document.get("format_version") != FORMAT_VERSION:
        found = document.get("format_version")
        raise InputError(f"certificate format version {found!r}; this release reads version {FORMAT_VERSION}")
    try:
        return _read_certificate(document)
    except InputError as error:
        raise Rejected(f"its statement does not parse: {error}") from None
    except KeyError as error:
        raise Rejected(f"malformed: {error} is missing") from None
    except (TypeError, ValueError, IndexError, AttributeError, ArithmeticError):
        raise Rejected("malformed: a part has the wrong type or cites nothing") from None


def _each(kind: type, values: object) -> tuple[Any, ...]:
    if not isinstance(values, list) or any(type(value) is not kind for value in values):
        raise TypeError
    return tuple(values)


def _read_certificate(document: dict[str, Any]) -> Certificate:
    said = document["statement"]
    scope = parse_definitions(said["define"])
    statement = parse_statement(said["show"], _each(str, said["given"]), _each(str, said["integers"]), scope)
    require(document["verdict"] in ("proved", "refuted", "vacuous"), "malformed: no such verdict")
    terms: list[Expr] = []

    def cited(positions: object) -> tuple[Expr, ...]:
        indices = _each(int, positions)
        require(all(0 <= index < len(terms) for index in indices), "malformed: it cites no earlier term")
        return tuple(terms[index] for index in indices)

    for row in document["terms"]:
        if isinstance(row, list):
            require(ARITY.get(row[0]) == len(row) - 1, f"malformed: term {len(terms)}")
            terms.append(node(row[0], *cited(row[1:])))
        elif is_name(row):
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
    witness = tuple(
        (name, expand(parse_expression(text))) for name, text in document.get("witness", {}).items()
    )
    return Certificate(statement, document["verdict"], tuple(steps), witness)
