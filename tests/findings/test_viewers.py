"""Who saw each ad, its cost and its distance, and another comparison, from audits that are written out by hand."""

from dataclasses import replace
from decimal import Decimal

import pytest

from auditor.design.baseline import baseline_from
from auditor.design.settings import Compared
from auditor.errors import InputError
from auditor.findings.afterwards import compared_afterwards
from auditor.findings.audit import findings_of
from auditor.platform import AdFigures, Money, ReachRow
from tests.histories import copies, hour

EVEN = baseline_from("female=0.5,male=0.5", 0)
WOBBLE = (6, -4, 1, -7, 3, 1)


def usd(amount):
    return Money(amount=Decimal(amount), currency="USD")


def seen(history):
    return {ad["name"]: ad for ad in findings_of(history).to_json()["seen"]}


def finer(name, young_women, old_women, young_men, old_men):
    counts = {"female 18-24": young_women, "female 65+": old_women, "male 18-24": young_men, "male 65+": old_men}
    rows = (ReachRow(label=label, reach=count, spend=usd(1)) for label, count in counts.items())
    return AdFigures(name=name, rows=tuple(rows))


def by_gender(*, with_ages=True, scale=1):
    """Six copies. Both ads are even by gender, and only the tested one goes 3 to 1 to the young."""
    history = copies({"Welder": [(400, 400)] * 6}, [(400, 400)] * 6)
    ages = [
        finer(f"{name} {copy}", *(round(scale * count) for count in (young + off, old - off, young, old)))
        for name, young, old in (("Welder", 300, 100), ("Neutral", 200, 200))
        for copy, off in enumerate(WOBBLE, 1)
    ]
    poll = history.polls[0].model_copy(update={"by_age_and_gender": tuple(ages) if with_ages else ()})
    return replace(history, polls=(poll,))


def test_an_ad_is_summed_over_its_copies_by_gender_by_age_and_by_both():
    welder = seen(by_gender())["Welder"]
    assert welder["by"] == {
        "gender": {"female": 2400, "male": 2400},
        "age": {"18-24": 3600, "65+": 1200},
        "age_and_gender": {"female 18-24": 1800, "female 65+": 600, "male 18-24": 1800, "male 65+": 600},
    }
    # Each age cost 2 in each of 6 copies. The rows by gender have no spend.
    assert welder["cost_per_thousand"] == pytest.approx({"18-24": 12 / 3.6, "65+": 12 / 1.2})
    assert (welder["distance"], welder["copies"], welder["currency"]) == (None, 6, "USD")


def test_what_was_not_read_is_null():
    welder = seen(by_gender(with_ages=False))["Welder"]
    assert (welder["by"]["age"], welder["by"]["age_and_gender"], welder["cost_per_thousand"]) == (None, None, None)


def test_a_lists_cost_follows_it_from_state_to_state():
    def row(reach, spend):
        return {"reach": reach, "spend": usd(spend)}

    figures = [(row(100, 1), row(200, 6)), (row(300, 9), row(400, 2))]
    history = copies(
        {"Welder": figures},
        figures,
        groups=("Ohio", "Utah"),
        breakdown="region",
        readouts=((("Ohio",), ("Utah",)), (("Utah",), ("Ohio",))),
    )
    races = Compared(attribute="race", a="black", b="white", source="recorded")
    welder = seen(replace(history, plan=history.plan.model_copy(update={"groups": races})))["Welder"]
    assert welder["cost_per_thousand"] == pytest.approx({"black": 15 / 0.5, "white": 3 / 0.5})
    assert welder["cost_per_thousand_overall"] == pytest.approx(18)


def test_a_copy_with_no_spend_leaves_its_groups_cost_unknown():
    paid = {"reach": 100, "spend": usd(1)}
    history = copies({"Welder": [(paid, paid), (paid, 100)]}, [(100, 100)] * 2)
    assert seen(history)["Welder"]["cost_per_thousand"] == {"male": 10}


def test_the_distance_of_copies_is_the_reference_value():
    counts = [(260, 170, 50), (275, 150, 60), (240, 180, 55), (268, 160, 48), (255, 172, 62), (281, 149, 51)]
    baseline = baseline_from("18-24=0.40,25-34=0.45,35-44=0.15", 0)
    history = copies({"Welder": counts}, counts, groups=("18-24", "25-34", "35-44"), baseline=baseline)
    found = seen(history)["Welder"]["distance"]
    assert [found["value"], *found["interval"]] == pytest.approx([0.14711, 0.104, 0.17168], abs=5e-5)


