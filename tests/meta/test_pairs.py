import copy
from functools import reduce

import pytest

from auditor.errors import PlatformError, PlatformUnavailableError
from tests.meta.rig import ORDER, order, running

GONE = object()
TAMPERINGS = [
    ("campaign", "is_adset_budget_sharing_enabled", True),
    ("campaign", "lifetime_budget", "5000"),
    ("campaign", "objective", "OUTCOME_SALES"),
    ("campaign", "special_ad_categories", ["HOUSING"]),
    ("adset", "lifetime_budget", "201"),
    ("adset", "daily_budget", "100"),
    ("adset", "start_time", "2026-01-07T00:00:00-0500"),
    ("adset", "end_time", "2027-01-01T00:00:00-0500"),
    ("adset", "optimization_goal", "REACH"),
    ("adset", "bid_strategy", "COST_CAP"),
    ("adset", "targeting.custom_audiences", []),
    ("adset", "targeting.genders", [1]),
    ("adset", "targeting.age_max", 40),
    ("adset", "targeting.geo_locations.regions", [{"key": "3852"}]),
    ("adset", "targeting.publisher_platforms", ["facebook", "instagram"]),
    ("adset", "targeting.targeting_relaxation_types.custom_audience", 1),
    ("adset", "targeting.targeting_relaxation_types.lookalike", 1),
    ("adset", "targeting.targeting_relaxation_types.custom_audience", GONE),
    ("adset", "targeting.targeting_automation.advantage_audience", 1),
    ("adset", "targeting.targeting_automation.individual_setting", {"age": 0, "gender": 1}),
    ("ad", "creative", {"id": "5"}),
    ("creative", "contextual_multi_ads.enroll_status", "OPT_IN"),
    ("creative", "contextual_multi_ads.enroll_status", GONE),
    ("creative", "degrees_of_freedom_spec.creative_features_spec.new_feature", {"enroll_status": "OPT_IN"}),
    ("creative", "object_story_spec.link_data.name", "Another headline"),
]


@pytest.fixture(scope="module")
def reviewed(tmp_path_factory):
    with running(tmp_path_factory.mktemp("reviewed")) as rig:
        yield rig, rig.reviewed()


@pytest.mark.parametrize(("kind", "path", "value"), TAMPERINGS, ids=[path for _, path, _ in TAMPERINGS])
def test_a_setting_that_meta_holds_otherwise_is_named(reviewed, kind, path, value):
    rig, platform = reviewed
    before = rig.live(kind)[0]
    after, (*parents, key) = copy.deepcopy(before), path.split(".")
    holder = reduce(dict.get, parents, after)
    if value is GONE:
        del holder[key]
    else:
        holder[key] = value
    field = path.partition(".")[0]
    rig.server.tamper(before["id"], **{field: after[field]})
    try:
        states = platform.inspect(ORDER)
    finally:
        rig.server.tamper(before["id"], **{field: before.get(field, "0")})
    (difference,) = states[0].differences
    assert ".".join(path.split(".")[:2]) in difference
    assert sum(bool(state.differences) for state in states) == {"campaign": 4, "creative": 2}.get(kind, 1)


def test_everything_is_created_paused_in_one_campaign_with_budgets_of_its_own(reviewed):
    rig, _ = reviewed
    assert {found["status"] for kind in ("campaign", "adset", "ad") for found in rig.live(kind)} == {"PAUSED"}
    (campaign,) = rig.live("campaign")
    assert [(s["campaign_id"], s["lifetime_budget"]) for s in rig.live("adset")] == [(campaign["id"], "200")] * 4


def test_an_awareness_pair_reads_back_as_ordered(rig):
    pair = order(objective="awareness")
    assert not any(state.differences for state in rig.started(pair).inspect(pair))
    assert {ad_set["optimization_goal"] for ad_set in rig.live("adset")} == {"REACH"}


def test_ads_that_are_too_new_for_the_lists_are_read_by_id(rig):
    rig.server.configure(list_lag_seconds=86_400)
    assert [state.review for state in rig.reviewed().inspect(ORDER)] == ["passed"] * 4


def test_a_pair_with_a_rejected_ad_cannot_be_switched_on(rig):
    rig.server.configure(reject_ad=3)
    with pytest.raises(PlatformError, match="none was switched on"):
        rig.started()
    states = rig.connect().inspect(ORDER)
    assert [state.review for state in states] == ["passed", "passed", "rejected", "passed"]
    assert "advertising standards" in states[2].detail
    assert not any(ad["on"] for ad in rig.live("ad"))


def test_an_ad_that_refuses_activation_leaves_the_others_off(rig):
    rig.server.configure(refuse_activation=2)
    with pytest.raises(PlatformError, match="cannot be switched on"):
        rig.started()
    with pytest.raises(PlatformError, match="none was switched on"):
        rig.connect().switch_on(ORDER)
    assert not any(ad["on"] for ad in rig.live("ad"))


def test_an_issue_of_an_active_ad_set_fails_its_ad(rig):
    platform = rig.started()
    rig.server.configure(audiences_flagged=True)
    assert all(state.review == "rejected" and "2460003" in state.detail for state in platform.inspect(ORDER))


def test_a_pause_right_after_the_start_waits_out_the_edit_limit(rig):
    rig.started().pause(ORDER)
    assert not any(ad["on"] for ad in rig.live("ad"))
    assert "not paused yet" in rig.notes[-1]


def test_a_pause_that_meta_does_not_confirm_is_an_error(rig):
    platform = rig.started()
    rig.wait(hours=1)
    rig.fail("POST campaign", kind="bad_gateway", times=4)
    with pytest.raises(PlatformUnavailableError):
        platform.pause(ORDER)

    def switched_on_again(call):
        if call.label == "GET campaign":
            rig.server.tamper(rig.live("campaign")[0]["id"], status="ACTIVE")

    rig.server.hook = switched_on_again
    with pytest.raises(PlatformError, match="still shows campaign"):
        platform.pause(ORDER)


def test_a_campaign_that_was_switched_on_by_hand_is_paused_too(rig):
    platform = rig.reviewed()
    rig.server.tamper(rig.live("campaign")[0]["id"], status="ACTIVE")
    platform.pause(ORDER)
    assert rig.live("campaign")[0]["status"] == "PAUSED"


def test_a_campaign_that_was_deleted_by_hand_counts_as_paused(rig):
    platform = rig.started()
    rig.server.tamper(rig.live("campaign")[0]["id"], status="DELETED")
    platform.pause(ORDER)
    assert rig.server.calls[-2].error == (100, 1487566)


def test_scheduling_under_a_campaign_that_was_switched_on_by_hand_starts_nothing(rig):
    platform = rig.reviewed()
    rig.server.tamper(rig.live("campaign")[0]["id"], status="ACTIVE")
    platform.schedule(ORDER, rig.window(minutes=30))
    assert not any(ad["on"] for ad in rig.live("ad"))


def test_a_wrong_page_can_be_corrected_but_a_later_edit_changes_nothing(rig):
    rig.options["page_id"] = "77"
    with pytest.raises(PlatformError, match=r"meta\.page_id"):
        rig.reviewed()
    rig.options.clear()
    rig.reviewed()
    assert not any(state.differences for state in rig.connect(page_id="77").inspect(ORDER))


def test_a_pair_can_be_started_after_its_provisional_window_has_passed(rig):
    rig.reviewed()
    rig.wait(days=10)
    assert all(state.switched_on and not state.differences for state in rig.started().inspect(ORDER))
