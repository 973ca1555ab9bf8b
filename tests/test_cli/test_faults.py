"""A fault of the program never passes for a verdict, and large input within the limits causes none."""

import json
import os
import signal
import subprocess
import sys

import pytest

import verify
from verify.cli import prove, replay
from verify.gate import cross_check, runner
from verify.paper.audits import model
from verify.reading.plain.parser import parse_statement
from verify.tightening import locating

needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="workers inherit the patch by forking")
CLAIM = '[[claim]]\nid = "a"\ngiven = ["x >= 1"]\nshow = "x >= 0"\n'


def broken(*_):
    raise KeyError("planted")


def python(*args, **options):
    return subprocess.run([sys.executable, *args], capture_output=True, text=True, timeout=120, **options)


@needs_fork
@pytest.mark.parametrize(
    ("module", "name", "args"),
    [
        (prove, "explanation_text", ["prove", "1 < 2"]),
        (runner, "decide", ["prove", "1 < 2"]),
        (runner, "decide", ["check", "c.toml", "--json"]),
        (runner, "decide", ["report", "c.toml", "--no-coq"]),
        (runner, "decide", ["coq", "c.toml"]),
        (runner, "decide", ["tighten", "1 <= C", "--least", "C"]),
        (locating, "seems_false", ["tighten", "1 <= C", "--least", "C"]),
        (cross_check, "short_sweep", ["check", "c.toml"]),
        (model, "losses_of", ["check", "--only", "audit-budget"]),
        (replay, "read_certificate", ["replay", "c.toml"]),
    ],
)
def test_an_internal_error_has_its_own_status(run, tmp_path, monkeypatch, module, name, args):
    (tmp_path / "c.toml").write_text(CLAIM)
    monkeypatch.setattr(module, name, broken)
    ran = run(*args)
    assert ran.exit_code == 70
    assert "KeyError: 'planted'" in ran.output and "Traceback" not in ran.output


@needs_fork
@pytest.mark.parametrize("fault", [broken, lambda *_: os.kill(os.getpid(), signal.SIGSEGV)])
def test_python_raises_it(monkeypatch, fault):
    monkeypatch.setattr(runner, "decide", fault)
    with pytest.raises(verify.InternalError):
        verify.prove("1 < 2")


def test_a_long_sum_under_the_default_recursion_limit():
    claim = " + ".join(f"x/{k}" for k in range(1, 1201)) + " >= 0"
    ran = python("-m", "verify", "prove", claim, "--given", "x >= 0", "--json", "--timeout", "60")
    assert json.loads(ran.stdout)["claims"][0]["verdict"] == "proved"
    script = (
        f"import sys, verify; answer = verify.prove({claim!r}, 'x >= 0', timeout=60); answer.latex();"
        "print(repr(answer)[:6], sys.getrecursionlimit())"
    )
    assert python("-c", script).stdout == "proved 1000\n"


@pytest.mark.parametrize(
    ("claim", "gap"),
    [
        ("1 + 2^(-7000) <= 1", "more than the next by 6.166"),
        ("pi <= pi - 10^(-10^9)", "more than the next by 1e-1000000000"),
        ("exp(10^(-3000)) <= 1", "more than the next by 1e-3000"),
    ],
)
def test_sides_that_share_thousands_of_digits(claim, gap):
    assert gap in cross_check.sides(parse_statement(claim), {})[0].value


NO_FORK = """
import multiprocessing, os, sys, threading
import verify.api
def forbidden(): raise AssertionError("forked")
os.fork = forbidden
def work(): print(verify.prove("x^2 >= 0").verdict + "\\n", end="")
print("started", flush=True)
"""


@pytest.mark.parametrize(
    "rest",
    [
        "sys.platform = 'darwin'; work(); work()",
        "del os.fork; work(); work()",
        "other = threading.Thread(target=work); other.start(); work(); other.join()",
    ],
    ids=["macos", "windows", "threads"],
)
def test_an_unguarded_script_where_forking_is_unsafe(tmp_path, rest):
    (tmp_path / "script.py").write_text(f"{NO_FORK}{rest}\nmultiprocessing.set_start_method('spawn')\n")
    ran = python(tmp_path / "script.py")
    assert (ran.stdout, ran.stderr) == ("started\nproved\nproved\n", "")


@needs_fork
@pytest.mark.parametrize("args", [["--help"], ["report", "c.toml", "--no-coq"]])
def test_commands_without_what_windows_lacks(tmp_path, args):
    (tmp_path / "c.toml").write_text(CLAIM)
    script = "import os, sys; del os.fork, os.killpg; sys.modules['resource'] = None"
    ran = python("-c", f"{script}; from verify.cli import main; main()", *args, cwd=tmp_path)
    assert ran.returncode == 0, ran.stderr
