"""Writes a certificate and its claim as data for the checker in library/. Nothing here is trusted: Coq
compares the claim with the printed theorem, and runs the checker on the steps."""

from collections.abc import Sequence
from fractions import Fraction

from verify.certificates.accepted import accepted_sequents
from verify.coq.claim_data import ClaimData, listed, signed
from verify.coq.functions import FUNCTIONS, RELATIONS
from verify.coq.outline import Outline
from verify.coq.theorem import digits
from verify.kernel.check import Certificate
from verify.kernel.facts import FALSE, Fact, negation
from verify.kernel.meaning import cases
from verify.kernel.steps import Step
from verify.kernel.taylor import JOINTLY
from verify.language.binders import ENDS, ends, parts
from verify.language.expression import ZERO, Expr, subterms, variable

ROWS_PER_LINE = 12
ROWS_PER_LIST = 240  # a longer list would overflow the stack of Coq's parser

_OPERATIONS = {
    **{op: function.constructor for op, function in FUNCTIONS.items()},
    **{relation: f"(Truth {name})" for relation, name in RELATIONS.items()},
    "implies": "Implies",
    "Sum": "SumOf",
    "Product": "ProductOf",
    "Integral": "IntegralOf",
    "Limit": "LimitOf",
    "Converges": "HasLimit",
    "Continuous": "IsContinuous",
    "Always": "Always",
}


def table_lemma(name: str) -> str:
    """The library's lemma for an entry of the kernel's table."""
    return "table_" + name.replace("-", "_")


def certificate_terms(certificate: Certificate) -> list[Expr]:
    """Each after its arguments, and a binder after its shape."""
    cited = [term for step in certificate.steps for term in (step.fact.left, step.fact.right, *step.terms)]
    return _with_shapes([ZERO, *cited, *(value for _, value in (*certificate.witness, *certificate.found))])


def _with_shapes(roots: Sequence[Expr]) -> list[Expr]:
    terms = subterms(roots)
    shapes = [term.value for term in terms if term.op in ENDS]
    return list(dict.fromkeys([ZERO, *_with_shapes(shapes), *terms])) if shapes else terms


def unknown_parts(certificate: Certificate, library: str) -> list[str]:
    """What the certificate uses and the library does not have."""
    operations = {term.op for term in certificate_terms(certificate)}
    facts = {step.name for step in certificate.steps if step.rule == "table"}
    rules = {step.rule for step in certificate.steps}
    return [
        *sorted(operations - {*_OPERATIONS, "number", "variable"}),
        *sorted(name for name in facts if f"Lemma {table_lemma(name)} " not in library),
        *sorted(rule for rule in rules if f"| {rule.capitalize()}" not in library),
    ]


def certificate_text(certificate: Certificate, outline: Outline) -> str:
    """The body of a module whose lemma `accepted` says that the claim is true, or that it is not."""
    terms = certificate_terms(certificate)
    names = [*outline.variables, *(term.value for term in terms if term.op == "variable")]
    index = {name: place for place, name in enumerate(dict.fromkeys(names))}
    index |= {name: int(name[1:]) for name in names if name.startswith("#")}  # the slots of shapes
    position = {term: str(place) for place, term in enumerate(terms)}
    rows = [_row(term, position, index) for term in terms]
    steps = [_step(step, position) for step in certificate.steps]
    values = dict((*certificate.found, *certificate.witness))
    valued = [position[values.get(name, ZERO)] for name in outline.variables if values]
    threshold = dict(certificate.found).get(outline.large, ZERO)
    said, reason = "is_true_claim claim", "proves_ok"
    if outline.says_it_is_met:
        said, reason = "is_true_and_met claim", "proves_and_meets_ok"
    elif certificate.verdict == "refuted":
        said, reason = f"~ {said}", f"refutes_ok {index.get(threshold.value, len(index))}"
    data = f"terms steps {listed(_conclusions(certificate))} {listed(valued)} {position[threshold]}"
    return "\n".join(
        [
            *ClaimData(outline).definitions(),
            f"Definition terms : list (list row) := {_long_list(rows, ROWS_PER_LINE)}.",
            f"Definition steps : list (list step) := {_long_list(steps, 1)}.",
            f"Lemma accepted : {said}.",
            f"Proof. apply ({reason} claim (Certificate {data})). by_computation. Qed.",
        ]
    )


