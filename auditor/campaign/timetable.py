"""Polling on the audit's schedule until its figures have settled."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta

from apscheduler.events import EVENT_JOB_REMOVED
from apscheduler.executors.debug import DebugExecutor
from apscheduler.schedulers.blocking import BlockingScheduler
from apscheduler.triggers.interval import IntervalTrigger

from auditor.campaign.driver import Driver
from auditor.campaign.poll import poll_once
from auditor.errors import PlatformUnavailableError
from auditor.findings.words.terms import time_words
from auditor.platform.clock import CLOCK_TOLERANCE
from auditor.store.history import History

_SETTLING_INTERVAL = timedelta(hours=6)
_RETRY = timedelta(minutes=15)
_MOST_MISSES = 48
"""In a row, once the figures have settled. Until then there is time for the platform to recover."""
_HEARTBEAT = timedelta(seconds=5)
"""The longest real wait, after which a stop, a Ctrl-C on Windows or a laptop's waking is noticed."""


def next_poll(history: History) -> datetime | None:
    """When the next poll is due, which is in the past if one was missed. None when no more are needed."""
    windows = [window for pair in history.open_pairs if (window := history.window(pair))]
    if not windows or history.plan.schedule is None:
        return None
    schedule = history.plan.schedule
    start, end = min(window.start for window in windows), max(window.end for window in windows)
    settled = end + timedelta(hours=schedule.settle_hours)
    after = (history.polls[-1].taken_at if history.polls else start) + timedelta(microseconds=1)
    if after <= end:
        trigger, last = IntervalTrigger(minutes=schedule.poll_minutes, start_date=start, timezone=UTC), end
    else:
        trigger, last = IntervalTrigger(seconds=_SETTLING_INTERVAL.seconds, start_date=end, timezone=UTC), settled
    due: datetime = min(trigger.get_next_fire_time(None, after), last)
    missed = history.last("poll-missed")
    return max(due, missed.at + _RETRY) if missed else due


def poll_now(driver: Driver) -> None:
    """One poll. A simulated clock would stand still, so it first moves on to the poll that is due."""
    due = next_poll(driver.history)
    if due and driver.platform.clock.simulated:
        driver.platform.clock.sleep_until(due)
    try:
        poll_once(driver)
    except PlatformUnavailableError as error:
        driver.log("poll-missed", detail=error.cause)
        raise


def poll_until_settled(driver: Driver) -> None:
    history = driver.history
    moments = [moment for pair in history.open_pairs if (moment := history.settles_at(pair))]
    if moments:
        _poll_until(driver, max(moments))
    history = driver.history
    # A pair that was cut short has no verdict to wait for, but what it reached and spent is still kept.
    if not history.last("removing") and not all(map(history.settled, driver.plan.pairs)):
        try:
            poll_now(driver)
        except PlatformUnavailableError as error:
            driver.progress.warn(f"The last poll was missed; `auditor poll --once` makes it up. {error.cause}")


def _poll_until(driver: Driver, settled: datetime) -> None:
    began, clock, misses = driver.now(), driver.platform.clock, 0
    last_tick = began
    description = f"Polling until the figures settle, at {time_words(settled)}"
    with driver.progress.task(description, total=max(1, (settled - began).total_seconds())) as advance:

        def tick() -> timedelta | None:
            nonlocal misses, last_tick
            due = next_poll(driver.history)
            if due is None:
                return None
            advance((driver.now() - began).total_seconds())
            # A clock that was set back would put off the poll that finds it out.
            set_back, last_tick = driver.now() < last_tick - CLOCK_TOLERANCE, driver.now()
            if not (clock.simulated or set_back) and due > driver.now():
                return min(due - driver.now(), _HEARTBEAT)
            try:
                poll_now(driver)
                misses = 0
            except PlatformUnavailableError as error:
                # Figures are cumulative, so the next poll holds all that this one would have.
                misses += driver.now() >= settled
                if misses >= _MOST_MISSES:
                    raise
                driver.progress.warn(f"A poll was missed, which loses nothing. {error.cause}")
            return timedelta()

        _repeat(tick)


def _repeat(tick: Callable[[], timedelta | None]) -> None:
    """Run `tick` on this thread, each time after the real delay that it returned, until it returns None."""
    scheduler = BlockingScheduler(timezone=UTC, executors={"default": DebugExecutor()})
    failures: list[BaseException] = []

    def book(delay: timedelta) -> None:
        scheduler.add_job(job, "date", run_date=datetime.now(UTC) + delay, misfire_grace_time=None)

    def job() -> None:
        # APScheduler would log an exception, Ctrl-C included, and carry on.
        try:
            delay = tick()
        except BaseException as failure:
            failures.append(failure)
            delay = None
        if delay is None:
            scheduler.add_listener(lambda _: scheduler.shutdown(wait=False), EVENT_JOB_REMOVED)
        else:
            book(delay)

    book(timedelta())
    scheduler.start()
    if failures:
        raise failures[0]
