"""What a claim says."""

from dataclasses import dataclass
from itertools import pairwise

from verify.language.expression import Definition, Expr, subterms

RELATIONS = ("<", "<=", ">", ">=", "==", "!=")
OR = "or"


@dataclass(frozen=True)
class Chain:
    """Terms joined by relations, such as 0 < beta <= 0.001; or several such, joined by "or"."""

    terms: tuple[Expr, ...]
    relations: tuple[str, ...]

    def joints(self) -> list[tuple[Expr, str, Expr]]:
        """Each relation or "or", with the terms beside it."""
        return list(zip(self.terms, self.relations, self.terms[1:], strict=False))

    def links(self) -> list[tuple[Expr, str, Expr]]:
        """The comparisons, which all hold."""
        if OR in self.relations:
            raise TypeError("each alternative has links of its own")
        return self.joints()

    def alternatives(self) -> list["Chain"]:
        cuts = [-1, *(i for i, relation in enumerate(self.relations) if relation == OR), len(self.relations)]
        return [Chain(self.terms[i + 1 : j + 1], self.relations[i + 1 : j]) for i, j in pairwise(cuts)]


@dataclass(frozen=True)
class Statement:
    """At every point that meets `given`, `show` is defined and true.

    The order of the quantifiers: for some positive constants, for all the other variables, for all large n.
    """

    given: tuple[Chain, ...]
    integers: tuple[str, ...]
    show: Chain
    eventually: str = ""  # the variable that need only be large
    exists: tuple[str, ...] = ()  # the constants

    @property
    def is_quantified(self) -> bool:
        return bool(self.eventually or self.exists)

    @property
    def has_alternatives(self) -> bool:
        return any(OR in chain.relations for chain in (*self.given, self.show))

    def terms(self) -> list[Expr]:
        return [term for chain in (*self.given, self.show) for term in chain.terms]

    def variables(self) -> list[str]:
        return sorted({name for term in self.terms() for name in term.variables})

    def definitions(self) -> list[Definition]:
        """The definitions that the statement uses, each after those that it uses itself."""
        found: dict[Definition, None] = {}

        def visit(roots: list[Expr]) -> None:
            for term in subterms(roots):
                if term.op == "call" and term.value not in found:
                    visit([term.value.body])
                    found[term.value] = None

        visit(self.terms())
        return list(found)
