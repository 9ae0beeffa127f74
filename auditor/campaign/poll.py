"""One poll: read the ads back, pause a pair that has gone wrong, and store the figures."""

from decimal import Decimal

from auditor.campaign.driver import Driver, differences, rejections
from auditor.design.plan import PlannedPair
from auditor.platform import AdFigures, AdState, Window
from auditor.store.history import EventKind
from auditor.store.poll import Poll

_ROUNDING = Decimal("0.01")
"""By how much each row's reported spend may have been rounded up."""


def poll_once(driver: Driver) -> None:
    history = driver.history
    windows = {pair: window for pair in driver.plan.pairs if (window := history.window(pair))}
    # A pause that failed or was cut off is owed before anything else.
    driver.pause(*(pair for pair in history.may_be_running(driver.now()) if history.fault(pair)))

    taken_at = driver.now()
    states: list[AdState] = []
    for pair, window in windows.items():
        # The first look after the end is the last that can tell anything about the run.
        if not history.fault(pair) and not any(poll.taken_at >= window.end for poll in history.polls):
            seen = driver.inspect(pair)
            states += seen
            if trouble := _trouble(seen, ended=driver.now() >= window.end):
                _halt(driver, pair, *trouble)

    figures: list[AdFigures] = []
    for pair in windows:
        figures += driver.platform.figures(driver.orders[pair], driver.plan.breakdown)
    poll = Poll(taken_at=taken_at, figures=tuple(figures), states=tuple(states))
    if windows:
        driver.store.add_polls(poll)
    for pair, window in windows.items():
        _guard_budget(driver, pair, window, poll)


def _trouble(states: tuple[AdState, ...], *, ended: bool) -> tuple[EventKind, str] | None:
    if rejected := rejections(states):
        return "rejected", rejected
    if different := differences(states):
        return "differed", different
    idle = [state.name for state in states if not state.switched_on or state.review != "passed"]
    if idle and not (ended and len(idle) == len(states)):
        return "interrupted", f"Switched off or back in review during the run: {', '.join(idle)}."
    return None


def _guard_budget(driver: Driver, pair: PlannedPair, window: Window, poll: Poll) -> None:
    budget = driver.orders[pair].budget
    for name in pair.ad_names:
        spend = poll.spend(name)
        over = spend and spend.amount > budget.amount + _ROUNDING * len(poll.rows(name))
        if over and poll.taken_at < window.end and not driver.history.fault(pair):
            _halt(driver, pair, "differed", f"{name} has spent {spend}, over its budget of {budget}.")


def _halt(driver: Driver, pair: PlannedPair, kind: EventKind, reason: str) -> None:
    driver.log(kind, pair, reason)
    driver.progress.warn(f'Pausing "{pair.name}". {reason}')
    driver.pause(pair)
