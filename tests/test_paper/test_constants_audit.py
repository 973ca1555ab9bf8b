"""The audit table. The reference values were computed separately, in floating point."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest
from click.testing import CliRunner

from verify.cli import main
from verify.gate.results import Result
from verify.language.claim import Claim
from verify.paper.sources import claim_templates, data, paper_values
from verify.paper.tuning import audit
from verify.paper.tuning.obligations import obligation_templates
from verify.paper.tuning.sections import audit_section
from verify.reading.plain.parser import parse_statement
from verify.tightening.certifying import tighten
from verify.tightening.grid import Grid
from verify.tightening.question import Boundary

SECONDS = 120
TEMPLATES = {claim.id: claim for claim in claim_templates()}
SETTINGS = data("tuning/settings.toml")


def template(name, show):
    return Claim(name, parse_statement(show))


@pytest.fixture
def small_audit(monkeypatch):
    """The audit, with one easy obligation for each constant in place of Theorem 9's."""

    def use(*others):
        shows = {name: f"1/2 <= {name} <= 2000*pi" for name in audit.NAMES} | {"share": "1/2 <= share <= 0.9"}
        claims = (*(template(f"bounds-{name}", show) for name, show in shows.items()), *others)
        monkeypatch.setattr(audit, "NAMES", ("scale", "share"))
        monkeypatch.setattr(audit, "data", lambda _: {**SETTINGS, "numbers": {"steinke": ["lemma-4-round"]}})
        monkeypatch.setattr(audit, "obligation_templates", lambda: claims)
        monkeypatch.setattr(audit, "obligations", lambda _: [audit.filled(c, paper_values()) for c in claims])
        result = CliRunner().invoke(main, ["constants", "--json", f"--timeout={SECONDS}"])
        return result.exit_code, {entry["name"]: entry for entry in json.loads(result.stdout)["audit"]}

    return use


@pytest.mark.parametrize(
    ("name", "is_rising", "reference", "binds"),
    [
        ("factor", True, "36.4933857394522", "proposition-15"),
        ("R_floor", True, "40.8008456212683", "proposition-15-first-factor-floor"),
        ("R_floor", False, "40.2492235949962", "proposition-15-conclusion"),  # 18√5
        ("bernoulli_floor", True, "1/9", "lemma-12-floor"),
        ("steinke", False, "0.3399424", "lemma-4-round"),
    ],
)
def test_a_boundary_encloses_its_reference_value(name, is_rising, reference, binds):
    claims = [TEMPLATES[each] for each in SETTINGS["numbers"][name]]
    found = tighten(audit.question(claims, paper_values(), name, is_rising), SECONDS)
    ends = (found.proved, found.refuted) if is_rising else (found.refuted, found.proved)
    assert (ends, found.broken.id) == (Grid().around(Fraction(reference)), binds)


def test_recursion_can_start_at_129():
    found = tighten(audit.question(obligation_templates(), paper_values(), "threshold", False), SECONDS)
    assert (found.proved, found.refuted) == (128, 127)
    assert (found.broken.id, found.broken.witness) == ("lemma-12-case-ii", {"K": "128"})


def test_every_constant_has_a_role_and_is_audited():
    assert SETTINGS["roles"].keys() == paper_values().keys() == {*audit.NAMES, *SETTINGS["numbers"]}


def test_the_table_gives_both_directions(small_audit):
    status, table = small_audit()
    assert status == 0
    assert [table["scale"]["lower"][key] for key in ("proved", "refuted")] == ["0.5", "0.4999"]
    assert [table["scale"]["upper"][key] for key in ("proved", "binds")] == ["6283", "bounds-scale"]
    assert table["steinke"]["upper"]["unbounded"]


def test_no_value_is_proved_while_an_obligation_without_the_constant_fails(small_audit):
    status, table = small_audit(template("false", "share <= 0.7"))
    assert status == 3
    assert (table["scale"]["lower"]["proved"], table["scale"]["lower"]["obstacle"]["id"]) == (None, "false")


def test_the_section_never_passes_off_an_open_boundary_as_tight():
    broken = Result(template("step", "x <= 1"), "refuted", witness={"x": "2"})
    tight = Boundary(Fraction(1), Fraction(2), broken, is_tight=True)
    boundaries = [tight, replace(tight, is_tight=False), Boundary(Fraction(1)), Boundary()]
    entries = [audit.Entry("c", "a constant", Fraction(1), each, each) for each in boundaries]
    assert [row[3:] for row in audit_section(entries).blocks[1].rows[::2]] == [
        ("1", "2", "step", "x = 2"),
        ("1", "2", "step (undecided between)", "x = 2"),
        ("1", "none", "undecided", ""),
        ("none", "none", "undecided", ""),
    ]
