"""What a calibration finds."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from scipy.stats import binomtest

from auditor.calibration.saved import save_calibration
from auditor.design.settings import Groups
from auditor.people.account import Account

if TYPE_CHECKING:
    import pandas as pd

LEVEL = 0.95
RATES = ("ba", "oa", "ab", "ob", "ao", "bo")
"""The paper's false discovery rates: a true group, then a list. List o is everybody in neither a nor b."""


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
    """People by true group and then list, so that "ba" is the B people in list a."""
    predicted: dict[str, float | None]
    """The purity of list a and of list b that their mean probabilities promise."""

    def size(self, side: str) -> int:
        return sum(self.counts[group + side] for group in "abo")

    def fdr(self, name: str) -> Proportion:
        return Proportion(self.counts[name], self.size(name[1]))

    def purity(self, side: str) -> Proportion:
        return Proportion(self.counts[side + side], self.size(side))

    def share_of_group(self, side: str) -> Proportion:
        """How much of a true group its list holds."""
        return Proportion(self.counts[side + side], sum(self.counts[side + listed] for listed in "abo"))

    def to_json(self) -> dict[str, Any]:
        return {
            "threshold": self.threshold,
            **{f"size_{side}": self.size(side) for side in "abo"},
            "fdr": {name: self.fdr(name).value for name in RATES},
            "intervals": {name: self.fdr(name).interval for name in RATES},
            "purity": {side: self.purity(side).value for side in "ab"},
            "predicted_purity": self.predicted,
            "share_of_group": {side: self.share_of_group(side).value for side in "ab"},
        }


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
    thresholds: tuple[Lists, ...]
    reliability: dict[str, tuple[Band, ...]]
    """Predicted against true shares of group "a" and of group "b"."""
    account: Account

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
            "level": LEVEL,
            "thresholds": [lists.to_json() for lists in self.thresholds],
            "reliability": {side: [band.to_json() for band in bands] for side, bands in self.reliability.items()},
            "rows": self.account.to_json(),
        }
