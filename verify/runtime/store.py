"""Files that are kept from run to run. Whatever goes wrong with one, it counts as missing."""

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

from verify.runtime.errors import InputError
from verify.runtime.files import write_atomically

MOST_BYTES = 100 * 10**6
MOST_ENTRY_BYTES = 10 * 10**6

_BLOCK_BYTES = 4096  # the least room that a file takes
_OURS = re.compile(r"[0-9a-f]{64}|\.[0-9a-f]{16}\.tmp")  # an entry, or the draft of a run that was killed


def cache_folder(name: str) -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "selection-verify" / name


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Store:
    """Keys are digests. Any number of processes may use one folder at once."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._has_grown = folder, False

    def read(self, key: str) -> bytes | None:
        entry = self.folder / key
        try:
            if not entry.is_file() or entry.stat().st_size > MOST_ENTRY_BYTES:
                return None
            checksum, _, content = entry.read_bytes().partition(b"\n")
        except OSError:
            return None
        if checksum != _checksum(key, content):
            return None
        with suppress(OSError):
            os.utime(entry)
        return content

    def write(self, key: str, content: bytes) -> None:
        entry, whole = self.folder / key, _checksum(key, content) + b"\n" + content
        if len(whole) > MOST_ENTRY_BYTES:
            return
        with suppress(OSError, InputError):
            if entry.is_symlink() or (entry.exists() and not entry.is_file()):
                entry.unlink()  # or it would be written through
            write_atomically(entry, whole)
            self._has_grown = True

    def trim(self) -> None:
        """Removes the entries that were used least recently, down to MOST_BYTES."""
        entries = []
        with suppress(OSError):
            for name in filter(_OURS.fullmatch, os.listdir(self.folder) if self._has_grown else ()):
                with suppress(OSError):
                    status = (self.folder / name).lstat()
                    entries.append((status.st_mtime, max(status.st_size, _BLOCK_BYTES), name))
        room = MOST_BYTES
        for _, size, name in sorted(entries, reverse=True):
            if (room := room - size) < 0:
                with suppress(OSError):
                    (self.folder / name).unlink()


def _checksum(key: str, content: bytes) -> bytes:
    """It covers the key, so that an entry under another's name counts as damaged."""
    return digest(key.encode() + content).encode()
