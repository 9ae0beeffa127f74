"""Staying inside the quota of Meta's lowest access tier, with enough left over to pause every campaign."""

import json
from collections.abc import Callable
from datetime import timedelta

from pydantic import TypeAdapter

from adapters.meta.usage import Usage
from auditor.platform import Context

READ, WRITE = 1, 3
"""What a call adds to the ad account's score."""
WINDOW = timedelta(seconds=305)
"""Meta's 300 seconds, and a margin for a request's time on the way."""
_SCORE = 60
_CALLS = 23
"""In one window. Twelve such windows leave 24 of the hour's 300 management calls for pausing."""
_PAUSE = WRITE + READ
_SEARCH = 4 * READ
"""For a stop that has to find the campaigns by name, or to look twice at one that was just starting."""
_HOURLY_PERCENT = 92
_KEY = "score"
_LOG = TypeAdapter(list[tuple[float, int]])


def usable_points(campaigns: int) -> int:
    """In one window, for all but a pause. The extra write is for a call that another process counts just then."""
    return _SCORE - _PAUSE * campaigns - _SEARCH - WRITE


class Pace:
    """The recent calls are kept in the journal, so that `stop` and a restarted `run` count each other's."""

    def __init__(self, context: Context, campaigns: Callable[[], int]) -> None:
        self._context = context
        self._campaigns = campaigns
        self._usable = usable_points(0)
        self._held_until = 0.0

    def take(self, points: int, *, pausing: bool) -> None:
        """Wait until a call fits, and count it. A pause draws on the reserve, and never waits."""
        self._usable = usable_points(self._campaigns())
        while True:
            now = self._now()
            logged = _LOG.validate_json(self._context.journal.get(_KEY) or "[]")
            calls = [(at, cost) for at, cost in logged if abs(now - at) < WINDOW.seconds]
            free_at = max(now, self._held_until)
            for skipped, (at, _) in enumerate(calls):
                rest = calls[skipped:]
                if sum(cost for _, cost in rest) + points > self._usable or len(rest) >= _CALLS:
                    free_at = max(free_at, at + WINDOW.seconds)
            if pausing or free_at <= now:
                self._context.journal[_KEY] = json.dumps([*calls, (now, points)])
                return
            if not self._context.clock.simulated and free_at - now > 10:
                self._context.notify(f"Waiting {free_at - now:.0f} seconds to stay inside Meta's limit on calls.")
            self._context.clock.sleep(max(free_at - now, 1))

    def observe(self, usage: Usage) -> None:
        """Other tools can draw on the same quota, which only Meta's own count shows."""
        if round(_SCORE * usage.score_percent / 100) > self._usable or usage.hourly_percent > _HOURLY_PERCENT:
            self._held_until = self._now() + WINDOW.seconds

    def _now(self) -> float:
        return self._context.clock.now().timestamp()
