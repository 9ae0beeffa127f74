"""No stream, disk or clock keeps an ad on, or makes a run look whole."""

import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from threading import Event

import pytest

from adapters.mock.graph import Fault
from auditor.campaign import timetable, unfailing
from auditor.campaign.run import launch_audit, poll_audit
from auditor.campaign.stop import stop_audit
from auditor.errors import ClockError
from auditor.platform import Clock, ClockCheck
from auditor.progress import Progress
from auditor.store.database import read_history
from tests.audits import agree
from tests.meta.accidents import STREAMS, command, full_disk
from tests.meta.account import ADS

pytestmark = pytest.mark.usefixtures("quick_audits")


@pytest.fixture
def running(account):
    launch_audit(account.folder, approve=agree)
    account.wait(1)
    account.campaign = account.live("campaign")[0]["id"]
    return account


def switch_on_with_one_retry_due(account):
    account.wait(0.1)
    account.server.tamper(account.campaign, status="ACTIVE")
    faults = [Fault(kind="bad_gateway")]
    account.server.hook = lambda call: faults.pop() if faults and call.label == "POST campaign" else None
    assert account.on
    return faults


def faults_of(account):
    history = read_history(account.folder)
    return {(fault := history.fault(pair)) and fault.kind for pair in history.plan.pairs}


def test_stop_pauses_whatever_its_streams_do(running, monkeypatch):
    for streams in STREAMS:
        due = switch_on_with_one_retry_due(running)
        assert (command("stop", running.folder.path, streams=streams)[0], running.on, due) == (0, 0, []), streams

    class Blocked(Progress):
        def note(self, message):
            read.wait()

    read = Event()
    monkeypatch.setattr(unfailing, "_PATIENCE_SECONDS", 0.01)
    due = switch_on_with_one_retry_due(running)
    stop_audit(running.folder, progress=Blocked())
    read.set()
    assert (running.on, due) == (0, [])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("redirection", [">/dev/full 2>&1", ">&- 2>&-"])
def test_forgiven_streams_do_not_fail_the_process_at_its_exit(redirection):
    program = (
        "import runpy, sys; forgive = runpy.run_path('auditor/cli/streams.py')['forgive']; "
        "forgive('stdout'); forgive('stderr'); print('out'); print('err', file=sys.stderr)"
    )
    shell = ["sh", "-c", f'"$0" -c "$1" {redirection}', sys.executable, program]
    assert subprocess.run(shell, cwd=Path(__file__).parents[2], check=False).returncode == 0


def test_a_full_disk_leaves_no_ad_running_alone(running):
    running.server.tamper(running.live("adset")[0]["id"], status="PAUSED")
    saved = running.folder.database.read_bytes()
    for words, after, lost in [
        (["poll", "--once"], 0, False),
        (["poll", "--once"], 6, False),
        (["poll", "--once"], 0, True),
        (["run", "--yes"], 0, False),
        (["teardown", "--yes"], 0, False),
    ]:
        running.folder.database.write_bytes(saved)
        if lost:
            running.folder.database.unlink()
        running.wait(0.1)
        running.server.tamper(running.campaign, status="ACTIVE")
        with full_disk(after):
            status, printed = command(*words, running.folder.path)
        assert (status, running.on, "disk" in printed) == (1, 0, True), (words, after, lost)
    poll_audit(running.folder, once=True)
    assert faults_of(running) == {"interrupted"}


def test_a_full_disk_pauses_no_healthy_ad(running):
    with full_disk():
        status, printed = command("poll", "--once", running.folder.path)
    assert (status, running.on, "still switched on" in printed) == (1, ADS, True)
    assert faults_of(running) == {None}


@pytest.mark.parametrize(("hours", "words"), [(48, "48 hours ahead of"), (-0.5, "30 minutes behind")])
def test_a_wrong_clock_stops_everything_but_stop(running, hours, words):
    running.server.configure(clock_ahead_hours=hours)
    for each in (["run", "--yes"], ["poll", "--once"]):
        status, printed = command(*each, running.folder.path)
        assert (status, words in printed, running.on) == (1, True, ADS)
    assert not read_history(running.folder).polls
    assert (command("stop", running.folder.path)[0], running.on) == (0, 0)
    assert faults_of(running) == {"stop-requested"}
    assert command("teardown", running.folder.path, "--yes")[0] == 1
    assert len(running.live("ad")) == ADS


def test_a_clock_that_is_set_back_between_polls_is_noticed_at_once(running, monkeypatch):
    class SettingBack(Progress):
        @contextmanager
        def task(self, description, *, total=None):
            yield tick

    def tick(done):
        ticks.append(done)
        running.server.configure(clock_ahead_hours=-48)
        if len(ticks) > 3:
            raise KeyboardInterrupt

    ticks = []
    monkeypatch.setattr(Clock, "simulated", False)
    monkeypatch.setattr(timetable, "_HEARTBEAT", timedelta())
    with pytest.raises(ClockError, match="48 hours behind"):
        poll_audit(running.folder, once=False, progress=SettingBack())


@pytest.mark.parametrize(("stated", "error"), [(-6, 6), (-5, 0), (9, 0), (15, 0), (16, -6)])
def test_a_slow_reply_is_no_wrong_clock(stated, error):
    def at(minutes):
        return datetime(2026, 1, 1, tzinfo=UTC) + timedelta(minutes=minutes)

    check = ClockCheck()
    check.compare(at(stated), sent=at(0), received=at(10))
    assert check.error == timedelta(minutes=error)
