"""Pausing every ad for good. It takes no lock, and writes nothing until the platform has answered."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from auditor.campaign.connection import another_platform, connect_to, options_of
from auditor.campaign.driver import pause_each, unconfirmed_pause
from auditor.campaign.identity import keep_identity
from auditor.campaign.in_memory import Record, read_records
from auditor.campaign.recovery import Ask, described, lookalikes
from auditor.campaign.unfailing import Unfailing
from auditor.design.draft import campaign_order
from auditor.design.load import load_settings
from auditor.design.plan import Campaign
from auditor.errors import AuditorError, InputError, StillRunningError
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.store.database import open_store


@dataclass(frozen=True)
class Stopped:
    campaigns: tuple[str, ...]
    """Those that the platform confirmed as off."""
    recorded: bool
    """audit.db knows of it."""

    def to_json(self) -> dict[str, object]:
        return {"paused": list(self.campaigns), "recorded": self.recorded}


def stop_audit(
    folder: AuditFolder,
    *,
    ask: Ask = lambda question: False,
    confirm: Callable[[str], None] | None = None,
    progress: Progress = SILENT,
) -> Stopped:
    """`confirm` raises unless the user agrees to pause the ads that a copied folder leads to."""
    progress = Unfailing(progress)
    launches, trouble = read_records(folder)
    if not launches:
        return _stop_lookalikes(folder, trouble, ask, progress)
    for launch in launches:
        if (
            confirm
            and (change := another_platform(folder, launch.history()))
            and not launch.history().last("torn-down")
        ):
            plan = launch.history().plan
            names = "".join(
                f'\n  "{each.name}", campaign {each.key}, {len(each.ad_names)} ads' for each in plan.campaigns
            )
            kind = "simulated" if plan.simulated else "LIVE"
            confirm(f"{change} These {kind} ads belong to that launch:{names}\nPause them for good?")
    outcomes, errors = [], []
    for launch in launches:
        try:
            outcomes.append(_stop(folder, launch, progress))
        except AuditorError as error:
            errors.append(error)
    if errors:
        raise errors[0]
    return Stopped(tuple(key for each in outcomes for key in each.campaigns), all(each.recorded for each in outcomes))


def _stop(folder: AuditFolder, launch: Record, progress: Progress) -> Stopped:
    history, plan = launch.history(), launch.history().plan
    if history.last("torn-down"):
        return Stopped((), recorded=True)
    candidates, before, at = options_of(folder, history, launch.journal), dict(launch.journal), history.now()
    orders = {campaign: campaign_order(plan, campaign, launch.images()) for campaign in plan.campaigns}
    failures: dict[Campaign, AuditorError] = {}
    recorded = False
    for options in candidates:
        try:
            with connect_to(folder, plan, options, launch.journal, progress) as platform:
                failures = pause_each(platform, orders)
                # By a clock that is ahead, a stop in the middle of the run would pass for one after its end.
                at = platform.own_time()
                paused = [campaign for campaign in orders if campaign not in failures]
                recorded = _record(folder, launch, before, at, paused, progress)
                # A launch in another process may have switched a campaign on before it could see the stop.
                failures |= pause_each(platform, {each: orders[each] for each in paused if not history.started(each)})
        except AuditorError as error:
            failures = failures or dict.fromkeys(orders, error)
            # A process that is polling, and has the credentials that this one lacks, pauses when it sees this.
            _record(folder, launch, before, at, [], progress)
        if not failures:
            return Stopped(tuple(campaign.key for campaign in orders), recorded)
    raise unconfirmed_pause(history, failures, next(iter(failures.values())))


def _record(
    folder: AuditFolder,
    launch: Record,
    before: Mapping[str, str],
    at: datetime,
    paused: list[Campaign],
    progress: Progress,
) -> bool:
    try:
        with open_store(folder.database) as store:
            if not store.frozen:
                keep_identity(folder, store)
            if store.history().plan_hash != launch.history().plan_hash:
                return False
            if not store.history().last("stop-requested"):
                store.log("stop-requested", at=at)
            for campaign in paused:
                store.log("paused", at=at, subject=campaign.key)
            for key, value in launch.journal.items():
                if before.get(key) != value:
                    store.journal[key] = value
    except (AuditorError, OSError) as error:
        progress.warn(f"The stop could not be recorded. Run it again once that is put right. {error}")
        return False
    return True


def _stop_lookalikes(folder: AuditFolder, trouble: AuditorError | None, ask: Ask, progress: Progress) -> Stopped:
    """Nothing in the folder says what was launched, if anything was."""
    unknown = "nothing in this folder shows that the audit was launched"
    paused, left = [], []
    with _explained(folder, trouble, unknown):
        settings = load_settings(folder.settings)
        with connect_to(folder, settings, settings.adapters, {}, progress) as platform:
            for found in lookalikes(each for each in platform.survey(thorough=False) if each.running).values():
                if not ask(
                    f"This folder has no record of a launch, but an audit is running:\n{described(found)}\nPause it?"
                ):
                    left += found
                    continue
                for campaign in found:
                    try:
                        platform.pause_found(campaign)
                    except AuditorError as error:
                        raise StillRunningError(
                            f"THESE ADS MAY STILL BE RUNNING AND SPENDING.\n{described(found)}\nCause: {error.cause}",
                            fix=f"Pause them by hand in the platform's ads manager now. Then: {error.fix}",
                        ) from None
                    paused.append(campaign.name)
    if paused:
        return Stopped(tuple(paused), recorded=False)
    if left:
        raise InputError(
            f"{unknown}, and these were left running:\n{described(left)}",
            fix="If they are this audit's, run `auditor stop` in a terminal and answer yes.",
            file=folder.path.absolute(),
        )
    raise trouble or InputError(
        "this audit has not been launched.", fix="Launch it with `auditor run`.", file=folder.path.absolute()
    )


@contextmanager
def _explained(folder: AuditFolder, trouble: AuditorError | None, unknown: str) -> Iterator[None]:
    try:
        yield
    except StillRunningError:
        raise
    except AuditorError as error:
        raise InputError(
            f"{unknown}, and its platform could not be searched: {error.cause}" + (f"\n{trouble}" if trouble else ""),
            fix=f"If it has not been launched, there is nothing to stop. Otherwise: {error.fix}",
            file=folder.path.absolute(),
        ) from None
