"""A frozen plan, its store and its platform, as every step of a campaign uses them."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from auditor.campaign.in_memory import Record
from auditor.campaign.unfailing import Unfailing
from auditor.design.changes import changes_since
from auditor.design.draft import campaign_order
from auditor.design.layout import PairDesign
from auditor.design.plan import Campaign
from auditor.errors import AuditorError, StillRunningError
from auditor.findings.words.terms import time_words
from auditor.folder import AuditFolder
from auditor.platform import AdState, PairOrder, Platform, Window
from auditor.progress import Progress
from auditor.prose import listed
from auditor.store.damage import UnusableError
from auditor.store.database import Store
from auditor.store.history import EventKind, History

TRY_AGAIN = (
    "To try a mended ad, copy audit.toml and its images into a new folder, mend the ad there and run that. "
    "This folder stays as the record of the first try, and `auditor teardown` here keeps that record."
)


class Driver:
    def __init__(self, folder: AuditFolder, store: Store | Record, platform: Platform, progress: Progress) -> None:
        self.folder = folder
        self.store = store
        self.platform = platform
        self.progress = Unfailing(progress)
        self.plan = store.history().plan
        if self.plan.schedule is None:
            raise ValueError("a plan that was rebuilt from exports cannot be driven")
        self.schedule = self.plan.schedule
        self.campaigns = self.plan.campaigns
        images = store.images()
        self.orders = {campaign: campaign_order(self.plan, campaign, images) for campaign in self.campaigns}

    @property
    def history(self) -> History:
        """Read afresh each time, because `stop` writes from another process."""
        return self.store.history()

    def now(self) -> datetime:
        return self.platform.clock.now()

    def order(self, campaign: Campaign) -> PairOrder:
        """The campaign's order, less the ads that no comparison can use any more."""
        return self.orders[campaign].model_copy(update={"left_out": self.history.left_out(campaign)})

    def log(
        self, kind: EventKind, campaign: Campaign | None = None, detail: str = "", window: Window | None = None
    ) -> None:
        subject = campaign.key if campaign else ""
        self.store.log(kind, at=self.platform.own_time(), subject=subject, detail=detail, window=window)

    def warn(self, message: str, campaign: Campaign | None = None) -> None:
        """A warning that travels with the results."""
        if not any(event.kind == "warned" and event.detail == message for event in self.history.events):
            self.log("warned", campaign, message)
            self.progress.warn(message)

    def note_changes(self) -> None:
        known = {event.detail for event in self.history.events if event.kind == "changed"}
        for change in changes_since(self.plan.settings, self.folder.settings):
            self.progress.warn(f"audit.toml changed after launch, and the frozen plan still holds. {change}")
            if change not in known:
                self.log("changed", detail=change)

    def inspect(self, campaign: Campaign) -> list[AdState]:
        """Read the ads back, log those that are lost, and give those that are still wanted.

        Only a rejection loses an ad. A person can bring about any other state, after seeing the ad's figures.
        """
        before = self.history
        wanted = set(campaign.ad_names) - before.left_out(campaign)
        states = [state for state in self.platform.inspect(self.orders[campaign]) if state.name in wanted]
        lost = [state for state in states if state.review == "rejected"]
        if not lost:
            return states
        for state in lost:
            self.store.log("rejected", at=self.now(), subject=state.name, detail=_rejection(state))
        history = self.history
        more = f" {len(lost) - 3} more are lost." if len(lost) > 3 else ""
        self.progress.warn(" ".join(dict.fromkeys(map(_rejection, lost[:3]))) + more)
        for pair in campaign.pairs:
            if history.fault(pair) and not before.fault(pair):
                self.progress.warn(f'"{pair.name}" cannot be tested. {TRY_AGAIN}')
            elif not history.fault(pair) and (gone := _loss(before.kept(pair), history.kept(pair))):
                self.progress.warn(f'"{pair.name}" goes on without {gone}.')
        left_out = history.left_out(campaign)
        return [state for state in states if state.name not in left_out]

    def pause(self, *campaigns: Campaign) -> None:
        """Try every campaign, even if one fails, and name the ads that are not confirmed as paused."""
        self._note_pauses(campaigns, pause_each(self.platform, {each: self.orders[each] for each in campaigns}))

    def halt(self, campaign: Campaign, kind: EventKind, reason: str) -> None:
        """End a campaign for good. The pause comes first, and is owed if it fails."""
        failures = pause_each(self.platform, {campaign: self.orders[campaign]})
        self.log(kind, campaign, reason)
        self.progress.warn(f'Pausing "{campaign.name}". {reason}')
        self._note_pauses([campaign], failures)

    def _note_pauses(self, campaigns: Sequence[Campaign], failures: dict[Campaign, AuditorError]) -> None:
        for campaign in campaigns:
            if campaign not in failures:
                self.log("paused", campaign)
        if failures:
            raise unconfirmed_pause(self.history, list(failures), next(iter(failures.values())))

    def switch_off_unwanted(self) -> None:
        """Pause what is on and of no more use: a whole campaign, or some of its ads. A pause that failed is owed."""
        history = self.history
        running = {pair.key for pair in history.may_be_running(self.now())}
        campaigns = [campaign for campaign in self.campaigns if campaign.key in running]
        self.pause(*filter(history.called_off, campaigns))
        for campaign in campaigns:
            left_out = history.left_out(campaign)
            if not history.called_off(campaign) and left_out != history.switched_off(campaign):
                self.platform.leave_out(self.order(campaign))
                self.log("left-out", campaign, " ".join(sorted(left_out)))


