"""The theorem of theorem.py again, node for node, as a value of the library's type `claim`."""

from collections.abc import Iterable, Sequence
from itertools import count

from verify.coq.functions import FUNCTIONS, RANGES, RELATIONS
from verify.coq.outline import Clause, Defined, Either, Exists, InDomain, Outline, Throughout
from verify.coq.spelling import fold_outside_ranges, up_to_far
from verify.coq.theorem import clause_groups, digits, natural_exponent, written_ratio
from verify.kernel.facts import Fact
from verify.kernel.functions import DEFINED
from verify.language.expression import INF, Expr
from verify.language.statement import Chain


def listed(items: Iterable[object]) -> str:
    return f"[{';'.join(map(str, items))}]"


def signed(value: int) -> str:
    return digits(value) if value >= 0 else f"({digits(value)})"


class ClaimData:
    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.numbers = {definition: place for place, definition in enumerate(outline.definitions)}
        self.indices = count(len(outline.variables))  # each gets its own number, so none captures another

    def definitions(self) -> list[str]:
        texts = []
        for definition, conditions in self.outline.definitions.items():
            scope = {name: f"x{place}" for place, name in enumerate(definition.parameters)}
            head = f"{self.numbers[definition]}" + "".join(f" ({name} : term)" for name in scope.values())
            texts.append(f"Definition function{head} := {self._term(definition.body, scope)}.")
            if conditions:
                texts.append(f"Definition defined{head} := {_all(self._clauses(conditions, scope))}.")
        scope = {name: f"(Letter {place})" for place, name in enumerate(self.outline.variables)}
        said = self.outline
        constants, universal = (
            listed(map(said.variables.index, names)) + "%nat" for names in (said.constants, said.universal)
        )
        large = f"(Some {said.variables.index(said.large)}%nat)" if said.large else "None"
        on_constants = listed(self._clauses(said.on_constants, scope))
        quantifiers = f"{constants} {on_constants} {universal} {large}"
        given = listed(text for clause in said.hypotheses for text in self._hypotheses(clause, scope))
        match said.conclusions:
            case [Either(options)]:
                show = self._options(options, scope)
            case _:
                show = self._options([said.conclusions], scope)
        return [*texts, f"Definition claim := Claim {quantifiers} {given}\n{show}."]

    def _hypotheses(self, clause: Clause, scope: dict[str, str]) -> list[str]:
        if isinstance(clause, Either):
            return [self._options(clause.options, scope)]
        return [_applied("Only", text) for text in self._clauses([clause], scope)]

    def _options(self, options: Sequence[Sequence[Clause]], scope: dict[str, str]) -> str:
        first = _all(self._clauses(options[0], scope) or ["Never"])
        return _applied("Or", first, self._options(options[1:], scope)) if options[1:] else f"(Only {first})"

    def _clauses(self, clauses: Sequence[Clause], scope: dict[str, str]) -> list[str]:
        texts = []
        for clause in clauses:
            if isinstance(clause, Chain):
                for group in clause_groups(clause):
                    texts.append(_all([self._atom(Fact(*link), scope) for link in group.links()]))
            elif isinstance(clause, Defined):
                args = [self._term(arg, scope) for arg in clause.use.args]
                texts.append(_applied(f"defined{self.numbers[clause.use.value]}", *args))
            elif isinstance(clause, InDomain):
                head = (
                    "IsBase" if clause.use.op == "log" else f"InDomain {FUNCTIONS[clause.use.op].constructor}"
                )
                texts.append(_applied(head, self._term(clause.use.args[-1], scope)))
            elif isinstance(clause, Exists):
                head = "Convergent" if clause.term.args[3] is INF else "Unbroken"
                texts.append(_applied(head, *self._range(clause.term, scope)))
            elif isinstance(clause, Throughout):
                index, inner = self._bound(clause.index, scope)
                sides = (_all(self._clauses(each, inner)) for each in (clause.guards, clause.conditions))
                texts.append(_applied("ForAll", index, *sides))
            elif isinstance(clause, Fact):
                texts.append(self._atom(clause, scope))
        return texts

    def _bound(self, index: Expr, scope: dict[str, str]) -> tuple[str, dict[str, str]]:
        number = str(next(self.indices))
        return number, {**scope, index.value: f"(Letter {number})"}

    def _range(self, term: Expr, scope: dict[str, str]) -> list[str]:
        """Its index, body and ends. For an infinite range, the index and body of its limit."""
        body, index, *ends = up_to_far(term) if term.args[3] is INF else term.args
        number, inner = self._bound(index, scope)
        return [number, self._term(body, inner), *(self._term(end, scope) for end in ends)]

    def _atom(self, fact: Fact, scope: dict[str, str]) -> str:
        head = {">": "Greater", ">=": "AtLeast"}.get(fact.relation) or f"Atom {RELATIONS[fact.relation]}"
        return _applied(head, self._term(fact.left, scope), self._term(fact.right, scope))

    def _term(self, root: Expr, scope: dict[str, str]) -> str:
        def written(term: Expr, args: list[str]) -> str:
            if term.op == "number":
                top, bottom = written_ratio(term.value)
                if bottom == 1:
                    return _applied("Literal", signed(top))
                return _applied("Ratio", signed(top), digits(bottom))
            if term.op == "variable":
                return scope[term.value]
            if term.op == "call":
                return _applied(f"function{self.numbers[term.value]}", *args)
            if term.op in RANGES and term.args[3] is INF:
                return _applied("Over LimitOf", *self._range(term, scope), "(Literal 0) (Literal 0)")
            if term.op in RANGES:
                return _applied("Over", RANGES[term.op].constructor, *self._range(term, scope))
            if term.op in DEFINED:
                return _applied(*["Short"] * (len(args) == 1), FUNCTIONS[term.op].constructor, *args)
            if (exponent := natural_exponent(term)) is not None:
                return _applied("NaturalPower", args[0], str(exponent))
            return _applied(f"Apply{len(args)}", FUNCTIONS[term.op].constructor, *args)

        return fold_outside_ranges(root, written)


def _applied(head: str, *args: str) -> str:
    return f"({head} {' '.join(args)})" if args else head


def _all(formulas: Sequence[str]) -> str:
    return "".join(f"(And {formula} " for formula in formulas[:-1]) + formulas[-1] + ")" * (len(formulas) - 1)
