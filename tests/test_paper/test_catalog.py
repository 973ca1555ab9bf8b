import fnmatch
import pickle
import re
from fractions import Fraction
from graphlib import TopologicalSorter
from importlib import import_module
from importlib.resources import files
from pathlib import Path

import pytest

from verify.language.text import statement_text
from verify.paper import catalog, exhaustive
from verify.paper.sources import paper_values
from verify.reading.references import check_references
from verify.runtime.errors import InputError

ROOT = Path(__file__).parents[2]
CLAIMS = {claim.id: claim for claim in catalog.claims()}
ROWS = {row.id: row for row in catalog.rows()}
SUPPORTS = {name: (*claim.uses, *catalog.RESTS_ON.get(name, ())) for name, claim in CLAIMS.items()} | {
    name: row.rests_on for name, row in ROWS.items()
}


def test_every_claim_file_is_read_and_ids_are_distinct():
    check_references(catalog.claims())
    on_disk = {path.name for path in files("verify.paper").joinpath("claims").iterdir()}
    assert {claim.file.rpartition("/")[2] for claim in CLAIMS.values()} == on_disk
    assert len(ROWS) == len(catalog.rows())
    assert not CLAIMS.keys() & ROWS.keys()


def test_no_constant_is_left_as_a_variable():
    for claim in CLAIMS.values():
        assert not paper_values().keys() & claim.statement.variables(), claim.id


def test_proposition_15_reads_as_in_the_paper():
    assert statement_text(CLAIMS["proposition-15"].statement) == (
        "xi(K, rho, beta) >= 36*xi(3*sqrt(K), 4*rho/5, 4*beta/5)  given K >= 1000, 0 < beta <= 0.001, rho > 0"
    )


@pytest.mark.parametrize("name", paper_values())
def test_each_constant_reaches_some_claim(name):
    changed = catalog.claims({name: paper_values()[name] * Fraction(9, 10)})
    assert any(claim.statement != CLAIMS[claim.id].statement for claim in changed)


def test_an_unknown_constant_is_an_error():
    with pytest.raises(InputError, match="did you mean 'exponent'"):
        catalog.claims({"exponnent": 9})


def test_every_numbered_statement_has_a_row():
    sources = [row.source for row in ROWS.values() if row.numbered]
    sources += [CLAIMS[name].source for name in catalog.CENTRAL]
    matches = [re.fullmatch(r"(?!Algorithm)\w+ (\d+)", source) for source in sources]
    numbers = [int(match[1]) for match in matches if match]
    assert sorted(numbers) == list(range(1, 16))


def test_every_entry_has_a_title_a_source_and_evidence():
    assert [each.id for each in (*CLAIMS.values(), *ROWS.values()) if not (each.title and each.source)] == []
    assert all(row.citation or row.test for row in ROWS.values())


def test_supports_exist_and_form_no_cycle():
    assert set(TopologicalSorter(SUPPORTS).static_order()) == SUPPORTS.keys() >= catalog.RESTS_ON.keys()


def test_every_true_step_supports_something_and_no_erratum_does():
    supporting = {name for names in SUPPORTS.values() for name in names}
    assert supporting & CLAIMS.keys() == {name for name, claim in CLAIMS.items() if claim.expect == "proved"}
    assert {name for name, row in ROWS.items() if row.test} <= supporting


def test_findings_cite_what_exists_and_explain_every_erratum():
    cited = {name for finding in catalog.findings() for name in finding.evidence}
    assert {name for name, claim in CLAIMS.items() if claim.expect == "refuted"} <= cited <= SUPPORTS.keys()
    assert all(
        finding.repair and finding.status in ("confirmed", "dismissed", "remark")
        for finding in catalog.findings()
    )


def test_aliases_name_claims():
    assert [CLAIMS[catalog.ALIASES[name]].source for name in ("lemma-5", "lemma-6")] == [
        "Lemma 10",
        "Lemma 11",
    ]


def test_tests_can_be_sent_to_a_worker():
    tests = pickle.loads(pickle.dumps({name: row.test for name, row in ROWS.items()}))
    assert tests["lemma-14-sum"]().status == "passed"


@pytest.mark.parametrize("name", exhaustive.GATE)
def test_exhaustive_checks_pass_on_some_cases(name):
    outcome = exhaustive.GATE[name]()
    assert outcome.status == "passed"
    assert re.match(r"It holds in all [1-9][\d,]+ cases", outcome.detail)


def test_an_exhaustive_check_can_fail():
    assert exhaustive.outcome([("one", True), ("two", False)], "").detail == "It fails at two."
    assert exhaustive.outcome([], "").status == "inconclusive"


def _map_tables():
    """The rows of each table in docs/paper.md, with each cell as the names that it sets as code."""
    text = (ROOT / "docs/paper.md").read_text(encoding="utf-8")
    return [
        [[re.findall("`(.+?)`", cell) for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]
        for table in re.findall(r"(?m)(?:^\|.*\n)+", text)
    ]


def test_lemma_8_is_a_remark_and_no_erratum():
    assert sum(finding.status == "confirmed" for finding in catalog.findings()) == 8
    assert sum(claim.expect == "refuted" for claim in CLAIMS.values()) == 5
    assert CLAIMS[catalog.ALIASES["erratum-lemma-8-union"]].expect == "proved"


def test_the_map_names_every_id_and_no_other():
    statements, _, code, gaps, _ = _map_tables()
    cells = [cell for row in statements for cell in row[1:3]] + [row[3] for row in (*code, *gaps)]
    matches = {pattern: fnmatch.filter(SUPPORTS, pattern) for cell in cells for pattern in cell}
    assert [pattern for pattern, ids in matches.items() if not ids] == []
    assert {name for ids in matches.values() for name in ids} == SUPPORTS.keys()
    assert len(gaps) == sum(finding.status == "confirmed" for finding in catalog.findings())


def test_the_map_points_at_files_and_names_that_exist():
    statements, proofs, code, _, _ = _map_tables()
    assert all((ROOT / "verify/paper/proofs" / name).exists() for row in proofs for name in row[2])
    for _, _, patterns, file in statements:
        named = [CLAIMS[name] for pattern in patterns for name in fnmatch.filter(CLAIMS, pattern)]
        assert {claim.file.rpartition("/")[2] for claim in named} == set(file)
    for _, [path], names, _ in code:
        module = import_module(path.removesuffix(".py").replace("/", "."))
        assert all(hasattr(module, name) for name in names), path
