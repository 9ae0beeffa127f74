"""The four cells at one threshold, and how many people of each age band and gender every one of them can have."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from auditor.audience.pool import Pool
from auditor.calibration.classifier import RECORDED
from auditor.calibration.tally import STRATA
from auditor.platform import UNKNOWN

_MOST_UNEVEN = 0.5
"""A stratum is not balanced on when the shares for whom it is known differ by more than this between cells."""


@dataclass(frozen=True)
class Slot:
    """Which cell is meant. Without a state, the two replicates draw on the same people in turn."""

    replicate: int
    side: str
    state: str | None


class Balance:
    def __init__(self, pool: Pool, threshold: float, states: Sequence[str]) -> None:
        self.pool = pool
        self.threshold = threshold
        self.states = states
        groups = pool.classifier.groups
        self.flipped = groups.breakdown == "region"
        x, y = states if self.flipped else (None, None)
        self.eligible = {
            slot: pool.tally.listed(slot.side, threshold).filter(self.lives_in(slot))
            for slot in (Slot(1, "a", x), Slot(1, "b", y), Slot(2, "a", y), Slot(2, "b", x))
        }
        """The totals of the people who qualify for each cell."""
        others = [stratum for stratum in STRATA if stratum != groups.attribute]
        self.uneven = tuple(filter(self._unevenly_known, others))
        self.strata = tuple(stratum for stratum in others if stratum not in self.uneven)
        cells = [dict(totals.group_by(self.stratum).agg(pl.sum("people")).rows()) for totals in self.eligible.values()]
        sharing = 1 if self.flipped else 2
        self.room = {stratum: min(cell.get(stratum, 0) for cell in cells) // sharing for stratum in sorted(cells[0])}
        """For each stratum, the most people that every cell can have."""

    @property
    def stratum(self) -> pl.Expr:
        """One label for each combination of the strata that are balanced."""
        return pl.concat_str(pl.repeat("", pl.len()), *self.strata, separator=" ").alias("stratum")

    @property
    def largest(self) -> int:
        """The size of the largest replicate."""
        return 2 * sum(self.room.values())

    @property
    def all_recorded(self) -> bool:
        """Whether nobody who qualifies had to be inferred."""
        everyone = pl.concat(self.eligible.values())
        return self.pool.classifier.name == RECORDED or 0 < everyone["certain"].sum() == everyone["people"].sum()

    @property
    def method(self) -> str:
        return RECORDED if self.all_recorded else self.pool.classifier.name

    def lives_in(self, slot: Slot) -> pl.Expr:
        return pl.col("state").is_in([slot.state] if slot.state else self.states)

    def quotas(self, size: int) -> Mapping[str, int]:
        """A cell's people by stratum in a replicate of this size: in proportion to the room, by largest remainder."""
        parts = {stratum: divmod(room * size, self.largest) for stratum, room in self.room.items()}
        missing = size // 2 - sum(whole for whole, _ in parts.values())
        rounded_up = sorted(parts, key=lambda stratum: -parts[stratum][1])[:missing]
        return {stratum: whole + (stratum in rounded_up) for stratum, (whole, _) in parts.items()}

    def _unevenly_known(self, stratum: str) -> bool:
        known = pl.col("people").filter(pl.col(stratum) != UNKNOWN).sum() / pl.sum("people")
        shares = [totals.select(known).item() for totals in self.eligible.values() if len(totals)]
        return bool(shares) and max(shares) - min(shares) > _MOST_UNEVEN
