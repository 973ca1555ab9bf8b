"""Certificates on disk. Those in version_1 are never written again: later releases have to read them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

STORED = Path(__file__).parent / "version_1"


@pytest.mark.parametrize(("verdict", "status"), [("proved", 0), ("refuted", 1), ("vacuous", 1)])
def test_stored_certificates_still_replay(run, verdict, status):
    found = run("replay", STORED / f"{verdict}.json")
    assert f"{verdict}.json: {verdict}: " in found.stdout
    assert found.exit_code == status


def test_the_stored_claim_file_still_gives_every_key_and_verdict_of_the_stored_report(run):
    stored = json.loads((STORED / "report.json").read_text(encoding="utf-8"))
    assert run("report", STORED / "claims.toml", "--no-coq").exit_code == 0
    new = json.loads(Path("reports/report.json").read_text(encoding="utf-8"))
    assert stored.keys() <= new.keys()
    for old, claim in zip(stored["claims"], new["claims"], strict=True):
        assert old.keys() <= claim.keys()
        assert all(
            old[key] == claim[key] for key in ("id", "verdict", "status", "statement", "line", "rests_on")
        )


@pytest.mark.parametrize(
    ("change", "status", "words"),
    [
        (lambda it: it["statement"].update(show="ln(1 + x) < x"), 1, "rejected"),
        (lambda it: it["statement"].update(given=[]), 1, "rejected"),
        (lambda it: it["statement"]["define"].update({"gap(x)": "ln(1 + x) - x"}), 1, "rejected"),
        (lambda it: it.update(verdict="vacuous"), 1, "rejected"),
        (lambda it: it.update(steps=it["steps"][:-1]), 1, "rejected"),
        (lambda it: it.update(terms=None), 1, "malformed"),
        (lambda it: it.pop("steps"), 1, "'steps' is missing"),
        (lambda it: it.update(format_version=3), 2, "version 3"),
        (lambda it: it.clear(), 2, "not a certificate"),
    ],
)
def test_an_altered_certificate(run, change, status, words):
    document = json.loads((STORED / "proved.json").read_text())
    change(document)
    Path("altered.json").write_text(json.dumps(document))
    found = run("replay", STORED / "proved.json", "altered.json")
    assert found.exit_code == status
    assert words in found.output.splitlines()[-1]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_certificate_saved_on_windows(run, encoding):
    Path("saved.json").write_text((STORED / "proved.json").read_text(), encoding=encoding, newline="\r\n")
    assert run("replay", "saved.json").exit_code == 0


@pytest.mark.parametrize("path", ["missing.json", "."])
def test_nothing_to_replay_is_an_error(run, path):
    assert run("replay", path).exit_code == 2


def test_replay_loads_no_search():
    script = "import sys, verify.cli.replay; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert not {"verify.search", "mpmath", "numpy"} & set(loaded.stdout.split())
