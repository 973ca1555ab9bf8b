"""Prints an outline as a Coq theorem about real numbers, for people to compare with the claim."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import count

from verify.coq.functions import APPLICATION, ATOM, FUNCTIONS, POWER, PRODUCT, SIGNED
from verify.coq.names import identifier, variable_name
from verify.coq.outline import Clause, Defined, Outline
from verify.language.expression import Definition, Expr, fold, integer_value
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

    def proof(self, lemma: str) -> str:
        """`lemma` says the same of a list of values, so Coq only has to unfold it."""
        names = self._bound_variables()
        if self.outline.verdict == "refuted":
            values = "".join(f" (Claims.value_at values {place})" for place in range(len(names)))
            return f"Proof. exact (fun claim => {lemma} (fun values => claim{values})). Qed."
        binder = f"fun {' '.join(names)} => " if names else ""
        return f"Proof. exact ({binder}{lemma} [{'; '.join(names)}]). Qed."

    def _bound_variables(self) -> list[str]:
        return [self.variables[name] for name in self.outline.variables]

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
        names = " ".join(self._bound_variables())
        opening, closing = (" ~ (", ")") if self.outline.verdict == "refuted" else (" ", "")
        lines = [f"Theorem {self.name} :{opening}{f'forall {names} : R,' if names else ''}".rstrip()]
        if self.outline.hypotheses:
            lines.append(_joined(self._clauses(self.outline.hypotheses), "->") + " ->")
        show, conditions = self.outline.conclusions[:1], self.outline.conclusions[1:]
        groups = [_joined(self._clauses(clauses), "/\\") for clauses in (show, conditions) if clauses]
        return "\n".join([*lines, " /\\\n".join(groups or ["  False"]) + f"{closing}."])

    def _clauses(self, clauses: Sequence[Clause]) -> list[str]:
        texts: list[str] = []
        for clause in clauses:
            if isinstance(clause, Chain):
                texts += map(self._chain, clause_groups(clause))
            elif isinstance(clause, Defined):
                texts.append(self._predicate(self.predicates[clause.use.value], *clause.use.args))
            elif clause.relation == "integer":
                texts.append(self._predicate("is_integer", clause.left))
            elif clause.relation == "power":
                texts.append(self._predicate("power_defined", clause.left, clause.right))
            else:
                texts.append(self._chain(Chain((clause.left, clause.right), (clause.relation,))))
        return texts

    def _predicate(self, name: str, *args: Expr) -> str:
        return _applied(name, [self._term(arg) for arg in args])[0]

    def _chain(self, chain: Chain) -> str:
        links = [f" {_RELATIONS.get(each, each)} {self._term(right)[0]}" for _, each, right in chain.links()]
        return self._term(chain.terms[0])[0] + "".join(links)

    def _term(self, term: Expr) -> Printed:
        return fold(term, self._node)

    def _node(self, term: Expr, args: list[Printed]) -> Printed:
        if term.op == "number":
            return _number(term.value)
        if term.op == "variable":
            return self.variables[term.value], ATOM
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
