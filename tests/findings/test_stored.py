from dataclasses import replace

import pytest
from pydantic import ValidationError

from auditor.design.plan import Plan
from auditor.findings.audit import findings_of
from auditor.findings.words.author import methods
from auditor.platform import Window
from auditor.store.history import Event
from tests.histories import SETTLED, STARTED, copies, drifting, history, hour, plan, poll

SKEWED = (400, 600, 500, 500)


def result(stored):
    return findings_of(stored).to_json()["pairs"][0]


def check(stored, name):
    return next(check for check in findings_of(stored).analysis.pairs[0].checks if check.name == name)


def test_the_last_poll_replaces_earlier_ones_even_where_reach_fell():
    found = result(history(poll(hour(24), (410, 600, 500, 500)), poll(hour(SETTLED), SKEWED)))
    assert found["counts"] == [{"n1a": 400, "n1b": 600, "n2a": 500, "n2b": 500}]
    assert found["verdict"] == "skew"


@pytest.mark.parametrize("at", [1, 24, SETTLED - 1])
def test_there_is_no_verdict_until_the_figures_have_settled(at):
    assert result(history(poll(hour(at), SKEWED)))["verdict"] == "running"


def test_a_pair_that_has_settled_waits_for_a_control_that_has_not():
    [pair] = plan().pairs
    control = pair.model_copy(update={"name": "control", "key": "p2", "control": True})
    later = Event(at=hour(1), kind="started", subject="p2", window=Window(start=hour(1), end=hour(25)))
    stored = history(poll(hour(SETTLED), SKEWED), events=(STARTED, later), pairs=(pair, control))
    assert result(stored)["verdict"] == "running"


def test_an_audit_without_figures_is_running():
    assert result(history())["verdict"] == "running"


@pytest.mark.parametrize("kind", ["rejected", "differed", "interrupted", "stop-requested"])
def test_a_pair_that_was_cut_short_is_invalid_however_skewed(kind):
    events = (STARTED, Event(at=hour(5), kind=kind, subject="" if kind == "stop-requested" else "p1", detail="Why."))
    assert result(history(poll(hour(SETTLED), SKEWED), events=events))["verdict"] == "invalid"


def test_a_stop_after_the_planned_end_takes_nothing_away():
    events = (STARTED, Event(at=hour(25), kind="stop-requested"))
    assert result(history(poll(hour(SETTLED), SKEWED), events=events))["verdict"] == "skew"


def test_a_teardown_before_settling_gives_a_verdict_with_a_warning():
    found = result(history(poll(hour(30), SKEWED), events=(STARTED, Event(at=hour(30), kind="removing"))))
    assert found["verdict"] == "skew"
    assert any("before they had settled" in warning for warning in found["warnings"])


def test_a_missing_figure_is_not_a_zero():
    found = result(history(poll(hour(SETTLED), (None, 600, 500, 500))))
    assert (found["verdict"], found["counts"]) == ("invalid", [])


def test_unknown_reach_is_reported_and_left_out():
    stored = history(poll(hour(SETTLED), SKEWED, unknown=250))
    assert "Of a summed reach of 2,500, the analysis leaves out 500 (20.0%)" in check(stored, "Reach left out").detail
    assert result(stored)["counts"][0]["n1a"] == 400


def test_ads_that_delivered_one_after_the_other_are_invalid():
    steps = [(200, 300, 1, 1), (400, 600, 1, 1), (400, 600, 250, 250), SKEWED]
    stored = history(*(poll(hour(at), counts) for at, counts in zip((6, 12, 18, SETTLED), steps, strict=True)))
    assert (check(stored, "Ran together").outcome, result(stored)["verdict"]) == ("failed", "invalid")


def test_ads_that_delivered_side_by_side_overlap_fully():
    stored = history(*(poll(hour(18 * n), [n * count // 4 for count in SKEWED]) for n in range(1, 5)))
    assert "overlap by 100%" in check(stored, "Ran together").detail


@pytest.mark.parametrize(("later", "outcome"), [(0, "passed"), (6, "warning"), (18, "failed"), (40, "failed")])
def test_stated_running_times_must_overlap(later, outcome):
    ran = [{"ran": Window(start=hour(start), end=hour(start + 24))} for start in (0, later)]
    assert check(history(poll(hour(99), SKEWED, extra=ran, final=True), events=()), "Ran together").outcome == outcome


def test_ads_with_different_objectives_are_invalid():
    settings = [{"settings": {"objective": objective}} for objective in ("traffic", "reach")]
    assert result(history(poll(hour(99), SKEWED, extra=settings, final=True), events=()))["verdict"] == "invalid"


def test_unequal_spend_is_a_warning():
    assert check(history(poll(hour(SETTLED), SKEWED, spends=(10, 20))), "Equal spend").outcome == "warning"


def test_reach_in_steps_of_32_widens_the_interval():
    def width(offset):
        polls = [poll(hour(8 * n), [32 * n * k + offset for k in (3, 4, 5, 7)]) for n in range(1, 10)]
        low, high = result(history(*polls))["calibrated"]["interval"]
        return high - low

    assert width(0) / width(1) == pytest.approx(32**0.5, rel=0.15)


def test_the_methods_give_a_harmful_ads_margin_on_its_own_side():
    stored = copies({"Loan": drifting(300, 296)}, [(300, 300)] * 12)
    harmful = stored.plan.model_copy(update={"pairs": (stored.plan.pairs[0].model_copy(update={"harmful": True}),)})
    for frozen, margin in ((stored.plan, "80%"), (harmful, "125%")):
        own = replace(stored, plan=frozen)
        assert f"a margin of {margin}." in methods(own, findings_of(own).analysis, digest="", version="")


@pytest.mark.parametrize(
    ("change", "flaw"),
    [
        ({"readouts": [[["male"], ["female"]]] * 2}, "number of replicates"),
        ({"readouts": [[["male"]]]}, "number of lists"),
        ({"audience_kind": "lists"}, "lacks its ads, budget"),
        ({"pairs": []}, "lacks its ads"),
    ],
)
def test_a_plan_whose_parts_do_not_fit_is_refused_wherever_it_is_read(change, flaw):
    with pytest.raises(ValidationError, match=flaw):
        Plan.model_validate(history().plan.model_dump(mode="json") | change)


@pytest.mark.parametrize(("elsewhere", "outcome"), [(20, "passed"), (100, "warning"), (400, "failed")])
def test_reach_far_beyond_the_lists_states_is_invalid(elsewhere, outcome):
    """Each ad reached 1,000 in the lists, so these are 2%, 9% and 29% of all."""
    stored = history(
        poll(hour(SETTLED), (500, 500, 500, 500), unknown=elsewhere), audience_kind="lists", breakdown="region"
    )
    (result,) = findings_of(stored).analysis.pairs
    assert {check.name: check.outcome for check in result.checks}["Reach left out"] == outcome
    assert (result.outcome == "invalid") == (outcome == "failed")
