"""`verify scan`, as a newcomer runs it."""

import json

import pytest
from click.testing import CliRunner

from verify.cli import main

PAPER = r"""\begin{document}
\begin{lemma}\label{a} Let $x \ge 1$, and put $g(t) := t^2$. Then $\sqrt{x} \le x$. \end{lemma}
\begin{proof} We have $x \le g(x)$, and $\Pr[A] \le 1/x \le 1$. \end{proof}

Now $y^2 \le y$ for $y \in [0, 1]$. Clearly $2^{10} \le 1000$.

So $z/(1 + z) \le z$, and $\log 8 = 3$, and $\log n/2 < n$.
\end{document}
"""


@pytest.fixture
def scan(tmp_path):
    def run(text, *options):
        (path := tmp_path / "paper.tex").write_text(text, encoding="utf-8")
        found = CliRunner().invoke(main, ["scan", str(path), "--json", "--jobs", "1", *options])
        assert found.exit_code == 0 and path.read_text(encoding="utf-8") == text
        return json.loads(found.stdout)

    return run


def test_the_kinds_are_told_apart_and_the_offered_comments_work(scan, tmp_path):
    formulas = scan(PAPER, "--timeout", "20")["formulas"]
    claims = {
        each["statement"]: each
        for formula in formulas
        for each in formula["claims"] + formula["partial_claims"]
    }
    assert {text: each["verdict"] for text, each in claims.items()} == {
        **dict.fromkeys(("sqrt(x) <= x", "x <= g(x)", "1/x <= 1", "y^2 <= y"), "proved"),
        "2^10 <= 1000": "refuted",
        **dict.fromkeys(("z/(1 + z) <= z", "ln(8) == 3"), "needs-conditions"),
    }
    assert [each["statement"] for each in claims["x <= g(x)"]["used"]] == ["g(t) = t^2", "x >= 1"]
    assert claims["z/(1 + z) <= z"]["witness"] and claims["z/(1 + z) <= z"]["proved_if"] == ["z >= 0"]
    assert "base 2" in claims["ln(8) == 3"]["note"]
    assert [each["role"] for each in formulas[:2]] == ["hypothesis", "definition"]
    assert formulas[-1]["reading"] == "ambiguous"
    for formula in (formulas[3], formulas[4], formulas[7]):
        lines = PAPER.split("\n")
        lines[formula["line"] - 1 : formula["line"] - 1] = formula["comments"]
        (path := tmp_path / "marked.tex").write_text("\n".join(lines))
        assert CliRunner().invoke(main, ["check", str(path), "--jobs", "1"]).exit_code == 0


def test_it_goes_on_after_bad_input(scan):
    text = (
        "\\def\\a{x\\a}$\\a < 1$ \\input{paper}\n$\\frac{1}{2 < 1$\n$a < b\n\n\\[ a < b, \\quad c^2 < d \\]"
    )
    found = scan(text, "--timeout", "0")
    assert [each["statement"] for each in found["formulas"]] == [None, None, None, "a < b", "c^2 < d"]
    assert [each["line"] for each in found["problems"]] == [1, 1, 2, 3]
    assert not any(each["claims"] for each in found["formulas"])


def test_a_result_about_a_function_does_not_define_it(scan):
    text = r"\begin{theorem} We have $f(x) = x^2$. \end{theorem} Thus $f(y) \ge 0$."
    assert [each["reading"] for each in scan(text, "--timeout", "0")["formulas"]] == ["unread", "unread"]


def test_the_authors_text_stays_text_in_the_page(scan, tmp_path):
    text = (
        r"$a < b \quad \text{(<script>alert(1)</script>)}$ $\href{javascript:go}{x} < \text{&#60;img&#62;}$"
    )
    scan(text, "--timeout", "0", "--html", str(page := tmp_path / "page.html"))
    html = page.read_text(encoding="utf-8")
    assert "&lt;script&gt;" in html and not any(each in html for each in ("<script", "<img", 'href="java'))


@pytest.mark.parametrize("options", [["--html", "a.tex"], ["--timeout", "-1"], ["missing.tex"]])
def test_bad_options(options, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.tex").write_text("$1 < 2$")
    assert CliRunner().invoke(main, ["scan", "a.tex", *options]).exit_code == 2
    assert (tmp_path / "a.tex").read_text() == "$1 < 2$"
