import csv
import io
import json

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import selection
from selection.cli import main
from selection.reading.files import read_list, read_over_list
from selection.reading.options import ReadOptions

LIST = "Oslo\nTromsø\nBergen\n"
EXPECTED = {"Bergen": 0, "Oslo": 2, "Tromsø": 1}
PEOPLE = "name,city\nann,Oslo\nbo,Tromsø\ncy,Atlantis\ndi,Oslo\n"
TABLE = "city,people\nOslo,2\nAtlantis,9\nTromsø,1\n"


def read(content, labels=LIST, notes=None, **options):
    note = ([] if notes is None else notes).append
    content, labels = (text.encode() if isinstance(text, str) else text for text in (content, labels))
    found, _ = read_over_list(content, read_list(labels, None, note), ReadOptions(**options), note)
    return {found.label(y): found.losses[y] for y in range(len(found.losses))}


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list").write_text(LIST, encoding="utf-8")
    return lambda arguments, text: CliRunner().invoke(main, arguments, input=text, catch_exceptions=False)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        *((PEOPLE.encode(name), {}) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        *((PEOPLE.replace(",", separator), {}) for separator in (";", "\t", "|", " , ")),
        ("People, by home\n\n" + PEOPLE.replace(",", ";").replace("city", "City"), {}),
        ("city\nOslo\n\nOslo\nOslo, Minnesota\nTromsø", {}),
        (PEOPLE + '"x\ny,Oslo\nz",Atlantis\n', {}),
        (PEOPLE.replace("ann", '"ann').replace("bo", '"bo" b'), {}),
        (PEOPLE.encode().replace(b"bo", b"b\xff"), {}),
        (PEOPLE, {"count": "2"}),
        (PEOPLE.replace(",", ";"), {"count": "2", "header": True}),
        (PEOPLE.partition("\n")[2], {"count": "2", "header": False}),
    ],
)
def test_rows_are_counted(content, options):
    assert read(content, **{"count": "city", **options}) == EXPECTED


@pytest.mark.parametrize(
    "content",
    [
        TABLE,
        TABLE.partition("\n")[2],
        "People, by home\n\n" + TABLE.replace(",", ";"),
        TABLE + "Total,12\nAtlantis,*\n,3\nx\ny,1,2\nz,1.234\n",
        "people,city\n2,Oslo\n1,Tromsø\n",
        ",city,people\n4,Oslo,2\n7,Tromsø,1\n",
        "Atlantis,*\nOslo,2%\nTromsø,1%\n",
    ],
)
def test_a_table_is_read_over_the_list(content):
    assert read(content) == EXPECTED


@pytest.mark.parametrize(
    "labels", [LIST.encode("utf-16"), LIST.encode("cp1252"), ' Bergen\r\n\r\n"Oslo"\rTromsø']
)
def test_each_way_of_saving_the_list(labels):
    assert read(TABLE, labels) == EXPECTED


def test_an_accent_matches_in_either_form():
    assert read("city\nZu\u0308rich\nZürich\n", "Zürich", count="city") == {"Zürich": 2}


@pytest.mark.parametrize(
    ("content", "labels", "options", "message"),
    [
        (TABLE, "\n", {}, "list is empty"),
        (TABLE, "a\nb\na\n", {}, "lines 1 and 3: duplicate"),
        (TABLE + "Oslo,1\n", LIST, {}, "lines 2 and 5: duplicate.*--count"),
        (TABLE + "Bergen,*\n", LIST, {}, "line 5: the loss '.'"),
        (TABLE + "Bergen\n", LIST, {}, "line 5: the loss is missing"),
        (TABLE + "Bergen,1,000\n", LIST, {}, "line 5: 3 cells"),
        ("Oslo,*\nBergen,7\n", LIST, {}, "line 1: the loss '.'"),
        ("city\nOslo\n", LIST, {}, "--count"),
        ("visits,ward\n", "3\n7", {}, "--label 'visits' or --label 'ward'"),
        ("a,b,c\n", LIST, {}, "--label"),
        (PEOPLE, LIST, {"count": "town"}, "the columns are 'name', 'city'"),
        (PEOPLE, LIST, {"count": "3"}, "no column 3"),
        (PEOPLE.replace(",", ";"), LIST, {"count": "1"}, "--separator"),
        ("", LIST, {"count": "city"}, "empty"),
        (b"\x93NUMPY", LIST, {}, "no labels"),
    ],
)
def test_bad_input_is_named(content, labels, options, message):
    with pytest.raises(ValueError, match=message):
        read(content, labels, **options)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.lists(st.sampled_from(["Oslo", "city", "1", "*", "#", ",", ";", '"', "\n"]), max_size=12).map("".join),
    st.sampled_from([{}, {"label": "1"}, {"loss": "2"}, {"count": "city"}, {"count": "2"}]),
    st.sampled_from([None, True, False]),
)
def test_any_text_is_read_or_refused_with_a_place(text, options, header):
    try:
        assert list(read(text, header=header, **options)) == list(EXPECTED)
    except ValueError as error:
        assert any(word in str(error) for word in ("line", "column"))


