"""From a file's encoding to UTF-8."""

import codecs
import re
from collections.abc import Callable

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE_BYTES = 1 << 16
_ESCAPED_AS_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}

# What Western text in Windows-1252 lacks: rare letters and symbols, and long runs of accented letters.
_NOT_WESTERN = re.compile(
    rb"[^\x00-\x7f\x80\x91-\x94\x96\x97\xa0\xa3\xb0\xc0-\xff]|\xa3(?! ?-?\d)|[\x80-\xff]{3}|[a-z][\xc0-\xde]"
)


def to_utf8(content: bytes, encoding: str | None, note: Callable[[str], None]) -> bytes:
    chosen = encoding or _marked_encoding(content)
    try:
        text = content.decode(chosen or "utf-8")
    except LookupError:
        raise ValueError(f"--encoding: {chosen!r} is not a known text encoding") from None
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(chosen or "utf-8", "replace").count("\n") + 1
        if chosen:
            raise ValueError(f"line {line} is not valid {chosen}; give the right --encoding") from None
        if _NOT_WESTERN.search(content):
            advice = _suggestion(content, error.start)
            raise ValueError(f"line {line} is not UTF-8, and the encoding is not marked; {advice}") from None
        # No line is named: in a table sorted by its losses, that would be a label's rank.
        note("the file is not UTF-8, so it is read as Windows-1252; --encoding names another")
        text = content.decode("cp1252")
    if (nul := text.find("\0")) >= 0:
        line = text.count("\n", 0, nul) + 1
        raise ValueError(f"line {line} holds a NUL byte: this is not text, or it needs --encoding")
    return text.lstrip("\ufeff").removesuffix("\x1a").encode()


def rows_to_utf8(content: bytes, encoding: str | None) -> bytes:
    """For private rows: no row's bytes can refuse the file, or change how another row is read."""
    chosen = encoding or _marked_encoding(content[:4])
    try:
        text = content.decode(chosen or "utf-8", "replace" if chosen else "strict")
    except LookupError:
        raise ValueError(f"--encoding: {chosen!r} is not a known text encoding") from None
    except UnicodeDecodeError:
        text = content.decode("utf-8", "surrogateescape").translate(_ESCAPED_AS_WESTERN)
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\0", "\ufffd").encode(errors="replace")


def is_marked(content: bytes) -> bool:
    return _marked_encoding(content[:4]) is not None


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte beside each digit and separator.
    sample = content[:_SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if abs(even - odd) > len(sample) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _suggestion(content: bytes, position: int) -> str:
    from charset_normalizer import from_bytes

    start = content.rfind(b"\n", 0, position) + 1
    guess = from_bytes(content[start : start + _SAMPLE_BYTES]).best()
    if guess is None:
        return "name it with --encoding, or save the file as UTF-8"
    shown = str(guess).splitlines()[0][:40]
    return f"name it with --encoding (as {guess.encoding}, the line reads {shown!r})"
