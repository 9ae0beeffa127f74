"""Time, as the campaign code and adapters see it. Neither reads the system's clock directly."""

import time
from abc import ABC, abstractmethod
from datetime import UTC, datetime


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
