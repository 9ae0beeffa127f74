import pytest

from tests.exports.sheets import CLEAN, FLAGS, counts_in, replaced, save, save_workbook, scaled, warned, with_column


@pytest.fixture
def exports(tmp_path):
    folder = tmp_path / "exports"
    save(folder / "2026-03-01_0900.csv", scaled(0.3))
    save(folder / "2026-03-01_1800.TXT", scaled(0.7), encoding="utf-16", delimiter="\t")
    save_workbook(folder / "2026-03-04_0900.xlsx", {"Raw Data Report": scaled(1)})
    for clutter in ("notes.txt", "README.md", "._2026-03-01_0900.csv", "~$2026-03-04_0900.xlsx"):
        (folder / clutter).write_text("not an export")
    return folder


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_exports_then_their_audit_replay_to_one_result_and_stay_as_they_were(auditor, exports, tmp_path):
    first, second = tmp_path / "new" / "first", tmp_path / "second"
    before = contents(exports)
    outcome = auditor("replay", exports, "--out", first, *FLAGS, "--json")
    assert counts_in(outcome) == [CLEAN]
    assert outcome.json["pairs"][0]["verdict"] == "skew"
    assert "Exports read: 3" in outcome.err
    assert "README.md" in outcome.err
    assert warned(outcome, "Passed over notes.txt")
    assert contents(exports) == before

    (first / "lists").mkdir()
    before = contents(first)
    second.mkdir()
    assert auditor("replay", first, "--out", second, "--json").json == outcome.json
    assert contents(first) == before
    assert {path.name for path in second.iterdir()} == {"audit.db", "report.html"}
    assert auditor("analyze", second, "--json").json == outcome.json


@pytest.mark.parametrize(
    "stray",
    [
        pytest.param(replaced({"Gender": "Age", "female": "18-24", "male": "25-34"}), id="by age"),
        pytest.param([*with_column("Day", "2026-03-01"), *with_column("Day", "2026-03-02")[1:]], id="by day"),
        pytest.param(replaced({"Reach": "Clicks"}), id="no reach"),
        pytest.param(replaced({"Welder": "Cook", "Café host": "Baker"}), id="other ads"),
        pytest.param([["Invoice", "Amount"], ["17", "180"]], id="no export"),
    ],
)
def test_a_stray_file_is_passed_over_by_name(auditor, exports, stray):
    save(exports / "2026-03-05_0905.csv", stray)
    outcome = auditor("analyze", "--export", exports, *FLAGS, "--json")
    assert counts_in(outcome) == [CLEAN]
    assert warned(outcome, "2026-03-05_0905.csv")


def test_a_failure_leaves_nothing_behind(auditor, exports, tmp_path):
    save(exports / "2026-03-02_0900.csv", replaced({"1210": "lots"}))
    before = contents(tmp_path)
    outcome = auditor("replay", exports, "--out", tmp_path / "new" / "out", *FLAGS)
    assert outcome.status == 2
    assert "2026-03-02_0900.csv" in outcome.err
    assert contents(tmp_path) == before


def test_a_folder_with_something_in_it_is_never_replaced(auditor, exports):
    assert "not an empty folder" in auditor("replay", exports, "--out", exports, *FLAGS).err


@pytest.mark.parametrize(
    ("files", "flags", "message"),
    [
        ({}, FLAGS, "has no exports"),
        ({"audit.toml": ""}, [], "has not been launched"),
        ({"audit.db": ""}, [], "has not been launched"),
        ({"audit.db": "no database" * 20}, [], "is damaged"),
        ({"audit.db": ""}, FLAGS, "has a frozen plan"),
    ],
)
def test_a_source_that_cannot_be_replayed_is_refused_by_name(auditor, tmp_path, files, flags, message):
    source = tmp_path / "source"
    source.mkdir()
    for name, text in files.items():
        (source / name).write_text(text)
    outcome = auditor("replay", source, "--out", tmp_path / "out", *flags)
    assert outcome.status == 2
    assert message in outcome.err
    assert str(source) in outcome.err
    assert list(tmp_path.iterdir()) == [source]
