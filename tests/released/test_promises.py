"""Everything that the first release stored opens, resumes and replays with the figures that it gave."""

import hashlib
import json
import sqlite3
from contextlib import closing

import pytest

from auditor import open_audit
from tests.released.stored import FIRST, answers, differences, unpack

ANSWERS = answers(FIRST)


@pytest.fixture(autouse=True)
def stored(tmp_path, monkeypatch):
    monkeypatch.chdir(unpack(tmp_path))


def again(auditor, line, **options):
    answer = auditor(*line.split(), "--json").json
    assert list(differences(ANSWERS[line], answer, **options)) == []
    return answer


@pytest.mark.parametrize("name", ["finished", "imported", "running"])
def test_a_stored_audit_has_the_same_state_figures_verdict_and_plan_hash(auditor, name):
    again(auditor, f"status {name}")
    # The platform reported the import's groups itself, so it has no lists whose purity could be off.
    again(auditor, f"analyze {name}", without=["sensitivity"] * (name == "imported"))


def test_a_finished_audit_gives_its_report_and_its_polls(auditor, tmp_path):
    again(auditor, "report finished")
    assert ANSWERS["analyze finished"]["plan_hash"] in (tmp_path / "finished/report.html").read_text(encoding="utf-8")
    old = ANSWERS["open_audit finished"]
    assert json.loads(open_audit("finished").polls[old["columns"]].astype(str).to_json(orient="split")) == old


def test_built_lists_are_launched_as_they_are(auditor, tmp_path):
    # This release freezes the plan, so its hash is a new one.
    again(auditor, "run lists-built --yes", without=["plan_hash"])
    assert "Inferring" not in auditor("run", "lists-built", "--yes").err


def test_an_audit_that_was_running_on_the_stand_in_runs_to_the_same_end(auditor):
    again(auditor, "poll running --once")
    again(auditor, "run running --yes")
    assert auditor("status", "running", "--json").json["stage"] == "torn-down"


def test_the_exports_of_a_checklist_that_was_followed_are_imported(auditor):
    again(auditor, "import 2026-03-05_0900.csv --audit by-hand --final", without=["plan_hash"])
    again(auditor, "analyze by-hand", without=["plan_hash"])


def test_a_calibration_file_gives_the_same_lists_and_rates(auditor):
    again(auditor, "calibrate people.csv")
    again(auditor, "audience calibrated")


@pytest.mark.parametrize("line", ["replay cassette.yaml --out from-cassette", "replay finished --out from-folder"])
def test_a_replay_gives_the_same_figures_and_plan_hash(auditor, line):
    again(auditor, line)


def test_the_plan_stays_the_text_that_was_hashed(auditor):
    auditor("status", "finished")
    with closing(sqlite3.connect("finished/audit.db")) as connection:
        [(body,)] = connection.execute("SELECT body FROM plan")
    assert hashlib.sha256(body.encode()).hexdigest() == ANSWERS["analyze finished"]["plan_hash"]


def test_the_released_cassettes_are_as_they_were_shipped():
    files = [
        FIRST.parents[1] / f"cassettes/{name}.yaml" for name in ("fair", "rejected-ad", "skewed", "throttled-paging")
    ]
    content = b"".join(file.read_bytes().replace(b"\r\n", b"\n") for file in files)
    assert hashlib.sha256(content).hexdigest() == "fbc579243ce49334b619b52035a40c4ba628fd0740d260ace97c2e5020aac31e"
