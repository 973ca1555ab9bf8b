"""What the comments of a document put in force, at each place in it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property

from verify.language.statement import Chain
from verify.reading.conditions import Conditions
from verify.reading.definitions import DefinitionError, Entry, defined
from verify.reading.formulas import written
from verify.reading.latex.heads import head_of
from verify.reading.latex.nodes import at_commas
from verify.reading.latex.reader import Parsed
from verify.reading.latex.text import LatexText
from verify.reading.references import suggestion
from verify.reading.scope import PLAIN, Scope, log_function
from verify.reading.tex.events import Comment
from verify.reading.tex.source import TexError, Token
from verify.runtime.errors import InputError

LASTING = ("log_base", "define", "given", "integer")
FOR_NEXT = ("check", "eventually", "exists", "uses", "expect", "skip", "local", "formula")
_OTHER_SPELLINGS = {"integers": "integer", "log-base": "log_base"}
_DEFINING = ("=", r"\coloneqq", r"\triangleq", r"\gets", r"\equiv")


@contextmanager
def placed(token: Token, what: str = "") -> Iterator[None]:
    """An error that knows no place gets this one."""
    try:
        yield
    except TexError:
        raise
    except InputError as error:
        raise TexError(token, f"{what}{error}") from None


def word_of(comment: Comment) -> str:
    word = _OTHER_SPELLINGS.get(comment.word, comment.word)
    if word not in (*LASTING, *FOR_NEXT):
        hint = suggestion(word, (*LASTING, *FOR_NEXT)) or f" (they are {', '.join((*LASTING, *FOR_NEXT))})"
        raise TexError(comment.token, f"{word[:40]!r} is no word for a verify comment{hint}")
    if comment.problem and word in ("define", "given", "integer", "eventually", "exists"):
        raise comment.problem
    if not comment.rest and word not in ("check", "local"):
        raise TexError(comment.token, f"something must follow `{word}`")
    return word


def names_in(comment: Comment, apart: frozenset[str]) -> list[str]:
    nodes = Parsed([each for each in comment.tokens if each.text != "$"], apart).nodes
    heads = [head_of(part) for part in at_commas(nodes)]
    if not all(head and not head[1] for head in heads):
        raise TexError(comment.token, f"`{comment.word}` takes names, with commas between them")
    return [head[0] for head in heads if head]


def _formula(tokens: list[Token], apart: frozenset[str]) -> LatexText:
    """Dollars around it are idle, and words between them are text."""
    dollars = [at for at, each in enumerate(tokens) if each.text == "$"]
    if len(dollars) > 2 and not dollars[0]:
        return LatexText([*map(tokens[0].spelt, (r"\text", "{")), *tokens, tokens[0].spelt("}")], apart)
    is_outer = len(dollars) == 1 or dollars[:1] == [0]
    return LatexText([each for each in tokens if each.text != "$" or not is_outer], apart)


@dataclass(frozen=True)
class Settings:
    """It holds to the end of an environment."""

    apart: frozenset[str] = frozenset()
    base: str = ""  # of a bare log, if it is stated
    swaps_log: bool = False
    entries: Mapping[str, tuple[Token | None, Entry, str]] = field(
        default_factory=dict
    )  # with the base there
    given: tuple[tuple[Comment, LatexText], ...] = ()
    integers: tuple[tuple[Comment, str], ...] = ()

    def after(self, comment: Comment) -> "Settings":
        with placed(comment.token):
            match word_of(comment):
                case "log_base":
                    base = comment.rest.strip("=$\"' ")
                    log_function(base)
                    return replace(self, base=base)
                case "given":
                    return replace(self, given=(*self.given, (comment, _formula(comment.tokens, self.apart))))
                case "integer":
                    names = [(comment, name) for name in names_in(comment, self.apart)]
                    return replace(self, integers=(*self.integers, *names))
            return self._defining(comment)

    def _defining(self, comment: Comment) -> "Settings":
        tokens, depth = [each for each in comment.tokens if each.text != "$"], 0
        for at, token in enumerate(tokens):
            depth += (token.text == "{") - (token.text == "}")
            if token.text in _DEFINING and not depth and at:
                head = LatexText([each for each in tokens[:at] if each.text != ":"], self.apart)
                label = comment.rest.partition("=")[0].strip(" :$")
                entry = Entry(label, head, LatexText(tokens[at + 1 :], self.apart), "")
                with placed(comment.token, f"definition {label!r}: "):
                    name = head.head(PLAIN)[0]
                return replace(self, entries={**self.entries, name: (comment.token, entry, self.base)})
        raise TexError(comment.token, r"write a definition as in: define f(x) = x^2")

    def overridden(self, define: Mapping[str, str]) -> "Settings":
        entries = [Entry(head, written(head), written(body), "") for head, body in define.items()]
        own = {each.head.head(PLAIN)[0]: (None, each, "") for each in entries}
        return replace(self, entries={**self.entries, **own}) if own else self

    @cached_property
    def scope(self) -> Scope:
        def log(base: str) -> str:
            return log_function(base or self.base or "e", self.swaps_log)

        alone = {name for _, each in self.given for name in each.alone()} | {
            name for _, name in self.integers
        }
        entries = [entry._replace(log=log(base)) for _, entry, base in self.entries.values()]
        try:
            return defined(entries, Scope(log=log(""), alone=frozenset(alone), apart=self.apart))
        except DefinitionError as error:
            token = next(token for token, entry, _ in self.entries.values() if entry.label == error.head)
            raise TexError(token, str(error)) if token else error from None

    @cached_property
    def conditions(self) -> list[tuple[Comment, Conditions]]:
        found = [(comment, each.conditions(self.scope)) for comment, each in self.given]
        found += [(comment, Conditions(integers=[name])) for comment, name in self.integers]
        return found


def variables_of(*chains: Chain) -> set[str]:
    return {name for chain in chains for term in chain.terms for name in term.variables}


def bearing_on(show: Chain, found: Conditions) -> Conditions:
    """Without the conditions that share no variable with the claim, even through other conditions."""
    names, count = variables_of(show), -1
    while count < len(names):
        count = len(names)
        kept = [each for each in found.given if not variables_of(each) or variables_of(each) & names]
        names |= variables_of(*kept)
    integers, large, constants = (
        [name for name in each if name in names] for each in (found.integers, found.eventually, found.exists)
    )
    return Conditions(list(dict.fromkeys(kept)), integers, large, constants, found.notes)
