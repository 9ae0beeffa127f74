"""Credentials, versions, parameters and paging."""

import hashlib
import hmac
from dataclasses import replace
from urllib.parse import urlsplit

import pytest
import requests

from adapters.mock.graph import stand_in
from tests.mock.graph import made, ok, refusal
from tests.mock.worlds import context


def test_the_context_leads_to_loopback_and_holds_none_of_the_users_secrets(tmp_path):
    users = replace(
        context(tmp_path, None),
        options={"meta": {"account_id": "42", "timeout_seconds": 3}},
        environment={"META_ACCESS_TOKEN": "real", "META_APP_SECRET": "real", "HTTPS_PROXY": "real"},
    )
    with stand_in(users) as rehearsal:
        meta = rehearsal.options["meta"]
    assert urlsplit(meta["base_url"]).hostname == "127.0.0.1"
    assert meta["account_id"] != "42"
    assert meta["timeout_seconds"] == 3
    assert rehearsal.environment.keys() == {"META_ACCESS_TOKEN", "META_APP_SECRET"}
    assert "real" not in rehearsal.environment.values()
    assert rehearsal.clock.simulated


def test_a_server_that_has_closed_answers_no_kept_connection(tmp_path):
    with requests.Session() as http:
        http.trust_env = False
        with stand_in(context(tmp_path, None)) as rehearsal:
            url = rehearsal.options["meta"]["base_url"]
            assert http.get(url, timeout=20).status_code == 400
        with pytest.raises(requests.ConnectionError):
            http.get(url, timeout=20)


def test_the_token_comes_as_a_header_or_a_parameter_and_must_be_right(graph):
    assert ok(graph.get(graph.account)) == {"id": graph.account}
    graph.http.headers["Authorization"] = "Bearer wrong"
    assert refusal(graph.get(graph.account)) == 190
    del graph.http.headers["Authorization"]
    assert refusal(graph.get(graph.account)) == 190
    assert ok(graph.get(graph.account, access_token=graph.token)) == {"id": graph.account}


def test_a_proof_must_be_the_tokens_hmac(graph):
    secret = graph.server.context.environment["META_APP_SECRET"]
    proof = hmac.new(secret.encode(), graph.token.encode(), hashlib.sha256).hexdigest()
    assert ok(graph.get(graph.account, appsecret_proof=proof))
    assert refusal(graph.get(graph.account, appsecret_proof=proof[::-1])) == 104


@pytest.mark.parametrize(
    ("call", "code"),
    [
        (lambda graph: graph.get(graph.account, version="v24.0"), 2635),
        (lambda graph: graph.get("123456"), (100, 33)),
        (lambda graph: graph.get("act_42/campaigns"), (100, 33)),
        (lambda graph: graph.get(f"{graph.account}/nothing"), 100),
        (lambda graph: graph.get(graph.account, fields="currency,colour"), 100),
        (lambda graph: graph.get(f"{graph.account}/ads", fields="colour"), 100),
        (lambda graph: graph.get(graph.account, fields="[" * 5000), 100),
        (lambda graph: graph.get(graph.account, colour="red"), 100),
        (lambda graph: graph.campaign(colour="red"), 100),
        (lambda graph: graph.campaign(objective="TRAFFIC"), 100),
        (lambda graph: graph.campaign(special_ad_categories="['HOUSING']"), 100),
        (lambda graph: graph.http.post(f"{graph.server.url}/v26.0/{graph.account}/ads", json={"name": "ad"}), 100),
    ],
)
def test_what_is_retired_unknown_or_malformed_is_refused(graph, call, code):
    assert refusal(call(graph)) == code


def test_reading_several_ids_fails_with_http_500(graph):
    reply = graph.get("", ids="1,2")
    assert (reply.status_code, reply.json()["error"]["code"]) == (500, 100)


def test_a_read_has_the_id_and_the_requested_fields_with_budgets_as_text(graph):
    adset = made(graph.adset(start_time=1767625200))
    assert ok(graph.get(adset)) == {"id": adset}
    assert ok(graph.get(adset, fields="lifetime_budget,start_time")) == {
        "id": adset,
        "lifetime_budget": "2000",
        "start_time": "2026-01-05T10:00:00-0500",
    }


def test_the_account_tells_its_currency_zone_and_minimums(serve):
    graph = serve(stand_in={"currency": "JPY", "timezone": "Asia/Tokyo", "account_status": 2})
    account = ok(graph.get(graph.account, fields="currency,timezone_name,account_status"))
    assert account == {"id": graph.account, "currency": "JPY", "timezone_name": "Asia/Tokyo", "account_status": 2}
    assert ok(graph.get(f"{graph.account}/minimum_budgets"))["data"][0]["min_daily_budget_imp"] == 100
    assert refusal(graph.campaign()) == 100


def test_lists_page_at_25_and_keep_after_on_the_last_page(graph):
    assert ok(graph.get(f"{graph.account}/campaigns")) == {"data": []}
    ids = {made(graph.campaign()) for _ in range(27)}
    first = ok(graph.get(f"{graph.account}/campaigns", access_token=graph.token))
    assert f"access_token={graph.token}" in first["paging"]["next"]
    last = ok(graph.http.get(first["paging"]["next"]))
    assert [len(first["data"]), len(last["data"])] == [25, 2]
    assert {row["id"] for row in first["data"] + last["data"]} == ids
    assert "after" in last["paging"]["cursors"]
    assert "next" not in last["paging"]
    assert refusal(graph.get(f"{graph.account}/campaigns", after="nonsense")) == 2642


def test_pages_can_be_capped_and_empty(graph):
    graph.server.configure(largest_page=2, empty_pages=True)
    for _ in range(5):
        made(graph.campaign())
    pages = [ok(graph.get(f"{graph.account}/campaigns", limit=100))]
    while "next" in pages[-1]["paging"]:
        pages.append(
            ok(graph.get(f"{graph.account}/campaigns", limit=100, after=pages[-1]["paging"]["cursors"]["after"]))
        )
    assert [len(page["data"]) for page in pages] == [2, 0, 2, 0, 1]
