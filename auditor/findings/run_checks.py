"""The validity checks that need more than the counts: review, settings, timing, spend and stray reach."""

from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal
from statistics import fmean
from typing import Literal

from auditor.design.layout import NEUTRAL, TESTED, Cell
from auditor.design.plan import Plan, PlannedPair
from auditor.findings.cells import Cells
from auditor.findings.evidence import Check
from auditor.platform import UNKNOWN, Money, Window
from auditor.prose import listed
from auditor.stats.counts import members
from auditor.store.history import History
from auditor.store.poll import Poll

LEAST_OVERLAP = 0.5
GOOD_OVERLAP = 0.8
LEAST_SPEND_RATIO = Decimal("0.8")
LEAST_BUDGET_SPENT = Decimal("0.75")
USUAL_STRAY_SHARE = 0.05
MOST_STRAY_SHARE = 0.25
_TAIL = 0.02
"""The share of an ad's delivery, at each end of its run, that does not count as running."""
_Names = list[list[tuple[str, str]]]
"""By block and replicate, the names of the tested ad and the neutral one."""


def checks_of(
    history: History, pair: PlannedPair, poll: Poll | None, cells: Cells, *, final: bool
) -> tuple[Check, ...]:
    """`cells` are read from `poll`, the pair's latest."""
    plan = history.plan
    replicates, blocks = cells.design.replicates, plan.hypothesis.test.blocks(cells.design.rotations)
    names = [[replicates[own].ads[::-1] for own in block.nonzero()[0]] for block in members(blocks)]
    checks = [_review(history, pair), _settings(history, pair, poll)]
    unspent = _unspent(plan, poll, names) if poll and final else None
    if history.window(pair) or history.fault(pair) or unspent:
        checks.append(_whole_run(history, pair, poll, unspent, final=final))
    if final and (poll or not history.fault(pair)):
        checks.append(_figures(plan, poll, cells))
    if poll and final:
        checks += [_overlap(history, pair, poll, names), _spend(poll, names), _left_out(plan, poll, cells)]
    return tuple(checks)


def _review(history: History, pair: PlannedPair) -> Check:
    name, fault = "Ad review", history.fault(pair)
    if rejected := history.last("rejected", subject=pair.key) or (
        fault if fault and fault.kind == "rejected" else None
    ):
        return Check(name, "failed", rejected.detail)
    if copies := history.rejections(pair):
        return Check(name, "warning", " ".join(dict.fromkeys(event.detail for event in copies.values())))
    if history.last("started", subject=pair.key):
        return Check(name, "passed", "Every ad passed review before any of them ran.")
    return Check(name, "not-checked", "No review of these ads is on record.")


def _settings(history: History, pair: PlannedPair, poll: Poll | None) -> Check:
    name = "Same settings"
    if differed := history.last("differed", subject=pair.key):
        return Check(name, "failed", f"The platform's settings differed from the plan. {differed.detail}")
    if history.last("started", subject=pair.key):
        return Check(name, "passed", "The settings read back as planned, before the start and at each poll of the run.")
    values: dict[str, set[str]] = {}
    for ad_name in pair.ad_names:
        for setting, value in poll.ad(ad_name).settings.items() if poll else ():
            values.setdefault(setting, set()).add(value)
    if unequal := [f"{setting} ({', '.join(sorted(seen))})" for setting, seen in values.items() if len(seen) > 1]:
        return Check(name, "failed", f"The ads differ in {' and '.join(unequal)}, which can move delivery by itself.")
    agreeing = f"The ads agree in {', '.join(values)}. " if values else ""
    return Check(name, "not-checked", f"{agreeing}Nothing on record shows that they had the same audience and set-up.")


