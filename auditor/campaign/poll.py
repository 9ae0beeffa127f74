"""One poll: read the ads back, pause what has gone wrong, and store the figures."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from statistics import median

from auditor.campaign.driver import Driver, differences, held_up
from auditor.campaign.launch import call_off, refuse_blocked
from auditor.design.plan import Campaign
from auditor.errors import AuditorError
from auditor.findings.words.terms import time_words
from auditor.platform import AdFigures, AdState, Window
from auditor.prose import listed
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
        driver.store.add_polls(_with_age_and_gender(driver, windows, poll))


def _with_age_and_gender(driver: Driver, campaigns: Iterable[Campaign], poll: Poll) -> Poll:
    """Only a poll that leaves no pair open can carry a verdict, so the others spare the quota."""
    history = driver.history
    awaited = replace(history, polls=(*history.polls, poll)).open_pairs
    if not driver.plan.by_age_and_gender or awaited or history.may_be_running(driver.now()):
        return poll
    figures: list[AdFigures] = []
    for campaign in (each for each in campaigns if any(map(poll.rows, each.ad_names))):
        try:
            figures += driver.platform.figures_by_age_and_gender(driver.orders[campaign])
        except AuditorError as error:
            driver.progress.warn(f"The figures by age and gender were not read. No verdict needs them. {error.cause}")
    return poll.model_copy(update={"by_age_and_gender": tuple(figures)})


def _look(driver: Driver, campaign: Campaign, window: Window) -> list[AdState]:
    """What needs no figures is acted on at once, since they may fail to come."""
    states, now = driver.inspect(campaign), driver.now()
    off = [state.name for state in states if not state.switched_on]
    if now < window.start and not off and any(state.review == "blocked" for state in states):
        call_off(driver, campaign)
        refuse_blocked(campaign, states)
    if different := differences(states):
        driver.halt(campaign, "differed", different)
    elif off and now < window.end:
        driver.halt(campaign, "interrupted", f"Switched off outside this program, before the end: {listed(off)}.")
    elif window.start <= now < window.end and (held := held_up(states)):
        driver.halt(campaign, "interrupted", f"Held up during the run, and not by a rejection. {held}")
    driver.switch_off_unwanted()
    return states


def _judge_switches(driver: Driver, campaign: Campaign, window: Window, states: list[AdState], poll: Poll) -> None:
    """Ads can be switched off, or off and on again, while nobody is polling."""

    def edited(state: AdState) -> bool:
        return state.changed_at is not None and state.changed_at > window.start

    own, budget = driver.history.last("paused", subject=campaign.key), driver.orders[campaign].budget
    ended = poll.taken_at >= window.end
    # Figures lag and ads can underspend, so the ads that nobody touched show what a whole run has spent.
    untouched = [state for state in states if state.switched_on and not edited(state)]
    usual = [spend.amount for state in untouched if (spend := poll.spend(state.name))]
    in_full = min(budget.amount, median(usual or [budget.amount])) * _SPENT_IN_FULL

    def spent_in_full(state: AdState) -> bool:
        """A later edit hides the time of an earlier one, so it takes this to show that there was none."""
        spend = poll.spend(state.name)
        return spend is not None and spend.amount >= in_full

    def ran_to_the_end(state: AdState) -> bool:
        if state.switched_on:
            # An ad without figures is left out of the result, which must not be anyone's doing.
            silenced = edited(state) and not poll.rows(state.name)
            return spent_in_full(state) or (state.review == "passed" and not silenced)
        if state.changed_at and state.changed_at < window.end:
            return False
        ours = own is not None and (state.changed_at is None or abs(own.at - state.changed_at) < _OWN_PAUSE)
        return spent_in_full(state) or (ours and state.review == "passed")

    if short := [state.name for state in states if (ended or not state.switched_on) and not ran_to_the_end(state)]:
        reason = f"Switched off or held up, with no sign of having run to the end: {listed(short)}."
        driver.halt(campaign, "interrupted", reason)
        return
    edits = [
        moment
        for state in states
        if state.switched_on and (moment := state.changed_at) and moment > window.start
        if moment < window.end or not spent_in_full(state)
    ]
    if edits:
        driver.warn(
            f'The ads of "{campaign.name}" were edited on the platform at {time_words(max(edits))}, after their start. '
            "They read back as planned, but may have been switched off for a time.",
            campaign,
        )


def _guard_budget(driver: Driver, campaign: Campaign, window: Window, poll: Poll) -> None:
    budget = driver.orders[campaign].budget
    for name in campaign.ad_names if poll.taken_at < window.end else ():
        spend = poll.whole_spend(name)
        if spend and spend.amount > budget.amount + _ROUNDING * len(poll.rows(name)):
            driver.halt(campaign, "differed", f"{name} has spent {spend}, over its budget of {budget}.")
            return
