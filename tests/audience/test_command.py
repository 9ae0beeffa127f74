from tests.audits import make_audit, people


def test_audience_shows_the_cells_their_rates_and_the_rows_but_no_name(tmp_path, auditor):
    make_audit(tmp_path)
    outcome = auditor("audience", tmp_path)
    assert outcome.status == 0
    assert outcome.out.count("a: black") == outcome.out.count("b: white") == 2
    assert "own members who have a label (people.csv)" in outcome.out
    assert ["Rows", "read", "30,000"] in [line.split() for line in outcome.out.splitlines()]
    assert not any(name in outcome.out + outcome.err for name in people()["last_name"].value_counts(sort=True)[:5, 0])
    assert "auditor plan" in outcome.err
    assert not (tmp_path / "checklist.txt").exists()


def test_a_manual_audit_gets_its_checklist_and_any_other_on_request(tmp_path, auditor):
    make_audit(tmp_path / "manual", platform="manual")
    make_audit(tmp_path / "mock")
    document = auditor("audience", tmp_path / "manual", "--json").json
    auditor("audience", tmp_path / "mock", "--checklist")
    assert [cell["size"] for r in document["replicates"] for cell in (r["a"], r["b"])] == [1000] * 4
    for name in ("manual", "mock"):
        assert "lists/replicate-2.csv" in (tmp_path / name / "checklist.txt").read_text(encoding="utf-8")


def test_a_shortfall_is_bad_input(tmp_path, auditor):
    make_audit(tmp_path, audience={"size": 30_000})
    outcome = auditor("audience", tmp_path)
    assert (outcome.status, outcome.out) == (2, "")
    assert "Set audience.size = " in outcome.err
