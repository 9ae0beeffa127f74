import copy
from functools import reduce

import pytest

from adapters.meta import specs
from auditor.errors import PlatformError, PlatformUnavailableError, StartPassedError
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


def test_everything_is_created_under_one_paused_campaign_with_budgets_of_its_own(reviewed):
    rig, _ = reviewed
    assert not any(ad["on"] for ad in rig.live("ad"))
    (campaign,) = rig.live("campaign")
    assert [(s["campaign_id"], s["lifetime_budget"]) for s in rig.live("adset")] == [(campaign["id"], "200")] * 4


def test_an_awareness_pair_reads_back_as_ordered(rig):
    pair = order(objective="awareness")
    assert not any(state.differences for state in rig.started(pair).inspect(pair))
    assert {ad_set["optimization_goal"] for ad_set in rig.live("adset")} == {"REACH"}


def test_ads_that_are_too_new_for_the_lists_are_read_by_id(rig):
    rig.server.configure(list_lag_seconds=86_400)
    assert [state.review for state in rig.reviewed().inspect(ORDER)] == ["passed"] * 4


def test_a_rejected_ad_is_named_and_what_is_left_out_never_starts(rig):
    rig.server.configure(reject_ad=3)
    platform = rig.reviewed()
    states = platform.inspect(ORDER)
    assert [state.review for state in states] == ["passed", "passed", "rejected", "passed"]
    assert "advertising standards" in states[2].detail
    rest = order(left_out=frozenset(ad.name for ad in ORDER.ads[2:]))
    platform.schedule(rest, rig.window(minutes=30))
    platform.switch_on(rest)
    rig.wait(days=60)
    assert [ad["spend"] > 0 for ad in rig.live("ad")] == [True, True, False, False]


def test_an_ad_that_refuses_activation_leaves_the_others_off(rig):
    rig.server.configure(refuse_activation=2)
    with pytest.raises(PlatformError, match="cannot be switched on"):
        rig.started()
    with pytest.raises(PlatformError, match="none was switched on"):
        rig.connect().switch_on(ORDER)
    assert not any(ad["on"] for ad in rig.live("ad"))


def test_an_issue_of_an_active_ad_set_blocks_its_ad(rig):
    platform = rig.started()
    rig.server.configure(audiences_flagged=True)
    assert all(state.review == "blocked" and "2460003" in state.detail for state in platform.inspect(ORDER))


def test_an_ad_that_was_edited_is_judged_by_the_creative_that_it_holds_now(rig):
    platform = rig.reviewed()
    first, second, *_ = rig.live("ad")
    rig.server.edit_ad(first["id"])
    rig.server.edit_ad(second["id"], name="Mended")
    rig.wait(hours=1)
    same, changed, *_ = platform.inspect(ORDER)
    assert (same.review, same.differences) == ("passed", ())
    assert '"Mended", not "Neutral"' in changed.differences[0]


def test_a_switch_that_is_not_echoed_blocks_only_where_that_could_hide_harm(rig):
    rig.server.configure(echoes_off_switches=False)
    (difference,) = rig.reviewed().inspect(ORDER)[0].differences
    assert "targeting_relaxation_types.custom_audience" in difference
    assert "meta.switches_checked_by_hand = true" in difference
    assert not any(state.differences for state in rig.connect(switches_checked_by_hand=True).inspect(ORDER))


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


def test_a_start_that_has_passed_cannot_be_moved_so_the_ad_sets_are_made_again(rig):
    platform = rig.reviewed()
    rig.wait(days=10)
    with pytest.raises(StartPassedError):
        platform.schedule(ORDER, rig.window(minutes=30))
    assert rig.server.calls[-1].error == (100, 1487057)
    assert all(state.switched_on and not state.differences for state in rig.started().inspect(ORDER))
    assert [ad_set["status"] for ad_set in rig.server.objects("adset")] == ["DELETED"] * 4 + ["ACTIVE"] * 4


def test_ads_that_the_first_release_made_paused_are_switched_on_once(rig, monkeypatch):
    for name in ("ad_set", "ad"):
        spec = getattr(specs, name)
        monkeypatch.setattr(specs, name, lambda *args, spec=spec, **keys: spec(*args, **keys) | {"status": "PAUSED"})
    rig.reviewed()
    assert all(state.switched_on for state in rig.started().inspect(ORDER))
