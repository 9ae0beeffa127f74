"""Ads that take people from each other, and creatives that lean."""

import math

import numpy as np
import pytest
from scipy.stats import binom

from auditor.platform import AdOrder, Creative
from tests.mock.competition import false_findings
from tests.mock.test_delivery import CROWD, FL, NC, UPLOAD, binomial
from tests.mock.worlds import EXACT, order, settled


@pytest.mark.parametrize(
    ("priority", "rates"), [(-1, (0.4 * 0.6, 0.4)), (0, (0.4 * 0.8, 0.4 * 0.8)), (2, (0.4, 0.4 * 0.6))]
)
def test_a_person_whom_two_ads_want_goes_to_the_higher_priority_or_by_a_coin(tmp_path, priority, rates):
    ads = settled(tmp_path, CROWD, upload=UPLOAD, **EXACT, rate=0.4, overlap=True, ads={"Jobs": {"priority": priority}})
    assert ads == [dict.fromkeys((NC, FL), binomial(10_000, rate)) for rate in rates]


def test_nobody_sees_two_of_three_ads_that_want_everyone(tmp_path, population):
    ads = settled(tmp_path, population, order("One", "Two", "Three"), **EXACT, rate=1, overlap=True)
    assert [sum(ad[state] for ad in ads) for state in (NC, FL)] == [1500, 1500]


def test_an_ad_that_never_delivers_takes_nobody(tmp_path, population):
    ads = {"Jobs": {"priority": 1, "stalled": True}}
    assert settled(tmp_path, population, **EXACT, rate=1, overlap=True, ads=ads) == [{}, {NC: 1500, FL: 1500}]


def test_competing_ads_give_false_findings_on_a_shared_audience_and_none_beyond_alpha_on_split_ones(tmp_path):
    design = {"wanted": (0.2, 0.4), "replicates": 6, "reached": 2_400, "noise": 0.1, "runs": 100}
    shared, split = (false_findings(tmp_path / str(split), split=split, **design) for split in (False, True))
    assert shared > 0.4
    assert split <= binom.ppf(0.999, 100, 0.05) / 100


def test_a_creatives_copies_share_its_lean_and_other_creatives_have_their_own(tmp_path):
    creatives = [Creative(headline="Jobs", image=bytes([number])) for number in range(30)]
    ads = tuple(AdOrder(name=str(n), audience="all", creative=each) for n, each in enumerate(creatives * 2))
    reach = settled(
        tmp_path, CROWD, order().model_copy(update={"ads": ads}), upload=UPLOAD, **EXACT, rate=0.3, lean=0.4
    )
    first, second = np.array([math.log(ad[NC] / ad[FL]) for ad in reach]).reshape(2, 30)
    # Counting error alone gives a log-odds an SD of 0.022, and the SD of 30 leans is known to 0.05.
    assert np.abs(first - second).max() < 0.14
    assert first.std(ddof=1) == pytest.approx(0.4, abs=0.16)
