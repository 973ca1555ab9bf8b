import json
import re
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
TRUE = 'given = ["x > -1"]\nshow = "ln(1 + x) <= x"'
FALSE = 'given = ["x > 0"]\nshow = "x^2 >= x"'
EMPTY = 'given = ["x > 1", "x < 0"]\nshow = "x == 5"'
FERMAT = 'given = ["a >= 1", "b >= 1", "c >= 1"]\nintegers = ["a", "b", "c"]\nshow = "a^7 + b^7 != c^7"'


def write(name="claims.toml", **claims):
    Path(name).write_text("".join(f'[[claim]]\nid = "{key}"\n{body}\n' for key, body in claims.items()))
    return name


@pytest.mark.parametrize(
    ("bodies", "status"),
    [
        ([TRUE], 0),
        ([TRUE, FALSE], 1),
        ([TRUE, EMPTY], 1),
        ([TRUE, FERMAT], 3),
        ([FERMAT, FALSE], 1),
        ([FALSE + '\nexpect = "refuted"', EMPTY + '\nexpect = "vacuous"'], 0),
        ([TRUE + '\nexpect = "refuted"'], 1),
        ([EMPTY + '\nexpect = "refuted"'], 1),
        ([FERMAT + '\nexpect = "refuted"'], 3),
    ],
)
def test_exit_status(run, bodies, status):
    name = write(**{f"c{count}": body for count, body in enumerate(bodies)})
    # With one worker and a short limit, only the claim that cannot be settled runs out of time.
    assert run("check", name, "--timeout", 1.5, "--jobs", 1).exit_code == status


def test_a_failure_has_its_place_its_witness_and_both_sides(run):
    output = run("check", write(good=TRUE, bad='given = ["x == 3"]\nshow = "x^2 <= 2^x"')).stdout
    assert "claims.toml:5: bad is refuted" in output
    assert re.search(r"It fails at x = 3:\s+x\^2 = 9\s+2\^x = 8", output)


def test_json_is_one_document_in_the_order_of_the_file(run):
    found = run("check", write(a=FALSE, b=TRUE, c=EMPTY), "--json")
    claims = json.loads(found.stdout)["claims"]
    assert [(each["id"], each["verdict"]) for each in claims] == [
        ("a", "refuted"),
        ("b", "proved"),
        ("c", "vacuous"),
    ]
    assert [each["witness"] and list(each["witness"]) for each in claims] == [["x"], None, None]
    assert claims[1]["sweep"]["digits"] >= 100 and claims[1]["sweep"]["points"] > 0
    assert found.stderr == ""


def test_junit(run):
    name = write(**{"a<&>": TRUE, "b": FALSE, "c": FERMAT})
    run("check", name, "--junit", "out/junit.xml", "--timeout", 1.5, "--jobs", 1)
    suite = ElementTree.parse("out/junit.xml").find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert [(case.get("name"), case.get("line"), case[0].tag) for case in suite] == [
        ("a<&>", "1", "system-out"),
        ("b", "5", "failure"),
        ("c", "9", "error"),
    ]


def test_only_proved_claims_get_a_certificate_and_it_replays(run):
    run("check", write(good=TRUE, bad=FALSE), "--certificates", "proofs")
    assert [each.name for each in Path("proofs").iterdir()] == ["good.json"]
    replayed = run("replay", "proofs")
    assert replayed.exit_code == 0
    assert "proved: ln(1 + x) <= x  given x > -1" in replayed.stdout


def test_only(run):
    name = write(good=TRUE, bad=FALSE)
    assert run("check", name, "--only", "good").exit_code == 0
    misspelt = run("check", name, "--only", "god")
    assert misspelt.exit_code == 2
    assert "did you mean 'good'" in misspelt.stderr


def test_proofs_and_latex(run):
    name = write(a_b=TRUE, c=FALSE)
    assert "a_b is proved: ln(1 + x) <= x  given x > -1\n  " in run("check", name, "--proofs").stdout
    latex = run("check", name, "--latex").stdout
    assert r"\textbf{a\_b is proved.}" in latex
    assert r"$x^{2} \ge x \quad \text{for } x > 0$" in latex


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no claims"),
        ('[[claim]]\nid = "a"\nshow = "x <= (1 +"', "bad.toml:3"),
        ('[[claim]]\nid = "a"\nshow = "zeta(x) >= 0"', "unknown function 'zeta'"),
        ('[[claim]]\nid = "a"\ngivn = []\nshow = "1 > 0"', "did you mean 'given'"),
        ('[[claim]]\nid = "good"\nshow = "1 > 0"', "duplicate id"),
        ('[define]\n"f(x)" = "f(x)"\n[[claim]]\nid = "a"\nshow = "1 > 0"', "recursive"),
        ('[[claim]]\nid = "a"\nshow = "1 > 0"\nuses = ["a"]', "cyclic"),
    ],
)
@pytest.mark.parametrize("command", ["check", "report"])
def test_bad_input_is_never_a_green_gate(run, command, text, words):
    Path("bad.toml").write_text(text)
    found = run(command, write(good=TRUE), "bad.toml")
    assert (found.exit_code, found.stdout) == (2, "")
    assert words in found.stderr
    assert not Path("reports").exists()


@pytest.mark.parametrize(
    "options",
    [
        ["--timeout", "0"],
        ["--timeout", "nan"],
        ["--jobs", "0"],
        ["--junit", "claims.toml"],
        ["--json", "--latex"],
    ],
)
def test_bad_options(run, options):
    assert run("check", write(good=TRUE), *options).exit_code == 2


def test_the_workflow_s_commands_pass_on_the_worked_example(run):
    workflow = (EXAMPLES / "github-workflow.yml").read_text()
    claims = EXAMPLES.parent / re.search(r"CLAIMS: (\S+)", workflow)[1]
    check, report = (
        [claims if word == "$CLAIMS" else word for word in shlex.split(line)]
        for line in re.findall(r"run: verify (.*)", workflow)
    )
    assert run(*check).stdout.endswith("8 proved, 2 refuted as expected. The gate passes.\n")
    assert run(*report, "--no-coq").exit_code == 0
    assert {"junit.xml", "certificates", "report.html"} <= {each.name for each in Path("audit").iterdir()}
