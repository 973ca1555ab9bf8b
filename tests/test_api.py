"""`verify.check` and `verify.tighten`."""

import json
from fractions import Fraction

import pytest

import verify

CLAIMS = """
[define]
C = 3
[[claim]]
id = "true"
given = ["0 <= x <= 1"]
show = "exp(x) <= 1 + C*x"
[[claim]]
id = "slip"
show = "x^2 >= x"
expect = "refuted"
"""


@pytest.fixture
def claims(tmp_path):
    (path := tmp_path / "claims.toml").write_text(CLAIMS)
    return path


def test_check_gives_the_answers_of_the_command(claims, run):
    answers = verify.check(claims)
    printed = json.loads(run("check", claims, "--json").stdout)["claims"]
    assert [(name, each.verdict, each.status, each.witness) for name, each in answers.items()] == [
        (each["id"], each["verdict"], each["status"], each["witness"]) for each in printed
    ]
    assert answers["true"] and not answers["slip"]
    assert list(verify.check(str(claims), only="slip")) == ["slip"]


def test_check_without_files_takes_the_paper():
    (answer,) = verify.check(only="audit-budget").values()
    assert answer.verdict == "tested" and not answer and "audit-budget" in repr(answer)


def test_tighten_gives_the_bracket():
    bracket = verify.tighten("ln(x) <= C*sqrt(x)", "x > 0", least="C")
    assert (bracket.proved, bracket.refuted) == (Fraction("0.7358"), Fraction("0.7357"))
    assert bracket and set(bracket.witness) == {"x"} and repr(bracket).startswith("Proved for C = 0.7358")
    assert callable(verify.tighten)  # no folder of that name hides it


def test_tighten_takes_a_file_and_a_range(claims):
    bracket = verify.tighten(claims, least="C", between=(1, 5), digits=2)
    assert (bracket.proved, bracket.refuted) == (Fraction("1.8"), Fraction("1.7"))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: verify.check("missing.toml"), "cannot read"),
        (lambda: verify.check(["a.toml"]), "path of its own"),
        (lambda: verify.check(jobs=0), "positive integer"),
        (lambda: verify.tighten("x <= C"), "name one parameter"),
        (lambda: verify.tighten("x <= C", least="C", largest="x"), "name one parameter"),
        (lambda: verify.tighten("x <= C", least="D"), "no claim has a parameter"),
        (lambda: verify.tighten("x <= C", least="C", digits=0), "from 1 to 30"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(verify.InputError, match=message):
        call()
