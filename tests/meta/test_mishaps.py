"""Mishaps on the user's own machine. The platform is the truth, and not audit.db."""

import io
import shutil
import sqlite3
import sys

import pytest
from sqlalchemy import Engine, event

from auditor.campaign.run import poll_audit, run_audit
from auditor.findings.audit import read_findings
from auditor.folder import AuditFolder
from tests.audits import agree
from tests.meta.account import ADS, PER_AD, WHOLE, account_of
from tests.meta.rig import KINDS

pytestmark = pytest.mark.usefixtures("quick_audits")


@pytest.fixture
def running(prepared, launched_once, tmp_path):
    with account_of(launched_once, tmp_path) as account:
        account.before = AuditFolder(prepared.path).database.read_bytes()
        assert (account.on, account.spend > 0) == (ADS, True)
        yield account


@pytest.fixture
def answers(monkeypatch):
    return lambda *lines: monkeypatch.setattr(sys, "stdin", io.StringIO("".join(f"{line}\n" for line in lines)))


def lose(account, how):
    if how == "deleted":
        account.folder.database.unlink()
    else:
        account.folder.database.write_bytes({"empty": b"", "older": account.before, "garbled": b"not SQLite" * 99}[how])


def outcomes(folder):
    return [result.outcome for result in read_findings(folder).analysis.pairs]


@pytest.mark.parametrize("how", ["deleted", "empty", "older", "garbled"])
def test_stop_finds_the_ads_without_the_database_and_without_waiting(auditor, running, how):
    lose(running, how)
    now = running.server.clock.now()
    assert auditor("stop", running.folder.path).status == 0
    assert (running.on, running.server.clock.now()) == (0, now)


@pytest.mark.parametrize("how", ["deleted", "older"])
def test_a_run_adopts_the_ads_that_its_database_has_lost(running, how):
    lose(running, how)
    run_audit(running.folder, approve=agree)
    assert [len(running.server.objects(kind)) for kind in KINDS] == WHOLE
    assert running.spend == ADS * PER_AD
    assert not any(map(running.live, KINDS))
    result = read_findings(running.folder).analysis.pairs[0]
    assert result.outcome not in ("invalid", "running")
    assert any("audit.db" in warning for warning in result.warnings)

    lose(running, how)
    run_audit(running.folder, approve=agree)
    assert [len(running.server.objects(kind)) for kind in KINDS] == WHOLE, "launched again after its teardown"


def test_teardown_finds_everything_without_the_database(auditor, running):
    lose(running, "deleted")
    assert auditor("teardown", running.folder.path, "--yes").status == 0
    assert not any(map(running.live, KINDS))


def test_with_the_identity_lost_too_nothing_is_done_on_a_guess(auditor, running, answers):
    lose(running, "older")
    running.folder.identity.unlink()
    path, name = running.folder.path, running.live("campaign")[0]["name"]
    for command in (["launch", "--yes"], ["stop", "--yes"], ["stop"]):
        answers("n")
        outcome = auditor(*command, path)
        assert (outcome.status, name in outcome.err, running.on) == (2, True, ADS)
    assert auditor("teardown", path, "--yes").status == 0
    assert [len(running.live(kind)) for kind in KINDS] == WHOLE

    answers("y")
    assert (auditor("stop", path).status, running.on) == (0, 0)
    answers("y", "y")
    assert auditor("teardown", path).status == 0
    assert not any(map(running.live, KINDS))


@pytest.mark.parametrize("code", [sqlite3.SQLITE_FULL, sqlite3.SQLITE_READONLY])
def test_stop_pauses_although_nothing_can_be_written(auditor, running, code):
    def refuse(connection, cursor, statement, *_):
        if statement.startswith(("INSERT", "BEGIN IMMEDIATE")):
            error = sqlite3.OperationalError("the disk is full or read-only")
            error.sqlite_errorcode = code
            raise error

    event.listen(Engine, "before_cursor_execute", refuse)
    try:
        outcome = auditor("stop", running.folder.path, "--json")
    finally:
        event.remove(Engine, "before_cursor_execute", refuse)
    assert (outcome.json["recorded"], running.on) == (False, 0)
    assert "could not be recorded" in outcome.err
    run_audit(running.folder, approve=agree)
    assert (running.on, outcomes(running.folder)) == (0, ["invalid", "invalid"])


def test_a_copy_set_to_the_mock_drives_nothing_but_can_stop_and_a_moved_folder_works(auditor, running, answers):
    copy = AuditFolder(shutil.copytree(running.folder.path, running.folder.path.with_name("copy")))
    text = copy.settings.read_text().replace('"meta"', '"mock"').replace("rehearsal = true", "")
    copy.settings.write_text(text)
    calls = len(running.server.calls)
    for command in (["run", "--yes"], ["launch", "--yes"], ["poll"], ["teardown", "--yes"], ["audience"]):
        outcome = auditor(*command, copy.path)
        assert (outcome.status, "For a fresh audit" in outcome.err) == (2, True), command
    answers("n")
    assert running.live("campaign")[0]["name"] in auditor("stop", copy.path).err
    assert (len(running.server.calls), running.on) == (calls, ADS)

    moved = running.folder.path.rename(running.folder.path.with_name("moved"))
    assert auditor("poll", moved, "--once").status == 0
    answers("y")
    assert (auditor("stop", copy.path).status, running.on) == (0, 0)


@pytest.mark.parametrize(("kind", "away", "lost"), [("campaign", 0, False), ("adset", 9, False), ("campaign", 9, True)])
def test_ads_that_a_person_paused_stay_off_and_are_no_full_run(running, kind, away, lost):
    paused = running.live(kind)[0]["id"]
    running.server.tamper(paused, status="PAUSED")
    running.wait(away)
    if lost:
        lose(running, "deleted")
    run_audit(running.folder, approve=agree)
    assert running.live(kind)[0]["status"] == "PAUSED"
    assert len(running.server.objects("adset")) == ADS
    assert outcomes(running.folder) == ["invalid", "invalid"]


def test_ads_that_a_person_paused_after_their_end_are_a_full_run(running):
    running.wait(5)
    running.server.tamper(running.live("campaign")[0]["id"], status="PAUSED")
    poll_audit(running.folder, once=False)
    assert "invalid" not in outcomes(running.folder)
