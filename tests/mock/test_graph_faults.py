"""Limits, and faults on demand."""

import json

import pytest
import requests

from adapters.mock.graph import Fault
from tests.mock.graph import made, ok, refusal

THROTTLED = (17, 2446079)


def usage(reply, header="X-Ad-Account-Usage"):
    return json.loads(reply.headers[header])


def test_twenty_writes_spend_the_limited_score_and_the_block_lasts_five_minutes(serve):
    graph = serve()
    replies = [graph.campaign() for _ in range(20)]
    assert [usage(reply)["acc_id_util_pct"] for reply in replies] == list(range(5, 101, 5))
    graph.clock.sleep(100)
    blocked = graph.get(graph.account)
    assert refusal(blocked) == THROTTLED
    assert usage(blocked) == {
        "acc_id_util_pct": 100,
        "reset_time_duration": 300,
        "ads_api_access_tier": "development_access",
    }
    graph.clock.sleep(299)
    assert refusal(serve().campaign()) == THROTTLED
    graph.clock.sleep(1)
    assert usage(graph.campaign())["acc_id_util_pct"] == 5


def test_a_read_is_one_point_and_points_lapse_after_five_minutes(serve):
    graph = serve()
    for _ in range(19):
        made(graph.campaign())
    assert [graph.get(graph.account).status_code for _ in range(3)] == [200] * 3
    graph.clock.sleep(300)
    assert made(graph.campaign())


def test_the_hourly_quota_is_refused_with_its_wait(serve):
    graph = serve()
    for _ in range(5):
        for _ in range(60):
            ok(graph.get(graph.account))
        graph.clock.sleep(300)
    refused = graph.get(graph.account)
    assert refusal(refused) == 80004
    ((use,),) = usage(refused, "X-Business-Use-Case-Usage").values()
    assert (use["type"], use["call_count"], use["estimated_time_to_regain_access"]) == ("ads_management", 100, 35)
    assert usage(graph.insights(graph.account), "X-FB-Ads-Insights-Throttle")["acc_id_util_pct"] == 0


def test_an_object_takes_one_edit_in_thirty_seconds_counting_creation_and_validation(graph):
    campaign = made(graph.campaign())
    assert refusal(graph.post(campaign, status="ACTIVE")) == (613, 4841018)
    ok(graph.edit(campaign, status="ACTIVE", execution_options=["validate_only"]))
    assert graph.read(campaign, "status") == "PAUSED"
    graph.clock.sleep(29)
    assert refusal(graph.post(campaign, status="ACTIVE")) == (613, 4841018)
    graph.clock.sleep(1)
    assert ok(graph.post(campaign, status="ACTIVE")) == {"success": True}


@pytest.mark.parametrize("stored", [False, True])
def test_a_bad_gateway_is_an_html_page(graph, stored):
    graph.server.configure(faults=[{"kind": "bad_gateway", "stored": stored}])
    reply = graph.campaign()
    assert (reply.status_code, reply.text[:6]) == (502, "<html>")
    assert len(graph.listed(f"{graph.account}/campaigns")) == stored


def test_a_hang_lasts_until_the_client_gives_up_and_holds_up_nobody(graph):
    graph.server.configure(faults=[{"kind": "hang", "on": "GET account"}])
    with pytest.raises(requests.ReadTimeout):
        graph.get(graph.account, timeout=0.2)
    assert made(graph.campaign())


def test_a_lost_reply_comes_after_the_write_and_only_once_across_restarts(serve):
    options = {"stand_in": {"faults": [{"kind": "lost_reply", "on": "POST campaigns", "call": 2}]}}
    graph = serve(**options)
    made(graph.audience())
    made(graph.campaign())
    with pytest.raises(requests.ConnectionError):
        graph.campaign()
    resumed = serve(**options)
    made(resumed.campaign())
    made(resumed.campaign())
    assert len(resumed.listed(f"{graph.account}/campaigns")) == 4


def test_a_list_can_lag_a_create(graph):
    graph.server.configure(list_lag_seconds=120)
    campaign = made(graph.campaign())
    graph.clock.sleep(119)
    assert (graph.listed(f"{graph.account}/campaigns"), graph.read(campaign, "name")) == ([], "campaign")
    graph.clock.sleep(1)
    assert graph.listed(f"{graph.account}/campaigns") == [campaign]


def test_creatives_can_fail_a_number_of_times(graph):
    graph.server.configure(faults=[{"kind": "creative_failure", "times": 2}])
    first, second = graph.creative(), graph.creative()
    assert refusal(first) == refusal(second) == (100, 1487390)
    assert first.json()["error"]["is_transient"] is False
    assert made(graph.creative())


def test_an_expired_token_fails_every_call_until_it_is_renewed(graph):
    graph.server.configure(faults=[{"kind": "token_expiry", "on": "GET insights"}])
    made(graph.campaign())
    assert refusal(graph.insights(graph.account)) == refusal(graph.campaign()) == (190, 463)
    graph.server.configure(faults=[])
    assert made(graph.campaign())


def test_one_arm_can_be_rejected_and_another_refuse_activation(graph):
    graph.server.configure(reject_ad=2, refuse_activation=3)
    ads = [made(graph.ad()) for _ in range(3)]
    graph.wait(0.5)
    assert [graph.read(ad, "effective_status") for ad in ads] == ["PAUSED", "DISAPPROVED", "PAUSED"]
    assert ok(graph.edit(ads[0], status="ACTIVE"))
    assert refusal(graph.edit(ads[2], status="ACTIVE")) == 100


def test_activation_can_restart_review(graph):
    graph.server.configure(review_restarts=True)
    ad = made(graph.ad())
    graph.wait(0.5)
    ok(graph.edit(ad, status="ACTIVE"))
    assert graph.read(ad, "effective_status") == "PENDING_REVIEW"


def test_a_hook_sees_each_call_and_can_fail_it(graph):
    graph.server.hook = lambda call: Fault(kind="error", code=368) if call.parameters.get("name") == "bad" else None
    graph.edit(made(graph.campaign()), name="bad")
    calls = [(call.label, call.error) for call in graph.server.calls]
    assert calls == [("POST campaigns", None), ("POST campaign", (368, None))]
