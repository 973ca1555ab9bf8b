"""What the reader makes of a table must not depend on its losses, nor on the order of its rows."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selection.reading.files import read_candidates
from selection.reading.options import ReadOptions


def read(text, notes=None, **options):
    found = read_candidates(text.encode(), ReadOptions(**options), ([] if notes is None else notes).append)
    return {found.label(y): found.losses[y] for y in range(len(found.losses))}


def seen(text, **options):
    """All that shows beside the choice: the labels and notes, or a refusal."""
    notes = []
    try:
        return list(read(text, notes, **options)), notes
    except ValueError:
        return None


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("visits,ward\n412,3\n97,7\n", {}),
        ("412,3\n97,7\n", {}),
        ("visits,ward\n412,3\n<5,7\n*,9\n", {}),
        ("visits,ward\n412,3\nfewer than five,7\n", {}),
        ("visits,ward\n~400,3\n90+,7\n", {}),
        ("visits,ward\n0412,3\n0097,7\n", {}),
        ("spend,ward\n$412,3\n$97,7\n", {}),
        ("score,students\n3,412\n7,97\n", {}),
        ("count,score\n412,3\n97,7\n", {}),
        ("n,count\n412,3\n97,7\n", {}),
        ("ward,count\n3,412\n7,97\n", {"loss": "ward"}),
        ("age,patients,diagnosis\n18-24,412,asthma\n25-34,97,flu\n", {}),
        ("diagnosis,city,patients\nasthma,Oslo,412\nflu,Bergen,97\n", {}),
        ("ward,patients,diagnosis\n3,412,asthma\n7,97,flu\n", {"loss": "patients"}),
        ("ward,diagnosis,patients\n3,asthma,412\n7,flu,97\n", {"loss": "patients"}),
        ("patients,diagnosis,ward\n412,asthma,3\n97,flu,7\n", {"loss": "patients"}),
        (",patients,diagnosis\n1,412,asthma\n2,97,flu\n", {}),
        (",diagnosis,patients\n3,asthma,412\n7,flu,97\n", {"loss": "patients"}),
    ],
)
def test_a_doubtful_label_is_never_guessed(text, options):
    with pytest.raises(ValueError, match=r"--label \S+ or --label"):
        read(text, **options)


@pytest.mark.parametrize(
    ("text", "options", "label"),
    [
        ("visits,ward\n412,3", {"label": "ward"}, "3"),
        ("visits,ward\n412,3", {"loss": "visits"}, "3"),
        ("visits,ward_id\n412,3", {}, "3"),
        ("ward,count\n3,412", {}, "3"),
        ("count,ward\n412,3", {}, "3"),
        ("year,flights\n2013,412", {}, "2013"),
        ("id,revenue\n3,$412", {}, "3"),
        (",0\n3,412", {}, "3"),
        ("visits,ward\n412,Ward 3", {}, "Ward 3"),
        ("day,visits\n2013-01-02,412", {}, "2013-01-02"),
        ("city,visits,beds\nOslo,412,3", {"loss": "visits"}, "Oslo"),
        ("city,visits,diagnosis\nOslo,412,flu", {"label": "city"}, "Oslo"),
        ("diagnosis,visits,label\nflu,412,Oslo", {}, "Oslo"),
    ],
)
def test_a_clear_label_is_read(text, options, label):
    assert read(text, **options) == {label: 412}


def test_a_wrong_separator_cannot_put_the_loss_into_the_label():
    text = "2020|north,412\n2021|north,97\n"
    with pytest.raises(ValueError, match="--separator"):
        read(text)
    assert read(text, separator=",") == {"2020|north": 412, "2021|north": 97}


@pytest.mark.parametrize("mark", ["*", "**", "..", ":", "—", "[c]", "(D)", "n.a.", "Suppressed", "<5", "NA"])
@pytest.mark.parametrize("options", [{}, {"label": "1", "loss": "2"}])
def test_a_withheld_first_row_is_no_header(mark, options):
    with pytest.raises(ValueError, match="line 1"):
        read(f"Oslo,{mark}\nBergen,7\n", **options)
    assert read(f"city,{mark}\nBergen,7\n", header=True, **options) == {"Bergen": 7}


def test_a_first_row_with_a_blank_loss_is_no_header():
    with pytest.raises(ValueError, match="line 1"):
        read("Oslo,,north\nBergen,7,west\n", label="1", loss="2")


@pytest.mark.parametrize("total", [0, 3, 99])
@pytest.mark.parametrize(
    "label",
    ["Total", "All", "GRAND TOTAL:", "Total (2013)", "Total flights", "North Subtotal", "Итого", "合計"],
)
def test_totals_are_told_by_their_label(label, total):
    text = f"a,b\nx,1\ny,2\n{label},{total}\n"
    with pytest.raises(ValueError, match=r"line 4.*--drop-totals.*--keep-totals"):
        read(text)
    assert read(text, keep_totals=False) == {"x": 1, "y": 2}
    assert read(text, keep_totals=True) == {"x": 1, "y": 2, label: total}


def test_dropped_totals_may_hold_anything():
    assert read("a,b\nx,1%\nSubtotal,\ny,2%\nSubtotal,=B4\n", keep_totals=False) == {"x": 1, "y": 2}


@pytest.mark.parametrize("label", ["all", "Total Recall", "All Saints", "Allen", "Summit", "teetotal"])
def test_names_that_resemble_totals_are_candidates(label):
    assert read(f"a,b\n{label},10\nnone,4\nsome,6\n") == {label: 10, "none": 4, "some": 6}


def test_the_rows_that_come_first_do_not_choose_the_columns():
    rows = [f"{i},5" for i in range(1, 251)] + [f"x{i},5" for i in range(300)]
    assert seen("\n".join(["a,b", *rows])) == seen("\n".join(["a,b", *rows[::-1]])) is not None


LABELS = st.sampled_from(["Oslo", "3", "12", "007", "NA", "all", "none", "Total", "18-24", "#x", "a;1", "*"])
HEADINGS = st.sampled_from([None, ("city", "n"), ("ward", "visits"), ("id", "count"), ("", "0")])
LOSSES = st.sampled_from(["0", "1", "2", "3", "-7", "999", "1,000", "1.234", "0.5", "1e3", "007", "2013"])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(LABELS, min_size=1, max_size=4, unique=True), HEADINGS, st.booleans(), st.data())
def test_only_the_choice_tells_tables_with_the_same_labels_apart(labels, headings, swap, data):
    def table():
        rows = [(label, data.draw(LOSSES)) for label in data.draw(st.permutations(labels))]
        stream = io.StringIO()
        csv.writer(stream).writerows(row[::-1] if swap else row for row in filter(None, [headings, *rows]))
        return stream.getvalue()

    options = {"separator": ",", "decimal": ".", "header": headings is not None}
    assert seen(table(), **options) == seen(table(), **options)
