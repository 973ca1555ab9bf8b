"""Words for the mean value theorem: a variable moves downhill, and then the next one does."""

from typing import NamedTuple

from verify.kernel.facts import ORDER, Fact
from verify.kernel.steps import Step
from verify.language.expansion import expand
from verify.language.expression import ZERO, Expr, fold, replace, subterms
from verify.language.statement import Chain
from verify.report.proofs.decimals import value_text
from verify.report.proofs.lines import REVERSED, Link, Parts, ProofLine, Run, listed, size_of
from verify.report.proofs.sameness import without_circle
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.summands import negated, summands, with_sign_inside, written
from verify.report.proofs.sums_of_bounds import sides_of
from verify.report.proofs.writer import Support, Writer
from verify.search.base.theorems import gap, in_reading_order

_LONGEST_DERIVATIVE = 40  # a longer one is easier to work out than to read
_LONGEST_RANGE = 8


class Descent(NamedTuple):
    """A function is at least its value at `there`, which the step `end` shows not to be negative."""

    move: int
    end: int
    x: Expr
    here: Expr
    there: Expr


class Trend(NamedTuple):
    """What the reader sees move: the function or minus it, give or take a constant factor and summand."""

    subject: str
    term: Expr
    is_rising: bool
    at_the_end: str


def descent_of(skeleton: Skeleton, index: int) -> Descent | None:
    step = skeleton.steps[core := skeleton.core(index)]
    if len(skeleton.pieces(core)) != 2 or len(step.premises) != 2:
        return None
    end, move = sorted(step.premises, key=lambda each: skeleton.steps[each].rule == "monotone")
    moving, (lower, _, upper) = skeleton.steps[move], skeleton.steps[move].fact
    if moving.rule != "monotone" or (gap(skeleton.steps[end].fact), gap(step.fact)) != (lower, upper):
        return None
    _, x, a, b = moving.terms
    return Descent(move, end, x, *((b, a) if _is_rising(skeleton, moving) else (a, b)))


def moves_with(skeleton: Skeleton, index: int) -> bool:
    """Whether the step is a descent whose function is a constant multiple of the step's own gap."""
    descent, ratio = descent_of(skeleton, index), skeleton.ratio(index)
    return bool(descent and descent.here is descent.x and ratio is not None and not ratio.variables)


def descended(writer: Writer, index: int, depth: int, fact: Fact | None) -> list[ProofLine]:
    """`fact` is how the step was stated."""
    skeleton = writer.skeleton
    lead: Parts = ()
    if fact is None or not moves_with(skeleton, index):
        index = skeleton.core(index)
        fact = writer.steps[index].fact
        lead = ("It is enough that",) * (fact.right.op == "/")
    left, right = sides_of(fact) if moves_with(skeleton, index) else (ZERO, gap(fact))
    descent = descent_of(skeleton, index)
    assert descent
    supports: list[Support] = []
    is_one_sided = descent.x.value not in left.variables & right.variables and ZERO not in (left, right)
    if is_one_sided and not moves_with(skeleton, descent.end):
        run = _of_one_side(writer, index, descent, (left, right), supports)
    else:
        run = _of_the_difference(writer, index, descent, (left, right), supports)
    if len(run.links) > 1:
        return [ProofLine(depth, lead, run), *writer.supported(supports, depth)]
    (link,) = run.links
    said = writer.asserted(Chain((run.first, link.term), (link.relation,)), index)
    line = ProofLine(
        depth, (*lead, " " * bool(lead), said, ", which holds " if lead else ", ", *link.reason, ".")
    )
    return [line, *writer.supported(supports, depth)]


