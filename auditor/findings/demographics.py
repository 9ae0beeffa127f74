"""An ad's figures by gender and by age, from a poll that has them."""

from collections import Counter
from collections.abc import Container, Sequence

from auditor.design.layout import NEUTRAL, TESTED, Replicate
from auditor.design.plan import Measure
from auditor.findings.views import Grid
from auditor.platform import AGE_BANDS, GENDERS
from auditor.store.poll import Poll

_HALVES = {"gender": (0, GENDERS[:1], GENDERS[1:]), "age": (1, AGE_BANDS[:3], AGE_BANDS[3:])}
"""Women and men; under 45 and over. Each has its place in a label first."""


def by_gender_and_age(poll: Poll, ad_names: Container[str], measure: Measure) -> Counter[tuple[str, str]]:
    """Summed over these ads."""
    counts = Counter[tuple[str, str]]()
    for row in (row for ad in poll.by_age_and_gender if ad.name in ad_names for row in ad.rows):
        gender, _, age = row.label.partition(" ")
        counts[gender, age] += getattr(row, measure) or 0
    return counts


def halves(poll: Poll, replicates: Sequence[Replicate], measure: Measure) -> dict[str, Grid]:
    """For gender and for age, the two ads' figures as ad × half. One that an ad has no figure for is left out."""
    ads = [by_gender_and_age(poll, {each.ads[ad] for each in replicates}, measure) for ad in (NEUTRAL, TESTED)]
    found = {
        attribute: tuple(tuple(sum(n for key, n in ad.items() if key[place] in half) for half in both) for ad in ads)
        for attribute, (place, *both) in _HALVES.items()
    }
    return {attribute: grid for attribute, grid in found.items() if all(map(any, grid))}
