"""Puts a run of bounds into words: each link gets its reason, or the label of a step that follows."""

from fractions import Fraction
from functools import reduce
from operator import mul

from verify.kernel.facts import Fact
from verify.language.expression import ONE, Expr
from verify.language.statement import Chain
from verify.report.proofs.decimals import approximately, value_text
from verify.report.proofs.lines import Link, Parts, ProofLine, Run, size_of
from verify.report.proofs.sameness import without_circle
from verify.report.proofs.slopes import movement
from verify.report.proofs.summands import Powers, Summand, multiplied_out, summands, written
from verify.report.proofs.sums_of_bounds import Draft, Joint, as_products, sides_of, sum_as_run
from verify.report.proofs.writer import Support, Writer

LONGEST_TERM = 110  # in symbols
_LONGEST_AT_A_GLANCE, _LEAST_WORTH_A_LINE = 50, 10
_OF_ARGUMENTS = ("ln-monotone", "ln-increasing")


def as_run(writer: Writer, core: int, depth: int) -> list[ProofLine]:
    """No lines if the step is no run of bounds."""
    step, skeleton = writer.steps[core], writer.skeleton
    if step.name not in ("exp-monotone", "exp-increasing"):
        return _written(writer, sum_as_run(skeleton, core), core, depth)
    of_logarithms = step.premises[-1]
    draft, ratio = sum_as_run(skeleton, skeleton.core(of_logarithms)), skeleton.ratio(of_logarithms)
    if not draft or ratio is None or ratio.variables:
        return []
    return _written(writer, as_products(draft, ratio), of_logarithms, depth, of_factors=True)


def _written(
    writer: Writer, draft: Draft | None, index: int, depth: int, of_factors: bool = False
) -> list[ProofLine]:
    terms = writer.words.terms(draft.terms) if draft else []
    if not draft or any(term.size > LONGEST_TERM for term in terms):
        return []
    if of_factors:
        terms = _factor_by_factor(writer, draft, terms) or terms
    stages = _stages(terms, draft.joints)
    if len(stages) < 2 and not (stages and stages[0][0].relation == "=="):
        return []
    supports: list[Support] = []
    links, before = [], terms[0]
    for joint, after in stages:
        is_numeric = not joint.is_exchange and not any(writer.skeleton.is_hard[i] for i in joint.premises)
        reason = _by_coefficients(before, after, joint.relation) if is_numeric else ()
        if not reason and not joint.is_exchange:
            reason = _of_the_rest(writer, joint, before.size + after.size, supports)
        reason = reason or _of_an_exchange(writer, joint, supports, of_factors)
        said = Chain((before, after), (joint.relation,))
        links.append(Link(joint.relation, after, without_circle(reason, [said])))
        before = after
    run = Run(terms[0], tuple(links), writer.words.assumed(writer.assumptions(index)))
    return [ProofLine(depth, (), run), *writer.supported(supports, depth)]


def _stages(terms: list[Expr], joints: list[Joint]) -> list[tuple[Joint, Expr]]:
    """Without a link that only multiplies out."""
    stages: list[tuple[Joint, Expr]] = []
    for before, after, joint in zip(terms, terms[1:], joints, strict=False):
        if before is not after and multiplied_out(after - before):
            stages.append((joint, after))
        elif stages:
            stages[-1] = stages[-1][0], after
    return stages


def _factor_by_factor(writer: Writer, draft: Draft, terms: list[Expr]) -> list[Expr] | None:
    """The same products, with each bound written in the place of its factor and nothing multiplied out."""
    if len(first := summands(terms[0])) != 1 or draft.joints[-1].is_exchange:
        return None
    (constant, powers), shown = first[0], [terms[0]]
    for joint, product in zip(draft.joints[:-1], terms[1:], strict=False):
        step = writer.steps[joint.premises[0]]
        if step.name not in _OF_ARGUMENTS:
            return None
        old, new = writer.words.comparison(writer.steps[step.premises[-1]].fact).terms
        powers = tuple((new if base is old else base, k) for base, k in powers)
        shown.append(reduce(mul, _factors(constant, powers)))
        if [_varying(part) for part in summands(shown[-1])] != [_varying(part) for part in summands(product)]:
            return None
    return [*shown, terms[-1]]


def _factors(coefficient: Fraction, powers: Powers) -> list[Expr]:
    constant = written([Summand(coefficient, tuple(each for each in powers if not each[0].variables))])
    return [constant] * (constant is not ONE) + [b if k == 1 else b**k for b, k in powers if b.variables]


def _varying(part: Summand) -> set[tuple[Expr, int]]:
    return {power for power in part.powers if power[0].variables}


def _of_the_rest(writer: Writer, joint: Joint, size: int, supports: list[Support]) -> Parts:
    """Between long terms, what is left once the common parts cancel gets a line of its own."""
    skeleton = writer.skeleton
    argued = [each for each in joint.premises if skeleton.is_hard[each]] or joint.premises
    if len(argued) != 1:
        return writer.reasons.evident(argued, writer.words)
    rest = writer.words.stated(writer.steps[skeleton.plainest(argued[0])].fact)
    is_hidden = size > _LONGEST_AT_A_GLANCE and _LEAST_WORTH_A_LINE < size_of(rest) < 0.7 * size
    return (not is_hidden and writer.reason(argued[0])) or (f"by {writer.cite(supports, argued[0])}",)


def _of_an_exchange(writer: Writer, joint: Joint, supports: list[Support], of_factors: bool) -> Parts:
    (index,) = joint.premises
    if writer.steps[index].name in _OF_ARGUMENTS:
        index = writer.steps[index].premises[-1]
    step = writer.steps[index]
    if step.rule == "monotone" and not of_factors:
        return "as ", *movement(writer, index, supports)
    is_named = step.rule == "table" or joint.relation == "=="
    if is_named and not of_factors and (reason := writer.reason(index)):
        return reason
    left, right = sides_of(step.fact)
    return (f"by {writer.cite(supports, index, Fact(left, step.fact.relation, right))}",)


def _by_coefficients(before: Expr, after: Expr, relation: str) -> Parts:
    """Where two products differ only in their constant factors."""
    sides = summands(before), summands(after)
    if [len(side) for side in sides] != [1, 1]:
        return ()
    varying = [_varying(side[0]) for side in sides]
    if varying[0] != varying[1] or not varying[0]:
        return ()
    constants = [
        written([Summand(part.coefficient, tuple(each for each in part.powers if each not in varying[0]))])
        for (part,) in sides
    ]
    values = [approximately(constant) for constant in constants]
    if not (values[0] and values[1] and 0 < float(values[0]) <= float(values[1])):
        return ()
    if values[0] == values[1]:
        return ("by comparing the constant factors",)
    if size_of(constants) == len(constants):
        return "since ", Chain(tuple(constants), (relation,))
    return (f"as the constant factors are {value_text(constants[0])} and {value_text(constants[1])}",)
