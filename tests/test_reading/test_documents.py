"""A .tex file as a claim file."""

import pytest
from click.testing import CliRunner

import verify
from verify.cli import main
from verify.language.text import statement_text
from verify.reading.claim_file import load_claims

CHECK = "\n% verify: check\n"


@pytest.fixture
def claims(tmp_path):
    def read(text, **others):
        (folder := tmp_path / "paper").mkdir(exist_ok=True)
        for name, content in {"main_tex": text, **others}.items():
            (folder / name.replace("_", ".")).write_text(content, encoding="utf-8")
        return load_claims([folder / "main.tex"])

    return read


def texts(claims):
    return [statement_text(claim.statement) for claim in claims]


@pytest.mark.parametrize(
    ("preamble", "formula"),
    [
        (r"\newcommand{\f}[2][2]{\frac{#2}{#1}}", r"$\f{x} < 1$"),
        (r"\def\f#1/#2;{\frac{#1}{#2}}", r"$\f x/2; < 1$"),
        (r"\def\a{x}\let\b\a\def\a{y}", r"$\b/2 < 1$"),
        (r"\let\old\frac\renewcommand\frac[2]{\old{#2}{#1}}", r"$\frac2x < 1$"),
        (r"\def\a{x}{\def\a{y}}\begin{proof}\def\a{z}\end{proof}", r"$\a/2 < 1$"),
        (r"\DeclarePairedDelimiter\p()", r"$\p*{x}/\p[\big]{2} < 1$"),
        (r"\newif\ifold\oldfalse\ifold\def\a{y}\else\def\a{x}\fi", r"\iffalse $y<1$ \fi $\a/2 < 1$"),
        (r"\def\be{\begin{equation}}\def\ee{\end{equation}}", "\\be x/2 % + 1\n < 1 \\ee"),
        (r"\newenvironment{eq}{\begin{align}}{\end{align}}", r"\verb|$y$| \begin{eq} x/2 &< 1 \end{eq}"),
        (r"\NewDocumentCommand\f{s O{2} m}{\IfBooleanTF{#1}{0}{#3/#2}}", r"\(\f{x} < 1\)"),
    ],
)
def test_macros(claims, preamble, formula):
    assert texts(claims(preamble + CHECK + formula)) == ["x/2 < 1"]


def test_links_have_their_files_and_lines_and_conditions_end_with_their_environment(claims):
    chapter = r"""\begin{proof}
% verify: given K \ge 1000, \beta \in (0, 1)
% verify: integer K
% verify: check depth
\begin{align*}
\lceil \log T \rceil &\le \rt{K} \\
  &\le K/10.
\end{align*}
\end{proof}
% verify: expect refuted
% verify: uses depth
% verify: check last
$K > 0$"""
    main_text = "\\usepackage{amsmath,own}\n% verify: log_base 2\n% verify: define T = 2^K\n\\input{chapter}"
    found = claims(main_text, chapter_tex=chapter, own_sty=r"\newcommand\rt[1]{3\sqrt{#1}}")
    assert [(each.id, each.file[-11:], each.line) for each in found] == [
        ("depth.1", "chapter.tex", 6),
        ("depth.2", "chapter.tex", 7),
        ("last", "chapter.tex", 13),
    ]
    assert texts(found)[::2] == ["ceil(log2(T)) <= 3*sqrt(K)  given K >= 1000, K an integer", "K > 0"]
    assert (found[2].expect, found[2].uses) == ("refuted", ("depth.1", "depth.2"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (r"\def\a{\a\a}" + CHECK + r"$\a < 1$", r":3: the macro \\a never ends"),
        (r"\def\a#1{\a{#1#1}}" + CHECK + r"$\a x < 1$", r":3: the macro \\a never ends"),
        (CHECK + r"$\frac{1}{2 < 1$", ":3: this { is never closed"),
        (CHECK + "$x < 1\n\ntext", ":3: this formula is never closed"),
        ("\n\\input{main}", ":2: the files include each other"),
        (r"\input{../secret}", ":1: ../secret lies outside"),
        (r"\input{.token}", ":1: .* is hidden or no TeX file"),
        ("% verify: chek", ":1: .*did you mean 'check'"),
        (CHECK, ":2: no formula follows"),
        (CHECK + r"$\Pr[A] \le x \le 2$", ":3: .*skip 1"),
        (r"\ifx\u\v\def\a{1}\else\def\a{2}\fi" + CHECK + r"$\a < 2$", ":3: the meaning of .a is not known"),
        ("$1 < 2$", "no claims"),
    ],
)
def test_bad_input_names_its_place(claims, text, message):
    with pytest.raises(verify.InputError, match=message):
        claims(text, _token="x")


def test_a_link_out_of_the_project_is_not_followed(claims, tmp_path):
    (tmp_path / "secret.tex").write_text(CHECK + "$1 < 2$")
    (tmp_path / "paper").mkdir()
    (tmp_path / "paper" / "link.tex").symlink_to(tmp_path / "secret.tex")
    with pytest.raises(verify.InputError, match="outside"):
        claims(r"\input{link}")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "latin-1"])
def test_encodings(tmp_path, encoding):
    (path := tmp_path / "a.tex").write_bytes("Gödel\r\n% verify: check\r\n$2×x² > 0$".encode(encoding))
    (claim,) = load_claims([path])
    assert (statement_text(claim.statement), claim.line) == ("2*x^2 > 0", 3)


def test_a_failure_is_an_annotation_at_its_line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a,b.tex").write_text("% verify: check x::y\n\\[ 1 < 2\n < 2 \\]")
    found = CliRunner().invoke(main, ["check", "a,b.tex", "--jobs", "1"], env={"GITHUB_ACTIONS": "true"})
    (line,) = [each for each in found.stdout.splitlines() if each.startswith("::")]
    assert found.exit_code == 1
    assert line.startswith("::error file=a%2Cb.tex,line=3,title=x%3A%3Ay.2 is refuted::2 < 2%0A")
