"""Finds Coq's compiler, and handles its process in the way that this system offers."""

import contextlib
import os
import shutil
import signal
import subprocess
from pathlib import Path

try:
    import resource
except ImportError:  # Windows
    resource = None  # type: ignore[assignment]

MAX_BYTES = 4 * 2**30  # of one coqc


def find_compiler() -> str | None:
    """Rocq 9 may come without a coqc."""
    found = shutil.which("coqc") or shutil.which("rocq")
    return found and os.path.abspath(found)


def compile_command(program: str) -> list[str]:
    return [program, "compile"] if Path(program).stem.lower() == "rocq" else [program]


def limit_memory(pid: int) -> None:
    """Caps the data and not the addresses, of which OCaml 5 reserves over 32 GB. Only Linux can."""
    with contextlib.suppress(AttributeError, OSError):
        resource.prlimit(pid, resource.RLIMIT_DATA, (MAX_BYTES, MAX_BYTES))


def end(process: subprocess.Popen[bytes]) -> None:
    """With its children where there are process groups, since a coqc may be a script."""
    try:
        os.killpg(process.pid, signal.SIGKILL)
    except (AttributeError, OSError):
        process.kill()
    process.wait()


def activity(pid: int) -> tuple[bool, float]:
    """Whether the process wants a core, and its CPU seconds so far. Only Linux tells."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()
    except OSError:
        return False, 0.0
    return fields[0] == b"R", (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