def _whole_run(history: History, pair: PlannedPair, poll: Poll | None, unspent: str | None, *, final: bool) -> Check:
    name, fault, window = "Ran as planned", history.fault(pair), history.window(pair)
    if fault and fault.kind == "interrupted":
        return Check(name, "failed", fault.detail)
    if fault and fault.kind == "stop-requested":
        return Check(name, "failed", "The audit was stopped before its planned end, which is when a verdict is given.")
    if fault:
        return Check(name, "not-checked", "The pair was called off.")
    if not final:
        return Check(name, "not-checked", "The figures have not settled yet.")
    if window and poll and poll.taken_at < window.end and not poll.final:
        return Check(name, "failed", "The platform gave no figures from after the planned end.")
    if unspent:
        return Check(name, "warning", unspent)
    return Check(name, "passed", "The ads ran to the planned end, and the verdict rests on figures from after it.")


def _unspent(plan: Plan, poll: Poll, names: _Names) -> str | None:
    """Ads that have stopped delivering can still read as active, so only their spend shows it."""
    ads = {ad_name for block in names for both in block for ad_name in both}
    known = [spend for spend in map(poll.whole_spend, ads) if spend]
    if not (plan.budget and known) or any(spend.currency != plan.budget.currency for spend in known):
        return None
    budget, spent = plan.budget.times(len(known)), Money.total(known)
    if spent.amount >= budget.amount * LEAST_BUDGET_SPENT:
        return None
    return (
        f"The ads spent only {spent} of their {budget} ({spent.amount / budget.amount:.0%}), so delivery may have "
        "stopped early or been held back. Likely causes are the ad account's spending cap or daily limit, a failed "
        "payment, and an audience that is too small for the budget."
    )


def _figures(plan: Plan, poll: Poll | None, cells: Cells) -> Check:
    name = "Complete figures"

    def lacking(gaps: Sequence[Cell]) -> str:
        where = listed([f"{cell.ad_name} in {', '.join(cell.labels)}" for cell in gaps])
        return f"No {'reach was' if plan.measure == 'reach' else 'showings were'} reported for {where}"

    if poll is None:
        return Check(name, "failed", "The platform reported no delivery for the ads.")
    if cells.missing:
        return Check(name, "failed", f"{lacking(cells.missing)}, and nothing shows that this is a zero.")
    notes = []
    if cells.lost:
        lost = f"Replicate{'s' if len(cells.lost) > 1 else ''} {listed(cells.lost, None)}"
        notes.append(f"{lost} had an ad that was rejected or has no figures, and the result does without.")
    if cells.withheld:
        notes.append(f"{lacking(cells.withheld)}. The ad's own total leaves next to nothing, so it counts as 0.")
    if cells.partial:
        notes.append(f"{lacking(cells.partial)}. The other rows are used.")
    return Check(name, "warning" if notes else "passed", " ".join(notes) or "Each ad has a figure for each group.")


def _overlap(history: History, pair: PlannedPair, last: Poll, names: _Names) -> Check:
    """Who is online changes with the hour and the day, so ads that ran at other times met other people."""
    name, polls = "Ran together", [poll for poll in history.polls if poll.taken_at <= last.taken_at]
    shares = []
    for block in names:
        ran = [(last.ad(first).ran, last.ad(second).ran) for first, second in block]
        if stated := [_shared_time(one, other) for one, other in ran if one and other]:
            shares.append(fmean(stated))
        if len(polls) > 2:
            shares.append(fmean(_shared_delivery(_growth(polls, one), _growth(polls, other)) for one, other in block))
    if not shares:
        if history.last("started", subject=pair.key):
            return Check(
                name, "passed", "The ads had one start and one end. Too few polls exist to compare their pace."
            )
        return Check(name, "not-checked", "These figures do not show when each ad ran.")
    share = min(shares)
    outcome = _graded(failed=share < LEAST_OVERLAP, warning=share < GOOD_OVERLAP)
    return Check(name, outcome, f"The ads' running times overlap by {share:.0%}; at least {LEAST_OVERLAP:.0%} must.")


