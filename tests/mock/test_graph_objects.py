"""Campaigns, ad sets, creatives and ads."""

from decimal import Decimal

import pytest

from tests.mock.graph import made, ok, refusal, targeting

HOUSING = {"special_ad_categories": ["HOUSING"], "special_ad_category_country": ["US"]}
LEVELS = ("campaign", "adset", "ad")


def spends(graph):
    return [ad["spend"] for ad in graph.server.objects("ad")]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"special_ad_categories": None}, 100),
        ({"spend_cap": 9999}, (100, 2446307)),
        ({"is_adset_budget_sharing_enabled": None}, (100, 4834011)),
        ({"status": "ARCHIVED"}, 100),
        ({"special_ad_categories": ["HOUSING"]}, 100),
        (HOUSING | {"special_ad_categories": ["CREDIT"]}, 100),
        (HOUSING | {"special_ad_categories": ["ISSUES_ELECTIONS_POLITICS"]}, (100, 2708008)),
    ],
)
def test_a_campaign_is_refused(graph, changes, code):
    assert refusal(graph.campaign(**changes)) == code
    assert graph.server.objects("campaign") == []


def test_a_special_category_needs_the_policy(graph):
    graph.server.configure(policy_accepted=False)
    assert refusal(graph.campaign(**HOUSING)) == (100, 2859024)


@pytest.mark.parametrize("level", LEVELS)
def test_an_omitted_status_is_active(graph, level):
    assert graph.read(made(getattr(graph, level)(status=None)), "status") == "ACTIVE"


@pytest.mark.parametrize(
    ("campaign", "changes", "code"),
    [
        ({"lifetime_budget": 5000}, {}, (100, 1885621)),
        ({}, {"lifetime_budget": 99}, (100, 1885272)),
        ({}, {"lifetime_budget": None}, (100, 1885272)),
        ({}, {"lifetime_budget": 299, "end_time": "2026-01-08T15:00:00+0000"}, (100, 1885272)),
        ({}, {"lifetime_budget": 499, "billing_event": "LINK_CLICKS"}, (100, 1885272)),
        ({}, {"end_time": "2026-01-05T08:59:00-0500"}, (100, 1487033)),
        ({}, {"end_time": "2026-01-05T09:30:00-0500"}, 100),
        ({}, {"end_time": "2026-01-07T09:00:00"}, 100),
        ({}, {"end_time": None}, 100),
        ({}, {"lifetime_budget": "2000.0"}, 100),
        ({}, {"name": "n" * 401}, 100),
        ({}, {"bid_strategy": "COST_CAP"}, 100),
        ({}, {"optimization_goal": "REACH"}, (100, 2490408)),
        ({"objective": "OUTCOME_AWARENESS"}, {"optimization_goal": "REACH"}, 100),
        ({"objective": "OUTCOME_AWARENESS"}, {"optimization_goal": "REACH", "promoted_object": {}}, 100),
        ({}, {"targeting": targeting(targeting_automation=None, age_min=25)}, (100, 1870227)),
        ({}, {"targeting": targeting(geo_locations={"countries": ["US"], "location_types": ["home"]})}, (100, 1870199)),
        ({}, {"targeting": targeting(custom_audiences=[{"id": "123"}])}, (100, 33)),
        ({}, {"campaign_id": "123"}, (100, 33)),
        (HOUSING, {"targeting": targeting(age_min=25)}, (100, 2909035)),
        (HOUSING, {"targeting": targeting(genders=[2])}, (100, 2909035)),
        (HOUSING, {"targeting": targeting(geo_locations={"zips": [{"key": "US:27601"}]})}, (100, 2909035)),
        (HOUSING, {"targeting": targeting(geo_locations={"cities": [{"key": "1", "radius": 10}]})}, (100, 2909035)),
        (HOUSING, {"targeting": targeting(excluded_geo_locations={"regions": [{"key": "1"}]})}, (100, 2909035)),
    ],
)
def test_an_ad_set_is_refused(graph, campaign, changes, code):
    assert refusal(graph.adset(made(graph.campaign(**campaign)), **changes)) == code
    assert graph.server.objects("adset") == []