def _of_one_side(
    writer: Writer, index: int, descent: Descent, sides: tuple[Expr, Expr], supports: list[Support]
) -> Run:
    at_end = [_at_the_end(writer.skeleton, descent, side) for side in sides]
    left, right, *ends = writer.words.terms([*sides, *at_end])
    moves_right = descent.x.value in sides[1].variables
    is_rising = _is_rising(writer.skeleton, writer.steps[descent.move]) == moves_right
    move, end = (writer.steps[each].fact.relation for each in (descent.move, descent.end))
    assumed, side = writer.words.assumed(writer.assumptions(index)), "right" if moves_right else "left"
    is_tight = writer.skeleton.is_identity(descent.end)
    trend = Trend(
        f"the {side} side", right if moves_right else left, is_rising, ", where the two are equal" * is_tight
    )
    why = _why_it_moves(writer, descent, trend, supports)
    if is_tight:
        return Run(left, (Link(move, right, why),), assumed)
    end_reason = _why_at_the_end(writer, descent.end, Fact(at_end[0], end, at_end[1]), supports)
    end_reason = without_circle(end_reason, [Chain(tuple(ends), (end,))])
    if moves_right:
        return Run(left, (Link(end, ends[1], end_reason), Link(move, right, why)), assumed)
    why = without_circle(why, [Chain((left, ends[0]), (move,))])
    return Run(
        left,
        (
            Link(move, ends[0], why),
            Link(end, right, end_reason),
        ),
        assumed,
    )


def _of_the_difference(
    writer: Writer, index: int, descent: Descent, sides: tuple[Expr, Expr], supports: list[Support]
) -> Run:
    skeleton, descents, stages = writer.skeleton, [descent], [sides]
    if descent.here is not descent.x:
        stages.append((ZERO, gap(writer.steps[descent.end].fact)))
    else:
        while moves_with(skeleton, descents[-1].end) and (later := descent_of(skeleton, descents[-1].end)):
            descents.append(later)
        for each in descents:
            left, right = (_at_the_end(skeleton, each, side) for side in stages[-1])
            stages.append((left, right))
    shown = writer.words.terms([side for stage in stages for side in stage])
    terms = [_difference(left, right) for left, right in zip(shown[::2], shown[1::2], strict=True)]
    end, links = descents[-1].end, []
    last = writer.steps[end].fact.relation
    value = "0" if skeleton.is_identity(end) else None if skeleton.is_hard[end] else value_text(terms[-1])
    value = value if descent.here is descent.x else None
    for each, before, after in zip(descents, terms, terms[1:], strict=False):
        relation, is_rising = (
            writer.steps[each.move].fact.relation,
            each.here is writer.steps[each.move].terms[3],
        )
        is_last = each is descents[-1] and value is not None
        where = f", where it is {value}" * is_last
        why = _why_it_moves(writer, each, Trend("it", before, is_rising, where), supports)
        if is_last:
            relation, after = "<" if "<" in (relation, last) else "<=", ZERO
        links.append(Link(REVERSED[relation], after, why))
    if value is None and terms[-1] is not ZERO:
        left, right = stages[-1]
        fact = Fact(left, last, right)
        links.append(Link(REVERSED[last], ZERO, _why_at_the_end(writer, end, fact, supports)))
    return Run(terms[0], tuple(links), writer.words.assumed(writer.assumptions(index)))


def _at_the_end(skeleton: Skeleton, descent: Descent, term: Expr) -> Expr:
    """With the roots worked out that the certificate works out there."""
    term, known = replace(term, {descent.x: descent.there}), skeleton.shown[descent.end].assumptions
    roots = {each for each in subterms([term]) if each.op == "sqrt" and each.variables}
    values = {
        left: right
        for assumptions, (left, relation, right) in (skeleton.shown if roots else ())
        if relation == "==" and left in roots and right.size < left.size and assumptions <= known
    }
    return replace(term, values)


def _difference(left: Expr, right: Expr) -> Expr:
    return with_sign_inside(right if left is ZERO else written(summands(right - left)))


def _why_at_the_end(writer: Writer, end: int, fact: Fact, supports: list[Support]) -> Parts:
    return writer.reason(end) or (f"by {writer.cite(supports, end, fact)}",)


