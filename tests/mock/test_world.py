"""Drift, several groups, place and single copies."""

from datetime import timedelta

import numpy as np
import polars as pl
import pytest

from auditor.errors import InputError
from auditor.platform import STATES, Window
from tests.mock.test_delivery import FL, NC, binomial
from tests.mock.worlds import EXACT, connect, hashed, order, people, reach, settled, start, two_states, wait

GA = STATES["GA"]
THREE = ("race", "black", "white", "hispanic")


@pytest.fixture(scope="module")
def three_states():
    return pl.concat([two_states(4000), people(4000, race="hispanic", state="GA")])


@pytest.mark.parametrize(
    ("options", "halfway", "final"),
    [
        (
            {"ads": {"Jobs": {"skew": 0.87, "popularity": {"NC": 1.12}}}, "match_rate": {"a": 0.5, "b": 0.66}},
            [(267, 333, 530), (214, 280, 445), (246, 309, 497), (226, 297, 479)],
            [(520, 665, 1056), (449, 588, 934), (469, 603, 994), (458, 601, 991)],
        ),
        (
            {"seed": 9, "other": "a", "reach_step": 4, "rate": 0.9, "smallest_row": 12, "ads": {"Jobs": {"skew": 1.3}}},
            [(372, 485, 365), (628, 815, 614), (428, 581, 426), (640, 754, 553)],
            [(788, 926, 707), (1364, 1670, 1276), (992, 1304, 915), (1264, 1528, 1073)],
        ),
    ],
)
def test_a_seed_gives_the_reach_impressions_and_cents_of_the_first_release(tmp_path, options, halfway, final):
    population = pl.concat([two_states(1500), people(600, race="api"), people(400, state="FL")])
    platform = connect(tmp_path, population, **options)
    start(platform, hashed(population), order())
    for hours, expected in ((12, halfway), (60, final)):
        wait(platform, hours)
        rows = [row for ad in platform.figures(order(), "region") for row in ad.rows if row.label in (NC, FL)]
        assert [(row.reach, row.impressions, row.spend.amount * 100) for row in rows] == expected


def test_the_noise_is_the_sd_of_an_ads_log_odds_between_any_two_groups(tmp_path, three_states):
    pair = order(*["Neutral"] * 100, *["Steady"] * 40)
    copies = settled(
        tmp_path, three_states, pair, **EXACT, groups=THREE, rate=0.3, noise=0.2, ads={"Steady": {"noise": 0}}
    )
    counts = np.array([[copy[state] for state in (NC, FL, GA)] for copy in copies])
    odds = np.log(counts / np.roll(counts, 1, axis=1))
    counting = 2 * 0.7 / 1200
    assert odds[:100].std(axis=0, ddof=1) == pytest.approx([(0.2**2 + counting) ** 0.5] * 3, rel=0.2)
    assert odds[100:].std(ddof=1) == pytest.approx(counting**0.5, rel=0.3)
    assert counts.sum(axis=1).tolist() == [binomial(12_000, 0.3)] * 140


def test_the_stand_in_drifts_as_the_mock_does(serve, tmp_path, population):
    graph = serve(noise=0.5, stand_in={"tier": "full"})
    ad = graph.launch(graph.filled(population))["ad"]
    graph.wait(72)
    drifting, steady = (settled(tmp_path / str(noise), population, noise=noise)[0] for noise in (0.5, 0))
    assert graph.reach(ad)[NC] == drifting[NC] != steady[NC]


@pytest.mark.parametrize(
    ("skew", "ratios"),
    [
        ({"Black": 0.5, "hispanic": 1.2}, (0.5 / 1.5, 1.2 / 0.8)),
        ({"hispanic": 0.8}, (1, 0.8 / 1.2)),
        (0.8, (2 / 3, 2 / 3)),
    ],
)
def test_each_group_is_reached_at_its_own_delivery_ratio(tmp_path, three_states, skew, ratios):
    ad1, _ = settled(tmp_path, three_states, **EXACT, groups=THREE, rate=0.5, ads={"Jobs": {"skew": skew}})
    assert (ad1[NC] / ad1[FL], ad1[GA] / ad1[FL]) == pytest.approx(ratios, rel=0.07)


def test_an_ad_that_follows_place_reaches_neighbours_alike(tmp_path):
    # Gender shows race here. One ZIP is three quarters Black and the other a quarter.
    mixes = {("black", "NC"): 3000, ("white", "NC"): 1000, ("black", "FL"): 1000, ("white", "FL"): 3000}
    gender = {"black": "female", "white": "male"}
    everyone = pl.concat(people(n, race=race, state=state, gender=gender[race]) for (race, state), n in mixes.items())
    options = {**EXACT, "rate": 0.5, "ads": {"Jobs": {"skew": 0.4, "follows": "zip"}}}
    ad1, _ = settled(tmp_path / "both", everyone, **options)
    assert ad1 == {NC: binomial(4000, 0.5 * 0.7), FL: binomial(4000, 0.5 * 1.3)}
    ad1, _ = settled(
        tmp_path / "one", everyone, upload=hashed(everyone.filter(state="NC")), breakdown="gender", **options
    )
    assert ad1 == {"female": binomial(3000, 0.5 * 0.7), "male": binomial(1000, 0.5 * 0.7)}


def test_one_copy_can_be_rejected_stalled_or_too_skewed_to_show_a_row(tmp_path, population):
    copies = {"2": {"rejected": True}, "3": {"stalled": True}, "4": {"skew": 0.01}}
    platform = connect(
        tmp_path, population, **EXACT, smallest_row=20, ads={"Jobs": {"skew": 0.5, "replicates": copies}}
    )
    opens, pairs = platform.clock.now() + timedelta(hours=1), []
    for name in "1234":
        platform.upload_audience(name, hashed(population))
        ads = tuple(ad.model_copy(update={"audience": name}) for ad in order(name=name).ads)
        pairs.append(order(name=name).model_copy(update={"ads": ads}))
        platform.create_pair(pairs[-1], Window(start=opens, end=opens + timedelta(hours=24)))
        platform.switch_on(pairs[-1])
    wait(platform, 72)
    assert [platform.inspect(pair)[0].review for pair in pairs] == ["passed", "rejected", "passed", "passed"]
    assert [set(reach(platform, pair)[0]) for pair in pairs] == [{NC, FL}, set(), set(), {FL}]
    assert reach(platform, pairs[0])[0][NC] == binomial(1500, 0.3 * 0.5)
    withheld = platform.figures(pairs[3], "region")[0]
    assert 0 < withheld.total.reach - withheld.rows[0].reach < 20


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"skew": {"blak": 0.9}}, 'not tested: "blak"'),
        ({"replicates": {"1": {"skew": {"white": 0.9}}}}, 'not tested: "white"'),
        ({"replicates": {"2": {"rejected": True}}}, 'lacks: "2"'),
    ],
)
def test_a_table_that_would_do_nothing_is_refused(tmp_path, population, table, message):
    with pytest.raises(InputError, match=message):
        connect(tmp_path, population, ads={"Jobs": table}).check([order()])
