import codecs

import pytest

from verify.language.text import expression_text, statement_text
from verify.reading.claim_file import load_claims, parse_claims
from verify.runtime.errors import InputError

FILE = """\
log_base = 2

[define]
"f(x)" = "c*log(x)"
c = 0.1

[[claim]]  # [[claim]] in a comment
id = "first"
title = '''
[[claim]]
'''
given = ["β ≥ 1"]
show = "f(β) ≤ √β"

[[claim]]
id = "second"
uses = ["first"]
integers = ["n"]
expect = "refuted"
show = "n < 0"
"""
CLAIM = '[[claim]]\nid = "a"\nshow = "x >= 0"\n'


def test_a_file_is_read_with_its_lines():
    first, second = parse_claims(FILE, "f.toml")
    assert statement_text(first.statement) == "f(beta) <= sqrt(beta)  given beta >= 1"
    assert [expression_text(each.body) for each in first.statement.definitions()] == ["0.1", "c*log2(x)"]
    assert (first.file, first.line, second.line) == ("f.toml", 7, 15)
    assert (second.uses, second.expect, second.statement.integers) == (("first",), "refuted", ("n",))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = tmp_path / "f.toml"
    path.write_bytes(FILE.replace("\n", line_end).encode(encoding))
    assert load_claims([path]) == parse_claims(FILE, str(path))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "f.toml: no claims"),
        ('# nothing\n[define]\nc = "1"\n', "f.toml: no claims"),
        ("claim = []", "f.toml: no claims"),
        (CLAIM.replace("claim", "claims"), "f.toml:1: unknown key 'claims' (did you mean 'claim'?)"),
        (CLAIM.replace("[[claim]]", "[claim]"), "f.toml:1: each claim starts with [[claim]]"),
        (CLAIM + 'givn = ["x > 0"]', "f.toml:4: unknown key 'givn' (did you mean 'given'?)"),
        (CLAIM + "log_base = 2", "f.toml:4: unknown key 'log_base' (it belongs to the file"),
        (CLAIM + 'given = "x > 0"', "f.toml:4: `given` must be a list"),
        (CLAIM + 'given = [\n"x > 0",\n"zeta(x) > 0"]', "f.toml:6: claim 'a', in `given`: unknown function"),
        (CLAIM + 'integers = ["n"]', "f.toml:4: claim 'a': 'n' is declared an integer but is no variable"),
        (CLAIM + 'expect = "undecided"', "f.toml:4: `expect` must be"),
        (CLAIM + 'uses = ["b"]', "f.toml:1: claim 'a': uses 'b', but no claim has that id"),
        (CLAIM + 'uses = ["a"]', "`uses` is cyclic: a -> a"),
        (CLAIM + 'uses = ["b"]\n' + CLAIM.replace('"a"', '"b"') + 'uses = ["a"]', "cyclic: a -> b -> a"),
        (CLAIM + CLAIM, "f.toml:4: claim 'a': duplicate id, first used at f.toml:1"),
        (CLAIM + CLAIM.replace('"a"', '"A"'), "the same as a file name"),
        (CLAIM.replace('"a"', '"../a"'), "f.toml:2: the id '../a' names a file"),
        ('[[claim]]\nid = "a"', "f.toml:1: this claim has no `show`"),
        (CLAIM.replace('"x >= 0"', "x >= 0"), "f.toml:3: not valid TOML"),
        (CLAIM.replace('"x >= 0"', "“x >= 0”"), "straight quotes"),
        ("log_base = 3\n" + CLAIM, "f.toml:1: log_base must be"),
        ('[define]\n"f(x)" = "f(x)"\n' + CLAIM, "f.toml:2: definition 'f(x)': it is recursive: f -> f"),
        ('[define]\na = "b"\nb = "a"\n' + CLAIM, "recursive: a -> b -> a"),
        ('[define]\n"ln(x)" = "x"\n' + CLAIM, "ln is built in"),
        ("a = " + "[" * 5000, "not valid TOML"),
    ],
    ids=lambda text: text[-30:],
)
def test_bad_files_name_the_cause_and_the_place(text, message):
    with pytest.raises(InputError) as caught:
        parse_claims(text, "f.toml")
    assert message in str(caught.value)


def test_files_that_cannot_be_read(tmp_path):
    (tmp_path / "legacy.toml").write_bytes((CLAIM + 'title = "é"').encode("cp1252"))
    (tmp_path / "cut.toml").write_bytes(codecs.BOM_UTF16_LE + b"[")
    messages = {
        "legacy.toml": ":4: not valid UTF-8",
        "cut.toml": "not valid UTF-16",
        "absent": "cannot read",
        "": "cannot read",
    }
    for name, message in messages.items():
        with pytest.raises(InputError, match=message):
            load_claims([tmp_path / name])


def test_ids_span_files_and_definitions_do_not(tmp_path):
    one, two = tmp_path / "one.toml", tmp_path / "two.toml"
    one.write_text('[define]\nx = "1"\n' + CLAIM)
    two.write_text(CLAIM.replace('"a"', '"b"') + 'uses = ["a"]')
    assert [claim.statement.variables() for claim in load_claims([one, two, one])] == [[], ["x"]]
    two.write_text(CLAIM)
    with pytest.raises(InputError, match="duplicate id"):
        load_claims([one, two])
