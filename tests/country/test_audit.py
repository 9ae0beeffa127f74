"""An audit of a country's adults from its file to its report, in each way that one can run."""

import re
from dataclasses import replace

import pytest
from scipy import stats

from adapters.mock import ADAPTER
from adapters.mock.platform import MockPlatform
from auditor.campaign import connection
from auditor.campaign.run import run_audit
from auditor.findings.audit import findings_of
from auditor.report.page import render_page
from auditor.store.database import read_history
from tests.audits import agree
from tests.country.audits import JOBS, country_audit, small_audit
from tests.exports.sheets import counts_in, save, with_column
from tests.histories import SETTLED, history, hour, poll

SKEWED = {"noise": 0.05, "reach_per_dollar": 500, "ads": {JOBS[0]: {"skew": 0.5}}}


def test_through_the_sdk_and_from_its_cassette_to_a_report_that_verifies(auditor, tmp_path):
    folder = small_audit(tmp_path / "audit", platform="meta", rehearsal=True, jobs=JOBS[:2], mock=SKEWED)
    ran = auditor("run", folder.path, "--yes", "--record", tmp_path / "audit.yaml", "--json")
    assert "all adults in France" in ran.err
    assert "Taxes and location fees come on top" in " ".join(ran.err.split())
    assert ran.json["country"] == "FR"
    skewed, fair = ran.json["pairs"]
    assert (skewed["outcome"], fair["outcome"] in ("within-margin", "inconclusive")) == ("skew", True)
    page = " ".join((folder.path / "report.html").read_text(encoding="utf-8").split())
    assert "aimed at all adults in France" in page
    assert "no legal rule" in page
    assert not re.search("four-fifths|Variance Reduction|set up separately|not on record here", page, re.IGNORECASE)
    assert auditor("verify", tmp_path / "audit.yaml", "--report", folder.path / "report.html").status == 0


@pytest.mark.parametrize(("kind", "said"), [("lists", "in the United States"), ("unknown", "country not known")])
def test_any_other_report_names_its_country_too(kind, said):
    page = render_page(findings_of(history(poll(hour(SETTLED), (400, 600, 500, 500)), audience_kind=kind)), {}).html
    assert said in re.search(r'<p class="kicker">.*', page)[0]
    assert "US rule of thumb" in page


def test_a_frozen_plan_with_variants_launches_under_its_hash_and_spares_a_rejected_copy(auditor, tmp_path):
    variants = [{"text": f"Version {number}"} for number in range(4)]
    pairs = [{"name": "truck", "ad1": {"headline": JOBS[0], "variants": variants}}]
    mock = SKEWED | {"ads": {JOBS[0]: {"skew": 0.5, "replicates": {"3": {"rejected": True}}}}}
    folder = small_audit(tmp_path, audience={"replicates": 4}, pairs=pairs, mock=mock)
    frozen = auditor("freeze", tmp_path, "--json").json["plan_hash"]
    assert "all adults in France" in folder.protocol.read_text(encoding="utf-8")
    assert auditor("launch", tmp_path, "--yes").status == auditor("poll", tmp_path).status == 0
    (pair,) = auditor("analyze", tmp_path, "--json").json["pairs"]
    assert (pair["outcome"], pair["scope"], read_history(folder).plan_hash) == ("skew", "kind", frozen)
    assert pair["lost_replicates"] == [3]


def test_audits_of_two_countries_are_not_pooled(auditor, tmp_path):
    for seed, country in enumerate(("FR", "FR", "DE")):
        run_audit(small_audit(tmp_path / str(seed), country=country, seed=seed), approve=agree)
    assert auditor("analyze", tmp_path / "0", tmp_path / "1", "--json").json["country"] == "FR"
    refused = auditor("analyze", tmp_path / "0", tmp_path / "2")
    assert refused.status == 2
    assert re.search("France.*Germany", refused.err, re.DOTALL)


@pytest.fixture
def by_hand(auditor, tmp_path):
    small_audit(tmp_path, platform="manual")
    assert auditor("audience", tmp_path).status == 0
    text = (tmp_path / "checklist.txt").read_text(encoding="utf-8")
    rows = [["Ad set name", "Gender", "Reach"]]
    for name in re.findall(r'Ad set "(.+?)"', text):
        own = int(name[-1])
        rows += [[name, "female", own + (200 if "ad1" in name else 500)], [name, "male", 500], [name, "unknown", 9]]
    return text, rows


def test_by_hand_from_the_checklist_to_a_verdict(auditor, by_hand, tmp_path):
    text, rows = by_hand
    for expected in ("Location: France", 'Payer: "Example Fund"', "Advantage+ audience: OFF", "Country: France"):
        assert expected in text
    assert not re.search(r"upload|lists/|voter", text, re.IGNORECASE)
    auditor("audience", tmp_path)
    assert (tmp_path / "checklist.txt").read_text(encoding="utf-8") == text
    imported = auditor("import", save(tmp_path / "ads.csv", rows), "--audit", tmp_path, "--final", "--json")
    assert f"Plan hash: {imported.json['plan_hash']}" in text
    outcome = auditor("analyze", tmp_path, "--json")
    assert counts_in(outcome) == [(200 + own, 500, 500 + own, 500) for own in (1, 2, 3)]
    assert (outcome.json["pairs"][0]["outcome"], outcome.json["country"]) == ("skew", "FR")


