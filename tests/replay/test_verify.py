"""`auditor verify`, as a stranger would use it on a published audit."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import yaml

from auditor.findings.audit import read_findings
from auditor.folder import AuditFolder
from auditor.replay.cassette import TapedAudit, checksum
from auditor.report.write import write_report
from auditor.store.database import read_history
from tests.exports.sheets import save
from tests.meta.test_whole_audit import rehearsal, run
from tests.released.stored import unpack

LAST_POLL = "(SELECT max(id) FROM poll)"
EDITS = {
    "plan changed": "UPDATE plan SET body = replace(body, 'Job ads', 'Our ads')",
    "plan removed": "DELETE FROM plan",
    "plan added": "INSERT INTO plan SELECT 2, hash, body FROM plan",
    "image changed": "UPDATE image SET content = x'00'",
    "image removed": "DELETE FROM image",
    "image added": "INSERT INTO image VALUES ('abc', x'00')",
    "reach changed": "UPDATE breakdown SET reach = reach + 1 WHERE id = (SELECT max(id) FROM breakdown)",
    "early reach changed": "UPDATE breakdown SET reach = reach + 1 WHERE id = 1",
    "spend changed": "UPDATE breakdown SET spend = '0.01' WHERE id = 1",
    "row removed": "DELETE FROM breakdown WHERE id = 1",
    "row added": "INSERT INTO breakdown (poll_id, ad_name, label, reach) SELECT poll_id, ad_name, 'Ohio', 1 "
    "FROM breakdown LIMIT 1",
    "poll changed": "UPDATE poll SET taken_at = substr(taken_at, 1, 17) || '59' || substr(taken_at, 20) WHERE id = 1",
    "poll removed": "DELETE FROM breakdown WHERE poll_id = 1; DELETE FROM poll WHERE id = 1",
    "poll added": f"INSERT INTO poll SELECT NULL, taken_at, source, final, details FROM poll WHERE id = {LAST_POLL}",
    "event changed": "UPDATE event SET detail = 'x' WHERE kind = 'started'",
    "event removed": "DELETE FROM event WHERE kind = 'started'",
    "event added": "INSERT INTO event (at, kind, subject, detail) SELECT at, 'paused', subject, 'x' FROM event "
    "WHERE kind = 'started'",
    "ad changed": "UPDATE ad SET role = 'neutral'",
    "readout removed": "DELETE FROM readout WHERE id = 1",
}


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    folder = rehearsal(tmp_path_factory.mktemp("published"))
    run(folder, folder.path / "tape.yaml")
    write_report(folder)
    shutil.rmtree(folder.lists, ignore_errors=True)
    (folder.path / "people.csv").unlink()
    return folder.path, read_findings(folder).digest


@pytest.fixture
def audit(published, tmp_path):
    return Path(shutil.copytree(published[0], tmp_path / "audit"))


@pytest.fixture
def digest(published):
    return published[1]


def execute(audit, script):
    with closing(sqlite3.connect(audit / "audit.db")) as database:
        database.executescript(script)
        assert database.total_changes


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_folder_its_cassette_and_their_replays_have_one_digest(auditor, audit, digest, tmp_path):
    before = contents(audit)
    for number, source in enumerate((audit, audit / "tape.yaml")):
        assert auditor("replay", source, "--out", tmp_path / str(number)).status == 0
        for each in (source, tmp_path / str(number)):
            found = auditor("verify", each, "--digest", digest, "--json").json
            assert (found["digest"], found["pairs"][0]["verdict"]) == (digest, "skew")
    assert contents(audit) == before
    assert digest in (audit / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("edit", EDITS)
def test_any_edit_of_the_evidence_fails(auditor, audit, digest, edit):
    execute(audit, EDITS[edit])
    outcome = auditor("verify", audit, "--digest", digest)
    assert outcome.status in (1, 2)
    assert "the published one" not in outcome.out.replace("NOT the published one", "")


def test_the_journal_and_the_clean_up_are_no_evidence(auditor, audit, digest):
    execute(audit, "DELETE FROM journal; DELETE FROM event WHERE kind IN ('removing', 'torn-down')")
    assert auditor("verify", audit, "--digest", digest).status == 0


@pytest.mark.parametrize("part", ["polls", "events"])
def test_a_cassette_whose_checksums_were_made_to_fit_fails(auditor, audit, digest, part):
    tape = audit / "tape.yaml"
    document = yaml.load(tape.read_bytes(), yaml.CSafeLoader)
    metadata = document["metadata"]
    if part == "polls":
        last = read_history(AuditFolder(audit)).polls[-1].model_dump(mode="json")
        last["figures"][0]["rows"][0]["reach"] += 1
        metadata["polls"][-1] = {"poll": last}
    else:
        next(event for event in metadata["events"] if event["kind"] == "started")["detail"] = "x"
    document["checksum"] = checksum(TapedAudit.model_validate(metadata))
    tape.write_text(yaml.dump(document, Dumper=yaml.CSafeDumper), encoding="utf-8")
    outcome = auditor("verify", tape, "--digest", digest)
    assert outcome.status == 1
    assert f"and not {digest}" in " ".join(outcome.err.split())


def test_it_says_whether_the_report_was_made_from_this_evidence(auditor, audit):
    assert auditor("verify", audit, "--json").json["report"] == "this-evidence"
    execute(audit, EDITS["early reach changed"])
    outcome = auditor("verify", audit, "--json")
    assert (outcome.status, '"other-evidence"' in outcome.out) == (1, True)


def test_an_export_is_held_against_the_stored_figures(auditor, audit, tmp_path):
    poll = read_history(AuditFolder(audit)).polls[-1]
    rows = [["Ad set name", "Region", "Reach"]]
    rows += [[ad.name, row.label, row.reach] for ad in poll.figures for row in ad.rows]
    same = auditor("verify", audit, "--export", save(tmp_path / "same.csv", rows), "--json")
    assert same.json["export_differences"] == []

    rows[1][2] += 7
    other = auditor("verify", audit, "--export", save(tmp_path / "other.csv", rows))
    assert other.status == 1
    assert f"{rows[1][2]:,}" in other.out
    assert "in 1 of them" in other.err


def test_the_plan_hash_is_not_taken_for_a_digest(auditor, audit):
    outcome = auditor("verify", audit, "--digest", read_history(AuditFolder(audit)).plan_hash)
    assert outcome.status == 2
    assert "not a digest" in outcome.err


def test_audits_of_the_first_release_are_verified_as_they_lie_and_after_their_migration(auditor, tmp_path):
    before = contents(unpack(tmp_path))
    names = ("finished", "imported", "recorded", "cassette.yaml")
    digests = [auditor("verify", tmp_path / name, "--json").json["digest"] for name in names]
    assert contents(tmp_path) == before
    assert digests[2] == digests[3]
    assert len(set(digests)) == 3
    assert auditor("analyze", tmp_path / "finished", "--json").json["digest"] == digests[0]
    assert auditor("verify", tmp_path / "finished", "--digest", digests[0]).status == 0


def test_a_run_after_the_teardown_and_the_loss_of_the_database_keeps_the_report(auditor, audit):
    before = (audit / "report.html").read_bytes()
    (audit / "audit.db").unlink()
    outcome = auditor("run", audit, "--yes")
    assert (audit / "report.html").read_bytes() == before
    assert "report-incomplete.html" in outcome.err
