"""The Python interface. The commands go through the same functions."""

import math
import os
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from numbers import Real
from typing import Any

from verify.answers import Answer, Bracket
from verify.file_check import check_files
from verify.gate.cache import users_store
from verify.gate.log_bases import with_base_notes
from verify.gate.results import Result, raise_faults
from verify.gate.runner import check_claims
from verify.language.claim import Claim
from verify.reading.lone_claim import lone_claim
from verify.reading.scope import log_function
from verify.runtime.errors import InputError
from verify.runtime.recursion import deep_recursion
from verify.runtime.workers import DEFAULT_SECONDS
from verify.tightening.grid import MAX_DIGITS

Formula = Any  # plain text, LaTeX, or a relation of SymPy
Name = Any  # a text, or a symbol of SymPy


def prove(
    statement: Formula,
    given: Formula | Iterable[Formula] = (),
    integers: Name | Iterable[Name] = (),
    *,
    define: Mapping[str, str] | None = None,
    eventually: Name | None = None,
    exists: Name | Iterable[Name] = (),
    log_base: int | str | None = None,
    timeout: float = DEFAULT_SECONDS,
) -> Answer:
    """Is `statement` defined and true at every point that meets `given`?

    A formula is plain text, LaTeX, or a relation of SymPy, whose symbols bring their assumptions.
    Variables are real unless listed in `integers`. `define` maps heads such as "f(x)" to formulas.
    A bare log is natural, unless `log_base` is 2 or 10.
    With `eventually` it need hold only for all large values of that variable, and with `exists` only for
    some positive values of those. `timeout` is in seconds. Bad input raises InputError, which is a
    ValueError, and a fault of this program raises InternalError.
    """
    table, names, seconds = _definitions(define), _names(integers, "integers"), _seconds(timeout)
    with deep_recursion():
        conditions = _listed(given, "given")
        texts = (statement, conditions, names, table, _one_name(eventually), _names(exists, "exists"))
        result = check_statement(lambda log: lone_claim(*texts, log=log), log_base, seconds)
    raise_faults([result])
    return Answer(result, (statement, *conditions), seconds)


def check(
    *files: str | os.PathLike[str],
    only: str | Iterable[str] = (),
    timeout: float = DEFAULT_SECONDS,
    jobs: int | None = None,
    cache: bool = False,
) -> dict[str, Answer]:
    """The answers, by id, to the claims of these files, or with no file to the paper's statements.

    With `cache`, certificates are kept and replayed as by `verify check`.
    """
    if not all(isinstance(file, str | os.PathLike) for file in files):
        raise InputError('give each file as a path of its own, as in check("a.toml", "b.toml")')
    with deep_recursion():
        paths, store = [os.fspath(file) for file in files], users_store() if cache else None
        results = check_files(paths, _names(only, "only"), _seconds(timeout), _jobs(jobs), store=store)
    raise_faults(results)
    return {result.id: Answer(result, (), _seconds(timeout)) for result in results}


def tighten(
    statement: str | os.PathLike[str],
    given: str | Iterable[str] = (),
    integers: str | Iterable[str] = (),
    *,
    least: str | None = None,
    largest: str | None = None,
    define: Mapping[str, str] | None = None,
    between: tuple[object, object] | None = None,
    digits: int | None = None,
    eventually: str | None = None,
    exists: str | Iterable[str] = (),
    timeout: float = DEFAULT_SECONDS,
    jobs: int | None = None,
) -> Bracket:
    """The best value of a parameter for which a statement, or each claim of a file, is proved."""
    if [type(name) for name in (least, largest) if name is not None] != [str]:
        raise InputError('name one parameter, as in least="C" or largest="c"')
    if not isinstance(statement, str | os.PathLike):
        raise InputError(f"the statement must be a text or a path, not {type(statement).__name__}")
    if digits is not None and (type(digits) is not int or not 1 <= digits <= MAX_DIGITS):
        raise InputError(f"`digits` must be an integer from 1 to {MAX_DIGITS}")
    if between is not None and not (isinstance(between, tuple | list) and len(between) == 2):
        raise InputError("`between` must be two numbers, such as (0, 10)")
    from verify.tightening import certifying  # it loads the search, which kept certificates do without
    from verify.tightening.posing import pose

    with deep_recursion():
        question = pose(
            os.fspath(statement),
            _listed(given, "given"),
            _names(integers, "integers"),
            least=least,
            largest=largest,
            define=_definitions(define),
            between=between and (str(between[0]), str(between[1])),
            digits=digits,
            eventually=_one_name(eventually),
            exists=_names(exists, "exists"),
        )
        return Bracket(question, certifying.tighten(question, _seconds(timeout), _jobs(jobs)))


def check_claim(claim: Claim, seconds: float) -> Result:
    return check_claims([claim], seconds=seconds, jobs=1)[0]


def check_statement(read: Callable[[str], Claim], log_base: object, seconds: float) -> Result:
    """`read` takes the function that a bare log stands for. `log_base` is None if the user named none."""
    base = "e" if log_base is None else log_base
    result = check_claim(read(log_function(base)), seconds)
    if log_base is not None and result.verdict != "refuted":
        return result
    with suppress(InputError):  # \lg has no reading in base e
        return with_base_notes([result], [read(log_function(base, is_swapped=True))], seconds, 1)[0]
    return result


def _seconds(timeout: float) -> float:
    if not isinstance(timeout, Real) or not 0 < timeout < math.inf:
        raise InputError("the timeout must be a positive number of seconds")
    return float(timeout)


def _jobs(jobs: int | None) -> int | None:
    if jobs is not None and (type(jobs) is not int or jobs < 1):
        raise InputError("`jobs` must be a positive integer")
    return jobs


def _definitions(define: Mapping[str, str] | None) -> dict[str, str]:
    if not isinstance(define, Mapping | None):
        raise InputError('`define` must map heads to formulas, such as {"f(x)": "x^2"}')
    return {str(head): str(body) for head, body in (define or {}).items()}


def _listed(texts: Any, role: str) -> list[Any]:
    if hasattr(texts, "free_symbols") and not isinstance(texts, Iterable):
        return [texts]
    if not isinstance(texts, Iterable):
        raise InputError(f"`{role}` must be a text or a list of texts, not {type(texts).__name__}")
    return [texts] if isinstance(texts, str) else list(texts)


def _name(name: Name) -> Any:
    return name.name if getattr(name, "is_Symbol", False) else name


def _names(texts: str | Iterable[str], role: str) -> list[str]:
    names = list(map(_name, _listed(texts, role)))
    if not all(isinstance(name, str) for name in names):
        raise InputError(f'`{role}` must be names, such as ["n"]')
    return names


def _one_name(eventually: object) -> str:
    if not isinstance(name := _name(eventually), str | None):
        raise InputError('`eventually` must be one name, such as "n"')
    return name or ""
