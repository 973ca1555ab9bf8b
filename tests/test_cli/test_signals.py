"""The real command in a process group of its own, ended while a worker is busy."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it finds the workers through /proc")

# The command, with a search that never ends.
SCRIPT = """
import signal, time, verify.cli, verify.gate.runner
signal.signal(signal.SIGINT, signal.default_int_handler)
verify.gate.runner.decide = lambda *_: time.sleep(600)
verify.cli.main()
"""


def processes_in(group):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, own_group = stat.read_text().rpartition(")")[2].split()[:3]
        except OSError:
            continue
        found += [stat] * (int(own_group) == group and state != "Z")
    return len(found)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def busy_report(tmp_path):
    (tmp_path / "claims.toml").write_text('[[claim]]\nid = "a"\nshow = "1 < 2"\n')
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports" / "report.html").write_text("earlier")
    command = [sys.executable, "-c", SCRIPT, "report", "claims.toml", "--timeout", "600"]
    with subprocess.Popen(
        command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, process_group=0
    ) as process:
        try:
            wait_until(lambda: processes_in(process.pid) > 1)
            yield process
        finally:
            process.kill()


def test_ctrl_c_leaves_the_earlier_report_and_no_worker(busy_report, tmp_path):
    os.killpg(busy_report.pid, signal.SIGINT)
    assert busy_report.wait(60) == 130
    assert busy_report.stderr.read() == "interrupted\n"
    assert processes_in(busy_report.pid) == 0
    assert [each.read_text() for each in (tmp_path / "reports").iterdir()] == ["earlier"]


def test_workers_end_when_the_command_is_killed(busy_report):
    busy_report.kill()
    wait_until(lambda: processes_in(busy_report.pid) == 0)
    assert busy_report.wait() == -signal.SIGKILL
