"""A long proof gives way to a shorter one, but only where it is to be read."""

from dataclasses import replace

import pytest

import verify
from verify.certificates.packing import pack, unpack
from verify.gate import cache
from verify.gate.decide import decide
from verify.kernel.check import Certificate, check
from verify.reading.plain.parser import parse_statement
from verify.report.proofs import shortest as module
from verify.report.proofs.outline import outline_of
from verify.report.proofs.shortest import SHORT_ENOUGH, shortest
from verify.search import schedule
from verify.search.orders import USUAL

SHOW, GIVEN = "ln(1 + q*(exp(eps) - 1)) <= 2*q*eps", ["0 < q <= 1", "0 < eps <= 1"]
CLAIMS = f'[[claim]]\nid = "amplification"\ngiven = {GIVEN}\nshow = "{SHOW}"\n'


@pytest.fixture(scope="module")
def first():
    return decide(parse_statement(SHOW, GIVEN), 60).certificate


@pytest.fixture
def claims(tmp_path):
    (path := tmp_path / "claims.toml").write_text(CLAIMS)
    return path


def test_the_shorter_proof_is_of_the_same_claim_and_replays(first):
    found = shortest(first, 60)
    assert outline_of(found).length < outline_of(first).length
    assert (found.statement, check(found)) == (first.statement, "proved")
    assert outline_of(shortest(unpack(pack(first)), 60)) == outline_of(found)


def test_one_that_the_kernel_rejects_is_not_taken(first, monkeypatch):
    monkeypatch.setattr(schedule, "search", lambda *_, **__: replace(first, steps=first.steps[:1]))
    assert shortest(first, 60) is first


def test_a_short_proof_costs_no_search(monkeypatch):
    short = decide(parse_statement("ln(1 + x) <= x", ["x > -1"]), 60).certificate
    monkeypatch.setattr(schedule, "search", lambda *_, **__: pytest.fail("it searched"))
    assert outline_of(short).length <= SHORT_ENOUGH
    assert shortest(short, 60) is short


def test_the_time_limit_holds_for_it_too(first):
    assert shortest(first, 0) is first


def test_a_count_of_steps_ends_the_search(first):
    assert not isinstance(schedule.search(first.statement, 60, order=USUAL._replace(steps=2)), Certificate)


def test_the_gate_and_the_report_do_not_look_for_one(run, claims, monkeypatch):
    monkeypatch.setattr(module, "outline_of", lambda _: pytest.fail("it looked"))
    assert run("check", claims).exit_code == run("check", claims, "--json").exit_code == 0
    assert run("report", claims, "--no-coq").exit_code == 0
    assert verify.prove(SHOW, given=GIVEN).certificate


def test_each_way_in_prints_the_same_proof_whatever_the_cache_holds(run, claims, tmp_path, monkeypatch):
    monkeypatch.delenv(cache.SWITCH)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    cold, warm = (run("check", claims, "--proofs").stdout for _ in range(2))
    assert cold == warm and any((tmp_path / "cache").iterdir())
    printed = run("prove", SHOW, "--given", GIVEN[0], "--given", GIVEN[1]).stdout
    assert printed.strip() == repr(verify.prove(SHOW, given=GIVEN))
    assert printed in cold
