"""Caches that last for one search, so that no result depends on what was proved before."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
_caches: list[Any] = []


def remembered(function: Function) -> Function:
    _caches.append(cache(function))
    return cast(Function, _caches[-1])


def forget_all() -> None:
    for each in _caches:
        each.cache_clear()
