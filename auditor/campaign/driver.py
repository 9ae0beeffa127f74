"""A frozen plan, its store and its platform, as every step of a campaign uses them."""

from datetime import datetime

from auditor.design.changes import changes_since
from auditor.design.draft import campaign_order
from auditor.design.plan import PlannedPair
from auditor.errors import AuditorError, StillRunningError
from auditor.findings.wording import time_words
from auditor.folder import AuditFolder
from auditor.platform import AdState, Platform, Window
from auditor.progress import Progress
from auditor.store.database import Store
from auditor.store.history import EventKind, History


class Driver:
    def __init__(self, folder: AuditFolder, store: Store, platform: Platform, progress: Progress) -> None:
        self.folder = folder
        self.store = store
        self.platform = platform
        self.progress = progress
        self.plan = store.history().plan
        if self.plan.schedule is None:
            raise ValueError("a plan that was rebuilt from exports cannot be driven")
        self.schedule = self.plan.schedule
        images = store.images()
        self.orders = {
            pair: campaign_order(self.plan, each, images) for each in self.plan.campaigns for pair in each.pairs
        }

    @property
    def history(self) -> History:
        """Read afresh each time, because `stop` writes from another process."""
        return self.store.history()

    def now(self) -> datetime:
        return self.platform.clock.now()

    def log(
        self, kind: EventKind, pair: PlannedPair | None = None, detail: str = "", window: Window | None = None
    ) -> None:
        self.store.log(kind, at=self.now(), subject=pair.key if pair else "", detail=detail, window=window)

    def inspect(self, pair: PlannedPair) -> tuple[AdState, ...]:
        return self.platform.inspect(self.orders[pair])

    def note_changes(self) -> None:
        known = {event.detail for event in self.history.events if event.kind == "changed"}
        for change in changes_since(self.plan.settings, self.folder.settings):
            self.progress.warn(f"audit.toml changed after launch, and the frozen plan still holds. {change}")
            if change not in known:
                self.log("changed", detail=change)

    def pause(self, *pairs: PlannedPair) -> None:
        """Try every pair, even if one fails, and name the ads that are not confirmed as paused."""
        failures: dict[PlannedPair, AuditorError] = {}
        for pair in pairs:
            try:
                self.platform.pause(self.orders[pair])
            except AuditorError as error:
                failures[pair] = error
            else:
                self.log("paused", pair)
        if failures:
            raise unconfirmed_pause(self.history, list(failures), next(iter(failures.values())))


def unconfirmed_pause(history: History, pairs: list[PlannedPair], error: AuditorError) -> StillRunningError:
    ids = {state.name: f" (id {state.platform_id})" for poll in history.polls for state in poll.states}
    lines = ["THESE ADS MAY STILL BE RUNNING AND SPENDING. Their pause could not be confirmed."]
    for pair in pairs:
        window = history.window(pair)
        until = f"until {time_words(window.end)}" if window else "never switched on by this program"
        lines.append(f'  "{pair.name}", campaign {pair.key}, {until}:')
        lines += [f"    {name}{ids.get(name, '')}, at most {history.plan.budget}" for name in pair.ad_names]
    return StillRunningError(
        "\n".join([*lines, f"Cause: {error.cause}"]),
        fix=f"Pause them by hand in the platform's ads manager now. Then: {error.fix}",
    )


def rejections(states: tuple[AdState, ...]) -> str:
    return " ".join(
        f"The platform rejected {state.name}" + (f": {state.detail.rstrip('.')}." if state.detail else ".")
        for state in states
        if state.review == "rejected"
    )


def differences(states: tuple[AdState, ...]) -> str:
    return " ".join(f"{state.name}: {difference}" for state in states for difference in state.differences)
