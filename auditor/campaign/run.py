"""The steps of an audit as whole operations on its folder, one at a time or all in a row."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

from auditor.audience.build import BuiltAudience
from auditor.campaign.connection import connect
from auditor.campaign.driver import Driver
from auditor.campaign.launch import Approve, freeze, launch
from auditor.campaign.lock import driving
from auditor.campaign.prepare import current_audience, rebuild_audience, required_audience
from auditor.campaign.stop import remove_lists, stop, tear_down
from auditor.campaign.timetable import poll_now, poll_until_settled
from auditor.design.load import load_settings
from auditor.design.settings import MANUAL
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.store.database import Store, open_store, read_history

Recorder = Callable[[Store], AbstractContextManager[object]]
"""Records the platform's exchanges while its block lasts."""


def run_audit(
    folder: AuditFolder,
    *,
    approve: Approve,
    progress: Progress = SILENT,
    keep: bool = False,
    recorder: Recorder | None = None,
    show_audience: Callable[[BuiltAudience], None] = lambda built: None,
) -> None:
    """Do whatever is left, up to settled figures. An audit that ran its course is then torn down, unless `keep`."""
    with driving(folder) as store, recorder(store) if recorder else nullcontext():
        if store.frozen and _nothing_on_a_platform(store):
            return
        with connect(folder, store, progress) as platform:
            if not store.frozen:
                settings = load_settings(folder.settings)
                if not (audience := current_audience(folder, settings, store)):
                    built = rebuild_audience(folder, settings, store, progress)
                    show_audience(built)
                    audience = built.record
                freeze(folder, settings, audience, store, platform, approve)
            driver = Driver(folder, store, platform, progress)
            driver.note_changes()
            launch(driver)
            poll_until_settled(driver)
            # What went wrong with a pair stays on the platform, for its owner to look at or appeal.
            if not keep and not any(map(driver.history.fault, driver.plan.pairs)):
                tear_down(driver)


def launch_audit(folder: AuditFolder, *, approve: Approve, progress: Progress = SILENT) -> None:
    with driving(folder) as store, connect(folder, store, progress) as platform:
        if not store.frozen:
            settings = load_settings(folder.settings)
            freeze(folder, settings, required_audience(folder, settings, store), store, platform, approve)
        driver = Driver(folder, store, platform, progress)
        driver.note_changes()
        launch(driver)


def poll_audit(folder: AuditFolder, *, once: bool, progress: Progress = SILENT) -> None:
    with _launched(folder, progress) as driver:
        driver.note_changes()
        if driver.history.last("removing"):
            progress.warn("The audit has been torn down, so its stored figures are its last.")
        elif once:
            poll_now(driver)
        else:
            poll_until_settled(driver)


def stop_audit(folder: AuditFolder, *, progress: Progress = SILENT) -> None:
    read_history(folder)
    with open_store(folder.database) as store:
        stop(folder, store, progress)


def tear_down_audit(folder: AuditFolder, *, progress: Progress = SILENT) -> None:
    with driving(folder) as store:
        if store.frozen and not _nothing_on_a_platform(store):
            with connect(folder, store, progress) as platform:
                tear_down(Driver(folder, store, platform, progress))
        remove_lists(folder)


@contextmanager
def _launched(folder: AuditFolder, progress: Progress) -> Iterator[Driver]:
    read_history(folder)
    with driving(folder) as store, connect(folder, store, progress) as platform:
        yield Driver(folder, store, platform, progress)


def _nothing_on_a_platform(store: Store) -> bool:
    history = store.history()
    return history.plan.platform == MANUAL or history.last("torn-down", "replayed") is not None
