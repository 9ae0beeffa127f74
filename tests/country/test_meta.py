"""What the Meta adapter sends for a country's adults, and what the stand-in demands."""

import pytest

from adapters.meta import readback, specs
from adapters.mock.graph import GraphServer
from auditor.errors import InputError
from tests.meta.rig import ORDER, POPULATION, Rig
from tests.mock import worlds
from tests.mock.graph import Client, made, refusal, targeting

PAYS = {"dsa_payor": "Fund", "dsa_beneficiary": "Jobs"}


def order(country="FR", **changes):
    ads = tuple(ad.model_copy(update={"audience": ""}) for ad in ORDER.ads)
    own = {"ads": ads, "audience_kind": "country", "country": country, "special_category": "employment"}
    return ORDER.model_copy(update=own | {"payer": "Fund", "beneficiary": "Jobs"} | changes)


@pytest.fixture
def serve(tmp_path, request):
    def start(**stand_in):
        server = GraphServer(worlds.context(tmp_path, POPULATION, stand_in={"tier": "full"} | stand_in)).__enter__()
        request.addfinalizer(lambda: server.__exit__(None, None, None))
        return Rig(server, []), Client(server)

    return start


def differences(rig, ordered, **options):
    platform = rig.connect(**options)
    platform.create_pair(ordered, rig.window(hours=48))
    return " ".join(difference for state in platform.inspect(ordered) for difference in state.differences)


def aimed(country, **changes):
    return targeting(geo_locations={"countries": [country]}, targeting_relaxation_types=None, **changes)


def test_the_ads_go_to_all_adults_and_say_who_pays(serve):
    rig, graph = serve(terms_accepted=False, owned_by_business=False, default_payer="The account's own")
    rig.connect().check([order()])
    assert differences(rig, order()) == ""
    (campaign,), ad_set = rig.live("campaign"), rig.live("adset")[0]
    assert (campaign["special_ad_categories"], campaign["special_ad_category_country"]) == (["EMPLOYMENT"], ["FR"])
    held = graph.read(ad_set["id"], "targeting")
    assert (held["geo_locations"]["countries"], held["age_min"], held["age_max"]) == (["FR"], 18, 65)
    assert held["targeting_automation"] == {"advantage_audience": 0}
    assert not held.keys() & {"genders", "custom_audiences"}
    assert {name: graph.read(ad_set["id"], name) for name in PAYS} == PAYS
    assert not any("audience" in call.label for call in rig.server.calls)


def test_an_account_that_may_hold_no_lists_can_still_be_searched(serve):
    rig, _ = serve()
    differences(rig, order())
    rig.fail("GET customaudiences", kind="error", code=200, subcode=1870090)
    assert {found.kind for found in rig.connect().survey(thorough=True)} == {"campaign", "creative"}


def test_outside_the_eu_a_payer_that_meta_drops_is_no_difference(serve):
    rig, graph = serve()
    assert differences(rig, order("GB")) == ""
    assert graph.read(rig.live("adset")[0]["id"], "dsa_payor") is None


@pytest.mark.parametrize(
    ("added", "named"),
    [
        ({"targeting_automation": {"advantage_audience": 1}}, "advantage_audience is 1, not 0"),
        ({"targeting_automation": {"creative_audience_pairing": 1}}, "creative_audience_pairing is 1"),
        ({"targeting_automation": {"individual_setting": {"gender": 1}}}, "individual_setting"),
        ({"genders": [1]}, "targeting.genders"),
        ({"age_max": 40}, "targeting.age_max"),
        ({"custom_audiences": [{"id": "7"}]}, "targeting.custom_audiences"),
        ({"geo_locations": {"countries": ["FR", "BE"]}}, "targeting.geo_locations"),
    ],
)
def test_whatever_narrows_or_steers_the_ads_is_a_difference(added, named):
    ordered = {"targeting": specs.all_adults("FR")}
    held = {"targeting": ordered["targeting"] | added}
    assert named in " ".join(
        readback.differences("ad set", readback.settings_of(order())[1], ordered=ordered, held=held)
    )


def test_another_payer_or_category_country_is_a_difference(serve):
    rig, _ = serve()
    differences(rig, order())
    assert 'dsa_payor is "Fund", not "Someone else"' in differences(rig, order(payer="Someone else"))
    assert 'special_ad_category_country is ["FR"], not ["DE"]' in differences(rig, order("DE"))


def test_an_advantage_switch_that_is_not_read_back_is_not_taken_as_off(serve):
    rig, _ = serve(echoes_off_switches=False)
    assert "does not read back the ad set's targeting.targeting_automation.advantage" in differences(rig, order())
    assert differences(rig, order(), switches_checked_by_hand=True) == ""


@pytest.mark.parametrize(
    ("country", "category", "name"),
    [("TW", "none", "Taiwan"), ("SG", "employment", "Singapore"), ("IN", "financial", "India")],
)
def test_a_country_that_needs_a_verified_identity_is_refused_before_any_call(serve, country, category, name):
    rig, _ = serve()
    with pytest.raises(InputError, match=f"{name}.*verified"):
        rig.connect().check([order(country, special_category=category)])
    assert not rig.server.calls
    rig.connect().check([order("IN")])


def test_the_stand_in_holds_an_ad_set_to_its_countrys_rules(serve):
    _, graph = serve()
    assert refusal(graph.adset(targeting=aimed("FR"), dsa_beneficiary="Jobs")) == (100, 3858079)
    assert refusal(graph.adset(targeting=aimed("FR"), dsa_payor="Fund")) == (100, 3858081)
    assert refusal(graph.adset(targeting=aimed("TW"), **PAYS)) == (100, 3858634)
    assert refusal(graph.adset(targeting=aimed("CH", age_min=16))) == 100
    jobs = made(graph.campaign(special_ad_categories=["EMPLOYMENT"], special_ad_category_country=["US"]))
    assert refusal(graph.adset(jobs, targeting=aimed("FR"), **PAYS)) == (100, 2909035)


def test_the_stand_in_has_metas_defaults(serve):
    _, graph = serve(default_payer="The account's own")
    ad_set = made(graph.adset(targeting=aimed("FR", targeting_automation=None), dsa_beneficiary="Jobs"))
    assert graph.read(ad_set, "dsa_payor") == "The account's own"
    assert graph.read(ad_set, "targeting")["targeting_automation"] == {"advantage_audience": 1}
