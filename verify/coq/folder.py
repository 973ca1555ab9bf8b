"""Puts the Coq files in a folder, and never in the place of a file that something else wrote."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from verify.coq.development import PROVED
from verify.coq.project import CERTIFICATES, SIGNATURE
from verify.runtime.errors import InputError
from verify.runtime.files import write_atomically
from verify.runtime.workers import interrupts_deferred

_LEFTOVERS = (f"{CERTIFICATES}/*.v", "Paper/*.v", "Instances/*.v", PROVED)


def _require_room(folder: Path, names: Iterable[str]) -> None:
    for path in (folder / name for name in names):
        if path.exists() and not _is_ours(path):
            raise InputError(
                f"{path}: `verify coq` did not write this, and would replace it; use another --out"
            )


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Files left from an earlier run go. An unchanged file keeps its date, which `make` goes by."""
    _require_room(folder, files)
    with interrupts_deferred():
        for name, text in files.items():
            if _content(folder / name) != text.encode():
                write_atomically(folder / name, text)
        for path in [path for pattern in _LEFTOVERS for path in folder.glob(pattern)]:
            if path.relative_to(folder).as_posix() not in files and _is_ours(path):
                with suppress(OSError):
                    path.unlink()


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes() if path.is_file() else b""
    except OSError:
        return b""


def _is_ours(path: Path) -> bool:
    return SIGNATURE.encode() in _content(path).partition(b"\n")[0]
