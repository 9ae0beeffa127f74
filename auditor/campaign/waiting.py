"""The waits of a launch, which end early when another process stops the audit."""

from collections.abc import Callable
from datetime import datetime, timedelta

from auditor.campaign.driver import Driver

RESUME = "Nothing has been spent on it. Run the same command again to go on, or `auditor teardown` to give up."
_FIRST_WAIT = timedelta(minutes=1)
_LONGEST_WAIT = timedelta(minutes=30)


class StoppedError(Exception):
    """`auditor stop` was run from another process."""


def wait_until(driver: Driver, done: Callable[[], bool], deadline: datetime | None = None) -> bool:
    """Whether it was done by the deadline, which by default is `schedule.wait_hours` away."""
    deadline = deadline or driver.now() + timedelta(hours=driver.schedule.wait_hours)
    pause = _FIRST_WAIT
    while True:
        heed_stop(driver)
        if done():
            return True
        if driver.now() >= deadline:
            return False
        driver.platform.clock.sleep_until(min(driver.now() + pause, deadline))
        pause = min(2 * pause, _LONGEST_WAIT)


def heed_stop(driver: Driver) -> None:
    if driver.history.last("stop-requested"):
        raise StoppedError
