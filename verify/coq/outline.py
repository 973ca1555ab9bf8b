"""What a claim's theorem says: the claim as written, and the conditions under which its terms are defined.

A definition gets a predicate of its own for those conditions, which keeps the theorem short.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from verify.coq.functions import FUNCTIONS
from verify.kernel.check import Verdict
from verify.kernel.facts import Fact, integer
from verify.kernel.meaning import definedness
from verify.kernel.signs import ALLOWED, possible_signs
from verify.language.expansion import expand
from verify.language.expression import Definition, Expr, call, fold, node, subterms, variable
from verify.language.statement import Chain, Statement


@dataclass(frozen=True)
class Defined:
    """The body of a definition is defined at these arguments."""

    use: Expr


Condition = Fact | Defined
Clause = Chain | Condition


@dataclass(frozen=True)
class Outline:
    """No definition here has a variable other than its parameters."""

    verdict: Verdict
    definitions: Mapping[Definition, Sequence[Condition]]  # each after those that it uses
    variables: Sequence[str]
    hypotheses: Sequence[Clause]
    conclusions: Sequence[Clause]  # none if vacuous: the hypotheses then imply False


def outline(statement: Statement, verdict: Verdict) -> Outline:
    closed: dict[Definition, Definition] = {}
    predicates: dict[Definition, Sequence[Condition]] = {}
    for definition in statement.definitions():
        body = _with_all_arguments(definition.body, closed)
        outer = sorted(body.variables - set(definition.parameters))
        new = Definition(definition.name, (*definition.parameters, *outer), body, definition.expanded)
        closed[definition] = new
        predicates[new] = [] if _has_open_exponent(new) else _conditions([body], predicates)

    *given, show = chains = [
        Chain(tuple(_with_all_arguments(term, closed) for term in chain.terms), chain.relations)
        for chain in (*statement.given, statement.show)
    ]
    hypotheses: list[Clause] = [integer(variable(name)) for name in statement.integers]
    for chain in given:
        hypotheses += [*_conditions(chain.terms, predicates), chain]
    variables = sorted({name for chain in chains for term in chain.terms for name in term.variables})
    conclusions: list[Clause] = [] if verdict == "vacuous" else [show, *_conditions(show.terms, predicates)]
    return Outline(verdict, predicates, variables, list(dict.fromkeys(hypotheses)), conclusions)


def _rebuilt(term: Expr, args: Sequence[Expr]) -> Expr:
    return call(term.value, *args) if term.op == "call" else node(term.op, *args) if args else term


def _with_all_arguments(root: Expr, closed: Mapping[Definition, Definition]) -> Expr:
    """Each call passes on the variables that its definition takes from the place of use."""

    def rebuild(term: Expr, args: list[Expr]) -> Expr:
        if term.op != "call":
            return _rebuilt(term, args)
        definition = closed[term.value]
        return call(definition, *args, *map(variable, definition.parameters[len(args) :]))

    return fold(root, rebuild)


def _has_open_exponent(definition: Definition) -> bool:
    """The condition on x^n depends on whether n is a literal, which only the place of use can tell."""
    return any(term.op == "^" and term.args[1].op == "variable" for term in subterms([definition.expanded]))


def _body_at(use: Expr) -> Expr:
    values = dict(zip(map(variable, use.value.parameters), use.args, strict=True))
    return fold(use.value.body, lambda term, args: values.get(term) or _rebuilt(term, args))


def _conditions(
    terms: Iterable[Expr], predicates: Mapping[Definition, Sequence[Condition]]
) -> list[Condition]:
    """The kernel's conditions, innermost first, without those that literals settle."""
    found: dict[Condition, None] = {}
    seen: set[Expr] = set()
    pending = [(term, False) for term in terms][::-1]
    while pending:
        term, ready = pending.pop()
        if ready and term.op != "call":
            found.update(dict.fromkeys(_own_conditions(term)))
        elif ready and predicates[term.value]:
            found[Defined(term)] = None
        elif not ready and term not in seen:
            seen.add(term)
            pending += [(term, True), *((part, False) for part in _evaluated_parts(term)[::-1])]
    return list(found)


def _evaluated_parts(term: Expr) -> Sequence[Expr]:
    if term.op != "call":
        return term.args
    if _has_open_exponent(term.value):
        return [_body_at(term)]
    used = term.value.expanded.variables  # an argument that the body ignores may be undefined
    return [arg for name, arg in zip(term.value.parameters, term.args, strict=True) if name in used]


def _own_conditions(term: Expr) -> list[Fact]:
    """Asks the kernel about the operation alone, with letters for those arguments that are no literals."""
    if not term.args or not FUNCTIONS[term.op].is_partial:
        return []
    stand_ins = [
        literal if (literal := expand(arg)).op == "number" else variable(f"x{position}")
        for position, arg in enumerate(term.args)
    ]
    written = dict(zip(stand_ins, term.args, strict=True))
    return [
        Fact(written.get(fact.left, fact.left), fact.relation, written.get(fact.right, fact.right))
        for fact in definedness([node(term.op, *stand_ins)])
        if not _is_evident(fact)
    ]


def _is_evident(fact: Fact) -> bool:
    if fact.relation == "power":
        return fact.left.op == "number" and fact.left.value > Fraction(0)
    gap = fact.right - fact.left
    return possible_signs([gap], [])[gap] <= ALLOWED[fact.relation]
