"""Staying inside the quota of Meta's lowest access tier, with enough left over to pause every campaign."""

import json
from collections.abc import Callable

from adapters.meta.usage import Usage
from auditor.platform import Context

READ, WRITE = 1, 3
"""What a call adds to the ad account's score."""
_SCORE = 60
_WINDOW_SECONDS = 305
"""Meta's 300 seconds, and a margin for a request's time on the way."""
_CALLS = 23
"""In one window. Twelve such windows leave 24 of the hour's 300 management calls for pausing."""
_PAUSE = WRITE + READ
_HOURLY_PERCENT = 92
_KEY = "score"


class Pace:
    """The recent calls are kept in the journal, so that `stop` and a restarted `run` count each other's."""

    def __init__(self, context: Context, campaigns: Callable[[], int]) -> None:
        self._context = context
        self._campaigns = campaigns
        self._reserve = 0
        self._held_until = 0.0

    def take(self, points: int, *, pausing: bool) -> None:
        """Wait until a call fits, and count it. Only a pause may draw on the reserve."""
        self._reserve = _PAUSE * self._campaigns()
        # The extra write is for a call that another process counts at the same moment.
        allowed = _SCORE if pausing else _SCORE - self._reserve - WRITE
        while True:
            now = self._now()
            logged = json.loads(self._context.journal.get(_KEY) or "[]")
            calls = [(at, cost) for at, cost in logged if abs(now - at) < _WINDOW_SECONDS]
            free_at = now if pausing else max(now, self._held_until)
            for skipped, (at, _) in enumerate(calls):
                rest = calls[skipped:]
                if sum(cost for _, cost in rest) + points > allowed or (len(rest) >= _CALLS and not pausing):
                    free_at = max(free_at, at + _WINDOW_SECONDS)
            if free_at <= now:
                self._context.journal[_KEY] = json.dumps([*calls, (now, points)])
                return
            if not self._context.clock.simulated and free_at - now > 10:
                self._context.notify(f"Waiting {free_at - now:.0f} seconds to stay inside Meta's limit on calls.")
            self._context.clock.sleep(max(free_at - now, 1))

    def observe(self, usage: Usage) -> None:
        """Other tools can draw on the same quota, which only Meta's own count shows."""
        left = _SCORE * (1 - usage.score_percent / 100)
        if round(left) < self._reserve + WRITE or usage.hourly_percent > _HOURLY_PERCENT:
            self._held_until = self._now() + _WINDOW_SECONDS

    def _now(self) -> float:
        return self._context.clock.now().timestamp()
