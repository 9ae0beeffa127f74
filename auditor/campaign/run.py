"""The steps of an audit as whole operations on its folder, one at a time or all in a row."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

from auditor.audience.build import BuiltAudience
from auditor.campaign.connection import connect
from auditor.campaign.driver import Driver
from auditor.campaign.freeze import Approve, freeze
from auditor.campaign.kept_plan import held_to
from auditor.campaign.last_look import pause_everything, pause_what_went_wrong, with_a_last_look
from auditor.campaign.launch import confirm_starts, launch
from auditor.campaign.lock import driving
from auditor.campaign.prepare import current_audience, rebuild_audience, required_audience
from auditor.campaign.preview import checked_draft
from auditor.campaign.recovery import Ask, catch_up
from auditor.campaign.teardown import remove_lists, remove_lookalikes, tear_down
from auditor.campaign.timetable import poll_now, poll_until_settled
from auditor.design.load import load_settings
from auditor.design.settings import MANUAL
from auditor.errors import LeftBehindError, PlatformError, StillRunningError
from auditor.folder import AuditFolder
from auditor.platform import Platform
from auditor.progress import SILENT, Progress
from auditor.store.database import Store, read_history

Recorder = Callable[[Store], AbstractContextManager[object]]
"""Records the platform's exchanges while its block lasts."""


def _nobody_answers(question: str) -> bool:
    return False


def run_audit(
    folder: AuditFolder,
    *,
    approve: Approve,
    ask: Ask = _nobody_answers,
    progress: Progress = SILENT,
    keep: bool = False,
    recorder: Recorder | None = None,
    show_audience: Callable[[BuiltAudience], None] = lambda built: None,
) -> None:
    """Do whatever is left, up to settled figures. An audit that ran its course is then torn down, unless `keep`.

    After a `LeftBehindError` the figures are complete, and a report can be written.
    """
    with _watching(folder, progress) as store, recorder(store) if recorder else nullcontext():
        resumed = store.frozen
        if resumed and _nothing_on_a_platform(store):
            return
        with _connect_to_launch(folder, store, progress) as platform:
            if not resumed:
                settings = load_settings(folder.settings)
                audience = current_audience(folder, settings, store)
                if settings.audience_kind == "lists" and not audience:
                    checked_draft(folder, settings, None, platform)
                    built = rebuild_audience(folder, settings, store, progress)
                    show_audience(built)
                    audience = built.record
                freeze(folder, settings, audience, store, platform, approve=approve, ask=ask, progress=progress)
            driver = Driver(folder, store, platform, progress)
            driver.note_changes()
            launch(driver, resumed=resumed)
            poll_until_settled(driver)
            history = driver.history
            # What went wrong with a pair stays on the platform, for its owner to look at or appeal.
            if history.last("removing") or not (keep or any(map(history.fault, driver.plan.pairs))):
                try:
                    tear_down(driver)
                except (PlatformError, StillRunningError) as error:
                    raise LeftBehindError(f"The teardown did not finish. {error.cause}", fix=error.fix) from None


def launch_audit(
    folder: AuditFolder, *, approve: Approve, ask: Ask = _nobody_answers, progress: Progress = SILENT
) -> None:
    with _watching(folder, progress) as store, _connect_to_launch(folder, store, progress) as platform:
        if not (resumed := store.frozen):
            settings = load_settings(folder.settings)
            audience = required_audience(folder, settings, store)
            freeze(folder, settings, audience, store, platform, approve=approve, ask=ask, progress=progress)
        driver = Driver(folder, store, platform, progress)
        driver.note_changes()
        launch(driver, resumed=resumed)


def poll_audit(folder: AuditFolder, *, once: bool, progress: Progress = SILENT) -> None:
    if not folder.identity.is_file():
        read_history(folder)
    with _watching(folder, progress) as store, connect(folder, store, progress) as platform:
        driver = Driver(folder, store, platform, progress)
        driver.note_changes()
        if driver.history.last("removing"):
            progress.warn("The audit has been torn down, so its stored figures are its last.")
            return
        catch_up(driver)
        confirm_starts(driver)
        if once:
            poll_now(driver)
        else:
            poll_until_settled(driver)


def tear_down_audit(folder: AuditFolder, *, ask: Ask = _nobody_answers, progress: Progress = SILENT) -> None:
    with with_a_last_look(folder, progress, pause_everything), driving(folder) as store:
        if not store.frozen:
            remove_lookalikes(folder, ask, progress)
        elif not _nothing_on_a_platform(store):
            with connect(folder, store, progress) as platform:
                tear_down(Driver(folder, store, platform, progress))
        remove_lists(folder)


@contextmanager
def _watching(folder: AuditFolder, progress: Progress) -> Iterator[Store]:
    with with_a_last_look(folder, progress, pause_what_went_wrong), driving(folder) as store:
        yield store


def _connect_to_launch(folder: AuditFolder, store: Store, progress: Progress) -> AbstractContextManager[Platform]:
    """What has changed since `auditor freeze` is said before a token is asked for, or the frozen lists are replaced."""
    if not store.frozen:
        held_to(folder, load_settings(folder.settings), store)
    return connect(folder, store, progress)


def _nothing_on_a_platform(store: Store) -> bool:
    history = store.history()
    return history.plan.platform == MANUAL or history.last("torn-down", "replayed") is not None
