"""Whole audits through the SDK and the stand-in, with and without a recording."""

import gc
import gzip
import json
import logging
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from adapters.meta import ADAPTER
from auditor.campaign.recorder import read_log, recording_into
from auditor.campaign.run import run_audit
from auditor.errors import PlatformError
from auditor.findings.audit import read_findings
from auditor.folder import AuditFolder
from auditor.progress import SILENT
from auditor.replay.cassette import read_cassette
from auditor.replay.from_cassette import replay_cassette
from auditor.replay.to_cassette import recorded
from auditor.store.database import read_history
from tests.audits import agree, make_audit, people
from tests.meta.leaks import SECRETS, Transcript, cells, leaks, names, written
from tests.mock.worlds import sha

SHORT = {"hours": 2, "settle_hours": 14}
DIES_IN_A_POLL = """
import os, sys
from adapters.meta.wire import Wire
from auditor.cli import main

def dying_send(*arguments, send=Wire.send):
    reply = send(*arguments)
    if arguments[2].endswith("/insights"):
        os._exit(9)
    return reply

Wire.send = dying_send
main(sys.argv[1:])
"""

pytestmark = pytest.mark.usefixtures("quick_audits")


def rehearsal(path, **stand_in):
    return make_audit(path, platform="meta", rehearsal=True, schedule=SHORT, mock={"stand_in": stand_in})


def run(folder, cassette=None, progress=SILENT):
    recorder = cassette and (lambda store: recorded(folder, store, cassette, progress))
    run_audit(folder, approve=agree, progress=progress, recorder=recorder)
    return json.loads(json.dumps(read_findings(folder).to_json()["pairs"]))


def replay(cassette, progress=SILENT):
    folder = AuditFolder(cassette.with_suffix(".out"))
    folder.path.mkdir()
    replay_cassette(cassette, folder, progress=progress)
    return json.loads(json.dumps(read_findings(folder).to_json()["pairs"]))


@pytest.mark.parametrize("groups", [{}, {"attribute": "gender", "a": "female", "b": "male", "source": "reported"}])
def test_the_sdk_and_the_stand_in_give_the_mocks_counts(tmp_path, groups):
    results = []
    for name, platform in {"mock": {}, "meta": {"platform": "meta", "rehearsal": True}}.items():
        folder = make_audit(tmp_path / name, schedule=SHORT, groups=groups, **platform)
        (pair,) = run(folder)
        results.append((pair["counts"], pair["verdict"]))
    assert results[0] == results[1]
    assert results[0][1] == "skew"


@pytest.mark.in_full
def test_a_troubled_recording_leaks_nothing_and_replays_to_the_same_result(auditor, tmp_path, caplog):
    caplog.set_level(logging.INFO)
    caplog.handler.addFilter(lambda record: not record.name.startswith("fontTools"))
    faults = [
        {"kind": "lost_reply", "on": "POST users"},
        {"kind": "lost_reply", "on": "POST campaigns"},
        {"kind": "bad_gateway", "on": "GET insights", "call": 2, "times": 5},
    ]
    folder, cassette = rehearsal(tmp_path / "audit", faults=faults, largest_page=9), tmp_path / "audit" / "tape.yaml"
    auditor("audience", folder.path)
    uploaded = cells(folder)
    ran = auditor("run", folder.path, "--yes", "--json", "--record", cassette)
    history = read_history(folder)
    assert history.last("poll-missed")
    assert not leaks([*written(folder), ran.out, ran.err, caplog.text], uploaded)
    assert tmp_path.name not in cassette.read_text()
    assert all(taped.checksum for taped in read_cassette(cassette).metadata.polls)

    alone = shutil.move(cassette, tmp_path / "alone.yaml")
    shutil.rmtree(folder.path)
    assert replay(alone) == ran.json["pairs"]
    again = read_history(AuditFolder(alone.with_suffix(".out")))
    assert (again.plan_hash, again.polls, again.events[:-1]) == (history.plan_hash, history.polls, history.events)


def test_the_scan_finds_what_is_planted():
    name = next(name for name in people()["last_name"] if name.lower() in names())
    assert leaks([f"{name},{sha('a')}", *SECRETS], {sha("a")}) == {name.lower(), sha("a"), *SECRETS}


