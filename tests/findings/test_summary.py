"""Several results at a glance."""

import pytest

from auditor.design.hypothesis import Hypothesis
from auditor.findings.audit import findings_of
from auditor.findings.group_shares import compared_ads, shares_of_two
from auditor.findings.words import summary
from tests.evidence import flipped
from tests.findings.test_claims import judged, with_variants
from tests.histories import EVEN, copies, drifting

LESS, MORE, FAIR, NOISY = drifting(340, 250), drifting(250, 340), drifting(300, 300), drifting(300, 270, spread=12)
BOTH_WAYS = Hypothesis(verdict="replicated", sides=2)
NEUTRAL = 'the comparison ad "Neutral"'


def analysis_of(*tested, neutral=EVEN, **changes):
    return findings_of(copies(dict(zip("ABCDEF", tested, strict=False)), neutral, **changes)).analysis


@pytest.mark.parametrize(
    ("tested", "changes", "headline"),
    [
        ((LESS, LESS, FAIR), {}, f"2 of 3 comparisons: next to {NEUTRAL}, 2 ads went less to women than to men"),
        ((LESS, MORE), {"hypothesis": BOTH_WAYS}, "1 ad went less to women and 1 ad went more to women than to men"),
        ((FAIR, FAIR), {}, f"Next to {NEUTRAL}, a large skew against women is ruled out in 2 of 2 comparisons"),
        ((FAIR, NOISY), {}, "ruled out in 1 of 2 comparisons, and the rest are unsettled"),
        (
            (NOISY, NOISY),
            {},
            f"next to {NEUTRAL}, a skew against women is neither shown nor ruled out for any tested ad",
        ),
        ((LESS, LESS), {"neutral": [(340, 250)] * 12}, "but in 2 of 2 comparisons both ads lean the same way"),
        ((LESS, FAIR), {"at": 5}, f"no result yet for the tested ads next to {NEUTRAL}"),
        (([(9, None)] * 12,) * 2, {}, f"a validity check failed for every tested ad next to {NEUTRAL}"),
    ],
)
def test_the_headline_has_a_direction_and_names_the_comparison(tested, changes, headline):
    assert summary.headline(analysis_of(*tested, **changes)).endswith(headline)


def test_the_headline_of_kinds_speaks_of_kinds():
    analysis = findings_of(with_variants(copies({"A": LESS, "B": LESS}, EVEN), 6)).analysis
    assert 'comparison ads like "Neutral", 2 kinds of ad went less' in summary.headline(analysis)


def test_a_note_says_which_results_it_is_about():
    said = {"A": "all skew most", "B": "all skew most", "C": "all most", "D": "all one"}
    notes = summary.said_once(analysis_of(LESS, LESS, FAIR, FAIR), lambda pair: said[pair.evidence.name].split())
    assert notes == [("", "all"), ("skew found", "skew"), ('all but "D"', "most"), ('"D"', "one")]


def test_a_neutral_ad_follows_its_partners_and_ads_with_one_headline_are_told_apart():
    history = copies({"A": LESS, "B": LESS}, EVEN)
    pairs = [
        pair.model_copy(update={"ad1": pair.ad1.model_copy(update={"headline": "Same"})}) for pair in history.plan.pairs
    ]
    analysis = findings_of(copies({"A": LESS, "B": LESS}, EVEN, pairs=tuple(pairs))).analysis
    assert [ad.ad for ad in compared_ads(analysis)] == ["Same (A, tested)", "Same (B, tested)", "Neutral"]
    assert [summary.tested_label(analysis, pair) for pair in analysis.tested] == ["A: ", "B: "]


def test_an_interval_of_another_level_is_named():
    # Alone, this ad's 95% interval crosses the margin that its two one-sided tests rule out.
    rows = [(2000 * 1.004 ** (7 * each), 2000, 2000, 2000) for each in (9, -7, 2, -11)]
    (narrow,) = judged(flipped(*rows), sides=2)
    usual = analysis_of(LESS, LESS, hypothesis=BOTH_WAYS)
    assert summary.intervals_words(usual, [*usual.tested, narrow]).startswith('95% intervals (90% interval for "jobs')


def test_a_large_skew_the_other_way_is_not_labelled_as_no_large_skew():
    analysis = analysis_of(MORE, FAIR)
    assert analysis.tested[0].interval[0] > 1.25
    assert summary.outcome_label(analysis, analysis.tested[0]) == "not under 80%"


def test_the_shares_beside_a_ratio_leave_out_a_third_group():
    three = analysis_of([(340, 250, 300)] * 12, neutral=[(300, 300, 300)] * 12, groups=("25-34", "45-54", "65+"))
    # Of everyone, the oldest are 34% against 33%, though they were reached less than the youngest.
    assert shares_of_two(three.tested[1]) == pytest.approx((300 / 640, 0.5))
