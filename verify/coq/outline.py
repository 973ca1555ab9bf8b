"""What a claim's theorem says: the claim as written, and the conditions under which its terms are defined.

A definition gets a predicate of its own for those conditions, which keeps the theorem short.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from verify.coq.functions import FUNCTIONS
from verify.coq.spelling import opened, substituted, up_to_far, upwards
from verify.kernel.check import Verdict
from verify.kernel.facts import Fact, integer
from verify.kernel.meaning import definedness
from verify.kernel.signs import ALLOWED, possible_signs
from verify.language.binders import ENDS
from verify.language.expansion import expand
from verify.language.expression import (
    INF,
    ZERO,
    Definition,
    Expr,
    call,
    fold,
    integer_value,
    node,
    subterms,
    variable,
)
from verify.language.functions import RANGED
from verify.language.statement import Chain, Statement


@dataclass(frozen=True)
class Defined:
    """The body of a definition is defined at these arguments."""

    use: Expr


@dataclass(frozen=True)
class InDomain:
    """The last argument of an abbreviation is in its domain."""

    use: Expr


@dataclass(frozen=True)
class Exists:
    """An integrand is continuous between finite ends, or an infinite range has a limit."""

    term: Expr


@dataclass(frozen=True)
class Throughout:
    index: Expr
    guards: tuple["Clause", ...]
    conditions: tuple["Clause", ...]


@dataclass(frozen=True)
class Either:
    """All clauses of some option hold. It is a whole hypothesis, or the whole conclusion."""

    options: tuple[tuple["Clause", ...], ...]


Condition = Fact | Defined | InDomain | Exists | Throughout
Clause = Chain | Condition | Either


@dataclass(frozen=True)
class Outline:
    """No definition here has a variable other than its parameters."""

    verdict: Verdict
    definitions: Mapping[Definition, Sequence[Condition]]  # each after those that it uses
    variables: Sequence[str]
    hypotheses: Sequence[Clause]
    conclusions: Sequence[Clause]  # none if vacuous: the hypotheses then imply False
    constants: Sequence[str] = ()  # these and `large` are among the variables
    on_constants: Sequence[Fact] = ()
    large: str = ""

    @property
    def universal(self) -> list[str]:
        return [name for name in self.variables if name not in (*self.constants, self.large)]

    @property
    def says_it_is_met(self) -> bool:
        """What was found might leave no point, so the theorem says that one is left."""
        return self.verdict == "proved" and bool(self.hypotheses and (self.constants or self.large))


def outline(statement: Statement, verdict: Verdict) -> Outline:
    closed: dict[Definition, Definition] = {}
    predicates: dict[Definition, Sequence[Condition]] = {}
    for definition in statement.definitions():
        body = _with_all_arguments(upwards(definition.body), closed)
        outer = sorted(body.variables - set(definition.parameters))
        new = Definition(definition.name, (*definition.parameters, *outer), body, definition.expanded)
        closed[definition] = new
        predicates[new] = [] if _needs_its_use(new) else _conditions([body], predicates)

    *given, show = chains = [
        Chain(tuple(_with_all_arguments(upwards(term), closed) for term in chain.terms), chain.relations)
        for chain in (*statement.given, statement.show)
    ]
    variables = sorted({name for chain in chains for term in chain.terms for name in term.variables})
    on_constants = [Fact(ZERO, "<", variable(name)) for name in statement.exists]
    on_constants += [integer(variable(name)) for name in statement.integers if name in statement.exists]
    whole = [name for name in statement.integers if name not in statement.exists]
    hypotheses: list[Clause] = [integer(variable(name)) for name in whole]
    for chain in given:
        hypotheses += _either([[*_conditions(each.terms, predicates), each] for each in chain.alternatives()])
    hypotheses = list(dict.fromkeys(hypotheses))
    if verdict == "vacuous":
        return Outline(verdict, predicates, variables, [*on_constants, *hypotheses], [])
    conclusions = _either([[each, *_conditions(each.terms, predicates)] for each in show.alternatives()])
    quantifiers = statement.exists, on_constants, statement.eventually
    return Outline(verdict, predicates, variables, hypotheses, conclusions, *quantifiers)


def _either(options: list[list[Clause]]) -> list[Clause]:
    return options[0] if len(options) == 1 else [Either(tuple(map(tuple, options)))]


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


def _needs_its_use(definition: Definition) -> bool:
    """Only a use tells whether the n of x^n is a literal, or where a sum needs an argument."""
    return any(
        term.op in ENDS or (term.op == "^" and term.args[1].op == "variable")
        for term in subterms([definition.expanded])
    )


def _body_at(use: Expr) -> Expr:
    return substituted(use.value.body, dict(zip(map(variable, use.value.parameters), use.args, strict=True)))


def _conditions(
    terms: Iterable[Expr], predicates: Mapping[Definition, Sequence[Condition]]
) -> list[Condition]:
    """The kernel's conditions, innermost first, without those that literals settle."""
    found: dict[Condition, None] = {}
    seen: set[Expr] = set()
    pending = [(term, False) for term in terms][::-1]
    while pending:
        term, ready = pending.pop()
        if ready and term.op in RANGED:
            found.update(dict.fromkeys(_over_its_range(term, predicates)))
        elif ready and term.op != "call":
            found.update(dict.fromkeys(_own_conditions(term)))
        elif ready and predicates[term.value]:
            found[Defined(term)] = None
        elif not ready and term not in seen:
            seen.add(term)
            pending += [(term, True), *((part, False) for part in _evaluated_parts(term)[::-1])]
    return list(found)


def _over_its_range(term: Expr, predicates: Mapping[Definition, Sequence[Condition]]) -> list[Condition]:
    low, high = term.args[2:]
    guards: tuple[Clause, ...]
    if high is INF:
        body, index = up_to_far(term)
        guards = (Fact(low, "<=", index),)
    elif term.op == "integral":
        body, index = opened(term)
        guards = (Chain((node("min", low, high), index, node("max", low, high)), ("<=", "<=")),)
    else:
        body, index = opened(term)
        guards = (integer(index), Chain((low, index, high), ("<=", "<=")))
    inner = tuple(_conditions([body], predicates))
    found: list[Condition] = [Throughout(index, guards, inner)] if inner else []
    return [*found, Exists(term)] if high is INF or term.op == "integral" else found


def _evaluated_parts(term: Expr) -> Sequence[Expr]:
    if term.op in RANGED:
        return () if term.args[3] is INF else term.args[2:]
    if term.op != "call":
        return term.args
    if _needs_its_use(term.value):
        return [_body_at(term)]
    used = term.value.expanded.variables  # an argument that the body ignores may be undefined
    return [arg for name, arg in zip(term.value.parameters, term.args, strict=True) if name in used]


def _own_conditions(term: Expr) -> list[Condition]:
    """Asks the kernel about the operation alone, with letters for those arguments that are no literals."""
    if not term.args or not FUNCTIONS[term.op].is_partial:
        return []
    if FUNCTIONS[term.op].domain:
        return [*(_own_conditions(node("ln", term.args[0])) if term.op == "log" else []), InDomain(term)]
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
    if fact.relation == "integer":
        return integer_value(fact.left) is not None
    gap = fact.right - fact.left
    return possible_signs([gap], [])[gap] <= ALLOWED[fact.relation]
