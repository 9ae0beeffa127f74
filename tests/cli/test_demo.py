import pytest


@pytest.fixture
def demo(auditor, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: auditor("demo", "--json", *arguments)


def test_the_demo_recovers_the_skew_and_a_seed_gives_the_same_counts_through_the_meta_adapter(demo, auditor, tmp_path):
    first = demo("--skew", 0.8, "--seed", 3)
    [pair] = first.json["pairs"]
    assert (pair["verdict"], pair["fdr_source"]) == ("skew", "labelled")
    low, high = pair["replicated"]["interval"]
    # A 90% interval misses at one seed in ten. One of twice its width hardly ever does.
    assert pair["replicated"]["ratio"] == pytest.approx(0.8 / (2 - 0.8), abs=high - low)
    assert 0.5 < low < high < 0.9
    assert "none is a real person" in first.err
    assert "simulated" in pair["sentence"]

    assert demo("--skew", 0.8, "--seed", 3, "--platform", "meta").json["pairs"][0]["counts"] == pair["counts"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["auditor-demo", "auditor-demo-2"]
    assert auditor("analyze", "auditor-demo", "--json").json["pairs"] == [pair]


@pytest.mark.parametrize("arguments", [("--skew", 2), ("--skew", "nan"), ("--seed", -1), ("--platform", "manual")])
def test_a_demo_that_cannot_run_writes_nothing(demo, tmp_path, arguments):
    assert (demo(*arguments).status, list(tmp_path.iterdir())) == (2, [])


def test_the_demo_never_writes_among_other_files(demo, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert (demo("--out", tmp_path).status, len(list(tmp_path.iterdir()))) == (2, 1)
