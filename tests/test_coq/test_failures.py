"""What must not count as checked."""

import os
from dataclasses import replace

import pytest

from verify.coq import project
from verify.coq.axioms import objection
from verify.coq.check import check_exports, check_with_coq
from verify.coq.compiler import Compiler
from verify.reading.plain.parser import parse_statement

REALS = (
    "Axioms:\nClassical_Prop.classic : forall P : Prop, P \\/ ~ P\nUint63.add_spec\n  : forall x y, x = y\n"
)
WRITE_RESULT = 'for last; do :; done; : > "${last}o"'


@pytest.fixture(scope="module")
def honest(decided):
    return decided("honest", "x < x + 1")


def export(result, name):
    (made,) = project.exports([(replace(result.claim, id=name, file=name), result.certificate)])
    return made


def edited(made, part, old, new):
    assert old in getattr(made, part)
    return replace(made, **{part: getattr(made, part).replace(old, new)})


def test_a_false_statement_fails(coq, honest, decided):
    stronger = decided("stronger", "x < x + 0").claim
    claims = [
        edited(export(honest, "misprinted"), "theorem", "x < x + 1", "x > x + 1"),
        project.exports([(stronger, honest.certificate)])[0],
        project.exports([(honest.claim, honest.certificate)])[0],
    ]
    problems, _ = check_exports(claims, 1, 120, None)
    assert set(problems) == {"misprinted", "stronger"}
    assert "expected to have type" in problems["misprinted"]
    assert "true = true" in problems["stronger"]


def test_an_admitted_step_and_an_added_axiom_fail(coq, honest):
    cheat = "Axiom cheat : False. Lemma accepted"
    with_axiom = edited(export(honest, "assumed"), "certificate", "Lemma accepted", cheat)
    claims = [
        project.exports([(honest.claim, honest.certificate)])[0],
        edited(export(honest, "admitted"), "certificate", "by_computation. Qed.", "admit. Admitted."),
        edited(with_axiom, "certificate", "by_computation", "destruct cheat"),
    ]
    problems, _ = check_exports(claims, 1, 120, None)
    assert set(problems) == {"admitted", "assumed"}
    assert problems["admitted"].endswith("admitted.accepted")
    assert problems["assumed"].endswith("assumed.cheat")


def test_only_changed_files_are_compiled_again(coq, honest):
    assert check_with_coq([honest]).claims["honest"].status == "checked"
    again = check_with_coq([honest])
    assert (again.claims["honest"].status, again.compiled) == ("checked", ())
    changed = replace(honest, subject=replace(honest.claim, statement=parse_statement("x < x - 1")))
    report = check_with_coq([changed])
    assert (report.claims["honest"].status, report.compiled) == ("failed", ("Certificates/claims_1.v",))


@pytest.mark.parametrize(
    ("output", "words"),
    [
        ("", "did not list"),
        (REALS + "mine : False\n", "mine"),
        (REALS + "fake.Uint63.add_spec\n  : False\n", "fake.Uint63.add_spec"),
        (REALS + "fake.Corelib.Uint63Axioms.add_spec : False\n", "fake.Corelib"),
        (REALS + "Stdlib.Logic.ProofIrrelevance.proof_irrelevance : False\n", "proof_irrelevance"),
        (REALS + "loop is assumed to be guarded.\n", "loop"),
    ],
)
def test_foreign_assumptions_are_named(output, words):
    assert objection(REALS) == ""
    assert words in objection(output)


def test_the_axioms_names_in_rocq_9():
    names = [
        "Uint63Axioms.of_to_Z",
        "Corelib.Floats.FloatAxioms.add_spec",
        "Stdlib.Logic.Classical_Prop.classic",
    ]
    assert objection("Axioms:\n" + "".join(f"{name} : x\n" for name in names)) == ""


def stand_in(folder, script):
    """A program in the place of coqc."""
    path = folder / "coqc"
    path.write_text(f'#!/bin/sh\n[ "$1" = -where ] && exit\n{script}\n')
    path.chmod(0o755)
    return str(path)


@pytest.mark.parametrize("hang", ["exec sleep 600", "while :; do :; done"])
def test_a_hung_coqc_is_ended(tmp_path, hang):
    coqc = stand_in(tmp_path, f"echo $$ > {tmp_path}/pid; {hang}")
    with Compiler(coqc, tmp_path / "cache", 1) as compiler:
        assert "ended after 1 s" in compiler.compile("A.v", "", []).problem
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


def test_a_silent_coqc_checks_nothing(tmp_path, monkeypatch, honest):
    stand_in(tmp_path, WRITE_RESULT)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert check_with_coq([honest], cache=tmp_path / "cache").claims["honest"].status == "failed"


def test_rocq_is_run_as_rocq_compile(tmp_path, monkeypatch, honest):
    """Simulated: the stand-in answers as Rocq 9 is documented to."""
    answer = "honest.accepted\\nhonest.honest\\nAxioms:\\nUint63Axioms.add_spec : x\\n"
    script = f'[ "$1" = compile ] || exit 1; [ "$2" = -where ] && exit; {WRITE_RESULT}; printf "{answer}"'
    os.rename(stand_in(tmp_path, script), tmp_path / "rocq")
    monkeypatch.setenv("PATH", str(tmp_path))
    assert check_with_coq([honest], cache=tmp_path / "cache").claims["honest"].status == "checked"


def test_an_installation_that_cannot_build_the_library_blames_no_proof(tmp_path, monkeypatch, honest):
    stand_in(tmp_path, "echo 'Error: The field mag_correct is missing.' >&2; exit 1")
    monkeypatch.setenv("PATH", str(tmp_path))
    report = check_with_coq([honest], cache=tmp_path / "cache")
    assert report.claims["honest"].status == "not run"
    assert "mag_correct" in report.claims["honest"].reason and "cannot build the library" in report.missing


def test_a_short_time_limit_does_not_hold_for_the_library(tmp_path, monkeypatch, honest):
    stand_in(tmp_path, f'{WRITE_RESULT}; case "$last" in */Meaning.v|Cert*) sleep 0.5; esac')
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    entry = check_with_coq([honest], seconds=0.2, cache=tmp_path / "cache").claims["honest"]
    assert (entry.status, entry.reason) == ("failed", "coqc was ended after 0.2 s without progress")


def test_a_hung_coqc_is_ended_on_a_simulated_windows(tmp_path, monkeypatch):
    monkeypatch.delattr("os.killpg")
    monkeypatch.delattr("signal.SIGKILL")
    monkeypatch.setattr("subprocess.Popen.kill", lambda process: os.kill(process.pid, 9))
    monkeypatch.setattr("verify.coq.installation.resource", None)
    with Compiler(stand_in(tmp_path, "exec sleep 600"), tmp_path / "cache", 0.3) as compiler:
        assert "ended after 0.3 s" in compiler.compile("A.v", "", []).problem


def test_a_damaged_cache_entry_is_not_used(tmp_path):
    coqc, cache = stand_in(tmp_path, "echo compiled > A.vo"), tmp_path / "cache"
    with Compiler(coqc, cache, 60) as compiler:
        for _ in range(2):
            compiler.compile("A.v", "", [])
        assert compiler.compiled == ["A.v"]
        (entry,) = cache.iterdir()
        entry.write_bytes(entry.read_bytes()[:-1])
        compiler.compile("A.v", "", [])
        assert compiler.compiled == ["A.v", "A.v"]