PIECES = [b"Oslo", b",", b";", b"\t", b'"', b"\xff", b"\x81", b"\0", b"city", b"1", b" ", b"\x1f"]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map(b"".join), st.integers(1, 5), st.integers(1, 5))
def test_one_more_line_moves_one_count_by_one_and_nothing_else(line, place, size):
    lines, notes = PEOPLE.encode().splitlines()[:size], []
    before = read(b"\n".join(lines), notes=notes, count="city")
    lines.insert(place, line)
    after = read(b"\n".join(lines), notes=notes, count="city")
    assert sum(abs(after[city] - before[city]) for city in EXPECTED) <= 1
    assert notes == []


@settings(derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.text('a,;"\n', max_size=5), st.sampled_from([*EXPECTED, "", '"', "x\nOslo"]))))
def test_what_csv_writes_is_counted_as_in_python(people):
    stream = io.StringIO()
    csv.writer(stream).writerows([("name", "city"), *people])
    assert read(stream.getvalue(), count="city") == selection.count([city for _, city in people], EXPECTED)


@pytest.mark.parametrize(
    ("option", "files"),
    [
        ("--count city", ["name,city\n", PEOPLE, PEOPLE + 'e\nf,g,h\n"' + "i" * 200_000]),
        ("--count 2 --no-header", ["", "ann\n", "ann,Oslo\n"]),
        ("", ["city,people\n", "city,people\n3,5\n", "city,people\na;5,7\n", TABLE, TABLE + "Total,12\n"]),
        ("", ["", "x,1\n", "Oslo,1\n"]),
        ("--label 1 --loss 2 --no-header", ["", "x\n", "x,1,2\n", "Oslo,1\n"]),
    ],
)
def test_only_the_label_shows_who_is_in_the_file(run, option, files):
    for text in files:
        result = run(f"pick - --rho 1 --maximize --json --candidates list {option}", text)
        document = json.loads(result.stdout)
        assert (result.exit_code, result.stderr, document["candidates"]) == (0, "", 3)
        assert document["label"] in EXPECTED


def test_the_command_agrees_with_python(run):
    for seed in range(12):
        expected = selection.bintree(EXPECTED, 0.1, seed=seed, maximize=True) + "\n"
        arguments = f"pick - --rho 0.1 --maximize --candidates list --seed {seed}"
        assert run(arguments, TABLE).stdout == run(f"{arguments} --count city", PEOPLE).stdout == expected


def test_compare_says_how_many_rows_it_ignored(run):
    for option, text in (("--count city", PEOPLE), ("", TABLE)):
        assert "not in the list: 1\n" in run(f"compare - --rho 1 --candidates list {option}", text).stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("- --count city", "needs --candidates"),
        ("- --count city --candidates list --loss 1", "no --loss"),
        ("- --count city --candidates list --sensitivity 0.5", "at least 1"),
        ("- --candidates list --drop-totals", "--drop-totals"),
        ("- --candidates absent", "absent: No such file"),
        ("- --candidates -", "not the same input"),
        ("list --candidates ./list --count 1", "not the same input"),
    ],
)
def test_bad_options_exit_with_2(run, arguments, message):
    result = run(f"pick --rho 1 {arguments}", PEOPLE)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
