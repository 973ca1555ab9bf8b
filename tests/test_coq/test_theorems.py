"""The printed theorem says what the claim says, whatever names and text the user chose."""

import re
from dataclasses import replace

import pytest

from verify.coq.check import check_with_coq
from verify.coq.names import distinct_names
from verify.gate.evidence import Row
from verify.gate.results import Result
from verify.language.claim import Claim
from verify.reading.plain.parser import parse_statement

INJECTIONS = [
    '*) Axiom bad : False. (* "',
    "x. Axiom bad : False. Module y",
    "(*",
    '"',
    "a\nAxiom bad : False.",
]
AWKWARD_NAMES = [
    "R",
    "S",
    "O",
    "fun",
    "at",
    "PI",
    "power",
    "_",
    "_x_",
    "False",
    "Verify",
    "nil",
    "values",
    "mod",
]
XI = {"xi(K, rho)": "1000/sqrt(rho) * (1 + log2(K))^10"}
CLASHING = {"xi_defined": "1", "tt": "2", "All_theorems": "3"}


@pytest.fixture(scope="module")
def results(decided):
    simple = decided("simple", "x < x + 1")
    made = [
        decided("definitions", "xi(K, rho) > 0", ["K >= 1000", "0 < rho <= 0.5"], define=XI),
        decided("integers", "ceil(n/2) + 2^n > n/2", ["n >= 0"], ["n"]),
        decided("conditions", "x > 1 > 0 != 2", ["1/(x - 1) > 0", "x >= 1"]),
        decided("constants", "-3^2 < -(3) < -0.25 < -1/7 < 1e-30 < 2^-1 < e < pi < (-3)^2 < 2^1001"),
        decided(
            "scopes", "g(2) + f(x^2) + C > y", ["y > 0"], define={"f(t)": "t + y", "g(y)": "f(1)", "C": "1"}
        ),
        decided("exponents", "p(x, 2) + p(x, -1) + p(2, x) > 0", ["x > 0"], define={"p(a, n)": "a^n"}),
        decided("ignored", "first(1, 1/0) > 0", define={"first(a, b)": "a"}),
        decided("names", " + ".join(f"{name}^2" for name in AWKWARD_NAMES) + " >= 0"),
        decided("f", "f(f_defined) >= 0", ["f_defined >= 0"], define={"f(x)": "sqrt(x)"}),
        decided("again", "xi(K, 1) > 0", ["K >= 1"], define=XI),
        decided("one", "outer(1) == 1", define={"inner(x)": "x", "outer(x)": "inner(x)"}),
        decided("two", "outer(1) == 2", define={"inner(x)": "2*x", "outer(x)": "inner(x)"}),
        decided("clash", "xi_defined + tt + All_theorems > inner", ["inner < 0"], define=CLASHING),
        decided("long-sum", " + ".join(["x"] * 1500) + " > 0", ["x > 0"]),
        decided("false", "ln(x) < n", ["x > 0", "n >= 3"], ["n"]),
        decided("false-constant", "pi < 3"),
        decided("undefined", "x/x == 1"),
        decided("empty", "x > 5", ["x > 1", "x < 0"]),
        *(
            replace(simple, subject=replace(simple.claim, id=text, title=text, source=text, file=text))
            for text in INJECTIONS
        ),
        *(
            replace(simple, subject=replace(simple.claim, id=text))
            for text in ("Simple", "simple", "all-theorems", "ξ", "1", "fun")
        ),
    ]
    return {result.id: result for result in made}


@pytest.fixture(scope="module")
def written(results):
    return check_with_coq(results.values(), run=False)


def test_coq_checks_them_all(coq, results, written):
    report = check_with_coq(results.values())
    assert {name: each.reason for name, each in report.claims.items() if each.status != "checked"} == {}
    assert report.files == written.files


def test_nothing_is_checked_unless_coq_ran(written):
    assert {each.status for each in written.claims.values()} == {"not run"}


def test_definitions_stay_definitions_and_definedness_is_concluded(written):
    assert written.claims["definitions"].statement == (
        "Definition xi (K rho : R) : R :=\n"
        "  1000 / sqrt rho * (1 + log2 K) ^ 10.\n"
        "Definition xi_defined (K rho : R) : Prop :=\n"
        "  0 <= rho /\\ sqrt rho <> 0 /\\ 0 < K.\n"
        "Theorem definitions : forall K rho : R,\n"
        "  K >= 1000 -> 0 < rho <= 1 / 2 ->\n"
        "  xi K rho > 0 /\\\n"
        "  xi_defined K rho."
    )


def test_each_definition_stands_once(written):
    text = written.files["Theorems.v"]
    names = re.findall(r"^Definition (\S+)", text, re.MULTILINE)
    assert len(names) == len(set(names)) and "xi" in names and "xi'2" not in names
    for entry in written.claims.values():
        assert all(sentence in text for sentence in entry.statement.split(".\n"))


def test_a_name_with_two_meanings_is_told_apart(written):
    assert "outer 1 = 1" in written.claims["one"].statement
    assert written.claims["two"].statement == (
        "Definition inner'2 (x : R) : R :=\n  2 * x.\n"
        "Definition outer'2 (x : R) : R :=\n  inner'2 x.\n"
        "Theorem two :\n  outer'2 1 = 2."
    )


@pytest.mark.parametrize(
    "name",
    ["definitions.definitions", "f.f'", "false.false_refuted", "empty.empty_vacuous", "claim_1.claim_1"],
)
def test_theorems_keep_their_names(written, name):
    """Users' own Coq files cite these. test_coq_checks_them_all has Coq resolve each `Check`."""
    assert f"\nCheck {name}.\n" in written.files["Theorems.v"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("integers", "forall n : R, is_integer n -> n >= 0 -> ceil (n / 2) + power 2 n > n / 2."),
        ("conditions", "x - 1 <> 0 -> 1 / (x - 1) > 0 -> x >= 1 -> x > 1 /\\ 1 > 0 /\\ 0 <> 2."),
        ("undefined", "Theorem undefined_refuted : ~ (forall x : R, x / x = 1 /\\ x <> 0)."),
        ("empty", "Theorem empty_vacuous : forall x : R, x > 1 -> x < 0 -> False."),
    ],
)
def test_statement(written, name, words):
    assert words in " ".join(written.claims[name].statement.split())


def test_users_text_stays_in_comments(written):
    lines = [line for text in written.files.values() for line in text.splitlines() if "Axiom" in line]
    assert len(lines) == 3
    for line in lines:
        assert line.startswith("(* ") and line.endswith(" *)")
        assert "*" not in line[2:-2] and '"' not in line


def test_ids_get_distinct_names():
    names = distinct_names(["a-b", "a_b", "A.B", "a-b-2", "../..", "ξ"], "claim")
    assert list(names.values()) == ["a_b", "a_b_2", "a_b_3", "a_b_2_2", "claim", "claim_2"]


def test_what_cannot_be_exported_says_why():
    results = [
        Result(Claim("open", parse_statement("x < 1")), "undecided"),
        Result(Row("prose"), "cited"),
    ]
    claims = check_with_coq(results, run=False).claims
    assert {each.status for each in claims.values()} == {"unsupported"}
    assert "undecided" in claims["open"].reason
    assert "not an arithmetic claim" in claims["prose"].reason
