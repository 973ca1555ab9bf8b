"""Words for an induction, and for the passage from partial sums to their limit."""

from verify.kernel.facts import FALSE, ORDER, Fact
from verify.kernel.steps import Step
from verify.language.expression import subterms
from verify.report.proofs.lines import Parts, ProofLine, size_of
from verify.report.proofs.sums_of_bounds import sides_of
from verify.report.proofs.writer import Writer

_LONGEST_HYPOTHESIS = 90  # in symbols


def by_induction(writer: Writer, step: Step, depth: int) -> list[ProofLine]:
    n, left, right, first, last = step.terms
    skeleton, words, claim = writer.skeleton, writer.words, Fact(left, step.name, right)
    said = words.stated(claim)
    what: Parts = ("Show ", *said, " by") if size_of(said) <= _LONGEST_HYPOTHESIS else ("By",)
    span = (
        *what,
        " induction on ",
        words.term(n),
        " from ",
        words.term(first),
        " to ",
        words.term(last),
        ".",
    )
    lines = [ProofLine(depth, span)]
    for base in step.premises:
        if writer.steps[base].fact == claim.replace({n: first}):
            if skeleton.is_identity(base):
                lines = [ProofLine(depth, (*span, " At the start both sides are equal."))]
            else:
                lines += writer.claim(base, depth, "At the start, ")
    passes = step.subproofs[0]
    while (
        _has_range(writer.steps[passes].fact)
        and writer.steps[core := skeleton.core(passes)].rule == "combine"
    ):
        if not _has_range(writer.steps[core].fact):
            break
        orders = [each for each in writer.steps[core].premises if writer.steps[each].fact.relation in ORDER]
        news = [
            each for each in orders if writer.steps[each].fact != claim and not skeleton.is_identity(each)
        ]
        if len(news) > 1:
            break
        if not news:
            return [*lines, ProofLine(depth, ("Each step adds the same to both sides.",))]
        passes = news[0]
    fact = writer.steps[passes].fact
    sides = sides_of(fact) if fact.relation in ORDER else None
    return lines + writer.claim(
        passes, depth, "For the step, ", sides and Fact(sides[0], fact.relation, sides[1])
    )


def by_approach(writer: Writer, step: Step, depth: int) -> list[ProofLine]:
    """Shows what is known of the partial results, and leaves out the estimates with an epsilon."""
    (y,), waiting, finite = step.terms, list(step.subproofs), []
    while waiting:
        own = writer.steps[index := waiting.pop()]
        if own.fact == FALSE or any(term.op == "Limit" for term in subterms([own.fact.left, own.fact.right])):
            waiting += writer.skeleton.hard_parts(own)[::-1]
        elif y.value in own.fact.variables and own.fact.relation in (*ORDER, "=="):
            finite.append(index)
    where = "what follows." if finite else "the partial results."
    opening = ProofLine(depth, ("Let ", writer.words.term(y), f" tend to infinity in {where}"))
    return [opening, *(line for index in dict.fromkeys(finite) for line in writer.claim(index, depth))]


def _has_range(fact: Fact) -> bool:
    return any(term.op in ("Sum", "Product") for term in subterms([fact.left, fact.right]))