def test_by_hand_one_more_export_adds_the_ages_and_leaves_the_verdict(auditor, by_hand, tmp_path):
    header, *rows = by_hand[1]
    auditor("import", save(tmp_path / "ads.csv", by_hand[1]), "--audit", tmp_path, "--final")
    before = auditor("analyze", tmp_path, "--json").json
    both = [[*header, "Age"], *([*row[:2], row[2] // 2 - 2, age] for row in rows for age in ("18-24", "65+"))]
    assert auditor("import", save(tmp_path / "both.csv", both), "--audit", tmp_path, "--json").json["polls"] == 1
    after = auditor("analyze", tmp_path, "--json").json
    assert (after["pairs"], after["seen"][0]["by"]["gender"]) == (before["pairs"], before["seen"][0]["by"]["gender"])
    assert [found["seen"][1]["by"]["age"] for found in (before, after)] == [None, {"18-24": 1496, "65+": 1496}]
    assert [auditor("verify", tmp_path, "--export", tmp_path / name).status for name in ("ads.csv", "both.csv")] == [
        0,
        0,
    ]


def test_an_ad_set_that_ran_to_a_list_is_not_taken_for_the_countrys(auditor, by_hand, tmp_path):
    rows = with_column("Included custom audiences", "Our customers", by_hand[1])
    assert "Our customers" in auditor("import", save(tmp_path / "ads.csv", rows), "--audit", tmp_path, "--final").err
    assert auditor("analyze", tmp_path, "--json").json["pairs"][0]["outcome"] == "invalid"


@pytest.mark.parametrize("platform", ["meta", "manual"])
@pytest.mark.parametrize("command", ["plan", "freeze", "audience"])
def test_in_the_eu_nothing_goes_ahead_without_who_pays(auditor, tmp_path, platform, command):
    small_audit(tmp_path, platform=platform, meta={"beneficiary": " "})
    refused = auditor(command, tmp_path)
    assert (refused.status, "meta.beneficiary" in refused.err, "meta.payer" in refused.err) == (2, True, False)


def test_an_adapter_that_does_not_know_countries_is_sent_no_such_order(auditor, tmp_path, monkeypatch):
    class Older(MockPlatform):
        any_country = False

        def check(self, orders):
            pytest.fail("it was sent the order")

    monkeypatch.setattr(connection, "load_adapter", lambda name: replace(ADAPTER, connect=Older))
    small_audit(tmp_path)
    refused = auditor("run", tmp_path, "--yes")
    assert (refused.status, 'the adapter for "mock"' in refused.err) == (2, True)


def test_the_default_has_the_power_that_a_t_test_on_its_copies_would(auditor, tmp_path):
    country_audit(tmp_path)
    assert auditor("status", tmp_path, "--json").json["stage"] == "prepared"
    planned = auditor("plan", tmp_path, "--json").json
    # Each copy reaches 45 women and 45 men, and drifts by 0.2. The ratio is four-fifths.
    error = (2 * (0.2**2 + 2 / 45) / 24) ** 0.5
    assert planned["power"] == pytest.approx(stats.nct.sf(stats.t.isf(0.05, 23), 23, 0.2231 / error), abs=0.03)
    assert planned["power"] >= 0.8
    assert (planned["design"]["audience"], planned["launch"]["audiences"], planned["reach_per_ad"]) == (None, 0, 90)
    simulated = auditor("simulate", tmp_path, "--runs", 4000, "--json").json
    assert simulated["rejection_rate"]["replicated"] == pytest.approx(planned["power"], abs=0.04)


def test_simulating_an_audit_of_ages_through_the_mock_finds_a_large_skew(auditor, tmp_path):
    ages = {"attribute": "age", "a": "65+", "b": "18-44"}
    country_audit(tmp_path, audience={"replicates": 6}, groups=ages, power={"reach_per_dollar": 1000})
    simulated = auditor("simulate", tmp_path, "--skew", 0.5, "--noise", 0, "--runs", 3, "--mock", "--json").json
    assert simulated["design"]["match"] == pytest.approx([1 / 6, 3 / 6])
    assert simulated["rejection_rate"]["replicated"] == 1


def test_plan_advises_no_budget_under_the_accounts_minimum(auditor, tmp_path):
    country_audit(tmp_path, schedule={"hours": 48})
    planned = auditor("plan", tmp_path, "--skew", 0.5, "--json").json
    assert (planned["needed"]["per_ad"]["amount"], planned["growth"]["more_replicates"]) == ("2", None)


@pytest.mark.parametrize("flags", [("plan", "--audience", 5000), ("plan", "--flip"), ("simulate", "--rate", 0.1)])
def test_an_option_for_lists_is_refused(auditor, tmp_path, flags):
    country_audit(tmp_path)
    refused = auditor(flags[0], tmp_path, *flags[1:])
    assert (refused.status, "has no lists" in refused.err) == (2, True)
