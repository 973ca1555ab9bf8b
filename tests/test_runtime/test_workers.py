import faulthandler
import multiprocessing
import os
import signal
import sys
import time

import flint
import pytest

from verify.runtime import workers
from verify.runtime.jobs import MEMORY_BYTES
from verify.runtime.workers import Failure, Job, run_jobs


def stay_in_a_library_call():
    with flint.ctx.workprec(10**7):
        return str(flint.arb(3).zeta())


def hoard():
    return len(bytearray(2 * MEMORY_BYTES))


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def meet(folder, mine, other):
    (folder / mine).touch()
    while not (folder / other).exists():
        time.sleep(0.01)
    return os.getpid()


@pytest.mark.parametrize(
    ("job", "reason"),
    [
        (Job(stay_in_a_library_call, (), 0.3), "time limit of 0.3 s"),
        (Job(hoard, (), 30), "MB of memory"),
        (Job(die, (), 30), "its process died"),
        (Job(divmod, (1, 0), 30), "ZeroDivisionError"),
    ],
)
def test_a_failed_job_does_not_harm_the_next(job, reason):
    failure, value = run_jobs([job, Job(abs, (-2,), 30)], workers=1)
    assert isinstance(failure, Failure)
    assert reason in failure.reason
    assert value == 2


def test_jobs_run_side_by_side(tmp_path):
    pids = run_jobs([Job(meet, (tmp_path, "a", "b"), 30), Job(meet, (tmp_path, "b", "a"), 30)], workers=2)
    assert len({*pids, os.getpid()}) == 3
    for pid in pids:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_workers_are_reused_and_values_keep_their_order():
    assert run_jobs([Job(abs, (-n,), 30) for n in range(1000)], workers=2) == list(range(1000))
    assert len(set(run_jobs([Job(os.getpid, (), 30)] * 50, workers=2))) <= 2


def test_without_fork(monkeypatch):
    monkeypatch.setattr(workers, "START_METHOD", "spawn")
    assert run_jobs([Job(abs, (-2,), 30)]) == [2]


def test_a_caller_may_have_a_faulthandler_timer_running():
    faulthandler.dump_traceback_later(1000, file=sys.__stderr__)
    try:
        assert run_jobs([Job(abs, (-1,), 20)]) == [1]
    finally:
        faulthandler.cancel_dump_traceback_later()


def test_deferred_jobs_give_way_to_submitted_ones_and_keep_their_limits():
    with workers.Pool(1) as pool:
        late, endless = pool.defer([Job(time.monotonic, (), 60), Job(time.sleep, (600,), 0.1)])
        (early,) = run_jobs([Job(time.monotonic, (), 60)], pool)
        assert not late.is_done
        assert pool.value_of(endless) == Failure("it reached the time limit of 0.1 s")
        assert pool.value_of(late) >= early
        assert run_jobs([Job(abs, (-1,), 60)], pool) == [1]


def test_deferred_jobs_can_go_ahead_of_earlier_ones():
    with workers.Pool(1) as pool:
        (last,) = pool.defer([Job(abs, (-3,), 60)])
        first, second = pool.defer([Job(abs, (-1,), 60), Job(abs, (-2,), 60)], first=True)
        assert (pool.value_of(first), second.is_done, last.is_done) == (1, False, False)
        assert (pool.value_of(second), last.is_done) == (2, False)


def test_a_deferred_job_fills_a_free_worker_and_holds_up_nothing():
    with workers.Pool(2) as pool:
        pool.defer([Job(time.sleep, (600,), 600)])
        assert run_jobs([Job(abs, (-1,), 60)], pool) == [1]
        assert len(multiprocessing.active_children()) == 2
