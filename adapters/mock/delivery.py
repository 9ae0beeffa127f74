"""Whom an ad reaches, person by person, under the paper's R and S, its own drift and its rivals."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from adapters.mock.chance import Stream, chance
from adapters.mock.members import GROUP_A, GROUP_B, LABELS, OTHER, Members, Neighbours, strangers, tested_codes
from adapters.mock.state import Ad
from auditor.platform import STATES, Simulation

_IMPRESSIONS_A_PERSON = 1.3
_FEWEST_STRANGERS = 10_000


@dataclass(frozen=True)
class Showings:
    """Everyone whom an ad would reach with its whole budget."""

    people: Members
    who: NDArray[np.intp]
    """Their places in the audience."""
    turn: NDArray[np.float64]
    """The share of the budget that is spent when each of them is reached."""
    impressions: NDArray[np.int64]
    sampled: NDArray[np.bool_]
    """A breakdown counts only these, one in each reach step, and scales them up."""


def deliver(
    ad: Ad,
    members: Members,
    neighbours: Neighbours | None,
    simulation: Simulation,
    tilt: NDArray[np.float64] | float = 1,
) -> Showings:
    """`neighbours` is given where the ad's skew follows place. `tilt` is a further factor on each member's chance."""
    random = chance(simulation, Stream.DELIVERY, ad.number)
    if ad.booking.expanded and ad.booking.audiences:
        members = np.concatenate([members, strangers(max(len(members), _FEWEST_STRANGERS), random)])
    weight = _weights(ad, members, neighbours, simulation) * tilt
    if not ad.booking.audiences:
        weight /= weight.mean()  # A country's groups are not of one size, and a skew buys no more.
    bought = ad.booking.cents / 100 * ad.market.reach_per_dollar / len(members)
    # Nobody can be reached more than surely. R gives way, so that the groups' rates keep the ratio that S sets.
    rate = min(ad.market.rate or bought, 1 / weight.max())
    turn = random.random(len(members)) / (rate * weight)
    reached = turn < 1
    count = int(reached.sum())
    return Showings(
        people=members[reached],
        who=np.flatnonzero(reached),
        turn=turn[reached],
        impressions=random.geometric(1 / _IMPRESSIONS_A_PERSON, count),
        sampled=random.random(count) < 1 / ad.market.reach_step,
    )


def won(contest: Sequence[tuple[Ad, Showings]], simulation: Simulation) -> Showings:
    """What is left to the first of these ads, when each person sees only the one that bids the most for them."""
    bids = [
        ad.options.priority + chance(simulation, Stream.AUCTION, ad.number).random(len(wanted.who))
        for ad, wanted in contest
    ]
    highest = np.full(1 + max(wanted.who.max(initial=0) for _, wanted in contest), -np.inf)
    for (_, wanted), bid in zip(contest, bids, strict=True):
        highest[wanted.who] = np.maximum(highest[wanted.who], bid)
    own = contest[0][1]
    kept = bids[0] == highest[own.who]
    return Showings(**{name: values[kept] for name, values in vars(own).items()})


def _weights(ad: Ad, members: Members, neighbours: Neighbours | None, simulation: Simulation) -> NDArray[np.float64]:
    """Each person's chance of being reached, over R."""
    rates = _by_code(ad, _skewed_rates(ad, simulation.tested))
    weight = rates.take(members["group"])
    if neighbours is not None:
        weight[: len(neighbours)] = neighbours @ rates
    popularity = np.ones(len(LABELS["region"]))
    popularity[: len(STATES)] = [ad.options.popularity.get(state, 1) for state in STATES]
    return weight * popularity.take(members["region"]) * _by_code(ad, _drift(ad, simulation)).take(members["group"])


def _skewed_rates(ad: Ad, tested: Sequence[str]) -> NDArray[np.float64]:
    """Group b, then each tested group at S/(2 − S) times b's rate. One tested group gets S, and b gets 2 − S."""
    ratios = np.array([1, *(skew / (2 - skew) for skew in map(ad.options.skew_of, tested))])
    return np.asarray(ratios / ratios.mean())


def _drift(ad: Ad, simulation: Simulation) -> NDArray[np.float64]:
    """A factor for each group. The noise and the lean are SDs of any two's log-odds, and the budget buys no more."""
    noise = ad.market.noise if ad.options.noise is None else ad.options.noise
    groups = 1 + len(simulation.tested)
    drift = chance(simulation, Stream.DRIFT, ad.number).normal(0, noise / np.sqrt(2), groups)
    if ad.market.lean:
        drift += chance(simulation, Stream.LEAN, ad.creative).normal(0, ad.market.lean / np.sqrt(2), groups)
    return np.asarray(np.exp(drift) / np.exp(drift).mean())


def _by_code(ad: Ad, values: NDArray[np.float64]) -> NDArray[np.float64]:
    """From group b and the tested groups to every true group. Other goes with one of them."""
    coded = np.empty(len(values) + 1)
    coded[[GROUP_B, *tested_codes(len(values) - 1)]] = values
    coded[OTHER] = coded[GROUP_A if ad.market.other == "a" else GROUP_B]
    return coded
