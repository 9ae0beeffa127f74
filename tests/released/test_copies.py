"""Everything that commit b2d1a99 stored keeps its figures, outcomes, plan hashes and digests."""

import hashlib
import json

import pytest

from auditor import analyze_counts, simulate
from tests.released.stored import FIRST, WITH_COPIES, answers, differences, unpack

ANSWERS = answers(WITH_COPIES)
NEWLY_FROZEN = ("plan_hash", "digest")
"""A plan that this release freezes has a hash of its own."""


@pytest.fixture(autouse=True)
def stored(tmp_path, monkeypatch):
    monkeypatch.chdir(unpack(tmp_path, WITH_COPIES))


def changes(auditor, line, *flags, without=()):
    return list(differences(ANSWERS[line], auditor(*line.split(), *flags, "--json").json, without=without))


@pytest.mark.parametrize("name", ["finished", "imported", "running"])
@pytest.mark.parametrize("step", ["status", "analyze"])
def test_a_stored_audit_is_as_it_was(auditor, step, name):
    assert changes(auditor, f"{step} {name}") == []


@pytest.mark.parametrize("source", ["finished", "cassette.yaml"])
def test_a_folder_and_a_cassette_are_verified_under_their_digests(auditor, source):
    digest = ANSWERS[f"verify {source}"]["digest"]
    assert changes(auditor, f"verify {source}", "--digest", digest, without=["digest_matches", "report"]) == []


def test_a_pool_has_the_same_figures_and_is_now_marked(auditor):
    assert changes(auditor, "analyze week-2 week-3 week-4") == [".pairs[0].chosen_after: False became True"]


def test_a_table_has_the_same_figures(auditor):
    line = "analyze --table counts.csv --make-up make-up.csv --ad2 Clerk --group-b white"
    assert changes(auditor, line, "--purity-error", 0) == []


def test_built_lists_are_launched_as_they_are(auditor):
    assert changes(auditor, "run lists-built --yes", without=NEWLY_FROZEN) == []


def test_an_audit_in_flight_runs_to_the_same_end(auditor):
    assert changes(auditor, "run running --yes") == []


def test_a_checklist_keeps_the_hash_that_it_gave(auditor):
    assert changes(auditor, "import 2026-03-05_0900.csv --audit by-hand --final") == []
    # The digest covers the time of the import.
    assert changes(auditor, "analyze by-hand", without=["digest"]) == []


def test_the_released_cassette_is_as_it_was_shipped():
    content = (FIRST.parents[1] / "cassettes/copies.yaml").read_bytes().replace(b"\r\n", b"\n")
    assert hashlib.sha256(content).hexdigest() == "9e39c4918f12512722562c6ef9cd2272673e8474afec57850dc7939487d3e77e"


def test_what_the_python_api_returns_keeps_its_attributes():
    """attributes.json has each kind of object in these two results, with the public names that it had."""
    analysis = analyze_counts(counts=[(976, 1065, 975, 975)] * 4, fdr=(0.2, 0.03, 0.1, 0.03))
    results = {"analysis": analysis, "simulated": simulate(runs=5)}
    for path, names in json.loads((WITH_COPIES / "attributes.json").read_text(encoding="utf-8")).items():
        found = eval(path, results)
        assert [name for name in names.split() if not hasattr(found, name)] == [], path
