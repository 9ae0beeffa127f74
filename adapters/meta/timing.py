"""How long a launch takes. On the lowest access tier it spends nearly all of its time waiting for quota."""

import math
from collections.abc import Sequence
from datetime import timedelta

from adapters.meta.pace import READ, WINDOW, WRITE, Tier
from auditor.platform import PairOrder

LEAD = timedelta(minutes=30)
"""For what follows the moving of the starts: two read-backs, the switch, and any short review that they set off."""
_LEVELS = 3


def lead_time(order: PairOrder, campaigns: int, tier: Tier) -> timedelta:
    """Each ad set takes one write: a new start, or a pause if it is left out."""
    return LEAD + WINDOW * (len(order.ads) // (tier.usable_points(campaigns) // WRITE))


def launch_minutes(orders: Sequence[PairOrder], tier: Tier) -> int | None:
    if not orders:
        return None
    audiences = len({ad.audience for order in orders for ad in order.ads})
    points = audiences * (2 * WRITE + READ)
    for order in orders:
        creatives = len({ad.creative for ad in order.ads})
        # Whatever the last campaign needs after its creation falls into its lead time.
        writes = 1 + 2 * creatives + (2 if order is orders[-1] else 3) * len(order.ads)
        points += WRITE * writes + READ * 3 * (_LEVELS + creatives)
    windows = points / (tier.usable_points(len(orders)) // WRITE * WRITE)
    return math.ceil((WINDOW * windows + lead_time(orders[-1], len(orders), tier)) / timedelta(minutes=1))