def _conclusions(certificate: Certificate) -> list[int]:
    """The steps from which the kernel may read its verdict."""
    statement = certificate.statement
    found = {variable(name): value for name, value in certificate.found}
    constants = {x: value for x, value in found.items() if x.value in statement.exists}
    point = constants | {variable(name): value for name, value in certificate.witness}
    given = {fact for case in cases(statement) for fact in case.given}
    goals = {fact for case in cases(statement) for fact in case.goals}
    given |= {Fact(ZERO, "<", variable(name)) for name in statement.exists}
    given |= {Fact(value, "<=", x) for x, value in found.items() if x not in constants}
    wanted = {fact.replace(point) for fact in given} if point or certificate.verdict == "refuted" else set()
    if certificate.verdict == "refuted":
        wanted |= {negation(fact).replace(point) for fact in goals}
        given = {fact for fact in given if fact.variables and fact.variables <= set(statement.exists)}
    elif certificate.verdict == "proved":
        wanted |= {fact.replace(constants) for fact in goals}
        given = {fact.replace(constants) for fact in given}
    else:
        wanted = {FALSE}
    shown = enumerate(accepted_sequents(certificate.steps))
    places = {each: place for place, each in shown if each.fact in wanted and each.assumptions <= given}
    return list(places.values())


def _pieces(items: Sequence[str], length: int) -> list[Sequence[str]]:
    return [items[start : start + length] for start in range(0, len(items), length)]


def _long_list(items: Sequence[str], per_line: int) -> str:
    lists = (";\n".join(map("; ".join, _pieces(part, per_line))) for part in _pieces(items, ROWS_PER_LIST))
    return "[" + "; ".join(f"[\n{each}]" for each in lists) + "]"


def _row(term: Expr, position: dict[Expr, str], index: dict[str, int]) -> str:
    if term.op == "number":
        value: Fraction = term.value
        whole = f"{signed(value.numerator)}"
        return f"Z0 {whole}" if value.denominator == 1 else f"Q0 {whole} {digits(value.denominator)}"
    if term.op == "variable":
        return f"V0 {index[term.value]}"
    if term.op in ENDS:
        head = [position[each] for each in (term.value, *(ends(term) or (ZERO, ZERO)))]
        return " ".join(["B0", _OPERATIONS[term.op], *head, listed(position[part] for part in parts(term))])
    return " ".join([f"F{len(term.args)}", _OPERATIONS[term.op], *(position[arg] for arg in term.args)])


def _step(step: Step, position: dict[Expr, str]) -> str:
    terms, subproofs = [position[term] for term in step.terms], list(map(str, step.subproofs))
    match step.rule:
        case "table":
            details = [table_lemma(step.name), listed(terms)]
        case "combine":
            details = terms
        case "enclose":
            variables = listed(position[variable(name)] for name in sorted(step.fact.variables))
            details = [str(step.name == JOINTLY).lower(), *map(signed, step.numbers), variables]
        case "cases":
            details = [terms[0], RELATIONS[step.name], terms[1], *subproofs]
        case "instantiate":
            pairs = (f"({x},{value})" for x, value in zip(terms[::2], terms[1::2], strict=True))
            details = [listed(pairs), *subproofs]
        case "monotone" | "continuous":
            details = [*terms, listed(subproofs)]
        case "induction":
            details = [*terms[:2], RELATIONS[step.name], *terms[2:], *subproofs]
        case "limit" | "generalise" | "specialise" | "converges" | "approach":
            details = [*terms, *subproofs]
        case _:
            details = []
    rule = f"({step.rule.capitalize()} {' '.join(details)})" if details else step.rule.capitalize()
    left, relation, right = step.fact
    return f"Step {position[left]} {RELATIONS[relation]} {position[right]} {listed(step.premises)} {rule}"
