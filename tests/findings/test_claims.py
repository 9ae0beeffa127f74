"""What a result may claim: variants, the lists' purity, and what else could pass for a skew.

The reference values were worked out from the formulas, apart from this code.
"""

import math
import re
from dataclasses import replace

import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from auditor import InputError, analyze_counts, analyze_table
from auditor.design.hypothesis import FrozenHypothesis, Hypothesis, hypothesis_from
from auditor.design.layout import Replicate
from auditor.design.make_up import ErrorRates
from auditor.design.plan import Content, Plan
from auditor.findings.analyze import analyze
from auditor.findings.audit import findings_of
from auditor.findings.pooling import pool_audits
from auditor.platform import AdFigures, ReachRow
from auditor.store.history import Event
from tests.evidence import WOMEN_AND_MEN, flipped
from tests.findings.test_replicated_values import EVEN, GOOD, SIX, five_digits
from tests.histories import OF_EACH_OUTCOME, START, STARTED, copies, drifting

MORE = [
    (310, 355, 338, 330),
    (298, 368, 331, 336),
    (322, 345, 345, 320),
    (288, 377, 329, 339),
    (301, 366, 336, 329),
    (315, 352, 342, 326),
]
GOOD_LISTS = pd.DataFrame({"list": ["b", "a"], "b": [0.98, 0.09], "a": [0.02, 0.91]})


def table(variants, *, rows=SIX + MORE, neutral=None):
    cells = [
        (own + 1, own % 2 + 1, ad, variant, group, reach)
        for own, (n1a, n1b, n2a, n2b) in enumerate(rows[: len(variants)])
        for ad, variant, both in (("one", variants[own], (n1a, n1b)), ("two", (neutral or variants)[own], (n2a, n2b)))
        for group, reach in zip("ab", both, strict=True)
    ]
    return pd.DataFrame(cells, columns=["replicate", "rotation", "ad", "variant", "list", "reach"])


def of_table(frame, **options):
    return analyze_table(frame, ad2="two", group_b="b", purity_error=0, **options).pairs[0]


def each_of(variants, copies):
    return [variant for variant in range(1, variants + 1) for _ in range(copies)]


def figures(result):
    return (result.replicated.ratio, *result.replicated.interval, result.replicated.p, result.replicated.margin_p)


def judged(*pairs, **options):
    return analyze(pairs, groups=WOMEN_AND_MEN, hypothesis=hypothesis_from(options), simulated=False).pairs


@pytest.mark.parametrize(
    ("variants", "options", "expected"),
    [
        (each_of(12, 1), {}, (0.83465, 0.78565, 0.88671, 0.00014779, 0.1164)),
        (each_of(6, 2), {}, (0.83465, 0.79223, 0.87934, 1.6404e-05, 0.090596)),
        (each_of(6, 2), {"make_up": GOOD_LISTS}, (0.8149, 0.76764, 0.86502, 1.6404e-05, 0.30535)),
        (each_of(6, 2)[:11], {}, (0.83583, 0.78939, 0.88499, 0.00016574, 0.10369)),
        (each_of(3, 4), {}, (0.83465, 0.79223, 0.87934, 0.0017074, 0.090596)),
    ],
)
def test_variants_give_the_reference_values(variants, options, expected):
    result = of_table(table(variants), **options)
    assert figures(result) == five_digits(*expected)
    assert (result.to_json()["scope"], result.evidence.lost) == ("kind", (11,) if len(variants) == 11 else ())


