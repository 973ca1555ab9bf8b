"""Writes a certificate and its claim as data for the checker in library/. Nothing here is trusted: Coq
compares the claim with the printed theorem, and runs the checker on the steps."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from verify.coq.functions import FUNCTIONS
from verify.coq.outline import Clause, Defined, Outline
from verify.coq.theorem import clause_groups, digits, natural_exponent, written_ratio
from verify.kernel.check import Certificate, sequents
from verify.kernel.facts import FALSE, Fact, negation
from verify.kernel.meaning import hypotheses, obligations
from verify.kernel.steps import Step
from verify.language.expression import Expr, fold, subterms, variable
from verify.language.statement import Chain

ROWS_PER_LINE = 12
ROWS_PER_LIST = 240  # a longer list would overflow the stack of Coq's parser

_RELATIONS = {
    "<": "Less",
    "<=": "AtMost",
    "==": "Equal",
    "!=": "Unequal",
    "integer": "Integer",
    "power": "HasPower",
    "no-power": "NoPower",
}


def table_lemma(name: str) -> str:
    """The library's lemma for an entry of the kernel's table."""
    return "table_" + name.replace("-", "_")


def certificate_terms(certificate: Certificate) -> list[Expr]:
    cited = [term for step in certificate.steps for term in (step.fact.left, step.fact.right, *step.terms)]
    return subterms([*cited, *(value for _, value in certificate.witness)])


def unknown_parts(certificate: Certificate, library: str) -> list[str]:
    """What the certificate uses and the library does not have."""
    statement, steps = certificate.statement, certificate.steps
    written = subterms([*statement.terms(), *(each.body for each in statement.definitions())])
    operations = {term.op for term in (*written, *certificate_terms(certificate))}
    facts = {step.name for step in steps if step.rule == "table"}
    return [
        *sorted(operations - {*FUNCTIONS, "number", "variable", "call"}),
        *sorted(name for name in facts if f"Lemma {table_lemma(name)} " not in library),
        *sorted({step.rule for step in steps if f"| {step.rule.capitalize()}" not in library}),
        *["quantifiers"] * statement.is_quantified,
        *["alternatives"] * statement.has_alternatives,
    ]


def certificate_text(certificate: Certificate, outline: Outline) -> str:
    """The body of a module whose lemma `accepted` says that the claim is true, or that it is not."""
    terms = certificate_terms(certificate)
    names = [*outline.variables, *(term.value for term in terms if term.op == "variable")]
    index = {name: position for position, name in enumerate(dict.fromkeys(names))}
    position = {term: str(place) for place, term in enumerate(terms)}
    rows = [_row(term, [position[arg] for arg in term.args], index) for term in terms]
    steps = [_step(step, position) for step in certificate.steps]
    said, proof = "is_true_claim claim", f"proves_ok claim terms steps {_list(_conclusions(certificate))}"
    if certificate.verdict == "refuted":
        witness = _list(position[dict(certificate.witness)[name]] for name in outline.variables)
        said, proof = (
            f"~ {said}",
            f"refutes_ok claim terms steps {_list(_conclusions(certificate))} {witness}",
        )
    return "\n".join(
        [
            *_Claim(outline).definitions(),
            f"Definition terms : list (list row) := {_long_list(rows, ROWS_PER_LINE)}.",
            f"Definition steps : list (list step) := {_long_list(steps, 1)}.",
            f"Lemma accepted : {said}.",
            f"Proof. apply ({proof}). by_computation. Qed.",
        ]
    )


def _conclusions(certificate: Certificate) -> list[int]:
    """The steps from which the kernel reads its verdict."""
    given, wanted = hypotheses(certificate.statement), obligations(certificate.statement)
    if certificate.verdict == "vacuous":
        wanted = [FALSE]
    elif certificate.verdict == "refuted":
        point = {variable(name): value for name, value in certificate.witness}
        given, wanted = [], [fact.replace(point) for fact in (*given, *map(negation, wanted))]
    shown = enumerate(sequents(certificate.steps))
    found = {fact: place for place, (needs, fact) in shown if fact in wanted and needs.issubset(given)}
    return list(found.values())


def _list(items: Iterable[object]) -> str:
    return f"[{';'.join(map(str, items))}]"


def _pieces(items: Sequence[str], length: int) -> list[Sequence[str]]:
    return [items[start : start + length] for start in range(0, len(items), length)]


def _long_list(items: Sequence[str], per_line: int) -> str:
    lists = (";\n".join(map("; ".join, _pieces(part, per_line))) for part in _pieces(items, ROWS_PER_LIST))
    return "[" + "; ".join(f"[\n{each}]" for each in lists) + "]"


def _signed(value: int) -> str:
    return digits(value) if value >= 0 else f"({digits(value)})"


def _row(term: Expr, args: list[str], index: dict[str, int]) -> str:
    if term.op == "number":
        value: Fraction = term.value
        whole = f"{_signed(value.numerator)}"
        return f"Z0 {whole}" if value.denominator == 1 else f"Q0 {whole} {digits(value.denominator)}"
    if term.op == "variable":
        return f"V0 {index[term.value]}"
    return " ".join([f"F{len(args)}", FUNCTIONS[term.op].constructor, *args])


def _step(step: Step, position: dict[Expr, str]) -> str:
    terms, subproofs = [position[term] for term in step.terms], list(map(str, step.subproofs))
    match step.rule:
        case "table":
            details = [table_lemma(step.name), _list(terms)]
        case "combine":
            details = terms
        case "enclose":
            names = sorted(step.fact.variables)
            details = [*map(_signed, step.numbers), _list(position[variable(name)] for name in names)]
        case "cases":
            details = [terms[0], _RELATIONS[step.name], terms[1], *subproofs]
        case "instantiate":
            pairs = (f"({x},{value})" for x, value in zip(terms[::2], terms[1::2], strict=True))
            details = [_list(pairs), *subproofs]
        case "monotone":
            details = [*terms, _list(subproofs)]
        case "limit":
            details = [*terms, *subproofs]
        case _:
            details = []
    rule = f"({step.rule.capitalize()} {' '.join(details)})" if details else step.rule.capitalize()
    left, relation, right = step.fact
    return f"Step {position[left]} {_RELATIONS[relation]} {position[right]} {_list(step.premises)} {rule}"


class _Claim:
    """The theorem of theorem.py again, node for node, as a value of the library's type `claim`."""

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.numbers = {definition: place for place, definition in enumerate(outline.definitions)}

    def definitions(self) -> list[str]:
        texts = []
        for definition, conditions in self.outline.definitions.items():
            scope = {name: f"x{place}" for place, name in enumerate(definition.parameters)}
            head = f"{self.numbers[definition]}" + "".join(f" ({name} : term)" for name in scope.values())
            texts.append(f"Definition function{head} := {self._term(definition.body, scope)}.")
            if conditions:
                texts.append(f"Definition defined{head} := {_all(self._clauses(conditions, scope))}.")
        scope = {name: f"(Letter {place})" for place, name in enumerate(self.outline.variables)}
        given = _list(self._clauses(self.outline.hypotheses, scope))
        show = _all(self._clauses(self.outline.conclusions, scope) or ["Never"])
        return [*texts, f"Definition claim := Claim {given}\n{show}."]

    def _clauses(self, clauses: Sequence[Clause], scope: dict[str, str]) -> list[str]:
        texts = []
        for clause in clauses:
            if isinstance(clause, Chain):
                for group in clause_groups(clause):
                    texts.append(_all([self._atom(Fact(*link), scope) for link in group.links()]))
            elif isinstance(clause, Defined):
                args = [self._term(arg, scope) for arg in clause.use.args]
                texts.append(_applied(f"defined{self.numbers[clause.use.value]}", *args))
            else:
                texts.append(self._atom(clause, scope))
        return texts

    def _atom(self, fact: Fact, scope: dict[str, str]) -> str:
        head = {">": "Greater", ">=": "AtLeast"}.get(fact.relation) or f"Atom {_RELATIONS[fact.relation]}"
        return _applied(head, self._term(fact.left, scope), self._term(fact.right, scope))

    def _term(self, root: Expr, scope: dict[str, str]) -> str:
        def written(term: Expr, args: list[str]) -> str:
            if term.op == "number":
                top, bottom = written_ratio(term.value)
                if bottom == 1:
                    return _applied("Literal", _signed(top))
                return _applied("Ratio", _signed(top), digits(bottom))
            if term.op == "variable":
                return scope[term.value]
            if term.op == "call":
                return _applied(f"function{self.numbers[term.value]}", *args)
            if (exponent := natural_exponent(term)) is not None:
                return _applied("NaturalPower", args[0], str(exponent))
            return _applied(f"Apply{len(args)}", FUNCTIONS[term.op].constructor, *args)

        return fold(root, written)


def _applied(head: str, *args: str) -> str:
    return f"({head} {' '.join(args)})" if args else head


def _all(formulas: Sequence[str]) -> str:
    return "".join(f"(And {formula} " for formula in formulas[:-1]) + formulas[-1] + ")" * (len(formulas) - 1)
