"""Prints an outline as a Coq theorem about real numbers, for people to compare with the claim."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import count

from verify.coq.functions import APPLICATION, ATOM, FUNCTIONS, POWER, PRODUCT, RANGES, SIGNED
from verify.coq.names import identifier, variable_name
from verify.coq.outline import Clause, Defined, Either, Exists, InDomain, Outline, Throughout
from verify.coq.spelling import fold_outside_ranges, up_to_far
from verify.language.expression import INF, Definition, Expr, integer_value
from verify.language.statement import Chain
from verify.language.text import decimal_digits

MAX_NATURAL_EXPONENT = 1_000  # Coq counts the exponent of ^ in unary
WIDTH = 100

_RELATIONS = {"==": "=", "!=": "<>"}

Printed = tuple[str, int]


def digits(value: int) -> str:
    return f"{Decimal(value):f}"  # str() refuses long integers


def natural_exponent(term: Expr) -> int | None:
    """The exponent of a power that Coq's own ^ can express."""
    exponent = integer_value(term.args[1]) if term.op == "^" else None
    return exponent if exponent is not None and 0 <= exponent <= MAX_NATURAL_EXPONENT else None


def written_ratio(value: Fraction) -> tuple[int, int]:
    """The numerator and denominator as Coq reads the printed number: 0.25 is 25/100."""
    decimal = decimal_digits(abs(value))
    denominator = value.denominator if decimal is None else 10 ** len(decimal.partition(".")[2])
    return int(value * denominator), denominator


def clause_groups(chain: Chain) -> list[Chain]:
    """The chain whole if Coq has a notation for it, as for 0 < x <= 1, and otherwise its links."""
    if len(chain.relations) == 2 and set(chain.relations) <= {"<", "<="}:
        return [chain]
    return [Chain((left, right), (relation,)) for left, relation, right in chain.links()]


def _number(value: Fraction) -> Printed:
    decimal = decimal_digits(abs(value))
    if decimal is None:
        return f"{digits(value.numerator)} / {digits(value.denominator)}", PRODUCT
    return (f"-{decimal}", SIGNED) if value < 0 else (decimal, ATOM)


def _bracketed(printed: Printed, level: int) -> str:
    return printed[0] if printed[1] >= level else f"({printed[0]})"


def _applied(name: str, args: Sequence[Printed]) -> Printed:
    return " ".join(
        [name, *(_bracketed(arg, ATOM) for arg in args)]
    ), APPLICATION if args or " " in name else ATOM


def _joined(parts: Sequence[str], connective: str) -> str:
    """Indented, with as many parts on a line as fit."""
    lines = [parts[0]]
    for part in parts[1:]:
        if len(lines[-1]) + len(part) < WIDTH - 10:
            lines[-1] += f" {connective} {part}"
        else:
            lines[-1] += f" {connective}"
            lines.append(part)
    return "\n".join(f"  {line}" for line in lines)


class SharedDefinitions:
    """The definitions of one file of theorems. A name's second meaning is called xi'2, and so on."""

    def __init__(self) -> None:
        self.suffixes: dict[str, str] = {}
        self.taken: set[str] = set()

    def suffix(self, text: str, names: Sequence[str]) -> str:
        """`text` defines `names`, and calls other definitions by their shared names."""
        if text not in self.suffixes:
            candidates = (f"'{number}" if number > 1 else "" for number in count(1))
            free = next(each for each in candidates if self.taken.isdisjoint(name + each for name in names))
            self.suffixes[text] = free
            self.taken.update(name + free for name in names)
        return self.suffixes[text]


