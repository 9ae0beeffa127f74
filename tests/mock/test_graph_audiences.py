import pytest

from tests.mock.graph import made, ok, refusal, targeting
from tests.mock.worlds import hashed, sha

ROW = [sha(cell) for cell in ("given0", "sur", "27601", "nc", "us")]


def codes(graph, audience):
    return graph.read(audience, "operation_status")["code"], graph.read(audience, "delivery_status")["code"]


def test_audience_calls_need_the_terms(graph):
    audience = made(graph.audience())
    assert graph.read(graph.account, "tos_accepted") == {"custom_audience_tos": 1}
    graph.server.configure(terms_accepted=False)
    assert graph.read(graph.account, "tos_accepted") is None
    assert refusal(graph.audience()) == refusal(graph.upload(audience, [ROW])) == (200, 1870090)


def test_an_audience_needs_its_source(graph):
    assert refusal(graph.audience(customer_file_source=None)) == 100


def test_a_flagged_audience_takes_no_upload_and_no_ad_set_and_shows_on_those_it_has(graph):
    audience = made(graph.audience())
    aim = targeting(custom_audiences=[{"id": audience}])
    adset = made(graph.adset(targeting=aim, status="ACTIVE"))
    graph.server.configure(audiences_flagged=True)
    assert refusal(graph.upload(audience, [ROW])) == (100, 1713230)
    assert refusal(graph.adset(targeting=aim)) == 100
    assert codes(graph, audience)[0] == 471
    assert [issue["error_code"] for issue in graph.read(adset, "issues_info")] == [2460003]


def test_an_upload_has_at_most_ten_thousand_rows(graph):
    audience = made(graph.audience())
    assert refusal(graph.upload(audience, [[""] * 5] * 10_001)) == (1, 99)
    assert ok(graph.upload(audience, [[""] * 5] * 10_000))["num_received"] == 10_000


def test_a_single_key_does_not_fit_a_multi_key_audience(graph):
    audience = made(graph.audience())
    ok(graph.upload(audience, [ROW]))
    assert refusal(graph.upload(audience, [sha("mary@example.com")], "EMAIL")) == 2650


@pytest.mark.parametrize(
    ("schema", "row"),
    [
        (["FN", "SURNAME"], ROW[:2]),
        (["FN", "FN"], ROW[:2]),
        (["FN", "LN"], ROW[:3]),
        (["FN", "LN"], [ROW[0], "smith"]),
        (["FN", "LN"], [ROW[0], ROW[1].upper()]),
        (["FN", "LN"], [ROW[0], ROW[1] + "\n"]),
        (["FN", "LN"], [ROW[0], None]),
        (["FN", "LN"], [ROW[0], sha("")]),
    ],
)
def test_a_malformed_upload_is_refused_whole_and_never_echoed(graph, schema, row):
    audience = made(graph.audience())
    reply = graph.upload(audience, [ROW[:2], row], schema)
    assert refusal(reply) == 100
    assert "smith" not in reply.text
    assert codes(graph, audience)[0] == 410


def test_batches_come_in_order_and_none_after_the_last(graph):
    audience = made(graph.audience())
    assert refusal(graph.upload(audience, [ROW], batch=2)) == 100
    ok(graph.upload(audience, [ROW], batch=1, last=False))
    ok(graph.upload(audience, [ROW], batch=1, last=False))
    assert refusal(graph.upload(audience, [ROW], batch=3)) == 100
    ok(graph.upload(audience, [ROW, ROW], batch=2))
    assert refusal(graph.upload(audience, [ROW], batch=3)) == 100
    (session,) = ok(graph.get(f"{audience}/sessions", session_id=7))["data"]
    assert (session["num_received"], session["num_matched"], session["stage"]) == ("3", "-1", "uploading")


def test_readiness_passes_through_410_and_441_and_gives_bounds_only(serve, population):
    graph, rows = serve(match_rate=1), hashed(population).rows
    audience = made(graph.audience())
    assert codes(graph, audience) == (410, 300)
    ok(graph.upload(audience, rows[:500], batch=1, last=False))
    graph.wait(5)
    assert codes(graph, audience) == (441, 300)
    ok(graph.upload(audience, rows[500:1234], batch=2))
    assert codes(graph, audience) == (441, 300)
    assert graph.read(audience, "approximate_count_lower_bound") == -1
    graph.wait(0.5)
    assert codes(graph, audience) == (200, 200)
    lower, upper = (graph.read(audience, f"approximate_count_{side}_bound") for side in ("lower", "upper"))
    assert 1000 < lower < 1234 < upper < 1500


def test_wrongly_normalised_hashes_are_accepted_and_match_nobody(graph, population):
    audience = made(graph.audience())
    rows = [[sha(first), sha(last), sha(code)] for first, last, code in population[:500, :3].rows()]
    assert ok(graph.upload(audience, rows, ["FN", "LN", "ZIP"]))["num_invalid_entries"] == 0
    graph.wait(24)
    assert codes(graph, audience)[1] == 300


def test_the_withdrawn_field_of_eligibility_cannot_be_read(graph):
    assert refusal(graph.get(made(graph.audience()), fields="is_eligible_for_sac_campaigns")) == 100


def test_deleting_an_audience_stops_its_ads_and_removes_its_people(graph, population, tmp_path):
    audience = graph.filled(population)
    ad = graph.launch(audience)["ad"]
    graph.wait(7)
    ok(graph.delete(audience))
    graph.wait(48)
    assert refusal(graph.get(audience)) == (100, 33)
    assert [row["spend"] for row in ok(graph.insights(ad))["data"]] == ["5.00"]
    assert {file.name for file in (tmp_path / "mock").iterdir()} <= {"graph.json", "lock"}
