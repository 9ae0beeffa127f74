"""When a command fails on this computer, as on a full disk, the pauses that it owes are still made."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from auditor.campaign.connection import another_platform, connect_to, options_of
from auditor.campaign.driver import Driver
from auditor.campaign.identity import read_identity
from auditor.campaign.in_memory import Record, read_records
from auditor.campaign.launch import confirm_starts
from auditor.campaign.poll import poll_once
from auditor.campaign.recovery import catch_up
from auditor.campaign.unfailing import Unfailing
from auditor.errors import AuditorError, BusyError, ClockError, PlatformError, StillRunningError
from auditor.folder import AuditFolder
from auditor.progress import Progress


def pause_what_went_wrong(driver: Driver) -> None:
    catch_up(driver)
    confirm_starts(driver)
    if driver.history.may_be_running(driver.now()):
        poll_once(driver)


def pause_everything(driver: Driver) -> None:
    driver.pause(*driver.campaigns)


@contextmanager
def with_a_last_look(folder: AuditFolder, progress: Progress, look: Callable[[Driver], None]) -> Iterator[None]:
    """If the block fails here and not on the platform, `look` runs on a record in memory before the error goes on."""
    try:
        yield
    except (PlatformError, StillRunningError, BusyError, ClockError):
        raise
    except (AuditorError, OSError):
        for record in read_records(folder)[0][:1]:
            _look(folder, record, Unfailing(progress), look)
        raise


def _look(folder: AuditFolder, record: Record, progress: Progress, look: Callable[[Driver], None]) -> None:
    history, identity = record.history(), read_identity(folder)
    if not (history.last("starting") or (identity and identity.switched_on)):
        return
    if history.last("torn-down", "replayed") or another_platform(folder, history):
        return
    try:
        options = options_of(folder, history, record.journal)[0]
        with connect_to(folder, history.plan, options, record.journal, progress) as platform:
            look(Driver(folder, record, platform, progress))
    except StillRunningError:
        raise
    except AuditorError as error:
        progress.warn(f"The ads were not checked. {error.cause}")
    if any(event.kind == "paused" for event in record.history().events[len(history.events) :]):
        progress.warn("Ads were paused, although that could not be recorded.")
