"""Writes numbers into a statement in place of named parameters."""

from collections.abc import Mapping
from fractions import Fraction

from verify.language.expansion import expand
from verify.language.expression import Definition, Expr, call, fold, node, variable
from verify.language.functions import RANGED
from verify.language.statement import Chain, Statement
from verify.language.values import EXACT_OPERATIONS, numeral


def parameters(statement: Statement) -> list[str]:
    """The names that can be given a value: variables, and definitions without arguments."""
    constants = [definition.name for definition in statement.definitions() if not definition.parameters]
    return sorted({*statement.variables(), *constants})


def substitute(statement: Statement, values: Mapping[str, Fraction | Expr]) -> Statement:
    """Definitions keep their names. Arithmetic on a new number is carried out: 1 - share becomes 1/5."""
    exact: dict[Expr, Fraction] = {}
    definitions: dict[tuple[Definition, frozenset[str]], Definition] = {}

    def written(value: Fraction | Expr) -> Expr:
        if isinstance(value, Expr):
            return value
        made = numeral(value)
        exact[made] = value
        return made

    def rewritten(definition: Definition, bound: frozenset[str]) -> Definition:
        key = definition, bound.union(definition.parameters).intersection(values)
        if key not in definitions:
            body = visit(definition.body, key[1])
            definitions[key] = Definition(definition.name, definition.parameters, body, expand(body))
        return definitions[key]

    def visit(root: Expr, bound: frozenset[str]) -> Expr:
        def rebuilt(term: Expr, args: list[Expr]) -> Expr:
            if term.op == "variable" and term.value in values and term.value not in bound:
                return written(values[term.value])
            if term.op == "call":
                if not args and term.value.name in values:
                    return written(values[term.value.name])
                return call(rewritten(term.value, bound), *args)
            if term.op in RANGED:  # its index hides a parameter of that name
                body, index = term.args[:2]
                inside = visit(body, bound | index.variables) if index.value in values else args[0]
                return node(term.op, inside, index, *args[2:])
            if tuple(args) == term.args:
                return term
            known = [arg.value if arg.op == "number" else exact.get(arg) for arg in args]
            if term.op in EXACT_OPERATIONS and None not in known and not (term.op == "/" and known[1] == 0):
                return written(Fraction(EXACT_OPERATIONS[term.op](*known)))
            if term.op == "*" and args[0] is not term.args[0] and args[0].op == "number":
                return _times(args[0].value, args[1])
            return term.with_args(args)

        return fold(root, rebuilt)

    def chain(old: Chain) -> Chain:
        return Chain(tuple(visit(term, frozenset()) for term in old.terms), old.relations)

    integers = tuple(name for name in statement.integers if name not in values)
    return Statement(
        tuple(map(chain, statement.given)),
        integers,
        chain(statement.show),
        "" if statement.eventually in values else statement.eventually,
        tuple(name for name in statement.exists if name not in values),
    )


def with_found(statement: Statement, found: Mapping[str, Expr]) -> Statement:
    """The ordinary claim that a quantified one becomes, with its constants and its threshold written in."""
    plain = substitute(statement, {name: found[name] for name in statement.exists})
    if not statement.eventually:
        return plain
    large = Chain((variable(statement.eventually), found[statement.eventually]), (">=",))
    return Statement((*plain.given, large), plain.integers, plain.show)


def _times(factor: Fraction, term: Expr) -> Expr:
    """As one would write it: x for 1*x, and 4*x/5 for 4/5*x."""
    if factor.denominator >= 10:
        return factor * term
    above = term if factor.numerator == 1 else factor.numerator * term
    return above if factor.denominator == 1 else above / factor.denominator
