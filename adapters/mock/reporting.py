"""What the platform tells of a delivery: totals only, which come late, get revised and may be sampled."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import accumulate, pairwise, product

import numpy as np

from adapters.mock.chance import Stream, chance
from adapters.mock.delivery import Showings
from adapters.mock.members import LABELS
from adapters.mock.state import Ad, Row
from auditor.platform import Simulation

BREAKDOWNS = ((), ("region",), ("gender",), ("age",), ("age", "gender"))
_REFRESH = timedelta(minutes=15)


def totals(ad: Ad, delivery: Showings, by: Sequence[str], *, first: int, last: int) -> list[Row]:
    """The delivery that the ad's spend bought from its `first` cent to its `last`."""
    inside = (delivery.turn >= first / ad.booking.cents) & (delivery.turn < last / ad.booking.cents)
    cell = np.zeros(len(delivery.turn), np.intp)
    for field in by:
        cell = cell * len(LABELS[field]) + delivery.people[field]
    labels = list(product(*(LABELS[field] for field in by)))
    counted, step = (inside & delivery.sampled, ad.market.reach_step) if by else (inside, 1)
    reach = np.bincount(cell[counted], minlength=len(labels)) * step
    impressions = np.bincount(cell[inside], delivery.impressions[inside], minlength=len(labels)).astype(np.int64)
    shown = np.flatnonzero(reach >= (ad.market.smallest_row if by else 1))
    spends = _apportion(last - first, impressions[shown].tolist())
    return [
        Row(labels[index], int(reach[index]), int(impressions[index]), cents)
        for index, cents in zip(shown, spends, strict=True)
    ]


def reported_until(ad: Ad, now: datetime) -> datetime:
    """The moment that the figures describe. Refreshes count from the ad's start, so it is no matter when that was."""
    start = ad.spending[0].start
    return start + (now - timedelta(minutes=ad.market.lag_minutes) - start) // _REFRESH * _REFRESH


def revised(ad: Ad, rows: list[Row], until: datetime, simulation: Simulation) -> list[Row]:
    """Reach is an estimate that changes with every refresh, and settles on the count after the ad has ended."""
    settling = (until - ad.spending[-1].end) / timedelta(hours=ad.market.revision_hours)
    error = ad.market.revision * min(1, 1 - settling)
    if error <= 0 or not rows:
        return rows
    random = chance(simulation, Stream.REVISIONS, ad.number, (until - ad.spending[0].start) // _REFRESH)
    step = ad.market.reach_step if rows[0].labels else 1
    return [row._replace(reach=step * round(row.reach / step * (1 + random.uniform(-error, error)))) for row in rows]


def _apportion(cents: int, weights: list[int]) -> list[int]:
    """Whole cents in proportion to the weights, adding up exactly."""
    marks = [cents * weight // sum(weights) for weight in accumulate(weights)]
    return [after - before for before, after in pairwise([0, *marks])]
