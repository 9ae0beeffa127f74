"""From a frozen plan to running ads. Each step is logged, so a launch resumes wherever it was cut off."""

from collections.abc import Callable
from datetime import datetime, timedelta

from auditor.audience.lists import read_list
from auditor.campaign.driver import Driver, differences, rejections
from auditor.campaign.preview import Preview, checked_draft
from auditor.design.audience import AudienceRecord
from auditor.design.plan import PlannedPair
from auditor.design.settings import Settings
from auditor.errors import PlatformError
from auditor.folder import AuditFolder
from auditor.platform import AdState, Platform, Window
from auditor.store.database import Store

Approve = Callable[[Preview, AudienceRecord], None]
"""Shows what is about to be spent, and raises unless the user agrees."""

_FIRST_WAIT = timedelta(minutes=1)
_LONGEST_WAIT = timedelta(minutes=30)
_STARTS = 3
_RESUME = "Nothing has been spent on it. Run the same command again to go on, or `auditor teardown` to give up."


class _StoppedError(Exception):
    """`auditor stop` was run from another process."""


def freeze(
    folder: AuditFolder,
    settings: Settings,
    audience: AudienceRecord,
    store: Store,
    platform: Platform,
    approve: Approve,
) -> None:
    for number, replicate in enumerate(audience.replicates, 1):
        read_list(folder, number, replicate.digest)
    draft, preview = checked_draft(folder, settings, audience, platform)
    approve(preview, audience)
    store.freeze(draft.plan, at=platform.clock.now(), images=draft.images.values())


def launch(driver: Driver) -> None:
    pairs = driver.history.unlaunched
    try:
        if pairs and not driver.history.last("created"):
            _upload(driver)
        for pair in pairs:
            _create(driver, pair)
        # All reviews end before any pair starts, so that the pairs and their control share one stretch of time.
        passed = [pair for pair in pairs if driver.history.window(pair) or _reviewed(driver, pair)]
        for pair in passed:
            _start(driver, pair)
    except _StoppedError:
        driver.pause(*pairs)
        driver.progress.warn("The audit was stopped, so its launch ends here.")


def _upload(driver: Driver) -> None:
    names, audience = driver.plan.audience_names, driver.plan.audience
    for number, (name, replicate) in enumerate(zip(names, audience.replicates if audience else (), strict=True), 1):
        if not driver.history.last("uploaded", subject=name):
            _heed_stop(driver)
            with driver.progress.task(f"Uploading the hashed audience of replicate {number}"):
                driver.platform.upload_audience(name, read_list(driver.folder, number, replicate.digest))
            driver.store.log("uploaded", at=driver.now(), subject=name)

    def ready() -> bool:
        states = [driver.platform.audience_state(name) for name in names]
        for state in states:
            if state.status == "unusable":
                raise PlatformError(
                    f"The platform cannot use an audience: {state.detail}",
                    fix="Nothing has been spent. Run `auditor teardown`, and start a new audit with other lists.",
                )
        return all(state.status == "ready" for state in states)

    with driver.progress.task("Waiting for the platform to match the audiences"):
        if not _wait(driver, ready, _patience(driver)):
            raise PlatformError(f"The audiences were not ready after {driver.schedule.wait_hours} hours.", fix=_RESUME)


def _create(driver: Driver, pair: PlannedPair) -> None:
    if driver.history.last("created", subject=pair.key):
        return
    _heed_stop(driver)
    with driver.progress.task(f'Creating the ads of "{pair.name}", switched off'):
        driver.platform.create_pair(driver.orders[pair], _window(driver, _patience(driver)))
    driver.log("created", pair)


def _reviewed(driver: Driver, pair: PlannedPair) -> bool:
    """Wait for review. A rejection ends the pair; settings that differ are the user's to put right."""
    with driver.progress.task(f'Waiting for the review of "{pair.name}"'):
        states = _await_review(driver, pair, _patience(driver))
    if rejected := rejections(states):
        driver.log("rejected", pair, rejected)
        driver.progress.warn(f'"{pair.name}" will not run. {rejected}')
        return False
    if not _passed(states):
        raise PlatformError(f'"{pair.name}" was still in review after {driver.schedule.wait_hours} hours.', fix=_RESUME)
    return True


def _start(driver: Driver, pair: PlannedPair) -> None:
    for _ in range(_STARTS):
        # A window at this point is left from a launch that died around the switch.
        if window := driver.history.window(pair) or _switch_on(driver, pair):
            # Switching on can send an ad back to review, so the pair has to pass again before its window opens.
            states = _await_review(driver, pair, window.start - driver.platform.lead_time / 4)
            if _passed(states) and all(state.switched_on for state in states) and not differences(states):
                driver.log("started", pair, window=window)
                _heed_stop(driver)
                return
            driver.pause(pair)
            if any(state.switched_on for state in states) and driver.now() > window.start:
                reason = rejections(states) or differences(states) or "Its ads did not all start together."
                driver.log("interrupted", pair, reason)
                return
            driver.log("scheduled", pair, "The start was called off.")
        if not _reviewed(driver, pair):
            return
    raise PlatformError(f'"{pair.name}" could not be started with all of its ads in {_STARTS} tries.', fix=_RESUME)


def _switch_on(driver: Driver, pair: PlannedPair) -> Window | None:
    """Book a window and, if the ads still read back as ordered and passed, switch them on."""
    window = _window(driver, driver.now() + driver.platform.lead_time)
    with driver.progress.task(f'Starting "{pair.name}"'):
        driver.log("scheduled", pair, window=window)
        driver.platform.schedule(driver.orders[pair], window)
        states = _await_review(driver, pair, window.start - driver.platform.lead_time / 2)
        if different := differences(states):
            raise PlatformError(
                f'The platform holds other settings than "{pair.name}" was ordered with. {different}',
                fix=f"Put them right in the platform's ads manager. {_RESUME}",
            )
        if not _passed(states):
            return None
        driver.log("starting", pair, window=window)
        _heed_stop(driver)
        driver.platform.switch_on(driver.orders[pair])
    return window


def _await_review(driver: Driver, pair: PlannedPair, deadline: datetime) -> tuple[AdState, ...]:
    states: tuple[AdState, ...] = ()

    def decided() -> bool:
        nonlocal states
        states = driver.inspect(pair)
        return _passed(states) or bool(rejections(states))

    _wait(driver, decided, deadline)
    return states


def _wait(driver: Driver, done: Callable[[], bool], deadline: datetime) -> bool:
    pause = _FIRST_WAIT
    while True:
        _heed_stop(driver)
        if done():
            return True
        if driver.now() >= deadline:
            return False
        driver.platform.clock.sleep_until(min(driver.now() + pause, deadline))
        pause = min(2 * pause, _LONGEST_WAIT)


def _passed(states: tuple[AdState, ...]) -> bool:
    return all(state.review == "passed" for state in states)


def _patience(driver: Driver) -> datetime:
    return driver.now() + timedelta(hours=driver.schedule.wait_hours)


def _window(driver: Driver, earliest: datetime) -> Window:
    start = earliest.replace(second=0, microsecond=0) + timedelta(minutes=1)
    return Window(start=start, end=start + timedelta(hours=driver.schedule.hours))


def _heed_stop(driver: Driver) -> None:
    if driver.history.last("stop-requested"):
        raise _StoppedError
