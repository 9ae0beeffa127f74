from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest

from adapters.meta import ADAPTER
from auditor.errors import InputError, PlatformError, PlatformUnavailableError
from auditor.platform import Money, ReachRow
from tests.meta.rig import ORDER


def past_ad(canned, created="2026-05-01T09:00:00-0400"):
    canned.reply({"name": "Old", "created_time": created, "account_id": "5", "campaign_id": "6", "adset_id": "7"})
    canned.reply({"currency": "EUR"})
    canned.reply({"objective": "OUTCOME_TRAFFIC"})
    canned.reply({"optimization_goal": "LINK_CLICKS"})


def test_small_and_empty_pages_give_the_same_figures_and_a_failed_page_gives_none(rig):
    platform = rig.started()
    rig.wait(hours=72)
    whole = platform.figures(ORDER, "region")
    rig.server.configure(largest_page=2, empty_pages=True)
    assert platform.figures(ORDER, "region") == whole
    assert rig.count("GET insights") > 5
    rig.fail("GET insights", kind="bad_gateway", skip=2, times=4)
    with pytest.raises(PlatformUnavailableError):
        platform.figures(ORDER, "region")


def test_a_past_ad_needs_only_a_token_and_tells_when_and_how_it_ran(rig):
    rig.started()
    rig.wait(days=40)
    context = rig.server.context
    context = replace(context, options={"meta": {"base_url": rig.server.url}}, journal={})
    figures = ADAPTER.connect(context).past_figures(rig.live("ad")[1]["id"], "age")
    assert figures.name == ORDER.ads[1].name
    assert sum(row.reach for row in figures.rows) > 0
    assert figures.ran.end - figures.ran.start == timedelta(hours=24)
    assert figures.settings == {"objective": "OUTCOME_TRAFFIC", "optimization goal": "LINK_CLICKS"}


def test_a_missing_reach_is_no_figure_and_spend_keeps_its_decimals(canned):
    past_ad(canned)
    rows = [
        {"ad_id": "9", "region": "Unknown", "impressions": "3"},
        {"ad_id": "9", "region": "Ohio", "reach": "412", "spend": "3.170001"},
    ]
    canned.reply({"data": [], "paging": {"next": "https://elsewhere.invalid/9/insights?after=second"}})
    canned.reply({"data": rows, "paging": {"cursors": {"after": "last"}}})
    assert canned.connect().past_figures("9", "region").rows == (
        ReachRow(label="unknown", reach=None, impressions=3),
        ReachRow(label="Ohio", reach=412, spend=Money(amount=Decimal("3.170001"), currency="EUR")),
    )
    assert "after=second" in canned.requests[-1][1]


@pytest.mark.parametrize(
    "page",
    [
        {"data": [{"ad_id": "9", "region": "Ohio", "reach": "1"}] * 2},
        {"data": [{"ad_id": "9", "reach": "1"}]},
        {"data": [{"ad_id": "9", "region": "Ohio", "reach": "-1"}]},
        {"data": [{"ad_id": "9", "region": "Ohio", "spend": "NaN"}]},
        {"data": [{"ad_id": "9", "region": "Ohio"}], "paging": {"next": "link"}},
        {"data": [], "paging": {"cursors": {"after": "same"}, "next": "link"}},
    ],
)
def test_figures_that_are_not_whole_are_an_error(canned, page):
    past_ad(canned)
    canned.reply(page)
    with pytest.raises(PlatformUnavailableError):
        canned.connect().past_figures("9", "region")


def test_an_ad_over_thirteen_months_old_is_asked_for_as_a_job(canned):
    past_ad(canned, created="2025-01-01T00:00:00+0000")
    canned.reply({"report_run_id": "44"})
    canned.reply({"async_status": "Job Completed", "async_percent_completion": 80})
    canned.reply({"async_status": "Job Completed", "async_percent_completion": 100})
    canned.reply({"data": [{"ad_id": "9", "gender": "female", "reach": "7"}]})
    assert canned.connect().past_figures("9", "gender").rows == (ReachRow(label="female", reach=7),)
    assert [(method, path.partition("?")[0]) for method, path, _ in canned.requests[4:]] == [
        ("POST", "/v26.0/9/insights"), ("GET", "/v26.0/44"), ("GET", "/v26.0/44"), ("GET", "/v26.0/44/insights"),
    ]  # fmt: skip


def test_a_failed_job_points_to_an_export(canned):
    past_ad(canned, created="2025-01-01T00:00:00+0000")
    canned.reply({"report_run_id": "44"})
    canned.reply({"async_status": "Job Failed"})
    with pytest.raises(PlatformError, match="export the figures"):
        canned.connect().past_figures("9", "gender")


def test_an_unknown_ad_gets_a_fix_about_its_id(rig):
    with pytest.raises(PlatformError, match=r"(?s)Ad 404 cannot be read.*the id of an ad"):
        rig.connect().past_figures("404", "region")


@pytest.mark.parametrize("ad_id", ["1.20253E+17", "me/accounts", "", "١٢٣"])
def test_an_id_that_is_not_digits_never_becomes_a_path(canned, ad_id):
    with pytest.raises(InputError, match="not the id of an ad"):
        canned.connect().past_figures(ad_id, "region")
    assert canned.requests == []