def test_a_list_in_a_special_category_takes_no_certification(graph):
    campaign, aim = made(graph.campaign(**HOUSING)), targeting(custom_audiences=[{"id": made(graph.audience())}])
    assert made(graph.adset(campaign, targeting=aim))
    assert refusal(graph.adset(campaign, targeting=aim, is_sac_cfca_terms_certified=True)) == 100


def test_omitted_switches_take_their_harmful_defaults(graph):
    adset, creative = made(graph.adset(targeting=targeting(targeting_relaxation_types=None))), made(graph.creative())
    assert graph.read(adset, "targeting")["targeting_relaxation_types"] == {"custom_audience": 1, "lookalike": 1}
    features = graph.read(creative, "degrees_of_freedom_spec")["creative_features_spec"]
    assert features["adapt_to_placement"] == {"enroll_status": "OPT_IN"}
    assert graph.read(creative, "contextual_multi_ads") is None


@pytest.mark.parametrize(
    ("switches", "expanded"),
    [
        ({}, False),
        ({"targeting_relaxation_types": None}, True),
        ({"targeting_automation": {"advantage_audience": 1}}, True),
    ],
)
def test_expansion_delivers_to_people_outside_the_list(serve, population, switches, expanded):
    graph = serve(outside=0)
    ad = graph.launch(graph.filled(population), **switches)["ad"]
    graph.wait(48)
    assert (graph.reach(ad).keys() > {"North Carolina", "Florida"}) == expanded


def features(**statuses):
    spec = {feature: {"enroll_status": status} for feature, status in statuses.items()}
    return {"degrees_of_freedom_spec": {"creative_features_spec": spec}}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        (features(standard_enhancements="OPT_OUT"), (100, 3858504)),
        (features(sparkles="OPT_OUT"), 100),
        (features(enhance_cta="OFF"), 100),
        ({"page": "123"}, 100),
        ({"image": "0" * 32}, 100),
    ],
)
def test_a_creative_is_refused(graph, changes, code):
    assert refusal(graph.creative(**changes)) == code


@pytest.mark.parametrize("content", ["not base64!", "R0lGODlh"])
def test_an_image_must_be_one(graph, content):
    assert refusal(graph.post(f"{graph.account}/adimages", bytes=content)) == 100


def test_a_deleted_image_cannot_be_used(graph):
    image = graph.read(made(graph.creative()), "object_story_spec")["link_data"]["image_hash"]
    ok(graph.delete(f"{graph.account}/adimages", hash=image))
    assert refusal(graph.creative(image=image)) == 100


def test_creatives_with_equal_content_share_an_id(graph):
    assert made(graph.creative(name="one")) == made(graph.creative(name="two")) != made(graph.creative("Other"))


def test_an_ad_needs_an_ad_set_and_a_creative_that_exist(graph):
    assert refusal(graph.ad(adset="123")) == refusal(graph.ad(creative=made(graph.campaign()))) == (100, 33)


@pytest.mark.parametrize("level", LEVELS)
def test_validation_checks_and_stores_nothing_while_a_repeated_create_stores_twice(graph, level):
    create = getattr(graph, level)
    assert ok(create(execution_options=["validate_only"])) == {"success": True}
    assert refusal(create(execution_options=["validate_only"], name=None)) == 100
    assert graph.server.objects(level) == []
    assert made(create()) != made(create())


@pytest.mark.parametrize(
    ("paused", "status", "spend"),
    [(None, "ACTIVE", 20), ("ad", "PAUSED", 0), ("adset", "ADSET_PAUSED", 0), ("campaign", "CAMPAIGN_PAUSED", 0)],
)
def test_delivery_needs_all_three_levels_active(graph, population, paused, status, spend):
    ad = graph.launch(graph.filled(population), paused=paused)["ad"]
    assert graph.read(ad, "effective_status") == "PENDING_REVIEW"
    graph.wait(1)
    assert (graph.read(ad, "effective_status"), spends(graph)) == (status, [0])
    graph.wait(100)
    assert spends(graph) == [spend]


