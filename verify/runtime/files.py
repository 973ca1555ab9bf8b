"""Reading text as people save it, and writing files that are never left half done."""

import codecs
import os
import re
from pathlib import Path

from verify.runtime.errors import InputError

MAX_FILE_BYTES = 50_000_000
DOCUMENT_SUFFIXES = (".tex", ".ltx", ".latex")

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKED = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
# Windows fills most of Latin-1's gaps, with dashes and quotes.
_LEGACY = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_UNFIT_FOR_FILE_NAMES = re.compile(
    r'[<>:"/\\|?*%\x00-\x1f]|^\.|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)).', re.IGNORECASE
)


def read_text(path: str | os.PathLike[str], legacy: bool = False) -> str:
    """UTF-8, UTF-16 or UTF-32, with any line ends. With `legacy`, bytes that are no UTF-8 are Latin-1."""
    try:
        with open(path, "rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot read it: {error.strerror}") from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"{path}: the file is larger than {MAX_FILE_BYTES // 10**6} MB")
    encoding = _encoding(content)
    try:
        text = content.decode(encoding, "surrogateescape" if legacy and encoding == "utf-8" else "strict")
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"{path}:{line}: not valid {encoding.upper()}; save the file as UTF-8") from None
    return plain_text(text.translate(_LEGACY) if legacy else text)


def is_document(path: str) -> bool:
    return path.lower().endswith(DOCUMENT_SUFFIXES)


def plain_text(text: str) -> str:
    """Without a byte-order mark or the end mark of DOS, and with Unix line ends."""
    return re.sub(r"\r\r?\n|\r", "\n", text.lstrip("\ufeff").removesuffix("\x1a"))


def _encoding(content: bytes) -> str:
    for encoding, marks in _MARKED.items():
        if content.startswith(marks):
            return encoding
    # Our formats start with an ASCII character, which UTF-16 pads with a zero byte.
    return {0: "utf-16-be", 1: "utf-16-le"}.get(content.find(0, 0, 2), "utf-8")


def file_stem(name: str) -> str:
    """`name`, with %XX for each character that some system would not take in a file name."""
    return _UNFIT_FOR_FILE_NAMES.sub(lambda match: f"%{ord(match[0]):02X}", name)


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> None:
    """The file has its old content or all of the new, whatever happens. Missing folders are made."""
    data = content.encode() if isinstance(content, str) else content
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            Path(path).write_bytes(data)  # a pipe or a device is written to, not replaced
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise InputError(f"{path}: cannot write it: {error.strerror}") from None


def _replace(target: Path, data: bytes) -> None:
    if not target.parent.exists():
        target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".{os.urandom(8).hex()}.tmp")
    try:
        draft.write_bytes(data)
        if target.exists():
            draft.chmod(target.stat().st_mode)
        os.replace(draft, target)
    finally:
        draft.unlink(missing_ok=True)
