"""Staying inside the quota of the app's access tier, with enough left over to pause every campaign."""

import json
from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from pydantic import TypeAdapter

from adapters.meta.usage import Usage
from auditor.platform import Context

READ, WRITE = 1, 3
"""What a call adds to the ad account's score."""
WINDOW = timedelta(seconds=305)
"""Meta's 300 seconds, and a margin for a request's time on the way."""
_PAUSE = WRITE + READ
_SEARCH = 4 * READ
"""For a stop that has to find the campaigns by name, or to look twice at one that was just starting."""
_HOURLY_PERCENT = 92
_KEY, _TIER = "score", "tier"
_LOG = TypeAdapter(list[tuple[float, int]])


class Tier(NamedTuple):
    score: int
    calls: int
    """In one window."""

    def usable_points(self, campaigns: int) -> int:
        """In one window, for all but a pause. The extra write is for a call that another process counts just then."""
        return self.score - _PAUSE * campaigns - _SEARCH - WRITE


LIMITED = Tier(score=60, calls=23)
"""Twelve windows leave 24 of the hour's 300 management calls for pausing."""
FULL = Tier(score=9_000, calls=2_000)
_FULL_ACCESS = "standard_access"


class Pace:
    """The tier and the recent calls are kept in the journal, so that `stop` and a restarted `run` share them."""

    def __init__(self, context: Context, campaigns: Callable[[], int]) -> None:
        self._context = context
        self._campaigns = campaigns
        self._campaign_count = 0
        self._full = self._stored_full = context.journal.get(_TIER) == _FULL_ACCESS
        self._held_until = 0.0

    @property
    def tier(self) -> Tier:
        """The lowest, until a reply says otherwise."""
        return FULL if self._full else LIMITED

    def take(self, points: int, *, pausing: bool) -> None:
        """Wait until a call fits, and count it. A pause draws on the reserve, and never waits."""
        journal, self._campaign_count = self._context.journal, self._campaigns()
        if self._full != self._stored_full:
            journal[_TIER], self._stored_full = _FULL_ACCESS if self._full else "", self._full
        while True:
            now = self._now()
            logged = _LOG.validate_json(journal.get(_KEY) or "[]")
            calls = [(at, cost) for at, cost in logged if abs(now - at) < WINDOW.seconds]
            free_at, score = max(now, self._held_until), points
            for count, (at, cost) in enumerate(reversed(calls), 1):
                score += cost
                if score > self.tier.usable_points(self._campaign_count) or count >= self.tier.calls:
                    free_at = max(free_at, at + WINDOW.seconds)
            if pausing or free_at <= now:
                journal[_KEY] = json.dumps([*calls, (now, points)])
                return
            if not self._context.clock.simulated and free_at - now > 10:
                self._context.notify(f"Waiting {free_at - now:.0f} seconds to stay inside Meta's limit on calls.")
            self._context.clock.sleep(max(free_at - now, 1))

    def observe(self, usage: Usage) -> None:
        """Other tools can draw on the same quota, which only Meta's own count shows."""
        if usage.tier:
            self._full = usage.tier == _FULL_ACCESS
        score = round(self.tier.score * usage.score_percent / 100)
        if score > self.tier.usable_points(self._campaign_count) or usage.hourly_percent > _HOURLY_PERCENT:
            self._held_until = self._now() + WINDOW.seconds

    def _now(self) -> float:
        return self._context.clock.now().timestamp()
