"""The cache saves work and changes no answer. Workers are forked, so they see the stand-ins."""

import json
import os
import shutil
import subprocess
import sys
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest

import verify
from verify.gate import cache, cache_keys, cross_check, runner
from verify.gate.decide import Decision, decide
from verify.gate.evidence import Row, TestOutcome
from verify.language.claim import Claim
from verify.precision.findings import Sweep
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_statement
from verify.runtime import store as stores
from verify.runtime import workers
from verify.runtime.store import Store

pytestmark = pytest.mark.skipif(workers.START_METHOD != "fork", reason="stand-ins would not reach a worker")

CLAIMS = """
[define]
"f(t)" = "ln(1 + t)"

[[claim]]
id = "log"
given = ["x > -1"]
show = "f(x) <= x"

[[claim]]
id = "user"
given = ["y >= 0"]
show = "f(2*y) <= 2*y + 0.001"
uses = ["log"]

[[claim]]
id = "false"
given = ["n >= 1"]
integers = ["n"]
show = "n^2 <= 2^n"

[[claim]]
id = "empty"
given = ["x > 1", "x < 0"]
show = "x > 5"

[[claim]]
id = "large"
eventually = "n"
show = "100*n <= n^2"
"""


def broken(*_):
    raise KeyError("planted")


def claim(show, *given, name="c", **fields):
    return Claim(name, parse_statement(show, given), **fields)


def verdicts(store, *claims, **options):
    return [each.verdict for each in runner.check_claims(claims, store=store, **options)]


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path / "store")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The commands' cache, turned on, with CLAIMS in c.toml."""
    monkeypatch.delenv(cache.SWITCH)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "home"))
    (tmp_path / "c.toml").write_text(CLAIMS)
    return tmp_path / "home" / "selection-verify" / "certificates"


def test_a_second_run_prints_the_same_and_searches_nothing(run, folder, monkeypatch):
    forms = (["--json"], ["--proofs"], ["--latex"])
    fresh = [run("check", "c.toml", "--no-cache", *form).output for form in forms]
    assert not folder.exists()
    assert run("check", "c.toml", "--json").output == fresh[0]
    monkeypatch.setattr(runner, "decide", broken)
    monkeypatch.setattr(cross_check, "short_sweep", broken)
    assert [run("check", "c.toml", *form).output for form in forms] == fresh
    assert verify.check("c.toml", cache=True)["log"].verdict == "proved"
    assert run("check", "c.toml", "--no-cache").exit_code == 70
    assert run("report", "c.toml", "--no-coq").exit_code == 70
    monkeypatch.setenv(cache.SWITCH, "1")
    assert run("check", "c.toml").exit_code == 70


def test_an_edit_renews_the_claim_and_those_that_use_it(run, folder, tmp_path, monkeypatch):
    run("check", "c.toml")
    (tmp_path / "c.toml").write_text(CLAIMS.replace("x > -1", "x > -1/2"))
    decide = runner.decide
    monkeypatch.setattr(
        runner, "decide", lambda said, *rest: (decide if "x" in said.variables() else broken)(said, *rest)
    )
    shown = json.loads(run("check", "c.toml", "--json").stdout)["claims"]
    assert [each["verdict"] for each in shown] == ["proved", "undecided", "refuted", "vacuous", "proved"]


def test_the_key_covers_definitions_conditions_and_the_shape_of_terms():
    def key(show="f(x) <= x", given=(), integers=(), body="t"):
        return cache_keys.key_of(parse_statement(show, given, integers, parse_definitions({"f(t)": body})))

    changes = [{}, {"body": "2*t"}, {"given": ["x > 0"]}, {"integers": ["x"]}, {"show": "f(x) < x"}]
    changes += [{"show": "x <= f(x)"}, {"show": "x + (x + 1) > 0"}, {"show": "(x + x) + 1 > 0"}]
    assert len({key(**change) for change in changes * 2}) == len(changes)


def test_the_key_covers_our_own_source(tmp_path):
    for package in ("verify", "selection"):
        shutil.copytree(Path(verify.__file__).parents[1] / package, tmp_path / package)
    program = (
        "from verify.gate.cache_keys import product_key as key\n"
        "print(key())\n"
        "for name in ('verify/kernel/rules.py', 'selection/noise.py', 'verify/paper/rows.toml'):\n"
        "    with open(name, 'r+') as file: file.write('!')\n"
        "    print(key.__wrapped__())"
    )
    keys = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True).split()
    assert keys[0] == cache_keys.product_key() and len(set(keys)) == 4