def _shared_time(one: Window, other: Window) -> float:
    together = min(one.end, other.end) - max(one.start, other.start)
    longer = max(one.end - one.start, other.end - other.start)
    return max(together, timedelta()) / longer if longer else float(one.start == other.start)


def _growth(polls: Sequence[Poll], ad_name: str) -> list[float]:
    """The share of an ad's delivery that each poll added. Impressions go on growing when reach has levelled off."""
    totals, highest = [], 0
    for poll in polls:
        highest = max(highest, sum(row.impressions or row.reach or 0 for row in poll.rows(ad_name)))
        totals.append(highest)
    return [(total - before) / (highest or 1) for before, total in zip([0, *totals], totals, strict=False)]


def _shared_delivery(one: Sequence[float], other: Sequence[float]) -> float:
    """The smaller of the two ads' shares of delivery that came while the other was delivering too."""

    def during(own: Sequence[float], rival: Sequence[float]) -> float:
        shared = done = 0.0
        for added, rival_added in zip(own, rival, strict=True):
            if done + rival_added > _TAIL and done < 1 - _TAIL:
                shared += added
            done += rival_added
        return shared

    return min(during(one, other), during(other, one))


def _spend(poll: Poll, names: _Names) -> Check:
    name, means = "Equal spend", []
    for copies in (copies for block in names for copies in zip(*block, strict=True)):
        spent = poll.spend(*copies)
        if spent is None or not all(map(poll.spend, copies)):
            return Check(name, "not-checked", "These figures do not show what each ad spent.")
        means.append(Money(amount=round(spent.amount / len(copies), 2), currency=spent.currency))
    least, *_, most = sorted(means, key=lambda money: money.amount)
    if not most.amount or len({money.currency for money in means}) > 1:
        return Check(name, "not-checked", "These figures show no spend, or not in one currency.")
    detail = f"Each ad spent {most}" if str(least) == str(most) else f"The ads spent from {least} to {most}"
    detail += " a copy, on average." if any(len(block) > 1 for block in names) else "."
    if least.amount < most.amount * LEAST_SPEND_RATIO:
        return Check(name, "warning", f"{detail} A budget affects whom an ad reaches, so this may be part of any skew.")
    return Check(name, "passed", detail)


def _left_out(plan: Plan, poll: Poll, cells: Cells) -> Check:
    name = "Reach left out" if plan.measure == "reach" else "Showings left out"
    summed = "a summed reach of {:,}" if plan.measure == "reach" else "{:,} showings"
    kept = list(cells.design.cells(TESTED, NEUTRAL))
    ad_names = {cell.ad_name for cell in kept}
    total = sum(poll.reach(ad_name, plan.measure) for ad_name in ad_names)
    unknown = sum(poll.reach_in(ad_name, [UNKNOWN], plan.measure) or 0 for ad_name in ad_names)
    counted = sum(poll.reach_in(cell.ad_name, cell.labels, plan.measure) or 0 for cell in kept)
    if total == counted and poll.final and not any(poll.ad(ad_name).total for ad_name in ad_names):
        return Check(name, "not-checked", "The export has no figure outside the groups, and no totals.")
    share = (total - counted) / (total or 1)
    detail = (
        f"Of {summed.format(total)}, the analysis leaves out {total - counted:,} ({share:.1%}): "
        f"{unknown:,} of unknown {plan.breakdown}, and {total - counted - unknown:,} outside the groups compared."
    )
    # Only where location stands for the list does reach elsewhere mean that something went wrong.
    proxy = plan.audience_kind == "lists" and plan.breakdown == "region"
    outcome = _graded(failed=proxy and share > MOST_STRAY_SHARE, warning=proxy and share > USUAL_STRAY_SHARE)
    if outcome != "passed":
        detail += " About 1% is usual, so the platform may have delivered beyond the uploaded lists."
    return Check(name, outcome, detail)


def _graded(*, failed: bool, warning: bool) -> Literal["passed", "warning", "failed"]:
    return "failed" if failed else "warning" if warning else "passed"
