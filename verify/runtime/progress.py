"""A progress bar on standard error, if that is a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 0.5


@contextmanager
def progress_bar(label: str, total: int, wanted: bool = True) -> Iterator[Callable[[], object]]:
    """Yields a function to call after each step."""
    if not (wanted and sys.stderr.isatty()):
        yield lambda: None
        return
    from tqdm import tqdm  # 0.05 s, which only a terminal needs

    tqdm.monitor_interval = 0  # its thread could hold a lock while a worker forks
    with tqdm(desc=label, total=total, leave=False, delay=_QUIET_SECONDS, unit="") as bar:
        yield bar.update
