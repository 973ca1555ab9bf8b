"""Runs the examples in the README and docs/, and follows their links.

A console block holds `$ command` lines and their output, in which `...` stands for anything. A TOML block
that starts with `# name.toml` is saved under that name. Python blocks are run, and sh blocks are not.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def output_of(command, folder):
    """Notes and errors included, as on a terminal."""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    environment = os.environ | {"PATH": PATH}
    return subprocess.run(command, shell=True, cwd=folder, env=environment, check=False, **streams).stdout


def matches(expected, output):
    pieces = (re.escape(" ".join(piece.split())) for piece in expected.split("..."))
    return re.fullmatch(".*".join(pieces), " ".join(output.split())) and "Traceback" not in output


@each_page
def test_examples(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    program = ""
    for block in (token for token in tokens(page) if token.type == "fence"):
        if named := re.match(r"# (\S+\.\w+)\n", block.content):
            (tmp_path / named[1]).write_text(block.content, encoding="utf-8")
        elif block.info == "python":
            program += block.content
        elif block.info == "console":
            for example in re.split(r"^\$ ", block.content, flags=re.MULTILINE)[1:]:
                command, _, expected = example.partition("\n")
                output = output_of(command, tmp_path)
                assert matches(expected, output), f"$ {command}\n{output}"
                assert "error:" in expected.lower() or "error:" not in output.lower(), output
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path, check=True)


@each_page
def test_links_lead_somewhere(page):
    inline = [child for token in tokens(page) for child in token.children or ()]
    for target in filter(None, (each.attrGet("href") or each.attrGet("src") for each in inline)):
        if not target.startswith("https://"):
            name, _, anchor = target.partition("#")
            path = page.parent / name if name else page
            assert path.exists(), target
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_readme_quotes_the_example_paper():
    [quoted] = (token.content for token in tokens(ROOT / "README.md") if token.info == "latex")
    source = (ROOT / "examples" / "paper.tex").read_text(encoding="utf-8")
    assert set(quoted.splitlines()) <= set(source.splitlines())
