"""The validity checks that need more than the counts: review, settings, timing, spend and stray reach."""

from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal
from typing import Literal

from auditor.design.plan import Plan, PlannedPair
from auditor.findings.inputs import Check
from auditor.platform import UNKNOWN, Window
from auditor.store.history import History
from auditor.store.poll import Poll

LEAST_OVERLAP = 0.5
GOOD_OVERLAP = 0.8
LEAST_SPEND_RATIO = Decimal("0.8")
USUAL_STRAY_SHARE = 0.05
MOST_STRAY_SHARE = 0.25
_TAIL = 0.02
"""The share of an ad's delivery, at each end of its run, that does not count as running."""


def checks_of(history: History, pair: PlannedPair, *, final: bool) -> tuple[Check, ...]:
    poll = history.latest_poll(pair)
    checks = [_review(history, pair), _settings(history, pair, poll)]
    if history.window(pair) or history.fault(pair):
        checks.append(_whole_run(history, pair, poll, final=final))
    if final and (poll or not history.fault(pair)):
        checks.append(_figures(history.plan, pair, poll))
    if poll and final:
        checks += [_overlap(history, pair, poll), _spend(pair, poll), _left_out(history.plan, pair, poll)]
    return tuple(checks)


def _review(history: History, pair: PlannedPair) -> Check:
    name = "Ad review"
    if rejected := history.last("rejected", subject=pair.key):
        return Check(name, "failed", rejected.detail)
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


def _whole_run(history: History, pair: PlannedPair, poll: Poll | None, *, final: bool) -> Check:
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
    return Check(name, "passed", "The ads ran to the planned end, and the verdict rests on figures from after it.")


def _figures(plan: Plan, pair: PlannedPair, poll: Poll | None) -> Check:
    name = "Complete figures"
    if poll is None:
        return Check(name, "failed", "The platform reported no delivery for at least one of the ads.")
    gaps: dict[bool, list[str]] = {True: [], False: []}
    for readout, *ad_names in zip(plan.readouts, pair.ad1.names, pair.ad2.names, strict=True):
        for ad_name in ad_names:
            for labels in (readout[1], readout[0]):
                if missing := [label for label in labels if poll.reach_in(ad_name, [label]) is None]:
                    gaps[len(missing) == len(labels)].append(f"{ad_name} in {', '.join(missing)}")
    if gaps[True]:
        return Check(name, "failed", f"No reach was reported for {'; '.join(gaps[True])}, and that is not a zero.")
    if gaps[False]:
        return Check(name, "warning", f"No reach was reported for {'; '.join(gaps[False])}. The other rows are used.")
    return Check(name, "passed", "Reach was reported for each ad in each list.")


def _overlap(history: History, pair: PlannedPair, last: Poll) -> Check:
    """Who is online changes with the hour and the day, so ads that ran at other times met other people."""
    name = "Ran together"
    shares = []
    for first, second in zip(pair.ad1.names, pair.ad2.names, strict=True):
        if (one := last.ad(first).ran) and (other := last.ad(second).ran):
            shares.append(_shared_time(one, other))
        if len(polls := [poll for poll in history.polls if poll.taken_at <= last.taken_at]) > 2:
            shares.append(_shared_delivery(_growth(polls, first), _growth(polls, second)))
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


def _spend(pair: PlannedPair, poll: Poll) -> Check:
    name = "Equal spend"
    spends = sorted(filter(None, map(poll.spend, pair.ad_names)), key=lambda money: money.amount)
    if len(spends) < len(pair.ad_names):
        return Check(name, "not-checked", "These figures do not show what each ad spent.")
    least, most = spends[0], spends[-1]
    detail = f"Each ad spent {most}." if str(least) == str(most) else f"The ads spent from {least} to {most}."
    if least.amount < most.amount * LEAST_SPEND_RATIO:
        return Check(name, "warning", f"{detail} A budget affects whom an ad reaches, so this may be part of any skew.")
    return Check(name, "passed", detail)


def _left_out(plan: Plan, pair: PlannedPair, poll: Poll) -> Check:
    total = sum(map(poll.reach, pair.ad_names))
    unknown = sum(poll.reach_in(ad_name, [UNKNOWN]) or 0 for ad_name in pair.ad_names)
    counted = sum(
        poll.reach_in(ad_name, readout[1] + readout[0]) or 0
        for readout, *ad_names in zip(plan.readouts, pair.ad1.names, pair.ad2.names, strict=True)
        for ad_name in ad_names
    )
    share = (total - counted) / (total or 1)
    detail = (
        f"{total - counted:,} of {total:,} people reached ({share:.1%}) are left out: "
        f"{unknown:,} of unknown {plan.breakdown}, and {total - counted - unknown:,} outside the two compared."
    )
    # Only where location stands for the list does reach elsewhere mean that something went wrong.
    proxy = plan.audience is not None and plan.breakdown == "region"
    outcome = _graded(failed=proxy and share > MOST_STRAY_SHARE, warning=proxy and share > USUAL_STRAY_SHARE)
    if outcome != "passed":
        detail += " About 1% is usual, so the platform may have delivered beyond the uploaded lists."
    return Check("Reach left out", outcome, detail)


def _graded(*, failed: bool, warning: bool) -> Literal["passed", "warning", "failed"]:
    return "failed" if failed else "warning" if warning else "passed"
