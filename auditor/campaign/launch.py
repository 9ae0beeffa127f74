"""From a frozen plan to running ads. Each step is logged, so a launch resumes wherever it was cut off."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

from auditor.campaign.driver import Driver, differences, each_said, held_up
from auditor.campaign.identity import note_switching_on
from auditor.campaign.recovery import CALLING_OFF, catch_up
from auditor.campaign.upload import upload_audiences
from auditor.campaign.waiting import RESUME, StoppedError, heed_stop, wait_until
from auditor.design.plan import Campaign
from auditor.errors import PlatformError, StartPassedError
from auditor.platform import AdState, Window
from auditor.prose import listed

_STARTS = 3
_FAR_OFF = timedelta(days=30)
"""The start that ads have until review ends. One that has passed cannot be moved."""


def launch(driver: Driver, *, resumed: bool) -> None:
    catch_up(driver, creating=resumed)
    confirm_starts(driver)
    history = driver.history
    unlaunched = {pair.key for pair in history.unlaunched}
    waiting = [campaign for campaign in driver.campaigns if campaign.key in unlaunched]
    with _until_stopped(driver):
        if waiting and driver.plan.audience_kind == "lists" and not history.last("created", "starting"):
            upload_audiences(driver)
        for campaign in waiting:
            _create(driver, campaign)
        # All reviews end before any campaign starts, so that the pairs and their control share one stretch of time.
        for campaign in waiting:
            _review(driver, campaign)
        for campaign in waiting:
            _start(driver, campaign)


def confirm_starts(driver: Driver) -> None:
    """Finish with the campaigns that were switched on, or about to be, when the record ends."""
    history = driver.history
    unlaunched = {pair.key for pair in history.unlaunched}
    with _until_stopped(driver):
        for campaign in driver.campaigns:
            if campaign.key in unlaunched:
                _confirm(driver, campaign, resumed=True)


def call_off(driver: Driver, campaign: Campaign) -> None:
    """Take back a start that has not come yet, so that the launch can make another."""
    # Logged first, so that nobody takes this pause for a person's.
    driver.log("starting", campaign, CALLING_OFF, driver.history.window(campaign))
    driver.pause(campaign)
    driver.log("scheduled", campaign, "The start was called off.")


def refuse_blocked(campaign: Campaign, states: list[AdState]) -> None:
    if blocked := each_said((state.name, state.detail) for state in states if state.review == "blocked"):
        raise PlatformError(
            f'The platform will not run "{campaign.name}" yet. {blocked}',
            fix=f"Put that right in the platform's ads manager. {RESUME}",
        )


@contextmanager
def _until_stopped(driver: Driver) -> Iterator[None]:
    try:
        yield
    except StoppedError:
        history = driver.history
        driver.pause(*(campaign for campaign in driver.campaigns if history.window(campaign)))
        driver.progress.warn("The audit was stopped, so its launch ends here.")


def _create(driver: Driver, campaign: Campaign) -> None:
    heed_stop(driver)
    order = driver.order(campaign)
    with driver.progress.task(f'Creating the {len(order.ads)} ads of "{campaign.name}", switched off'):
        driver.platform.create_pair(order, _window(driver, _FAR_OFF))
    if not driver.history.last("created", subject=campaign.key):
        driver.log("created", campaign)


def _review(driver: Driver, campaign: Campaign) -> None:
    with driver.progress.task(f'Waiting for the review of "{campaign.name}"'):
        states = _await_review(driver, campaign)
    _refuse_mendable(campaign, states)
    if pending := [state.name for state in states if state.review != "passed"]:
        raise PlatformError(f"Still in review after {driver.schedule.wait_hours} hours: {listed(pending)}.", fix=RESUME)


def _start(driver: Driver, campaign: Campaign) -> None:
    for attempt in range(_STARTS):
        if attempt:
            _create(driver, campaign)
            _review(driver, campaign)
        if driver.history.called_off(campaign):
            return
        # Others can draw on the same quota, so each try leaves more time.
        lead = driver.platform.lead_time_for(driver.order(campaign)) * 2**attempt
        with driver.progress.task(f'Starting "{campaign.name}"'):
            if _switch_on(driver, campaign, _window(driver, lead)) and _confirm(driver, campaign, resumed=False):
                return
        if driver.history.called_off(campaign):
            return
    raise PlatformError(f'"{campaign.name}" could not be started with all of its ads in {_STARTS} tries.', fix=RESUME)


def _switch_on(driver: Driver, campaign: Campaign, window: Window) -> bool:
    """Book the window and, if the ads still read back as ordered and passed, switch them on in good time."""
    lead = driver.platform.lead_time
    driver.log("scheduled", campaign, window=window)
    try:
        driver.platform.schedule(driver.order(campaign), window)
    except StartPassedError:
        return False
    states = _await_review(driver, campaign, window.start - lead / 2)
    _refuse_mendable(campaign, states)
    if not (states and _passed(states)) or driver.now() > window.start - lead / 4:
        return False
    note_switching_on(driver.folder, campaign)
    driver.log("starting", campaign, window=window)
    heed_stop(driver)
    driver.platform.switch_on(driver.order(campaign))
    return True


def _confirm(driver: Driver, campaign: Campaign, *, resumed: bool) -> bool:
    """Read back a campaign that may be on. False if its start was called off, and another is needed."""
    window = driver.history.window(campaign)
    if window is None:
        return False
    # Switching on can send an ad back to review, so the ads have to pass again before their window opens.
    states = _await_review(driver, campaign, window.start - driver.platform.lead_time / 4)
    off = [state.name for state in states if not state.switched_on]
    if states and len(off) == len(states) and resumed and not _delivered(driver, campaign):
        call_off(driver, campaign)
        return False
    # After the end, a poll tells whether the ads were switched off before it.
    if off and not (driver.now() >= window.end and len(off) == len(states)):
        driver.halt(campaign, "interrupted", f"Switched off outside this program: {listed(off)}.")
    elif driver.now() < window.start and (differences(states) or not _passed(states)):
        call_off(driver, campaign)
        return False
    elif different := differences(states):
        driver.halt(campaign, "differed", different)
    elif driver.now() < window.end and (held := held_up(states)):
        driver.halt(campaign, "interrupted", f"Held up during the run, and not by a rejection. {held}")
    elif states:
        driver.log("started", campaign, window=window)
    driver.switch_off_unwanted()
    heed_stop(driver)
    return True


def _delivered(driver: Driver, campaign: Campaign) -> bool:
    return any(ad.rows for ad in driver.platform.figures(driver.orders[campaign], driver.plan.breakdown))


def _await_review(driver: Driver, campaign: Campaign, deadline: datetime | None = None) -> list[AdState]:
    """The states of the ads that are still wanted, once they have all passed or one is blocked."""
    states: list[AdState] = []

    def decided() -> bool:
        states[:] = driver.inspect(campaign)
        return _passed(states) or any(state.review == "blocked" for state in states)

    wait_until(driver, decided, deadline)
    return states


def _refuse_mendable(campaign: Campaign, states: list[AdState]) -> None:
    refuse_blocked(campaign, states)
    if different := differences(states):
        raise PlatformError(
            f'The platform holds other settings than "{campaign.name}" was ordered with. {different}',
            fix=f"Put them right in the platform's ads manager. {RESUME}",
        )


def _passed(states: list[AdState]) -> bool:
    return all(state.review == "passed" for state in states)


def _window(driver: Driver, ahead: timedelta) -> Window:
    start = (driver.now() + ahead).replace(second=0, microsecond=0) + timedelta(minutes=1)
    return Window(start=start, end=start + timedelta(hours=driver.schedule.hours))
