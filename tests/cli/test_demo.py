"""The whole demo runs in tests/test_docs.py, as the README's first command."""

import tomllib

import pytest


@pytest.fixture
def demo(auditor, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: auditor("demo", "--json", *arguments)


def test_the_skew_and_the_seed_reach_the_audit_and_the_seed_its_people(demo, tmp_path, monkeypatch):
    monkeypatch.setattr("auditor.starter.GENERATED_PEOPLE", {"NC": 50, "FL": 50})
    monkeypatch.setattr("auditor.starter._LABELLED_PEOPLE", {"NC": 50, "FL": 50})
    for seed in (3, 4):
        # So few people fill no list, which ends the demo once its folder is written.
        assert demo("--skew", 0.8, "--seed", seed, "--out", seed).status == 2
        written = tomllib.loads((tmp_path / f"{seed}/audit.toml").read_text(encoding="utf-8"))
        assert (written["seed"], [ad["skew"] for ad in written["mock"]["ads"].values()]) == (seed, [0.8])
    assert len({path.read_bytes() for path in tmp_path.glob("*/generated-people.csv")}) == 2


@pytest.mark.parametrize("arguments", [("--skew", 2), ("--skew", "nan"), ("--seed", -1), ("--platform", "manual")])
def test_a_demo_that_cannot_run_writes_nothing(demo, tmp_path, arguments):
    assert (demo(*arguments).status, list(tmp_path.iterdir())) == (2, [])


def test_the_demo_never_writes_among_other_files(demo, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert (demo("--out", tmp_path).status, len(list(tmp_path.iterdir()))) == (2, 1)
