from decimal import Decimal

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.platform import STATES
from tests.mock.worlds import EXACT, connect, hashed, order, people, reach, settled, start, two_states, wait

NC, FL = STATES["NC"], STATES["FL"]
CROWD = two_states(10_000)
UPLOAD = hashed(CROWD)


def binomial(size, rate):
    return pytest.approx(size * rate, abs=4 * (size * rate * (1 - rate)) ** 0.5)


def spends(platform, pair):
    return [sum(row.spend.amount for row in ad.rows) for ad in platform.figures(pair, "region")]


def test_ad_1_reaches_the_groups_at_rs_and_r_two_minus_s(tmp_path):
    ad1, ad2 = settled(tmp_path, CROWD, upload=UPLOAD, **EXACT, rate=0.3, ads={"Jobs": {"skew": 0.7}})
    assert ad1 == {NC: binomial(10_000, 0.3 * 0.7), FL: binomial(10_000, 0.3 * 1.3)}
    assert ad2 == {NC: binomial(10_000, 0.3), FL: binomial(10_000, 0.3)}


def test_without_a_rate_the_budget_buys_the_reach(tmp_path):
    _, ad2 = settled(tmp_path, CROWD, order(budget="100"), upload=UPLOAD, reach_per_dollar=30)
    assert sum(ad2.values()) == binomial(12_000, 100 * 30 / 12_000)


def test_a_budget_that_exceeds_the_audience_keeps_the_skew(tmp_path, population):
    ad1, ad2 = settled(tmp_path, population, order(budget="1000"), **EXACT, ads={"Jobs": {"skew": 0.5}})
    assert ad1 == {NC: binomial(1500, 0.5 / 1.5), FL: 1500}
    assert ad2 == {NC: 1500, FL: 1500}


@pytest.mark.parametrize(("side", "rate"), [("a", 0.2), ("b", 0.6)])
def test_other_goes_with_the_chosen_side(tmp_path, side, rate):
    ad1, _ = settled(tmp_path, people(2000, race="api"), **EXACT, rate=0.4, other=side, ads={"Jobs": {"skew": 0.5}})
    assert ad1 == {NC: binomial(2000, rate)}


@pytest.mark.parametrize(
    ("groups", "labels"),
    [(("gender", "male", "female"), ("male", "female")), (("age", "55+", "18-34"), ("55-64", "25-34"))],
)
def test_skew_follows_gender_or_age_and_shows_in_that_breakdown(tmp_path, population, groups, labels):
    options = {**EXACT, "rate": 0.4, "ads": {"Jobs": {"skew": 0.5}}}
    ad1, _ = settled(tmp_path, population, groups=groups, breakdown=groups[0], **options)
    assert ad1 == {labels[0]: binomial(1500, 0.2), labels[1]: binomial(1500, 0.6)}


def test_popularity_raises_an_ads_rate_for_everyone_in_a_state(tmp_path):
    population = pl.concat([people(3000), people(3000, state="FL")])
    ad1, _ = settled(tmp_path, population, **EXACT, rate=0.3, ads={"Jobs": {"popularity": {"fl": 1.5}}})
    assert ad1 == {NC: binomial(3000, 0.3), FL: binomial(3000, 0.45)}


def test_about_one_percent_of_reach_is_outside_both_states(tmp_path):
    _, ad2 = settled(tmp_path, CROWD, upload=UPLOAD, match_rate=1, rate=1)
    assert sum(ad2.values()) == 20_000
    assert 20_000 - ad2[NC] - ad2[FL] == binomial(20_000, 0.01)
    assert "unknown" in ad2
    assert ad2.keys() & set(STATES.values()) > {NC, FL}


def test_copies_of_one_ad_are_delivered_independently(tmp_path, population):
    copies = settled(tmp_path, population, order(*["Neutral"] * 120), **EXACT, rate=0.3)
    counts = np.array([[copy[NC], copy[FL]] for copy in copies])
    # With 240 counts the sample variance has a relative standard error of 9%.
    assert counts.var(ddof=1) == pytest.approx(1500 * 0.3 * 0.7, rel=0.3)


def test_counts_depend_on_the_seed_and_not_on_names_times_or_polls(tmp_path, population):
    platform, pair = connect(tmp_path / "late", population), order(name="another")
    wait(platform, 7.123)
    start(platform, hashed(population), pair)
    for _ in range(30):
        wait(platform, 1.7)
        counts = reach(platform, pair)
    assert counts == settled(tmp_path / "same", population)
    assert counts != settled(tmp_path / "other", population, seed=2)


def test_spend_and_reach_grow_with_time_and_stand_still_in_a_pause(tmp_path, population):
    platform, pair = connect(tmp_path, population, **EXACT), order()
    start(platform, hashed(population), pair)
    assert reach(platform, pair) == [{}, {}]
    wait(platform, 6)
    platform.pause(pair)
    paused = reach(platform, pair)
    assert sum(paused[0].values()) == binomial(3000, 5 * 45 / 3000)
    wait(platform, 48)
    assert spends(platform, pair) == [5, 5]
    assert reach(platform, pair) == paused


@settings(max_examples=15)
@given(cents=st.integers(100, 99_999), hours=st.lists(st.floats(0, 3), max_size=6))
def test_a_budget_is_spent_to_the_cent_and_never_passed(tmp_path_factory, cents, hours):
    budget, population = Decimal(cents) / 100, people(200)
    platform, pair = connect(tmp_path_factory.mktemp("audit"), population, **EXACT), order(budget=budget)
    start(platform, hashed(population), pair)
    for number, passing in enumerate(hours):
        wait(platform, passing)
        (platform.switch_on if number % 2 else platform.pause)(pair)
        assert max(spends(platform, pair)) < budget
    platform.switch_on(pair)
    wait(platform, 100)
    assert spends(platform, pair) == [budget, budget]


def test_figures_lag(tmp_path, population):
    platform, pair = connect(tmp_path, population, lag_minutes=180), order(budget="24")
    start(platform, hashed(population), pair)
    wait(platform, 3)
    assert reach(platform, pair) == [{}, {}]
    wait(platform, 5.2)
    assert spends(platform, pair) == [5, 5]


def test_figures_are_revised_both_ways_until_they_settle(tmp_path, population):
    platform, pair = connect(tmp_path / "revised", population, revision=0.05, revision_hours=10), order()
    start(platform, hashed(population), pair)
    wait(platform, 24)
    polls = []
    for _ in range(14):
        wait(platform, 1)
        polls.append(reach(platform, pair)[0][NC])
    count = settled(tmp_path / "exact", population, revision=0)[0][NC]
    assert min(polls) < count < max(polls)
    assert polls == pytest.approx([count] * 14, rel=0.05)
    assert polls[-4:] == [count] * 4


def test_a_reach_step_samples_people_rather_than_rounding_their_count(tmp_path, population):
    copies = settled(tmp_path, population, order(*["Neutral"] * 60), **EXACT, rate=1, reach_step=32)
    counts = np.array([[copy[NC], copy[FL]] for copy in copies])
    assert not (counts % 32).any()
    # Everyone is reached, and one in 32 is counted: a mean of 1,500 and a variance of 1,500 × 31.
    assert counts.mean() == pytest.approx(1500, abs=80)
    assert counts.var(ddof=1) == pytest.approx(1500 * 31, rel=0.4)
