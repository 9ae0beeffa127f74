"""The platform is the truth: learning from it what a lost, older or cut-off record does not say."""

from collections.abc import Callable, Iterable, Sequence

from auditor.campaign.driver import Driver
from auditor.campaign.identity import read_identity
from auditor.design.plan import Campaign
from auditor.platform import Found, Standing, audit_prefix
from auditor.store.history import FAULTS, History

Ask = Callable[[str], bool]
"""Puts a question that only the user can answer. No answer is a no."""

CALLING_OFF = "The start is being called off."


def catch_up(driver: Driver, *, creating: bool = False, everything: bool = False) -> None:
    """Take in what the platform holds of each campaign with no start on record, or of `everything`.

    `creating` is for a launch that is resumed, which must miss nothing that an earlier one made.
    """
    history = driver.history
    unsure = [campaign for campaign in driver.campaigns if not history.started(campaign)]
    if not everything and (history.last("removing") or all(_given_up(history, campaign) for campaign in unsure)):
        return
    orders = [driver.orders[campaign] for campaign in (driver.campaigns if everything else unsure)]
    with driver.progress.task("Looking for this audit's objects on the platform"):
        standings = driver.platform.recover(orders, patient=creating and bool(history.unlaunched))
    identity = read_identity(driver.folder)
    for campaign in unsure:
        if _given_up(history, campaign):
            continue
        if standing := standings.get(campaign.key):
            _adopt(driver, history, campaign, standing)
        elif identity and campaign.key in identity.switched_on and not history.last("starting", subject=campaign.key):
            driver.log(
                "interrupted",
                campaign,
                "It may have run, but neither audit.db nor the platform shows that, so it is not launched again.",
            )


def _given_up(history: History, campaign: Campaign) -> bool:
    faults = [history.fault(pair) for pair in campaign.pairs]
    return all(fault and fault.kind in FAULTS for fault in faults)


def _adopt(driver: Driver, history: History, campaign: Campaign, standing: Standing) -> None:
    last = history.last("starting", subject=campaign.key)
    if not standing.on and last and last.detail == CALLING_OFF:
        return
    if history.window(campaign) != standing.window:
        driver.log("starting", campaign, window=standing.window)
        driver.warn(
            f'audit.db had no record of the start of "{campaign.name}", so it was read from the platform.', campaign
        )
    if not standing.on and driver.now() < standing.window.end and not history.last("stop-requested"):
        driver.log("interrupted", campaign, "The ads were switched off before their planned end.")


def lookalikes(found: Iterable[Found]) -> dict[str, list[Found]]:
    """What is named as an audit's objects are, by audit."""
    audits: dict[str, list[Found]] = {}
    for each in found:
        if prefix := audit_prefix(each.name):
            audits.setdefault(prefix, []).append(each)
    return audits


def described(found: Sequence[Found]) -> str:
    """A line for each campaign, and one for the rest."""
    lines = [
        f"  {each}, {'SWITCHED ON' if each.running else 'not running'}"
        + "".join(f', "{headline}"' for headline in sorted(each.headlines))
        for each in found
        if each.kind == "campaign"
    ]
    for kind in ("audience", "creative"):
        if names := [each.name for each in found if each.kind == kind]:
            lines.append(f"  {len(names)} {kind}{'s' if len(names) > 1 else ''}, such as {min(names)}")
    return "\n".join(lines)
