import csv
import io
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selection.reading.column import CellError, Column, pack
from selection.reading.files import read_candidates
from selection.reading.options import ReadOptions

CLEAN = "city,score\nZürich,1234.5\nNA,-3\n007,17283\n"
EXPECTED = [("007", 17283), ("NA", -3), ("Zürich", Fraction("1234.5"))]
BODY = CLEAN.partition("\n")[2]


def read(content, notes=None, **options):
    raw = content.encode() if isinstance(content, str) else content
    candidates = read_candidates(raw, ReadOptions(**options), ([] if notes is None else notes).append)
    return [(candidates.label(y), candidates.losses[y]) for y in range(len(candidates.losses))]


def npy(array):
    stream = io.BytesIO()
    np.save(stream, array)
    return stream.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", "\r\r\n", ",\n", "\n,\n")),
        *(CLEAN.replace(",", separator) for separator in ("\t", ";", "|", " , ")),
        CLEAN.replace(",", ";").replace(".", ","),
        BODY.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Scores\n\n" + CLEAN,
        "Scores,\n" + CLEAN,
        "Scores, by city, in full\n" + CLEAN,
        "# made today, by hand\n" + CLEAN,
        "# city,score\n" + BODY,
        "Scores\n\n" + BODY,
        BODY,
        ",0\n" + BODY,
        ",score\n" + BODY,
        ",city,score\n0,Zürich,1234.5\n1,NA,-3\n2,007,17283",
        "score,city\n1234.5,Zürich\n-3,NA\n17283,007",
        "label,score,remark\nZürich,1234.5,fine\nNA,-3\n007,17283,",
        "city,score,remark\nZürich,1234.5,\nNA,-3\n007,17283,",
        "city,share\nZürich,1234.5%\nNA,-3%\n007,17283 %",
        'Zürich,"$1,234.50"\nNA,-$3\n007,$17283',
        'city,sales\nZürich,"$1,234.50"\nNA,($3.00)\n007,$ 17283',
        "Zürich;1.234,5\u00a0€\nNA;-3 €\n007;17.283 €",
        "Zürich,USD 1234.5\nNA,USD -3\n007,USD 17283",
        "Zürich,1234.5 kg\nNA,-3 kg\n007,17283 kg",
        "city,pay\nZürich,£1234.5\nNA,£-3\n007,£17283".encode("cp1252"),
        'city,score\nZürich,"1,234.5"\nNA,−3\n"007","17,283"',
        "city;score\nZürich;1.234,5\nNA;-3\n007;17.283",
        "city;score\nZürich;1\u202f234,5\nNA;-3\n007;17 283",
        "city,score\nZürich,１２３４．５\nNA,－３\n007,１７２８３",
        "city,score\nZürich,1’234.50\nNA,-3e0\n007,+1.7283E4",
    ],
)
def test_each_way_of_saving_gives_the_same_table(content):
    assert read(content) == EXPECTED


