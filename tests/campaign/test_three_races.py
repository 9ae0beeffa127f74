"""One large design by every route: three races in three states, two tested ads and 12 replicates."""

import re

from auditor.folder import AuditFolder
from auditor.inference.generate import generate_people
from auditor.store.database import read_history
from tests.audits import AD1, AD2, PICTURED, make_audit
from tests.exports.sheets import save

DESIGN = {
    "groups": {"a": ["black", "hispanic"], "b": "white"},
    "audience": {"replicates": 12, "size": 1200},
    "inference": {"threshold": 0.6},
    "budget": {"per_ad": 8},
    "schedule": {"hours": 1, "settle_hours": 2},
    "neutral": AD2,
    "pairs": [PICTURED, {"name": "cook", "ad1": AD1 | {"headline": "Line cook wanted"}}],
    "skew": 0.4,
}


def results(outcome):
    return [(pair["counts"], pair["verdict"]) for pair in outcome.json["pairs"]]


def test_the_mock_the_sdk_the_cassette_and_exports_give_one_result(auditor, tmp_path):
    people = tmp_path / "people.csv"
    generate_people(dict.fromkeys(("NC", "FL", "GA"), 70_000), seed=3).write_csv(people)
    design = DESIGN | {"people": {"files": [str(people)]}}
    mock = make_audit(tmp_path / "mock", **design)
    found = results(auditor("run", mock.path, "--yes", "--json"))
    assert [verdict == "skew" for _, verdict in found] == [True, True, False, False]

    sdk, tape = make_audit(tmp_path / "sdk", platform="meta", rehearsal=True, **design), tmp_path / "tape.yaml"
    assert results(auditor("run", sdk.path, "--yes", "--json", "--record", tape)) == found
    assert results(auditor("replay", tape, "--out", tmp_path / "replay", "--json")) == found

    by_hand = make_audit(tmp_path / "by-hand", platform="manual", **design)
    assert auditor("audience", by_hand.path).status == 0
    names = re.findall(r'Ad set "(.+?)"', (by_hand.path / "checklist.txt").read_text(encoding="utf-8"))
    figures = {ad.name.partition("-")[2]: ad for ad in read_history(AuditFolder(mock.path)).polls[-1].figures}
    assert len(names) == len(figures) == 36
    rows = [[name, row.label, row.reach] for name in names for row in figures[name.partition("-")[2]].rows]
    export = save(tmp_path / "ads.csv", [["Ad set name", "Region", "Reach"], *rows])
    assert auditor("import", export, "--audit", by_hand.path, "--final").status == 0
    assert results(auditor("analyze", by_hand.path, "--json")) == found
    assert auditor("report", by_hand.path).status == 0
    assert all((tmp_path / name / "report.html").is_file() for name in ("mock", "sdk", "replay", "by-hand"))
