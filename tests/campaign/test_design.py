"""Copies and a shared neutral ad, on the mock."""

from decimal import Decimal

import pytest

from auditor.store.database import read_history
from tests.audits import AD2, NEUTRAL, PICTURED, TESTED, make_audit

OTHER = "Another job"
SECOND = {"name": "second", "ad1": {"headline": OTHER}}
PER_AD = 2

pytestmark = pytest.mark.usefixtures("quick_audits")


def ran(auditor, path, ads):
    """Two tested ads in six replicates. Gives the results, and by headline the replicates that spent anything."""
    folder = make_audit(
        path,
        neutral=AD2,
        pairs=[PICTURED, SECOND],
        audience={"replicates": 6, "size": 400},
        budget={"per_ad": PER_AD},
        schedule={"settle_hours": 1},
        mock={"ads": ads},
    )
    outcome = auditor("run", folder.path, "--yes", "--json")
    spent = {}
    for ad in auditor("status", folder.path, "--json").json["ads"]:
        if ad["spend"]:
            spent.setdefault(ad["headline"], {})[ad["replicate"]] = Decimal(ad["spend"]["amount"])
    return folder, outcome, spent


def test_ads_that_share_a_neutral_ad_start_as_one_and_it_is_bought_once(auditor, tmp_path):
    folder, outcome, spent = ran(auditor, tmp_path, {TESTED: {"skew": 0.5}})
    assert [pair["outcome"] == "skew" for pair in outcome.json["pairs"]] == [True, False]
    assert spent == {headline: dict.fromkeys(range(1, 7), PER_AD) for headline in (TESTED, OTHER, NEUTRAL)}
    assert [event.kind for event in read_history(folder).events].count("started") == 1


def test_a_rejected_tested_ad_costs_only_its_own_comparison(auditor, tmp_path):
    _, outcome, spent = ran(auditor, tmp_path, {TESTED: {"skew": 0.5}, OTHER: {"rejected": True}})
    assert [pair["outcome"] for pair in outcome.json["pairs"]] == ["skew", "invalid"]
    assert spent.keys() == {TESTED, NEUTRAL}
    assert "To try a mended ad" in outcome.err


@pytest.mark.parametrize(
    ("headline", "rejected", "outcomes", "idle"),
    [
        (OTHER, [3], [False, False], {OTHER: {3}}),
        (NEUTRAL, [3], [False, False], {TESTED: {3}, OTHER: {3}, NEUTRAL: {3}}),
        # Both are of one rotation, which is left with a single copy.
        (OTHER, [1, 3], [False, True], {OTHER: {1, 2, 3, 4, 5, 6}}),
    ],
)
def test_a_rejected_copy_costs_its_replicate_while_each_rotation_keeps_two(
    auditor, tmp_path, headline, rejected, outcomes, idle
):
    copies = {str(number): {"rejected": True} for number in rejected}
    _, outcome, spent = ran(auditor, tmp_path, {headline: {"replicates": copies}})
    assert [pair["outcome"] == "invalid" for pair in outcome.json["pairs"]] == outcomes
    for each in (TESTED, OTHER, NEUTRAL):
        assert set(range(1, 7)) - set(spent.get(each, ())) == idle.get(each, set())


def test_a_copy_taken_down_mid_run_stops_its_replicate_and_no_other(auditor, tmp_path):
    _, outcome, spent = ran(auditor, tmp_path, {NEUTRAL: {"replicates": {"2": {"rejected_after_hours": 0.5}}}})
    assert not any(pair["outcome"] == "invalid" for pair in outcome.json["pairs"])
    assert [replicate for replicate, amount in spent[OTHER].items() if amount < PER_AD / 2] == [2]


def test_an_adapter_for_the_four_ad_design_is_given_no_other(auditor, tmp_path, monkeypatch):
    monkeypatch.setattr("adapters.mock.platform.MockPlatform.any_design", False)
    folder = make_audit(tmp_path, audience={"replicates": 4, "size": 800})
    outcome = auditor("run", folder.path, "--yes")
    assert outcome.status == 2
    assert "upgrade the adapter" in " ".join(outcome.err.split())


@pytest.mark.parametrize("command", [["audience"], ["run", "--yes"], ["plan"]])
def test_a_budget_under_the_minimum_is_refused_before_any_list_is_built(auditor, tmp_path, command):
    design = {"audience": {"replicates": 8, "size": 400}, "budget": {"per_ad": 0.5}}
    # With recorded race, `plan` has one method to draw audits for, and not a dozen.
    folder = make_audit(tmp_path, groups={"source": "recorded"}, **design)
    outcome = auditor(*command, folder.path)
    assert outcome.status == 2
    assert "minimum of 1.00 USD" in outcome.err
    assert "4 replicates would do" in outcome.err
    assert not folder.lists.exists()
