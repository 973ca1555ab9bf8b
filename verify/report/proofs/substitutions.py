"""Words for a step that gives values to the letters of a general fact."""

from verify.kernel.facts import ORDER, Fact
from verify.kernel.steps import Step
from verify.language.expression import ZERO, Expr, replace, variable
from verify.language.statement import Chain
from verify.report.proofs.lines import Asserted, Part, Parts, ProofLine, listed
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.writer import ENOUGH, REDUCED, Support, Writer

_SPARE_LETTERS = "uvwzst"
_MOVING = {"monotone": 1, "induction": 0, "limit": 0, "approach": 0}  # where the rule has its variable


def substituted(writer: Writer, index: int, depth: int) -> list[ProofLine]:
    step, skeleton = writer.steps[index], writer.skeleton
    (general,) = step.subproofs
    needed = [each for each in step.premises if skeleton.is_hard[each]]
    if needed and not skeleton.is_hard[general] and len(step.terms) <= 4:
        # The general fact is as plain as that a < b if ln(a) < ln(b), so it needs no letters.
        is_of_logarithms = writer.steps[skeleton.core(general)].name.startswith("exp-") or any(
            writer.steps[each].fact.left.op == "ln" for each in needed
        )
        lead = "Take logarithms: " if is_of_logarithms and len(needed) == 1 else ENOUGH
        return [line for each in needed for line in writer.claim(each, depth, lead)]
    letters, introduced = _letters(writer, step)
    values = [(letters[name], " = ", writer.words.term(value)) for name, value in introduced.items()]
    supports: list[Support] = []
    labels = [(writer.cite(supports, each),) for each in needed]
    defined = writer.words.assumed(writer.assumptions(index)) | {
        Fact(letters[name], "==", replace(value, writer.words.letters)) for name, value in introduced.items()
    }
    grounds, _ = writer.reasons.grounds([each for each in step.premises if each not in needed])
    lines = []
    with writer.with_letters(letters):
        if values:
            bounds = [
                (Asserted(it.terms, it.relations, defined),) for it in _bounds(writer, step, introduced)
            ]
            because: Parts = (" by ", *listed(grounds)) if grounds and bounds else ()
            so_that: Parts = (", so that ", *listed(bounds), *because) if bounds else ()
            further = _further_bounds(writer, general, introduced)
            lines.append(ProofLine(depth, ("Put ", *listed(values), *so_that, ".", *further)))
        lines += writer.claim(general, depth, REDUCED)
    if labels:
        lines.append(ProofLine(depth, ("What this assumes is shown in ", *listed(labels), ".")))
    return lines + writer.supported(supports, depth)


def _letters(writer: Writer, step: Step) -> tuple[dict[Expr, Expr], dict[Expr, Expr]]:
    """How each letter is printed, and the values of those that have to be introduced."""
    values = dict(zip(step.terms[::2], step.terms[1::2], strict=True))
    mentioned, moving = _variables_below(writer.skeleton, step.subproofs[0])
    own = {name.value for name in values}
    taken = set(writer.in_use).union(
        *(
            replace(each, writer.words.letters).variables
            for each in (*values.values(), *map(variable, mentioned - own))
        )
    )
    letters, introduced = {}, {}
    for name, value in values.items():
        shown = replace(value, writer.words.letters)
        if value.op == "variable":
            is_alone = list(values.values()).count(value) == 1 and value.value not in mentioned - own
            is_plain = (is_alone and shown.op == "variable") or not {name.value, value.value} & moving
        else:
            is_plain = value.op == "number" and name.value not in moving
        if is_plain or name.value not in mentioned:
            letters[name] = shown
            continue
        spare = (name.value, *_SPARE_LETTERS, *(f"u{count}" for count in range(1, len(taken) + len(own) + 2)))
        letter = next(each for each in spare if each not in taken and (each == name.value or each not in own))
        taken.add(letter)
        letters[name], introduced[name] = variable(letter), value
    return letters, introduced


def _variables_below(skeleton: Skeleton, index: int) -> tuple[set[str], set[str]]:
    """All that a subproof mentions, and those that one of its steps lets vary."""
    mentioned, moving, seen, waiting = set[str](), set[str](), {index}, [index]
    while waiting:
        step = skeleton.steps[waiting.pop()]
        mentioned |= step.fact.variables
        if step.rule in _MOVING:
            moving |= step.terms[_MOVING[step.rule]].variables
        waiting += (new := {*step.premises, *step.subproofs} - seen)
        seen |= new
    return mentioned, moving


def _further_bounds(writer: Writer, general: int, introduced: dict[Expr, Expr]) -> list[Part]:
    """The constant bounds on the letters that are derived at once."""
    parts: list[Part] = []
    for step in (writer.steps[each] for each in writer.skeleton.restatements(general)[:-1]):
        for index in step.premises if step.rule == "instantiate" else ():
            fact = writer.steps[index].fact
            is_constant = not (fact.left.variables and fact.right.variables) and fact.relation in ORDER
            if (
                is_constant
                and {fact.left, fact.right} & set(introduced)
                and ZERO not in (fact.left, fact.right)
            ):
                parts += [" Also ", writer.asserted(writer.words.condition(fact), index), "."]
    return parts


def _bounds(writer: Writer, step: Step, introduced: dict[Expr, Expr]) -> list[Chain]:
    """What the general fact assumes of each letter by itself. A lower and an upper bound are one chain."""
    values = dict(zip(step.terms[::2], step.terms[1::2], strict=True))
    known = {writer.steps[each].fact for each in step.premises}
    assumed = writer.skeleton.shown[step.subproofs[0]].assumptions
    facts: list[Fact] = sorted(
        (fact for fact in assumed if fact.relation in ORDER and fact.replace(values) in known), key=repr
    )
    found: list[Chain] = []
    for name in introduced:
        x, term = writer.words.term(name), writer.words.term
        lower = [Chain((term(fact.left), x), (fact.relation,)) for fact in facts if fact.right is name]
        upper = [Chain((x, term(fact.right)), (fact.relation,)) for fact in facts if fact.left is name]
        if lower and upper:
            low, high = lower.pop(), upper.pop()
            found.append(Chain(low.terms + high.terms[1:], low.relations + high.relations))
        found += lower + upper
    return list(dict.fromkeys(found))
