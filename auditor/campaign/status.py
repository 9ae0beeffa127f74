"""Where an audit stands, from its store alone. It takes no lock and does not ask the platform."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any, Literal

from auditor.campaign.connection import another_platform
from auditor.campaign.driver import TRY_AGAIN
from auditor.campaign.identity import read_identity
from auditor.campaign.kept_plan import held_to, read_kept
from auditor.design.load import load_settings
from auditor.design.plan import Campaign, PlannedPair
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Money
from auditor.store.database import Store, open_store
from auditor.store.history import History

Stage = Literal[
    "new", "prepared", "frozen", "launching", "running", "settling", "importing", "done", "cut-short", "torn-down"
]
_LOST = "audit.db has lost the launch, so its ads may be running. `auditor run` finds them; `auditor stop` pauses them."


@dataclass(frozen=True)
class AdStatus:
    pair: str
    headline: str
    replicate: int
    state: str
    reach: int | None
    """People, for this one ad. One person can be reached by several."""
    spend: Money | None


@dataclass(frozen=True)
class Status:
    name: str
    platform: str
    stage: Stage
    simulated: bool = False
    ads: tuple[AdStatus, ...] = ()
    spend: Money | None = None
    most_spend: Money | None = None
    polls: int = 0
    last_poll: datetime | None = None
    time_left: timedelta | None = None
    """Until the last ad that is switched on ends."""
    settles_at: datetime | None = None
    problems: tuple[str, ...] = ()
    plan_hash: str | None = None

    def to_json(self) -> dict[str, Any]:
        def money(value: Money | None) -> dict[str, str] | None:
            return None if value is None else value.model_dump(mode="json")

        return {
            "name": self.name,
            "platform": self.platform,
            "stage": self.stage,
            "simulated": self.simulated,
            "ads": [{**vars(ad), "spend": money(ad.spend)} for ad in self.ads],
            "spend": money(self.spend),
            "most_spend": money(self.most_spend),
            "polls": self.polls,
            "last_poll": self.last_poll and self.last_poll.isoformat(),
            "seconds_left": None if self.time_left is None else round(self.time_left.total_seconds()),
            "settles_at": self.settles_at and self.settles_at.isoformat(),
            "problems": list(self.problems),
            "plan_hash": self.plan_hash,
        }


def read_status(folder: AuditFolder) -> Status:
    prepared, frozen = False, None
    if folder.database.is_file():
        with open_store(folder.database) as store:
            if store.frozen:
                return _minding_the_file(folder, store.history())
            prepared = store.audience() is not None and folder.lists.is_dir()
            frozen = _frozen_beforehand(folder, store)
    if identity := read_identity(folder):
        status = _minding_the_file(folder, identity.history)
        ads = tuple(replace(ad, state="unknown") for ad in status.ads)
        return replace(status, ads=ads, problems=(_LOST, *status.problems))
    if frozen:
        return frozen
    settings = load_settings(folder.settings)
    prepared = prepared or settings.audience_kind == "country"
    return Status(settings.name, settings.platform, "prepared" if prepared else "new", most_spend=settings.most_spend)


def _frozen_beforehand(folder: AuditFolder, store: Store) -> Status | None:
    kept = read_kept(store)
    if kept is None or kept.frozen_at is None:
        return None
    plan = kept.plan
    status = Status(plan.name, plan.platform, "frozen", plan.simulated, most_spend=plan.most_spend, plan_hash=kept.hash)
    try:
        held_to(folder, load_settings(folder.settings), store, store.audience())
    except InputError as error:
        return replace(status, problems=(f"It cannot be launched as it is: {error.cause}\n{error.fix}",))
    return status


def _minding_the_file(folder: AuditFolder, history: History) -> Status:
    status, change = status_of(history), another_platform(folder, history)
    return replace(status, problems=(f"{change} This is that launch.", *status.problems)) if change else status


def status_of(history: History) -> Status:
    plan, now = history.plan, history.now()
    ends = [window.end for pair in history.may_be_running(now) if (window := history.window(pair))]
    return Status(
        name=plan.name,
        platform=plan.platform,
        stage=_stage(history, now),
        simulated=plan.simulated,
        ads=tuple(ad for campaign in plan.campaigns for ad in _ads(history, campaign, now)),
        spend=history.spend,
        most_spend=plan.most_spend,
        polls=len(history.polls),
        last_poll=history.polls[-1].taken_at if history.polls else None,
        time_left=max(ends) - now if ends else None,
        settles_at=max(filter(None, map(history.settles_at, history.open_pairs)), default=None),
        problems=tuple(_problems(history)),
        plan_hash=history.plan_hash,
    )


def _problems(history: History) -> Iterator[str]:
    faults = {pair: history.fault(pair) for pair in history.plan.pairs}
    for pair, fault in faults.items():
        if fault:
            yield f'"{pair.name}": {fault.detail or "Stopped before its planned end."}'
        elif rejections := history.rejections(pair):
            yield f'"{pair.name}" goes on with fewer replicates. {" ".join(e.detail for e in rejections.values())}'
    if any(fault and fault.kind == "rejected" for fault in faults.values()):
        yield TRY_AGAIN
    yield from dict.fromkeys(warning for pair in faults for warning in history.warnings(pair))
    if (event := history.last("removing", "torn-down")) and (event.kind == "removing" or event.detail):
        yield event.detail or "The teardown did not finish. `auditor teardown` goes on with it."


def _stage(history: History, now: datetime) -> Stage:
    if history.last("torn-down"):
        return "torn-down"
    if history.interim and history.plan.platform == MANUAL:
        return "importing"
    if history.unlaunched:
        return "launching"
    if history.may_be_running(now):
        return "running"
    if history.open_pairs:
        return "settling"
    return "cut-short" if any(map(history.fault, history.plan.pairs)) else "done"


def _ads(history: History, campaign: Campaign, now: datetime) -> Iterator[AdStatus]:
    """A shared neutral ad comes once, after the ads that share it."""
    states = {pair: _state(history, pair, now) for pair in campaign.pairs}
    going = next((pair for pair in campaign.pairs if not history.fault(pair)), None)
    off = history.switched_off(campaign)
    owners = [*((pair.name, pair) for pair in campaign.pairs), (campaign.name, going or campaign.pairs[0])]
    for ad, (label, pair) in zip(campaign.ads, owners, strict=True):
        for replicate, name in enumerate(ad.names, 1):
            poll = next((poll for poll in reversed(history.polls) if poll.rows(name)), None)
            reach, spend = (poll.reach(name), poll.spend(name)) if poll else (None, None)
            yield AdStatus(label, ad.headline, replicate, "left out" if name in off else states[pair], reach, spend)


def _state(history: History, pair: PlannedPair, now: datetime) -> str:
    window, fault = history.window(pair), history.fault(pair)
    if history.plan.platform == MANUAL:
        return "by hand"
    if window and pair in history.may_be_running(now):
        return "NOT PAUSED" if fault else "scheduled" if now < window.start else "running"
    if fault:
        return "paused" if window else "called off"
    return "ended" if window else "not started"
