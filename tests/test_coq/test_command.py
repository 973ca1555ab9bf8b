import json
import subprocess

import pytest
from click.testing import CliRunner

from verify.cli import main
from verify.coq import project

CLAIMS = """
[[claim]]
id = "tangent"
given = ["x > -1"]
show = "ln(1 + x) <= x"

[[claim]]
id = "tail"
show = "erfc(x) > 0"

[[claim]]
id = "erratum"
show = "x^2 >= x"
expect = "refuted"
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "claims.toml").write_text(CLAIMS)
    return lambda *options: CliRunner().invoke(main, ["coq", "claims.toml", "--jobs", "1", *options])


@pytest.fixture
def without_coq(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))


def test_json_and_text(coq, run):
    result = run("--json")
    assert result.exit_code == 0
    claims = {each["id"]: each for each in json.loads(result.stdout)["claims"]}
    assert [each["coq"] for each in claims.values()] == ["checked"] * 3
    assert "erfc x > 0" in claims["tail"]["coq_theorem"]
    assert "ln (1 + x) <= x" in claims["tangent"]["coq_theorem"]
    assert "Coq: 3 checked, 0 failed, 0 unsupported." in run().stdout


def test_the_folder_compiles_on_its_own(coq, run, tmp_path):
    run()
    made = subprocess.run(["make", "-j2", "-C", tmp_path / "coq"], capture_output=True, text=True)
    assert made.returncode == 0, made.stderr
    assert "tangent.tangent" in made.stdout and "Classical_Prop.classic" in made.stdout


def test_a_rejected_proof_exits_with_1(coq, run, monkeypatch):
    monkeypatch.setattr(project, "certificate_text", lambda *_: "Nonsense.")
    result = run("--only", "tangent", "--json")
    document = json.loads(result.stdout)
    assert (result.exit_code, document["exit_status"], document["claims"][0]["coq"]) == (1, 1, "failed")


def test_without_coq_the_files_are_written(without_coq, run, tmp_path):
    result = run("--out", "proofs")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "apt-get install --no-install-recommends coq libcoq-interval libcoq-coquelicot" in result.stderr
    assert "Theorem tangent" in (tmp_path / "proofs" / "Theorems.v").read_text()


def test_an_unfit_installation_exits_with_2(without_coq, run, tmp_path):
    (tmp_path / "coqc").write_text("#!/bin/sh\necho 'Error: Too old.' >&2; exit 1\n")
    (tmp_path / "coqc").chmod(0o755)
    result = run()
    assert (result.exit_code, result.stdout) == (2, "")
    assert "cannot build the library" in result.stderr and "Too old" in result.stderr
    report = CliRunner().invoke(main, ["report", "claims.toml", "--jobs", "1", "--out", "report"])
    assert report.exit_code == 0 and "Too old" in report.stderr
    page = (tmp_path / "report" / "report.md").read_text("utf-8")
    assert "did not run" in page and "did not accept" not in page


def test_a_users_file_is_not_replaced(without_coq, run, tmp_path):
    (tmp_path / "Makefile").write_text("mine")
    result = run("--out", ".")
    assert result.exit_code == 2 and "would replace it" in result.stderr
    assert (tmp_path / "Makefile").read_text() == "mine"
    assert not (tmp_path / "Theorems.v").exists()


def test_only_our_own_leftovers_are_removed(without_coq, run, tmp_path):
    run()
    folder = tmp_path / "coq" / "Certificates"
    (folder / "claims_1.v").rename(folder / "earlier_1.v")
    (folder / "mine.v").write_text("mine")
    run()
    assert sorted(path.name for path in folder.iterdir()) == ["claims_1.v", "mine.v"]
