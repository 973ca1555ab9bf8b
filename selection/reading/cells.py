"""What a cell holds: a number, perhaps with a unit, a mark that stands in place of one, or a name."""

import re

from selection.reading.column import Column

OTHER_MARK = {".": ",", ",": "."}
_PLAIN_FORMS = {"−": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "’": "'"}
_PLAIN_FORMS |= dict(zip("０１２３４５６７８９＋－．，％", "0123456789+-.,%", strict=True))


def grammar(decimal: str) -> str:
    mark = re.escape(decimal)
    forms = [rf"(?:\d+(?:{mark}\d*)?|{mark}\d+)(?:[eE][+-]?\d{{1,4}})?"]
    for group in map(re.escape, (OTHER_MARK[decimal], " ", "'")):
        leading = rf"(?:\d{{0,2}}(?:{group}\d{{3}})*|\d?(?:{group}\d\d)+)"  # in threes, or Indian pairs
        forms.append(rf"[1-9]{leading}{group}\d{{3}}(?:{mark}\d*)?")
    return rf"[+-]?(?:{'|'.join(forms)})"


_NUMBER = f"(?:{grammar('.')}|{grammar(',')})"
_CODES = "USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|NOK|SEK|DKK|PLN|CZK|BRL|zł|Kč"
_CURRENCY = rf"(?:[A-Z]{{0,2}}\$|[¢£¥￥฿\u20a0-\u20c0]|{_CODES}|kr\.?)"
_BEFORE = rf"(?:{_CURRENCY}|%) ?"
# A measure needs its space, since 1990s and 5g are names.
_AFTER = rf"(?: ?(?:[%‰]|°[CF]?|{_CURRENCY})| (?:[mk]?g|t|[mck]?m|m?s|min|h|kWh|[kMG]B))"
_AMOUNT = rf"(?:{_NUMBER}{_AFTER}?|[+-]?{_BEFORE}{_NUMBER}|\({_CURRENCY} ?{_NUMBER}\))"
_NOT_FINITE = r"(?i:[+-]?(?:nan|inf|infinity|∞)|na|n/a|<na>|null|none|nil|[-–?.]|#[a-z/0]+[!?]?)"
# How statistical tables withhold a value.
_WITHHELD = (
    r"(?i:[-–—*†‡.…:?_/~^ ]+|##+|xx+|[\[(](?:[a-z*]{1,2}|n/a)[\])]|n\.?[ad]\.|n/d|k\.a\.|\\n|tbd|few|no data|"
    r"[\[(<]?(?:suppressed|redacted|withheld|confidential|masked|censored|not a(?:vail|pplic)able)[\])>]?)"
)
_ROUGH = (
    rf"(?:(?:[<>≤≥~≈]=?|(?i:about|approx\.?|ca?\.|under|over|(?:less|fewer|more) than)) ?{_AMOUNT}"
    rf"|{_AMOUNT} ?(?:[+*†]+|[kKM]|[\[(][^\x00]*[\])]|(?:±|\+/-)[^\x00]*)|\({_AMOUNT}\))"
)
_PADDED = r"0\d+"  # a code such as 007, or a count of fixed width
_NEITHER = f"|{_PADDED}|{_NOT_FINITE}|{_WITHHELD}|{_ROUGH}"

_is_number = re.compile(_NUMBER, re.ASCII).fullmatch
_is_not_finite = re.compile(_NOT_FINITE).fullmatch
_is_withheld = re.compile(_WITHHELD).fullmatch
_PARTS = re.compile(rf"(?:([+-]?)({_BEFORE}))?({_NUMBER})({_AFTER})?", re.ASCII)
_OWED = re.compile(rf"\(({_CURRENCY}.*)\)")  # an accountant's minus sign


def plain(text: str) -> str:
    """With ASCII signs, digits and spaces."""
    if not text.isascii():
        for fancy, simple in _PLAIN_FORMS.items():
            text = text.replace(fancy, simple)
    return text


def split_unit(cell: str) -> tuple[str, str] | None:
    """The number and its unit, which may be empty: -$5 gives ("-5", "$")."""
    text = plain(cell)
    parts = _PARTS.fullmatch(f"-{owed[1]}" if (owed := _OWED.fullmatch(text)) else text)
    if parts is None:
        return None
    sign, before, number, after = parts.groups("")
    if (before and after) or (sign and number[0] in "+-"):
        return None
    return sign + number, (before or after).strip()


def is_number(cell: str) -> bool:
    return _is_number(plain(cell)) is not None


def is_amount(cell: str) -> bool:
    """A number, with or without a unit."""
    return split_unit(cell) is not None


def stands_for_number(cell: str) -> bool:
    """An amount, or what programs write where they have none: NaN, NA, #DIV/0! and so on."""
    return is_amount(cell) or _is_not_finite(plain(cell)) is not None


def is_placeholder(cell: str) -> bool:
    """What people write for a value that they withhold: *, .., [c], suppressed and so on."""
    return _is_withheld(plain(cell)) is not None


def resembles_number(cell: str) -> bool:
    """Also what will be refused as a loss, but may be meant as one: 1.2.3, about 7."""
    if cell[:1].isalpha():
        return any(map(is_amount, cell.split()))
    return any(map(str.isdigit, cell))


def is_numeric(column: Column) -> bool:
    """Whether it holds no more names than amounts. Blanks, marks and rough amounts such as <5 are neither.

    Generous, since private amounts must not be taken for labels, which get printed. Every row counts,
    since which rows come first may be private.
    """
    if not column.lengths().any():
        return False
    text = plain(column.packed.decode())
    # No amount begins like a word, and testing that first makes a column of names several times as quick.
    amounts = _cells_like(rf"(?![A-Za-z][a-z]{{2}}|{_PADDED}\x00){_AMOUNT}", text)
    if 2 * amounts >= len(column):
        return True
    if not amounts:
        return re.search(rf"\x00(?!\Z|(?:{_NEITHER})\x00)", text, re.ASCII) is None
    return amounts >= len(column) - amounts - _cells_like(_NEITHER, text)


def _cells_like(pattern: str, text: str) -> int:
    return len(re.findall(rf"\x00(?=(?:{pattern})\x00)", text, re.ASCII))
