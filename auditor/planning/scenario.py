"""What the simulated platform and auditor do that a design does not say."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from auditor.errors import InputError
from auditor.keywords import check_number
from auditor.planning.proposal import Proposal
from auditor.stats.model import Array, delivery_ratio

MOST_PEEKS = 1_000
MOST_NOISE = 5


@dataclass(frozen=True)
class Scenario:
    skew: float = 0.9
    """Of the first pair's tested ad, against the first tested group. Every other comparison is fair."""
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
    noise: float = 0
    """The SD of one ad set's log-odds of reaching one group against another, beyond counting error."""
    drift_by: Literal["list", "group"] = "group"
    """A drift between lists, as between their states, is not diluted by impure lists."""
    heavy_tails: bool = False
    """Drift follows Student's t with three degrees of freedom, at the same SD."""

    def __post_init__(self) -> None:
        check_number("The skew S", self.skew, above=0, below=2)
        check_number("The noise", self.noise, at_least=0, at_most=MOST_NOISE)
        check_number("The state effect", self.state_effect, above=-1, below=1)
        for share in (self.follow_list, self.follow_neighbourhood, self.follow_list + self.follow_neighbourhood):
            check_number("The share of the skew that follows lists or neighbourhoods", share, at_least=0, at_most=1)
        for share in self.neighbourhoods:
            check_number("Group A's share of a neighbourhood", share, at_least=0, at_most=1)
        check_number("The number of peeks", self.peeks, at_least=1, at_most=MOST_PEEKS, whole=True)
        for what, by in (("Matching", self.match_by), ("Drift", self.drift_by)):
            if by not in ("list", "group"):
                raise InputError(f"{what} cannot go by {by}.", fix="Choose list or group.")

    def check_fits(self, proposal: Proposal) -> None:
        if self.follow_neighbourhood and proposal.groups > 2:
            raise InputError("Neighbourhoods are simulated for two lists only.", fix="Leave that option out.")
        most = self.group_rates(proposal).max() * max(1, 1 - self.state_effect)
        if round(proposal.rate * most, 12) > 1:
            raise InputError(
                f"At R = {proposal.rate:g} and S = {self.skew:g}, ad 1 would reach more than everyone in one group.",
                fix=f"Give a rate under {1 / most:.3f}.",
            )

    def matched_people(self, proposal: Proposal) -> Array:
        """Rotation × list: how many the platform finds."""
        by_list = np.tile(proposal.match_rates, (proposal.rotations, 1))
        return proposal.list_size * (by_list if self.match_by == "list" else proposal.matrices @ proposal.match_rates)

    def group_rates(self, proposal: Proposal) -> Array:
        """The skewed ad's rate in each true group, over R. With two groups that is 2 − S and S."""
        ratios = np.ones(proposal.groups)
        ratios[1] = delivery_ratio(self.skew)
        return np.asarray(ratios / ratios.mean())

    def chances(self, proposal: Proposal) -> Array:
        """Rotation × ad × list × group: the chance that a matched person is reached and is treated as of that group."""
        treated = self._treated_as(proposal)
        chances = np.repeat(proposal.rate * treated[:, None], proposal.ads, axis=1)
        tested = [ad for _, ad in proposal.ads_of_pairs[: proposal.pairs]]
        chances[:, tested[0]] *= self.group_rates(proposal)
        for rotation in range(0 if proposal.reported else proposal.rotations):
            chances[rotation, tested, list_in_first_state(proposal, rotation)] *= 1 - self.state_effect
        return chances

    def _treated_as(self, proposal: Proposal) -> Array:
        true = proposal.matrices
        if self.match_by == "group":
            true = true * proposal.match_rates / (true @ proposal.match_rates)[..., None]
        treated = (1 - self.follow_list - self.follow_neighbourhood) * true + self.follow_list * np.eye(proposal.groups)
        if self.follow_neighbourhood:
            treated += self.follow_neighbourhood * np.array([[1 - a, a] for a in reversed(self.neighbourhoods)])
        return np.asarray(treated)


def list_in_first_state(proposal: Proposal, rotation: int) -> int:
    return (1 - rotation) % proposal.groups
