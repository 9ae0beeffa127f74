"""Inputs that could cost gigabytes or overflow. Each is refused before the work that it would take."""

import tomllib
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.audits import make_audit
from tests.exports.sheets import FLAGS

HEADER = b"Ad name,Gender,Reach\n"


@pytest.fixture(autouse=True)
def _in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def refusal(outcome):
    assert outcome.status == 2
    return outcome.err


@pytest.mark.parametrize("before", [b"", HEADER])
def test_a_line_of_45_million_commas_is_never_copied(auditor, before):
    Path("ads.csv").write_bytes(before + b"," * 45_000_000)
    auditor("analyze", "--export", "absent.csv", *FLAGS)  # Imports would count as memory.
    tracemalloc.start()
    try:
        outcome = auditor("analyze", "--export", "ads.csv", *FLAGS)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert "ads.csv: a row is over the limit" in refusal(outcome)
    assert peak < 2 * 45_000_000


@pytest.mark.parametrize(
    ("commas", "words"), [(900_000, "over the limit of 1,000 columns"), (9, "a header and no rows")]
)
def test_rows_of_commas_are_not_blamed_on_a_gender(auditor, commas, words):
    Path("ads.csv").write_bytes(HEADER + b"," * commas + b"\n")
    assert words in refusal(auditor("analyze", "--export", "ads.csv", *FLAGS))


def test_a_key_of_20000_parts_is_never_parsed(auditor, monkeypatch):
    Path("audit.toml").write_text(".".join("a" * 20_000) + " = 1\n")
    monkeypatch.setattr("auditor.design.load.tomllib", SimpleNamespace(TOMLDecodeError=tomllib.TOMLDecodeError))
    assert "more than 20 dots" in refusal(auditor("audience"))


@pytest.mark.parametrize(("line", "count"), [(b"- 1\n", 6_000_000), (b"- 1\r", 6_000_000), (b"- a: 1\n", 2_000_000)])
def test_a_cassette_of_6_million_values_is_never_parsed(auditor, monkeypatch, line, count):
    Path("audit.yaml").write_bytes(line * count)
    monkeypatch.delattr("yaml.parse")
    assert "more than 5,000,000 values" in refusal(auditor("replay", "audit.yaml", "--out", "new"))


def test_a_cassette_of_6_million_values_in_brackets_is_given_up_early(auditor):
    Path("audit.yaml").write_bytes(b"[" + b"1," * 6_000_000 + b"]")
    assert "more than 100,000 values in brackets" in refusal(auditor("replay", "audit.yaml", "--out", "new"))


@pytest.mark.parametrize(("name", "words"), [("~nouser/p.csv", "no such user"), ("p\0.csv", "holds a NUL")])
def test_a_people_file_whose_name_cannot_be_one_is_refused(auditor, name, words):
    make_audit(Path(), people={"files": [name]})
    assert words in refusal(auditor("audience"))


@pytest.mark.parametrize("rate", ["1e-320", "nan", "inf"])
def test_a_number_that_would_overflow_is_refused_by_its_flag(auditor, rate):
    outcome = auditor("plan", "--audience", 30_000, "--budget", 30, "--match-rate", rate)
    assert f"--match-rate cannot be {rate}" in refusal(outcome)