@pytest.mark.parametrize(
    "forged",
    [
        lambda own, other: other,
        lambda own, other: own.replace(b'"refuted"', b'"proved"'),
        lambda own, other: b'{"verdict": "proved", "terms": [], "steps": []}\nnull',
        lambda own, other: b'{"verdict": "vacuous", "terms": [], "steps": []}\nnull',
        lambda own, other: own.partition(b"\n")[0] + b'\n{"sweep": 7}',
        lambda own, other: b"[" * 100_000,
    ],
)
def test_a_forged_entry_with_a_good_checksum_gives_no_verdict(store, forged):
    verdicts(store, claim("x^2 >= 0"))
    (true,) = os.listdir(store.folder)
    verdicts(store, claim("x^2 >= x"))
    (false,) = set(os.listdir(store.folder)) - {true}
    honest = store.read(false)
    store.write(false, forged(honest, store.read(true)))
    assert verdicts(store, claim("x^2 >= x")) == ["refuted"]
    assert store.read(false) == honest


@pytest.mark.parametrize(
    "damage",
    [
        lambda entry: entry.write_bytes(b""),
        lambda entry: entry.write_bytes(entry.read_bytes()[:-1]),
        lambda entry: entry.write_bytes(entry.read_bytes().replace(b"kept", b"kEpt")),
        lambda entry: (entry.parent / ("b" * 64)).replace(entry),
        lambda entry: (entry.unlink(), os.mkfifo(entry)),
        lambda entry: (entry.unlink(), entry.symlink_to("elsewhere")),
    ],
)
def test_a_damaged_entry_counts_as_missing_and_is_replaced(store, damage):
    for letter in "ab":
        store.write(letter * 64, b"kept")
    damage(store.folder / ("a" * 64))
    assert store.read("a" * 64) is None
    store.write("a" * 64, b"again")
    assert store.read("a" * 64) == b"again" and not (store.folder / "elsewhere").exists()


def test_a_folder_that_cannot_be_made(tmp_path):
    (tmp_path / "file").touch()
    assert verdicts(Store(tmp_path / "file" / "store"), claim("1 < 2")) == ["proved"]


def test_the_least_recently_used_entries_go_first(store, monkeypatch):
    monkeypatch.setattr(stores, "MOST_BYTES", 25_000)
    for age, letter in enumerate("abcd"):
        store.write(letter * 64, bytes(10_000))
        os.utime(store.folder / (letter * 64), (age, age))
    (store.folder / "notes.txt").write_bytes(bytes(30_000))
    store.read("a" * 64)
    store.trim()
    assert sorted(name[0] for name in os.listdir(store.folder)) == ["a", "d", "n"]


def test_two_runs_at_once(folder, tmp_path):
    command = [sys.executable, "-m", "verify", "check", tmp_path / "c.toml", "--json", "--jobs", "1"]
    runs = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(2)]
    outputs = {each.communicate()[0] for each in runs}
    assert outputs == {subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout}
    assert len(os.listdir(folder)) == 5


def test_an_undecided_claim_is_kept_for_its_own_time_limit_only(store, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(runner, "decide", lambda *_: Decision("undecided", stuck=("Too hard.",)))
        first = runner.check_claims([claim("x^2 >= 0")], store=store)
    assert runner.check_claims([claim("x^2 >= 0")], store=store) == first
    assert verdicts(store, claim("x^2 >= 0"), seconds=20) == ["proved"]


@pytest.mark.parametrize("pause", [0.1, 30], ids=["waited for a core", "killed"])
def test_an_unfinished_search_is_tried_again_and_keeps_its_account(store, monkeypatch, pause):
    def checked(stand_in):
        monkeypatch.setattr(runner, "decide", stand_in)
        return runner.check_claims([claim("x^2 >= 0")], store=store, seconds=0.05)[0]

    def stuck_at(place):
        return lambda *_: time.sleep(pause) or Decision("undecided", stuck=(place,))

    first = checked(stuck_at("here"))
    assert first.verdict == "undecided" and first.stuck
    pause = 0.1
    assert checked(stuck_at("further on")) == first
    assert checked(lambda statement, *_: decide(statement, 10)).verdict == "proved"


def test_a_second_run_loads_neither_the_search_nor_mpmath(folder, tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "verify", "check", tmp_path / "c.toml"]
    first, second = (subprocess.run(command, capture_output=True, text=True).stderr for _ in range(2))
    for module in ("verify.search.engine", "mpmath"):
        assert module in first and module not in second


def test_a_conflict_with_mpmath_is_not_kept(store, monkeypatch):
    monkeypatch.setattr(cross_check, "short_sweep", lambda _: Sweep(1, 100, violation="It is false."))
    assert verdicts(store, claim("x^2 >= 0")) == ["undecided"]
    assert not store.folder.exists()


def test_only_a_test_that_passed_is_kept(store):
    rows = [Row(each, test=partial(TestOutcome, each, "ρ")) for each in ("passed", "failed", "inconclusive")]
    runner.check_claims([], rows, store=store)
    again = runner.check_claims([], [replace(row, test=broken) for row in rows], store=store)
    assert again[0].test == TestOutcome("passed", "ρ") and again[1].fault and again[2].fault