def _why_it_moves(writer: Writer, descent: Descent, trend: Trend, supports: list[Support]) -> Parts:
    words, step = writer.words, writer.steps[descent.move]
    x, there = words.term(descent.x), words.term(descent.there)
    if descent.here is not descent.x:
        return "as ", *movement(writer, descent.move, supports)
    is_above = _is_rising(writer.skeleton, step)
    occurrences: int = fold(expand(trend.term), lambda term, counts: (term is x) + sum(counts))
    if occurrences == 1 and not trend.at_the_end and not writer.skeleton.hard_parts(step):
        relation = step.fact.relation
        bound = Chain((x, there), (REVERSED[relation] if is_above else relation,))
        return "since ", writer.asserted(bound, descent.move)
    moves = f"as {trend.subject} {'rises' if trend.is_rising else 'falls'} {'from' if is_above else 'up to'} "
    return (
        moves,
        x,
        " = ",
        there,
        trend.at_the_end,
        *_derivative(writer, descent.move, supports, trend.is_rising),
    )


def movement(writer: Writer, index: int, supports: list[Support]) -> Parts:
    """What a step of the rule `monotone` says of its function, and why."""
    step = writer.steps[index]
    function, _ = writer.words.terms([step.terms[0], ZERO])
    x, low, high = map(writer.words.term, step.terms[1:])
    stretch: Parts = (" from ", low, " to ", high)
    if x in (low, high):
        stretch = (" up to ", high) if x is low else (" from ", low)
    is_rising = _is_rising(writer.skeleton, step)
    moves = " rises with " if is_rising else " falls with "
    return function, moves, x, *stretch, *_derivative(writer, index, supports, is_rising)


def _derivative(writer: Writer, move: int, supports: list[Support], is_positive: bool) -> Parts:
    skeleton, step = writer.skeleton, writer.steps[move]
    slope, inside = step.subproofs[0], _off_the_ends(writer, move)
    if writer.reason(slope) is None or skeleton.is_hard[slope]:
        return ": its derivative has that sign", *inside, f" by {writer.cite(supports, slope)}"
    # The normal form of the derivative is the last restatement in which no factor has been dropped.
    path = skeleton.restatements(slope)
    whole = [each for at, each in enumerate(path) if _is_rescaled(skeleton, path[:at])]
    forms = (writer.steps[each].fact for each in whole)
    normal = [fact for fact in forms if ZERO in (fact.left, fact.right) and fact.relation in ORDER][-1]
    size, _ = writer.words.terms([gap(normal), ZERO])
    if not size.variables:
        return ()
    if size_of([size]) > _LONGEST_DERIVATIVE:
        writer.reasons.unprinted += 2 * size.size
        return (", by the sign of its derivative",)
    relation = step.fact.relation
    signed = with_sign_inside(size) if is_positive else negated(size)
    sign = Chain(
        (signed, ZERO),
        (REVERSED[relation] if is_positive else relation,),
    )
    return ": its derivative has the sign of ", writer.asserted(sign, slope), *inside * (relation == "<")


def _off_the_ends(writer: Writer, move: int) -> Parts:
    """The strict bounds that only the points in between meet. At an end a strict sign may fail."""
    step = writer.steps[move]
    own = writer.assumptions(step.subproofs[0]) - writer.assumptions(move)
    bounds = [fact for fact in in_reading_order(own) if fact.relation == "<" and step.terms[1] in fact]
    said = (" for ", *listed((writer.words.condition(fact),) for fact in bounds)) if bounds else ()
    return said if size_of(said) <= _LONGEST_RANGE else (" strictly in between",)


def _is_rescaled(skeleton: Skeleton, path: list[int]) -> bool:
    """Whether these restatements change the gap by no more than a constant factor."""
    factors = [found[1] for found in map(skeleton.restated, path) if found]
    return all(factor is not None and not factor.variables for factor in factors)


def _is_rising(skeleton: Skeleton, step: Step) -> bool:
    return skeleton.steps[step.subproofs[0]].fact.left is ZERO
