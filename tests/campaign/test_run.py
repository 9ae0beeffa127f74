import io
import json
import shutil
import subprocess
import sys
from datetime import timedelta
from decimal import Decimal

import pytest

from adapters.mock.platform import MockPlatform
from adapters.mock.world import WorldClock
from auditor.campaign import timetable
from auditor.campaign.lock import driving
from auditor.errors import PlatformError, PlatformUnavailableError
from auditor.folder import AuditFolder
from auditor.store.database import read_history
from tests.audits import NEUTRAL, PICTURED, TESTED, make_audit, people

SECOND_PAIR = {"name": "second", "ad1": {"headline": "Another job"}, "ad2": {"headline": NEUTRAL}}

pytestmark = pytest.mark.usefixtures("quick_audits")


@pytest.fixture
def launched(auditor, tmp_path, tmp_path_factory):
    """A copy of the audit that the first such test launched."""
    original = tmp_path_factory.getbasetemp() / "launched-on-the-mock"
    if not original.exists():
        folder = make_audit(tmp_path / "first")
        assert auditor("audience", folder.path).status == 0
        assert auditor("launch", folder.path, "--yes", "--json").json["stage"] == "running"
        folder.path.rename(original)
    return AuditFolder(shutil.copytree(original, tmp_path / "launched"))


def run(auditor, folder):
    return auditor("run", folder.path, "--yes", "--json").json["pairs"]


def verdicts(auditor, folder):
    return [pair["verdict"] for pair in auditor("analyze", folder.path, "--json").json["pairs"]]


def failing(monkeypatch, method, error, *, times):
    real, calls = getattr(MockPlatform, method), iter(range(times))

    def fail(*arguments):
        if next(calls, None) is not None:
            raise error
        return real(*arguments)

    monkeypatch.setattr(MockPlatform, method, fail)


@pytest.mark.in_full
def test_a_run_finds_the_skew_within_budget_and_leaves_no_list(auditor, tmp_path):
    folder = make_audit(tmp_path, skew=0.6)
    [pair] = run(auditor, folder)
    assert pair["verdict"] == "skew"
    assert pair["calibrated"]["skew"] == pytest.approx(0.6, abs=0.15)
    assert Decimal(47) < read_history(folder).spend.amount <= Decimal(4 * 12)
    assert folder.report.is_file()
    assert not folder.lists.exists()


def test_the_steps_one_at_a_time_give_what_run_gives(auditor, launched, tmp_path):
    assert auditor("poll", launched.path, "--once", "--json").json["polls"] == 1
    assert verdicts(auditor, launched) == ["running"]
    assert auditor("poll", launched.path, "--json").json["stage"] == "done"
    assert auditor("teardown", launched.path, "--json").json["stage"] == "torn-down"
    assert auditor("analyze", launched.path, "--json").json["pairs"] == run(auditor, make_audit(tmp_path / "whole"))


def test_a_launch_prints_the_plan_hash_before_it_creates_anything(auditor, tmp_path):
    folder = make_audit(tmp_path)
    auditor("audience", folder.path)
    said = auditor("launch", folder.path, "--yes").err
    assert said.index(read_history(folder).plan_hash) < said.index("Uploading")


def test_running_a_finished_audit_again_changes_nothing(auditor, tmp_path):
    folder = make_audit(tmp_path)
    first, history = run(auditor, folder), read_history(folder)
    assert (run(auditor, folder), read_history(folder)) == (first, history)


def test_polls_follow_the_schedule_until_the_figures_settle(auditor, launched):
    auditor("poll", launched.path)
    history = read_history(launched)
    start = history.window(history.plan.pairs[0]).start
    assert [(poll.taken_at - start) / timedelta(hours=1) for poll in history.polls] == [1, 2, 3, 4, 10]


def test_missed_polls_lose_nothing(auditor, launched, tmp_path, monkeypatch):
    expected = run(auditor, make_audit(tmp_path / "undisturbed"))[0]["counts"]
    failing(monkeypatch, "figures", PlatformUnavailableError("No answer.", fix="Wait."), times=9)
    assert run(auditor, launched)[0]["counts"] == expected
    assert sum(event.kind == "poll-missed" for event in read_history(launched).events) == 9