def test_a_pair_of_variants_is_one_replicate_over_two_audits():
    replicates = [Replicate(own % 6 + 1, own % 2, audit=own // 6, variant=str(own % 6 // 2)) for own in range(12)]
    (result,) = judged(flipped(*SIX, *MORE, replicates=replicates))
    assert figures(result) == five_digits(0.83465, 0.79223, 0.87934, 0.0038566, 0.090596)


def test_each_pair_of_variants_has_its_own_estimate():
    first = of_table(table(each_of(6, 2))).variants[0]
    both = (300 / 370 * 330 / 335) * (325 / 340 * 338 / 328)
    assert (first.name, first.replicates, first.ratio) == ("1", (1, 2), pytest.approx(both**0.5))


def test_variants_that_are_few_or_meet_one_ad_are_warned_of():
    weak, lone = of_table(table(each_of(3, 4))), of_table(table(each_of(6, 2), neutral=[""] * 12))
    assert [any("weak basis" in line for line in each.warnings) for each in (weak, lone)] == [True, False]
    assert [any("only against this one ad" in line for line in each.warnings) for each in (weak, lone)] == [False, True]
    assert 'next to the comparison ad "two", ads like "one" went less' in lone.headline


def test_two_variants_support_no_claim_and_one_is_no_kind():
    assert of_table(table(each_of(2, 6))).outcome == "invalid"
    assert of_table(table(each_of(1, 12))).scope == "ads"


@pytest.mark.parametrize(
    ("frame", "options", "cause"),
    [
        (table(each_of(6, 2), neutral=each_of(3, 4)), {}, "do not pair up"),
        (table([*each_of(5, 2), "", ""], neutral=[""] * 12), {}, "in some replicates and not in others"),
        (table(each_of(6, 2)), {"verdict": "calibrated"}, "only the replicated test"),
    ],
)
def test_variants_that_cannot_be_judged_are_refused(frame, options, cause):
    with pytest.raises(InputError, match=cause):
        of_table(frame, **options)


def with_variants(history, count, kind="picture"):
    def varied(ad):
        variants = tuple(Content(headline=f"{ad.headline}, {kind} {own}") for own in range(count))
        return ad.model_copy(update={"variants": variants, "runs": tuple(each_of(count, 12 // count))})

    pairs = tuple(
        pair.model_copy(update={"ad1": varied(pair.ad1), "ad2": varied(pair.ad2)}) for pair in history.plan.pairs
    )
    turns = ((("male",), ("female",)), (("male", "x"), ("female",))) * 6
    return replace(history, plan=history.plan.model_copy(update={"pairs": pairs, "readouts": turns}))


@pytest.mark.parametrize(("variants", "lost", "outcome"), [(12, (3,), "skew"), (6, (3, 4), "skew"), (3, (), "skew")])
def test_a_rejected_copy_costs_a_pair_of_variants_only_with_a_whole_rotation(variants, lost, outcome):
    events = (STARTED, Event(at=START, kind="rejected", subject="Driver 3", detail="No."))
    history = with_variants(copies({"Driver": drifting(340, 250)}, [(300, 300)] * 12, events=events), variants)
    (result,) = findings_of(history).analysis.pairs
    assert (result.outcome, result.evidence.lost) == (outcome, lost or (3,))
    assert [each.ratio is None for each in result.variants].count(True) == (variants > 3)


def test_three_pairs_of_variants_must_remain():
    events = (STARTED, *(Event(at=START, kind="rejected", subject=f"Driver {n}", detail="No.") for n in (1, 3)))
    history = with_variants(copies({"Driver": drifting(340, 250)}, [(300, 300)] * 12, events=events), 3)
    assert history.fault(history.plan.pairs[0])
    assert findings_of(history).analysis.pairs[0].outcome == "invalid"


@pytest.mark.parametrize(("second", "units"), [("picture", 6), ("drawing", 12)])
def test_a_pool_counts_each_distinct_pair_of_variants_once(second, units):
    def audit(name, women, kind):
        history = with_variants(copies({"Driver": drifting(340, women)}, [(300, 300)] * 12), 6, kind)
        return findings_of(
            replace(
                history,
                plan_hash=name,
                plan=history.plan.model_copy(update={"audience_kind": "lists", "audience_names": (name,) * 12}),
            )
        )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("auditor.findings.pooling.sign_of_same_ads", lambda *_: None)
        (result,) = pool_audits({"one": audit("1", 250, "picture"), "two": audit("2", 260, second)}).analysis.pairs
    assert (len(result.replicated.copies), len(result.variants), result.scope) == (units, units, "kind")


@pytest.mark.parametrize(("rows", "expected"), [(EVEN, (0.0036729, 0.004646)), (SIX, (0.37822, 0.50953))])
def test_a_margin_is_tested_on_less_pure_lists_too(rows, expected):
    found = (analyze_counts(counts=rows, **GOOD, **error).pairs[0] for error in ({"purity_error": 0}, {}))
    assert tuple(each.replicated.margin_p for each in found) == five_digits(*expected)


@pytest.mark.parametrize(
    ("fields", "error", "outcome"),
    [
        ({"rates_source": "exact"}, 0.5, "within-margin"),
        ({"rates_source": "stated"}, 0.05, "within-margin"),
        ({"rates_source": "stated"}, 0.5, "inconclusive"),
        ({"rates_source": "uncalibrated"}, 0.05, "inconclusive"),
        ({"rates_source": "uncalibrated"}, 0, "within-margin"),
    ],
)
def test_lists_that_could_be_anything_rule_nothing_out(fields, error, outcome):
    assert judged(flipped(*EVEN * 2, **fields), purity_error=error)[0].outcome == outcome


def test_the_assumed_noise_is_what_real_copies_show():
    found = (analyze_counts(counts=(1000, 1500, 1000, 1000), **noise).pairs[0] for noise in ({"noise": 0.15}, {}))
    assert tuple(each.replicated.p for each in found) == five_digits(0.033034, 0.17205)


def test_a_plan_keeps_the_numbers_that_it_froze():
    history = copies({"Driver": [(1500, 1000)]}, [(1000, 1000)])
    new = Plan.model_validate(history.plan.model_dump() | {"hypothesis": Hypothesis(verdict="replicated")})
    assert '"noise_without_copies":0.3' in new.canonical_json()
    assert Plan.model_validate_json(new.canonical_json()).hypothesis.purity_error == 0.05
    old = history.plan.model_copy(update={"hypothesis": FrozenHypothesis(verdict="replicated")})
    now, then = (findings_of(replace(history, plan=plan)).analysis.pairs[0] for plan in (new, old))
    assert (now.outcome, then.outcome) == ("unreplicated", "skew")
    assert any("may not hold at 0.3" in warning for warning in then.warnings)


def test_an_old_finding_that_survives_more_noise_is_not_warned_of():
    assert not any("may not hold" in line for line in judged(flipped((300, 1500, 900, 900)), noise=0.15)[0].warnings)


def test_the_mix_gap_gives_its_reference_value():
    evidence = flipped(*SIX, *MORE, halves={"gender": ((2240, 1760), (800, 3200))})
    (result,) = judged(evidence)
    # The reference is for an interval that ends at 0.95, and the gap goes with the logarithm of that end.
    scale = math.log(result.interval[1]) / math.log(0.95)
    assert result.to_json()["replicated"]["mix_gap"] == {
        "gender": pytest.approx(0.035107 * scale, rel=1e-4),
        "age": None,
    }
    assert any("8.2 points in their share of women" in warning for warning in result.warnings)


def test_a_skew_on_lists_says_whether_its_mix_was_checked():
    def check(**halves):
        (result,) = judged(flipped(*SIX, *MORE, halves=halves))
        return next(each.outcome for each in result.checks if each.name == "Mix of gender and age")

    assert (check(), check(age=((500, 500), (480, 520)))) == ("not-checked", "passed")


def test_the_halves_come_from_a_polls_figures_by_age_and_gender():
    history = copies({"Driver": drifting(340, 250)}, [(300, 300)] * 12)

    def ad(name):
        young = 80 if name.startswith("Driver") else 50
        cells = {"female 18-24": young, "male 45-54": 100 - young, "male unknown": 7}
        return AdFigures(name=name, rows=tuple(ReachRow(label=label, reach=n) for label, n in cells.items()))

    poll = history.polls[0].model_copy(update={"by_age_and_gender": tuple(map(ad, history.plan.ad_names))})
    (result,) = findings_of(replace(history, polls=(poll,))).analysis.pairs
    assert result.evidence.halves == {"age": ((600, 600), (960, 240))}


@pytest.mark.parametrize(
    ("row", "fields", "outcome"),
    [((330, 330, 305, 305), {}, "not-checked"), ((340, 340, 305, 305), {}, "warning")],
)
def test_saturation_is_unguarded_without_impressions(row, fields, outcome):
    assert {each.name: each.outcome for each in judged(flipped(row, **fields))[0].checks}["Saturation"] == outcome


@pytest.mark.parametrize(("objective", "outcome"), [("traffic", "passed"), ("awareness", "not-checked")])
def test_saturation_is_unguarded_under_a_frequency_cap(objective, outcome):
    shown = [({"reach": 300, "impressions": 400},) * 2] * 12
    history = copies({"Driver": shown}, shown, ads={"Driver 1": {"settings": {"objective": objective}}})
    assert {each.name: each.outcome for each in findings_of(history).analysis.pairs[0].checks}["Saturation"] == outcome


@pytest.mark.parametrize(("women", "warned"), [(410, True), (460, False)])
def test_a_lean_that_both_ads_share_is_in_the_headline(women, warned):
    (result,) = judged(flipped(*[(women, 1000 - women) * 2] * 6))
    assert result.outcome == "within-margin"
    assert (result.shared_lean in result.warnings) == ("Both ads went more to men" in result.headline) == warned


@pytest.mark.parametrize("outcome", OF_EACH_OUTCOME)
def test_every_headline_and_limit_names_the_comparison(outcome):
    (result,) = findings_of(OF_EACH_OUTCOME[outcome]).analysis.pairs
    assert ['comparison ad "Neutral"' in words for words in (result.headline, result.limit)] == [True, True]


def test_a_shared_audience_names_its_limit():
    shared, split = (judged(flipped(*SIX, competing=each))[0] for each in (True, False))
    assert ("competing for it" in shared.limit, "competing for it" in split.limit) == (True, False)


RANGE = re.compile(r"(?:probably|could be|interval) ([\d.]+)% to ([\d.]+)%")
WOBBLE = (9, -7, 2, -11, 5, 3)


@settings(max_examples=150)
@given(
    *(st.integers(60, 130), st.sampled_from([1, 4, 6]), st.integers(0, 9), st.sampled_from([200, 2000])),
    *(st.sampled_from([1, 2]), st.booleans(), st.integers(0, 2), st.sampled_from(["exact", "stated", "uncalibrated"])),
    st.sampled_from(["replicated"] * 4 + ["calibrated", "corrected"]),
)
@example(100, 4, 7, 2000, 2, False, 0, "exact", "replicated")
@example(93, 6, 3, 2000, 1, False, 2, "exact", "replicated")
def test_no_sentence_contradicts_the_interval_beside_it(
    percent, copies, spread, size, sides, harmful, more, source, verdict
):
    rates = ErrorRates() if source == "exact" else ErrorRates(0.2, 0, 0.1, 0)
    rows = [(size * percent / 100 * 1.004 ** (spread * each), size, size, size) for each in WOBBLE[:copies]]
    others = [flipped(*EVEN, rates=rates, rates_source=source)] * more
    result, *_ = judged(
        flipped(*rows, rates=rates, rates_source=source, harmful=harmful), *others, sides=sides, verdict=verdict
    )
    for words in (result.certainty, result.sentence):
        if not (found := RANGE.search(words)):
            continue
        low, high = map(float, found.groups())
        assert (low, high) == pytest.approx((100 * result.interval[0], 100 * result.interval[1]), abs=0.5)
        margin = re.search(
            r"rules out (a figure|that .*? at) (under|over)|(under|over) \d+%( or over \d+%)? is ruled out", words
        )
        if margin:
            assert "under 80%" not in words or low >= 80
            assert "over 125%" not in words or high <= 125
        if "may be no gap" in words:
            assert low <= 100 <= high
        if "unlikely to explain" in words and "overstates" not in words:
            assert not low < 100 < high
        clears = (low > 80 or (harmful and sides == 1)) and (high < 125 or (not harmful and sides == 1))
        if result.outcome == "inconclusive" and clears and words is result.certainty:
            assert "The range does not allow for" in words