@pytest.mark.parametrize("header", ["", "flights,country\n"])
def test_labels_to_the_right_of_the_losses_may_include_na(header):
    assert read(header + "5,NA\n7,DE\n") == [("DE", 7), ("NA", 5)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("a,b\n", "no candidates"),
        ("a,b\nx,1\n\ny,\n", "line 4: the loss is missing"),
        ("a,b\nx,1\ny\n", "line 3: the loss is missing"),
        ("a,b\nx,1\n,2\n", "line 3: the label is missing"),
        ("a,b\n" + "".join(f"x{i},1\n\n" for i in range(700)) + "y,nan\n", "line 1402: the loss 'nan'"),
        ('a,b\n"x\nx",1\ny,-inf\n', "line 4: the loss '-inf'"),
        ("a,b\nx,1e999\n", "line 2.*range"),
        ("a,b\nx,oops\ny,1\n", "line 2: the loss 'oops'"),
        ("x,NaN\ny,1\n", "line 1: the loss 'NaN'"),
        ("x,$5\ny,1\n", "line 1: the loss '.5'"),
        ("x,\ny,1\nz,2\n", "line 1: 'x' has one cell"),
        ("a,b\nx,1_000\n", "line 2"),
        ("a,b\nx,1\ny,2\nx ,3\n", "lines 2 and 4: duplicate label 'x'"),
        ("a;b\nx;7\ny;1,234\n", "line 3: '1,234' is ambiguous"),
        ("a\tb\nx\t1.234\n", "line 2: '1.234' is ambiguous"),
        ("a;b\nx;1,5\ny;2.5\n", "lines 2 and 3: .* different decimal marks"),
        ("a,b\nx,17,283\ny,16,174\n", "line 2: 3 cells"),
        ('a,b\n"x,1\ny,2\n"z,3\nw,4\n', "line 2: a quote"),
        ('a,b\nw,0\n"x,1\ny,2\n', "line 3: a quote"),
        ("a,b\nx,1\ny,2\nTotal,3\n", "line 4: 'Total' is labelled like a row of totals"),
        ("a,b\nx,1\nTOTAL:,3\ny,2\n", "line 3: 'TOTAL:' is labelled like a row of totals"),
        ("id,n\n007,5\n008,few\n009,many\n", "line 3: the loss 'few'"),
        ("a,b\n,1\n,2\n", "line 2: the label is missing"),
        (",1\nx,2\ny,3\n", "line 1: the label is missing"),
        ("name loss\nx 1\n", "line 2: .*--separator space"),
        ("a,b\nx,$5\ny,€7\nz,$9\n", "line 3: the loss '€7' is not in the unit of '.5'"),
        ("a,b\nx,5%\ny,0.07\nz,9%\n", "line 3: the loss '0.07' is not in the unit"),
        ("a,b\nx,$5\ny,$7%\n", "line 3: the loss '.7%' is not a finite number"),
        ("a,b\nx,$5\ny,-$-7\n", "line 3: .* not a finite number"),
        ("id,name,revenue\n1,x,USD 500\n2,y,USD 70\n", "--loss: one of"),
        ("name,loss\n;,0\n", "line 2: .*--separator"),
        ("a,b,c\nx,1,2\n", "--loss: one of 'a', 'b', 'c'"),
        ("loss\n1\n\n2\n", "line 3 is blank"),
        ("loss\n1,5\n2,5\n", "line 1: .*--separator"),
        ("Flights, 2013\n" + CLEAN, "line 2: .*--skip 1"),
        ("a,b\nМосква,1\n".encode("cp1251"), "line 2 is not UTF-8.*--encoding"),
        ("a,b\nx\0,1\n", "line 2 holds a NUL"),
        (b"PK\x03\x04", "xlsx"),
        (npy([1.0, np.nan]), "position 1"),
        (npy(np.zeros((2, 2))), "one dimension"),
        (npy(np.array([{}], dtype=object)), "cannot read"),
        (npy([1, 2, 3])[:-4], "cannot read"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_bad_or_ambiguous_input_is_named(content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("a;b\nx;1,234", {"decimal": ","}, ("x", Fraction("1.234"))),
        ("a;b\nx;1,234", {"decimal": "."}, ("x", 1234)),
        ("a,b\nЮг,1".encode("cp1251"), {"encoding": "cp1251"}, ("Юг", 1)),
        ("a,b,c\nx,1,2", {"loss": "C", "label": "2"}, ("1", 2)),
        ("x,2", {"loss": "2"}, ("x", 2)),
        ("city,2013\nx,1", {"loss": "2013"}, ("x", 1)),
        ("city,2013\nx,1", {"header": True}, ("x", 1)),
        ("Year,2013\ncity,n\nx,1", {"loss": "n"}, ("x", 1)),
        ("Year,2013\ncity,n\nx,1", {"skip": 1}, ("x", 1)),
        ("x   1", {"separator": " "}, ("x", 1)),
        ("loss\n1,5", {"separator": ";"}, (0, Fraction(3, 2))),
        ("count,id\n5,007", {}, ("007", 5)),
        ("revenue,name,n\n$5,x,1", {"loss": "n"}, ("x", 1)),
    ],
)
def test_options_settle_an_ambiguity(content, options, expected):
    assert read(content, **options) == [expected]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (CLEAN.encode("cp1252"), "Windows-1252"),
        (BODY, "--header"),
        ("Scores\n" + CLEAN, "title"),
        ("a,b\nx,1.234\n", "--decimal"),
        ("x,about 7\ny,1\n", "line 1 is read as the header"),
        ("a,b\n1,x\n", "'b' is read as the public labels"),
        ("id,b\n1,2\n", "'id' is read as the public labels"),
        ("a,b\n18-24,2\n", "'a' is read as the public labels"),
        ("a,b\nx,5%\ny,0\n", "--sensitivity must be in '%'"),
        ("Oslo,x\ny,1\n", "line 1 is read as the header"),
        ("a,loss,c\nx,1,2\n", "--label and --loss choose others"),
        ("loss\n1\n2\n", "order of the rows must be public"),
        (npy([[1], [2]]), "order of the array must be public"),
    ],
)
def test_an_assumption_is_noted(content, note):
    notes = []
    read(content, notes)
    assert note in "".join(notes)


@pytest.mark.parametrize(
    "texts",
    [
        ["0.1", "0.30", ".3"],
        ["9007199254740993", "9007199254740992"],
        ["9007199254740993", "9007199254740992", "0.5"],
        ["123456789012345678901234567891", "123456789012345678901234567890"],
        ["0.1000000000000000055", "0.2", "0.20"],
        [str(10**400 + 1), str(10**400), "0"],
        [str(10**400), "0.5", str(-(10**400))],
        ["1e-400", "0", "-1.7976931348623157e308"],
    ],
)
def test_decimals_are_exact(texts):
    losses = read_candidates("\n".join(texts).encode(), ReadOptions(), [].append).losses
    exact = [Fraction(text) for text in texts]
    assert [losses[y] for y in range(len(texts))] == exact
    assert losses.least(range(2)) == min(exact[:2])


@given(
    st.lists(
        st.text("abé𝔸", max_size=3).map(lambda end: "a" * 7 + end) | st.text("ab", min_size=1), min_size=1
    )
)
def test_labels_sort_as_in_python(labels):
    column = Column(b"\0" + pack(labels))
    if len(set(labels)) == len(labels):
        assert [labels[row] for row in column.label_order()] == sorted(labels)
    else:
        with pytest.raises(CellError) as caught:
            column.label_order()
        first, second = caught.value.rows
        assert first != second
        assert labels[first] == labels[second]


@given(
    st.dictionaries(st.text('ab1,;"é #', min_size=1).map(str.strip).filter(bool), st.integers(), min_size=1),
    st.sampled_from(",;\t"),
)
def test_what_csv_writes_is_read_back_or_the_separator_is_asked_for(table, separator):
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows([("name", "loss"), *table.items()])
    assert read(stream.getvalue(), separator=separator) == sorted(table.items())
    try:
        assert read(stream.getvalue()) == sorted(table.items())
    except ValueError as error:
        assert ";" in "".join(table)
        assert "--separator" in str(error)


@given(st.text('a1,;.-"\n\t #e', max_size=30))
def test_any_text_is_read_or_refused_with_a_place(text):
    try:
        assert read(text)
    except ValueError as error:
        assert any(word in str(error) for word in ("line", "column", "empty"))
