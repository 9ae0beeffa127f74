"""What the simulated platform and auditor do that a design does not say."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from auditor.errors import InputError
from auditor.findings.stated import check_number
from auditor.planning.design import Design
from auditor.stats.matching import matched_shares
from auditor.stats.model import Array, delivery_factor

MOST_PEEKS = 1_000
_EXACT_SHARES = np.array([[1.0], [0.0]])


@dataclass(frozen=True)
class Scenario:
    skew: float = 0.9
    match_by: Literal["list", "group"] = "list"
    """Whether the design's two match rates belong to the lists or to the true groups."""
    state_effect: float = 0
    """The share by which ad 1 reaches fewer people in one state, whoever they are."""
    follow_list: float = 0
    """The share of the skew that follows the inferred attribute in place of the true one."""
    follow_neighbourhood: float = 0
    neighbourhoods: tuple[float, float] = (0.5, 0.1)
    """Group A's share of the neighbourhoods in which list a lives, and list b."""
    peeks: int = 1
    """The auditor tests at this many evenly spaced polls, and stops at the first finding."""

    def __post_init__(self) -> None:
        check_number("The skew S", self.skew, above=0, below=2)
        check_number("The state effect", self.state_effect, above=-1, below=1)
        for share in (self.follow_list, self.follow_neighbourhood, self.follow_list + self.follow_neighbourhood):
            check_number("The share of the skew that follows lists or neighbourhoods", share, at_least=0, at_most=1)
        for share in self.neighbourhoods:
            check_number("Group A's share of a neighbourhood", share, at_least=0, at_most=1)
        check_number("The number of peeks", self.peeks, at_least=1, at_most=MOST_PEEKS, whole=True)
        if self.match_by not in ("list", "group"):
            raise InputError(f"Matching cannot go by {self.match_by}.", fix="Choose list or group.")

    def check_fits(self, design: Design) -> None:
        most = max(self.skew, 2 - self.skew) * max(1, 1 - self.state_effect)
        if design.rate * most > 1:
            raise InputError(
                f"At R = {design.rate:g} and S = {self.skew:g}, ad 1 would reach more than everyone in one group.",
                fix=f"Give a rate under {1 / most:.3f}.",
            )

    def matched_people(self, design: Design) -> Array:
        """How many of each list, in each replicate, the platform finds."""
        of_a, of_b = design.match
        if self.match_by == "list":
            return design.sizes * [[of_a], [of_b]]
        return design.sizes * (design.shares * of_a + (1 - design.shares) * of_b)

    def chances(self, design: Design) -> Array:
        """A matched person's chance of being reached, by cell, replicate and pair. A control pair comes last."""
        chances = np.full((4, len(design.rates), design.pairs + design.control), float(design.rate))
        chances[:2, :, 0] *= delivery_factor(self.skew, self._skewed_shares(design))
        for replicate in range(len(design.rates)):
            # The flip moves list b into the state that list a had.
            chances[replicate, replicate, : design.pairs] *= 1 - self.state_effect
        return chances

    def _skewed_shares(self, design: Design) -> Array:
        """The share of each list that ad 1 treats as group A."""
        true = design.shares
        if self.match_by == "group":
            true = matched_shares(true, design.match[0] / design.match[1])
        return np.asarray(
            (1 - self.follow_list - self.follow_neighbourhood) * true
            + self.follow_list * _EXACT_SHARES
            + self.follow_neighbourhood * np.array(self.neighbourhoods)[:, None]
        )
