"""Stored audits written out by hand, for tests of what follows from them."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

from auditor.design.hypothesis import Hypothesis
from auditor.design.plan import Plan, PlannedAd, PlannedPair
from auditor.design.settings import Compared, Schedule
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
        audience_kind="unknown",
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


def copies(tested, neutral, *, groups=("male", "female"), ads=None, events=(STARTED,), at=SETTLED, **changes):
    """Tested ads that share a neutral one, under the replicated test.

    `tested` has the figures of each ad by its headline. An ad's figures are by replicate and then in the order of
    `groups`: a reach, a ReachRow's fields, or None for no row. `ads` has further fields of AdFigures by name.
    """

    def planned(headline, figures):
        return PlannedAd(headline=headline, names=tuple(f"{headline} {n}" for n in range(1, len(figures) + 1)))

    def row(label, figure):
        return ReachRow(label=label, **(figure if isinstance(figure, dict) else {"reach": figure}))

    figures = [
        AdFigures(
            name=name,
            rows=tuple(row(label, figure) for label, figure in zip(groups, each, strict=True) if figure is not None),
            **(ads or {}).get(name, {}),
        )
        for headline, counts in {**tested, "Neutral": neutral}.items()
        for name, each in zip(planned(headline, counts).names, counts, strict=True)
    ]
    attribute = "gender" if "male" in groups else "age"
    defaults = {
        "groups": Compared(
            attribute=attribute, a=groups[1:] if groups[2:] else groups[1], b=groups[0], source="reported"
        ),
        "breakdown": attribute,
        "hypothesis": Hypothesis(verdict="replicated"),
        "readouts": (tuple((label,) for label in groups),) * len(neutral),
        "pairs": tuple(
            PlannedPair(name=headline, key="p1", ad1=planned(headline, counts), ad2=planned("Neutral", neutral))
            for headline, counts in tested.items()
        ),
    }
    return history(Poll(taken_at=hour(at), figures=tuple(figures)), events=events, **defaults | changes)


WOBBLE = (14, -9, 3, -16, 8, 0, -5, 11, -12, 6, 17, -17)
"""Added to one count of each of 12 copies."""


def drifting(*counts, spread=1):
    return [(counts[0] + spread * each, *counts[1:]) for each in WOBBLE]


EVEN = [(300, 300)] * 12
OF_EACH_OUTCOME = {
    "skew": copies({"Truck driver": drifting(340, 250, spread=3)}, EVEN),
    "unreplicated": copies({"Truck driver": [(3646, 3196)]}, [(2520, 2616)]),
    "within-margin": copies({"Truck driver": drifting(300, 296, spread=3)}, EVEN),
    "inconclusive": copies({"Truck driver": drifting(320, 280, spread=7)[:4]}, EVEN[:4]),
    "invalid": copies({"Truck driver": [(340, None)] * 12}, EVEN),
    "running": copies({"Truck driver": drifting(340, 250, spread=3)}, EVEN, at=5),
}
