"""Removing what an audit leaves behind: its ads and audiences on the platform, and its hashed lists."""

import shutil
from collections.abc import Sequence

from auditor.campaign.connection import connect_to
from auditor.campaign.driver import Driver, pause_each
from auditor.campaign.poll import poll_once
from auditor.campaign.recovery import Ask, catch_up, described, lookalikes
from auditor.design.load import load_settings
from auditor.design.settings import MANUAL
from auditor.errors import AuditorError, LeftBehindError, PlatformError, PlatformUnavailableError
from auditor.folder import AuditFolder
from auditor.platform import Found
from auditor.progress import Progress

_LAST_FIGURES = "The last figures could not be read before the teardown."


def tear_down(driver: Driver) -> None:
    if driver.history.last("torn-down"):
        return
    with driver.progress.task("Removing the ads and audiences from the platform"):
        _end_the_ads(driver)
        history = driver.history
        if not all(map(history.settled, driver.plan.pairs)) and not history.last("removing"):
            _keep_last_figures(driver)
        # From here on a poll could find some ads deleted, and store less than there was.
        driver.log("removing")
        remove_lists(driver.folder)
        left = driver.platform.remove_all() or ()
    driver.log("torn-down", detail=_told(left, driver.progress))


def remove_lists(folder: AuditFolder) -> None:
    if folder.lists.exists():
        shutil.rmtree(folder.lists)


def remove_lookalikes(folder: AuditFolder, ask: Ask, progress: Progress) -> None:
    """For a folder with no record of a launch. Nothing is removed unless the user says that it is this audit's."""
    chosen: list[Found] = []
    try:
        settings = load_settings(folder.settings)
        if settings.platform == MANUAL:
            return
        with connect_to(folder, settings, settings.adapters, {}, progress) as platform:
            for found in lookalikes(platform.survey(thorough=True)).values():
                listing = (
                    f"This folder has no record of a launch, but the ad account holds an audit:\n{described(found)}"
                )
                if ask(f"{listing}\nDelete it for good, with its figures unread?"):
                    chosen += found
                else:
                    progress.warn(f"Left as it is:\n{described(found)}")
            if chosen:
                platform.claim(chosen)
                _told(platform.remove_all() or (), progress)
    except AuditorError as error:
        if chosen:
            raise
        progress.warn(f"This folder has no record of a launch, and its platform was not searched. {error.cause}")


def _end_the_ads(driver: Driver) -> None:
    history = driver.history
    # A pause that fails here is tried again below, once everything has been found.
    on = {each: driver.orders[each] for each in driver.campaigns if not history.paused(each)}
    failures = pause_each(driver.platform, on)
    if history.open_pairs:
        driver.log("stop-requested")
    try:
        catch_up(driver, everything=True)
    finally:
        for campaign in on.keys() - failures.keys():
            driver.log("paused", campaign)
        driver.pause(*failures)


def _keep_last_figures(driver: Driver) -> None:
    try:
        poll_once(driver)
    except PlatformError as error:
        passing = isinstance(error, PlatformUnavailableError)
        if passing and any(event.detail == _LAST_FIGURES for event in driver.history.events):
            driver.progress.warn(f"{_LAST_FIGURES} {error.cause}")
            return
        if passing:
            driver.log("poll-missed", detail=_LAST_FIGURES)
        raise PlatformError(
            f"The ads are paused, but their last figures could not be read, so nothing was removed. {error.cause}",
            fix="Run the same command again later. It then goes on without them if need be." if passing else error.fix,
        ) from None


def _told(left: Sequence[Found], progress: Progress) -> str:
    """A creative that stays holds no people and cannot spend, so it only earns a warning."""
    if not left:
        return ""
    text = "The platform would not delete:" + "".join(f"\n  {each}: {each.detail}" for each in left)
    if any(each.kind != "creative" for each in left):
        raise LeftBehindError(
            f"{text}\nEverything else is removed.",
            fix="Put that right and run `auditor teardown` again, or delete them in the platform's ads manager.",
        )
    progress.warn(text)
    return text
