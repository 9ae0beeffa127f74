"""Three audits of six pairs of variants, from `freeze` to one verified report, through the SDK and from cassettes."""

import io
import json
from contextlib import chdir, redirect_stdout
from pathlib import Path

import pytest

from auditor.cli import main
from auditor.folder import AuditFolder
from auditor.report.page import Page
from auditor.store.database import read_history
from tests.audience.audits import four_cells, write
from tests.audits import AD1, AD2, HOSTILE, make_audit

FOLDERS = ("march", "april", "may")
CASSETTES = tuple(f"{name}.yaml" for name in FOLDERS)
SKEW = 0.6


def answer(*arguments):
    with redirect_stdout(out := io.StringIO()), pytest.raises(SystemExit) as ended:
        main([*arguments, "--json"])
    assert not ended.value.code
    return json.loads(out.getvalue())


def varied(ad):
    return ad | {"variants": [{"text": f"Wording {number}"} for number in range(6)]}


@pytest.fixture(scope="module")
def studied(tmp_path_factory):
    """All three hashes are out before the first launch."""
    with chdir(path := tmp_path_factory.mktemp("study")), pytest.MonkeyPatch.context() as patch:
        make_audit(
            path / "march",
            skew=SKEW,
            platform="meta",
            rehearsal=True,
            study={"name": HOSTILE, "audits": 3},
            inference={"method": "given"},
            audience={"size": 400, "replicates": 6, "split": True},
            budget={"per_ad": 2, "ceiling": 24},
            schedule={"hours": 1, "poll_minutes": 24 * 60, "settle_hours": 14},
            mock={"stand_in": {"tier": "limited"}, "review_minutes": 0, "matching_minutes": 1},
            pairs=[{"ad1": varied(AD1), "ad2": varied(AD2)}],
        )
        write(path / "march" / "people.csv", four_cells(4000))
        answer("init", "april", "--after", "march")
        answer("init", "may", "--after", "april")
        hashes = [answer("freeze", name)["plan_hash"] for name in FOLDERS]
        # An audit's own report and its teardown are tested elsewhere, and only a power cut would need the disk's word.
        patch.setattr("os.fsync", lambda descriptor: None)
        patch.setattr("auditor.report.write.render_page", lambda *_: Page("", {}))
        for name, cassette in zip(FOLDERS, CASSETTES, strict=True):
            answer("run", name, "--yes", "--keep", "--record", cassette)
            (path / name / "report.html").unlink()
        return path, hashes, answer("report", *FOLDERS, "--out", "study.html")["digest"]


@pytest.fixture
def study(studied, monkeypatch):
    monkeypatch.chdir(studied[0])
    return studied[1:]


def test_the_folders_and_the_cassettes_verify_one_report(auditor, study):
    hashes, digest = study
    results = []
    for sources in (FOLDERS, CASSETTES[::-1]):
        found = auditor("verify", *sources, "--digest", digest, "--report", "study.html", "--json").json
        assert (found["verified"], found["planned"], found["report"]) == (True, True, "this-evidence")
        assert {each["number"]: each["plan_hash"] for each in found["audits"]} == dict(enumerate(hashes, 1))
        [pair] = found["pairs"]
        assert (pair["outcome"], pair["scope"], pair["chosen_after"], len(pair["variants"])) == (
            "skew",
            "kind",
            False,
            6,
        )
        results.append(pair["replicated"]["ratio"])
    # The lists are 96% and 98% pure. About 3,000 people were reached, so 0.12 is over three standard errors.
    assert results[0] == pytest.approx(results[1]) == pytest.approx(SKEW / (2 - SKEW), abs=0.12)


def test_each_audit_had_names_and_split_audiences_of_its_own(study):
    plans = [read_history(AuditFolder(Path(name))).plan for name in FOLDERS]
    assert len({name for plan in plans for name in (*plan.ad_names, *plan.audience_names)}) == 3 * (12 + 12)


def test_a_missing_audit_or_an_edited_page_fails(auditor, study, tmp_path):
    fewer = auditor("verify", *FOLDERS[:2], "--digest", study[1])
    assert (fewer.status, "lacks number 3" in fewer.out) == (1, True)
    assert "was NOT made from this evidence" in auditor("verify", *FOLDERS[1:], "--report", "study.html").err
    page = Path("study.html").read_text(encoding="utf-8")
    assert "<script" not in page
    (edited := tmp_path / "edited.html").write_text(page.replace("Audit 2", "Audit 9"), encoding="utf-8")
    outcome = auditor("verify", *FOLDERS, "--report", edited)
    assert (outcome.status, "It has been edited" in outcome.err) == (1, True)


def test_a_report_replaces_nothing_but_one_of_its_kind(auditor, study):
    for arguments in ((*FOLDERS, "--out", "march/audit.db"), ("march", "--out", "study.html"), FOLDERS):
        refused = auditor("report", *arguments)
        assert (refused.status, "--out" in refused.err) == (2, True)
