import os
import shutil

import pytest

from auditor.folder import AuditFolder
from auditor.store.database import read_history
from tests.exports.sheets import CLEAN, FLAGS, HEADER, ROWS, counts_in, replaced, save, scaled, warned, with_column


@pytest.fixture
def audit(tmp_path):
    return tmp_path / "audit"


@pytest.fixture
def files(tmp_path):
    shares = {"2026-03-01_0900": 0.2, "2026-03-01_1800": 0.6, "2026-03-04_0900": 1}
    return [save(tmp_path / f"{name}.csv", scaled(share)) for name, share in shares.items()]


def sources(audit):
    return [poll.source for poll in read_history(AuditFolder(audit)).polls]


def verdict(auditor, audit):
    return auditor("analyze", audit, "--json").json["pairs"][0]["verdict"]


def test_exports_are_stored_in_time_order_and_the_last_replaces_the_others(auditor, audit, files):
    assert auditor("import", *reversed(files), "--audit", audit, *FLAGS, "--final", "--json").json["final"]
    assert sources(audit) == [file.name for file in files]
    assert counts_in(auditor("analyze", audit, "--json")) == [CLEAN]


def test_there_is_no_verdict_until_an_export_is_called_final(auditor, audit, files):
    assert "--final" in auditor("import", *files, "--audit", audit, *FLAGS).out
    assert verdict(auditor, audit) == "running"
    auditor("import", files[-1], "--audit", audit, "--final")
    assert verdict(auditor, audit) == "skew"
    assert len(sources(audit)) == 3


def test_the_same_file_is_stored_once_under_any_name(auditor, audit, files, tmp_path):
    copy = shutil.copy(files[0], tmp_path / "copy.csv")
    for _ in range(2):
        outcome = auditor("import", files[0], files[0], copy, "--audit", audit, *FLAGS, "--json")
    assert [entry["outcome"] for entry in outcome.json["exports"]] == ["already stored"] * 3
    assert sources(audit) == [files[0].name]


def test_a_later_export_revises_a_final_audit(auditor, audit, files, tmp_path):
    auditor("import", *files, "--audit", audit, *FLAGS, "--final")
    auditor("import", save(tmp_path / "2026-03-06_0900.csv", replaced({"1210": "1204"})), "--audit", audit)
    assert counts_in(auditor("analyze", audit, "--json")) == [(1204, *CLEAN[1:])]
    assert auditor("import", save(tmp_path / "2026-03-07_0900.csv", [HEADER, *ROWS[1:]]), "--audit", audit).status == 2


def test_one_bad_file_stores_nothing(auditor, audit, files, tmp_path):
    bad = save(tmp_path / "2026-03-02_0900.csv", replaced({"1210": "lots"}))
    assert auditor("import", *files, bad, "--audit", audit, *FLAGS).status == 2
    assert not audit.exists()
    auditor("import", files[0], "--audit", audit, *FLAGS)
    assert bad.name in auditor("import", *files, bad, "--audit", audit).err
    assert sources(audit) == [files[0].name]


def test_an_early_export_may_lack_rows_but_the_final_one_may_not(auditor, audit, files, tmp_path):
    early = save(tmp_path / "2026-03-01_0800.csv", scaled(0.01)[:2])
    empty = save(tmp_path / "2026-03-01_0700.csv", [HEADER])
    assert "left out" in auditor("import", empty, early, files[0], "--audit", audit, *FLAGS).out
    assert sources(audit) == [early.name, files[0].name]
    late = save(tmp_path / "2026-03-09_0800.csv", [HEADER, *ROWS[1:]])
    assert "not a zero" in auditor("import", late, "--audit", audit, "--final").err


def test_an_older_export_cannot_be_the_final_one(auditor, audit, files):
    auditor("import", *files[1:], "--audit", audit, *FLAGS)
    assert f"{files[2].name} is later" in auditor("import", files[0], "--audit", audit, "--final").err


def undated(tmp_path, *shares_and_times):
    paths = [save(tmp_path / f"ads ({n}).csv", scaled(share)) for n, (share, _) in enumerate(shares_and_times)]
    for path, (_, seconds) in zip(paths, shares_and_times, strict=True):
        os.utime(path, (1_772_000_040 + seconds,) * 2)
    return paths


def test_files_copied_together_are_ordered_by_their_figures(auditor, audit, tmp_path):
    outcome = auditor("import", *undated(tmp_path, (1, 0), (0.99, 2)), "--audit", audit, *FLAGS)
    assert "time of change" in outcome.out
    assert sources(audit) == ["ads (1).csv", "ads (0).csv"]


def test_times_of_change_that_contradict_the_figures_are_refused(auditor, audit, tmp_path):
    outcome = auditor("import", *undated(tmp_path, (1, 0), (0.5, 3600)), "--audit", audit, *FLAGS)
    assert outcome.status == 2
    assert "order of the exports is in doubt" in outcome.err


def test_a_large_fall_between_named_times_is_warned_of(auditor, audit, files, tmp_path):
    outcome = auditor("import", *files, save(tmp_path / "2026-03-05_0900.csv", scaled(0.1)), "--audit", audit, *FLAGS)
    assert outcome.status == 0
    assert "falls from 5,102" in outcome.err
    auditor("import", save(tmp_path / "2026-03-06_0900.csv", scaled(0.2)), "--audit", audit, "--final")
    assert warned(auditor("analyze", audit, "--json"), "falls from 5,102")


def test_warnings_at_import_reach_the_json_and_the_report_with_the_dates(auditor, audit, tmp_path):
    rows = with_column("Delivery status", "active", with_column("Starts", "2026-02-01"))
    path = save(
        tmp_path / "ads.csv",
        with_column("Reporting ends", "2026-03-07", with_column("Reporting starts", "2026-03-03", rows)),
    )
    auditor("import", path, "--audit", audit, *FLAGS)
    imported = auditor("import", path, "--audit", audit, "--final", "--json")
    outcome = auditor("analyze", audit, "--json")
    assert auditor("report", audit).status == 0
    report = (audit / "report.html").read_text(encoding="utf-8")
    for phrase in ("still active", "covers part of their run"):
        assert all(phrase in text for text in (imported.err, str(imported.json["warnings"]), report))
        assert warned(outcome, phrase)
    assert (imported.json["polls"], outcome.json["pairs"][0]["covers"]) == (1, ["2026-03-03", "2026-03-07"])
    assert all(day in report for day in ("3 March 2026 to 7 March 2026", "chosen after"))


@pytest.mark.parametrize("option", [("--ad2", "Florist"), ("--group-a", "male"), ("--harmful",), ("--alpha", "0.1")])
def test_options_cannot_change_a_frozen_plan(auditor, audit, files, option):
    auditor("import", files[0], "--audit", audit, *FLAGS)
    assert f"{option[0]} would change" in auditor("import", files[1], "--audit", audit, *option).err


def test_the_campaign_is_remembered(auditor, audit, files, tmp_path):
    auditor("import", files[0], "--audit", audit, *FLAGS, "--campaign", "Spring")
    both = save(tmp_path / "2026-03-04_0900.csv", [HEADER, *replaced({"Spring": "Fall", "1210": "5"}, ROWS), *ROWS])
    auditor("import", both, "--audit", audit, "--final")
    assert counts_in(auditor("analyze", audit, "--json")) == [CLEAN]