class TheoremText:
    """The definitions and the statement of a theorem, with every name made distinct."""

    def __init__(self, outline: Outline, name: str, shared: SharedDefinitions | None = None) -> None:
        self.outline = outline
        self.functions = {each: variable_name(each.name) for each in outline.definitions}
        self.taken = set(self.functions.values())
        parameters = [name for each in outline.definitions for name in each.parameters]
        self.variables = {name: variable_name(name, self.taken) for name in (*outline.variables, *parameters)}
        self.taken.update(self.variables.values())
        self.predicates = {each: self._fresh(f"{each.name}_defined") for each in outline.definitions}
        self.name = self._fresh(name if outline.verdict == "proved" else f"{name}_{outline.verdict}")
        self.threshold = self._fresh("N") if outline.large else ""
        shared = shared or SharedDefinitions()
        self.definitions = tuple(self._share(each, shared) for each in outline.definitions)

    def _share(self, definition: Definition, shared: SharedDefinitions) -> str:
        names = self.functions[definition], self.predicates[definition]
        suffix = shared.suffix(self._definition(definition), names)
        self.functions[definition] += suffix
        self.predicates[definition] += suffix
        return self._definition(definition)

    def _fresh(self, wanted: str) -> str:
        name = identifier(wanted, self.taken)
        self.taken.add(name)
        return name

    def statement(self) -> str:
        return "\n".join([*self.definitions, self.theorem()])

    def _definition(self, definition: Definition) -> str:
        """With its predicate, if its body can be undefined."""
        names = " ".join(self.variables[name] for name in definition.parameters)
        binder = f" ({names} : R)" if names else ""
        text = f"Definition {self.functions[definition]}{binder} : R :=\n  {self._term(definition.body)[0]}."
        if conditions := self.outline.definitions[definition]:
            body = _joined(self._clauses(conditions), "/\\")
            text += f"\nDefinition {self.predicates[definition]}{binder} : Prop :=\n{body}."
        return text

    def theorem(self) -> str:
        said, is_met = self.outline, self.outline.says_it_is_met
        opening, closing = ("~ (", ")") if said.verdict == "refuted" else ("", "")
        start = self._quantified("forall", said.universal)
        if said.large:
            start += f"exists {self.threshold} : R, {self._quantified('forall', [said.large])}"
            start += f"{self.threshold} <= {self._variable(said.large)} ->"
        opening += self._quantified("exists", said.constants)
        if said.constants:
            opening += f"{self._all(said.on_constants)} /\\\n  "
        lines = [f"Theorem {self.name} : {opening}{'(' * (is_met or bool(said.constants))}{start}".rstrip()]
        if said.hypotheses:
            lines.append(_joined(self._clauses(said.hypotheses), "->") + " ->")
        show, conditions = said.conclusions[:1], said.conclusions[1:]
        groups = [_joined(self._clauses(clauses), "/\\") for clauses in (show, conditions) if clauses]
        ending = ")" * (is_met or bool(said.constants))
        if is_met:
            names = [*[said.large] * bool(said.large), *said.universal]
            ending += f" /\\\n  {self._quantified('exists', names)}{self._all(said.hypotheses)}"
        return "\n".join([*lines, " /\\\n".join(groups or ["  False"]) + f"{ending}{closing}."])

    def _quantified(self, quantifier: str, names: Sequence[str]) -> str:
        return f"{quantifier} {' '.join(map(self._variable, names))} : R, " if names else ""

    def _clauses(self, clauses: Sequence[Clause]) -> list[str]:
        texts: list[str] = []
        for clause in clauses:
            if isinstance(clause, Chain):
                texts += map(self._chain, clause_groups(clause))
            elif isinstance(clause, Defined):
                texts.append(self._predicate(self.predicates[clause.use.value], *clause.use.args))
            elif isinstance(clause, InDomain):
                argument = _bracketed(self._term(clause.use.args[-1]), ATOM)
                texts.append(FUNCTIONS[clause.use.op].domain.format(argument))
            elif isinstance(clause, Exists):
                texts.append(self._existence(clause.term))
            elif isinstance(clause, Throughout):
                head = f"forall {self._variable(clause.index.value)} : R"
                texts.append(f"({head}, {self._all(clause.guards)} -> {self._all(clause.conditions)})")
            elif isinstance(clause, Either):
                texts.append("(" + " \\/ ".join(map(self._all, clause.options)) + ")")
            elif clause.relation == "integer":
                texts.append(self._predicate("is_integer", clause.left))
            elif clause.relation == "power":
                texts.append(self._predicate("power_defined", clause.left, clause.right))
            else:
                texts.append(self._chain(Chain((clause.left, clause.right), (clause.relation,))))
        return texts

    def _all(self, clauses: Sequence[Clause]) -> str:
        return " /\\ ".join(self._clauses(clauses))

    def _existence(self, term: Expr) -> str:
        body, index, low, high = term.args
        if high is INF:
            return _applied("converges", [self._function(*up_to_far(term))])[0]
        return _applied("continuous_between", [self._function(body, index), *map(self._term, (low, high))])[0]

    def _function(self, body: Expr, index: Expr) -> Printed:
        return f"(fun {self._variable(index.value)} => {self._term(body)[0]})", ATOM

    def _variable(self, name: str) -> str:
        return self.variables.get(name) or variable_name(name, self.taken)

    def _predicate(self, name: str, *args: Expr) -> str:
        return _applied(name, [self._term(arg) for arg in args])[0]

    def _chain(self, chain: Chain) -> str:
        links = [f" {_RELATIONS.get(each, each)} {self._term(right)[0]}" for _, each, right in chain.links()]
        return self._term(chain.terms[0])[0] + "".join(links)

    def _term(self, term: Expr) -> Printed:
        return fold_outside_ranges(term, self._node)

    def _node(self, term: Expr, args: list[Printed]) -> Printed:
        if term.op == "number":
            return _number(term.value)
        if term.op == "variable":
            return self._variable(term.value), ATOM
        if term.op in RANGES and term.args[3] is INF:
            return _applied("limit", [self._function(*up_to_far(term))])
        if term.op in RANGES:
            ends = map(self._term, term.args[2:])
            return _applied(RANGES[term.op].written, [self._function(*term.args[:2]), *ends])
        if term.op == "call":
            return _applied(self.functions[term.value], args)
        function = FUNCTIONS[term.op]
        if (level := function.infix) is not None:
            right = _bracketed(args[1], POWER if level == PRODUCT else PRODUCT)
            return f"{_bracketed(args[0], level)} {function.written} {right}", level
        if term.op == "neg" and term.args[0].op != "number":  # Coq would read - 3 as one literal
            return f"- {_bracketed(args[0], POWER)}", SIGNED
        if natural_exponent(term) is not None:
            return f"{_bracketed(args[0], ATOM)} ^ {args[1][0]}", POWER
        return _applied(function.written, args)
