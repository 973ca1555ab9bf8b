import re
from dataclasses import replace
from html import unescape
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from verify.report.folder import report_files
from verify.report.markdown import _prose
from verify.report.superscripts import prose_html


@pytest.fixture(scope="module")
def files(report):
    return report_files(report)


def rendered(markdown):
    return MarkdownIt("commonmark").enable("table").render(markdown)


def test_users_text_stays_text_in_markdown(files, markup):
    page = rendered(files["report.md"])
    assert "<script" not in page
    assert unescape(page).count(markup) == 3  # a title, a source and a caption


def test_every_link_of_the_markdown_has_its_target(files):
    page = rendered(files["report.md"])
    headings = [title.lower().replace(" ", "-") for title in re.findall("<h2>([^<]+)</h2>", page)]
    targets = {f"#{name}" for name in (*re.findall(' id="([^"]+)"', page), *headings)}
    links = set(re.findall(' (?:href|src)="([^"]+)"', page))
    assert {"#claim-tangent", "#findings", "plots/curve.svg"} <= links <= targets | set(files)


def test_pictures_are_well_formed(files, markup):
    pictures = {name: ElementTree.fromstring(text) for name, text in files.items() if name.endswith(".svg")}
    assert set(pictures) == {"plots/dependencies.svg", "plots/curve.svg"}
    assert pictures["plots/curve.svg"].get("aria-label") == markup


def test_an_undecided_claim_shows_where_it_is_stuck(report):
    stuck = replace(report.results[0], verdict="undecided", certificate=None, stuck=("Remaining: a*b < c*d",))
    group = replace(report.groups[0], members=(stuck, *report.groups[0].members[1:]))
    files = report_files(replace(report, results=(stuck, *report.results[1:]), groups=(group,)))
    for page in (files["report.html"], rendered(files["report.md"])):
        assert "Remaining: a*b &lt; c*d" in page


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("2^(K − 1) + x^2", "2<sup>K − 1</sup> + x<sup>2</sup>"),
        ("1/(2ρ_i), but not tau_K", "1/(2ρ<sub>i</sub>), but not tau_K"),
        ("a = <b>", "a = &lt;b&gt;"),
    ],
)
def test_prose_is_raised_and_lowered_but_copies_as_it_was_written(text, shown):
    made = str(prose_html(text))
    assert re.sub(r'<span class="unseen">.*?</span>|<span class="tied">|</span>', "", made) == shown
    assert unescape(re.sub("<.*?>", "", made)) == text


def test_backticks_in_prose_quote_code():
    text = "Run `verify coq --all` on *2^K*, with a lone `"
    assert "Run <code>verify coq --all</code> on *2<sup>" in prose_html(text)
    assert prose_html("`<b>^2`") == "<code>&lt;b&gt;^2</code>"
    assert "Run <code>verify coq --all</code> on *2^K*, with a lone `" in rendered(_prose(text))
