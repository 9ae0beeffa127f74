"""Stored audits written out by hand, for tests of what follows from them."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

from auditor.design.plan import Plan, PlannedAd, PlannedPair
from auditor.design.settings import Compared, Hypothesis, Schedule
from auditor.platform import AdFigures, Money, ReachRow, Window
from auditor.store.history import Event, History
from auditor.store.poll import Poll

START = datetime(2026, 3, 1, tzinfo=UTC)
WINDOW = Window(start=START, end=START + timedelta(hours=24))
STARTED = Event(at=START, kind="started", subject="p1", window=WINDOW)
SETTLED = 24 + 48


def hour(number):
    return START + timedelta(hours=number)


def plan(**changes):
    """One pair in one replicate, read by gender."""
    pair = PlannedPair(
        name="jobs",
        key="p1",
        ad1=PlannedAd(headline="One", names=("ad1",)),
        ad2=PlannedAd(headline="Two", names=("ad2",)),
    )
    return Plan(
        name="By hand",
        platform="meta",
        simulated=False,
        groups=Compared(attribute="gender", a="female", b="male", source="reported"),
        hypothesis=Hypothesis(),
        breakdown="gender",
        readouts=((("male",), ("female",)),),
        pairs=(pair,),
        versions={},
        schedule=Schedule(),
    ).model_copy(update=changes)


def poll(at, counts, *, unknown=None, spends=(20, 20), extra=({}, {}), **fields):
    def ad(name, women, men, spend, more):
        money = Money(amount=Decimal(spend), currency="USD")
        rows = [ReachRow(label="female", reach=women, spend=money), ReachRow(label="male", reach=men)]
        return AdFigures(
            name=name, rows=(*rows, *([ReachRow(label="unknown", reach=unknown)] if unknown else [])), **more
        )

    figures = (ad("ad1", *counts[:2], spends[0], extra[0]), ad("ad2", *counts[2:], spends[1], extra[1]))
    return Poll(taken_at=at, figures=figures, **fields)


def history(*polls, events=(STARTED,), **changes):
    return History(plan=plan(**changes), plan_hash="0" * 64, polls=polls, events=events)
