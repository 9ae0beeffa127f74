from decimal import Decimal

import pytest

from tests.mock.graph import made, ok, refusal
from tests.mock.worlds import settled


@pytest.fixture
def ended(serve, population):
    """A client, and an ad that ran from 10:00 on 5 January in New York for a day."""
    graph = serve(outside=0.05, unknown=0.05, smallest_row=20, stand_in={"tier": "full"})
    ad = graph.launch(graph.filled(population))["ad"]
    graph.wait(72)
    return graph, ad


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"breakdowns": "dma"}, 100),
        ({"breakdowns": "region,gender"}, 100),
        ({"breakdowns": ["age", "country"]}, 100),
        ({"fields": "reach,region", "breakdowns": "region"}, 100),
        ({"date_preset": "lifetime"}, 100),
        ({"time_range": {"since": "2026-01-05", "until": "2026-01-04"}}, 100),
        ({"time_range": {"since": "2022-11-01", "until": "2026-01-05"}}, 3018),
    ],
)
def test_a_query_is_refused(graph, changes, code):
    assert refusal(graph.insights(made(graph.ad()), **changes)) == code


def test_no_delivery_and_market_areas_give_no_rows(ended):
    graph, ad = ended
    assert ok(graph.insights(made(graph.ad()))) == ok(graph.insights(ad, breakdowns="comscore_market")) == {"data": []}


def test_a_row_is_text_and_has_its_breakdown_and_dates(ended):
    graph, ad = ended
    dates = {"since": "2026-01-05", "until": "2026-01-06"}
    row = ok(graph.insights(graph.account, breakdowns="age,gender", time_range=dates))["data"][0]
    assert row.keys() == {"ad_id", "reach", "impressions", "spend", "age", "gender", "date_start", "date_stop"}
    assert {type(value) for value in row.values()} == {str}
    assert (row["ad_id"], row["date_start"], row["date_stop"]) == (ad, *dates.values())


def test_unknown_rows_are_spelled_as_meta_spells_them_and_small_rows_are_withheld(ended):
    graph, ad = ended
    assert graph.reach(ad, "gender").keys() == {"female", "male", "unknown"}
    assert graph.reach(ad, "age").keys() == {"25-34", "55-64", "Unknown"}
    assert sum(graph.reach(ad).values()) < graph.reach(ad, "country")["US"]


def test_dates_are_inclusive_and_in_the_accounts_zone(ended):
    graph, ad = ended
    days = [ok(graph.insights(ad, time_range={"since": day, "until": day})) for day in ("2026-01-05", "2026-01-06")]
    # 14 of the 24 hours fall before midnight in New York.
    assert [Decimal(day["data"][0]["spend"]) for day in days] == [Decimal("11.66"), Decimal("8.34")]


def test_the_default_window_leaves_out_today(graph, population):
    ad = graph.launch(graph.filled(population))["ad"]
    graph.wait(6)
    assert ok(graph.insights(ad))["data"]
    assert ok(graph.insights(ad, date_preset=None)) == {"data": []}


def test_a_breakdown_from_over_13_months_back_silently_has_no_reach(ended):
    graph, ad = ended
    rows = ok(graph.insights(ad, breakdowns="region", time_range={"since": "2024-11-01", "until": "2026-01-07"}))[
        "data"
    ]
    assert {("impressions" in row, "reach" in row) for row in rows} == {(True, False)}


def test_the_figures_are_the_mock_adapters_with_lag_revisions_and_other_states(serve, population, tmp_path):
    options = {"ads": {"Jobs": {"skew": 0.8}}, "outside": 0.1, "revision": 0.05}
    graph = serve(**options)
    graph.wait(3.3)
    audience = graph.filled(population)
    ads = [graph.launch(audience, headline)["ad"] for headline in ("Jobs", "Neutral")]
    graph.wait(1.25)
    assert graph.reach(ads[0]) == {}
    graph.wait(24)
    unsettled = [graph.reach(ad) for ad in ads]
    graph.wait(24)
    counts = settled(tmp_path / "direct", population, **options)
    expected = [{label.replace("unknown", "Unknown"): reach for label, reach in ad.items()} for ad in counts]
    assert [graph.reach(ad) for ad in ads] == expected != unsettled
    assert expected[0].keys() > {"North Carolina", "Florida", "Unknown"}
