import json
from pathlib import Path

import pytest

import verify
from verify.certificates.format import certificate_from_json
from verify.kernel.check import check


def test_a_proof_is_printed_and_its_certificate_replays(run):
    found = run("prove", "ln(1 + x) <= x", "--given", "x > -1", "--certificate", "proof.json")
    head, *steps = found.stdout.splitlines()
    assert (found.exit_code, head) == (0, "proved: ln(1 + x) <= x  given x > -1")
    assert steps
    assert run("replay", "proof.json").exit_code == 0


@pytest.mark.parametrize(
    ("args", "verdict", "status"),
    [
        (["n^2 >= n", "--integer", "n"], "proved", 0),
        (["n^2 >= n"], "refuted", 1),
        (["-x^2 <= 0", "--given", "-1 <= x"], "proved", 0),
        (["2·√β ≤ β + 1", "--given", "β ≥ 0"], "proved", 0),
        (["x/x == 1"], "refuted", 1),
        (["x > 0", "--given", "ln(x) < 5"], "proved", 0),
        (["x > 0", "--given", "x^2 < 0"], "vacuous", 1),
    ],
)
def test_verdicts(run, args, verdict, status):
    found = run("prove", *args, "--json")
    assert (json.loads(found.stdout)["claims"][0]["verdict"], found.exit_code) == (verdict, status)


def test_a_statement_is_never_run_as_python(run):
    found = run("prove", "open('made', 'w') > 0")
    assert found.exit_code == 2
    assert not Path("made").exists()


def test_in_python():
    proved, refuted = verify.prove("f(x) >= 0", define={"f(t)": "t^2"}), verify.prove("x < 3", given="x == 3")
    assert (bool(proved), proved.verdict, proved.witness) == (True, "proved", None)
    assert (bool(refuted), refuted.verdict, refuted.witness) == (False, "refuted", {"x": "3"})
    assert check(certificate_from_json(json.loads(json.dumps(proved.certificate)))) == "proved"
    assert r"f(x) \ge 0" in proved._repr_markdown_()
    assert "It fails at x = 3" in repr(refuted)
    assert "It fails at $x = 3$" in refuted.latex()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"given": ["x >"]}, "condition 1"),
        ({"given": [True]}, "must be text"),
        ({"given": None}, "`given` must be"),
        ({"integers": ["n"]}, "no variable"),
        ({"integers": [1]}, "`integers` must be"),
        ({"define": ["f(x)"]}, "`define` must"),
        ({"timeout": 0}, "timeout"),
        ({"timeout": None}, "timeout"),
    ],
)
def test_bad_input_in_python(options, words):
    with pytest.raises(verify.InputError, match=words):
        verify.prove("x >= x", **options)
