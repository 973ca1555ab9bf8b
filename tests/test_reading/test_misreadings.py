"""Texts that would be read as another claim than the one that was meant."""

import pytest
from click.testing import CliRunner

import verify
from verify.cli import main
from verify.language.text import expression_text
from verify.reading.claim_file import parse_claims
from verify.reading.definitions import parse_definitions
from verify.reading.notes import notes_on
from verify.reading.plain.parser import parse_expression

SCOPE = parse_definitions({"f(a, b, c)": "a + b + c"})


def claim(fields, head=""):
    return parse_claims(f'{head}\n[[claim]]\nid = "a"\n{fields}\n', "f.toml")[0]


@pytest.mark.parametrize(
    ("text", "one", "several"),
    [
        ("min(n, 10,000)", "10000", "10, 0"),
        ("min(n,10,000)", "10000", "10, 0"),
        ("min(n, 10, 000)", "10000", "10, 0"),
        ("max(1,200, n)", "1200", "1, 200"),
        ("min(n, 2*1,500,000.5)", "1500000.5", "1, 500, 0.5"),
        ("min(n,1,00,000)", "100000", "1, 0, 0"),
        ("min(x, 0,5)", "0.5", "0, 5"),
        ("min(x,0,05)", "0.05", "0, 5"),
        ("f(n, 10,000)", "10000", "10, 0"),
        ("sqrt(2,500)", "2500", None),
        ("n + 2,500", "2500", None),
    ],
)
def test_digit_groups_are_refused_with_both_readings(text, one, several):
    with pytest.raises(
        verify.InputError, match=f"write {one}" + (f" .* or {several} for" if several else "")
    ):
        parse_expression(text, SCOPE)


@pytest.mark.parametrize(
    "text", ["min(n,1,200)", "max(1, 100)", "max(1,100)", "min(n, x1,200)", "min(n, 0.5,100)", "f(n, 1,200)"]
)
def test_plain_lists_of_arguments_stay(text):
    assert parse_expression(text, SCOPE) is parse_expression(text.replace(",", " , "), SCOPE)


@pytest.mark.parametrize(
    ("fields", "head"),
    [
        (r'show = "u*\nu > 0"', ""),
        (r'show = """u*\rho > 0"""', ""),
        ('show = "u > 0"\n' r'given = ["u > 1", "\tau > 0"]', ""),
        ('show = "u > 0"\n' r'integers = ["\nu"]', ""),
        ('show = "f > 0"', "[define]\n" r'f = "2*\theta"'),
        ('show = "f(1) > 0"', "[define]\n" r'"f(\nu)" = "u"'),
    ],
)
def test_an_escape_that_ate_a_letter_is_refused(fields, head):
    with pytest.raises(verify.InputError, match=r"f.toml:\d.*single quotes"):
        claim(fields, head)


@pytest.mark.parametrize("show", ['"""u*\nu > 0"""', "'''u*\nu > 0'''", r'"u*\n u > 0"', '"""u*\\\nu > 0"""'])
def test_real_line_breaks_stay(show):
    assert claim(f"show = {show}").statement == claim('show = "u*u > 0"').statement


@pytest.mark.parametrize(
    "arguments",
    [
        {"statement": "u*\nu > 0"},
        {"statement": "u > 0", "given": ["\rho > 0"]},
        {"statement": "u > 0", "integers": "\nu"},
        {"statement": "f > 0", "define": {"f": "\tau"}},
    ],
)
def test_python_strings_eat_letters_too(arguments):
    with pytest.raises(verify.InputError, match="raw string"):
        verify.prove(**arguments)


def test_notes():
    assert "write 2*e - 1" in notes_on(claim('show = "C < e"', '[define]\nC = "2e-1"'))[0]
    assert notes_on(claim('show = "2e-1 < exp(1)"', '[define]\nC = "e"')) == ()
    answer = verify.prove("x +\nx < e", ["x < 2e-1", "y > 0"])
    assert answer and [note.split()[0] for note in answer.notes] == ["2e-1", "y"]
    assert "note: y appears only in `given`" in repr(answer)


def test_commands_print_notes_but_none_on_the_parameter():
    proved = CliRunner().invoke(main, ["prove", "x^2 >= 0", "--given", "y > 0"])
    assert (proved.exit_code, proved.stderr[:20]) == (0, "note: y appears only")
    tight = CliRunner().invoke(
        main, ["tighten", "n >= 3", "--given", "n >= m", "--least", "m", "--digits", "1"]
    )
    assert (tight.exit_code, tight.stderr) == (0, "")


def test_a_long_minimum_can_be_read_back():
    long = parse_expression(f"min({', '.join(f'x + {k}' for k in range(300))})")
    assert parse_expression(expression_text(long)) is long
