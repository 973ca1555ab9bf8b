"""One formula before it is read, in whichever notation."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from verify.language.expression import Expr
from verify.language.statement import Chain
from verify.reading.conditions import Conditions
from verify.reading.scope import Scope


class Written(ABC):
    @abstractmethod
    def names(self, scope: Scope) -> frozenset[str]: ...

    @abstractmethod
    def alone(self) -> frozenset[str]:
        """The names that occur without a bracket after them."""

    @abstractmethod
    def head(self, scope: Scope) -> tuple[str, tuple[str, ...]]:
        """As the head of a definition: a name, and its parameters if it has any."""

    @abstractmethod
    def term(self, scope: Scope, parameters: Sequence[str] = ()) -> Expr: ...

    @abstractmethod
    def conditions(self, scope: Scope) -> Conditions: ...

    @abstractmethod
    def claim(self, scope: Scope) -> tuple[Chain, Conditions]:
        """A chain, and the conditions that it brings with it."""
