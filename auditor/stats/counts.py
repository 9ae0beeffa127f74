"""Whom the ads reached, as one array: which of its replicates belong together, and whether reach was sampled."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import bdtrc

from auditor.stats.model import Array

FEWEST_VALUES = 8
_DIVISIBLE_PERCENT = 80
_BY_CHANCE = 1e-4


@dataclass(frozen=True, eq=False)
class Counts:
    values: Array
    """Replicate × ad × list × audit: reach, or impressions where there is no reach."""
    steps: Array
    """q, as replicate × ad × 1 × 1. NaN where it has yet to be told from the values."""
    sizes: Array
    """The people in each list, as replicate × list × 1. NaN where that is not known."""
    impressions: Array | None = None
    """Beside reach, if all are known."""

    @classmethod
    def of(
        cls,
        values: ArrayLike,
        *,
        steps: ArrayLike = np.nan,
        sizes: ArrayLike = np.nan,
        impressions: ArrayLike | None = None,
    ) -> "Counts":
        """From one audit's replicate × ad × list, or many audits'. `steps` and `sizes` are the same in all."""

        def with_audits(figures: ArrayLike) -> Array:
            array = np.asarray(figures, dtype=float)
            return array if array.ndim == 4 else array[..., None]

        replicates, ads, lists, _ = with_audits(values).shape
        return cls(
            with_audits(values),
            np.broadcast_to(np.asarray(steps, dtype=float), (replicates, ads))[..., None, None],
            np.broadcast_to(np.asarray(sizes, dtype=float), (replicates, lists))[..., None],
            None if impressions is None else with_audits(impressions),
        )

    @classmethod
    def joined(cls, parts: Sequence["Counts"]) -> "Counts":
        """The replicates of all, one after another."""
        shown = [part.impressions for part in parts if part.impressions is not None]
        arrays = (np.concatenate([getattr(part, name) for part in parts]) for name in ("values", "steps", "sizes"))
        values, steps, sizes = arrays
        return cls(values, steps, sizes, np.concatenate(shown) if len(shown) == len(parts) else None)

    def of_ads(self, ads: list[int]) -> "Counts":
        if ads == [*range(self.values.shape[1])]:
            return self
        shown = None if self.impressions is None else self.impressions[:, ads]
        return replace(self, values=self.values[:, ads], steps=self.steps[:, ads], impressions=shown)

    @property
    def sized(self) -> bool:
        return not np.isnan(self.sizes).any()

    @property
    def relative_sizes(self) -> Array:
        """Lists of unknown size are taken as equal."""
        return np.nan_to_num(self.sizes, nan=1)

    @cached_property
    def has_zero(self) -> bool:
        return not self.values.all()

    def padded(self, amount: Array | float) -> Array:
        """With this added to every count of a replicate that has a 0."""
        if not self.has_zero:
            return self.values
        return np.asarray(self.values + amount * (self.values == 0).any(axis=(1, 2), keepdims=True))


def members(keys: Sequence[Hashable]) -> Array:
    """Each distinct key × each position: 1 where it stands."""
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    return np.asarray(np.equal.outer(range(len(numbers)), [numbers[key] for key in keys]), dtype=float)


def even_weights(keys: Sequence[Hashable]) -> Array:
    """w: every key counts the same, however often it stands."""
    own = members(keys)
    return np.asarray((own / own.sum(axis=1, keepdims=True)).mean(axis=0))


@dataclass(frozen=True)
class Grouping:
    """Each tuple has a key for each replicate."""

    rotations: tuple[Hashable, ...]
    """Within a unit every rotation counts the same. The checks on counts take its replicates together."""
    units: tuple[Hashable, ...]
    """What drifts as one, and so counts as one replicate of the test: a replicate, a pair of variants or an audit."""
    strata: tuple[Hashable, ...]
    """Drift is measured between the units that have the same."""
    pooled: bool = False

    @cached_property
    def within(self) -> Array | None:
        """Unit × replicate: the weights that make each unit's mean. None where each replicate is a unit."""
        if len(set(self.units)) == len(self.units):
            return None
        weights = members(self.units)
        for row in weights:
            own = row.nonzero()[0]
            row[own] = even_weights([self.rotations[index] for index in own])
        return weights

    @cached_property
    def unit_strata(self) -> tuple[Hashable, ...]:
        return tuple(dict(zip(self.units, self.strata, strict=True)).values())

    @cached_property
    def unit_weights(self) -> Array:
        return even_weights(self.unit_strata)

    @property
    def weights(self) -> Array:
        """w, by replicate."""
        return self.unit_weights if self.within is None else self.unit_weights @ self.within

    @property
    def freedom(self) -> int:
        """ν, which is 0 without copies."""
        return len(self.unit_strata) - len(set(self.unit_strata))


def reach_steps(ad1_values: Iterable[int], ad2_values: Iterable[int]) -> tuple[int, int]:
    """Each ad's reach step, from every reach figure reported for it. An ad with too few borrows the other's."""
    first, second = ({value for value in values if value > 0} for values in (ad1_values, ad2_values))

    def step(own: set[int]) -> int:
        return _largest_step(own if len(own) >= FEWEST_VALUES else first | second)

    return step(first), step(second)


def _largest_step(values: set[int]) -> int:
    found, step = 1, 2
    while len(values) >= FEWEST_VALUES:
        divisible = sum(value % step == 0 for value in values)
        if 100 * divisible < _DIVISIBLE_PERCENT * len(values):
            break
        if bdtrc(divisible - 1, len(values), 1 / step) < _BY_CHANCE:
            found = step
        step *= 2
    return found
