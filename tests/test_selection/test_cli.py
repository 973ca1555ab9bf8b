import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner

import selection
from selection.cli import ALGORITHMS, main

FLIGHTS = Path(__file__).parents[2] / "examples" / "flights-by-destination.csv"
COUNTS = {name: int(count) for name, count in list(csv.reader(FLIGHTS.read_text().splitlines()))[1:]}


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_pick_names_a_busy_destination(algorithm):
    result = run("pick", FLIGHTS, "--maximize", "--rho", 0.01, "--algorithm", algorithm, "--seed", 0)
    assert result.stdout in ("ORD\n", "ATL\n")
    assert "not private" in result.stderr


def test_three_runs_says_what_it_is_and_agrees_with_python():
    for seed in range(5):
        result = run("pick", FLIGHTS, "--rho", "1e-6", "--algorithm", "three_runs", "--seed", seed)
        assert result.stdout == f"{selection.three_runs(COUNTS, 1e-6, seed=seed)}\n"
        assert "a result of theory" in result.stderr


def test_pick_agrees_with_python_in_any_row_order():
    header, *rows = FLIGHTS.read_text().splitlines()
    for seed in range(10):
        expected = selection.bintree(COUNTS, 1e-6, seed=seed, maximize=True, sensitivity=2)
        for ordered in (rows, rows[::-1]):
            options = ("--maximize", "--rho", "1e-6", "--sensitivity", 2, "--seed", seed)
            assert run("pick", "-", *options, stdin="\n".join([header, *ordered])).stdout == f"{expected}\n"


def test_picks_json_holds_only_public_facts():
    result = run("pick", "-", "--rho", "1/2", "--json", stdin="name,loss\nNA,0\nb,12345\n")
    assert result.stderr == ""
    assert json.loads(result.stdout) == {
        "label": "NA",
        "algorithm": "bintree",
        "rho": 0.5,
        "sensitivity": 1,
        "maximize": False,
        "candidates": 2,
        "private": True,
    }


def test_an_array_gives_a_position(tmp_path):
    np.save(tmp_path / "losses.npy", [900, 900, 0])
    assert run("pick", tmp_path / "losses.npy", "--rho", 1).stdout == "2\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        *((("pick", FLIGHTS, "--rho", rho), "--rho") for rho in ("0", "-1", "nan", "inf", "1e999", "x")),
        (("pick", FLIGHTS), "--rho"),
        (("pick", FLIGHTS, "--rho", 1, "--sensitivity", 0), "--sensitivity"),
        (("pick", FLIGHTS, "--rho", 1, "--seed", -1), "seed"),
        (("pick", FLIGHTS, "--rho", 1, "--loss", "seats"), "'destination', 'flights'"),
        (("pick", FLIGHTS, "--rho", 1, "--loss", "destination"), "line 2: the loss 'ORD'"),
        (("pick", FLIGHTS, "--rho", 1, "--loss", "flights", "--label", 2), "both name"),
        (("pick", FLIGHTS, "--rho", 1, "--encoding", "hex"), "--encoding"),
        (("pick", FLIGHTS, "--rho", 1, "--separator", "ab"), "--separator"),
        (("pick", "absent.csv", "--rho", 1), "absent.csv: No such file"),
        (("pick", FLIGHTS.parent, "--rho", 1), "directory"),
        (("compare", FLIGHTS, "--rho", 1, "--plot", "plot.doc"), ".png"),
        (("compare", FLIGHTS, "--rho", 1, "--plot", "absent/plot.png"), "does not exist"),
    ],
)
def test_bad_input_exits_with_2(arguments, message):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_compare_reports_errors_in_the_users_units():
    result = run("compare", FLIGHTS, "--maximize", "--rho", 0.004, "--sensitivity", 2, "--json")
    document = json.loads(result.stdout)
    by_name = {entry["algorithm"]: entry for entry in document["algorithms"]}
    chance = selection.bintree_distribution(COUNTS, 0.001, maximize=True)
    error = sum(chance[name] * (COUNTS["ORD"] - count) for name, count in COUNTS.items())
    assert document["private"] is False
    assert list(by_name) == ["bintree", "recurgap", "combined", "exponential", "query_all", "three_runs"]
    assert by_name["bintree"]["expected_error"] == pytest.approx(error)
    assert by_name["bintree"]["probability_best"] == pytest.approx(chance["ORD"])
    assert by_name["bintree"]["error_95"] == COUNTS["ORD"] - COUNTS["ATL"]


@pytest.mark.parametrize("table", ["a,1\n", "a,1\nb,2\nc,9\n", "a,-1.7e308\nb,1.7e308\n"])
@pytest.mark.filterwarnings("error")
def test_compare_plots_and_says_that_it_is_not_private(table, tmp_path):
    result = run("compare", "-", "--rho", 1, "--plot", tmp_path / "plot.svg", stdin=table)
    assert "not private" in result.stdout
    assert "nan" not in result.stdout
    assert "not private" in (tmp_path / "plot.svg").read_text()
    assert [path.name for path in tmp_path.iterdir()] == ["plot.svg"]


def test_compare_refuses_errors_that_it_cannot_state():
    result = run("compare", "-", "--rho", "1e-20", "--sensitivity", "1e300", stdin="a,0\nb,1e305\n")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "1e300" in result.stderr


def test_a_label_survives_an_ascii_terminal_and_no_heavy_library_loads(tmp_path):
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "selection", "pick", "-", "--rho", "1"],
        input="city,loss\nZürich,0\n".encode(),
        capture_output=True,
        cwd=tmp_path,
        env={**os.environ, "PYTHONIOENCODING": "ascii"},
    )
    assert result.stdout == b"Z\\xfcrich\n"
    loaded = {line.rpartition("|")[2].strip() for line in result.stderr.decode().splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"matplotlib", "pandas", "scipy", "sympy", "verify"}