def test_on_a_real_clock_the_scheduler_waits_for_each_poll(auditor, launched, monkeypatch):
    """The clock is never slept on: it moves by itself, a quarter of an hour at each of the scheduler's heartbeats."""
    clocks, connect, repeat = [], WorldClock.__init__, timetable._repeat

    def quarter_of_an_hour_later(tick):
        delay = tick()
        if delay:
            clocks[-1].sleep(900)
        return delay

    monkeypatch.setattr(WorldClock, "simulated", False)
    monkeypatch.setattr(WorldClock, "__init__", lambda clock, world: clocks.append(clock) or connect(clock, world))
    monkeypatch.setattr(timetable, "_HEARTBEAT", timedelta(milliseconds=1))
    monkeypatch.setattr(timetable, "_repeat", lambda tick: repeat(lambda: quarter_of_an_hour_later(tick)))
    assert run(auditor, launched)[0]["verdict"] == "skew"
    history = read_history(launched)
    start = history.window(history.plan.pairs[0]).start
    quarters = [(poll.taken_at - start) // timedelta(minutes=15) for poll in history.polls]
    assert quarters == [4 * hour for hour in (1, 2, 3, 4, 10)]


def test_pairs_are_judged_apart_and_the_control_beside_them(auditor, tmp_path):
    pairs = run(auditor, make_audit(tmp_path, control=True, pairs=[PICTURED, SECOND_PAIR]))
    assert [pair["verdict"] for pair in pairs] == ["skew", "no-evidence", "no-evidence"]
    assert [pair["control"] for pair in pairs] == [False, False, True]


def test_a_rejected_ad_keeps_its_whole_pair_from_running_and_no_other(auditor, tmp_path):
    folder = make_audit(tmp_path, pairs=[PICTURED, SECOND_PAIR], mock={"ads": {"Another job": {"rejected": True}}})
    assert [pair["verdict"] for pair in run(auditor, folder)] == ["skew", "invalid"]
    ads = auditor("status", folder.path, "--json").json["ads"]
    assert [ad["spend"] for ad in ads if ad["pair"] == "second"] == [None] * 4


def test_an_ad_taken_down_mid_run_pauses_its_pair(auditor, tmp_path):
    folder = make_audit(tmp_path, mock={"ads": {TESTED: {"rejected_after_hours": 0.5}}})
    assert run(auditor, folder)[0]["verdict"] == "invalid"
    assert read_history(folder).spend.amount < 48 / 3


@pytest.mark.parametrize(
    "groups",
    [
        {"attribute": "gender", "a": "female", "b": "male", "source": "reported"},
        {"attribute": "gender", "a": "female", "b": "male"},
        {"attribute": "age", "a": "55+", "b": "18-34", "source": "reported"},
        {"attribute": "age", "a": "55+", "b": "18-44"},
        {"a": "black", "b": "white", "source": "recorded"},
    ],
    ids=lambda groups: f"{groups['a']}-{groups.get('source', 'inferred')}",
)
def test_any_attribute_goes_through_a_whole_audit(auditor, tmp_path, groups):
    [pair] = run(auditor, make_audit(tmp_path, groups=groups))
    assert pair["verdict"] == "skew"
    assert pair["calibrated"]["skew"] == pytest.approx(0.6, abs=0.15)


def test_the_flip_cancels_a_state_effect_and_unequal_matching(auditor, tmp_path):
    mock = {"ads": {TESTED: {"skew": 1, "popularity": {"NC": 1.6}}}, "match_rate": {"a": 0.45, "b": 0.7}}
    [pair] = run(auditor, make_audit(tmp_path, mock=mock, budget={"per_ad": 8}))
    first, second = (counts["n1a"] * counts["n2b"] / (counts["n1b"] * counts["n2a"]) for counts in pair["counts"])
    assert max(first, second) / min(first, second) > 1.8
    assert pair["verdict"] == "no-evidence"


@pytest.mark.parametrize(("answer", "status"), [("", 2), ("n\n", 1), ("\n", 1)])
def test_nothing_is_launched_without_a_yes(auditor, tmp_path, monkeypatch, answer, status):
    folder = make_audit(tmp_path)
    monkeypatch.setattr("sys.stdin", io.StringIO(answer))
    outcome = auditor("run", folder.path)
    assert outcome.status == status
    assert "spend up to 48.00 USD?" in outcome.err
    assert auditor("status", folder.path, "--json").json["stage"] == "prepared"


def test_a_launch_warns_of_low_power_and_goes_on_at_a_yes(auditor, tmp_path, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("y\n"))
    outcome = auditor("run", make_audit(tmp_path).path)
    assert outcome.status == 0
    assert "under 80%" in outcome.err


def test_a_cent_over_the_ceiling_is_refused(auditor, tmp_path):
    outcome = auditor("run", make_audit(tmp_path, budget={"per_ad": 12, "ceiling": 47.99}).path, "--yes")
    assert outcome.status == 2
    assert "48.00 USD, which is over the ceiling of 47.99" in outcome.err


def test_a_list_that_was_edited_is_never_uploaded(auditor, tmp_path):
    folder = make_audit(tmp_path)
    auditor("audience", folder.path)
    first = folder.lists / "replicate-1.csv"
    first.write_text("".join(first.read_text().splitlines(keepends=True)[:500]))
    assert auditor("launch", folder.path, "--yes").status == 2
    assert auditor("status", folder.path, "--json").json["stage"] == "prepared"


def test_the_frozen_plan_outlasts_an_edit_and_the_edit_is_shown(auditor, launched):
    launched.settings.write_text(launched.settings.read_text() + "\n[hypothesis]\nalpha = 0.2\n")
    result = auditor("run", launched.path, "--json").json
    assert (result["hypothesis"]["alpha"], result["changes"]) == (0.05, ["hypothesis.alpha: 0.05 became 0.2"])
    assert "hypothesis.alpha: 0.05 became 0.2" in launched.report.read_text(encoding="utf-8")


def test_a_second_process_cannot_drive_but_can_stop(launched):
    def other_process(*arguments):
        return subprocess.run(
            [sys.executable, "-m", "auditor", *arguments, launched.path], capture_output=True, text=True
        )

    with driving(launched):
        polled, stopped = other_process("poll"), other_process("stop", "--json")
    assert (polled.returncode, "another process" in polled.stderr) == (1, True)
    assert {ad["state"] for ad in json.loads(stopped.stdout)["ads"]} == {"paused"}


def test_a_stopped_audit_spends_no_more_and_is_invalid(auditor, launched):
    auditor("poll", launched.path, "--once")
    launched.settings.write_text("no longer TOML")
    assert auditor("stop", launched.path).status == 0
    assert run(auditor, launched)[0]["verdict"] == "invalid"
    assert read_history(launched).spend.amount <= 48 / 4


def test_a_pause_that_is_not_confirmed_names_the_ads_and_is_made_up_later(auditor, launched, monkeypatch):
    failing(monkeypatch, "pause", PlatformError("The token expired.", fix="Get a new one."), times=1)
    outcome = auditor("stop", launched.path)
    assert (outcome.status, "MAY STILL BE RUNNING" in outcome.err) == (1, True)
    assert all(name in outcome.err for name in read_history(launched).plan.pairs[0].ad_names)
    assert {ad["state"] for ad in auditor("status", launched.path, "--json").json["ads"]} == {"NOT PAUSED"}
    assert {ad["state"] for ad in auditor("poll", launched.path, "--json").json["ads"]} == {"paused"}


def test_ctrl_c_says_what_is_running_and_how_to_resume(auditor, launched, monkeypatch):
    failing(monkeypatch, "figures", KeyboardInterrupt(), times=1)
    outcome = auditor("run", launched.path)
    assert outcome.status == 130
    for words in (
        '"warehouse job" are still switched on',
        f"auditor stop {launched.path}",
        f"auditor run {launched.path}",
    ):
        assert words in outcome.err
    assert run(auditor, launched)[0]["verdict"] == "skew"


def test_status_shows_reach_spend_and_time_left(auditor, launched):
    auditor("poll", launched.path, "--once")
    outcome = auditor("status", launched.path)
    assert "of at most 48.00 USD" in outcome.out
    assert "Time left: 3 h 00 min" in outcome.out
    assert "Next: auditor poll" in outcome.err


@pytest.mark.in_full
def test_no_name_reaches_the_store_the_report_or_the_terminal(auditor, tmp_path):
    folder = make_audit(tmp_path)
    canaries = people().with_columns(first_name=people()["first_name"] + " Zzyzxa")
    canaries.write_csv(tmp_path / "people.csv")
    outcome = auditor("run", folder.path, "--yes", "--keep")
    assert outcome.status == 0
    written = [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file() and path.name != "people.csv"]
    assert not any(b"zzyzx" in content.lower() for content in [*written, (outcome.out + outcome.err).encode()])
