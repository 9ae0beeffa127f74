"""Ending an audit: pausing its ads, and removing what it leaves behind."""

import shutil
from contextlib import ExitStack

from auditor.campaign.connection import connect
from auditor.campaign.driver import Driver, unconfirmed_pause
from auditor.campaign.poll import poll_once
from auditor.errors import AuditorError, PlatformError
from auditor.folder import AuditFolder
from auditor.progress import Progress
from auditor.store.database import Store


def stop(folder: AuditFolder, store: Store, progress: Progress) -> None:
    """Pause every ad for good. It takes no lock, so it works while another process drives the audit."""
    history = store.history()
    if history.last("torn-down"):
        return
    with ExitStack() as stack:
        try:
            driver = Driver(folder, store, stack.enter_context(connect(folder, store, progress)), progress)
        except AuditorError as error:
            now = history.now()
            if history.last("replayed") or not (running := history.may_be_running(now)):
                raise
            # A process that is polling, and has the credentials that this one lacks, pauses when it sees this.
            store.log("stop-requested", at=now)
            raise unconfirmed_pause(history, list(running), error) from None
        driver.log("stop-requested")
        driver.pause(*driver.plan.pairs)


def tear_down(driver: Driver) -> None:
    history = driver.history
    if not history.last("torn-down"):
        with driver.progress.task("Removing the ads and audiences from the platform"):
            if history.open_pairs:
                driver.log("stop-requested")
            driver.pause(*(pair for pair in driver.plan.pairs if not history.paused(pair)))
            if not all(map(history.settled, driver.plan.pairs)) and not history.last("removing"):
                _keep_last_figures(driver)
            # From here on a poll could find some ads deleted, and store less than there was.
            driver.log("removing")
            driver.platform.remove_all()
            driver.log("torn-down")
    remove_lists(driver.folder)


def remove_lists(folder: AuditFolder) -> None:
    if folder.lists.exists():
        shutil.rmtree(folder.lists)


def _keep_last_figures(driver: Driver) -> None:
    try:
        poll_once(driver)
    except PlatformError as error:
        raise PlatformError(
            f"The ads are paused, but their last figures could not be read, so nothing was removed. {error.cause}",
            fix=error.fix,
        ) from None
