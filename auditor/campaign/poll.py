"""One poll: read the ads back, pause what has gone wrong, and store the figures."""

from datetime import timedelta
from decimal import Decimal

from auditor.campaign.driver import Driver, differences
from auditor.campaign.launch import call_off, refuse_blocked
from auditor.design.plan import Campaign
from auditor.findings.words.terms import listed, time_words
from auditor.platform import AdState, Window
from auditor.store.poll import Poll

_ROUNDING = Decimal("0.01")
"""By how much each row's reported spend may have been rounded up."""
_SPENT_IN_FULL = Decimal("0.98")
_OWN_PAUSE = timedelta(minutes=10)
"""An edit this close to a pause that this program logged is that pause."""


def poll_once(driver: Driver) -> None:
    history = driver.history
    windows = {campaign: window for campaign in driver.campaigns if (window := history.window(campaign))}
    driver.switch_off_unwanted()

    taken_at = driver.now()
    seen = {
        campaign: _look(driver, campaign, window)
        for campaign, window in windows.items()
        # The first look after the end is the last that can tell anything about the run.
        if not history.called_off(campaign) and not any(poll.taken_at >= window.end for poll in history.polls)
    }
    poll = Poll(
        taken_at=taken_at,
        figures=tuple(
            ad for each in windows for ad in driver.platform.figures(driver.orders[each], driver.plan.breakdown)
        ),
        states=tuple(state for states in seen.values() for state in states),
    )
    for campaign, states in seen.items():
        if not driver.history.called_off(campaign):
            _guard_budget(driver, campaign, windows[campaign], poll)
            _judge_switches(driver, campaign, windows[campaign], states, poll)
    if windows:
        driver.store.add_polls(poll)


def _look(driver: Driver, campaign: Campaign, window: Window) -> list[AdState]:
    """What needs no figures is acted on at once, since they may fail to come."""
    states = driver.inspect(campaign, running=driver.now() >= window.start)
    if any(state.review == "blocked" for state in states) and all(state.switched_on for state in states):
        call_off(driver, campaign)
        refuse_blocked(campaign, states)
    off = [state.name for state in states if not state.switched_on]
    if different := differences(states):
        driver.halt(campaign, "differed", different)
    elif off and driver.now() < window.end and not driver.history.called_off(campaign):
        driver.halt(campaign, "interrupted", f"Switched off outside this program, before the end: {listed(off)}.")
    driver.switch_off_unwanted()
    return states


def _judge_switches(driver: Driver, campaign: Campaign, window: Window, states: list[AdState], poll: Poll) -> None:
    """Ads can be switched off, or off and on again, while nobody is polling."""
    own, budget = driver.history.last("paused", subject=campaign.key), driver.orders[campaign].budget

    def ran_to_the_end(state: AdState) -> bool:
        if state.changed_at and state.changed_at < window.end:
            return False
        # A later edit hides the time of an earlier pause, so it takes more to show that there was none.
        spend = poll.spend(state.name)
        if spend and spend.amount >= budget.amount * _SPENT_IN_FULL:
            return True
        return own is not None and (state.changed_at is None or abs(own.at - state.changed_at) < _OWN_PAUSE)

    if short := [state.name for state in states if not state.switched_on and not ran_to_the_end(state)]:
        driver.halt(campaign, "interrupted", f"Switched off, with no sign of having run to the end: {listed(short)}.")
    edits = [state.changed_at for state in states if state.switched_on and state.changed_at]
    if during := [moment for moment in edits if window.start < moment < window.end]:
        driver.warn(
            f'The ads of "{campaign.name}" were edited on the platform at {time_words(max(during))}, during the run. '
            "They read back as planned, but may have been switched off for a time.",
            campaign,
        )


def _guard_budget(driver: Driver, campaign: Campaign, window: Window, poll: Poll) -> None:
    budget = driver.orders[campaign].budget
    for name in campaign.ad_names if poll.taken_at < window.end else ():
        total = poll.ad(name).total
        spend = (total and total.spend) or poll.spend(name)
        if spend and spend.amount > budget.amount + _ROUNDING * len(poll.rows(name)):
            driver.halt(campaign, "differed", f"{name} has spent {spend}, over its budget of {budget}.")
            return