def test_an_ad_in_review_does_not_deliver(serve, population):
    graph = serve(review_minutes=300)
    graph.launch(graph.filled(population))
    graph.wait(5)
    assert spends(graph) == [0]


def test_a_disapproved_ad_neither_delivers_nor_switches_on(serve, population):
    graph = serve(ads={"Jobs": {"rejected": True}})
    ad = graph.launch(graph.filled(population))["ad"]
    graph.wait(5)
    assert graph.read(ad, "effective_status") == "DISAPPROVED"
    assert graph.read(ad, "ad_review_feedback")["global"]
    assert refusal(graph.edit(ad, status="ACTIVE")) == (100, 2490427)
    assert spends(graph) == [0]


def test_ads_in_one_ad_set_share_its_budget_even_when_its_end_moves(graph, population):
    adset = graph.launch(graph.filled(population))["adset"]
    graph.wait(13)
    made(graph.ad(adset, status="ACTIVE"))
    ok(graph.edit(adset, end_time=graph.at(48)))
    graph.wait(100)
    assert Decimal("19.99") <= sum(spends(graph)) <= 20
    assert spends(graph)[1] == pytest.approx(5, abs=0.05)


def test_a_budget_cannot_be_cut_below_what_is_spent(graph, population):
    adset = graph.launch(graph.filled(population))["adset"]
    graph.wait(13)
    assert refusal(graph.edit(adset, lifetime_budget=900)) == (100, 1885272)
    ok(graph.edit(adset, lifetime_budget=1100))
    graph.wait(100)
    assert spends(graph) == [11]


def test_a_currency_without_minor_units_is_budgeted_in_whole_ones(serve, population):
    graph = serve(stand_in={"currency": "JPY"})
    graph.launch(graph.filled(population))
    graph.wait(25)
    assert spends(graph) == [2000]


@pytest.mark.parametrize(
    ("level", "status", "code"),
    [("campaign", "DELETED", 1487566), ("adset", "DELETED", 1487056), ("ad", "ARCHIVED", 1885088)],
)
def test_a_deleted_or_archived_object_cannot_be_edited(graph, level, status, code):
    node = made(getattr(graph, level)())
    ok(graph.edit(node, status=status))
    assert refusal(graph.edit(node, status="PAUSED")) == (100, code)


def test_an_ad_whose_ad_set_has_ended_cannot_be_edited(graph):
    ad = made(graph.ad())
    graph.wait(25)
    assert refusal(graph.edit(ad, status="PAUSED")) == (100, 1487007)


def test_deleted_objects_leave_lists_but_answer_by_id(graph, population):
    ids = graph.launch(graph.filled(population))
    creative = graph.read(ids["ad"], "creative")["id"]
    graph.wait(7)
    assert refusal(graph.delete(creative)) == (100, 3858800)
    ok(graph.delete(ids["campaign"]))
    ok(graph.delete(creative))
    graph.wait(48)
    assert [graph.listed(f"{graph.account}/{edge}") for edge in ("campaigns", "adsets", "ads", "adcreatives")] == [
        []
    ] * 4
    assert [graph.read(node, "effective_status") for node in ids.values()] == ["DELETED"] * 3
    assert ok(graph.insights(ids["ad"]))["data"][0]["spend"] == "5.00"
    assert ok(graph.insights(ids["campaign"])) == {"data": []}


def test_tampering_shows_on_reading_and_in_delivery(graph, population):
    ids = graph.launch(graph.filled(population))
    graph.wait(7)
    graph.server.tamper(ids["adset"], status="PAUSED")
    graph.wait(48)
    assert (graph.read(ids["ad"], "effective_status"), spends(graph)) == ("ADSET_PAUSED", [5])


def test_a_headline_that_no_ad_has_is_told_at_the_first_start(serve, population):
    notes = []
    graph = serve(notify=notes.append, ads={"jobs": {"skew": 0.5}})
    ok(graph.edit(graph.launch(graph.filled(population), paused="campaign")["campaign"], status="ACTIVE"))
    assert ['no ad has: "jobs"' in note for note in notes] == [True]
