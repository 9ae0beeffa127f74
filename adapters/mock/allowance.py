"""An ad account's spending cap and daily limit, which hold ads back without changing their status."""

from bisect import bisect_right
from collections.abc import Sequence
from datetime import datetime, timedelta

from adapters.mock.options import MockOptions
from adapters.mock.state import Ad, Allowance

_DAY = timedelta(days=1)


def allowance_of(options: MockOptions) -> Allowance:
    cap, daily = options.spend_cap, options.daily_limit
    return Allowance(
        in_all=None if cap is None else max(0, int(100 * (cap - options.spent_elsewhere))),
        a_day=None if daily is None else int(100 * daily),
    )


def hold_back(ads: Sequence[Ad], allowance: Allowance, now: datetime) -> None:
    """Cut the spending that is planned from now on: slow it down to the daily limit, and end it at the cap."""
    planned = [ad for ad in ads if ad.spending and ad.spending[-1].end > now]
    if allowance.a_day is not None:
        daily = sum(
            ad.spending[-1].cents / max(1, (ad.spending[-1].end - ad.spending[-1].start) / _DAY) for ad in planned
        )
        for ad in planned if daily > allowance.a_day else ():
            ad.spending[-1] = ad.spending[-1]._replace(cents=int(ad.spending[-1].cents * allowance.a_day / daily))
    if allowance.in_all is not None and planned:

        def spent(seconds: int) -> int:
            return sum(ad.spent(now + timedelta(seconds=seconds)) for ad in ads)

        moments = range(1, int((max(ad.spending[-1].end for ad in planned) - now).total_seconds()) + 2)
        reached = now + timedelta(seconds=bisect_right(moments, allowance.in_all, key=spent))
        for ad in planned:
            ad.spending = ad.spending_until(reached)