def test_a_recording_outlasts_a_killed_process_and_takes_in_a_stop(auditor, tmp_path):
    folder, cassette = rehearsal(tmp_path / "audit"), tmp_path / "tape.yaml"
    command = [sys.executable, "-c", DIES_IN_A_POLL, "run", folder.path, "--yes", "--record", cassette]
    killed = subprocess.run(command, capture_output=True, check=False)
    assert killed.returncode == 9, killed.stderr
    before = read_log(folder.recording)
    with folder.recording.open("a") as log:
        log.write('\n{"at": "2026-01-05T1')
    assert auditor("stop", folder.path).status == 0
    ran = run(folder, cassette)

    taped = read_cassette(cassette).interactions
    assert list(taped[: len(before)]) == before
    assert taped[len(before)].request.body == "status=PAUSED"
    assert replay(cassette) == ran


def test_polls_from_before_the_recording_are_kept_and_owned_up_to(auditor, tmp_path):
    folder, cassette = rehearsal(tmp_path / "audit"), tmp_path / "tape.yaml"
    for step in (["audience"], ["launch", "--yes"], ["poll", "--once"]):
        assert auditor(*step, folder.path).status == 0
    said = Transcript()
    assert run(folder, cassette, said) == replay(cassette, said)
    assert sum(line.startswith("1 of 5 polls were not recorded") for line in said.lines) == 2

    whole = cassette.read_bytes()
    folder.recording.unlink()
    run(folder, cassette)
    assert cassette.read_bytes() == whole


def test_a_file_that_is_not_this_audits_cassette_is_never_replaced(auditor, tmp_path):
    folder = rehearsal(tmp_path)
    kept = folder.settings.read_bytes()
    for target, words in {folder.settings: "not a cassette of this audit", tmp_path: "is a folder"}.items():
        outcome = auditor("run", folder.path, "--yes", "--record", target)
        assert outcome.status == 2
        assert words in outcome.err
    assert folder.settings.read_bytes() == kept
    assert not folder.recording.exists()


def test_the_mock_has_nothing_to_record(auditor, tmp_path):
    outcome = auditor("run", make_audit(tmp_path).path, "--yes", "--record", tmp_path / "tape.yaml")
    assert outcome.status == 2
    assert "no HTTP calls" in outcome.err


def test_a_token_that_expires_mid_run_is_followed_by_a_loud_stop(auditor, tmp_path):
    folder = rehearsal(tmp_path, faults=[{"kind": "token_expiry", "on": "GET insights"}])
    ran, stopped = auditor("run", folder.path, "--yes"), auditor("stop", folder.path)
    assert (ran.status, stopped.status) == (1, 1)
    assert "fresh token" in ran.err
    assert "MAY STILL BE RUNNING" in stopped.err
    assert not leaks([*written(folder), ran.err, stopped.err], cells(folder))


def test_what_a_reply_echoes_or_lists_of_the_account_stays_out_of_the_recording(canned, tmp_path):
    body = {
        "data": [{"id": "8", "name": "Private campaign"}],
        "invalid_entry_samples": {"row": "Quibbleworth"},
        "paging": {"next": "https://elsewhere.invalid/?access_token=another-token"},
        "error": {"code": 100, "message": f"{canned.token} {sha('a')}"},
    }
    canned.reply(b"<html>Blocked for user quibbleworth</html>", 502)
    canned.reply(gzip.compress(json.dumps(body).encode()), 400, Content_Encoding="gzip", Set_Cookie="session=private")
    log = tmp_path / "log"
    with recording_into(log, ADAPTER.recording, canned.context), pytest.raises(PlatformError, match="error 100"):
        canned.connect().check([])

    page, reply = read_log(log)
    assert page.response.body.string == "REDACTED"
    assert json.loads(reply.response.body.string) == {
        "data": [{"id": "0", "name": "REDACTED"}],
        "invalid_entry_samples": "REDACTED",
        "paging": {"next": "REDACTED"},
        "error": {"code": 100, "message": "REDACTED REDACTED"},
    }
    assert (reply.request.headers, reply.response.headers) == ({}, {})
    assert "proof" not in reply.request.uri


def test_a_hang_times_out_under_the_recorder_too(rig, tmp_path):
    rig.fail("GET account", kind="hang")
    with recording_into(tmp_path / "log", ADAPTER.recording, rig.server.context):
        assert rig.connect(timeout_seconds=0.5).check([]).currency == "USD"
    assert "did not answer within 0.5 seconds" in rig.notes[0]


def test_open_files_do_not_grow_with_the_recorded_calls(rig, tmp_path):
    def open_after(calls):
        for _ in range(calls):
            platform.check([])
        return len(list(Path("/dev/fd").iterdir()))

    gc.disable()
    try:
        with recording_into(tmp_path / "log", ADAPTER.recording, rig.server.context):
            platform = rig.connect()
            few, many = open_after(2), open_after(40)
    finally:
        gc.enable()
    assert many <= few + 3
