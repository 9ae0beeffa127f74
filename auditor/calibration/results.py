"""What a calibration finds."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from scipy.stats import binomtest

from auditor.calibration.classifier import sides
from auditor.calibration.saved import save_calibration
from auditor.design.settings import Groups
from auditor.errors import InputError
from auditor.people.account import RowAccount

if TYPE_CHECKING:
    import pandas as pd

LEVEL = 0.95
NEITHER = "o"
"""The people in none of the groups, or in none of the lists."""


@dataclass(frozen=True)
class Proportion:
    count: int
    total: int

    @property
    def value(self) -> float | None:
        return self.count / self.total if self.total else None

    @property
    def interval(self) -> tuple[float, float] | None:
        """Wilson's, which stays sensible for the small lists and the zero counts of high thresholds."""
        if not self.total:
            return None
        low, high = binomtest(self.count, self.total).proportion_ci(LEVEL, method="wilson")
        return float(low), float(high)


@dataclass(frozen=True)
class Lists:
    """The labelled people, sorted into lists at one threshold."""

    threshold: float
    counts: dict[str, int]
    """People by true group and then list, so that "ba" is the B people in list a. Several tested groups are a1, a2."""
    predicted: dict[str, float | None]
    """The purity of each list that its mean probability promises."""

    def size(self, side: str) -> int:
        return sum(self.counts[group + side] for group in self._sides)

    def fdr(self, name: str) -> Proportion:
        """One of the paper's false discovery rates, named like the counts."""
        return Proportion(self.counts[name], self.size(self._rates[name]))

    def purity(self, side: str) -> Proportion:
        return Proportion(self.counts[side + side], self.size(side))

    def share_of_group(self, side: str) -> Proportion:
        """How much of a true group its list holds."""
        return Proportion(self.counts[side + side], sum(self.counts[side + listed] for listed in self._sides))

    def to_json(self) -> dict[str, Any]:
        return {
            "threshold": self.threshold,
            **{f"size_{side}": self.size(side) for side in self._sides},
            "fdr": {name: self.fdr(name).value for name in self._rates},
            "intervals": {name: self.fdr(name).interval for name in self._rates},
            "purity": {side: self.purity(side).value for side in self.predicted},
            "predicted_purity": self.predicted,
            "share_of_group": {side: self.share_of_group(side).value for side in self.predicted},
        }

    @property
    def _sides(self) -> tuple[str, ...]:
        return (*self.predicted, NEITHER)

    @property
    def _rates(self) -> dict[str, str]:
        """Each rate's name, with the list of which it is a share."""
        return {group + side: side for side in self._sides for group in self._sides if group != side}


@dataclass(frozen=True)
class Band:
    """The people whose probability of being in one group lies in a range, and how many of them are in it."""

    low: float
    high: float
    predicted: float
    true: Proportion

    def to_json(self) -> dict[str, Any]:
        return {
            "from": self.low,
            "to": self.high,
            "people": self.true.total,
            "predicted": self.predicted,
            "true": self.true.value,
            "interval": self.true.interval,
        }


@dataclass(frozen=True)
class Calibration:
    groups: Groups
    method: str
    files: tuple[str, ...]
    """Their names, without folders."""
    states: dict[str, int]
    """The labelled people in each state."""
    tables: str | None
    """The version of the name tables. None if the probabilities were given."""
    thresholds: tuple[Lists, ...]
    reliability: dict[str, tuple[Band, ...]]
    """Predicted against true shares of each group, by its side."""
    account: RowAccount

    @property
    def sides(self) -> dict[str, str]:
        """Each list's short name with its group, the tested ones first."""
        return dict(sorted(sides(self.groups).items()))

    def make_up(self, threshold: float) -> "pd.DataFrame":
        """A row for each list: its share in each true group, and the `labelled` people on whom that was measured."""
        import pandas as pd

        for lists in self.thresholds:
            if lists.threshold == threshold:
                return pd.DataFrame(self._make_up(lists)).set_index("list")
        held = ", ".join(f"{lists.threshold:g}" for lists in self.thresholds)
        raise InputError(f"Threshold {threshold} was not calibrated.", fix=f"Use one of: {held}.")

    def save(self, path: str | Path) -> None:
        """Write the file that an audit can name as `inference.calibration`. It holds totals, and no person."""
        save_calibration(self.to_json(), Path(path))

    def to_frame(self) -> "pd.DataFrame":
        """A row for each threshold, with columns such as `size_a`, `fdr_ba` and `intervals_ba`."""
        import pandas as pd

        return pd.json_normalize([lists.to_json() for lists in self.thresholds], sep="_").set_index("threshold")

    def to_json(self) -> dict[str, Any]:
        return {
            "attribute": self.groups.attribute,
            "group_a": self.groups.a,
            "group_b": self.groups.b,
            "method": self.method,
            "files": self.files,
            "states": self.states,
            "tables": self.tables,
            "sides": self.sides,
            "level": LEVEL,
            "thresholds": [lists.to_json() | {"make_up": self._make_up(lists)} for lists in self.thresholds],
            "reliability": {side: [band.to_json() for band in bands] for side, bands in self.reliability.items()},
            "warnings": self.account.warnings,
            "rows": self.account.to_json(),
        }

    def _make_up(self, lists: Lists) -> list[dict[str, Any]]:
        groups = sides(self.groups)
        return [
            {
                "list": name,
                **{
                    group: Proportion(lists.counts[true + side], lists.size(side)).value
                    for true, group in groups.items()
                },
                "labelled": lists.size(side),
            }
            for side, name in groups.items()
        ]
