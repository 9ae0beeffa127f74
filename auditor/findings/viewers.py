"""Each ad of an audit, summed over its copies: whom it reached, at what cost, and how far from the baseline."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

from auditor.design.plan import Measure, Plan
from auditor.findings.costs import cost_per_thousand, costs_by_label, costs_json
from auditor.findings.demographics import SPLITS, Split, count_in, regrouped
from auditor.findings.from_baseline import AdDistance, distances
from auditor.platform import UNKNOWN, AdFigures, Money, ReachRow
from auditor.store.history import History
from auditor.store.poll import Poll

ByLabel = dict[str, int | None]
"""By label. None is a blank, and a label with no row is left out."""


@dataclass(frozen=True)
class Viewers:
    name: str
    names: tuple[str, ...]
    """Its copies', on the platform."""
    copies: int
    """Those that have figures."""
    by: dict[Split, ByLabel]
    """The breakdowns that are known."""
    withheld: float
    """The share of its figures that the rows by age and gender lack."""
    cost: Money | None
    """Of reaching a thousand people of any group."""
    costs: dict[str, Money]
    """The same, by the audit's own groups, by gender and by age."""
    distance: AdDistance | None

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "copies": self.copies,
            "by": {split: self.by.get(split) for split in SPLITS},
            "cost_per_thousand": costs_json(self.costs),
            "cost_per_thousand_overall": float(self.cost.amount) if self.cost else None,
            "currency": next((cost.currency for cost in (self.cost, *self.costs.values()) if cost), None),
            "distance": self.distance and self.distance.to_json(),
        }


def viewers_of(history: History) -> tuple[Viewers, ...]:
    """Each campaign's tested ads and then its neutral one. After them come an export's other ads."""
    plan, ads = history.plan, _ads(history)
    polls = [_fullest(history.polls, names) for _, names in ads]
    distinct = {id(poll): poll for poll in polls}
    split = {key: {by: regrouped(poll, plan, by) for by in SPLITS} for key, poll in distinct.items()}
    copies = [
        {by: _whole(poll, split[id(poll)][by], names) for by in SPLITS}
        for poll, (_, names) in zip(polls, ads, strict=True)
    ]
    measured: Sequence[AdDistance | None] = [None] * len(ads)
    if baseline := plan.baseline:
        rows = [own[baseline.attribute] for own in copies]
        measured = distances(rows, baseline, plan.hypothesis, measure=plan.measure, frequency=plan.frequency)
    return tuple(
        _viewers(plan, name, [poll.ad(each) for each in names], own, distance)
        for (name, names), poll, own, distance in zip(ads, polls, copies, measured, strict=True)
    )


def counts_of(rows: Iterable[ReachRow], measure: Measure) -> ByLabel:
    counts: ByLabel = {}
    for row in rows:
        count = count_in(row, measure)
        before = counts.get(row.label, 0)
        counts[row.label] = None if count is None or before is None else before + count
    return counts


def withheld_share(coarse: Iterable[AdFigures], fine: Iterable[AdFigures], measure: Measure) -> float:
    """Platforms withhold small rows, and a finer breakdown has more of them."""
    whole, part = (sum(getattr(row, measure) or 0 for row in _rows(ads)) for ads in (coarse, fine))
    return max(1 - part / whole, 0) if whole and part else 0


def _viewers(
    plan: Plan, name: str, own: list[AdFigures], by: dict[Split, list[AdFigures]], distance: AdDistance | None
) -> Viewers:
    counts = {split: counts_of(_in_order(_rows(copies)), plan.measure) for split, copies in by.items() if copies}
    costs = costs_by_label(_by_group(plan, own))
    for split in ("gender", "age"):
        costs |= costs_by_label(_in_order(_rows(by[split])))
    withheld = withheld_share(own, by["age_and_gender"], plan.measure)
    ran = sum(bool(copy.rows) for copy in own)
    return Viewers(
        name, tuple(copy.name for copy in own), ran, counts, withheld, cost_per_thousand(_rows(own)), costs, distance
    )


def _ads(history: History) -> list[tuple[str, tuple[str, ...]]]:
    """What to call each ad, and its copies' names. Ads that share a headline are told apart by their pairs."""
    plan = history.plan
    planned = [(ad.headline, ad.names[0], ad.names) for ad in plan.unpaired]
    for campaign in plan.campaigns:
        roles = [*(pair.name for pair in campaign.pairs), f"{campaign.pairs[0].name}, comparison ad"]
        planned += [(ad.headline, role, ad.names) for ad, role in zip(campaign.ads, roles, strict=True)]
    known = set(plan.ad_names)
    others = [ad.name for poll in history.polls[-1:] for ad in poll.figures if ad.name not in known]
    uses = Counter(headline for headline, _, _ in planned)
    named = [(headline if uses[headline] == 1 else f"{headline} ({role})", names) for headline, role, names in planned]
    return [*named, *((name, (name,)) for name in others)] if history.polls else []


def _fullest(polls: Sequence[Poll], names: Sequence[str]) -> Poll:
    return max(reversed(polls), key=lambda poll: sum(bool(poll.rows(name)) for name in names))


def _whole(poll: Poll, split: Poll, names: Sequence[str]) -> list[AdFigures]:
    """The copies that delivered, or none if the breakdown lacks them all."""
    copies = [split.ad(name) for name in names if poll.rows(name)]
    return copies if any(copy.rows for copy in copies) else []


def _rows(ads: Iterable[AdFigures]) -> list[ReachRow]:
    return [row for ad in ads for row in ad.rows]


def _in_order(rows: Iterable[ReachRow]) -> list[ReachRow]:
    return sorted(rows, key=lambda row: [(part == UNKNOWN, part) for part in row.label.split()])


def _by_group(plan: Plan, copies: Sequence[AdFigures]) -> Iterator[ReachRow]:
    """Each row that stands for one of the audit's groups, under that group's name. The tested groups come first."""
    for own in (*range(1, len(plan.groups.lists)), 0):
        for copy, labels in zip(copies, cycle(plan.readouts)):
            wanted = {label.casefold() for label in labels[own]}
            rows = (row for row in copy.rows if row.label.casefold() in wanted)
            yield from (row.model_copy(update={"label": plan.groups.lists[own]}) for row in rows)
