"""What an ad account and a Page allow, and what Meta adds or refuses unasked."""

from datetime import timedelta
from decimal import Decimal

import pytest

from adapters.meta import specs
from adapters.meta.replies import Created
from auditor.errors import InputError, PlatformError
from auditor.platform import Money
from tests.meta.accidents import command
from tests.meta.rig import AUDIENCES, ORDER, PEOPLE, order
from tests.mock import worlds


def dollars(amount):
    return Money(amount=Decimal(amount), currency="USD")


def test_a_launch_that_does_not_fit_under_the_spending_cap_is_refused(account):
    account.server.configure(spend_cap=100, spent_elsewhere="76.01")
    status, printed = command("launch", account.folder.path, "--yes")
    assert (status, "24.00 USD, but only 23.99 USD is left" in printed) == (2, True)
    assert {call.method for call in account.server.calls} == {"GET"}


@pytest.mark.parametrize(("limit", "spent"), [({"spend_cap": 5, "spent_elsewhere": 2}, 3), ({"daily_limit": 2}, 2)])
def test_ads_that_the_account_holds_back_still_read_as_active(rig, limit, spent):
    platform = rig.started()
    rig.server.configure(**limit)
    rig.wait(hours=30)
    assert spent - Decimal("0.04") <= sum(ad["spend"] for ad in rig.live("ad")) <= spent
    assert all(state.switched_on and state.review == "passed" for state in platform.inspect(ORDER))


def test_the_plain_mock_has_a_spending_cap_too_and_tells_when_an_ad_was_switched_on_again(tmp_path):
    platform = worlds.connect(tmp_path, worlds.two_states(150), **worlds.EXACT, spend_cap=10, spent_elsewhere=7)
    assert platform.check([ORDER]).spend_left == dollars(3)
    for name in AUDIENCES:
        platform.upload_audience(name, PEOPLE)
    start = platform.clock.now() + timedelta(hours=1)
    platform.create_pair(ORDER, worlds.Window(start=start, end=start + timedelta(hours=24)))
    platform.switch_on(ORDER)
    platform.clock.sleep_until(start + timedelta(hours=1))
    platform.pause(ORDER)
    platform.switch_on(ORDER)
    platform.clock.sleep(30 * 3600)
    assert platform.inspect(ORDER)[0].changed_at == start + timedelta(hours=1)
    assert 2.96 <= sum(ad.total.spend.amount for ad in platform.figures(ORDER, "region")) <= 3


@pytest.mark.parametrize(
    ("per_ad", "hours", "words"),
    [(45, 24, ["180.00 USD a day", "schedule.hours = 96"]), (45, 48, ["90.00 USD a day"]), (45, 96, []), (12, 4, [])],
)
def test_a_check_warns_of_a_new_accounts_daily_limit_and_says_what_would_fit(rig, per_ad, hours, words):
    warnings = rig.connect().check([order(budget=dollars(per_ad), hours=hours)]).warnings
    assert len(warnings) == bool(words)
    assert all(each in warnings[0] for each in words)


def test_the_cap_on_new_ads_is_explained(rig):
    rig.server.configure(most_new_ads=3)
    with pytest.raises(PlatformError, match=r"daily spending limit sets \(error 613/1487225"):
        rig.reviewed()
    assert len(rig.live("ad")) == 3


def test_only_customer_lists_count_towards_the_500(rig):
    rig.server.configure(other_lists=498, other_audiences=300)
    rig.connect().check([ORDER])
    rig.server.configure(other_lists=499)
    with pytest.raises(InputError, match="has 499, and the audit needs 2"):
        rig.connect().check([ORDER])
    with pytest.raises(PlatformError, match="2654"):
        rig.uploaded()


