"""The cells at one threshold, and how many people of each age band and gender every one of them can have."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from auditor.audience.pool import Pool
from auditor.calibration.classifier import GUESSED, RECORDED
from auditor.calibration.tally import STRATA
from auditor.design.audience import Coverage
from auditor.design.layout import rotated
from auditor.design.settings import Settings
from auditor.platform import GENDERS, UNKNOWN

_MOST_UNEVEN = 0.5
"""A stratum is not balanced on when the shares for whom it is known differ by more than this between cells."""
_HARDLY_RECORDED = 0.1


@dataclass(frozen=True)
class Slot:
    """One list in one rotation, whose people are dealt among that rotation's audiences."""

    rotation: int
    side: str
    state: str | None
    """None where the platform reports the attribute, so that any state will do."""
    replicates: range
    """The copies, counted from 0."""
    audiences: int
    """Those of all its copies. Where audiences are split, each copy has one for each ad."""


class Balance:
    def __init__(self, pool: Pool, threshold: float, states: Sequence[str], settings: Settings) -> None:
        self.pool, self.threshold, self.states, self.settings = pool, threshold, states, settings
        self.sides = pool.classifier.sides
        self.rotates = settings.rotations > 1
        self.audiences_in_replicate = settings.design().audiences_in_replicate
        copies = (range(rotation, settings.replicates, settings.rotations) for rotation in range(settings.rotations))
        self.slots = [
            Slot(rotation, side, state, replicates, len(replicates) * self.audiences_in_replicate)
            for rotation, replicates in enumerate(copies)
            for side, state in zip(self.sides, self._states_in(rotation), strict=True)
        ]
        listed = {slot: pool.tally.listed(slot.side, threshold).filter(self.lives_in(slot)) for slot in self.slots}
        self.guesses_gender = _needs_guesses(list(listed.values()))
        resolved = [totals.with_columns(self.gender) for totals in listed.values()]
        others = [stratum for stratum in STRATA if stratum != settings.groups.attribute]
        self.uneven = tuple(each for each in others if _uneven(_shares(resolved, pl.col(each) != UNKNOWN)))
        self.strata = tuple(stratum for stratum in others if stratum not in self.uneven)
        self.eligible = {slot: self.stratified(totals) for slot, totals in listed.items()}
        """The totals of the people who qualify for each slot."""
        self.unmatched_room = _room([(totals, slot.audiences) for slot, totals in self.eligible.items()])
        self.sets = self._matched_sets() if settings.audience.match else None
        """By ZIP and stratum, how many sets of one person from each list there are."""
        self.room = self.unmatched_room
        """For each stratum, the most people that every cell can have."""
        if self.sets is not None:
            places = [slot for slot in self.slots if slot.rotation == 0]
            self.room = _room([(self.sets.filter(self.lives_in(slot)), slot.audiences) for slot in places])

    @property
    def gender(self) -> pl.Expr:
        """Gender as it is balanced on: a guess from a first name counts either as that gender or as unknown."""
        taken = {guess: gender if self.guesses_gender else UNKNOWN for gender, guess in GUESSED.items()}
        return pl.col("gender").cast(pl.String).replace(taken)

    def stratified(self, rows: pl.DataFrame) -> pl.DataFrame:
        """People or totals, with a `stratum` for each combination of what is balanced on."""
        parts = (self.gender if stratum == "gender" else pl.col(stratum) for stratum in self.strata)
        return rows.with_columns(stratum=pl.concat_str(pl.repeat("", pl.len()), *parts, separator=" "))

    @property
    def largest(self) -> int:
        """The size of the largest audience."""
        return len(self.sides) * sum(self.room.values())

    @property
    def largest_unmatched(self) -> int | None:
        """What it would be without matching. None if the lists are not matched."""
        return None if self.sets is None else len(self.sides) * sum(self.unmatched_room.values())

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

    def coverage(self) -> tuple[Coverage, ...]:
        return tuple(self.pool.coverage(side, self.threshold, self.states, self.gender) for side in self.sides)

    def quotas(self, list_size: int) -> Mapping[str, int]:
        """A cell's people by stratum: in proportion to the room, by largest remainder."""
        parts = {stratum: divmod(room * list_size, sum(self.room.values())) for stratum, room in self.room.items()}
        missing = list_size - sum(whole for whole, _ in parts.values())
        rounded_up = sorted(parts, key=lambda stratum: -parts[stratum][1])[:missing]
        return {stratum: whole + (stratum in rounded_up) for stratum, (whole, _) in parts.items()}

    def _states_in(self, rotation: int) -> Sequence[str | None]:
        return rotated(self.states, rotation) if self.rotates else [None] * len(self.sides)

    def _matched_sets(self) -> pl.DataFrame:
        listed = self.pool.by_zip.filter(self.pool.tally.reaching(self.threshold), pl.col("state").is_in(self.states))
        scarcest = pl.min_horizontal((pl.col("people") * (pl.col("side") == side)).sum() for side in self.sides)
        return (
            self.stratified(listed)
            .group_by("state", "zip", "stratum")
            .agg(people=scarcest)
            .filter(pl.col("people") > 0)
        )


def _room(supplies: Sequence[tuple[pl.DataFrame, int]]) -> dict[str, int]:
    """The least that any of these totals has in each stratum, once it is shared between its audiences."""
    each = [dict(rows.group_by("stratum").agg(pl.sum("people") // ways).rows()) for rows, ways in supplies]
    return {stratum: min(counts.get(stratum, 0) for counts in each) for stratum in sorted(each[0])}


def _needs_guesses(cells: Sequence[pl.DataFrame]) -> bool:
    recorded = _shares(cells, pl.col("gender").is_in(GENDERS))
    return _uneven(recorded) or min(recorded, default=1) < _HARDLY_RECORDED


def _shares(cells: Sequence[pl.DataFrame], condition: pl.Expr) -> list[float]:
    share = pl.col("people").filter(condition).sum() / pl.sum("people")
    return [totals.select(share).item() for totals in cells if len(totals)]


def _uneven(shares: Sequence[float]) -> bool:
    return bool(shares) and max(shares) - min(shares) > _MOST_UNEVEN
