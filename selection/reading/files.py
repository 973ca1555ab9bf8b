"""Tell what kind of file the bytes are, and read it."""

import io
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from selection.candidates import Candidates, candidates_from
from selection.reading.decoding import is_marked, rows_to_utf8, to_utf8
from selection.reading.listed.counts import count_rows
from selection.reading.listed.public import PublicList, parse_list
from selection.reading.listed.table import read_listed_table
from selection.reading.options import ReadOptions
from selection.reading.table import read_table

_NPY = b"\x93NUMPY"
_OTHER_FORMATS = {
    b"PK\x03\x04": "a ZIP archive, such as .xlsx, .ods or .npz",
    b"\xd0\xcf\x11\xe0": "an .xls workbook",
    b"\x1f\x8b": "compressed with gzip",
    b"PAR1\x15": "a Parquet file",
}


def read_candidates(content: bytes, options: ReadOptions, note: Callable[[str], None]) -> Candidates:
    """Raises ValueError, naming the place, on bad input. `note` hears of whatever was assumed."""
    if content.startswith(_NPY):
        return _read_npy(content, options, note)
    _require_text(content)
    return read_table(to_utf8(content, options.encoding, note), options, note)


def read_list(content: bytes, encoding: str | None, note: Callable[[str], None]) -> PublicList:
    """`encoding` is the data's. The list often comes from elsewhere, so it is only a fallback."""
    _require_text(content)
    with suppress(UnicodeDecodeError):
        content.decode()
        encoding = None
    return parse_list(to_utf8(content, None if is_marked(content) else encoding, note).decode(), note)


def read_over_list(
    content: bytes, public: PublicList, options: ReadOptions, note: Callable[[str], None]
) -> tuple[Candidates, int]:
    """The candidates of the list, and the number of rows that were ignored, which is private."""
    _require_text(content)
    if not options.encoding and not is_marked(content) and not public.is_western():
        note("the rows are read as UTF-8, or else Windows-1252; --encoding names another")
    read = read_listed_table if options.count is None else count_rows
    return read(rows_to_utf8(content, options.encoding), public, options, note)


def _require_text(content: bytes) -> None:
    if content.startswith(_NPY):
        raise ValueError("a .npy file has no labels; --candidates and --count are for text files")
    for signature, kind in _OTHER_FORMATS.items():
        if content.startswith(signature):
            raise ValueError(f"this is {kind}; save it as CSV, TSV or .npy")


def _read_npy(content: bytes, options: ReadOptions, note: Callable[[str], None]) -> Candidates:
    if options != ReadOptions():
        raise ValueError("a .npy file holds only losses; --loss, --label and the like are for CSV and TSV")
    try:
        values = np.load(io.BytesIO(content), allow_pickle=False)
    except Exception as error:  # NumPy lets the errors of Python's tokenizer out of a damaged header
        raise ValueError(f"cannot read it as a .npy array of numbers: {error}") from None
    is_one_row_or_column = values.ndim == 2 and 1 in values.shape
    candidates = candidates_from(values.ravel() if is_one_row_or_column else values)
    note("the labels are positions, from 0, so the order of the array must be public")
    return candidates