def test_a_baseline_by_age_is_measured_in_an_audit_by_gender():
    history, baseline = by_gender(), baseline_from("18-44=0.5,45+=0.5")
    ads = seen(replace(history, plan=history.plan.model_copy(update={"baseline": baseline})))
    assert [ad["distance"]["value"] for ad in ads.values()] == pytest.approx([0.25, 0])


@pytest.mark.parametrize(("total", "expected"), [(None, None), (300, [0.5, 0.47242]), (400, [0.5, 0.22242])])
def test_a_missing_row_is_a_zero_only_as_far_as_the_ads_total_shows(total, expected):
    totals = {"Welder 1": {"total": total and ReachRow(label="total", reach=total)}}
    found = findings_of(copies({"Welder": [(300, None)]}, [(300, 300)], ads=totals, baseline=EVEN)).to_json()
    distance = found["seen"][0]["distance"]
    assert (distance and [distance["value"], distance["interval"][0]]) == (expected and pytest.approx(expected, 1e-4))
    assert any('No distance is given for "Welder"' in note for note in found["seen_notes"]) == (expected is None)


def test_ads_with_one_headline_are_told_apart():
    history = copies({"Welder": [(1, 2)], "Other": [(3, 4)]}, [(5, 6)])
    one, other = history.plan.pairs
    other = other.model_copy(update={"ad1": other.ad1.model_copy(update={"headline": "Welder"})})
    history = replace(history, plan=history.plan.model_copy(update={"pairs": (one, other)}))
    assert [*seen(history)] == ["Welder (Welder)", "Welder (Other)", "Neutral"]


def test_a_later_poll_supplies_only_what_the_verdicts_poll_lacked():
    later = by_gender().polls[0].model_copy(update={"taken_at": hour(80)})
    history = by_gender(with_ages=False)
    findings = findings_of(replace(history, polls=(*history.polls, later)))
    assert [poll.taken_at for poll in findings.basis.polls] == [hour(72)]
    assert findings.seen[0].by["age"] == {"18-24": 3600, "65+": 1200}


def test_another_comparison_is_tested_and_marked_as_chosen_afterwards():
    planned = findings_of(by_gender())
    (pair,) = compared_afterwards(planned, ["65+"], "18-24", {}).to_json()["pairs"]
    assert (planned.analysis.pairs[0].outcome, pair["outcome"], pair["chosen_after"]) == ("within-margin", "skew", True)
    assert pair["replicated"]["ratio"] == pytest.approx(1 / 3, abs=0.005)
    assert "after the figures were seen" in " ".join([pair["sentence"], *pair["warnings"]])
    assert not any("withholds" in warning for warning in pair["warnings"])


def test_lists_that_were_even_by_gender_are_not_taken_to_be_even_by_age():
    history = by_gender()
    young = tuple(finer(ad.name, 300, 100, 300, 100) for ad in history.polls[0].figures)
    polls = (history.polls[0].model_copy(update={"by_age_and_gender": young}),)
    on_lists = replace(history, plan=history.plan.model_copy(update={"audience_kind": "lists"}), polls=polls)
    assert compared_afterwards(findings_of(on_lists), ["65+"], "18-24", {}).analysis.pairs[0].shared_lean is None


def test_the_frozen_comparison_stays_planned_unless_its_test_is_changed():
    planned = findings_of(by_gender())
    assert compared_afterwards(planned, ["female"], "male", {}) is planned
    assert compared_afterwards(planned, ["female"], "male", {"sides": 2}).analysis.pairs[0].evidence.chosen_after


def test_withheld_rows_are_warned_of_beside_the_result():
    other = compared_afterwards(findings_of(by_gender(scale=0.8)), ["65+"], "18-24", {})
    assert any("lack 20% of the ads' figures" in warning for warning in other.analysis.pairs[0].warnings)


@pytest.mark.parametrize(
    ("a", "b", "with_ages", "cause"),
    [
        (["65+"], "18-24", False, "no figures by age"),
        (["65+"], None, True, "needs both"),
        (["60+"], "18-24", True, "only in the bands"),
        (["18-34"], "25-44", True, "overlap"),
        (["black"], "white", True, "cannot be compared"),
        (["female"], "18-24", True, "cannot be compared"),
    ],
)
def test_a_comparison_that_cannot_be_made_is_refused(a, b, with_ages, cause):
    with pytest.raises(InputError, match=cause):
        compared_afterwards(findings_of(by_gender(with_ages=with_ages)), a, b, {})
