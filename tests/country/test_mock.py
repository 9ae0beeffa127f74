"""The mock's adults: their mix, and ads that are skewed by gender and by age."""

from datetime import timedelta

import pytest

from auditor.campaign.run import run_audit
from auditor.errors import InputError
from auditor.platform import Window
from tests.audits import agree
from tests.country.audits import small_audit
from tests.mock import worlds


@pytest.mark.parametrize("groups", [("gender", "female", "male"), ("age", "55+", "18-34")], ids=["gender", "age"])
def test_a_fair_ad_reaches_the_mix_and_a_skew_by_both_multiplies(tmp_path, groups):
    adults = {"female": {"18-24": 1, "65+": 3}, "male": {"18-24": 4, "65+": 2}}
    # S = 2/3 halves a group's rate, and S = 1.5 trebles it. That makes the weights 0.5, 4.5, 4 and 6.
    ads = {"Jobs": {"skew": {"female": 2 / 3, "55+": 1.5}}}
    platform = worlds.connect(tmp_path, None, groups=groups, adults=adults, ads=ads, **worlds.EXACT)
    order = worlds.order(budget="1000").model_copy(update={"audience_kind": "country", "country": "FR"})
    start = platform.clock.now() + timedelta(hours=1)
    platform.create_pair(order, Window(start=start, end=start + timedelta(hours=24)))
    platform.switch_on(order)
    worlds.wait(platform, 30)
    for by, label, shares in (("gender", "female", (5 / 15, 0.4)), ("age", "65+", (10.5 / 15, 0.5))):
        reach = [{row.label: row.reach for row in ad.rows} for ad in platform.figures(order, by)]
        # Four standard errors, of a count of 45,000 and of a share of it.
        assert [sum(ad.values()) for ad in reach] == pytest.approx([45_000] * 2, abs=850)
        assert [ad[label] / sum(ad.values()) for ad in reach] == pytest.approx(shares, abs=0.01)


@pytest.mark.parametrize(
    ("mock", "said"),
    [
        ({"ads": {"Truck driver": {"skew": {"women": 0.8}}}}, '"women"'),
        ({"ads": {"Truck driver": {"replicates": {"4": {"rejected": True}}}}}, "a replicate that the audit lacks"),
        ({"adults": {"female": 1}}, "both female and male"),
        ({"adults": {"female": {"20-29": 1}, "male": 1}}, "age bands"),
    ],
)
def test_a_mistyped_option_is_refused(tmp_path, mock, said):
    with pytest.raises(InputError, match=said):
        run_audit(small_audit(tmp_path, mock=mock), approve=agree)
