"""What stands beside each audit of a pool: its special category, and its tested ad's distance and cost."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from auditor.design.baseline import Baseline
from auditor.findings.from_baseline import AdDistance
from auditor.findings.pooling import PooledAudits
from auditor.findings.results import PairResult
from auditor.findings.words.terms import capital
from auditor.findings.words.viewers import DISTANCE, distance_words
from auditor.platform import Money
from auditor.prose import listed
from auditor.report.sheet import Column, Sheet, Value

_SHARE = "{:.0%}".format
_MONEY = "{:,.2f}".format
_MISSING = "–"


@dataclass(frozen=True)
class OwnFigures:
    audit: str
    category: str | None = None
    baseline: Baseline | None = None
    distance: AdDistance | None = None
    costs: tuple[Money | None, ...] = (None, None, None)
    """Of reaching a thousand people: of any group, of the tested group and of the comparison group."""


@dataclass(frozen=True)
class TrendFigures:
    """Nothing is pooled here, so the whole has no figures. A column that no audit has is left out."""

    audits: Sequence[OwnFigures]
    groups: tuple[str, str]

    @classmethod
    def of(cls, pool: PooledAudits, whole: PairResult) -> "TrendFigures":
        valid, lists = pool.valid_for(pool.key_of(whole)), pool.analysis.lists
        groups = lists[whole.evidence.group], lists[0]

        def own(name: str) -> OwnFigures:
            audit = pool.audits[name]
            plan, seen = audit.history.plan, audit.seen_of(valid[name].ad1) if name in valid else None
            category = plan.delivery.special_category if plan.delivery else None
            if seen is None:
                return OwnFigures(name, category)
            costs = (seen.cost, *(seen.costs.get(group.name) for group in groups))
            return OwnFigures(name, category, plan.baseline, seen.distance, costs)

        return cls([*map(own, pool.audits)], (groups[0].words, groups[1].words))

    @property
    def categories(self) -> list[str | None]:
        """In words for each audit, where they differ."""
        words = {None: "category not known", "none": "no special category"}
        differ = len({each.category for each in self.audits}) > 1
        return [words.get(each.category, f"{each.category} category") if differ else None for each in self.audits]

    @property
    def baselines(self) -> str:
        """Each one that a distance is from, with its audits unless all share it."""
        users: dict[str, list[str]] = {}
        for each in (each for each in self.audits if each.distance):
            users.setdefault(each.baseline.words if each.baseline else "", []).append(each.audit)
        return "; ".join(
            words if len(users) == 1 else f"in {listed(own, None)}, {words}" for words, own in users.items()
        )

    @property
    def texts(self) -> dict[str, list[str]]:
        """The picture's columns, by their headings."""
        columns = {}
        if self.baselines:
            columns["Distance"] = [_SHARE(each.distance.value) if each.distance else _MISSING for each in self.audits]
        if currencies := self._currencies:
            one = len(currencies) == 1
            costs = (each.costs[0] for each in self.audits)
            heading = f"Cost,\n{currencies[0]}" if one else "Cost"
            columns[heading] = [(_MONEY(cost.amount) if one else str(cost)) if cost else _MISSING for cost in costs]
        return columns

    @property
    def caption(self) -> str:
        distance = " The distance is the tested ad's from the baseline, and is no finding." if self.baselines else ""
        return distance + (" The cost is of reaching a thousand people with the tested ad." if self._currencies else "")

    def in_words(self) -> Iterator[str]:
        for each in self.audits:
            found, cost = each.distance, each.costs[0]
            said = [f"distance {distance_words(found.value, *found.interval)}"] if found else []
            said += [f"{cost} a thousand"] if cost else []
            if said:
                yield f"{capital(each.audit)}: {', '.join(said)}."

    def table(self, number: int, mark: str) -> Sheet:
        columns = [
            Column("Audit"),
            Column("Special category"),
            *(Column(heading, _SHARE) for heading in ("Distance", "From", "To")),
            *(Column(heading, _MONEY) for heading in ("Cost", *(f"Cost, {words}" for words in self.groups))),
            Column("Currency"),
        ]
        rows: list[list[Value]] = [
            [
                capital(each.audit),
                each.category,
                *((each.distance.value, *each.distance.interval) if each.distance else (None,) * 3),
                *(float(cost.amount) if cost else None for cost in each.costs),
                next((cost.currency for cost in each.costs if cost), None),
            ]
            for each in self.audits
        ]
        kept = [place for place in range(len(columns)) if any(row[place] is not None for row in rows)]
        caption = "The tested ad in each audit" + (
            ", and its cost for each thousand people" if self._currencies else ""
        )
        caption += f". {DISTANCE} The baseline is {self.baselines}" if self.baselines else ""
        rows = [[row[place] for place in kept] for row in rows] if self.texts else []
        return Sheet(f"audits-seen-{number}", caption, [columns[n] for n in kept], rows, mark, baseline=self.baselines)

    @property
    def _currencies(self) -> list[str]:
        return sorted({cost.currency for each in self.audits if (cost := each.costs[0])})
