"""Starts a process safely on every system, from any script, notebook or thread."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from types import ModuleType

_starting = threading.Lock()


def safe_start_method() -> str:
    """A fork inherits the locks that other threads hold, and the system libraries of macOS have threads."""
    may_fork = hasattr(os, "fork") and sys.platform not in ("darwin", "win32")
    return "fork" if may_fork and threading.active_count() == 1 else "spawn"


@contextmanager
def caller_hidden(method: str) -> Iterator[None]:
    """multiprocessing would refuse a daemon children, and to spawn it would run the caller's script again."""
    process = multiprocessing.current_process()
    with _script_hidden() if method == "spawn" else nullcontext():
        was_daemon, process.daemon = process.daemon, False
        try:
            yield
        finally:
            process.daemon = was_daemon


@contextmanager
def _script_hidden() -> Iterator[None]:
    with _starting:
        main, chosen = sys.modules["__main__"], multiprocessing.get_start_method(allow_none=True)
        stand_in = ModuleType("__main__")  # with the script's names, which other threads may look up
        vars(stand_in).update(vars(main), __spec__=None, __file__=None)
        sys.modules["__main__"] = stand_in
        try:
            yield
        finally:
            sys.modules["__main__"] = main
            multiprocessing.set_start_method(chosen, force=True)  # spawning fixes the caller's default
