import re
from pathlib import Path

import pytest

from auditor.design.plan import Content, PlannedAd, PlannedPair
from auditor.library.public_record import public_record
from auditor.platform import AdFigures, ReachRow
from auditor.store.history import Event
from auditor.store.poll import Poll
from tests.histories import START, STARTED, history, hour
from tests.library.ads import BREAKDOWN, ad, place, save

PAIR = PlannedPair(
    name="jobs",
    key="p1",
    ad1=PlannedAd(headline="Truck driver", text="Drive  for us.", names=("a1", "a2")),
    ad2=PlannedAd(headline="Neutral", text="See our jobs.", names=("b1", "b2")),
)


def audit(labels=("female", "male"), **changes):
    reach = {"a1": (10, 90), "a2": (20, 80), "b1": (50, 50), "b2": (55, 45)}
    figures = tuple(
        AdFigures(name=name, rows=tuple(ReachRow(label=label, reach=n) for label, n in zip(labels, own, strict=True)))
        for name, own in reach.items()
    )
    launched = {"pairs": (PAIR,), "audience_kind": "lists", "options": {"meta": {"page_id": "1"}}}
    events = (Event(at=START, kind="frozen"), STARTED)
    return history(Poll(taken_at=hour(72), figures=figures), events=events, **launched | changes)


def driver(number, women=15, men=85, **fields):
    usual = {"ad_creative_link_titles": ["TRUCK DRIVER"], "ad_delivery_start_time": "2026-03-01"}
    return ad(number, women, men, text="Drive for us.", **usual | fields)


@pytest.fixture
def beside(tmp_path):
    return lambda ads, *labels, **changes: public_record(save(tmp_path / "ads", ads), audit(*labels, **changes))


def test_copies_are_summed_on_both_sides_and_what_is_unmatched_is_said(beside):
    other_text = driver(4, ad_creative_bodies=["Drive for them."])
    record = beside([driver(1, 11, 88), driver(2, 20, 85), driver(2, 19, 80), ad(3), other_text])
    tested, neutral = record.creatives
    assert (tested.copies, tested.library_ids) == (2, ("1", "2"))
    assert tested.reach == {"female": (30, 31), "male": (170, 173), "all": (200, 204)}
    assert (neutral.library_ids, neutral.reach["all"]) == ((), (200, None))
    assert (record.other_ads, record.warnings) == (2, ())


@pytest.mark.parametrize(
    ("stranger", "warning"),
    [({"page": 2}, "not from the audit's Page"), ({"ad_delivery_start_time": "2026-01-01"}, "did not start while")],
)
def test_the_same_words_from_another_page_or_time_are_not_taken_for_ours(beside, stranger, warning):
    assert beside([driver(1), driver(2, **stranger)]).creatives[0].library_ids == ("1",)
    assert warning in beside([driver(2, **stranger)]).warnings[0]


def test_a_variant_is_matched_by_its_own_words(beside):
    variants = (Content(headline="Van driver"), Content(headline="Truck driver", text="Drive for us."))
    pair = PAIR.model_copy(update={"ad1": PAIR.ad1.model_copy(update={"variants": variants, "runs": (1, 2)})})
    van, truck, _ = beside([driver(1)], pairs=(pair,)).creatives
    assert (van.reach["female"], truck.reach["female"]) == ((10, None), (20, 15))


def test_an_ad_that_could_be_either_is_left_out(beside):
    record = beside([driver(1, ad_creative_link_titles=None, ad_creative_bodies=["Drive for us.", "See our jobs."])])
    assert [each.library_ids for each in record.creatives] == [(), ()]
    assert "could be more than one" in record.warnings[0]


def test_ages_are_compared_by_band_and_regions_only_in_all(beside):
    ads = [driver(1, **{BREAKDOWN: [place("FR", ("18-24", 1, 2, 3), ("35-44", 4))]})]
    by_age = beside(ads, ("18-24", "65+"), breakdown="age").creatives[0].reach
    assert by_age == {"18-24": (30, 6), "35-44": (0, 4), "65+": (170, 0), "all": (200, 10)}
    assert beside(ads, ("Texas", "Ohio"), breakdown="region").creatives[0].reach == {"all": (200, 10)}


def test_showings_are_not_set_beside_people(beside):
    record = beside([driver(1)], measure="impressions")
    assert record.creatives[0].reach["all"] == (None, 100)
    assert "counted showings" in record.warnings[0]


def test_verify_reports_a_difference_and_does_not_fail(auditor, tmp_path):
    cassette = Path(__file__).parents[2] / "cassettes" / "skewed.yaml"
    found = ad(1, 3, 4, ad_creative_link_titles=["Warehouse supervisor wanted"], ad_creative_bodies=None)
    verified = auditor("verify", cassette, "--export", save(tmp_path / "ads.jsonl", [found]))
    assert verified.status == 0
    assert re.search(r"Warehouse supervisor wanted +2 +1 +all +[\d,]+ +7 +-99", verified.out)
    assert 'no ad in the file has the words of "Find a job near you"' in verified.out


def test_ads_that_are_in_no_pair_are_matched_too(beside):
    record = beside([driver(1, 11, 88), ad(2)], pairs=(), unpaired=(PAIR.ad1,))
    assert [(each.library_ids, each.reach["all"]) for each in record.creatives] == [(("1",), (200, 99))]
    assert record.other_ads == 1