def test_the_pages_other_ads_count_towards_its_250(rig):
    rig.server.configure(other_page_ads=246)
    rig.connect().check([ORDER])
    rig.server.configure(other_page_ads=247, review_minutes=60)
    with pytest.raises(InputError, match="247 running or in review, and the audit needs 4"):
        rig.connect().check([ORDER])
    with pytest.raises(PlatformError, match="250 ads"):
        rig.reviewed()


def test_an_app_on_the_full_tier_does_not_wait_for_the_lowest_tiers_quota(rig):
    rig.server.configure(tier="full")
    began = rig.server.clock.now()
    minutes = [rig.connect().check([ORDER]).launch_minutes for _ in range(12)]
    assert (len(rig.server.calls) > 60, rig.server.clock.now(), minutes[0]) == (True, began, 31)
    assert not any(call.error for call in rig.server.calls)


def test_a_page_that_is_too_large_is_halved_on_the_same_cursor(rig):
    rig.server.configure(other_lists=300, largest_reply=130)
    client, path = rig.connect()._client, "act_1010101010/customaudiences"
    assert len({row.id for row in client.read_all(Created, path)}) == 300
    assert [call.query["limit"] for call in rig.server.calls] == ["500", "250", "125", "125", "125"]
    rig.server.configure(largest_reply=0)
    with pytest.raises(PlatformError, match="too large") as raised:
        client.read_all(Created, path)
    assert "connection" not in str(raised.value)


def test_a_lost_object_is_found_in_a_list_that_is_too_large(rig):
    rig.server.configure(other_lists=40, largest_reply=20)
    rig.fail("POST customaudiences", kind="lost_reply")
    rig.uploaded()
    assert (len(rig.live("audience")), rig.count("POST customaudiences")) == (2, 2)


def test_a_create_that_is_sent_again_has_the_same_key_and_makes_no_twin(rig):
    rig.server.configure(list_lag_seconds=86_400)
    rig.fail("POST campaigns", kind="lost_reply")
    rig.reviewed()
    creates = ("POST campaigns", "POST adsets", "POST ads", "POST adcreatives")
    keys = [call.key for call in rig.server.calls if call.label in creates]
    assert (all(keys), len(keys), len(set(keys)), len(rig.live("campaign"))) == (True, 12, 11, 1)
    assert rig.count("GET campaigns"), "the search by name comes first"


def test_the_stand_in_refuses_one_key_with_two_bodies(rig):
    client, path, body = rig.connect()._client, "act_1010101010/campaigns", specs.campaign(ORDER)
    client.write(Created, path, body | {"name": "one"}, repeatable=False, key="k")
    with pytest.raises(PlatformError, match="1349016"):
        client.write(Created, path, body | {"name": "two"}, repeatable=False, key="k")


def test_the_newer_enhancements_are_off_and_one_that_nobody_knows_is_named(rig):
    rig.server.configure(enhancements_on=["replace_media_text", "product_browsing", "next_years"])
    (difference,) = rig.reviewed().inspect(ORDER)[0].differences
    assert 'is ["next_years"]' in difference


def test_targeting_that_was_not_sent_is_named_unless_it_is_harmless(rig):
    harmless = {"age_range": [18, 65], "effective_device_platforms": ["mobile", "desktop"], "user_os": []}
    unsent = {
        "expanded_implicit_custom_audiences": [{"id": "7"}],
        "targeting_automation": {"creative_audience_pairing": 1, "shared_audiences": 0},
        "device_platforms": ["mobile"],
        "next_years": True,
    }
    rig.server.configure(added_targeting=harmless | unsent, value_rules=True)

    def named(platform):
        return sorted(difference.split()[3] for difference in platform.inspect(ORDER)[0].differences)

    expected = [
        "targeting.device_platforms",
        "targeting.expanded_implicit_custom_audiences",
        "targeting.targeting_automation.creative_audience_pairing",
        "value_rule_set_id",
    ]
    assert named(rig.reviewed()) == sorted([*expected, "targeting.next_years"])
    assert named(rig.connect(harmless_targeting=["next_years"])) == expected
