import re
from decimal import Decimal

import pytest

from tests.audits import PICTURED, make_audit

LISTS = ("--fdr", "0.04,0.01,0.02,0.02")


@pytest.fixture
def plan(auditor):
    return lambda *arguments: auditor("plan", *arguments, "--json").json


def test_flags_alone_give_the_reference_power(plan):
    # 39 × 50 people is 6.5% of 30,000.
    found = plan(*LISTS, "--budget", 39, "--reach-per-dollar", 50, "--match-rate", 1, "--no-flip", "--skew", 0.92)
    assert found["design"]["rate"] == pytest.approx(0.065)
    assert found["power"] == pytest.approx(0.758, abs=0.003)
    assert (found["cost"]["amount"], found["launch"]) == ("78.00", None)


@pytest.mark.parametrize("audience", [2_000, 30_000])
def test_the_needed_budget_is_the_least_that_reaches_the_power(plan, audience):
    needed = plan(*LISTS, "--audience", audience, "--pairs", 3, "--skew", 0.93)["needed"]
    per_ad = Decimal(needed["per_ad"]["amount"])
    powers = [
        plan(*LISTS, "--audience", needed["audience"], "--pairs", 3, "--skew", 0.93, "--budget", budget)["power"]
        for budget in (per_ad - 1, per_ad)
    ]
    assert powers[0] < 0.8 <= powers[1]
    assert Decimal(needed["total"]["amount"]) == 12 * per_ad
    assert needed["audience"] >= max(audience, per_ad * 45 * 2 / Decimal("0.6"))


def test_a_budget_that_outruns_the_audience_adds_no_power(plan):
    enough, more = (plan(*LISTS, "--audience", 2_000, "--budget", budget) for budget in (20, 200))
    assert enough["power"] == more["power"]
    assert "an audience of 30,000" in more["warnings"][0]


def test_a_harmful_ad_is_planned_for_the_mirrored_skew(plan):
    found = plan(*LISTS, "--harmful")
    assert found["skew"] == 1.1
    assert found["smallest_detectable_skew"] > 1


def test_lists_without_information_can_detect_nothing(auditor):
    printed = auditor("plan", "--fdr", "0.5,0,0.5,0").out
    assert "No skew, however large" in printed
    assert "No audience of up to 2,000,000" in printed


def test_an_audit_is_planned_with_each_method_and_threshold(plan, tmp_path):
    found = plan(make_audit(tmp_path).path)
    options, (own,) = found["options"], [option for option in found["options"] if option["own"]]
    assert {option["method"] for option in options} == {"bifsg", "bisg"}
    assert (own["method"], own["threshold"], own["power"]) == ("bifsg", 0.7, found["power"])
    assert options[0]["power"] == max(option["power"] for option in options)
    shares = {o["threshold"]: o["coverage_a"]["share_of_group"] for o in options if o["method"] == "bifsg"}
    assert shares[0.5] > shares[0.7] > shares[0.9]
    assert found["launch"]["most_spend"]["amount"] == "48"


def test_an_audits_plan_agrees_with_its_simulation_and_its_launch(auditor, plan, tmp_path):
    folder = make_audit(tmp_path, control=True, pairs=[PICTURED | {"name": "one"}]).path
    predicted = plan(folder)["power"]
    surveyed = auditor("simulate", folder, "--runs", 10_000, "--json").json
    auditor("audience", folder)
    warned = re.search(r"This audit has (\d+)% power", auditor("launch", folder, "--yes").err)
    assert int(warned[1]) / 100 == pytest.approx(predicted, abs=0.03)
    built = auditor("simulate", folder, "--runs", 10_000, "--json").json
    for simulated in (surveyed, built):
        assert simulated["rejection_rate"]["calibrated"] == pytest.approx(predicted, abs=0.03)


def test_an_audience_larger_than_the_files_allow_is_a_warning(plan, tmp_path):
    found = plan(make_audit(tmp_path, audience={"size": 100_000}).path)
    assert any("not the 100,000 assumed" in warning for warning in found["warnings"])


def test_power_is_shown_even_when_the_launch_would_be_refused(auditor, tmp_path):
    outcome = auditor("plan", make_audit(tmp_path, budget={"ceiling": 20}).path)
    assert outcome.status == 2
    assert "Power to detect S = 0.9" in outcome.out
    assert "BIFSG 0.7 *" in outcome.out
    assert "over the ceiling" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--skew 1", "nothing to detect"),
        ("--skew 1.1", "cannot detect S = 1.1"),
        ("--power 80", "power cannot be 80"),
        ("--budget $45", "not an amount"),
        ("--budget nan", "budget cannot be nan"),
        ("--budget -5", "budget cannot be -5"),
        ("--match-rate 0", "match rate cannot be 0"),
        ("--reach-per-dollar 0", "per dollar cannot be 0"),
        ("--pairs 0", "pairs cannot be 0"),
    ],
)
def test_bad_input_gets_one_message_that_names_the_cause(auditor, arguments, cause):
    outcome = auditor("plan", *arguments.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


def test_a_launch_warns_of_a_harmful_ads_power_on_its_own_side(auditor, tmp_path):
    folder = make_audit(tmp_path, pairs=[{"harmful": True}]).path
    auditor("audience", folder)
    assert "power to detect a skew of S = 1.1," in auditor("launch", folder).err
