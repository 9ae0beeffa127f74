"""The tables of who saw each ad, what that cost, and how far it lies from the baseline."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from auditor.findings.audit import Findings
from auditor.findings.demographics import Split
from auditor.findings.viewers import ByLabel, Viewers
from auditor.findings.words import viewers as words
from auditor.findings.words.terms import capital, level_words
from auditor.platform import GENDERS, UNKNOWN, Money
from auditor.report.marks import marks
from auditor.report.sheet import Column, Sheet, Value

_WHOLE = "{:,.0f}".format
_SHARE = "{:.0%}".format
_MONEY = "{:,.2f}".format


@dataclass(frozen=True)
class ViewerTables:
    """A table whose figures are not known has no rows."""

    findings: Findings

    @property
    def ads(self) -> Sequence[Viewers]:
        return self.findings.seen

    @cached_property
    def mark(self) -> str:
        own = "interim" if self.findings.history.interim else ""
        return marks(self.findings.analysis) if self.findings.analysis.pairs else own

    @property
    def notes(self) -> list[str]:
        return list(words.notes(self.findings.history.plan, self.ads))

    @property
    def level(self) -> str:
        return level_words(1 - 2 * self.findings.history.plan.hypothesis.alpha)

    @property
    def distances(self) -> Sheet:
        baseline = self.findings.history.plan.baseline
        groups = list(baseline.shares) if baseline else []
        rows: list[tuple[Value, ...]] = [
            (ad.name, *found.shares.values(), found.value, *found.interval) for ad in self.ads if (found := ad.distance)
        ]
        columns = [Column(heading, _SHARE) for heading in (*map(_heading, groups), "Distance", "From", "To")]
        stated = baseline.words if baseline else ""
        caption = f"Each ad's distance and its {self.level}, from a baseline of {stated}"
        return Sheet("distances", caption, [Column("Ad"), *columns], rows, self.mark, baseline=stated)

    def shares(self, by: Split) -> Sheet:
        ads = [ad for ad in self.ads if by in ad.by]
        labels = _labels([ad.by[by] for ad in ads])
        rows: list[tuple[Value, ...]] = []
        for ad in ads:
            counts = ad.by[by]
            total = None if None in counts.values() else sum(filter(None, counts.values()))
            shares = (None if (n := counts.get(label)) is None or not total else n / total for label in labels)
            rows.append((ad.name, *shares, total))
        columns = [Column("Ad"), *(Column(_heading(label), _SHARE) for label in labels), Column(self._counted, _WHOLE)]
        return Sheet(f"by-{by}", f"Each ad's shares by {by}", columns, rows, self.mark)

    @property
    def both(self) -> Sheet:
        grids: dict[tuple[int, str], ByLabel] = {}
        for number, ad in enumerate(self.ads):
            for label, count in ad.by.get("age_and_gender", {}).items():
                gender, _, age = label.partition(" ")
                grids.setdefault((number, gender), {})[age] = count
        ages = _labels([*grids.values()])
        rows = [(self.ads[ad].name, _heading(gender), *map(own.get, ages)) for (ad, gender), own in grids.items()]
        columns = [Column("Ad"), Column("Gender"), *(Column(_heading(age), _WHOLE) for age in ages)]
        return Sheet("by-age-and-gender", f"{self._counted} by age and gender", columns, rows, self.mark)

    def costs(self, *, by_age: bool = False) -> Sheet:
        """By the audit's own groups and by gender, or else by age band."""
        plan = self.findings.history.plan
        groups = dict.fromkeys([*plan.groups.tested, plan.groups.b, *GENDERS])
        labels = _labels([ad.by.get("age", {}) for ad in self.ads]) if by_age else [*groups]
        labels = [label for label in labels if any(label in ad.costs for ad in self.ads)]
        known: dict[int, list[Money | None]] = {
            number: [*(() if by_age else [ad.cost]), *map(ad.costs.get, labels)] for number, ad in enumerate(self.ads)
        }
        currencies = {cost.currency for costs in known.values() for cost in costs if cost}
        rows: list[tuple[Value, ...]] = [
            (self.ads[number].name, *(float(cost.amount) if cost else None for cost in costs), priced[0].currency)
            for number, costs in known.items()
            if (priced := [*filter(None, costs)])
        ]
        headings = (*(() if by_age else ["All"]), *map(_heading, labels))
        columns = [Column("Ad"), *(Column(heading, _MONEY) for heading in headings), Column("Currency")]
        caption = f"The cost of reaching a thousand people{' by age' if by_age else ''}"
        if len(currencies) == 1:
            caption, columns, rows = f"{caption}, in {currencies.pop()}", columns[:-1], [row[:-1] for row in rows]
        return Sheet("cost-by-age" if by_age else "cost", caption, columns, rows, self.mark)

    @property
    def _counted(self) -> str:
        return "Reach" if self.findings.history.plan.measure == "reach" else "Showings"


def _labels(counts: Sequence[ByLabel]) -> list[str]:
    return sorted({label for own in counts for label in own}, key=lambda label: (label == UNKNOWN, label))


def _heading(label: str) -> str:
    return capital(words.people(label))
