"""Says where a search got stuck, and what may help."""

from collections.abc import Sequence

from flint import arb

from verify.kernel.facts import Fact, at_index
from verify.language.binders import body_at, ends, fresh_index, of_kind
from verify.language.expression import ZERO
from verify.language.text import expression_text
from verify.search.base.numeric import constant_value
from verify.search.base.probes import truth
from verify.search.engine import Engine, Node
from verify.search.goals.binder_facts import FLAGS
from verify.search.witness.hunt import Hunt

MAX_LENGTH = 600


def _flag_text(fact: Fact) -> str:
    """What makes a sum, a product or an integral defined, in words."""
    flag, x = fact.right, fresh_index(fact.variables, "k" if _is_on_integers(fact) else "t")
    if flag.op == "Converges":
        return f"{expression_text(of_kind('Limit', flag))} converges"
    if flag.op == "Continuous":
        low, high = map(expression_text, ends(flag))
        return f"{expression_text(body_at(flag, x))} is continuous from {x.value} = {low} to {high}"
    guards, conclusion = at_index(fact, x)
    if guards[0].left.op == "min" and len(guards) == 2:
        low, high = map(expression_text, guards[0].left.args)
        return f"{fact_text(conclusion)} from {x.value} = {low} to {high}"
    return f"{fact_text(conclusion)} wherever {' and '.join(map(fact_text, guards))}"


def _is_on_integers(fact: Fact) -> bool:
    return fact.right.op == "Always" and at_index(fact, ZERO)[0][0].relation == "integer"


def _undefined_end(fact: Fact) -> str | None:
    """Such an integral may exist as an improper one, so it is neither proved nor refuted."""
    if fact.right.op != "Always" or _is_on_integers(fact):
        return None
    start = at_index(fact, ZERO)[0][0].left
    if start.op != "min":  # an infinite range, whose conclusion is about a finite one
        return _undefined_end(at_index(fact, start)[1])
    for end in start.args:
        needed = at_index(fact, end)[1]
        sides = map(constant_value, (needed.left, needed.right))
        if not needed.variables and truth(needed.relation, *sides).is_zero():
            return f"An integrand is undefined at the end {expression_text(end)} of its range."
    return None


def fact_text(fact: Fact) -> str:
    if fact.right.op in FLAGS:
        return _flag_text(fact)
    left, right = expression_text(fact.left), expression_text(fact.right)
    special = {
        "integer": f"{left} is an integer",
        "power": f"{expression_text(fact.left**fact.right)} is defined",
    }
    text = special.get(fact.relation, f"{left} {fact.relation} {right}")
    return text if len(text) <= MAX_LENGTH else text[:MAX_LENGTH] + " ..."


def _subgoal(node: Node) -> str:
    assert node.goal
    conditions = ", ".join(fact_text(theorem.fact) for theorem in node.goal.context.theorems)
    return fact_text(node.goal.fact) + (f", given {conditions}" if conditions else "")


def _short(value: arb, digits: int) -> str:
    if value.contains(0):
        return "0"
    if abs(exponent := abs(value).log_base(2)) > 10**6:
        return f"{'-' * (value < 0)}2^({_short(exponent, digits)})"
    significand, e, power = value.mid().str(digits, radius=False).partition("e")
    significand = significand.rstrip("0").removesuffix(".") if "." in significand else significand
    return f"{significand}{e}{power.removeprefix('+')}"


def account(engine: Engine, fact: Fact | None, hunt: Hunt | None, mishaps: Sequence[str]) -> tuple[str, ...]:
    """`mishaps` say which parts of the search ended early. What they did not find then means nothing."""
    lines = list(mishaps)
    # The goal 0 < 0 stands for "this case is empty", and tells a reader nothing.
    goals = [node for node in engine.open_goals() if fact and node.goal and node.goal.poly is not ZERO]
    if hunt and not hunt.has_point and not mishaps:
        lines.append("No point that meets the conditions was found, and no proof that there is none.")
    elif fact and (reason := _undefined_end(fact)):
        return (
            *lines,
            reason,
            "Only an infinite end may be improper. Start a little inside, or substitute.",
        )
    elif node := min(goals, key=lambda node: node.priority, default=None):
        lines.append(f"Remaining subgoal: {_subgoal(node)}.")
    elif fact:
        lines.append(f"Remaining subgoal: {fact_text(fact)}.")
    if hunt and hunt.suspect:
        place = ", ".join(f"{x.value} = {_short(value, 6)}" for x, value in hunt.suspect.items())
        lines.append(f"The claim seems to fail near {place}, but no exact counterexample was found.")
    elif hunt and hunt.least:
        outcome, space, point = hunt.least
        values = space.columns([point])
        place = ", ".join(f"{x.value} = {_short(values.values(x)[0], 6)}" for x in space.variables)
        margin, share = _short(outcome.margin, 3), _short(outcome.relative, 3)
        lines.append(f"Least margin seen: {margin} ({share} of the sides' size), at {place}.")
    remedy = "smaller terms" if mishaps else "a longer --timeout"
    lines.append(f"Try {remedy}, or prove an intermediate claim and name it in `uses`.")
    return tuple(lines)
