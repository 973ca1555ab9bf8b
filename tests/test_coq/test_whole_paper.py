"""The paper's theorems whole: what the gate says of them, and that it can fail. CI runs all of them."""

import json
import re
from fractions import Fraction

import pytest
from click.testing import CliRunner

from selection.constants import PAPER
from verify.cli import coq as coq_command
from verify.cli import main
from verify.coq.check import check_with_coq
from verify.coq.development import all_required
from verify.gate.results import Result
from verify.paper import catalog, development
from verify.paper.tuning.instances import instance_file, paper_instance
from verify.paper.tuning.obligations import UNNEEDED, obligations

ROWS = {row.id: Result(row, "cited") for row in catalog.rows() if row.coq}
PROOFS = development.proofs()


@pytest.fixture
def gate(tmp_path, monkeypatch):
    """`verify coq` on these rows, without the claims and tests below them, and with one file changed."""

    def run(ids, file="Statements", old="", new=""):
        path = f"Paper/{file}.v"
        assert not old or PROOFS[path].count(old) == 1
        monkeypatch.setattr(development, "proofs", lambda: PROOFS | {path: PROOFS[path].replace(old, new)})
        monkeypatch.setattr(coq_command, "run_gate", lambda *_: [ROWS[each] for each in ids])
        options = ["--only", ids[0], "--json", "--jobs", "1", "--out", str(tmp_path / "coq")]
        return CliRunner().invoke(main, ["coq", *options])

    return run


def entries(result):
    return {entry["id"]: entry for entry in json.loads(result.stdout)["claims"]}


def test_a_wrong_constant_turns_the_gate_red(coq, gate):
    result = gate(["lemma-8"], old=">= 2 * sqrt (depth n", new=">= 1 * sqrt (depth n")
    row = entries(result)["lemma-8"]
    assert (result.exit_code, row["coq"]) == (1, "failed")
    assert row["coq_reason"].startswith("Paper/BinTreeTail.v: coqc says")


def test_a_query_without_its_half_turns_the_gate_red(coq, gate):
    result = gate(["privacy"], old="least (l x) C2) / 2", new="least (l x) C2)")
    row = entries(result)["privacy"]
    assert (result.exit_code, row["coq"]) == (1, "failed")
    assert re.match(r"Paper/(Sensitivity|Budget)\.v: coqc says", row["coq_reason"])


def test_an_admitted_lemma_fails_the_theorems_that_use_it_and_no_other(coq, gate):
    proof = re.search(r"(?s)Lemma leaf_fails .*?\n(Proof\..*?Qed\.)", PROOFS["Paper/BinTreeTail.v"])[1]
    result = gate(["lemma-8", "lemma-12"], "BinTreeTail", proof, "Admitted.")
    rows = entries(result)
    assert (result.exit_code, rows["lemma-8"]["coq"], rows["lemma-12"]["coq"]) == (1, "failed", "checked")
    assert "leaf_fails" in rows["lemma-8"]["coq_reason"]
    assert "Definition lemma_12 := forall" in rows["lemma-12"]["coq_theorem"]


def test_a_users_constants_end_in_the_whole_theorems(coq, tmp_path):
    settings = ["--set", "scale=0.2", "--set", "threshold=1000.5", "--set", "share=1-1e-9"]
    result = CliRunner().invoke(
        main, ["constants", *settings, "--coq", "--jobs", "1", "--out", str(tmp_path)]
    )
    assert result.exit_code == 0, result.output
    assert "theorem-9 is proved in Coq" in result.stdout and "theorem-5 is proved in Coq" in result.stdout
    assert result.stdout.endswith("at most 18·K·(1 + log2 K)^11/√ρ.\n")  # 10·scale alone would be false
    assert "threshold := 1000.5" in (tmp_path / "Instances" / "yours.v").read_text("utf-8")


def test_constants_that_break_give_no_theorem(tmp_path):
    options = ["--set", "exponent=6", "--coq", "--jobs", "1", "--out", str(tmp_path / "coq")]
    result = CliRunner().invoke(main, ["constants", *options])
    assert result.exit_code == 1 and "no theorem for Coq" in result.stdout
    assert not (tmp_path / "coq").exists()


def test_without_coq_the_proof_exists_and_was_not_run(gate, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    result = gate(["lemma-4"])
    assert result.exit_code == 2 and "exist and were not run here" in result.stderr
    assert "Proved.vo: Paper/BinTreeMean.vo" in (tmp_path / "coq" / "Makefile").read_text("utf-8")
    gate(["lemma-8"])
    assert not (tmp_path / "coq" / "Paper" / "Peak.v").exists()


def test_an_undecided_obligation_leaves_the_theorem_unproved():
    made = paper_instance()
    results = [ROWS["theorem-9"], ROWS["lemma-4"]]
    results += [Result(each, "undecided" if "lemma-11" in each.id else "proved") for each in made.claims()]
    coq = check_with_coq(results, run=False, development=development.development(results, [made]))
    assert [coq.claims[each].status for each in ("theorem-9", "lemma-4")] == ["unsupported", "not run"]
    assert coq.claims["theorem-9"].reason == "it needs paper-lemma-11, which is undecided"


def test_a_fault_in_the_code_fails_only_the_traces(monkeypatch):
    monkeypatch.setattr(development, "traces_source", lambda: 1 / Fraction(0))
    results = [ROWS["model-matches-code"], ROWS["privacy"]]
    coq = check_with_coq(results, run=False, development=development.development(results, []))
    assert [coq.claims[each.id].status for each in results] == ["failed", "not run"]


def test_every_file_serves_a_row_and_every_statement_has_one():
    instances = development.needed_instances(ROWS.values())
    claims = [Result(claim, "proved") for each in instances for claim in each.claims()]
    made = development.development([*ROWS.values(), *claims], instances)
    assert {goal.id for goal in made.goals} == ROWS.keys()
    assert PROOFS.keys() <= set(all_required((goal.file for goal in made.goals), made.files))
    shown = "\n".join(goal.statement for goal in made.goals)
    statements = PROOFS[development.STATEMENTS]
    assert "Proof." not in statements
    for name in re.findall(r"^Definition ((?:lemma|theorem)\w+|\w+_equation)", statements, re.MULTILINE):
        assert f"Definition {name} " in shown


def test_the_proof_applies_all_obligations_but_two():
    text = instance_file(paper_instance())
    spared = [each.id for each in obligations(PAPER) if f"paper_{each.id.replace('-', '_')}." not in text]
    assert spared == list(UNNEEDED)
