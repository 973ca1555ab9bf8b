"""A set of constants, the claims that Theorems 9 and 5 need of it, and the Coq file that applies them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from selection.constants import NEAR_TWO, PAPER, Constants
from verify.coq.names import distinct_names
from verify.coq.theorem import digits
from verify.language.claim import Claim
from verify.language.values import value_text
from verify.paper.sources import data, filled, templates
from verify.paper.tuning.obligations import UNNEEDED, parse_settings, values_of

PAPER_ID, NEAR_TWO_ID = "paper", "near-two"
_STATED = (PAPER_ID, NEAR_TWO_ID)  # Statements.v defines these two, and Coq compares them with ours
_THEOREM_5 = ("theorem-5-large-K", "theorem-5-small-K")  # its steps that depend on the constants
# With this much more than 10·scale, Theorem 5's factor covers BinTree up to K = 1000 at any scale.
ROOM = Fraction(16)


@dataclass(frozen=True)
class Instance:
    id: str  # the prefix of its claims; empty for a user's constants
    constants: Constants
    theorem_9: tuple[Claim, ...]
    theorem_5: tuple[Claim, ...]  # empty if Theorem 5 is not claimed
    room: Fraction = Fraction(0)

    @property
    def factor(self) -> Fraction:
        """The one in Theorem 5's bound."""
        return 10 * self.constants.scale + self.room

    @property
    def module(self) -> str:
        return _coq_name(self.id or "yours")

    @property
    def path(self) -> str:
        return f"Instances/{self.module}.v"

    def claims(self) -> list[Claim]:
        return [*self.theorem_9, *self.theorem_5]

    def needed(self) -> list[Claim]:
        """Those that its file in Coq applies."""
        return [each for each in (*self.theorem_9, *self.theorem_5) if not each.id.endswith(UNNEEDED)]


def instance(
    name: str, constants: Constants, with_theorem_5: bool = True, room: Fraction = Fraction(0)
) -> Instance:
    values = values_of(constants)
    values |= {"offset": NEAR_TWO.offset} if name == NEAR_TWO_ID else {}
    obligations = templates("tuning/obligations.toml", "near_two" if name == NEAR_TWO_ID else "")
    steps = [each for each in templates("claims/theorem-5.toml", "roomy") if each.id in _THEOREM_5]
    return Instance(
        name,
        constants,
        named(name, (filled(each, values) for each in obligations)),
        named(name, (filled(each, values | {"room": room}) for each in steps if with_theorem_5)),
        room,
    )


def named(prefix: str, claims: Iterable[Claim]) -> tuple[Claim, ...]:
    def renamed(name: str) -> str:
        return f"{prefix}-{name}" if prefix else name

    return tuple(replace(each, id=renamed(each.id), uses=tuple(map(renamed, each.uses))) for each in claims)


def paper_instance() -> Instance:
    return instance(PAPER_ID, PAPER)


def near_two_instance() -> Instance:
    return instance(NEAR_TWO_ID, NEAR_TWO, with_theorem_5=False)


def stronger_instances() -> list[Instance]:
    stronger = data("tuning/settings.toml")["stronger"]
    return [instance(name, parse_settings(changes)) for name, changes in stronger.items()]


def statements(made: Instance) -> dict[str, str]:
    """The instance's definitions in Coq, by name: its constants, and what is proved of them."""
    constants = made.constants
    record = (
        f"\n  {{| xi := {_xi(made, '{}_xi')}; threshold := {_number(constants.threshold)};"
        f" subsets := {_number(constants.subsets)}; share := {_number(constants.share)} |}}"
    )
    bodies = {
        "c": f" {made.module}" if made.id in _STATED else record,
        "theorem_9": " recurgap_equation c /\\ theorem_9_for c",
    }
    if made.theorem_5:
        bodies["theorem_5"] = (
            f" accurate (@combined c) {_number(made.factor)} {_number(constants.exponent + 1)}"
        )
    return {name: f"Definition {name} :={body}." for name, body in bodies.items()}


def instance_file(made: Instance) -> str:
    constants = made.constants
    needed = [each for each in made.needed() if each not in made.theorem_5]
    lines = [
        "From Coq Require Import Reals Lra.",
        "From Verify.Paper Require Import Statements Obligations RecurGap Certified.",
        "From Verify Require Theorems.",
        "Open Scope R_scope.",
        "",
        *statements(made).values(),
        "",
        f"Lemma same_xi : agree ({_xi(made, 'claimed_{}_xi')}) (xi c).",
        f"Proof. unfold c. by_agreement ({_xi(made, '{}_xi_agrees')}). Qed.",
        "",
        f"Lemma met : obligations c {_number(constants.rarity)}.",
        "Proof.",
        f"  apply (obligations_of_claims c _ _ {digits(math.floor(constants.threshold))} same_xi);"
        " [write_out; lra .. | split].",
        *map(_by_theorem, needed),
        "Qed.",
        "",
        "Theorem theorem_9_holds : theorem_9.",
        "Proof. exact (conj (equation_of_obligations _ _ met) (theorem_9_of_obligations _ _ met)). Qed.",
    ]
    if made.theorem_5:
        lines += [
            "",
            "Theorem theorem_5_holds : theorem_5.",
            "Proof.",
            "  apply (theorem_5_of_claims c _ _ same_xi _ _ met).",
            *map(_by_theorem, made.theorem_5),
            "Qed.",
        ]
    return "\n".join(lines)


def _xi(made: Instance, pattern: str) -> str:
    """ξ's form in `pattern`, applied to its numbers."""
    numbers = [made.constants.scale, made.constants.exponent]
    is_changed = made.id == NEAR_TWO_ID
    numbers += [NEAR_TWO.offset] * is_changed
    return " ".join([pattern.format("changed" if is_changed else "paper"), *map(_number, numbers)])


def _number(value: Fraction) -> str:
    """Coq's linear arithmetic cannot read 1e-9, and is slow on a power with a large exponent."""
    text = value_text(value)
    if not re.fullmatch(r"[0-9.]+|[0-9]+\^[0-9]{1,3}", text):
        text = digits(value.numerator) + f" / {digits(value.denominator)}" * (value.denominator > 1)
    return text if text.replace(".", "").isdigit() else f"({text})"


def _coq_name(name: str) -> str:
    return distinct_names([name], "claim")[name]


def _by_theorem(claim: Claim) -> str:
    return f"  - by_theorem Theorems.{_coq_name(claim.id)}.{_coq_name(claim.id)}."
