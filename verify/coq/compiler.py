"""Runs coqc in a scratch folder, with a time limit and a cache that is keyed by content."""

import contextlib
import hashlib
import os
import re
import shutil
import subprocess
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from verify.coq.installation import activity, compile_command, end, limit_memory
from verify.coq.project import ROOT
from verify.runtime.errors import InputError
from verify.runtime.files import write_atomically

KEEP_SECONDS = 14 * 24 * 3600  # an unused entry stays in the cache this long
_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Run:
    output: str
    problem: str = ""  # empty if coqc accepted the file
    digest: str = ""  # of the compiled file


def reached(output: str, milestones: Sequence[str]) -> int:
    """How many of the milestones, from the first on, coqc has printed as a line of its own."""
    lines = set(output.splitlines())
    return next((count for count, each in enumerate(milestones) if each not in lines), len(milestones))


class Compiler:
    """Threads may compile different files at once. Leaving the `with` block ends every coqc."""

    def __init__(self, coqc: str, cache: Path, seconds: float) -> None:
        self.coqc, self.cache, self.seconds = coqc, cache, seconds
        self.compiled: list[str] = []  # the files that were not in the cache
        self.stopping = threading.Event()

    def __enter__(self) -> "Compiler":
        self.folder = Path(tempfile.mkdtemp(prefix="verify-coq-"))
        self.installation = self._installation()
        return self

    def __exit__(self, *_: object) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        with contextlib.suppress(OSError):
            for entry in self.cache.iterdir():
                if entry.stat().st_mtime < time.time() - KEEP_SECONDS:
                    entry.unlink()

    def _installation(self) -> str:
        """Changes when Coq or its libraries do, since their old compiled files no longer load."""
        where = self._run(["-where"], self.folder / "where.log", (), self.seconds).output.strip()
        files = [
            self.coqc,
            *(f"{where}/user-contrib/{name}.vo" for name in ("Interval/Tactic", "Coquelicot/RInt")),
        ]
        return repr(
            [(file, os.stat(file).st_size, os.stat(file).st_mtime) for file in files if os.path.isfile(file)]
        )

    def compile(
        self, path: str, text: str, needs: Sequence[Run], milestones: Sequence[str] = (), seconds: float = 0
    ) -> Run:
        """`needs` are the runs of the files that it requires. The time limit restarts at each milestone."""
        key = _digest(repr([self.installation, path, text, [run.digest for run in needs]]).encode())
        source, entry = self.folder / path, self.cache / key
        target = source.with_suffix(".vo")
        write_atomically(source, text)
        if (cached := _read_entry(entry)) is not None:
            output, compiled = cached
            write_atomically(target, compiled)
            return Run(output, digest=_digest(compiled))
        target.unlink(missing_ok=True)
        self.compiled.append(path)
        arguments = ["-q", "-noglob", "-Q", ".", ROOT, path]
        run = self._run(arguments, source.with_suffix(".log"), milestones, seconds or self.seconds)
        if run.problem or not target.exists():
            return Run(run.output, run.problem or "coqc wrote no compiled file")
        compiled = target.read_bytes()
        content = run.output.replace("\0", "").encode() + b"\0" + compiled
        with contextlib.suppress(InputError):  # without a cache it is only slower
            write_atomically(entry, _digest(content).encode() + b"\n" + content)
        return Run(run.output, digest=_digest(compiled))

    def _run(self, arguments: Sequence[str], log: Path, milestones: Sequence[str], seconds: float) -> Run:
        errors = log.with_suffix(".errors")
        with log.open("wb") as out, errors.open("wb") as err:
            try:
                process = subprocess.Popen(
                    [*compile_command(self.coqc), *arguments],
                    cwd=self.folder,
                    stdin=subprocess.DEVNULL,
                    stdout=out,
                    stderr=err,
                    start_new_session=True,
                )
            except OSError as error:
                return Run("", f"coqc did not start: {error.strerror}")
        try:
            limit_memory(process.pid)
            in_time = self._wait(process, log, milestones, seconds)
        finally:
            if process.poll() is None:
                end(process)
        if not in_time:
            return Run(_text(log), f"coqc was ended after {seconds:g} s without progress")
        return Run(_text(log), _complaint(_text(errors), process.returncode) if process.returncode else "")

    def _wait(
        self, process: subprocess.Popen[bytes], log: Path, milestones: Sequence[str], seconds: float
    ) -> bool:
        """Time spent waiting for a core does not count, so that a busy machine gives the same verdicts."""
        done, spent, clock, worked = 0, 0.0, time.monotonic(), 0.0
        while spent < seconds:
            if self.stopping.is_set():
                raise KeyboardInterrupt
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(_POLL_SECONDS)
                return True
            now, (is_runnable, cpu) = time.monotonic(), activity(process.pid)
            spent += cpu - worked if is_runnable else now - clock
            clock, worked = now, cpu
            if (passed := reached(_text(log), milestones)) > done:
                done, spent = passed, 0.0
        return False


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _text(log: Path) -> str:
    return log.read_text("utf-8", "replace")


def _read_entry(entry: Path) -> tuple[str, bytes] | None:
    """What coqc printed and what it compiled, unless the entry is missing or damaged."""
    try:
        checksum, _, content = entry.read_bytes().partition(b"\n")
    except OSError:
        return None
    if checksum != _digest(content).encode():
        return None
    with contextlib.suppress(OSError):
        entry.touch()
    output, _, compiled = content.partition(b"\0")
    return output.decode(), compiled


def _complaint(errors: str, status: int) -> str:
    message = " ".join(re.split(r"^Error:", errors, flags=re.MULTILINE)[-1].split())
    return f"coqc says: {message[:300]}" if message else f"coqc stopped with status {status}"
