"""A simulated platform: what it does, and many audits drawn from it at once for the judge."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from auditor.design.make_up import RatesSource
from auditor.errors import InputError
from auditor.findings.judge import Case, Judgement, judge
from auditor.keywords import check_number
from auditor.planning.proposal import MOST_NOISE, Proposal
from auditor.stats.counts import Counts
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Array, delivery_ratio

MOST_PEEKS = 1_000
_TAILS = 3
"""The degrees of freedom of heavy tails."""
_FURTHEST = 50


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


def binomial_polls(proposal: Proposal, scenario: Scenario, runs: int, random: np.random.Generator) -> Iterator[Counts]:
    """The reach so far at each peek. It counts one person in each step, and scales them up."""
    chance = _drifted(proposal, scenario, runs, random) / (proposal.reach_step * scenario.peeks)
    people = scenario.matched_people(proposal).round().astype(np.int64)[proposal.rotation_of][:, None, :, None]
    reached = random.binomial(people, chance, size=(*chance.shape[:-1], runs))
    yield counts_of(proposal, np.multiply(reached, proposal.reach_step, dtype=float))
    for done in range(1, int(scenario.peeks)):
        reached += random.binomial(people - reached, (chance / (1 - done * chance)).clip(max=1))
        yield counts_of(proposal, np.multiply(reached, proposal.reach_step, dtype=float))


def _drifted(proposal: Proposal, scenario: Scenario, runs: int, random: np.random.Generator) -> Array:
    """Each cell's chance. A drift moves an ad between groups, and its budget buys no more for it."""
    parts = scenario.chances(proposal)[proposal.rotation_of]
    chance = parts.sum(axis=-1, keepdims=True)
    if scenario.noise or proposal.lean:
        shape, spread = (*chance.shape[:-1], runs), scenario.noise / np.sqrt(2)
        if scenario.heavy_tails:
            drift = (random.standard_t(_TAILS, shape) * spread * np.sqrt(1 - 2 / _TAILS)).clip(-_FURTHEST, _FURTHEST)
        else:
            drift = random.normal(0, spread, shape)
        if proposal.lean:
            leans = random.normal(0, proposal.lean / np.sqrt(2), (np.max(proposal.creatives) + 1, *shape[2:]))
            drift += leans[np.array(proposal.creatives)]
        np.exp(drift, out=drift)
        drift /= drift.mean(axis=2, keepdims=True)
        chance = parts @ drift if scenario.drift_by == "group" else chance * drift
    # Nobody can be reached more than surely. The rate gives way, so that the lists keep their ratio.
    return np.asarray(chance if chance.max() <= 1 else chance / np.maximum(chance.max(axis=2, keepdims=True), 1))


def counts_of(proposal: Proposal, reach: Array, impressions: Array | None = None) -> Counts:
    return Counts.of(reach, steps=proposal.reach_step, sizes=proposal.list_size, impressions=impressions)


def measured(truth: MakeUp, runs: int, random: np.random.Generator) -> MakeUp:
    """What the auditor takes the lists to hold: a calibration sample in each run, wherever a list has labels."""
    if np.isinf(truth.labelled).all():
        return truth
    shares, first = np.repeat(truth.shares, runs, axis=-1), dict[Hashable, int]()
    for own, sample in enumerate(truth.samples):
        drawn = first.setdefault(sample, own)
        for row in np.flatnonzero(np.isfinite(truth.labelled[:, own, 0])):
            people, true = int(truth.labelled[row, own, 0]), truth.shares[row, :, own, 0]
            if drawn == own:
                shares[row, :, own] = random.multinomial(people, true / true.sum(), size=runs).T / people
            shares[row, :, own] = shares[row, :, drawn]
    return replace(truth, shares=shares)


def judged(proposal: Proposal, counts: Counts, make_up: MakeUp) -> Judgement:
    """What `analyze` would make of these figures. The skewed comparison is the first."""
    design = proposal.design
    source: RatesSource = "exact" if proposal.exact else "stated"
    cases = [Case(pair, counts.of_ads(design.places(pair)), make_up, source) for pair in design.pairs]
    return judge(cases, proposal.hypothesis)
