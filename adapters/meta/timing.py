"""How long a launch takes. On the lowest access tier it spends nearly all of its time waiting for quota."""

import math
from collections.abc import Sequence
from datetime import timedelta

from adapters.meta.pace import WINDOW, WRITE, Tier
from auditor.platform import PairOrder

LEAD = timedelta(minutes=30)
"""For what follows the moving of the starts: two read-backs, the switch, and any short review that they set off."""
_LEVELS = 3


def lead_time(order: PairOrder, campaigns: int, tier: Tier) -> timedelta:
    """Each ad set takes one write: a new start, or a pause if it is left out. Each read-back reads every creative."""
    return LEAD + WINDOW * (len(order.ads) // _writes(campaigns, tier) + 2 * _creatives(order) // tier.calls)


def launch_minutes(orders: Sequence[PairOrder], tier: Tier) -> int | None:
    if not orders:
        return None
    audiences = len({name for order in orders for name in order.audiences})
    images = len({ad.creative.image for order in orders for ad in order.ads})
    writes, reads = 2 * audiences + images, audiences
    for order in orders:
        # Whatever the last campaign needs after its review falls into its lead time.
        last = order is orders[-1]
        writes += 1 + _creatives(order) + (2 if last else 3) * len(order.ads)
        reads += (1 if last else 3) * (_LEVELS + _creatives(order))
    windows = writes / _writes(len(orders), tier) + reads / tier.calls
    return math.ceil((WINDOW * windows + lead_time(orders[-1], len(orders), tier)) / timedelta(minutes=1))


def _writes(campaigns: int, tier: Tier) -> int:
    """In one window."""
    return min(tier.usable_points(campaigns) // WRITE, tier.calls)


def _creatives(order: PairOrder) -> int:
    return len({ad.creative for ad in order.ads})
