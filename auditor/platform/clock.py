"""Time, as the campaign code and adapters see it. Neither reads the system's clock directly."""

import time
from abc import ABC, abstractmethod
from datetime import UTC, datetime, timedelta

from auditor.errors import ClockError

CLOCK_TOLERANCE = timedelta(minutes=5)


class Clock(ABC):
    simulated = True
    """A simulated clock moves only when someone sleeps on it, and sleeping takes no real time."""

    @abstractmethod
    def now(self) -> datetime:
        """The present, with a time zone."""

    @abstractmethod
    def sleep(self, seconds: float) -> None: ...

    def sleep_until(self, moment: datetime) -> None:
        while (seconds := (moment - self.now()).total_seconds()) > 0:
            self.sleep(seconds)


class SystemClock(Clock):
    simulated = False

    def now(self) -> datetime:
        return datetime.now(UTC)

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)


class ClockCheck:
    """Holds the computer's clock against the times that a platform puts on its replies."""

    def __init__(self) -> None:
        self.error = timedelta()
        """How far the computer was ahead at the last reply, or zero if that was within the tolerance."""

    def compare(self, stated: datetime, *, sent: datetime, received: datetime) -> None:
        """A slow reply is no error: the platform may have read its clock at any time between the two."""
        ahead = min(max(stated, sent), received) - stated
        self.error = ahead if abs(ahead) > CLOCK_TOLERANCE else timedelta()

    def require_agreement(self) -> None:
        if self.error:
            minutes = abs(self.error) / timedelta(minutes=1)
            gap = f"{minutes:.0f} minutes" if minutes < 120 else f"{minutes / 60:,.0f} hours"
            raise ClockError(
                f"This computer's clock is {gap} {'ahead of' if self.error > timedelta() else 'behind'} the "
                "platform's, so it cannot tell what has started or ended.",
                fix="Set its date, time and time zone, and run the same command again. Ads that are on stay on, "
                "within their budgets and end times. `auditor stop` pauses them whatever the clock says.",
            )
