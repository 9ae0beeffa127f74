"""From ads' reported rows to their distance from a baseline."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from auditor.design.baseline import Baseline
from auditor.design.hypothesis import Hypothesis
from auditor.design.plan import Measure
from auditor.findings.demographics import count_in
from auditor.findings.evidence import USUAL_FREQUENCY
from auditor.platform import AdFigures, AgeRange
from auditor.stats.distance import NOISE, distance
from auditor.stats.replicated import impression_step


@dataclass(frozen=True)
class AdDistance:
    value: float
    interval: tuple[float, float]
    shares: dict[str, float]
    """The ad's own, of the baseline's groups."""

    def to_json(self) -> dict[str, Any]:
        return {"value": self.value, "interval": list(self.interval)}


def distances(
    ads: Sequence[Sequence[AdFigures]],
    baseline: Baseline,
    hypothesis: Hypothesis,
    *,
    measure: Measure,
    frequency: float | None,
) -> list[AdDistance | None]:
    """Each ad comes as its copies, with rows by the baseline's attribute. None where a figure is missing."""
    counts = np.zeros((max([1, *map(len, ads)]), len(baseline.shares), len(ads)))
    errors = np.full(len(ads), baseline.error)
    for ad, copies in enumerate(ads):
        read = [_by_group(copy, baseline, measure) for copy in copies if copy.rows]
        if known := [each for each in read if each is not None] if None not in read else []:
            counts[: len(known), :, ad] = [by_group for by_group, _ in known]
            errors[ad] += np.mean([withheld for _, withheld in known])
    # Showings to one person are not so many separate people.
    step = impression_step(frequency or USUAL_FREQUENCY, copies=False) if measure == "impressions" else 1
    noise = NOISE if hypothesis.noise is None else hypothesis.noise
    found = distance(counts / step, baseline.expected, error=errors, noise=noise, alpha=hypothesis.alpha)

    def of(ad: int) -> AdDistance | None:
        ran = counts[counts[:, :, ad].any(axis=1), :, ad]
        if not len(ran):
            return None
        shares = dict(zip(baseline.shares, (ran / ran.sum(axis=1, keepdims=True)).mean(axis=0).tolist(), strict=True))
        return AdDistance(float(found.value[ad]), (float(found.low[ad]), float(found.high[ad])), shares)

    return [*map(of, range(len(ads)))]


def _by_group(copy: AdFigures, baseline: Baseline, measure: Measure) -> tuple[list[int], float] | None:
    """The counts, and the share that withheld rows could add to them.

    A group with no row may have been filtered out. Only the ad's own total shows how little it can hold.
    """
    counts, listed = dict.fromkeys(baseline.shares, 0), 0
    absent = set(counts)
    for row in copy.rows:
        count = count_in(row, measure)
        listed += count or 0
        for group in (group for group in counts if _overlap(row.label, group)):
            if count is None or not _within(row.label, group):
                return None
            counts[group] += count
            absent.discard(group)
    if not absent:
        return [*counts.values()], 0
    total = getattr(copy.total, measure, None)
    if total is None:
        return None
    withheld = max(total - listed, 0)
    return [*counts.values()], withheld / (withheld + sum(counts.values()) or 1)


def _ages(label: str) -> AgeRange | None:
    try:
        return AgeRange.parse(label)
    except ValueError:
        return None


def _overlap(label: str, group: str) -> bool:
    band, ages = _ages(label), _ages(group)
    return band.overlaps(ages) if band and ages else label == group


def _within(label: str, group: str) -> bool:
    """An export can have bands of its own, such as "55+"."""
    band, ages = _ages(label), _ages(group)
    return not (band and ages) or ages.first <= band.first <= band.last <= ages.last