def pause_each(platform: Platform, orders: dict[Campaign, PairOrder]) -> dict[Campaign, AuditorError]:
    """Gives the campaigns whose pause was not confirmed, and why."""
    failures = {}
    for campaign, order in orders.items():
        try:
            platform.pause(order)
        except UnusableError:
            raise  # The journal cannot be written, and the last look pauses without it.
        except AuditorError as error:
            failures[campaign] = error
    return failures


def unconfirmed_pause(history: History, campaigns: Iterable[Campaign], error: AuditorError) -> StillRunningError:
    ids = {state.name: f" (id {state.platform_id})" for poll in history.polls for state in poll.states}
    lines = ["THESE ADS MAY STILL BE RUNNING AND SPENDING. Their pause could not be confirmed."]
    for campaign in campaigns:
        window = history.window(campaign)
        until = f"until {time_words(window.end)}" if window else "with no start on record"
        lines.append(f'  "{campaign.name}", campaign {campaign.key}, {until}:')
        lines += [f"    {name}{ids.get(name, '')}, at most {history.plan.budget}" for name in campaign.ad_names]
    return StillRunningError(
        "\n".join([*lines, f"Cause: {error.cause}"]),
        fix=f"Pause them by hand in the platform's ads manager now. Then: {error.fix}",
    )


def differences(states: Sequence[AdState]) -> str:
    return each_said((state.name, difference) for state in states for difference in state.differences)


def each_said(sentences: Iterable[tuple[str, str]]) -> str:
    """Each sentence once, after the names of the ads that it is about."""
    names: dict[str, list[str]] = {}
    for name, sentence in sentences:
        names.setdefault(sentence, []).append(name)
    return " ".join(f"{listed(ads)}: {sentence}" for sentence, ads in names.items())


def held_up(states: Sequence[AdState]) -> str:
    """Why each of these ads that is switched on cannot deliver."""
    return each_said(
        (state.name, state.detail or "It is back in review.")
        for state in states
        if state.switched_on and state.review != "passed"
    )


def _loss(before: PairDesign, after: PairDesign) -> str:
    numbers = [each.number for each in before.replicates if each not in after.replicates]
    replicates = f"replicate{'s' if len(numbers) > 1 else ''} {listed(numbers)}" if numbers else ""
    if variants := [each for each in before.variants if each not in after.variants]:
        return f"variant{'s' if len(variants) > 1 else ''} {listed(variants)} ({replicates})"
    return replicates


def _rejection(state: AdState) -> str:
    return f"The platform rejected {state.name}" + (f": {state.detail.rstrip('.')}." if state.detail else ".")
